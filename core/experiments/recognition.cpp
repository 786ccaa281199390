#include "core/experiments/recognition.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

using Scenes = std::vector<LabelledScene>;
using Instances = std::map<std::string, InstanceSet>;

constexpr double leastF1OfLearned = 0.9;

enum class Copies : std::uint8_t { All, Whole, Damaged };

Instances truthOf(const Scenes &scenes, Copies wanted)
{
    Instances truth;
    for (const int index : indices(scenes.size())) {
        for (const LabelledInstance &each : scenes[index].truth) {
            if (wanted == Copies::All || each.damaged == (wanted == Copies::Damaged))
                truth[each.label].emplace(index, each.objects);
        }
    }
    return truth;
}

bool variesInSize(const std::string &label, const Scenes &some, const Scenes &others)
{
    std::set<std::size_t> sizes;
    for (const Scenes *scenes : {&some, &others}) {
        Instances truth = truthOf(*scenes, Copies::Whole);
        for (const auto &[scene, objects] : truth[label])
            sizes.insert(objects.size());
    }
    return sizes.size() > 1;
}

/// `found` is by concept, and `conceptFor` says which concept stands for a label.
std::map<std::string, LabelScore> scored(Instances found, const Scenes &scenes,
                                         std::map<std::string, std::string> conceptFor)
{
    Instances truth = truthOf(scenes, Copies::All);
    Instances damaged = truthOf(scenes, Copies::Damaged);
    for (const auto &[label, instances] : truth)
        conceptFor.try_emplace(label);
    std::map<std::string, LabelScore> scores;
    for (const auto &[label, name] : conceptFor) {
        scores[label] = {Agreement::between(found[name], truth[label]),
                         Agreement::between(found[name], damaged[label])};
        scores[label].damaged.found = 0;
    }
    return scores;
}

} // namespace

LabelScore &LabelScore::operator+=(const LabelScore &other)
{
    all += other.all;
    damaged += other.damaged;
    planted += other.planted;
    learned += other.learned;
    return *this;
}

RecognitionScore &RecognitionScore::operator+=(const RecognitionScore &other)
{
    for (const auto &[label, score] : other.labels)
        labels[label] += score;
    for (const auto &[label, score] : other.unseenSizes)
        unseenSizes[label] += score;
    concepts += other.concepts;
    runs += other.runs;
    completeRuns += other.completeRuns;
    mostMadePerPlanted = std::max(mostMadePerPlanted, other.mostMadePerPlanted);
    return *this;
}

LabelScore totalOf(const std::map<std::string, LabelScore> &labels)
{
    LabelScore total;
    for (const auto &[label, score] : labels)
        total += score;
    return total;
}

RecognitionScore measureRecognition(const Domain &domain, const GeneratorSettings &generator,
                                    const DiscoverySettings &discovery, const Work &work)
{
    const Scenes training = generateSeries(domain, generator, 0);
    const Library library = explore(mapped(training, &LabelledScene::scene), discovery, work);
    const auto recognised = [&](const Scenes &scenes, bool withDamagedCopies) {
        return recogniseAll(library, mapped(scenes, &LabelledScene::scene), withDamagedCopies, work);
    };

    Instances inTraining = recognised(training, false);
    const Instances planted = truthOf(training, Copies::Whole);
    std::map<std::string, std::string> conceptFor;
    for (const auto &[label, instances] : planted)
        conceptFor[label] = bestMatch(inTraining, instances);

    const bool isNoisy = generator.noise > 0;
    const Scenes fresh = generateSeries(domain, generator, 1);
    RecognitionScore score{.labels = scored(recognised(fresh, isNoisy), fresh, conceptFor),
                           .concepts = static_cast<int>(library.unrejected().size()),
                           .runs = 1};
    for (const auto &[label, instances] : planted) {
        score.labels[label].planted = 1;
        score.labels[label].learned =
            Agreement::between(inTraining[conceptFor[label]], instances).f1() >= leastF1OfLearned ? 1 : 0;
    }
    const LabelScore total = totalOf(score.labels);
    score.completeRuns = total.learned == total.planted ? 1 : 0;
    score.mostMadePerPlanted = static_cast<double>(score.concepts) / total.planted;

    if (!isNoisy) {
        GeneratorSettings unseen = generator;
        unseen.unseenSizes = true;
        const Scenes larger = generateSeries(domain, unseen, 2);
        score.unseenSizes = scored(recognised(larger, false), larger, conceptFor);
        std::erase_if(score.unseenSizes, [&](const auto &each) { return !variesInSize(each.first, training, larger); });
    }
    return score;
}

} // namespace meno
