#include "core/discovery/wheels.h"

#include "core/base/ranges.h"

#include <optional>
#include <ranges>

namespace meno {
namespace {

constexpr int leastLimbs = 3;
constexpr double nearlyAll = 0.9;
constexpr double leastRim = 0.25;        ///< Links for each limb. A rim may have gaps.
constexpr std::size_t leastUnsorted = 5; ///< Fewer centres without a word may just not have got theirs yet.

using Objects = std::set<Term>;

struct Word
{
    std::string name;
    Objects holders;
};

std::size_t sharedBy(const Objects &some, const Objects &others)
{
    return std::ranges::count_if(some, [&](const Term &each) { return others.contains(each); });
}

/// The sets of words that exclude each other and between them hold of all that has a word. One word that holds of all
/// sorts nothing, and counts only if there is no better.
std::vector<Word> sortingWords(const std::vector<Word> &words)
{
    Objects described;
    for (const Word &word : words)
        described.insert(word.holders.begin(), word.holders.end());
    std::vector<Word> sorting;
    for (auto first = words.begin(); first != words.end(); ++first) {
        std::vector<Word> set;
        Objects covered;
        for (auto word = first; word != words.end(); ++word) {
            if (sharedBy(word->holders, covered) == 0) {
                set.push_back(*word);
                covered.insert(word->holders.begin(), word->holders.end());
            }
        }
        if (covered == described && set.size() > 1)
            append(sorting, set);
    }
    const auto ofAll = std::ranges::find(words, described, &Word::holders);
    return sorting.empty() && ofAll != words.end() ? std::vector{*ofAll} : sorting;
}

/// Without those that pick out mostly the same objects as an earlier one.
std::vector<Word> distinct(const std::vector<Word> &words)
{
    std::vector<Word> kept;
    for (const Word &word : words) {
        const auto isAlike = [&](const Word &other) {
            return 3 * sharedBy(word.holders, other.holders) >= word.holders.size() + other.holders.size();
        };
        if (std::ranges::none_of(kept, isAlike))
            kept.push_back(word);
    }
    return kept;
}

/// One relation, seen from one of its ends.
class Spokes
{
public:
    Spokes(const Scene &scene, const std::vector<const Term *> &facts, int centreAt)
        : m_scene(scene), m_relation(facts.front()->name), m_centreAt(centreAt), m_count(facts.size())
    {
        for (const Term *fact : facts) {
            m_centreOf[fact->args[1 - centreAt]] = fact->args[centreAt];
            ++m_sizes[fact->args[centreAt]];
        }
    }

    std::optional<Wheels> wheels() const
    {
        Objects centres;
        std::set<int> sizes;
        for (const auto &[centre, size] : m_sizes) {
            if (size >= leastLimbs) {
                centres.insert(centre);
                sizes.insert(size);
            }
        }
        if (sizes.size() < 2 || !isNearlyAll(m_centreOf.size(), m_count))
            return std::nullopt;
        const std::string rim = rimRelation();
        const auto limbs = m_centreOf | std::views::keys;
        std::vector<Word> words = rim.empty() ? std::vector<Word>() : wordsOf(centres);
        const std::string type = takeType(words, centres.size());
        std::vector<Word> limbWords = type.empty() ? std::vector<Word>() : wordsOf({limbs.begin(), limbs.end()});
        const std::string limbType = takeType(limbWords, m_centreOf.size());
        if (limbType.empty() || limbType == type)
            return std::nullopt;

        const Definition alone{{{}, {compound(limbType, {variable("Limb")})}}, {"Limb"}};
        Wheels found{{star({type}, limbType, 1), tidied("subgraph", alone)}, {}, saysOnly(limbType, rim)};
        for (const Word &word : distinct(sortingWords(words)))
            found.kinds.push_back(star({type, word.name}, limbType, leastLimbs));
        if (found.kinds.empty() && centres.size() >= leastUnsorted)
            found.kinds.push_back(star({type}, limbType, leastLimbs));
        return found;
    }

private:
    static bool isNearlyAll(std::size_t some, std::size_t all)
    {
        return static_cast<double>(some) >= nearlyAll * static_cast<double>(all);
    }

