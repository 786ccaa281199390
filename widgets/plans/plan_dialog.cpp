#include "widgets/plans/plan_dialog.h"

#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/plans/timeline.h"
#include "widgets/workbench/workbench.h"

#include <QFileInfo>
#include <QLineEdit>

namespace meno {

PlanDialog::PlanDialog(const std::shared_ptr<const Demonstration> &shown, Workbench &workbench, QWidget *parent)
    : QDialog(parent), m_timeline(new Timeline(shown->steps, shown->flaw ? shown->flaw->step - 1 : -1)),
      m_summary(label({}, "faint")), m_name(new QLineEdit), m_teach(button(tr("Teach"), "teachSteps", "primary"))
{
    setWindowTitle(QFileInfo(toQString(shown->plan.name)).fileName());
    setAttribute(Qt::WA_DeleteOnClose);
    resize(780, 560);
    QLabel *standing = paragraph(translated(noteOn(*shown)), shown->flaw ? "strong" : "faint");
    standing->setObjectName("standing");
    m_summary->setObjectName("pickedSteps");
    m_name->setObjectName("routineName");
    m_name->setPlaceholderText(tr("What these steps make"));
    QLabel *caption = label(tr("&Name"));
    caption->setBuddy(m_name);
    m_teach->setDefault(true);
    QPushButton *close = button(tr("Close"), "close");
    setLayout(column({column({label(tr("Which steps are the example?"), "strong"),
                              paragraph(tr("Drag over them. Hold Ctrl to add or remove one."))},
                             2),
                      {framed(column({m_timeline}, 0, 4), "card"), 1},
                      standing,
                      row({caption, {m_name, 1}, m_summary, Stretch(), close, m_teach})},
                     12, 16));

    connect(m_timeline, &Timeline::itemSelectionChanged, this, &PlanDialog::refresh);
    connect(m_name, &QLineEdit::textChanged, this, &PlanDialog::refresh);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_teach, &QPushButton::clicked, this, [this, shown, &workbench] {
        const std::string name = m_name->text().simplified().replace(u' ', u'_').toStdString();
        workbench.teachFrom(
            [=, picked = m_timeline->picked()](const Work &) { return pickedExample(*shown, picked, name); });
    });
    // It stays until the lesson begins, so that a name that is refused costs no picking.
    connect(&workbench, &Workbench::lessonOpened, this, &QDialog::accept);
    connect(&workbench, &Workbench::failed, standing, &QLabel::setText);

    m_timeline->selectAll();
    if (shown->flaw && shown->flaw->step > 0)
        m_timeline->scrollToItem(m_timeline->item(shown->flaw->step - 1));
    m_name->setFocus();
}

void PlanDialog::refresh()
{
    const std::size_t picked = m_timeline->picked().size();
    m_summary->setText(tr("Steps: %1 of %2").arg(picked).arg(m_timeline->count()));
    m_teach->setEnabled(picked > 0 && !m_name->text().trimmed().isEmpty());
}

} // namespace meno
