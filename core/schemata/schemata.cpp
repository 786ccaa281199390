#include "core/schemata/schemata.h"

#include "core/base/ranges.h"
#include "core/coverage/background.h"
#include "core/logic/writer.h"

#include <unordered_set>
#include <utility>

namespace meno {
namespace {

using enum GrammarItem::Kind;

constexpr std::size_t mostWaiting = 5000;
constexpr int longestShown = 40;

/// Names each variable as its production did, with a number if that name is taken.
Substitution namesFor(const SententialForm &schema)
{
    const std::vector<std::string> learnable = variablesOf(schema.head.args[1]);
    Substitution names;
    std::set<std::string> taken;
    for (const std::string &name : schema.variables()) {
        const bool isAnonymous = name.starts_with("_Any");
        std::string stem = name.substr(0, name.find('#'));
        stem.erase(0, std::min(stem.find_first_not_of('_'), stem.size() - 1));
        std::string shown = isAnonymous ? "_" : stem;
        for (int number = 2; !isAnonymous && !taken.insert(shown).second; ++number)
            shown = std::string(stem).append("_").append(std::to_string(number));
        names[name] = variable(contains(learnable, name) ? "#" + shown : shown);
    }
    return names;
}

/// The writer prints a variable's name as it is.
Term inSecondOrder(Term goal)
{
    goal = withCallsResolved(std::move(goal));
    if (openCallIn(goal) == &goal && goal.arity() > 1)
        return variable(goal.args[0].name + text(compound("p", {goal.args.begin() + 1, goal.args.end()})).substr(1));
    if (openCallIn(goal))
        goal.args = mapped(goal.args, inSecondOrder);
    return goal;
}

std::string textOfSchema(const Production &schema)
{
    SententialForm form{schema.head, schema.body};
    form.substitute(namesFor(form));
    return text(Clause{inSecondOrder(form.head.args[0]), mapped(form.items, [](const GrammarItem &item) {
                           return item.kind == Macro ? compound("{}", {item.term}) : inSecondOrder(item.term);
                       })});
}

/// What the variables of one schema stand for in another. Of a predicate, that is its name.
struct Match
{
    std::string_view variable;
    const Term *value;
    bool isName;
};
using Matches = std::vector<Match>;

bool bind(const Match &match, Matches &matches)
{
    const auto known = std::ranges::find(matches, match.variable, &Match::variable);
    if (known == matches.end()) {
        matches.push_back(match);
        return true;
    }
    if (!known->isName && !match.isName)
        return *known->value == *match.value;
    const auto isName = [](const Match &each) { return each.isName || each.value->isAtom(); };
    return isName(*known) && isName(match) && known->value->name == match.value->name;
}

bool match(const Term &pattern, const Term &term, Matches &matches)
{
    if (pattern.isVariable())
        return bind({pattern.name, &term, false}, matches);
    const auto matchArguments = [&](std::span<const Term> own) {
        return std::ranges::equal(own, term.args, [&](auto &a, auto &b) { return match(a, b, matches); });
    };
    // A predicate variable also stands for a predicate that is named.
    if (term.isCompound() && term.name != "call" && openCallIn(pattern) == &pattern)
        return bind({pattern.args[0].name, &term, true}, matches) && matchArguments(std::span(pattern.args).subspan(1));
    return pattern.kind == term.kind && pattern.is(term.name, term.arity()) && matchArguments(pattern.args);
}

bool embed(std::span<const GrammarItem> items, const Production &special, Matches &matches, int &effort)
{
    if (items.empty())
        return true;
    const std::size_t mark = matches.size();
    for (auto other = special.body.begin(); other != special.body.end() && effort > 0; ++other) {
        --effort;
        if (match(items[0].term, other->term, matches) && embed(items.subspan(1), special, matches, effort))
            return true;
        matches.resize(mark);
    }
    return false;
}

} // namespace

SchemaGenerator::SchemaGenerator(GrammarExpander &expander) : m_expander(expander)
{
    for (const Production &start : filtered(expander.grammar().productions, &Production::isStart))
        m_forms.push_back({start.head, start.body});
}

std::vector<Production> SchemaGenerator::next()
{
    std::vector<Production> schemata;
    std::unordered_set<std::uint64_t> seen;
    for (SententialForm &form : std::exchange(m_forms, {})) {
        for (SententialForm &derived : m_expander.toNextPremise(std::move(form))) {
            if (!seen.insert(derived.shape()).second)
                continue;
            if (derived.isFinished())
                schemata.push_back({std::move(derived.head), std::move(derived.items)});
            else
                ++m_forms.emplace_back(std::move(derived)).done;
        }
    }
    return schemata;
}

bool SchemaGenerator::isSwamped() const
{
    return m_forms.size() > mostWaiting;
}

std::vector<std::string> firstSchemata(const prolog::Source &grammar, int count, const prolog::Clauses &background,
                                       const Work &work)
{
    const Grammar productions = readGrammar(grammar);
    GrammarExpander expander(productions, background, prolog::Trust::Sandboxed);
    expander.setStop(work.stop);
    try {
        SchemaGenerator generator(expander);
        std::vector<Production> all;
        for (int length = 0; length <= longestShown && std::ssize(all) < count && !generator.isSwamped(); ++length)
            append(all, generator.next());
        all.resize(std::min<std::size_t>(all.size(), count));
        return mapped(all, textOfSchema);
    } catch (const Interruption &) {
        return {};
    }
}

bool isMoreGeneralSchema(const Production &general, const Production &special)
{
    // The order is for speed only, so a hard case may go undecided.
    int effort = 300;
    Matches matches;
    return match(general.head.args[0], special.head.args[0], matches) && embed(general.body, special, matches, effort);
}

} // namespace meno
