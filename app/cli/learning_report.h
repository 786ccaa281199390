#pragma once

#include "core/induction/learning.h"

#include <QCoreApplication>
#include <QJsonObject>

namespace meno::cli {

/// What `learn` prints of one or several runs on a task. It refers to the task and to the best run.
class LearningReport
{
    Q_DECLARE_TR_FUNCTIONS(LearningReport)

public:
    using Runs = std::vector<std::shared_ptr<const Learning>>;

    LearningReport(const Task &task, Runs runs, const Learning &best)
        : m_task(task), m_runs(std::move(runs)), m_best(best)
    {}

    QJsonObject json() const;
    QString readable() const;
    static QString noRules();

private:
    QJsonObject jsonOf(const Learning &learning) const;
    QString rulesOf(const Learning &learning) const;
    static QString figuresOf(const Learning &learning);
    QString comparison() const;

    const Task &m_task;
    Runs m_runs;
    const Learning &m_best;
};

} // namespace meno::cli
