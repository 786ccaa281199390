#include "core/revision/linked_facts.h"

#include "core/base/ranges.h"

#include <set>

namespace meno {
namespace {

/// The arguments, and the elements of those that are lists.
Terms termsIn(const Term &literal)
{
    Terms terms = literal.args;
    for (const Term &arg : literal.args)
        append(terms, elementsOf(arg));
    return terms;
}

} // namespace

LinkedFacts::LinkedFacts(Terms facts)
{
    for (const Term &fact : facts) {
        if (fact.arity() > 0)
            m_objects.insert(fact.args[0]);
    }
    for (Term &fact : facts) {
        if (!m_known.insert(fact).second)
            continue;
        for (const Term &term : termsIn(fact)) {
            if (!term.isNumber() || term == fact.args[0] || !m_objects.contains(term))
                m_mentions[term].push_back(static_cast<int>(m_facts.size()));
        }
        m_facts.push_back(std::move(fact));
    }
}

Terms LinkedFacts::around(const Clause &clause, int depth) const
{
    Terms frontier = termsIn(clause.head);
    for (const Term &goal : clause.body)
        append(frontier, objectsIn(goal));
    TermTable reached(frontier.begin(), frontier.end());
    const auto isReached = [&](const Term &term) { return reached.contains(term); };

    std::set<int> found;
    for (int step = 0; step < depth; ++step) {
        Terms met;
        for (const Term &term : frontier) {
            for (const int fact : mentionsOf(term)) {
                if (found.insert(fact).second)
                    append(met, objectsIn(m_facts[fact]));
            }
        }
        frontier = filtered(met, [&](const Term &object) { return reached.insert(object).second; });
    }
    for (const Term &term : frontier) {
        for (const int fact : mentionsOf(term)) {
            if (std::ranges::all_of(objectsIn(m_facts[fact]), isReached))
                found.insert(fact);
        }
    }
    return mapped(found, [&](int fact) { return m_facts[fact]; });
}

Terms LinkedFacts::objectsIn(const Term &literal) const
{
    return filtered(termsIn(literal), [&](const Term &term) { return m_objects.contains(term); });
}

const std::vector<int> &LinkedFacts::mentionsOf(const Term &term) const
{
    static const std::vector<int> nowhere;
    const auto mentions = m_mentions.find(term);
    return mentions == m_mentions.end() ? nowhere : mentions->second;
}

} // namespace meno
