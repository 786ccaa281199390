#include "core/coverage/coverage.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

namespace meno {
namespace {

constexpr std::size_t mostBytes = 150'000'000;
constexpr std::size_t bytesForEntry = 200;
/// A step of Prolog's takes about as long as this many rows.
constexpr std::int64_t rowsForInference = 20;

/// With fewer, even a short recursion would be in doubt.
constexpr std::int64_t leastInferences = 20'000;
constexpr int mostBits = 1000;
constexpr int spareCells = 30;

bool hasRecursiveCall(const Body &body)
{
    return std::ranges::any_of(body, [](const Literal *literal) { return literal->signature->isRecursive; });
}

Term argumentAt(int position)
{
    return variable("Argument" + std::to_string(position));
}

int cellsOf(const Term &list)
{
    int cells = 0;
    for (const Term *rest = &list; rest->is("[|]", 2); rest = &rest->args[1])
        ++cells;
    return cells;
}

/// The sandbox has no `throw/1`, but evaluating an atom raises an error too.
Term raisingIf(const Terms &conditions)
{
    const Term raise = compound("<", {atom("runaway"), integer(0)});
    return compound("\\+", {compound(",", {conjunction(conditions), raise})});
}

} // namespace

Coverage::Coverage(Background &background, std::vector<const Term *> examples)
    : m_background(background), m_examples(std::move(examples)), m_covered(m_examples.size())
{}

ExampleTable &Coverage::examplesFor(const Signature &head)
{
    return m_tables
        .try_emplace(head.procedure, m_background.procedure(head.procedure), m_examples, m_background.symbols())
        .first->second;
}

Cover Coverage::matching(const Literal &head, const Cover &among)
{
    const ExampleTable &examples = examplesFor(*head.signature);
    return filtered(among, [&](int example) { return examples.matches(head, example); });
}

Trial Coverage::trialOf(const Literal &head, Body body)
{
    return needsProof(body) ? proofOf(head, body) : trialAlone(head, std::move(body));
}

Trial Coverage::trialOfLast(const Literal &head, Body body)
{
    return needsProof(body) ? proofOf(head, body) : matchOf(head, std::move(body), 1);
}

Trial Coverage::trialAlone(const Literal &head, Body body)
{
    return matchOf(head, std::move(body), SIZE_MAX);
}

bool Coverage::isStored(const Body &body) const
{
    return std::ranges::all_of(
        body, [this](const Literal *each) { return m_background.isStored(each->signature->procedure); });
}

bool Coverage::needsProof(const Body &body) const
{
    return m_background.hasRecursiveTheory() || hasRecursiveCall(body);
}

/// A recursion that builds ever longer lists or numbers never ends, and each of its steps is slower than the last,
/// so a limit on steps comes far too late. These goals end it once an argument has outgrown all the examples.
const Terms &Coverage::growthChecks()
{
    if (m_growthChecks)
        return *m_growthChecks;
    Terms &checks = m_growthChecks.emplace();
    for (const int position : indices(m_examples.front()->args.size())) {
        int longest = 0;
        bool hasIntegers = false;
        for (const Term *example : m_examples) {
            longest = std::max(longest, cellsOf(example->args[position]));
            hasIntegers = hasIntegers || example->args[position].isInteger();
        }
        const Term argument = argumentAt(position);
        const Term length = variable("Length");
        if (longest > 0)
            checks.push_back(raisingIf({compound("is_list", {argument}), compound("length", {argument, length}),
                                        compound(">", {length, integer(2 * longest + spareCells)})}));
        if (hasIntegers)
            checks.push_back(raisingIf(
                {compound("integer", {argument}),
                 compound(">", {compound(">>", {compound("abs", {argument}), integer(mostBits)}), integer(0)})}));
    }
    return checks;
}

Trial Coverage::proofOf(const Literal &head, const Body &body)
{
    Trial trial(*this, head);
    trial.m_theory = m_background.theory();
    trial.m_theory.push_back(m_background.clauseOf(head, body));
    for (Clause &clause : trial.m_theory) {
        Substitution arguments;
        for (const int position : indices(clause.head.args.size()))
            arguments[argumentAt(position).name] = clause.head.args[position];
        // Of the question, and then of the answer.
        const Terms checks = substituted(growthChecks(), arguments);
        clause.body.insert(clause.body.begin(), checks.begin(), checks.end());
        append(clause.body, checks);
    }
    return trial;
}

Trial Coverage::matchOf(const Literal &head, Body body, std::size_t mostParts)
{
    m_background.throwIfStopped();
    Trial trial(*this, head);
    trial.m_examples = &examplesFor(*head.signature);
    while (!body.empty() && trial.m_parts.size() < mostParts) {
        Body part = takeLinked(body, [&](int variable) { return variable >= head.width(); });
        std::shared_ptr<Findings> findings = findingsOn(head, part);
        trial.m_parts.push_back({std::move(part), std::move(findings)});
    }
    // Facts are quicker to consult than rules.
    if (trial.m_parts.size() > 1)
        std::ranges::stable_partition(trial.m_parts, [this](const Trial::Part &part) { return isStored(part.body); });
    return trial;
}

std::shared_ptr<Coverage::Findings> Coverage::findingsOn(const Literal &head, const Body &part)
{
    if (m_bytes > mostBytes) {
        m_findings.clear();
        m_bytes = 0;
    }
    const SlotMask used = makeKey(head, part);
    std::shared_ptr<Findings> &findings = m_findings[m_key];
    if (!findings) {
        findings = std::make_shared<Findings>(Findings{&examplesFor(*head.signature).classesBy(used)});
        m_bytes += bytesForEntry + m_key.size() * sizeof(int);
    }
    return findings;
}

/// Parts with one key are the same but for their variables' names and their order; most such parts have one key.
/// Returns the head's slots that the part uses.
SlotMask Coverage::makeKey(const Literal &head, const Body &part)
{
    const auto isLocal = [&](Argument argument) { return ~argument >= head.width(); };
    m_order.clear();
    for (const Literal *literal : part) {
        std::uint64_t shape = literal->signature->procedure;
        for (const Argument argument : literal->args)
            shape = shape * 1'000'003 + (isLocal(argument) ? 0 : static_cast<std::uint32_t>(argument) + 1);
        m_order.emplace_back(shape, static_cast<int>(m_order.size()));
    }
    std::ranges::sort(m_order);
    const std::vector<SlotMask> given = isStored(part) ? std::vector<SlotMask>() : givenSlots(part, head.width());

    SlotMask used = 0;
    m_key.assign(1, head.signature->procedure);
    m_locals.clear();
    for (const auto &[shape, index] : m_order) {
        const int procedure = part[index]->signature->procedure;
        m_key.push_back(procedure);
        // What a rule answers may depend on which arguments are bound.
        if (!m_background.isStored(procedure))
            m_key.insert(m_key.end(), {static_cast<int>(given[index]), static_cast<int>(given[index] >> 32U)});
        for (const Argument argument : part[index]->args) {
            if (!isLocal(argument)) {
                m_key.push_back(argument);
                used |= isVariable(argument) ? slotBit(~argument) : 0;
                continue;
            }
            if (!contains(m_locals, argument))
                m_locals.push_back(argument);
            m_key.push_back(~(head.width() + indexOf(m_locals, argument)));
        }
    }
    return used;
}

std::size_t Coverage::KeyHash::operator()(const std::vector<int> &key) const
{
    std::uint64_t hash = 0;
    for (const int value : key)
        hash = hash * 0x100000001b3U + static_cast<std::uint32_t>(value);
    return scrambled(hash);
}

Cover Trial::among(const Cover &examples, const Limits &limits)
{
    const int count = countAmong(examples, limits);
    return {m_coverage.m_covered.begin(), m_coverage.m_covered.begin() + count};
}

int Trial::countAmong(const Cover &examples, const Limits &limits)
{
    if (!m_examples)
        return sift(examples, limits, [&](int example) { return proves(example, limits); });
    if (m_parts.size() == 1)
        return sift(examples, limits, [&, &part = m_parts[0]](int example) { return holds(part, example, limits); });
    return sift(examples, limits, [&](int example) {
        return std::ranges::all_of(m_parts, [&](Part &part) { return holds(part, example, limits); });
    });
}

/// A search spends most of its time here, so the loop does not branch on what it finds.
template <typename Covers>
int Trial::sift(const Cover &examples, const Limits &limits, const Covers &covers)
{
    int *const covered = m_coverage.m_covered.data();
    const std::int64_t enough = limits.enough;
    const std::int64_t spare = std::ssize(examples) - limits.needed;
    std::int64_t count = 0;
    std::int64_t tried = 0;
    for (const int example : examples) {
        if (count >= enough || tried++ - count > spare)
            break;
        covered[count] = example;
        count += static_cast<int>(covers(example));
    }
    return static_cast<int>(count);
}

inline bool Trial::holds(Part &part, int example, const Limits &limits)
{
    using enum Coverage::Verdict;
    const Coverage::Findings &findings = *part.findings;
    const std::size_t group = (*findings.classes)[example];
    if (group < findings.verdicts.size() && findings.verdicts[group] != Unknown)
        return findings.verdicts[group] == Holds;
    return findOut(part, example, limits);
}

bool Trial::findOut(Part &part, int example, const Limits &limits)
{
    if (!part.matcher)
        part.matcher.emplace(m_coverage.m_background, part.body, m_head.width());
    const std::optional<bool> holds = part.matcher->holdsFor(m_examples->row(example), limits.effort);
    if (!holds) {
        m_isExact = false;
        return limits.ifInDoubt;
    }
    std::vector<Coverage::Verdict> &verdicts = part.findings->verdicts;
    const std::size_t group = (*part.findings->classes)[example];
    if (group >= verdicts.size()) {
        const std::size_t size = std::min(std::max<std::size_t>(group * 2, 256), part.findings->classes->size());
        m_coverage.m_bytes += size - verdicts.size();
        verdicts.resize(size);
    }
    verdicts[group] = *holds ? Coverage::Verdict::Holds : Coverage::Verdict::Fails;
    return *holds;
}

bool Trial::proves(int example, const Limits &limits)
{
    // A clause that does not end on one example would take as long on the next.
    if (!m_isExact)
        return limits.ifInDoubt;
    const std::optional<bool> holds = m_coverage.m_background.proves(
        m_theory, m_coverage.example(example), std::max(limits.effort / rowsForInference, leastInferences));
    m_isExact = holds.has_value();
    return holds.value_or(limits.ifInDoubt);
}

} // namespace meno
