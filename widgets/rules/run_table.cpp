#include "widgets/rules/run_table.h"

#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/rules/learner_form.h"

#include <QHeaderView>

namespace meno {

RunTable::RunTable(QWidget *parent) : QTreeWidget(parent)
{
    setObjectName("runs");
    setAccessibleName(tr("Runs"));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setHeaderLabels({tr("Learner"), tr("Rules"), tr("Right"), tr("Cross-validated"), tr("Test set"), tr("Seconds"),
                     tr("Settings changed")});
    headerItem()->setToolTip(Train, tr("The share of the examples and counter-examples that the rules get right"));
    headerItem()->setToolTip(Folds, tr("The same on those held out from the learner, with its standard error"));
    headerItem()->setToolTip(Test, tr("The same on the task's own test examples"));
    header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    header()->setSectionResizeMode(Settings, QHeaderView::Stretch);
    header()->setMinimumSectionSize(72);
    Exporting::offerTable(this);
    const auto choose = [this](const QTreeWidgetItem *item) {
        if (item)
            Q_EMIT runChosen(item->data(Learner, Qt::UserRole).toInt());
    };
    connect(this, &QTreeWidget::currentItemChanged, this, choose);
    connect(this, &QTreeWidget::itemClicked, this, choose);
}

void RunTable::list(const std::vector<TaskRecord::Run> &runs, RevisionId current)
{
    const QSignalBlocker quiet(this);
    clear();
    for (const TaskRecord::Run &run : runs) {
        insertTopLevelItem(0, rowFor(run));
        if (run.revision == current)
            setCurrentItem(topLevelItem(0));
    }
    setColumnHidden(Test, runs.empty() || runs.front().learning->test.total() == 0);
    updateGeometry();
}

QSize RunTable::sizeHint() const
{
    constexpr int mostRows = 4;
    const int rows = std::min(topLevelItemCount(), mostRows);
    return {400, header()->sizeHint().height() + rows * sizeHintForRow(0) + 6};
}

QString RunTable::percent(double share)
{
    // Rounding must not make a run with mistakes look perfect.
    return tr("%L1%").arg(share < 1 ? std::min(100 * share, 99.9) : 100, 0, 'f', 1);
}

QTreeWidgetItem *RunTable::rowFor(const TaskRecord::Run &run)
{
    const Learning &learning = *run.learning;
    const LearningRequest &request = learning.request;
    auto *item = new QTreeWidgetItem;
    const QString learner = toQString(titleOf(request.method));
    item->setText(Learner, learning.stopped ? tr("%1, stopped").arg(learner) : learner);
    item->setData(Learner, Qt::UserRole, run.revision);
    item->setToolTip(Learner, tr("Revision %1").arg(run.revision));
    item->setText(Rules, tr("%L1").arg(learning.rules.size()));
    item->setText(Train, percent(learning.train.accuracy()));
    item->setText(Test, learning.test.total() > 0 ? percent(learning.test.accuracy()) : QString());
    item->setText(Seconds, tr("%L1").arg(learning.seconds, 0, 'f', 2));
    item->setToolTip(Seconds, tr("Rules tried: %L1").arg(learning.nodes));

    QStringList folds;
    for (const Confusion &fold : learning.folds)
        folds << percent(fold.accuracy());
    const QString mean =
        tr("%1 ± %L2").arg(percent(learning.meanAccuracy())).arg(100 * learning.standardError(), 0, 'f', 1);
    if (folds.isEmpty())
        item->setText(Folds, tr("–"));
    else
        item->setText(Folds, folds.size() < request.folds
                                 ? tr("%1 (%2 of %3 folds)").arg(mean).arg(folds.size()).arg(request.folds)
                                 : mean);
    item->setToolTip(Folds, folds.isEmpty() ? tr("Tick Cross-validate, and learn again")
                                            : plainTip(tr("By fold: %1").arg(folds.join(tr(", ")))));

    QStringList settings = LearnerForm::described(request.settings);
    if (usesGrammar(request.method))
        settings.prepend(tr("Grammar: %1").arg(toQString(request.bias.name)));
    if (!request.bias.accept.empty())
        settings << tr("Accept if: %1").arg(toQString(request.bias.accept));
    if (!request.bias.prune.empty())
        settings << tr("Prune if: %1").arg(toQString(request.bias.prune));
    if (request.seed != LearningRequest().seed)
        settings << tr("Seed: %1").arg(request.seed);
    item->setText(Settings, settings.isEmpty() ? tr("–") : settings.join(tr(", ")));
    item->setToolTip(Settings, settings.isEmpty() ? tr("The task's own") : plainTip(settings.join(u'\n')));
    return item;
}

} // namespace meno
