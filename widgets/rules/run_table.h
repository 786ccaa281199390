#pragma once

#include "sessions/state.h"

#include <QTreeWidget>

namespace meno {

/// The runs of one task side by side, newest first.
class RunTable : public QTreeWidget
{
    Q_OBJECT

public:
    explicit RunTable(QWidget *parent = nullptr);

    void list(const std::vector<TaskRecord::Run> &runs, RevisionId current);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {0, sizeHint().height()}; }

Q_SIGNALS:
    void runChosen(meno::RevisionId run);

private:
    enum Column : std::uint8_t { Learner, Rules, Train, Folds, Test, Seconds, Settings };

    static QTreeWidgetItem *rowFor(const TaskRecord::Run &run);
    static QString percent(double share);
};

} // namespace meno
