#include "core/induction/settings.h"

#include "core/base/ranges.h"

#include <array>
#include <charconv>
#include <cmath>

namespace meno {
namespace {

// In the order of their enumerations.
const std::vector<std::string> strategyWords{"bf", "df", "heuristic"};
const std::vector<std::string> scoreWords{"coverage", "compression", "accuracy", "laplace", "mestimate", "auto_m",
                                          "wracc",    "entropy",     "gini",     "pbayes",  "posonly"};
const std::vector<std::string> truthWords{"false", "true"};

/// They steer Aleph's output or its use of time and memory, and never its result.
constexpr std::array<std::string_view, 17> cosmetic{"verbosity",
                                                    "verbose",
                                                    "record",
                                                    "recordfile",
                                                    "rulefile",
                                                    "print",
                                                    "caching",
                                                    "cache_clauselength",
                                                    "lazy_on_cost",
                                                    "lazy_on_contradiction",
                                                    "lazy_negs",
                                                    "lazy_bottom",
                                                    "portray_examples",
                                                    "portray_search",
                                                    "portray_hypothesis",
                                                    "portray_literals",
                                                    "depth"};
constexpr std::array<std::string_view, 9> otherSearches{"ibs", "ils", "rls", "scs", "id", "ic", "ar", "false", "user"};
constexpr std::array<std::string_view, 3> otherScores{"sd", "mse", "user"};

/// Reads one value, and says what was wrong with it.
struct Value
{
    const std::string &name;
    const std::string &text;

    double number(double least, double most) const
    {
        double result = NAN;
        const char *end = text.data() + text.size();
        if (std::from_chars(text.data(), end, result).ptr != end || std::isnan(result) || result < least ||
            result > most)
            throw wrong(most == 1    ? phrase("induction", "Give a number from 0 to 1.")
                        : least >= 0 ? phrase("induction", "Give a number of %1 or more, or inf.").arg(int(least))
                                     : phrase("induction", "Give a number."));
        return result;
    }

    int count(int least) const
    {
        const double value = number(least, INFINITY);
        if (value != std::floor(value))
            throw wrong(phrase("induction", "Give a whole number."));
        return static_cast<int>(std::min<double>(value, LearningSettings::unlimited));
    }

    int choice(const std::vector<std::string> &words) const
    {
        if (!contains(words, text))
            throw wrong(phrase("induction", "Choose one of: %1.").arg(joined(words, ", ")));
        return indexOf(words, text);
    }

