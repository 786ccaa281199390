#include "core/experiments/molecules.h"

#include "core/base/disjoint_sets.h"
#include "core/base/random.h"

#include <array>

namespace meno {
namespace {

/// Some of the molecules of each scene.
class Sample
{
public:
    void add(const Scene &whole, Terms facts)
    {
        TermSet &heavy = m_heavyAtoms.emplace_back();
        for (const Term &fact : facts) {
            if (fact.arity() == 1 && fact.name != "hydrogen")
                heavy.insert(fact.args[0]);
        }
        m_scenes.push_back({whole.name, std::move(facts), whole.declaredSymmetric, whole.declaredRoles});
    }

    const std::vector<Scene> &scenes() const { return m_scenes; }

    /// Those that lie in the sample, without their hydrogens.
    InstanceSet skeletonsOf(const InstanceSet &instances) const
    {
        InstanceSet skeletons;
        for (const auto &[scene, atoms] : instances) {
            const TermSet &heavy = m_heavyAtoms[scene];
            Terms skeleton = filtered(atoms, [&](const Term &each) { return heavy.contains(each); });
            sortUnique(skeleton);
            if (!skeleton.empty())
                skeletons.emplace(scene, std::move(skeleton));
        }
        return skeletons;
    }

    std::map<std::string, InstanceSet> recognised(const Library &library, const Work &work) const
    {
        std::map<std::string, InstanceSet> found = recogniseAll(library, m_scenes, false, work);
        for (auto &[name, instances] : found)
            instances = skeletonsOf(instances);
        return found;
    }

private:
    std::vector<Scene> m_scenes;
    std::vector<TermSet> m_heavyAtoms;
};

std::array<Sample, 2> halvesOf(const std::vector<Scene> &scenes, Random random)
{
    std::array<Sample, 2> halves;
    for (const Scene &scene : scenes) {
        const std::vector<Terms> molecules = moleculesOf(scene);
        std::array<Terms, 2> facts;
        // Of each two neighbours in the file, one goes to either half.
        for (int i = 0, half = 0; i < std::ssize(molecules); ++i) {
            half = i % 2 == 0 ? random.between(0, 1) : 1 - half;
            append(facts[half], molecules[i]);
        }
        for (const int half : {0, 1})
            halves[half].add(scene, std::move(facts[half]));
    }
    return halves;
}

} // namespace

std::vector<Terms> moleculesOf(const Scene &scene)
{
    const Schema schema(scene);
    DisjointSets parts(scene.facts.size());
    std::unordered_map<Term, int, TermHash> firstFactAbout;
    for (const int index : indices(scene.facts.size())) {
        for (const Term &object : schema.objectsOf(scene.facts[index]))
            parts.unite(index, firstFactAbout.try_emplace(object, index).first->second);
    }
    return mapped(parts.sets(), [&](const std::vector<int> &part) {
        return mapped(part, [&](int index) { return scene.facts[index]; });
    });
}

GroupScores measureGroups(const std::vector<Scene> &scenes, const std::map<std::string, InstanceSet> &truth,
                          std::uint64_t seed, const DiscoverySettings &settings, const Work &work)
{
    const auto [training, heldOut] = halvesOf(scenes, Random(seed));
    GroupScores scores{.library = explore(training.scenes(), settings, work)};
    const auto inTraining = training.recognised(scores.library, work);
    auto inHeldOut = heldOut.recognised(scores.library, work);
    const std::vector<std::string> ranking = mapped(scores.library.ranked(), &Concept::name);
    for (const auto &[group, instances] : truth) {
        const std::string name = bestMatch(inTraining, training.skeletonsOf(instances));
        scores.groups[group] = {name, indexOf(ranking, name) + 1,
                                Agreement::between(inHeldOut[name], heldOut.skeletonsOf(instances))};
    }
    return scores;
}

Agreement agreementWithoutHydrogens(const Concept &known, const std::vector<Scene> &scenes, const InstanceSet &truth,
                                    const Work &work)
{
    Sample all;
    for (const Scene &scene : scenes)
        all.add(scene, scene.facts);
    Library library;
    library.put(known);
    return Agreement::between(all.recognised(library, work)[known.name], all.skeletonsOf(truth));
}

} // namespace meno
