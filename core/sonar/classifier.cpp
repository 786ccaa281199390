#include "core/sonar/classifier.h"

#include "core/base/ranges.h"
#include "core/logic/query.h"
#include "core/sonar/trace_facts.h"

namespace meno {
namespace {

class Classifier
{
public:
    Classifier(const SonarTrace &trace, const Library &library, const Work &work)
        : m_trace(trace), m_library(library), m_work(work), m_store(sceneOf(trace).facts)
    {}

    void derive(const Concept &theory)
    {
        if (theory.origin != Origin::Learned || !m_done.insert(theory.id).second)
            return;
        for (const Concept *below : m_library.partsOf(theory))
            derive(*below);
        Terms facts;
        for (const Definition &definition : theory.definitions)
            append(facts, consequencesOf(definition.clause));
        sortUnique(facts);
        std::ranges::stable_sort(facts, {}, [this](const Term &fact) { return timeOf(fact); });
        for (const Term &fact : facts) {
            m_store.add(fact);
            m_firings.push_back({theory.id, fact, timeOf(fact)});
        }
    }

    const std::vector<Firing> &firings() const { return m_firings; }

private:
    Terms consequencesOf(const Clause &rule) const
    {
        constexpr std::int64_t mostSteps = 200'000'000;
        const Query query(m_store, rule.body);
        Terms facts;
        const auto note = [&](const Query::Bindings &bindings) {
            if (Term fact = substituted(rule.head, query.substitution(bindings)); fact.isGround() && timeOf(fact) > 0)
                facts.push_back(std::move(fact));
            return true;
        };
        query.forEach(note, {mostSteps, m_work.stop});
        return facts;
    }

    /// 0 if the fact is not about the trace.
    int timeOf(const Term &fact) const
    {
        const auto last =
            std::find_if(fact.args.rbegin(), fact.args.rend(), [](const Term &each) { return each.isInteger(); });
        const bool isTime = last != fact.args.rend() && last->value() >= 1 && last->value() <= m_trace.length();
        return isTime && fact.args[0] == atom(m_trace.name) ? static_cast<int>(last->value()) : 0;
    }

    const SonarTrace &m_trace;
    const Library &m_library;
    const Work &m_work;
    FactStore m_store;
    std::set<int> m_done;
    std::vector<Firing> m_firings;
};

} // namespace

std::vector<Firing> firingsIn(const SonarTrace &trace, const Library &library, const Work &work)
{
    Classifier classifier(trace, library, work);
    for (const Concept *each : library.unrejected())
        classifier.derive(*each);
    return classifier.firings();
}

std::vector<Firing> highestOf(const std::vector<Firing> &firings, const Library &library)
{
    std::set<int> below;
    for (const Concept *each : library.unrejected()) {
        for (const Concept *part : library.partsOf(*each))
            below.insert(part == each ? 0 : part->id);
    }
    return filtered(firings, [&](const Firing &firing) { return !below.contains(firing.conceptId); });
}

} // namespace meno
