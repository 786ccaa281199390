#include "app/cli/experiment_report.h"

#include <QCoreApplication>

#include <cmath>

namespace meno::cli {
namespace {

QString cellText(const QJsonValue &value, int decimals)
{
    if (value.isBool())
        return value.toBool() ? QCoreApplication::translate("Experiment", "yes")
                              : QCoreApplication::translate("Experiment", "no");
    if (value.isString())
        return value.toString();
    return value.isDouble() && std::isfinite(value.toDouble()) ? QString::number(value.toDouble(), 'f', decimals)
                                                               : u"–"_qs;
}

QString tableText(const ExperimentReport::Table &table)
{
    QStringList lines(std::ssize(table.rows) + 1);
    for (int index = 0; index < std::ssize(table.columns); ++index) {
        const ExperimentReport::Column &column = table.columns[index];
        if (column.title.isEmpty())
            continue;
        QStringList cells{column.title};
        bool isWords = false;
        for (const QJsonArray &row : table.rows) {
            cells << cellText(row[index], column.decimals);
            isWords = isWords || row[index].isString();
        }
        const qsizetype width = std::ranges::max(cells, {}, &QString::size).size();
        for (int line = 0; line < lines.size(); ++line)
            lines[line] += u"  "_qs + (isWords ? cells[line].leftJustified(width) : cells[line].rightJustified(width));
    }
    for (QString &line : lines) {
        while (line.endsWith(u' '))
            line.chop(1);
    }
    return table.title + u'\n' + lines.join(u'\n');
}

} // namespace

ExperimentReport::Table ExperimentReport::Table::of(const char *key, const LineChart &chart,
                                                    const std::vector<const char *> &keys, int decimals)
{
    Table table{key, chart.title, {{"step", chart.counted}}};
    for (int series = 0; series < chart.series.size(); ++series)
        table.columns.push_back({keys[series], chart.series[series], decimals});
    for (const auto &[count, values] : chart.points)
        std::ranges::copy(values, std::back_inserter(table.rows.emplace_back(QJsonArray{count})));
    return table;
}

QString ExperimentReport::text() const
{
    QStringList paragraphs{title + u'\n' + subtitle};
    for (const Table &table : tables) {
        if (!table.rows.empty() && !table.title.isEmpty())
            paragraphs << tableText(table);
    }
    return paragraphs.join(u"\n\n"_qs);
}

QJsonObject ExperimentReport::json() const
{
    QJsonObject result;
    for (const Table &table : tables) {
        QJsonArray rows;
        for (const QJsonArray &row : table.rows) {
            QJsonObject object;
            for (int index = 0; index < row.size(); ++index) {
                if (const char *key = table.columns[index].key)
                    object[QLatin1String(key)] = row[index];
            }
            rows.append(object);
        }
        result[QLatin1String(table.key)] = rows;
    }
    return result;
}

} // namespace meno::cli
