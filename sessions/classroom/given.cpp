#include "sessions/classroom/given.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/prolog_file.h"

#include <cmath>

namespace meno::classroom {

prolog::Source Given::source(const std::vector<std::string> &parameters, const std::string &name)
{
    prolog::Source whole{name, {}};
    std::vector<Stretch> stretches;
    int line = 1;
    for (const std::string &parameter : filtered(parameters, [this](const auto &each) { return has(each); })) {
        for (const std::string &word : m_run.arguments.at(parameter).words) {
            const Lecture::Input &input = *m_lecture.input(word);
            stretches.push_back({line, static_cast<int>(std::ranges::count(input.text, '\n')) + 1, input.place});
            line += stretches.back().lines;
            whole.text.append(input.text).append("\n");
            // Alone, so that a missing full stop is not blamed on the next input.
            m_sources[name] = {{1, stretches.back().lines, input.place}};
            prolog::read({name, input.text});
        }
    }
    m_sources[name] = std::move(stretches);
    return whole;
}

std::vector<prolog::Source> Given::texts(const std::string &parameter)
{
    return mapped(has(parameter) ? m_run.arguments.at(parameter).words : std::vector<std::string>(), [this](
                                                                                                         const std::
                                                                                                             string &
                                                                                                                 word) {
        const Lecture::Input &input = *m_lecture.input(word);
        m_sources["<" + word + ">"] = {{1, static_cast<int>(std::ranges::count(input.text, '\n')) + 1, input.place}};
        return prolog::Source{"<" + word + ">", input.text};
    });
}

std::vector<prolog::Rule> Given::rules(const std::vector<std::string> &parameters, const Work &work)
{
    return readPrologFile(source(parameters, "<" + joined(parameters, " ") + ">"), work).clauses;
}

std::vector<Clause> Given::clauses(const std::string &parameter, const Work &work)
{
    return mapped(rules({parameter}, work), &prolog::Rule::clause);
}

std::vector<Clause> Given::someClauses(const std::string &parameter, const Work &work)
{
    std::vector<Clause> all = clauses(parameter, work);
    if (all.empty())
        throw Error(placeOf(parameter), phrase("classroom", "There is nothing here to work on."),
                    phrase("classroom", "Write at least one fact or clause, ending with a full stop."));
    return all;
}

std::string Given::setting(const std::string &parameter, const std::string &usual) const
{
    if (!has(parameter))
        return usual;
    const std::string &written = m_run.arguments.at(parameter).words.front();
    const Lecture::Input *input = m_lecture.input(written);
    return input ? toQString(input->text).trimmed().toStdString() : written;
}

double Given::number(const std::string &parameter, double usual, double least, double most) const
{
    if (!has(parameter))
        return usual;
    bool isNumber = false;
    const double value = toQString(setting(parameter)).toDouble(&isNumber);
    const auto written = [](double bound) { return QString::number(bound, 'g', 10).toStdString(); };
    if (!isNumber || std::isnan(value) || value < least || value > most)
        throw Error(placeOf(parameter),
                    phrase("classroom", "%1 cannot be “%2”.").arg(parameter).arg(setting(parameter)),
                    phrase("classroom", "Give a number from %1 to %2.").arg(written(least)).arg(written(most)));
    return value;
}

int Given::count(const std::string &parameter, int usual, int least, int most) const
{
    const double value = number(parameter, usual, least, most);
    if (value != std::floor(value))
        throw Error(placeOf(parameter),
                    phrase("classroom", "%1 cannot be “%2”.").arg(parameter).arg(setting(parameter)),
                    phrase("classroom", "Give a whole number."));
    return static_cast<int>(value);
}

bool Given::flag(const std::string &parameter, bool usual) const
{
    const QString word = toQString(setting(parameter, usual ? "yes" : "no")).toLower();
    if (word != u"yes" && word != u"no")
        throw Error(placeOf(parameter),
                    phrase("classroom", "%1 cannot be “%2”.").arg(parameter).arg(setting(parameter)),
                    phrase("classroom", "Write yes or no."));
    return word == u"yes";
}

Place Given::placeOf(const std::string &parameter) const
{
    if (!has(parameter))
        return {m_lecture.file, m_run.line};
    const Lecture::Argument &argument = m_run.arguments.at(parameter);
    const Lecture::Input *input = m_lecture.input(argument.words.front());
    return input ? input->place : Place{m_lecture.file, argument.line};
}

Place Given::located(const Place &place) const
{
    const auto source = m_sources.find(place.file);
    if (source == m_sources.end() || source->second.empty()) {
        const bool isTheUsers = place.file == m_lecture.file ||
                                std::ranges::find(m_lecture.inputs, place.file, [](const Lecture::Input &input) {
                                    return input.place.file;
                                }) != m_lecture.inputs.end();
        return isTheUsers ? place : Place{m_lecture.file, m_run.line};
    }
    Stretch within = source->second.front();
    for (const Stretch &stretch : source->second)
        within = stretch.firstLine <= place.line ? stretch : within;
    return {within.origin.file, within.origin.line + std::clamp(place.line - within.firstLine, 0, within.lines - 1)};
}

} // namespace meno::classroom
