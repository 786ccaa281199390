#include "core/repair/tightening.h"

#include "core/base/ranges.h"
#include "core/logic/arithmetic.h"

namespace meno::repair {
namespace {

namespace price {
constexpr double literal = 1;
constexpr double detail = 0.05; // Each constant or new variable in it.
constexpr double negation = 0.6;
constexpr double twins = 0.25;
constexpr double test = 0.8;
constexpr double unification = 0.9;
constexpr double structure = 0.5;
constexpr double value = 1.1;
constexpr double name = 5; // It memorises an example.
} // namespace price

constexpr std::size_t mostVariants = 64;

/// Each way to take one term from each list.
std::vector<Terms> combinationsOf(const std::vector<Terms> &choices)
{
    std::vector<Terms> rows{{}};
    for (const Terms &choice : choices) {
        std::vector<Terms> longer;
        for (const Terms &row : rows) {
            for (const Term &term : longer.size() < mostVariants ? choice : Terms())
                longer.emplace_back(row).push_back(term);
        }
        rows = std::move(longer);
    }
    return rows;
}

bool occursIn(const Term &part, const Term &whole)
{
    return part == whole || std::ranges::any_of(whole.args, [&](const Term &arg) { return occursIn(part, arg); });
}

bool isList(const Term &term)
{
    return term == list({}) || !elementsOf(term).empty();
}

bool mayReplace(const Term &value, const Term &argument)
{
    if (isList(value) || isList(argument))
        return isList(value) && isList(argument);
    return value.kind == argument.kind || occursIn(value, argument);
}

class Tightener
{
public:
    Tightener(const Definition &definition, bool isPlain)
        : m_definition(definition), m_clause(definition.clause), m_isPlain(isPlain),
          m_names(variablesOf(m_clause.toTerm())), m_given(variablesOf(filtered(m_clause.body, std::not_fn(isTest))))
    {
        for (const Term &argument : filtered(m_clause.head.args, &Term::isCompound))
            append(m_given, variablesOf(argument));
    }

    void keep(const Sighting &wanted)
    {
        for (const Term &literal : literalsTrueOf(wanted))
            add(literal, price::literal);
        for (const auto &[name, value] : wanted.values) {
            if (contains(m_definition.objects, name))
                continue;
            bind(name, value, *wanted.situation);
            for (const auto &[other, otherValue] : wanted.values)
                relate(name, value, other, otherValue);
        }
        if (m_isPlain)
            recurse(wanted);
    }

    void exclude(const Sighting &unwanted)
    {
        for (const Term &literal : literalsTrueOf(unwanted)) {
            if (std::ranges::all_of(variablesOf(literal), [this](const auto &name) { return mayBeDenied(name); }))
                add(compound("\\+", {literal}), price::literal + price::negation);
        }
        for (const auto &[name, value] : unwanted.values) {
            if (contains(m_definition.objects, name))
                continue;
            if (value.isNumber()) {
                add(compound(">", {variable(name), value}), price::test);
                add(compound("<", {variable(name), value}), price::test);
            }
            if (!contains(m_given, name))
                continue;
            if (unwanted.situation->isValue(value) && !value.isNumber())
                add(compound("\\==", {variable(name), value}), price::test + price::negation);
            for (const std::string &other : m_given) {
                if (other < name && unwanted.values.contains(other) && unwanted.values.at(other) == value &&
                    !contains(m_definition.objects, other))
                    add(compound("\\==", {variable(other), variable(name)}), price::literal + price::detail);
            }
        }
    }

    void raiseCounts()
    {
        constexpr int furthest = 12;
        for (int more = 1; more <= furthest; ++more) {
            for (const int limb : indices(m_definition.limbs.size()))
                m_edits.emplace_back(Edit{m_definition, price::test}).definition.limbs[limb].least += more;
            if (m_definition.leastInChain > 0)
                m_edits.emplace_back(Edit{m_definition, price::test}).definition.leastInChain += more;
        }
    }

    Edits take() { return std::move(m_edits); }

private:
    /// The facts with the clause's variables in place of their values, and new ones for what it does not mention.
    std::set<Term> literalsTrueOf(const Sighting &sighting) const
    {
        std::set<Term> literals;
        for (const Term &fact : sighting.facts) {
            std::vector<std::string> taken = m_names;
            std::vector<Terms> choices =
                mapped(fact.args, [&](const Term &argument) { return termsFor(argument, sighting); });
            if (isInstanceLiteral(fact))
                choices[0] = {fact.args[0]};
            for (Terms &arguments : combinationsOf(choices)) {
                if (std::ranges::none_of(arguments, [this](const Term &arg) { return isAnchor(arg); }))
                    continue;
                taken.resize(m_names.size());
                for (Term &argument : arguments)
                    argument = argument == anything() ? freshVariable(taken) : argument;
                literals.insert(compound(fact.name, std::move(arguments)));
            }
        }
        return literals;
    }

    static Term anything() { return variable(""); }

    Terms termsFor(const Term &argument, const Sighting &sighting) const
    {
        Terms terms;
        for (const auto &[name, value] : sighting.values) {
            if (value == argument)
                terms.push_back(variable(name));
        }
        const bool isValue = sighting.situation->isValue(argument);
        if (isValue && (!argument.isNumber() || argument.isInteger()))
            terms.push_back(argument);
        // A composite that the clause does not have is no new object: its own objects are there too.
        if (isValue || (terms.empty() && (m_isPlain || !isList(argument))))
            terms.push_back(anything());
        return terms;
    }

    bool isAnchor(const Term &term) const
    {
        return term.isVariable() && term != anything() &&
               (m_isPlain || m_definition.isObject(term) || isOutsider(term));
    }

