#pragma once

#include "core/coverage/example_table.h"
#include "core/coverage/matcher.h"

namespace meno {

class Trial;

/// Tells which examples a clause covers, for every learner.
///
/// A body is split into parts that share only the head's variables. What is found out about a part is kept, for every
/// clause that has it again, and holds for all examples that agree in the variables it uses.
class Coverage
{
public:
    /// The examples must outlive it.
    Coverage(Background &background, std::vector<const Term *> examples);

    Background &background() { return m_background; }
    const Term &example(int number) const { return *m_examples[number]; }
    int exampleCount() const { return static_cast<int>(m_examples.size()); }
    ExampleTable &examplesFor(const Signature &head);

    Cover matching(const Literal &head, const Cover &among);

    /// For examples that match the head. The literals must outlive the trial.
    Trial trialOf(const Literal &head, Body body);
    /// For examples that are covered without the last literal.
    Trial trialOfLast(const Literal &head, Body body);
    /// Of a clause that is not recursive, whatever theory is assumed.
    Trial trialAlone(const Literal &head, Body body);

private:
    friend class Trial;

    enum class Verdict : std::uint8_t { Unknown, Fails, Holds };

    struct Findings
    {
        const std::vector<int> *classes = nullptr;
        std::vector<Verdict> verdicts{}; ///< Of each class.
    };

    struct KeyHash
    {
        std::size_t operator()(const std::vector<int> &key) const;
    };

    bool isStored(const Body &body) const;
    bool needsProof(const Body &body) const;
    const Terms &growthChecks();
    Trial proofOf(const Literal &head, const Body &body);
    Trial matchOf(const Literal &head, Body body, std::size_t mostParts);
    std::shared_ptr<Findings> findingsOn(const Literal &head, const Body &part);
    SlotMask makeKey(const Literal &head, const Body &part);

    Background &m_background;
    std::vector<const Term *> m_examples;
    std::map<int, ExampleTable> m_tables;
    std::unordered_map<std::vector<int>, std::shared_ptr<Findings>, KeyHash> m_findings;
    std::size_t m_bytes = 0;
    std::optional<Terms> m_growthChecks;

    // Kept only to spare allocations.
    Cover m_covered;
    std::vector<int> m_key;
    std::vector<Argument> m_locals;
    std::vector<std::pair<std::uint64_t, int>> m_order;
};

/// One clause, to be tried on any examples. If it or the assumed theory is recursive, Prolog proves them from both.
class Trial
{
public:
    static constexpr std::int64_t usualEffort = 2'000'000;

    /// When the rest need not be tried.
    struct Limits
    {
        std::int64_t enough = INT32_MAX; ///< This many are covered.
        std::int64_t needed = 0;         ///< This many can no longer be.
        std::int64_t effort = usualEffort;
        bool ifInDoubt = false; ///< Whether an example that takes more effort counts as covered.
    };

    int countAmong(const Cover &examples, const Limits &limits);
    Cover among(const Cover &examples, const Limits &limits);
    Cover among(const Cover &examples) { return among(examples, Limits()); }

    /// False if an example took more effort than allowed.
    bool isExact() const { return m_isExact; }

private:
    friend class Coverage;

    struct Part
    {
        Body body;
        std::shared_ptr<Coverage::Findings> findings;
        std::optional<Matcher> matcher{};
    };

    Trial(Coverage &coverage, const Literal &head) : m_coverage(coverage), m_head(head) {}

    template <typename Covers>
    int sift(const Cover &examples, const Limits &limits, const Covers &covers);
    bool holds(Part &part, int example, const Limits &limits);
    bool findOut(Part &part, int example, const Limits &limits);
    bool proves(int example, const Limits &limits);

    Coverage &m_coverage;
    const Literal &m_head;
    ExampleTable *m_examples = nullptr;
    std::vector<Part> m_parts;
    std::vector<Clause> m_theory;
    bool m_isExact = true;
};

} // namespace meno
