#include "app/cli/revision_report.h"

#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"

namespace meno::cli {
namespace {

using Instances = std::vector<LibraryComparison::Instance>;

ClauseSet shownClausesOf(const std::optional<Concept> &version)
{
    return version ? mapped(version->definitions, [](const Definition &each) { return shown(each); }) : ClauseSet();
}

QJsonArray jsonOfInstances(const Instances &instances)
{
    QJsonArray array;
    for (const auto &[place, objects, belongs] : instances) {
        array.append(QJsonObject{{"in", toQString(place)},
                                 {"objects", toJson(mapped(objects, plainText))},
                                 {"belongs", belongs ? QJsonValue(*belongs) : QJsonValue()}});
    }
    return array;
}

QStringList linesOf(const Instances &instances, const Message &each)
{
    constexpr std::size_t mostListed = 10;
    QStringList lines;
    for (const int index : indices(std::min(instances.size(), mostListed)))
        lines << translated(each.arg(translated(instances[index].description()).toStdString()));
    if (instances.size() > mostListed)
        lines << translated(phrase("cli", "  and %1 more; --json lists them all").arg(instances.size() - mostListed));
    return lines;
}

} // namespace

QJsonArray jsonOf(const ClauseSet &clauses)
{
    return toJson(mapped(clauses, [](const Clause &clause) { return text(clause); }));
}

QJsonArray jsonOf(const std::vector<Rewriting::Step> &steps)
{
    QJsonArray array;
    for (const auto &[says, before, after] : steps)
        array.append(QJsonObject{{"says", translated(says)}, {"before", jsonOf(before)}, {"after", jsonOf(after)}});
    return array;
}

QJsonArray jsonOf(const LibraryComparison &comparison)
{
    QJsonArray array;
    for (const LibraryComparison::Entry &entry : comparison.concepts) {
        array.append(QJsonObject{{"concept", toQString(entry.name())},
                                 {"before", jsonOf(shownClausesOf(entry.before))},
                                 {"after", jsonOf(shownClausesOf(entry.after))},
                                 {"gained", jsonOfInstances(entry.gained)},
                                 {"lost", jsonOfInstances(entry.lost)},
                                 {"kept", entry.kept}});
    }
    return array;
}

QString textOf(const ClauseSet &clauses, const QString &indent)
{
    QStringList lines;
    for (const Clause &clause : clauses)
        lines << indent + toQString(text(clause));
    return lines.join(u'\n');
}

QString textOf(const std::vector<Rewriting::Step> &steps)
{
    QStringList paragraphs;
    for (const auto &[says, before, after] : steps) {
        QStringList lines{u"%1. %2"_qs.arg(QString::number(paragraphs.size() + 1), translated(says)),
                          textOf(before, u"     "_qs), after == before ? QString() : textOf(after, u"  →  "_qs)};
        lines.removeAll(QString());
        paragraphs << lines.join(u'\n');
    }
    return paragraphs.join(u"\n\n");
}

QString textOf(const LibraryComparison &comparison)
{
    QStringList paragraphs;
    for (const LibraryComparison::Entry &entry : comparison.concepts) {
        QStringList lines{u"%1  (%2)"_qs.arg(toQString(entry.name()), translated(entry.balance()))};
        if (entry.isRewritten())
            lines << textOf(shownClausesOf(entry.before), u"  - "_qs)
                  << textOf(shownClausesOf(entry.after), u"  + "_qs);
        if (entry.before)
            lines << linesOf(entry.gained, phrase("cli", "  gained %1"))
                  << linesOf(entry.lost, phrase("cli", "  lost %1"));
        lines.removeAll(QString());
        paragraphs << lines.join(u'\n');
    }
    return paragraphs.isEmpty() ? translated(phrase("cli", "No concept changes.")) : paragraphs.join(u"\n\n");
}

} // namespace meno::cli
