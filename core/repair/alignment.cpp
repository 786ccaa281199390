#include "core/repair/alignment.h"

#include "core/base/disjoint_sets.h"
#include "core/base/ranges.h"
#include "core/logic/arithmetic.h"

namespace meno::repair {
namespace {

bool overlap(const Term &a, const Term &b)
{
    if (!a.isCompound() && !b.isCompound())
        return a == b;
    const Terms others = objectsIn(b);
    return std::ranges::any_of(objectsIn(a), [&](const Term &object) { return contains(others, object); });
}

/// The fact, and the same with composites in place of their objects.
Terms lifted(const Term &fact, const Terms &wholes)
{
    Terms variants{fact};
    for (int position = 0; position < fact.arity(); ++position) {
        const Terms earlier = variants;
        for (const Term &whole :
             filtered(wholes, [&](const Term &each) { return overlap(fact.args[position], each); })) {
            for (Term variant : earlier) {
                variant.args[position] = whole;
                if (std::ranges::count_if(variant.args, [&](const Term &arg) { return overlap(arg, whole); }) == 1)
                    variants.push_back(std::move(variant));
            }
        }
    }
    return variants;
}

bool matches(const Term &literal, const Term &fact, Substitution &values)
{
    for (int position = 0; position < literal.arity(); ++position) {
        const Term &arg = literal.args[position];
        const Term &wanted = arg.isVariable() ? values.try_emplace(arg.name, fact.args[position]).first->second : arg;
        if (wanted != fact.args[position])
            return false;
    }
    return true;
}

} // namespace

/// Branch and bound: each literal in turn is matched with a fact, or else given up.
class Excerpt::Search
{
public:
    Search(const Excerpt &excerpt, const Definition &definition)
        : m_excerpt(excerpt), m_definition(definition), m_goals(linkedOrder(definition.clause.body))
    {
        for (const Term &goal : m_goals) {
            if (isInstanceLiteral(goal))
                m_conceptOf[goal.args[1].name] = goal.args[0].name;
        }
        for (const Term &fact : excerpt.m_facts) {
            m_facts[fact.predicate()].push_back(fact);
            if (definition.isSymmetric(fact) && !contains(excerpt.m_facts, mirrored(fact)))
                m_facts[fact.predicate()].push_back(mirrored(fact));
        }
    }

    std::vector<Alignment> run()
    {
        // One early mismatch would otherwise be refined in every way before another start is tried.
        for (m_allowed = 0; m_allowed <= m_goals.size() && (m_best.empty() || m_allowed <= m_best[0].misfit());
             m_allowed += 1 + m_allowed / 3) {
            m_stepsLeft = 4000;
            extend(0, {});
        }
        if (m_best.empty())
            m_best.push_back({.failing = m_goals, .leftOver = m_excerpt.m_objects});
        return m_best;
    }

private:
    void extend(std::size_t next, const Substitution &values)
    {
        const std::size_t bound = m_best.empty() ? m_allowed : std::min(m_allowed, m_best[0].misfit());
        if (m_failing.size() > bound || --m_stepsLeft < 0 || (!m_best.empty() && m_best[0].misfit() == 0))
            return;
        if (next == m_goals.size()) {
            record(values);
            return;
        }
        const Term &goal = m_goals[next];
        const std::vector<Substitution> ways = waysFor(goal, values);
        for (const Substitution &way : ways)
            extend(next + 1, way);
        if (ways.size() == 1 && ways[0].size() == values.size())
            return;
        m_failing.push_back(goal);
        extend(next + 1, values);
        m_failing.pop_back();
    }

    std::vector<Substitution> waysFor(const Term &goal, const Substitution &values)
    {
        if (isTest(goal))
            return passes(substituted(goal, values)) ? std::vector{values} : std::vector<Substitution>();
        const Term wanted = substituted(goal, values);
        std::vector<Substitution> ways;
        for (const Term &fact : m_facts[goal.predicate()]) {
            Substitution more;
            if (!matches(wanted, fact, more))
                continue;
            Substitution way = values;
            const auto admits = [&](const auto &entry) {
                return mayStandFor(entry.first, entry.second, way) && way.insert(entry).second;
            };
            if (std::ranges::all_of(more, admits))
                ways.push_back(std::move(way));
        }
        return ways;
    }

    bool passes(const Term &test)
    {
        if (!test.is("\\+", 1))
            return test.isGround() && comparisonHolds(test);
        return std::ranges::none_of(m_facts[test.args[0].predicate()], [&](const Term &fact) {
            Substitution values;
            return matches(test.args[0], fact, values);
        });
    }

