#pragma once

#include "core/base/message.h"

#include <cstdint>
#include <limits>
#include <map>
#include <optional>

namespace meno {

enum class Method : std::uint8_t { Progol, Foil, Golem, Rdt, Grendel, Grdt };

/// The words that the command line and the session use for the learners that follow modes: progol, foil, golem.
const std::vector<std::string> &methodKeywords();
/// And for those that follow a grammar: rdt, grendel, grdt.
const std::vector<std::string> &grammarMethodKeywords();
bool usesGrammar(Method method);
std::string keyword(Method method);
std::optional<Method> methodNamed(const std::string &word);
/// "Progol", "FOIL", "GOLEM", "RDT", "GRENDEL", "GRDT".
std::string titleOf(Method method);

enum class Strategy : std::uint8_t { BreadthFirst, DepthFirst, BestFirst };
enum class Criterion : std::uint8_t {
    Coverage,
    Compression,
    Accuracy,
    Laplace,
    MEstimate,
    AutoM,
    Wracc,
    Entropy,
    Gini,
    PseudoBayes,
    PositiveOnly,
};

/// Settings as people write them, under Aleph's names: {"clauselength", "6"}.
using SettingTexts = std::map<std::string, std::string>;

struct LearningSettings
{
    static constexpr int unlimited = INT32_MAX;

    int layers = 2;
    int clauseLength = 4; ///< The head included.
    int nodes = 5000;
    int minPositives = 1;
    int noise = 0;
    double minAccuracy = 0;
    double minScore = -std::numeric_limits<double>::infinity();
    Criterion criterion = Criterion::Coverage;
    double m = 0; ///< 0 is the square root of the cover.
    Strategy strategy = Strategy::BreadthFirst;
    int sampleSize = 0;
    int openList = unlimited;
    int newVariables = unlimited;
    int repeats = unlimited;
    double searchSeconds = std::numeric_limits<double>::infinity();
    bool explore = false;

    /// Throws `Error` for a value that the setting cannot take. Names that `settingNamed` does not know are skipped.
    static LearningSettings from(const SettingTexts &texts);
};

/// A setting as a form or a help text shows it.
struct Setting
{
    std::string name;
    std::string usual; ///< Its default, as text.
    Message label;
    Message help;
    std::vector<std::string> choices{}; ///< None for a number.
};

const std::vector<Setting> &knownSettings();
const Setting *settingNamed(const std::string &name);

/// Whether to keep a setting that a file or a person gives. Warns of a name that is unknown, or known to Aleph but
/// without effect here, and passes over those that only steer Aleph's output. Throws `Error` for a wrong value.
bool acceptSetting(const std::string &name, const std::string &value, const Place &place, const Warn &warn);

} // namespace meno
