#include "core/repair/situation.h"

#include "core/base/ranges.h"

#include <span>

namespace meno::repair {

Terms objectsOf(const Claim &claim)
{
    Terms objects = elementsOf(claim.example);
    return objects.empty() ? claim.example.args : objects;
}

Situation::Situation(Scene scene, prolog::Trust trust)
    : m_scene(std::move(scene)), m_background{.facts = m_scene.closedFacts()}, m_trust(trust)
{
    index();
}

Situation::Situation(const Task &task, int theory)
    : m_scene{.name = task.name, .facts = task.background.facts}, m_background(task.background), m_trust(task.trust),
      m_theory(theory), m_examples(task.examples)
{
    for (const Mode &mode : task.bodyModes)
        m_offered.insert(mode.pattern.predicate());
    index();
}

const Examples *Situation::examplesOf(int conceptId) const
{
    return conceptId == m_theory && !m_examples.empty() ? &m_examples : nullptr;
}

Terms Situation::factsAbout(const Term &term, std::size_t most) const
{
    const auto found = m_mentions.find(term);
    if (found == m_mentions.end())
        return {};
    return mapped(std::span(found->second).first(std::min(most, found->second.size())),
                  [this](int fact) { return m_background.facts[fact]; });
}

bool Situation::isValue(const Term &term) const
{
    return !m_objects.contains(term) &&
           (term.isNumber() || term == list({}) || (!term.isCompound() && m_mentions.contains(term)));
}

void Situation::index()
{
    const Schema schema(m_scene);
    for (const int number : indices(m_background.facts.size())) {
        const Term &fact = m_background.facts[number];
        for (const Term &argument : fact.args) {
            std::vector<int> &mentions = m_mentions[argument];
            if (mentions.empty() || mentions.back() != number)
                mentions.push_back(number);
        }
        for (Term &object : schema.objectsOf(fact))
            m_objects.insert(std::move(object));
    }
}

} // namespace meno::repair
