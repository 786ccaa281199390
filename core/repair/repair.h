#pragma once

#include "core/repair/mending.h"
#include "core/revision/rewriting.h"

namespace meno::repair {

struct Question
{
    Claim subject; ///< `belongs` is what the library says of it now.
    Claims trail;  ///< From the marked mistake down to the thing that the subject is a part of.
};

/// One change to the clauses of one concept.
struct Amendment
{
    Claims trail;       ///< From the marked mistake down to the claim that this concept's own clauses got wrong.
    Definitions before; ///< Just the clauses concerned: the one at fault, or none if one was missing.
    Definitions after;
    bool isCertain = true; ///< False if the last of the trail is a guess that the marks bear out.

    int conceptId() const { return trail.back().conceptId; }
};

struct Outcome
{
    Library library{};
    std::vector<Amendment> amendments{};
    Claims unresolved{}; ///< The marks that it still gets wrong.
    std::vector<Rewriting::Step> steps{};
};

/// Shapiro's Model Inference System: backtraces each mark that a library gets wrong to the clause at fault, and changes
/// that clause until none is wrong.
///
/// It is a value, and all that it does follows from the library and the marks so far: each answer starts it afresh.
/// Its functions throw `prolog::Refusal`.
class Repair
{
public:
    /// Each mark is of a concept of the library, in one of the situations.
    Repair(Library library, Situations situations, Claims marks);

    /// Nothing once the outcome is final. If the work is stopped, the outcome is the best so far.
    const std::optional<Question> &nextQuestion(const Work &work = {});
    /// To the last question. Nothing means "I don't know".
    void answer(std::optional<bool> belongs);
    /// Replaces any earlier mark of that example.
    void mark(const Claim &claim);
    /// The question is not asked. Where nobody knows, each possible fault is tried and the marks decide.
    void skip(const Claim &subject);
    void askNoMore();
    /// The concepts with these ids are taken to be right, unless they are marked themselves.
    void spare(std::set<int> concepts);

    const Library &original() const { return m_library; }
    const Situations &situations() const { return m_situations; }
    const Claims &marks() const { return m_marks; }
    /// As far as `nextQuestion` has got.
    const Outcome &outcome() const { return m_outcome; }

private:
    class Run;

    Library m_library;
    Situations m_situations;
    Claims m_marks;
    Claims m_skipped;
    std::set<int> m_spared;
    bool m_asks = true;
    bool m_isCurrent = false;
    std::optional<Question> m_question;
    Outcome m_outcome;
};

/// "chair(c1)", or "chair: leg1 leg2 seat1" for a concept that is not plain Prolog.
std::string textOf(const Claim &claim, const Library &library);

} // namespace meno::repair
