#include "core/repair/loosening.h"

#include "core/base/ranges.h"
#include "core/logic/arithmetic.h"

namespace meno::repair {
namespace {

namespace price {
constexpr double literal = 1;
constexpr double dependent = 0.5; // A literal that goes or comes with another.
constexpr double freeing = 0.9;
constexpr double replacement = 1.25;
constexpr double bound = 0.8;
} // namespace price

/// Each term that has one constant, structure or shared variable of this one replaced by `fresh`.
Terms freedVariantsOf(const Term &term, const Term &fresh, const std::function<bool(const Term &)> &mayGo)
{
    Terms variants;
    for (int position = 0; position < term.arity(); ++position) {
        Terms inner = freedVariantsOf(term.args[position], fresh, mayGo);
        if (mayGo(term.args[position]))
            inner.push_back(fresh);
        for (Term &argument : inner)
            variants.emplace_back(term).args[position] = std::move(argument);
    }
    return variants;
}

int occurrencesOf(const Term &part, const Term &whole)
{
    int count = part == whole ? 1 : 0;
    for (const Term &argument : whole.args)
        count += occurrencesOf(part, argument);
    return count;
}

/// Takes away what a change has left with no bearing on the head.
Edit swept(const Definition &original, Edit edit, bool isPlain)
{
    Clause &clause = edit.definition.clause;
    const std::size_t size = clause.body.size();
    if (isPlain && goalsLinkedTo(variablesOf(original.clause.head), original.clause.body) == original.clause.body)
        clause.body = goalsLinkedTo(variablesOf(clause.head), clause.body);
    clause.body = withoutOpenTests(clause.head, clause.body);
    edit.cost += price::dependent * static_cast<double>(size - clause.body.size());
    return edit;
}

void lowerCounts(const Definition &definition, Edits &edits)
{
    for (const int limb : indices(definition.limbs.size())) {
        for (int least = definition.limbs[limb].least - 1; least >= 1; --least)
            edits.emplace_back(Edit{definition, price::bound}).definition.limbs[limb].least = least;
    }
    for (int least = definition.leastInChain - 1; least >= 2; --least)
        edits.emplace_back(Edit{definition, price::bound}).definition.leastInChain = least;
}

class Fitter
{
public:
    Fitter(const Definition &definition, const Alignment &alignment, const Excerpt &excerpt, const Situation &situation)
        : m_alignment(alignment), m_excerpt(excerpt), m_situation(situation), m_edit{definition},
          m_names(variablesOf(definition.clause.toTerm()))
    {
        for (const std::string &name : definition.objects) {
            if (alignment.values.contains(name))
                m_variableOf[alignment.values.at(name)] = variable(name);
        }
    }

    Edits run()
    {
        dropFailing();
        addLeftOver();
        Edits edits{m_edit};
        for (const Term &failed : m_alignment.failing)
            replace(failed);
        if (m_edit.definition != edits[0].definition)
            edits.push_back(m_edit);
        return edits;
    }

private:
    void dropFailing()
    {
        Definition &definition = m_edit.definition;
        const auto isMissing = [this](const std::string &name) { return !m_alignment.values.contains(name); };
        const std::vector<std::string> missing = filtered(definition.objects, isMissing);
        m_edit.cost += price::dependent * static_cast<double>(missing.size());
        for (const Term &failed : m_alignment.failing) {
            const int index = indexOf(definition.clause.body, failed);
            const bool isOfMissing =
                std::ranges::any_of(variablesOf(failed), [&](const auto &name) { return contains(missing, name); });
            if (std::optional<Edit> moved = withBoundMoved(definition, index, m_alignment.values)) {
                m_edit = {moved->definition, m_edit.cost + moved->cost};
            } else {
                std::erase(definition.clause.body, failed);
                m_edit.cost += isOfMissing ? price::dependent / 2 : price::literal;
            }
        }
        std::erase_if(definition.objects, isMissing);
        std::erase_if(definition.clause.body, [&](const Term &goal) {
            return std::ranges::any_of(variablesOf(goal), [&](const auto &name) { return contains(missing, name); });
        });
    }

