#include "widgets/revising/changes_dialog.h"

#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/revising/comparison_view.h"

namespace meno {

ChangesDialog::ChangesDialog(Workbench &workbench, const Revision &revision, QWidget *parent) : QDialog(parent)
{
    setWindowTitle(tr("What Changed in Revision %1").arg(revision.id));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(900, 600);
    auto *view = new ComparisonView(workbench);
    QLabel *status = paragraph(tr("Comparing the instances…"), "faint");
    QPushButton *close = button(tr("Close"), "closeChanges");
    setLayout(column({paragraph(translated(revision.summary), "strong"),
                      {framed(column({view}, 0, 4), "card"), 1},
                      row({{status, 1}, close})},
                     12, 16));

    JobRunner *runner = workbench.addRunner(this);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(this, &QDialog::finished, runner, &JobRunner::cancel);
    connect(runner, &JobRunner::finished, status, &QLabel::clear);
    workbench.attempt([&] {
        runner->start(tr("Comparing"), [view, before = workbench.stateAt(revision.parent),
                                        after = workbench.stateAt(revision.id)](const Work &work, const auto &deliver) {
            const LibraryComparison comparison = compared(before, after, work);
            if (!work.stopped())
                deliver([view, comparison] { view->present(comparison); });
        });
    });
}

} // namespace meno