    Error wrong(Message remedy) const
    {
        return {{}, phrase("induction", "The setting %1 cannot be %2.").arg(name).arg(text), std::move(remedy)};
    }
};

struct Entry
{
    Setting setting;
    void (*assign)(LearningSettings &, const Value &);
};

std::vector<Entry> makeEntries()
{
    using Target = LearningSettings;
    return {
        {{"clauselength", "4", phrase("induction", "Longest rule"),
          phrase("induction", "The most literals in a rule, its conclusion included. GOLEM has no such limit.")},
         [](Target &s, const Value &v) { s.clauseLength = v.count(1); }},
        {{"noise", "0", phrase("induction", "Counter-examples allowed"),
          phrase("induction", "The most counter-examples that one rule may cover.")},
         [](Target &s, const Value &v) { s.noise = v.count(0); }},
        {{"minpos", "1", phrase("induction", "Fewest examples"),
          phrase("induction", "The fewest examples, not yet covered, that a rule must cover.")},
         [](Target &s, const Value &v) { s.minPositives = v.count(0); }},
        {{"minacc", "0", phrase("induction", "Lowest precision"),
          phrase("induction", "The least share of what a rule covers that must be examples.")},
         [](Target &s, const Value &v) { s.minAccuracy = v.number(0, 1); }},
        {{"i", "2", phrase("induction", "Layers"),
          phrase("induction", "How many steps from the example's own objects a rule may look.")},
         [](Target &s, const Value &v) { s.layers = v.count(1); }},
        {{"nodes", "5000", phrase("induction", "Rules to try"),
          phrase("induction", "The most clauses that Progol tries for each example it starts from.")},
         [](Target &s, const Value &v) { s.nodes = v.count(1); }},
        {{"evalfn", "coverage", phrase("induction", "Score"),
          phrase("induction", "How Progol ranks rules. Coverage is examples minus counter-examples."), scoreWords},
         [](Target &s, const Value &v) { s.criterion = static_cast<Criterion>(v.choice(scoreWords)); }},
        {{"search", "bf", phrase("induction", "Search order"),
          phrase("induction", "Shortest rules first (bf), longest first (df), or best first (heuristic)."),
          strategyWords},
         [](Target &s, const Value &v) { s.strategy = static_cast<Strategy>(v.choice(strategyWords)); }},
        {{"minscore", "-inf", phrase("induction", "Lowest score"),
          phrase("induction", "A rule must score at least this.")},
         [](Target &s, const Value &v) { s.minScore = v.number(-INFINITY, INFINITY); }},
        {{"m", "0", phrase("induction", "Weight of the prior"),
          phrase("induction", "The m of the m-estimate. With 0 it is the square root of what the rule covers.")},
         [](Target &s, const Value &v) { s.m = v.number(0, INFINITY); }},
        {{"samplesize", "0", phrase("induction", "Sample"),
          phrase("induction", "Progol keeps the best rule of this many random examples, and GOLEM tries this many "
                              "pairs. With 0, Progol takes the first example left and GOLEM tries ten.")},
         [](Target &s, const Value &v) { s.sampleSize = v.count(0); }},
        {{"openlist", "inf", phrase("induction", "Beam"),
          phrase("induction", "The most clauses that Progol keeps waiting to be refined.")},
         [](Target &s, const Value &v) { s.openList = v.count(1); }},
        {{"newvars", "inf", phrase("induction", "New variables"),
          phrase("induction", "The most variables that a rule may have besides those of its conclusion.")},
         [](Target &s, const Value &v) { s.newVariables = v.count(0); }},
        {{"language", "inf", phrase("induction", "Repeats"),
          phrase("induction", "The most times that a rule may use one predicate.")},
         [](Target &s, const Value &v) { s.repeats = v.count(1); }},
        {{"searchtime", "inf", phrase("induction", "Seconds for each search"),
          phrase("induction", "Progol then keeps the best so far. The result comes to depend on the machine.")},
         [](Target &s, const Value &v) { s.searchSeconds = v.number(0, INFINITY); }},
        {{"explore", "false", phrase("induction", "Search without pruning"),
          phrase("induction", "Progol also refines clauses that cannot beat the best so far."), truthWords},
         [](Target &s, const Value &v) { s.explore = v.choice(truthWords) != 0; }},
    };
}

const std::vector<Entry> &entries()
{
    static const std::vector<Entry> all = makeEntries();
    return all;
}

} // namespace

const std::vector<std::string> &methodKeywords()
{
    static const std::vector<std::string> words{"progol", "foil", "golem"};
    return words;
}

const std::vector<std::string> &grammarMethodKeywords()
{
    static const std::vector<std::string> words{"rdt", "grendel", "grdt"};
    return words;
}

bool usesGrammar(Method method)
{
    return method >= Method::Rdt;
}

std::string keyword(Method method)
{
    const auto index = static_cast<std::size_t>(method);
    return usesGrammar(method) ? grammarMethodKeywords()[index - methodKeywords().size()] : methodKeywords()[index];
}

std::optional<Method> methodNamed(const std::string &word)
{
    std::vector<std::string> words = methodKeywords();
    append(words, grammarMethodKeywords());
    const int index = indexOf(words, word);
    return index < 0 ? std::nullopt : std::optional(static_cast<Method>(index));
}

std::string titleOf(Method method)
{
    constexpr std::array titles{"Progol", "FOIL", "GOLEM", "RDT", "GRENDEL", "GRDT"};
    return titles[static_cast<int>(method)];
}

LearningSettings LearningSettings::from(const SettingTexts &texts)
{
    LearningSettings settings;
    for (const Entry &entry : entries()) {
        if (const auto given = texts.find(entry.setting.name); given != texts.end())
            entry.assign(settings, {given->first, given->second});
    }
    return settings;
}

const std::vector<Setting> &knownSettings()
{
    static const std::vector<Setting> all = mapped(entries(), &Entry::setting);
    return all;
}

const Setting *settingNamed(const std::string &name)
{
    const auto found = std::ranges::find(knownSettings(), name, &Setting::name);
    return found == knownSettings().end() ? nullptr : &*found;
}

bool acceptSetting(const std::string &name, const std::string &value, const Place &place, const Warn &warn)
{
    const auto passOver = [&](const Message &cause, const Message &remedy) {
        if (warn)
            warn({place, cause, remedy});
        return false;
    };
    if (contains(cosmetic, name))
        return false;
    const Setting *setting = settingNamed(name);
    if (!setting)
        return passOver(
            phrase("induction", "The setting %1 is unknown, and has no effect.").arg(name),
            phrase("induction", "The settings are: %1.").arg(joined(mapped(knownSettings(), &Setting::name), ", ")));
    if ((name == "search" && contains(otherSearches, value)) || (name == "evalfn" && contains(otherScores, value)))
        return passOver(phrase("induction", "Meno does not have Aleph's %1 %2, and uses %3.")
                            .arg(name)
                            .arg(value)
                            .arg(setting->usual),
                        phrase("induction", "Choose one of: %1.").arg(joined(setting->choices, ", ")));
    try {
        LearningSettings::from({{name, value}});
    } catch (const Error &error) {
        throw Error(place, error.diagnostic().cause, error.diagnostic().remedy);
    }
    return true;
}

} // namespace meno