    void addLeftOver()
    {
        Terms rest = m_alignment.leftOver;
        Terms fresh;
        Terms composites = m_excerpt.composites();
        std::ranges::stable_sort(composites, std::greater(),
                                 [](const Term &literal) { return elementsOf(literal.args[1]).size(); });
        for (const Term &literal : composites) {
            const Terms objects = elementsOf(literal.args[1]);
            if (!std::ranges::includes(rest, objects))
                continue;
            std::erase_if(rest, [&](const Term &object) { return contains(objects, object); });
            fresh.push_back(literal.args[1]);
            m_edit.definition.clause.body.push_back(instanceLiteral(literal.args[0].name, enter(literal.args[1])));
        }
        for (const Term &object : rest)
            enter(object);
        append(fresh, rest);
        addFactsIf([&](const Term &fact) {
            return std::ranges::any_of(fact.args, [&](const Term &arg) { return contains(fresh, arg); }) &&
                   std::ranges::none_of(fact.args, [this](const Term &arg) { return m_situation.isValue(arg); });
        });
    }

    Term enter(const Term &object)
    {
        m_edit.cost += price::literal;
        m_edit.definition.objects.push_back(freshVariable(m_names).name);
        return m_variableOf[object] = variable(m_names.back());
    }

    /// By what is true of just the same objects.
    void replace(const Term &failed)
    {
        const auto objectsOf = [this](const Term &literal) {
            Terms objects = filtered(literal.args, [this](const Term &arg) { return m_variableOf.contains(arg); });
            sortUnique(objects);
            return objects;
        };
        const Terms objects = objectsOf(substituted(failed, m_alignment.values));
        addFactsIf([&](const Term &fact) {
            return fact.arity() == failed.arity() && objectsOf(fact) == objects &&
                   (fact.name == failed.name || fact.arity() == std::ssize(objects));
        });
    }

    void addFactsIf(const std::function<bool(const Term &)> &isWanted)
    {
        Definition &definition = m_edit.definition;
        for (Term literal : filtered(m_excerpt.facts(), isWanted)) {
            const bool isMutual = literal.arity() == 2 && contains(m_excerpt.facts(), mirrored(literal));
            const auto isKnown = [this](const Term &arg) {
                return m_variableOf.contains(arg) || m_situation.isValue(arg);
            };
            // A composite has the types of all its objects, which says nothing new.
            if (isInstanceLiteral(literal) || !std::ranges::all_of(literal.args, isKnown) ||
                (literal.arity() == 1 && literal.args[0].isCompound()))
                continue;
            for (Term &argument : literal.args)
                argument = m_variableOf.contains(argument) ? m_variableOf[argument] : argument;
            if (contains(definition.clause.body, literal) ||
                (isMutual && contains(definition.clause.body, mirrored(literal))))
                continue;
            definition.clause.body.push_back(std::move(literal));
            m_edit.cost += price::replacement - price::literal;
        }
    }