    /// One that joins limbs of the same centre, each to two others at most. Empty if there is none.
    std::string rimRelation() const
    {
        std::map<std::string, std::map<Term, Objects>> neighbours;
        for (const Term &fact : m_scene.facts) {
            if (fact.arity() == 2 && m_centreOf.contains(fact.args[0]) && m_centreOf.contains(fact.args[1]) &&
                m_centreOf.at(fact.args[0]) == m_centreOf.at(fact.args[1])) {
                neighbours[fact.name][fact.args[0]].insert(fact.args[1]);
                neighbours[fact.name][fact.args[1]].insert(fact.args[0]);
            }
        }
        for (const auto &[relation, byLimb] : neighbours) {
            const auto inLine = std::ranges::count_if(byLimb, [](const auto &each) { return each.second.size() <= 2; });
            if (isNearlyAll(inLine, byLimb.size()) &&
                static_cast<double>(inLine) >= leastRim * static_cast<double>(m_centreOf.size()))
                return relation;
        }
        return {};
    }

    /// In the order of the facts.
    std::vector<Word> wordsOf(const Objects &objects) const
    {
        std::vector<Word> words;
        for (const Term &fact : m_scene.facts) {
            if (fact.arity() != 1 || !objects.contains(fact.args[0]))
                continue;
            const auto word = std::ranges::find(words, fact.name, &Word::name);
            (word == words.end() ? words.emplace_back(Word{fact.name, {}}) : *word).holders.insert(fact.args[0]);
        }
        return words;
    }

    /// Takes out the commonest word, if nearly all of the objects have it.
    static std::string takeType(std::vector<Word> &words, std::size_t objects)
    {
        const auto type = std::ranges::max_element(words, {}, [](const Word &word) { return word.holders.size(); });
        if (type == words.end() || !isNearlyAll(type->holders.size(), objects))
            return {};
        std::string name = type->name;
        words.erase(type);
        return name;
    }

    /// Of the objects of the limbs' type, whether they have a centre or not.
    bool saysOnly(const std::string &limbType, const std::string &rim) const
    {
        TermSet limbs;
        for (const Term &fact : m_scene.facts) {
            if (fact.is(limbType, 1))
                limbs.insert(fact.args[0]);
        }
        const auto isLimb = [&](const Term &arg) { return limbs.contains(arg); };
        const std::set names{m_relation, rim, limbType};
        return std::ranges::all_of(m_scene.facts, [&](const Term &fact) {
            return names.contains(fact.name) || std::ranges::none_of(fact.args, isLimb);
        });
    }

    Definition star(const std::vector<std::string> &words, const std::string &limbType, int least) const
    {
        const Term centre = variable("Centre");
        const Term limb = variable("Limb");
        Terms body = mapped(words, [&](const std::string &word) { return compound(word, {centre}); });
        body.push_back(compound(m_relation, m_centreAt == 0 ? Terms{centre, limb} : Terms{limb, centre}));
        body.push_back(compound(limbType, {limb}));
        return tidied("subgraph", {{{}, body}, {centre.name, limb.name}, {}, {{{limb.name}, least}}});
    }

    const Scene &m_scene;
    std::string m_relation;
    int m_centreAt;
    std::size_t m_count;
    std::map<Term, Term> m_centreOf; ///< By limb.
    std::map<Term, int> m_sizes;     ///< By centre.
};

} // namespace

std::vector<Wheels> wheelsIn(const Scene &scene)
{
    const Schema schema(scene);
    std::map<std::string, std::vector<const Term *>> relations;
    for (const Term &fact : scene.facts) {
        if (fact.arity() == 2 && schema.isObject(fact, 0) && schema.isObject(fact, 1) && !schema.isSymmetric(fact))
            relations[fact.name].push_back(&fact);
    }
    std::vector<Wheels> all;
    for (const auto &[name, facts] : relations) {
        for (const int centreAt : {0, 1}) {
            if (std::optional<Wheels> wheels = Spokes(scene, facts, centreAt).wheels())
                all.push_back(std::move(*wheels));
        }
    }
    return all;
}

} // namespace meno
