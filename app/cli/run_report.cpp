#include "app/cli/run_report.h"

#include "app/cli/concept_report.h"
#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"

#include <QJsonArray>

namespace meno::cli {
namespace {

QJsonArray jsonOf(Spot spot)
{
    return {spot.x, spot.y};
}

QJsonArray jsonOf(const Scene &scene, const std::string &type)
{
    QJsonArray all;
    for (const Piece &piece : filtered(piecesOf(scene), [&](const Piece &each) { return each.type == type; })) {
        QJsonObject json{{"id", toQString(plainText(piece.object))}};
        if (type == "space") {
            QJsonArray outline;
            for (const Spot corner : piece.outline)
                outline.append(jsonOf(corner));
            json[u"outline"] = outline;
        } else {
            json[u"from"] = jsonOf(piece.outline.front());
            json[u"to"] = jsonOf(piece.outline.back());
        }
        all.append(json);
    }
    return all;
}

} // namespace

RunReport::RunReport(const Robot &robot, const Scene &scene, Expedition::End end)
{
    const std::optional<double> coverage = robot.coverage();
    json = {{"coverage", coverage ? QJsonValue(*coverage) : QJsonValue()},
            {"distance", robot.distance()},
            {"scans", static_cast<qint64>(robot.trail().size())},
            {"position", jsonOf(robot.pose().at)},
            {"end", toQString(keyword(end))},
            {"walls", jsonOf(scene, "wall")},
            {"doorways", jsonOf(scene, "doorway")},
            {"spaces", jsonOf(scene, "space")}};
    const auto count = [&](const char *key) { return json[QLatin1String(key)].toArray().size(); };
    lines = {
        robot.site().isLog() && end == Expedition::End::Arrived ? tr("The log has ended.") : translated(inWords(end)),
        tr("It drove %1 m, made %2 scans, and is at %3,%4.")
            .arg(robot.distance(), 0, 'f', 1)
            .arg(robot.trail().size())
            .arg(robot.pose().at.x, 0, 'f', 2)
            .arg(robot.pose().at.y, 0, 'f', 2),
        tr("Walls: %1. Doorways: %2. Spaces: %3.").arg(count("walls")).arg(count("doorways")).arg(count("spaces"))};
    if (coverage)
        lines.insert(2, tr("It saw %1% of the floor that it can reach.").arg(100 * *coverage, 0, 'f', 1));
}

void RunReport::addFirings(const Hearing &heard)
{
    QJsonArray firings;
    lines << tr("Facts that learned rules derive from the sonar: %1.").arg(heard.firings.size());
    for (const Firing &firing : heard.firings) {
        const Spot at = heard.trace.pose(firing.time).at;
        firings.append(QJsonObject{{"fact", toQString(text(firing.fact))}, {"position", jsonOf(at)}});
        lines << tr("  %1 at %2,%3").arg(toQString(text(firing.fact))).arg(at.x, 0, 'f', 2).arg(at.y, 0, 'f', 2);
    }
    json[u"firings"] = firings;
}

void RunReport::addConcepts(const Scene &scene, const Library &library, const Work &work, prolog::Trust trust)
{
    Recogniser recogniser(scene, library, work, trust);
    QJsonArray known;
    for (const Concept *each : library.ranked()) {
        if (each->verdict == Verdict::Rejected || each->origin == Origin::Learned)
            continue;
        const auto instances = static_cast<int>(recogniser.matchesOf(*each).instances.size());
        QJsonObject entry = cli::jsonOf(*each);
        entry[u"instances"] = instances;
        known.append(entry);
        lines << u'\n' + textOf(*each, tr("%1×").arg(instances));
    }
    json[u"concepts"] = known;
}

} // namespace meno::cli
