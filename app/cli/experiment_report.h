#pragma once

#include "core/explain/chart.h"

#include <QJsonArray>
#include <QJsonObject>

namespace meno::cli {

/// What an experiment measured. The text and the JSON are made from the same tables.
struct ExperimentReport
{
    struct Column
    {
        const char *key; ///< Null if the column is only for people.
        QString title{}; ///< Empty if the column is only for scripts.
        int decimals = 0;
    };

    struct Table
    {
        const char *key;
        QString title; ///< Empty if the table is only for scripts.
        std::vector<Column> columns;
        std::vector<QJsonArray> rows{}; ///< NaN or null where there is no value.

        /// A row for each step of the chart, and a column for each series.
        static Table of(const char *key, const LineChart &chart, const std::vector<const char *> &keys, int decimals);
    };

    QString title;
    QString subtitle;
    std::vector<Table> tables{};
    std::vector<Chart> charts{};

    QString text() const;
    /// Under each table's key, a list with one object for each row.
    QJsonObject json() const;
};

} // namespace meno::cli
