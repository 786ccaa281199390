#include "sessions/lesson_numbers.h"

#include "core/logic/writer.h"

#include <algorithm>

namespace meno {
namespace {

constexpr const char *chosenPrefix = "chosen:";
constexpr const char *refusedPrefix = "refused:";
constexpr const char *constraintPrefix = "constraint:";

Numbers under(const std::string &prefix, const Numbers &numbers)
{
    Numbers found;
    for (const auto &[name, value] : numbers) {
        if (name.starts_with(prefix))
            found[name.substr(prefix.size())] = value;
    }
    return found;
}

ConstraintLibrary libraryIn(const Numbers &numbers)
{
    std::map<double, Term> byPlace;
    for (const auto &[rule, place] : under(constraintPrefix, numbers))
        byPlace[place] = prolog::readTerm(rule);
    ConstraintLibrary library;
    for (const auto &[place, rule] : byPlace) {
        if (rule.is("rule", 3))
            library.push_back({rule.args[0], rule.args[1], plainText(rule.args[2])});
    }
    return library;
}

} // namespace

Numbers numbersOf(const LessonSettings &settings)
{
    Numbers numbers{{"seed", static_cast<double>(settings.seed)}, {"max_questions", settings.maxQuestions},
                    {"strict", settings.strict ? 1 : 0},          {"thorough", settings.thorough ? 1 : 0},
                    {"order", static_cast<int>(settings.order)},  {"unguided", settings.guidance ? 0 : 1},
                    {"unscored", settings.scoring ? 0 : 1}};
    for (const auto &[sort, count] : settings.habits.chosen)
        numbers[chosenPrefix + sort] = count;
    for (const auto &[sort, count] : settings.habits.refused)
        numbers[refusedPrefix + sort] = count;
    int place = 0;
    for (const auto &[head, test, wording] : settings.library)
        numbers[constraintPrefix + text(compound("rule", {head, test, atom(wording)}))] = ++place;
    return numbers;
}

LessonSettings lessonSettingsIn(Numbers numbers)
{
    const auto within = [&](const std::string &name, double most) { return std::clamp(numbers[name], 0.0, most); };
    constexpr int lastOrder = static_cast<int>(LessonSettings::Order::Random);
    return {.seed = static_cast<std::uint64_t>(within("seed", UINT32_MAX)),
            .maxQuestions = static_cast<int>(within("max_questions", INT32_MAX)),
            .strict = numbers["strict"] != 0,
            .thorough = numbers["thorough"] != 0,
            .order = static_cast<LessonSettings::Order>(static_cast<int>(within("order", lastOrder))),
            .guidance = numbers["unguided"] == 0,
            .scoring = numbers["unscored"] == 0,
            .library = libraryIn(numbers),
            .habits = {under(chosenPrefix, numbers), under(refusedPrefix, numbers)}};
}

} // namespace meno
