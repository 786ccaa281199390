#include "core/schemata/tester.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

#include <unordered_set>

namespace meno {
namespace {

constexpr int mostTuples = 3'000'000;
/// For counts that are only shown.
constexpr int mostTuplesShown = 200'000;
constexpr std::int64_t effortForShowing = 10'000'000;

/// What is needed of the premises up to `index`: the live variables, and those of later premises.
std::vector<int> neededAfter(const Derivation &derivation, int index, std::vector<int> live)
{
    for (int later = index + 1; later < derivation.length(); ++later)
        append(live, derivation.body[later].literal.variables());
    return live;
}

std::vector<int> withHeadVariables(const Derivation &derivation)
{
    std::vector<int> variables = derivation.head.variables();
    append(variables, derivation.liveVariables());
    return variables;
}

/// The parent's tuples that have the constant which the step chose.
Bindings withConstant(const Bindings &before, const SearchPoint &point, const std::vector<int> &kept)
{
    const int chosen = ~point.parent->derivation.learnable.front();
    if (!before.binds(chosen))
        return before.keeping(kept);
    return before.where([&](int tuple) { return before.value(tuple, chosen) == point.constant; }).keeping(kept);
}

} // namespace

HypothesisTester::HypothesisTester(Relations &relations, Coverage &coverage, const Cover &positives,
                                   const Cover &negatives, std::string grammarName)
    : m_relations(relations), m_coverage(coverage), m_grammarName(std::move(grammarName)),
      m_labels(coverage.exampleCount())
{
    const auto hashOf = [&](int example) { return TermHash()(coverage.example(example)); };
    const auto areSame = [&](int a, int b) { return coverage.example(a) == coverage.example(b); };
    std::unordered_set<int, decltype(hashOf), decltype(areSame)> firsts(0, hashOf, areSame);
    for (const int example : positives)
        m_labels[*firsts.insert(example).first] = 1;
    for (const int example : negatives) {
        const auto [first, isNew] = firsts.insert(example);
        m_labels[*first] = static_cast<signed char>(isNew || m_labels[*first] < 0 ? -1 : 0);
    }
    m_examples.assign(firsts.begin(), firsts.end());
    std::ranges::sort(m_examples);
    std::ranges::set_difference(indices(coverage.exampleCount()), m_examples, std::back_inserter(m_others));
    m_positives = filtered(m_examples, [this](int example) { return isPositive(example); });
    m_total = static_cast<int>(std::ranges::count_if(m_labels, [](int label) { return label != 0; }));
}

const Cover &HypothesisTester::coverOf(SearchPoint &point)
{
    if (point.covered)
        return *point.covered;
    if (!point.known)
        point.known = m_memo.find(point.derivation, false);
    if (point.known || point.step >= DerivationStep::Constant)
        return point.covered.emplace(bindingsOf(point).examples());
    if (point.step == DerivationStep::None || point.derivation.defers(point.derivation.body.back()))
        return point.covered.emplace(coverOf(*point.parent));
    // Most hypotheses are pruned, and never need bindings of their own.
    const DerivedPremise &last = point.derivation.body.back();
    return point.covered.emplace(bindingsOf(*point.parent).examplesWith(last.literal, last.isNegated));
}

const Bindings &HypothesisTester::bindingsOf(SearchPoint &point)
{
    if (!point.known)
        point.known = m_memo.find(point.derivation, false);
    if (!point.known)
        point.known = m_memo.add(point.derivation, false, bindingsFromParent(point));
    return *point.known;
}

Bindings HypothesisTester::bindingsFromParent(SearchPoint &point)
{
    const Derivation &derivation = point.derivation;
    if (point.step == DerivationStep::Other)
        return replayed(derivation, point.parent ? coverOf(*point.parent) : m_examples);
    const Bindings &before = bindingsOf(*point.parent);
    if (point.step == DerivationStep::Constant)
        return withConstant(before, point, derivation.liveVariables());
    if (point.step == DerivationStep::None || derivation.defers(derivation.body.back()))
        return before.keeping(derivation.liveVariables());
    return extended(before, derivation.body.back(), derivation.liveVariables());
}

Cover HypothesisTester::coverAmongAll(SearchPoint &point)
{
    Cover all;
    std::ranges::merge(coverOf(point), m_others.empty() ? Cover() : replayed(point.derivation, m_others).examples(),
                       std::back_inserter(all));
    return all;
}

Bindings HypothesisTester::replayed(const Derivation &derivation, const Cover &examples)
{
    const std::vector<int> live = derivation.liveVariables();
    Bindings bindings(m_coverage, derivation.head, m_coverage.matching(derivation.head, examples));
    for (int index = 0; index < derivation.length(); ++index) {
        if (!derivation.defers(derivation.body[index]))
            bindings = extended(bindings, derivation.body[index], neededAfter(derivation, index, live));
    }
    return bindings;
}

Bindings HypothesisTester::extended(const Bindings &bindings, const DerivedPremise &premise,
                                    const std::vector<int> &kept) const
{
    Bindings result = premise.isNegated ? bindings.without(premise.literal).keeping(kept)
                                        : bindings.joined(premise.literal, kept, mostTuples);
    if (result.count() >= mostTuples)
        throw Error({m_grammarName, premise.line},
                    phrase("schemata", "This premise holds of the examples in over %1 ways.").arg(mostTuples),
                    phrase("schemata", "Link it to the conclusion, or to the premises before it, by more variables."));
    return result;
}

HypothesisCounts HypothesisTester::countsOf(const Cover &cover) const
{
    HypothesisCounts counts{.total = m_total};
    for (const int example : cover) {
        counts.positives += m_labels[example] > 0 ? 1 : 0;
        counts.negatives += m_labels[example] < 0 ? 1 : 0;
    }
    counts.uncovered = static_cast<int>(m_positives.size()) - counts.positives;
    return counts;
}

int HypothesisTester::predictedBy(SearchPoint &point, bool isNeeded)
{
    // Each point below one with too many would have to start from nothing.
    if (!isNeeded && point.parent && point.parent->hasTooManyConclusions)
        point.hasTooManyConclusions = true;
    const bool isAffordable = isNeeded || m_openTuples < effortForShowing;
    const Bindings *open = isAffordable ? openBindingsOf(point, isNeeded ? mostTuples : mostTuplesShown) : nullptr;
    if (!open)
        return HypothesisCounts::uncounted;
    const Literal &head = point.derivation.head;
    const std::vector<int> variables = head.variables();
    double conclusions = open->countOfDistinct(variables);
    for (const int variable : variables)
        conclusions *= open->binds(variable) ? 1 : countOfValuesAt(head, variable);
    return static_cast<int>(std::clamp<double>(conclusions - double(coverOf(point).size()), 0, INT32_MAX));
}

int HypothesisTester::countOfValuesAt(const Literal &head, int slot)
{
    const auto [entry, isNew] = m_valueCounts.try_emplace({head.signature->procedure, slot});
    if (isNew) {
        const ExampleTable &table = m_coverage.examplesFor(*head.signature);
        std::vector<Symbol> values = mapped(filtered(m_examples, [&](int each) { return table.fits(each); }),
                                            [&](int example) { return table.row(example)[slot]; });
        sortUnique(values);
        entry->second = static_cast<int>(values.size());
    }
    return entry->second;
}

const Bindings *HypothesisTester::openBindingsOf(SearchPoint &point, int most)
{
    if (!point.open && !point.hasTooManyConclusions)
        point.open = m_memo.find(point.derivation, true);
    if (point.open || point.hasTooManyConclusions)
        return point.open.get();
    if (std::optional<Bindings> open = openBindingsFromParent(point, withHeadVariables(point.derivation), most))
        point.open = m_memo.add(point.derivation, true, std::move(*open));
    point.hasTooManyConclusions = !point.open;
    return point.open.get();
}

std::optional<Bindings> HypothesisTester::openBindingsFromParent(SearchPoint &point, const std::vector<int> &kept,
                                                                 int most)
{
    const Derivation &derivation = point.derivation;
    const Bindings *before = point.step == DerivationStep::Other ? nullptr : openBindingsOf(*point.parent, most);
    if (before && point.step == DerivationStep::Constant)
        return withConstant(*before, point, kept);
    if (!before && point.step != DerivationStep::Other && most < mostTuples)
        return std::nullopt;
    int index = before ? derivation.length() - (point.step == DerivationStep::Premise ? 1 : 0) : 0;
    const Bindings nothing(m_relations.background());
    std::optional<Bindings> open;
    for (before = before ? before : &nothing; index < derivation.length(); ++index) {
        open = extendedOpenly(*before, derivation, index, neededAfter(derivation, index, kept), most);
        if (!open)
            return std::nullopt;
        before = &*open;
    }
    return open ? std::move(open) : before->keeping(kept);
}

/// Only facts can be asked without the values that an example would give. For the rest, all of the sort are tried.
std::optional<Bindings> HypothesisTester::extendedOpenly(const Bindings &bindings, const Derivation &derivation,
                                                         int index, const std::vector<int> &kept, int most)
{
    const DerivedPremise &premise = derivation.body[index];
    if (derivation.defers(premise))
        return bindings.keeping(kept);
    std::optional<Bindings> result;
    const auto soFar = [&]() -> const Bindings & { return result ? *result : bindings; };
    const bool needsValues = premise.isTest || !m_relations.background().isStored(premise.literal.signature->procedure);
    for (const int variable : needsValues ? premise.literal.variables() : std::vector<int>()) {
        if (soFar().binds(variable) || !contains(derivation.head.args, ~variable))
            continue;
        const std::vector<Symbol> &values = m_relations.valuesOf(derivation.head, variable);
        if (soFar().count() * std::ssize(values) >= most)
            return std::nullopt;
        result = soFar().withAny(variable, values);
    }
    m_openTuples += soFar().count();
    result = premise.isNegated ? soFar().without(premise.literal).keeping(kept)
                               : soFar().joined(premise.literal, kept, most);
    m_openTuples += soFar().count();
    return soFar().count() < most ? std::move(result) : std::nullopt;
}

std::vector<Symbol> HypothesisTester::valuesIn(SearchPoint &point, Argument variable, bool onlyPositives)
{
    const Bindings &bindings = bindingsOf(point);
    std::vector<Symbol> values;
    for (int tuple = 0; tuple < bindings.count() && bindings.binds(~variable); ++tuple) {
        if (!onlyPositives || isPositive(bindings.exampleOf(tuple)))
            values.push_back(bindings.value(tuple, ~variable));
    }
    return values;
}

std::optional<std::vector<Symbol>> HypothesisTester::constantsFor(SearchPoint &point)
{
    const Derivation &derivation = point.derivation;
    const Argument wanted = derivation.learnable.front();
    std::vector<Symbol> values = valuesIn(point, wanted, true);
    bool isMentioned = derivation.binds(wanted);
    for (const DerivedPremise &test : isMentioned ? std::vector<DerivedPremise>() : derivation.body) {
        const int slot = indexOf(test.literal.args, wanted);
        if (slot < 0)
            continue;
        isMentioned = true;
        const int procedure = test.literal.signature->procedure;
        if (m_relations.background().isStored(procedure)) {
            const RowList &facts = m_relations.background().facts(procedure);
            for (std::size_t cell = slot; cell < facts.symbols.size(); cell += test.literal.width())
                values.push_back(facts.symbols[cell]);
            continue;
        }
        for (const int other : test.literal.variables())
            append(values, valuesIn(point, ~other, false));
    }
    sortUnique(values);
    return isMentioned ? std::optional(std::move(values)) : std::nullopt;
}

std::uint64_t HypothesisTester::situationOf(SearchPoint &point, bool withPredictions)
{
    if (point.situation)
        return *point.situation;
    const Derivation &derivation = point.derivation;
    std::uint64_t hash = combined(derivation.rest, bindingsOf(point).fingerprint(derivation.liveVariables()));
    for (const Argument variable : derivation.learnable)
        hash = combined(hash, indexOf(derivation.links, variable));
    if (withPredictions) {
        const Bindings *open = openBindingsOf(point, mostTuples);
        hash = combined(hash, open ? open->fingerprint(withHeadVariables(derivation)) : 0);
    }
    return point.situation.emplace(hash);
}

} // namespace meno