    const Alignment &m_alignment;
    const Excerpt &m_excerpt;
    const Situation &m_situation;
    Edit m_edit;
    std::vector<std::string> m_names;
    std::map<Term, Term> m_variableOf;
};

} // namespace

Terms withoutOpenTests(const Term &head, Terms body)
{
    std::vector<std::string> given = variablesOf(filtered(body, std::not_fn(isTest)));
    append(given, variablesOf(head));
    std::erase_if(body, [&](const Term &goal) {
        const auto isGiven = [&](const std::string &name) { return contains(given, name); };
        const std::vector<std::string> names = variablesOf(goal);
        return goal.is("\\+", 1) ? !names.empty() && std::ranges::none_of(names, isGiven)
                                 : !std::ranges::all_of(names, isGiven);
    });
    return body;
}

Edits looseningsOf(const Definition &definition, bool isPlain)
{
    const Term whole = definition.clause.toTerm();
    std::vector<std::string> names = variablesOf(whole);
    const Term fresh = freshVariable(names);
    const auto mayGo = [&](const Term &term) {
        return !definition.isObject(term) && (!term.isVariable() || occurrencesOf(term, whole) > 1);
    };
    Edits edits;
    for (const int index : indices(definition.clause.body.size())) {
        const Term &literal = definition.clause.body[index];
        if (isPlain || !isInstanceLiteral(literal)) {
            Terms &body = edits.emplace_back(Edit{definition, price::literal}).definition.clause.body;
            body.erase(body.begin() + index);
        }
        if (isTest(literal) || isInstanceLiteral(literal) || literal.arity() < 2)
            continue;
        // Dropping the literal is plainer, where that does as well.
        for (Term &variant : freedVariantsOf(literal, fresh, mayGo))
            edits.emplace_back(Edit{definition, price::literal + 0.1}).definition.clause.body[index] =
                std::move(variant);
    }
    for (Term &head : isPlain ? freedVariantsOf(definition.clause.head, fresh, mayGo) : Terms())
        edits.emplace_back(Edit{definition, price::freeing}).definition.clause.head = std::move(head);
    lowerCounts(definition, edits);
    return mapped(edits, [&](const Edit &edit) { return swept(definition, edit, isPlain); });
}

Edits replacementsIn(const Definition &definition, const std::set<Predicate> &predicates)
{
    const Clause &clause = definition.clause;
    Edits edits;
    for (const int index : indices(clause.body.size())) {
        const Term &literal = clause.body[index];
        Terms variants;
        for (const Predicate &other : predicates) {
            if (other.arity == literal.arity() && other.name != literal.name && !isTest(literal))
                variants.push_back(compound(other.name, literal.args));
        }
        if (literal.arity() == 2)
            variants.push_back(mirrored(literal));
        for (int position = 0; position < literal.arity(); ++position) {
            for (const Term &other : mapped(variablesOf(clause.toTerm()), variable)) {
                if (literal.args[position].isVariable() && !contains(literal.args, other))
                    variants.emplace_back(literal).args[position] = other;
            }
        }
        for (Term &variant : filtered(variants, [&](const Term &each) { return !contains(clause.body, each); }))
            edits.emplace_back(Edit{definition, price::replacement}).definition.clause.body[index] = std::move(variant);
    }
    return filtered(edits,
                    [&](const Edit &edit) { return swept(definition, edit, true).definition == edit.definition; });
}

std::optional<Edit> withBoundMoved(const Definition &definition, int index, const Substitution &values)
{
    if (index < 0)
        return std::nullopt;
    const Term &test = definition.clause.body[index];
    const bool isUpper = test.is("<", 2) || test.is("=<", 2);
    if (!isUpper && !test.is(">", 2) && !test.is(">=", 2))
        return std::nullopt;
    const int side = test.args[1].isNumber() ? 1 : 0;
    const Term value = substituted(test.args[1 - side], values);
    if (!test.args[side].isNumber() || !value.isNumber() || comparisonHolds(substituted(test, values)))
        return std::nullopt;
    Edit edit{definition, price::bound};
    Term &moved = edit.definition.clause.body[index];
    moved.name = isUpper ? "=<" : ">=";
    moved.args[side] = value;
    return edit;
}

Edits fittedTo(const Definition &definition, const Alignment &alignment, const Excerpt &excerpt,
               const Situation &situation)
{
    return mapped(Fitter(definition, alignment, excerpt, situation).run(),
                  [&](const Edit &edit) { return swept(definition, edit, false); });
}

bool hangsTogether(const Definition &definition)
{
    if (definition.objects.empty())
        return false;
    const std::vector<std::string> joined =
        variablesOf(goalsLinkedTo({definition.objects[0]}, filtered(definition.clause.body, std::not_fn(isTest))));
    const auto isJoined = [&](const std::string &name) { return contains(joined, name); };
    const auto isWhole = [&](const Definition::Limb &limb) { return std::ranges::all_of(limb.objects, isJoined); };
    return std::ranges::all_of(definition.objects, isJoined) && std::ranges::all_of(definition.limbs, isWhole) &&
           (definition.leastInChain == 0 || definition.objects.size() == 2);
}

} // namespace meno::repair
