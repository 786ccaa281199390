#include "app/cli/lesson.h"

#include "app/cli/console.h"
#include "app/cli/lesson_report.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/text_file.h"
#include "sessions/classroom/keeping.h"
#include "sessions/classroom/shelf.h"
#include "sessions/session.h"

#include <QFileInfo>

namespace meno::cli {
namespace {

using namespace classroom;

struct LessonCommand
{
    Q_DECLARE_TR_FUNCTIONS(LessonCommand)

public:
    std::string name;
    std::vector<std::string> texts;
    std::vector<std::string> files;
    std::string copy;
    std::string language;
    bool listsEngines = false;

    void run(Console &console) const
    {
        const QLocale locale = language.empty() ? QLocale() : QLocale(toQString(language));
        if (name.empty() && (!texts.empty() || !files.empty() || !copy.empty()))
            throw Error({}, phrase("cli", "No lesson is named."), phrase("cli", "meno-cli lesson lists them."));
        if (listsEngines)
            listEngines(console);
        else if (name.empty())
            listLessons(locale, console);
        else if (const Lecture lecture = lectureAt(name, locale, console.work().onWarning); !copy.empty())
            writeCopy(lecture, console);
        else
            give(withInputs(lecture, console), console);
    }

private:
    static void listLessons(const QLocale &locale, Console &console)
    {
        QJsonArray lessons;
        QStringList lines;
        for (const Lecture &lecture : builtInLectures(locale)) {
            const std::vector<std::string> inputs = mapped(lecture.inputs, &Lecture::Input::name);
            lessons.append(QJsonObject{{"name", toQString(lecture.name)},
                                       {"title", lecture.title},
                                       {"summary", lecture.summary.join(u'\n')},
                                       {"inputs", toJson(inputs)}});
            lines << u"%1  %2  (%3)"_qs.arg(toQString(lecture.name).leftJustified(18), lecture.title,
                                            toQString(joined(inputs, ", ")));
        }
        lines << QString()
              << tr("Run one with: meno-cli lesson NAME. In brackets are the inputs that --set can change.");
        console.result({{"lessons", lessons}}, lines.join(u'\n'));
    }

    static void listEngines(Console &console)
    {
        QJsonArray all;
        QStringList lines;
        for (const Engine &engine : engines()) {
            const auto named = [&](Parameter::Kind kind) {
                return mapped(filtered(engine.parameters, [&](const Parameter &each) { return each.kind == kind; }),
                              &Parameter::name);
            };
            QJsonObject json{{"name", toQString(engine.name)}, {"purpose", translated(engine.purpose)}};
            lines << toQString(engine.name).leftJustified(12) + translated(engine.purpose);
            for (const auto &[key, wording, names] :
                 {std::tuple(u"needs"_qs, tr("Needs: %1"), named(Parameter::Kind::Required)),
                  {u"takes"_qs, tr("Also takes: %1"), named(Parameter::Kind::Optional)},
                  {u"settings"_qs, tr("Settings: %1"), named(Parameter::Kind::Setting)},
                  {u"stages"_qs, tr("Stages: %1"), engine.stages}}) {
                json[key] = toJson(names);
                if (!names.empty())
                    lines << QString(14, u' ') + wording.arg(toQString(joined(names, ", ")));
            }
            all.append(json);
        }
        console.result({{"engines", all}}, lines.join(u'\n'));
    }

    void writeCopy(const Lecture &lecture, Console &console) const
    {
        if (!texts.empty() || !files.empty())
            throw Error({}, phrase("cli", "A copy has the lesson's own inputs."),
                        phrase("cli", "Leave out --set and --input, and edit the copy."));
        if (QFileInfo::exists(toQString(copy)))
            throw Error({copy}, phrase("cli", "There is such a file already."), phrase("cli", "Choose another name."));
        console.checkOutput(copy, {});
        writeFile(copy, lecture.source);
        console.result({{"file", toQString(copy)}},
                       tr("Wrote %1. Edit it, and run it with: meno-cli lesson %1").arg(toQString(copy)));
    }

    static std::pair<std::string, std::string> split(const std::string &assignment)
    {
        const std::size_t sign = assignment.find('=');
        if (sign == std::string::npos)
            throw Error({}, phrase("cli", "“%1” names no input.").arg(assignment),
                        phrase("cli", "Start it with the input's name and =."));
        return {assignment.substr(0, sign), assignment.substr(sign + 1)};
    }

    Lecture withInputs(Lecture lecture, Console &console) const
    {
        for (const auto &[input, path] : mapped(files, split))
            lecture.replaceInput(input, readTextFile(path, console.work().onWarning), path);
        for (const auto &[input, text] : mapped(texts, split))
            lecture.replaceInput(input, text, "--set " + input);
        return lecture;
    }

    static void give(const Lecture &lecture, Console &console)
    {
        const Slides slides = slidesOf(lecture, console.work(), console.options().seed);
        if (slides.failure)
            throw Error(slides.failure->place, slides.failure->cause, slides.failure->remedy);
        QJsonObject json = jsonOfLesson(lecture, slides);
        if (!console.options().session.empty() && slides.isComplete()) {
            keepResult({}, slides.result, lecture.title); // So that a bad result is refused before a file is made.
            Session session(console.options().session);
            const Change change = keepResult(session.state(), slides.result, lecture.title);
            if (!change.concepts.empty())
                session.commit(change);
            json[u"added"] = toJson(mapped(change.concepts, &Concept::name));
            console.note(noteOn(change));
        }
        console.result(json, readableLesson(lecture, slides));
    }
};

} // namespace

void declareLesson(Arguments &program)
{
    const auto lesson = std::make_shared<LessonCommand>();
    Arguments arguments = program.command("lesson", LessonCommand::tr("List the lessons for the classroom, or run one"),
                                          "meno-cli lesson lgg-terms --set 'terms=p(f(a), a). p(f(b), c).'",
                                          [lesson](Console &console) { lesson->run(console); });
    arguments.text("LESSON", lesson->name, "[NAME|FILE.md]", LessonCommand::tr("A built-in lesson, or a lesson file"));
    arguments.texts("--set", lesson->texts, LessonCommand::tr("Give an input this text"), "INPUT=TEXT");
    arguments.texts("--input", lesson->files, LessonCommand::tr("Give an input the text of a file"), "INPUT=FILE");
    arguments.text("--copy", lesson->copy, "FILE.md", LessonCommand::tr("Write the lesson out, to make your own from"));
    arguments.text("--language", lesson->language, "CODE",
                   LessonCommand::tr("Take this translation, such as de, if there is one"));
    arguments.flag("--engines", lesson->listsEngines, LessonCommand::tr("List what a lesson can run"));
}

} // namespace meno::cli