    /// An object next to the instance, which an earlier refinement brought in.
    bool isOutsider(const Term &term) const { return contains(m_given, term.name) && !m_definition.isObject(term); }

    /// A negation is run as it stands, so it cannot look inside a composite.
    bool mayBeDenied(const std::string &name) const
    {
        const auto isItsKind = [&](const Term &goal) { return isInstanceLiteral(goal) && goal.args[1].name == name; };
        return !contains(m_names, name) ||
               (contains(m_given, name) && (m_isPlain || std::ranges::none_of(m_clause.body, isItsKind)));
    }

    void add(const Term &literal, double cost)
    {
        if (contains(m_clause.body, literal) || !m_added.insert(literal).second)
            return;
        const Term &inner = literal.is("\\+", 1) ? literal.args[0] : literal;
        if (!m_isPlain && isInstanceLiteral(inner))
            return;
        if (!isTest(inner)) {
            const auto isDetail = [this](const Term &arg) { return !arg.isVariable() || !contains(m_names, arg.name); };
            cost += price::detail * static_cast<double>(std::ranges::count_if(inner.args, isDetail));
        }
        m_edits.emplace_back(Edit{m_definition, cost}).definition.clause.body.push_back(literal);
        if (const Terms copies = copiesForTwins(literal); copies.size() > 1)
            append(m_edits.emplace_back(Edit{m_definition, cost + price::twins}).definition.clause.body, copies);
    }

    /// Legs can trade places, so what is asked of one only is seldom what is meant.
    Terms copiesForTwins(const Term &literal) const
    {
        const auto objects =
            filtered(variablesOf(literal), [this](const auto &name) { return contains(m_definition.objects, name); });
        if (objects.size() != 1)
            return {};
        const auto kindOf = [this](const std::string &name) {
            const auto isIts = [&](const Term &goal) { return isTypeLiteral(goal) && goal.args.back().name == name; };
            return substituted(filtered(m_clause.body, isIts), {{name, anything()}});
        };
        const auto fresh =
            filtered(variablesOf(literal), [this](const auto &name) { return !contains(m_names, name); });
        std::vector<std::string> taken = m_names;
        Terms copies;
        for (const std::string &twin : m_definition.objects) {
            if (kindOf(twin) != kindOf(objects[0]))
                continue;
            Substitution renaming{{objects[0], variable(twin)}};
            for (const std::string &name : fresh)
                renaming[name] = freshVariable(taken);
            copies.push_back(substituted(literal, renaming));
        }
        return filtered(copies, [this](const Term &copy) { return !contains(m_clause.body, copy); });
    }

    void substitute(const std::string &name, const Term &term, double cost)
    {
        if (m_added.insert(compound("=", {variable(name), term})).second)
            m_edits.emplace_back(Edit{m_definition, cost}).definition.clause = substituted(m_clause, {{name, term}});
    }

    void bind(const std::string &name, const Term &value, const Situation &situation)
    {
        if (value.isCompound() && m_isPlain) {
            std::vector<std::string> taken = m_names;
            const Terms fresh = mapped(value.args, [&](const Term &) { return freshVariable(taken); });
            substitute(name, compound(value.name, fresh), price::structure);
        } else if (situation.isValue(value)) {
            substitute(name, value, value == list({}) ? price::structure + price::detail : price::value);
        } else if (m_isPlain && occursIn(variable(name), m_clause.head)) {
            substitute(name, value, price::name);
        }
    }

    void relate(const std::string &name, const Term &value, const std::string &other, const Term &otherValue)
    {
        if (name == other || contains(m_definition.objects, other))
            return;
        if (value == otherValue && indexOf(m_names, other) < indexOf(m_names, name))
            substitute(name, variable(other), price::unification);
        for (const char *comparison : {"<", "=<"}) {
            if (comparisonHolds(compound(comparison, {value, otherValue})))
                add(compound(comparison, {variable(name), variable(other)}), price::test);
        }
    }

    void recurse(const Sighting &wanted)
    {
        const Term example = substituted(m_clause.head, wanted.values);
        const std::vector<Terms> choices = mapped(example.args, [&](const Term &argument) {
            const auto fits = [&](const std::string &name) {
                return wanted.values.contains(name) && mayReplace(wanted.values.at(name), argument);
            };
            return mapped(filtered(m_names, fits), variable);
        });
        for (const Terms &arguments : combinationsOf(choices)) {
            const auto isInner = [this](const Term &arg) { return !contains(m_clause.head.args, arg); };
            if (std::ranges::any_of(arguments, isInner))
                add(compound(m_clause.head.name, arguments), price::literal);
        }
    }

    const Definition &m_definition;
    const Clause &m_clause;
    bool m_isPlain;
    std::vector<std::string> m_names;
    std::vector<std::string> m_given; ///< Those that have a value by the end of the body, whoever calls.
    std::set<Term> m_added;
    Edits m_edits;
};

} // namespace

Edits tighteningsOf(const Definition &definition, bool isPlain, const std::vector<Sighting> &wanted,
                    const std::vector<Sighting> &unwanted)
{
    Tightener tightener(definition, isPlain);
    tightener.raiseCounts();
    for (const Sighting &each : wanted)
        tightener.keep(each);
    for (const Sighting &each : unwanted)
        tightener.exclude(each);
    return tightener.take();
}

int looseArgumentsOf(const Clause &clause)
{
    const Terms binding =
        filtered(clause.body, [](const Term &goal) { return !isTest(goal) || isArithmeticComparison(goal); });
    return static_cast<int>(std::ranges::count_if(clause.head.args, [&](const Term &argument) {
        const auto has = [&](const Term &term) { return occursIn(argument, term); };
        return argument.isVariable() && std::ranges::count_if(clause.head.args, has) == 1 &&
               std::ranges::none_of(binding, has);
    }));
}

} // namespace meno::repair
