#include "app/cli/learning_report.h"

#include "core/explain/rule_sentence.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"

#include <QJsonArray>

namespace meno::cli {
namespace {

QJsonValue toJson(const Confusion &counts)
{
    if (counts.total() == 0)
        return {};
    return QJsonObject{{"tp", counts.truePositives},
                       {"fp", counts.falsePositives},
                       {"fn", counts.falseNegatives},
                       {"tn", counts.trueNegatives},
                       {"accuracy", counts.accuracy()}};
}

QString decimal(double value)
{
    return QString::number(value, 'f', 3);
}

QString crossValidated(const Learning &learning)
{
    return learning.folds.empty() ? QString()
                                  : decimal(learning.meanAccuracy()) + u" ± "_qs + decimal(learning.standardError());
}

/// Rows of one length. A column with only its heading is left out.
QString table(const QList<QStringList> &rows)
{
    QStringList lines(rows.size());
    for (qsizetype column = 0; column < rows[0].size(); ++column) {
        qsizetype width = 0;
        for (const QStringList &row : rows.mid(1))
            width = std::max(width, row[column].size());
        for (qsizetype i = 0; width > 0 && i < rows.size(); ++i) {
            width = std::max(width, rows[0][column].size());
            lines[i] += column == 0 ? rows[i][0].leftJustified(width) : rows[i][column].rightJustified(width + 3);
        }
    }
    return lines.join(u'\n');
}

QStringList rowOf(const QString &title, const Confusion &counts)
{
    return {title,
            QString::number(counts.truePositives),
            QString::number(counts.falsePositives),
            QString::number(counts.falseNegatives),
            QString::number(counts.trueNegatives),
            decimal(counts.accuracy())};
}

} // namespace

QJsonObject LearningReport::json() const
{
    QJsonObject result = jsonOf(m_best);
    result[u"task"] = toQString(m_task.name);
    result[u"target"] = toQString(text(m_task.target));
    QJsonArray runs;
    for (const auto &run : m_runs.size() > 1 ? m_runs : Runs())
        runs.append(jsonOf(*run));
    if (!runs.isEmpty())
        result[u"runs"] = runs;
    return result;
}

QJsonObject LearningReport::jsonOf(const Learning &learning) const
{
    QJsonArray clauses;
    QJsonArray rules;
    for (const LearnedRule &rule : learning.rules) {
        const Confusion counts = Confusion::of(m_task.examples, rule.covers);
        clauses.append(toQString(text(rule.clause)));
        rules.append(QJsonObject{{"clause", clauses.last()},
                                 {"sentence", sentenceFor(rule.clause, rule.types)},
                                 {"positives", counts.truePositives},
                                 {"negatives", counts.falsePositives}});
    }
    QJsonArray folds;
    for (const Confusion &fold : learning.folds)
        folds.append(toJson(fold));
    const QJsonObject validation{{"accuracy", learning.meanAccuracy()}, {"standard_error", learning.standardError()}};
    return {{"method", toQString(keyword(learning.request.method))},
            {"clauses", clauses},
            {"rules", rules},
            {"train", toJson(learning.train)},
            {"test", toJson(learning.test)},
            {"folds", folds},
            {"cross_validation", folds.isEmpty() ? QJsonValue() : validation},
            {"nodes", static_cast<qint64>(learning.nodes)},
            {"seconds", learning.seconds}};
}

QString LearningReport::readable() const
{
    QStringList paragraphs;
    for (const auto &run : m_runs) {
        paragraphs << tr("%1 on %2 (clauses tried: %3; %4 s)")
                          .arg(toQString(titleOf(run->request.method)), toQString(m_task.name),
                               QString::number(run->nodes), decimal(run->seconds))
                   << rulesOf(*run) << figuresOf(*run);
    }
    if (m_runs.size() > 1)
        paragraphs << comparison();
    return paragraphs.join(u"\n\n"_qs);
}

QString LearningReport::noRules()
{
    return tr("No rule was found.");
}

QString LearningReport::rulesOf(const Learning &learning) const
{
    QStringList paragraphs;
    for (const LearnedRule &rule : learning.rules) {
        const Confusion counts = Confusion::of(m_task.examples, rule.covers);
        const QString cover =
            tr("Positives covered: %1. Negatives: %2.").arg(counts.truePositives).arg(counts.falsePositives);
        paragraphs << u"%1\n    %2\n    %3"_qs.arg(sentenceFor(rule.clause, rule.types), toQString(text(rule.clause)),
                                                   cover);
    }
    return paragraphs.isEmpty() ? noRules() : paragraphs.join(u"\n\n"_qs);
}

QString LearningReport::figuresOf(const Learning &learning)
{
    QList<QStringList> rows{{{}, tr("True +"), tr("False +"), tr("False −"), tr("True −"), tr("Accuracy")},
                            rowOf(tr("Training"), learning.train)};
    if (learning.test.total() > 0)
        rows << rowOf(tr("Test"), learning.test);
    if (learning.folds.empty())
        return table(rows);
    return table(rows) + u'\n' +
           tr("Accuracy on examples held out: %1 (folds: %2).")
               .arg(crossValidated(learning))
               .arg(learning.folds.size());
}

QString LearningReport::comparison() const
{
    QList<QStringList> rows{{{}, tr("Rules"), tr("Training"), tr("Test"), tr("Held out"), tr("Seconds")}};
    for (const auto &run : m_runs)
        rows << QStringList{toQString(titleOf(run->request.method)),
                            QString::number(run->rules.size()),
                            decimal(run->train.accuracy()),
                            run->test.total() > 0 ? decimal(run->test.accuracy()) : QString(),
                            crossValidated(*run),
                            decimal(run->seconds)};
    return table(rows) + u'\n' + tr("The theory of %1 is the one kept.").arg(toQString(titleOf(m_best.request.method)));
}

} // namespace meno::cli
