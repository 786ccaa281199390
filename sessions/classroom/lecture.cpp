#include "sessions/classroom/lecture.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "sessions/classroom/engine.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace meno::classroom {
namespace {

std::vector<std::string> wordsOf(const QString &text)
{
    static const QRegularExpression gaps(u"[\\s,]+"_qs, QRegularExpression::UseUnicodePropertiesOption);
    return mapped(text.split(gaps, Qt::SkipEmptyParts), &QString::toStdString);
}

class LectureReader
{
public:
    LectureReader(const std::string &file, const std::string &source)
        : m_lecture{QFileInfo(toQString(file)).baseName().toStdString(), file, source},
          m_lines(toQString(source).split(u'\n'))
    {}

    Lecture read()
    {
        static const QRegularExpression heading(u"^(#+)\\s+(.*?)(\\s+#+)?$"_qs);
        static const QRegularExpression fence(u"^(`{3,}|~{3,})\\s*([^`]*)$"_qs);
        while (m_line < m_lines.size()) {
            const QString line = m_lines[m_line++].simplified();
            const QRegularExpressionMatch titled = heading.match(line);
            if (m_lecture.title.isEmpty() && !line.isEmpty() && titled.captured(1) != u"#")
                throw withoutTitle();
            if (titled.hasMatch())
                takeHeading(titled.captured(2));
            else if (const QRegularExpressionMatch fenced = fence.match(line); fenced.hasMatch())
                takeBlock(fenced.captured(1), fenced.captured(2));
            else
                takeProse(line);
        }
        if (m_lecture.title.isEmpty())
            throw withoutTitle();
        if (m_lecture.steps.empty())
            throw Error({m_lecture.file, 1}, phrase("classroom", "The lesson has no steps."),
                        phrase("classroom", "Begin each step with a line such as: ## The first step"));
        checkNames();
        return std::move(m_lecture);
    }

private:
    Place at(int line) const { return {m_lecture.file, line}; }
    QStringList &prose() { return m_lecture.steps.empty() ? m_lecture.summary : m_lecture.steps.back().paragraphs; }

    Error withoutTitle() const
    {
        return {at(m_line), phrase("classroom", "A lesson starts with its title."),
                phrase("classroom", "Make the first line one such as: # My lesson")};
    }

    void takeHeading(const QString &text)
    {
        m_inParagraph = false;
        if (m_lecture.title.isEmpty())
            m_lecture.title = text;
        else
            m_lecture.steps.push_back({text});
    }

    void takeProse(const QString &line)
    {
        const bool isItem = line.startsWith(u"- ") || line.startsWith(u"* ");
        if (isItem)
            prose() << u'•' + line.sliced(1);
        else if (!line.isEmpty() && m_inParagraph)
            prose().last() += u' ' + line;
        else if (!line.isEmpty())
            prose() << line;
        m_inParagraph = !line.isEmpty();
    }

    void takeBlock(const QString &fence, const QString &info)
    {
        m_inParagraph = false;
        const int opening = m_line;
        while (m_line < m_lines.size() && !m_lines[m_line].trimmed().startsWith(fence))
            ++m_line;
        if (m_line == m_lines.size() || !m_lines[m_line].trimmed().remove(fence[0]).isEmpty())
            throw Error(at(opening), phrase("classroom", "This block is never closed."),
                        phrase("classroom", "End it with a line that has just %1.").arg(fence.toStdString()));
        const QStringList body = m_lines.sliced(opening, m_line++ - opening);
        const QString kind = info.section(u' ', 0, 0).toLower();
        if (kind == u"input") {
            takeInput(info.section(u' ', 1, 1).toStdString(), info.section(u' ', 2), body, opening);
        } else if (kind == u"run") {
            takeRun(info.section(u' ', 1).toLower().toStdString(), body, opening);
        } else if (info.isEmpty() || info == u"prolog" || info == u"text") {
            for (QString line : body)
                prose() << u'`' + line.remove(u'`') + u'`';
        } else {
            throw Error(at(opening), phrase("classroom", "“%1” is no kind of block.").arg(info.toStdString()),
                        phrase("classroom", "Write input NAME, run ENGINE, or nothing for code that is only shown."));
        }
    }

    void claim(const std::string &name, int line)
    {
        static const QRegularExpression form(u"^\\pL[\\w-]*$"_qs, QRegularExpression::UseUnicodePropertiesOption);
        if (!form.match(toQString(name)).hasMatch())
            throw Error(at(line), phrase("classroom", "“%1” is no name for an input or a result.").arg(name),
                        phrase("classroom", "Give one word that starts with a letter, such as examples."));
        if (const auto [earlier, isNew] = m_named.emplace(name, line); !isNew)
            throw Error(at(line),
                        phrase("classroom", "Line %1 has already used the name %2.").arg(earlier->second).arg(name),
                        phrase("classroom", "Choose another name."));
    }

    void takeInput(const std::string &name, const QString &label, const QStringList &body, int line)
    {
        claim(name, line);
        m_lecture.inputs.push_back(
            {name, label.isEmpty() ? toQString(name) : label, body.join(u'\n').toStdString(), at(line + 1)});
    }

