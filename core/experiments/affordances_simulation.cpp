#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/experiments/affordances.h"

// Objects of a few hidden kinds. A kind decides an object's categories, and makes some attributes, weights, sizes and
// affordances likely.
namespace meno::markov {
namespace {

constexpr int kindCount = 8;
constexpr int familyCount = 3;
constexpr int attributeCount = 12;
constexpr int weightCount = 4;
constexpr int sizeCount = 3;
constexpr int affordanceCount = 14;
constexpr int trainingCount = 40;
constexpr int testCount = 22;

class Simulation
{
public:
    explicit Simulation(int seed) : m_seed(seed), m_random(seed) {}

    Evidence objectsFrom(int first, int count)
    {
        m_evidence.clear();
        for (int number = first; number < first + count; ++number)
            describe(atom("Object" + std::to_string(number)), m_random.between(0, kindCount - 1));
        return m_evidence;
    }

private:
    /// The same whenever it is asked.
    int trait(int kind, int topic, int count) const
    {
        return static_cast<int>(combined(combined(m_seed, kind), topic) % count);
    }
    bool happens(int percent) { return m_random.between(1, 100) <= percent; }

    int nearly(int usual, int count)
    {
        return std::clamp(usual + (happens(30) ? 2 * m_random.between(0, 1) - 1 : 0), 0, count - 1);
    }

    void describe(const Term &object, int kind)
    {
        const auto add = [&](const char *predicate, const std::string &name, int number) {
            m_evidence.push_back({compound(predicate, {object, atom(name + std::to_string(number + 1))})});
        };
        add("IsA", "Family", kind % familyCount);
        if (happens(70))
            add("IsA", "Kind", kind);
        const int weight = nearly(trait(kind, 0, weightCount), weightCount);
        const int size = nearly(weight * sizeCount / weightCount, sizeCount);
        add("HasWeight", "Weight", weight);
        add("HasSize", "Size", size);
        const auto attributes = filtered(indices(attributeCount),
                                         [&](int each) { return happens(trait(kind, 1 + each, 3) == 0 ? 80 : 10); });
        for (const int attribute : attributes)
            add("HasVisualAttribute", "Attribute", attribute);
        for (const int affordance : indices(affordanceCount)) {
            const int degree = affordance / 4;
            const std::array causes{trait(kind, 100 + affordance, 3) == 0,
                                    contains(attributes, affordance % attributeCount),
                                    weight <= degree % (weightCount - 1), size == degree % sizeCount};
            if (happens(causes[affordance % 4] ? 92 : 4))
                add("HasAffordance", "Use", affordance);
        }
    }

    int m_seed;
    Random m_random;
    Evidence m_evidence;
};

} // namespace

AffordanceData simulatedAffordances(int seed)
{
    Simulation simulation(seed);
    AffordanceData data{affordanceModel(), simulation.objectsFrom(1, trainingCount), {{"HasAffordance"}}};
    for (const Observation &observation : simulation.objectsFrom(trainingCount + 1, testCount))
        (data.exam.predicates.contains(observation.atom.name) ? data.exam.truth : data.exam.evidence)
            .push_back(observation);
    return data;
}

} // namespace meno::markov
