#include "app/cli/lesson_report.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"

#include <QJsonArray>
#include <QObject>

namespace meno::cli {
namespace {

using namespace classroom;

/// Broken only between the pieces, with the later lines set in further if it `hangs`.
QString wrapped(const QStringList &pieces, int indent, bool hangs = false)
{
    constexpr int width = 100;
    QStringList lines{QString(indent, u' ') + pieces.value(0)};
    for (const QString &piece : pieces.mid(1)) {
        if (lines.last().size() + 1 + piece.size() > width)
            lines << QString(indent + (hangs ? 4 : 0), u' ') + piece;
        else
            lines.last() += u' ' + piece;
    }
    return lines.join(u'\n');
}

QStringList tableLines(const std::vector<QStringList> &table, int indent)
{
    QStringList lines(std::ssize(table), QString(indent, u' '));
    for (qsizetype column = 0; !table.empty() && column < table[0].size(); ++column) {
        const auto width = std::ranges::max(mapped(table, [&](const QStringList &row) { return row[column].size(); }));
        for (const int row : indices(table.size()))
            lines[row] +=
                column + 1 < table[0].size() ? table[row][column].leftJustified(width + 2) : table[row][column];
    }
    return lines;
}

QStringList linesOf(const Frame &frame)
{
    QStringList lines;
    if (!frame.caption.isEmpty())
        lines << wrapped(frame.caption.split(u' '), 2);
    for (const Panel &panel : frame.panels) {
        if (panel.figure)
            lines << u"  "_qs + (QObject::tr("[picture]") + u' ' + panel.heading).trimmed();
        else if (!panel.heading.isEmpty())
            lines << u"  %1:"_qs.arg(panel.heading);
        for (const Line &line : panel.lines) {
            const std::vector<QString> pieces = mapped(line.code, &Line::Piece::text);
            if (!pieces.empty())
                lines << wrapped({pieces.begin(), pieces.end()}, 4, true);
            if (!line.words.isEmpty())
                lines << wrapped(line.words.split(u' '), 4);
        }
        lines << tableLines(panel.table, 4);
    }
    return lines;
}

QJsonObject jsonOf(const Panel &panel)
{
    QJsonArray lines;
    for (const Line &line : panel.lines)
        lines.append(QJsonObject{{"code", line.codeText()}, {"words", line.words}});
    QJsonArray table;
    for (const QStringList &row : panel.table)
        table.append(QJsonArray::fromStringList(row));
    return {{"heading", panel.heading},
            {"lines", lines},
            {"table", table},
            {"svg", panel.figure ? QString::fromUtf8(panel.figure({})) : QJsonValue()}};
}

} // namespace

QString readableLesson(const Lecture &lecture, const Slides &slides)
{
    QStringList blocks;
    const auto addProse = [&](const QString &title, QChar rule, const QStringList &paragraphs) {
        blocks << title + u'\n' + QString(title.size(), rule);
        for (const QString &paragraph : paragraphs)
            blocks << wrapped(paragraph.split(u' '), 0);
    };
    addProse(lecture.title, u'=', lecture.summary);
    int step = -1;
    for (const Slide &slide : slides.slides) {
        if (std::exchange(step, slide.step) != slide.step)
            addProse(lecture.steps[step].title, u'-', lecture.steps[step].paragraphs);
        blocks << linesOf(slide.frame).join(u'\n');
    }
    blocks.removeAll(QString());
    return blocks.join(u"\n\n");
}

QJsonObject jsonOfLesson(const Lecture &lecture, const Slides &slides)
{
    QJsonObject inputs;
    for (const Lecture::Input &input : lecture.inputs)
        inputs[toQString(input.name)] = toQString(input.text);
    std::map<int, QJsonArray> frames;
    for (const auto &[step, frame] : slides.slides) {
        QJsonArray &ofStep = frames[step];
        QJsonArray panels;
        for (const Panel &panel : frame.panels)
            panels.append(jsonOf(panel));
        if (!frame.stage.empty())
            ofStep.append(
                QJsonObject{{"stage", toQString(frame.stage)}, {"caption", frame.caption}, {"panels", panels}});
    }
    QJsonArray steps;
    for (const auto &[step, own] : frames)
        steps.append(QJsonObject{{"title", lecture.steps[step].title},
                                 {"explanation", lecture.steps[step].paragraphs.join(u'\n')},
                                 {"frames", own}});
    QJsonArray clauses;
    for (const Clause &clause : slides.result.clauses)
        clauses.append(toQString(text(clause)));
    return {{"name", toQString(lecture.name)},
            {"title", lecture.title},
            {"summary", lecture.summary.join(u'\n')},
            {"inputs", inputs},
            {"steps", steps},
            {"clauses", clauses}};
}

} // namespace meno::cli
