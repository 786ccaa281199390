#include "sessions/classroom/shelf.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/text_file.h"

#include <QFileInfo>

namespace meno::classroom {
namespace {

/// What a file's name may have before its suffix, best first: ".pt_BR", ".pt", and nothing.
QStringList languageMarks(const QLocale &locale)
{
    return {u'.' + locale.name(), u'.' + locale.name().section(u'_', 0, 0), {}};
}

} // namespace

std::vector<Lecture> builtInLectures(const QLocale &locale)
{
    static const std::map<QString, std::string> files{
#include "lessons.inc"
    };
    std::vector<Lecture> lectures;
    for (const auto &[stem, original] : files) {
        if (stem.contains(u'.'))
            continue;
        const QStringList marks = languageMarks(locale);
        const QString mark =
            *std::ranges::find_if(marks, [&, name = stem](const QString &each) { return files.contains(name + each); });
        // The number that a file's name starts with only puts it in order.
        lectures.push_back(
            readLecture((stem.section(u'-', 1) + mark + u".md"_qs).toStdString(), files.at(stem + mark)));
    }
    return lectures;
}

Lecture lectureAt(const std::string &nameOrPath, const QLocale &locale, const Warn &warn)
{
    const std::vector<Lecture> builtIn = builtInLectures(locale);
    if (const auto found = std::ranges::find(builtIn, nameOrPath, &Lecture::name); found != builtIn.end())
        return *found;
    const QFileInfo file(toQString(nameOrPath));
    if (!file.exists() && file.suffix().isEmpty())
        throw Error(
            {}, phrase("classroom", "There is no lesson called “%1”.").arg(nameOrPath),
            phrase("classroom", "Name a file, or one of: %1.").arg(joined(mapped(builtIn, &Lecture::name), ", ")));
    const QString suffix = u'.' + file.suffix();
    for (const QString &mark : isLecturePath(nameOrPath) ? languageMarks(locale) : QStringList()) {
        const QString sibling = file.filePath().chopped(suffix.size()).append(mark).append(suffix);
        if (QFileInfo::exists(sibling))
            return readLecture(sibling.toStdString(), readTextFile(sibling.toStdString(), warn));
    }
    return readLecture(nameOrPath, readTextFile(nameOrPath, warn));
}

bool isLecturePath(const std::string &path)
{
    return suffixOf(path) == "md" || suffixOf(path) == "markdown";
}

} // namespace meno::classroom
