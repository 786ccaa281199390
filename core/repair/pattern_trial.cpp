#include "core/base/ranges.h"
#include "core/repair/loosening.h"
#include "core/repair/trial.h"

#include <ranges>

namespace meno::repair {
namespace {

class PatternTrial : public Trial
{
public:
    PatternTrial(const Concept &known, Judge &judge, const Claims &examples)
        : m_concept(known), m_judge(judge), m_examples(examples), m_places(mapped(examples, &Claim::where))
    {
        sortUnique(m_places);
    }

    std::optional<Verdicts> verdictsOf(const Definitions &definitions, const std::vector<int> & /*chosen*/) override
    {
        if (definitions == m_latest.first && m_latest.second)
            return m_latest.second;
        Verdicts verdicts(m_examples.size());
        for (const int where : m_places) {
            const Recogniser::Matches matches = matchesOf(definitions, where);
            if (!matches.complete)
                return std::nullopt;
            const std::vector<Terms> instances = m_judge.recogniser(where).objectsOf(matches);
            for (const int index : indices(m_examples.size())) {
                if (m_examples[index].where == where)
                    verdicts[index] = std::ranges::binary_search(instances, elementsOf(m_examples[index].example));
            }
        }
        m_latest = {definitions, verdicts};
        return verdicts;
    }

    std::size_t countInstancesOf(const Definitions &definitions) override
    {
        std::size_t count = 0;
        for (const int where : m_places)
            count += matchesOf(definitions, where).instances.size();
        return count;
    }

    std::vector<Sighting> sightingsOf(const Definitions &definitions, int index,
                                      const std::vector<int> &chosen) override
    {
        std::vector<Sighting> sightings;
        for (const Claim &example : mapped(chosen, [this](int each) { return m_examples[each]; })) {
            const Situation &situation = m_judge.situation(example.where);
            const Excerpt excerpt(m_judge, with({definitions[index]}), example.where, elementsOf(example.example));
            Sighting sighting{&situation, excerpt.alignmentsOf(definitions[index]).front().values, excerpt.facts()};
            for (const auto &[name, value] : sighting.values) {
                if (!contains(definitions[index].objects, name) && !situation.isValue(value))
                    append(sighting.facts, situation.factsAbout(value));
            }
            sightings.push_back(std::move(sighting));
        }
        return sightings;
    }

    Edits stretchesOf(const Definitions &definitions, int index, int example) override
    {
        const Definition &definition = definitions[index];
        Edits edits = looseningsOf(definition, false);
        append(edits, fitted(definition, m_examples[example]));
        return finished(std::move(edits));
    }

    /// A clause of fixed size that says what the objects are, and how they are related.
    Edits beginningsFor(int example) override
    {
        Edits edits;
        for (const Definition &definition : filtered(m_concept.definitions, &Definition::repeats))
            append(edits, fitted(unrolled(definition), m_examples[example]));
        if (m_concept.origin == Origin::Discovered)
            append(edits, fitted({{atom(m_concept.name), {}}, {}}, m_examples[example]));
        return finished(std::move(edits));
    }

private:
    Concept with(Definitions definitions) const
    {
        return {.id = m_concept.id,
                .name = m_concept.name,
                .origin = m_concept.origin,
                .level = m_concept.level,
                .definitions = std::move(definitions)};
    }

    Recogniser::Matches matchesOf(const Definitions &definitions, int where)
    {
        constexpr std::int64_t steps = 5'000'000;
        Recogniser &recogniser = m_judge.recogniser(where);
        return definitions.empty() ? Recogniser::Matches()
                                   : recogniser.tryOut(with(definitions), {recogniser.usualBudget().instances, steps});
    }

    Edits fitted(const Definition &definition, const Claim &example)
    {
        const Situation &situation = m_judge.situation(example.where);
        const Terms objects = elementsOf(example.example);
        const Excerpt excerpt(m_judge, with({definition}), example.where, objects);
        const auto simpler = filtered(m_judge.library().unrejected(), [this](const Concept *other) {
            return !other->isPlainProlog() && other->level < m_concept.level &&
                   !contains(m_judge.neededBy(*other), m_judge.library().withId(m_concept.id));
        });
        Edits edits;
        for (const Alignment &alignment : excerpt.alignmentsOf(definition)) {
            Terms composites = excerpt.composites();
            if (!alignment.leftOver.empty())
                append(composites, compositesWithin(alignment.leftOver, simpler, m_judge, example.where));
            append(edits, fittedTo(definition, alignment, Excerpt(situation, objects, composites), situation));
        }
        return edits;
    }

    /// A discovered head has each object, and a taught one must keep those that it has.
    Edits finished(Edits edits) const
    {
        const Definition &first = m_concept.definitions.front();
        const auto isObject = [](const Definition &definition) {
            return mapped(definition.clause.head.args, [&](const Term &arg) { return definition.isObject(arg); });
        };
        for (Definition &definition : edits | std::views::transform(&Edit::definition)) {
            if (m_concept.origin == Origin::Discovered)
                definition.clause.head = compound(m_concept.name, mapped(definition.objects, variable));
        }
        return filtered(std::move(edits), [&](const Edit &edit) {
            return hangsTogether(edit.definition) &&
                   (m_concept.origin == Origin::Discovered || isObject(edit.definition) == isObject(first));
        });
    }

    const Concept &m_concept;
    Judge &m_judge;
    const Claims &m_examples;
    std::vector<int> m_places;
    std::pair<Definitions, std::optional<Verdicts>> m_latest; ///< One match gives all the verdicts.
};

} // namespace

std::unique_ptr<Trial> patternTrial(const Concept &known, Judge &judge, const Claims &examples)
{
    return std::make_unique<PatternTrial>(known, judge, examples);
}

} // namespace meno::repair
