#include "tests/support/fixtures.h"

#include "core/concepts/recogniser.h"
#include "core/explain/translation.h"
#include "core/formats/prolog_file.h"
#include "core/formats/text_file.h"

namespace meno::test {

Term term(const std::string &text)
{
    return prolog::readTerm(text);
}

Terms goals(const std::string &text)
{
    return conjunctsOf(term(text));
}

Definition definition(const std::string &clause, std::set<std::string> symmetric)
{
    const Clause read = prolog::readClause(clause);
    return {read, variablesOf(read.head), std::move(symmetric)};
}

Scene scene(const std::string &facts)
{
    return readScene({"scene.pl", facts});
}

Library libraryOf(const std::vector<Definition> &definitions)
{
    Library library;
    for (const Definition &each : definitions) {
        Concept entry = library.draft(each.clause.head.name, Origin::Discovered, {each});
        entry.members = {{each, "scene.pl", 2}};
        library.put(entry);
    }
    return library;
}

std::string repeated(const std::string &pattern, int count, int first)
{
    QString result;
    for (int number = first; number < first + count; ++number)
        result += toQString(pattern).replace('#', QString::number(number)) + '\n';
    return result.toStdString();
}

QStringList instancesIn(const Scene &scene, const Library &library)
{
    Recogniser recogniser(scene, library);
    QStringList lines;
    for (const Concept *known : library.unrejected()) {
        for (const Terms &objects : recogniser.instancesOf(*known))
            lines << toQString(known->name + ": " + joined(mapped(objects, plainText), " "));
    }
    lines.sort();
    return lines;
}

QString sourcePath(const QString &name)
{
    return MENO_SOURCE_DIR "/" + name;
}

QString examplePath(const QString &name)
{
    return sourcePath("resources/examples/" + name);
}

Scene exampleScene(const QString &name)
{
    return readScene({name.toStdString(), contentOf(examplePath(name)).toStdString()});
}

QString dataPath(const QString &name)
{
    const QString folder = qEnvironmentVariable("MENO_DATA");
    return folder.isEmpty() || !QDir(folder).exists() ? QString() : folder + '/' + name;
}

QByteArray contentOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString errorFrom(const std::function<void()> &action)
{
    try {
        action();
        return {};
    } catch (const Error &error) {
        return translated(error.diagnostic());
    }
}

Work Warnings::work()
{
    return {.onWarning = [this](const Diagnostic &warning) { texts << translated(warning); }};
}

QString Folder::write(const QString &name, const std::string &content) const
{
    writeFile(filePath(name).toStdString(), content);
    return filePath(name);
}

} // namespace meno::test