    bool mayStandFor(const std::string &name, const Term &value, const Substitution &values) const
    {
        const auto kind = m_conceptOf.find(name);
        if (!contains(m_definition.objects, name))
            return !contains(mapped(m_excerpt.m_composites, [](const Term &each) { return each.args[1]; }), value);
        if (kind == m_conceptOf.end() ? !contains(m_excerpt.m_objects, value)
                                      : !contains(m_excerpt.m_composites, instanceLiteral(kind->second, value)))
            return false;
        return std::ranges::none_of(values, [&](const auto &entry) {
            return contains(m_definition.objects, entry.first) && overlap(entry.second, value);
        });
    }

    void record(const Substitution &values)
    {
        constexpr std::size_t most = 8;
        Alignment alignment{values, m_failing, m_definition.repeats() ? Terms() : m_excerpt.m_objects};
        for (const auto &entry : values) {
            if (contains(m_definition.objects, entry.first))
                std::erase_if(alignment.leftOver, [&](const Term &object) { return overlap(object, entry.second); });
        }
        const auto isAlike = [&](const Alignment &other) {
            return other.failing == alignment.failing && other.leftOver == alignment.leftOver;
        };
        if (!m_best.empty() && alignment.misfit() < m_best[0].misfit())
            m_best.clear();
        if ((m_best.empty() || alignment.misfit() == m_best[0].misfit()) && m_best.size() < most &&
            std::ranges::none_of(m_best, isAlike))
            m_best.push_back(std::move(alignment));
    }

    const Excerpt &m_excerpt;
    const Definition &m_definition;
    Terms m_goals;
    std::map<std::string, std::string> m_conceptOf;
    std::map<Predicate, Terms> m_facts;
    std::size_t m_allowed = 0; ///< How many literals may fail in this round.
    int m_stepsLeft = 0;
    Terms m_failing;
    std::vector<Alignment> m_best;
};

Excerpt::Excerpt(const Situation &situation, Terms objects, Terms composites)
    : m_situation(situation), m_objects(std::move(objects)), m_composites(std::move(composites)), m_facts(m_composites)
{
    Terms wholes = mapped(m_composites, [](const Term &literal) { return literal.args[1]; });
    sortUnique(wholes);
    for (const Term &object : m_objects) {
        for (const Term &fact : situation.factsAbout(object))
            append(m_facts, lifted(fact, wholes));
    }
    sortUnique(m_facts);
}

Excerpt::Excerpt(Judge &judge, const Concept &whole, int where, const Terms &objects)
    : Excerpt(judge.situation(where), objects, compositesWithin(objects, judge.library().partsOf(whole), judge, where))
{}

std::vector<Alignment> Excerpt::alignmentsOf(const Definition &definition) const
{
    return Search(*this, definition).run();
}

std::vector<Terms> Excerpt::clustersOf(const Terms &objects) const
{
    return groupsOf(objects, linksAmong(objects));
}

std::vector<Terms> Excerpt::piecesOf(const Terms &objects) const
{
    const std::set<Link> links = linksAmong(objects);
    std::vector<Terms> pieces;
    for (const Link &cut : links) {
        std::set<Link> others = links;
        others.erase(cut);
        append(pieces, groupsOf(objects, others));
    }
    sortUnique(pieces);
    return pieces;
}

std::set<Excerpt::Link> Excerpt::linksAmong(const Terms &objects) const
{
    std::set<Link> links;
    for (const int index : indices(objects.size())) {
        for (const Term &fact : m_situation.factsAbout(objects[index])) {
            for (const Term &other : fact.args) {
                if (indexOf(objects, other) > index)
                    links.emplace(index, indexOf(objects, other));
            }
        }
    }
    return links;
}

std::vector<Terms> Excerpt::groupsOf(const Terms &objects, const std::set<Link> &links)
{
    DisjointSets sets(objects.size());
    for (const auto &[one, other] : links)
        sets.unite(one, other);
    return mapped(sets.sets(), [&](const std::vector<int> &members) {
        Terms cluster = mapped(members, [&](int index) { return objects[index]; });
        sortUnique(cluster);
        return cluster;
    });
}

Terms compositesWithin(const Terms &objects, const std::vector<const Concept *> &concepts, Judge &judge, int where)
{
    Terms composites;
    for (const Concept *part : concepts) {
        const auto instances = part->isPlainProlog() ? judge.recogniser(where).instancesOf(*part)
                                                     : mapped(judge.examplesOf(*part, where), elementsOf);
        for (const Terms &instance : instances) {
            if (std::ranges::includes(objects, instance))
                composites.push_back(instanceLiteral(part->name, list(instance)));
        }
    }
    return composites;
}

Terms objectsIn(const Term &value)
{
    Terms objects = elementsOf(value);
    return objects.empty() ? Terms{value} : objects;
}

} // namespace meno::repair
