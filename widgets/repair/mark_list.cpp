#include "widgets/repair/mark_list.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/common/theme.h"
#include "widgets/repair/repair_dialog.h"

#include <QListWidget>

namespace meno {

MarkList::MarkList(Workbench &workbench, QWidget *parent)
    : QDialog(parent), m_workbench(workbench), m_job(workbench.addRunner(this)), m_summary(paragraph()),
      m_list(new QListWidget), m_takeBack(button(tr("Take Back"), "takeBackMarks")),
      m_repair(button(tr("Repair…"), "repairMarks", "primary"))
{
    setWindowTitle(tr("Marked Examples"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(720, 420);
    m_summary->setObjectName("marksSummary");
    m_list->setObjectName("marks");
    m_list->setAccessibleName(windowTitle());
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->setWordWrap(true);
    m_list->setSpacing(2);
    m_takeBack->setEnabled(false);
    QPushButton *close = button(tr("Close"), "closeMarks");
    setLayout(
        column({m_summary, {framed(column({m_list}, 0, 4), "card"), 1}, row({m_takeBack, Stretch(), close, m_repair})},
               10, 16));

    connect(m_list, &QListWidget::itemSelectionChanged, this,
            [this] { m_takeBack->setEnabled(!m_list->selectedItems().isEmpty()); });
    connect(m_takeBack, &QPushButton::clicked, this, &MarkList::takeBack);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_repair, &QPushButton::clicked, this, [this] {
        accept();
        RepairDialog::begin(m_workbench, parentWidget());
    });
    connect(&workbench, &Workbench::changed, this, &MarkList::refresh);
    refresh();
}

void MarkList::refresh()
{
    const State &state = m_workbench.state();
    m_marks = mapped(claimsIn(state), markOf);
    m_list->clear();
    for (const Mark &mark : m_marks)
        m_list->addItem(translated(descriptionOf(mark, state)));
    m_repair->setEnabled(false);
    m_summary->setText(tr("Checking the concepts against the marks…"));
    const auto job = [this, state](prolog::Trust trust, const Work &work, const JobRunner::Deliver &deliver) {
        deliver([this, wrong = wrongMarks(state, work, trust)] { showWrong(wrong); });
    };
    m_job->start(tr("Checking the marks"),
                 m_workbench.withTrust(m_marks.empty() ? 0 : m_marks.back().where, job, [] {}));
}

void MarkList::showWrong(const std::vector<Mark> &wrong)
{
    for (const Mark &mark : wrong) {
        QListWidgetItem *item = m_list->item(indexOf(m_marks, mark));
        item->setText(tr("%1 The concepts get this wrong.").arg(item->text()));
        item->setForeground(Theme::current().wrong);
    }
    m_repair->setEnabled(!wrong.empty());
    m_summary->setText(
        m_marks.empty() ? tr("Nothing is marked. Step to an instance of a concept, and say if it is not one.")
        : wrong.empty() ? tr("The concepts agree with every mark. Each change is checked against them.")
                        : tr("The concepts get %1 of the %2 marks wrong.").arg(wrong.size()).arg(m_marks.size()));
}

void MarkList::takeBack()
{
    std::vector<Mark> chosen;
    for (const QListWidgetItem *item : m_list->selectedItems())
        chosen.emplace_back(m_marks[m_list->row(item)]).belongs.reset();
    if (const std::optional<Change> change = marking(m_workbench.state(), chosen))
        m_workbench.apply([&](const State &) { return *change; });
}

} // namespace meno