    void takeRun(const std::string &name, const QStringList &body, int line)
    {
        const Engine *engine = engineNamed(name);
        if (!engine)
            throw Error(at(line), phrase("classroom", "There is no engine called “%1”.").arg(name),
                        phrase("classroom", "Choose one of: %1.").arg(joined(mapped(engines(), &Engine::name), ", ")));
        if (m_lecture.steps.empty())
            throw Error(at(line), phrase("classroom", "This run belongs to no step."),
                        phrase("classroom", "Begin each step with a line such as: ## The first step"));
        Lecture::Run run{name, line};
        for (const QString &entry : body) {
            ++line;
            if (!entry.trimmed().isEmpty())
                takeArgument(run, *engine, entry, line);
        }
        for (const Parameter &parameter : engine->parameters) {
            if (parameter.kind == Parameter::Kind::Required && !run.arguments.contains(parameter.name))
                throw Error(at(run.line), phrase("classroom", "The engine %1 needs %2.").arg(name).arg(parameter.name),
                            phrase("classroom", "Add the line %1: and the name of an input.").arg(parameter.name));
        }
        if (const auto shown = run.arguments.extract("show"))
            run.shown = stagesIn(shown.mapped(), *engine);
        if (const auto result = run.arguments.extract("as")) {
            run.resultName = joined(result.mapped().words, " ");
            claim(run.resultName, result.mapped().line);
        }
        m_lecture.steps.back().runs.push_back(std::move(run));
    }

    void takeArgument(Lecture::Run &run, const Engine &engine, const QString &entry, int line) const
    {
        const std::string key = entry.section(u':', 0, 0).trimmed().toLower().toStdString();
        const QString value = entry.section(u':', 1).simplified();
        const auto parameter = std::ranges::find(engine.parameters, key, &Parameter::name);
        const bool isSetting = parameter != engine.parameters.end() && parameter->kind == Parameter::Kind::Setting;
        const auto words = isSetting && !value.isEmpty() ? std::vector{value.toStdString()} : wordsOf(value);
        std::vector<std::string> keys = mapped(engine.parameters, &Parameter::name);
        append(keys, std::vector<std::string>{"show", "as"});
        if (words.empty())
            throw Error(at(line), phrase("classroom", "This line of the run gives no value."),
                        phrase("classroom", "Write it as %1: and the name of an input.").arg(keys.front()));
        if (!contains(keys, key))
            throw Error(at(line),
                        phrase("classroom", "The engine %1 takes nothing called “%2”.").arg(engine.name).arg(key),
                        phrase("classroom", "Choose one of: %1.").arg(joined(keys, ", ")));
        if (!run.arguments.emplace(key, Lecture::Argument{words, line}).second)
            throw Error(at(line), phrase("classroom", "The run has %1 twice.").arg(key),
                        phrase("classroom", "List the names on one line, with commas between them."));
    }

    std::vector<std::string> stagesIn(const Lecture::Argument &argument, const Engine &engine) const
    {
        for (const std::string &stage : argument.words) {
            if (!contains(engine.stages, stage))
                throw Error(at(argument.line),
                            phrase("classroom", "The engine %1 has no stage called “%2”.").arg(engine.name).arg(stage),
                            phrase("classroom", "Choose one of: %1.").arg(joined(engine.stages, ", ")));
        }
        return argument.words;
    }

    /// An input may stand anywhere in the file, but a result must be made before it is used.
    void checkNames() const
    {
        std::vector<std::string> known = mapped(m_lecture.inputs, &Lecture::Input::name);
        for (const Lecture::Step &step : m_lecture.steps) {
            for (const Lecture::Run &run : step.runs) {
                for (const Parameter &parameter : engineNamed(run.engine)->parameters) {
                    if (parameter.kind != Parameter::Kind::Setting && run.arguments.contains(parameter.name))
                        checkNamesIn(run.arguments.at(parameter.name), known);
                }
                if (!run.resultName.empty())
                    known.push_back(run.resultName);
            }
        }
    }

    void checkNamesIn(const Lecture::Argument &argument, const std::vector<std::string> &known) const
    {
        for (const std::string &name : argument.words) {
            if (!contains(known, name))
                throw Error(at(argument.line),
                            phrase("classroom", "No input or earlier result is called “%1”.").arg(name),
                            known.empty() ? phrase("classroom", "Add a block that starts with ```input %1").arg(name)
                                          : phrase("classroom", "Choose one of: %1.").arg(joined(known, ", ")));
        }
    }

    Lecture m_lecture;
    QStringList m_lines;
    int m_line = 0; ///< The number of the line just read.
    bool m_inParagraph = false;
    std::map<std::string, int> m_named;
};

} // namespace

const Lecture::Input *Lecture::input(const std::string &inputName) const
{
    const auto found = std::ranges::find(inputs, inputName, &Input::name);
    return found == inputs.end() ? nullptr : &*found;
}

void Lecture::replaceInput(const std::string &inputName, std::string text, const std::string &origin)
{
    const auto found = std::ranges::find(inputs, inputName, &Input::name);
    if (found == inputs.end())
        throw Error({file}, phrase("classroom", "The lesson has no input called “%1”.").arg(inputName),
                    phrase("classroom", "Choose one of: %1.").arg(joined(mapped(inputs, &Input::name), ", ")));
    found->text = std::move(text);
    found->place = {origin, 1};
}

Lecture readLecture(const std::string &file, const std::string &source)
{
    return LectureReader(file, source).read();
}

} // namespace meno::classroom
