#include "app/gui/status_bar.h"

#include "core/explain/translation.h"
#include "widgets/common/elements.h"

#include <QProgressBar>

namespace meno {

StatusBar::StatusBar(Workbench &workbench, const Selection &selection, QWidget *parent)
    : QStatusBar(parent), m_workbench(workbench), m_selection(selection), m_stage(label()),
      m_progress(new QProgressBar), m_state(label({}, "faint"))
{
    QPushButton *stop = button(tr("Stop"), "stop", "quiet");
    stop->setToolTip(tr("Stop, and keep what has been found (Esc)"));
    connect(stop, &QPushButton::clicked, &workbench, &Workbench::stop);
    m_progress->setFixedWidth(160);
    m_progress->setTextVisible(false);
    m_progress->setAccessibleName(tr("Progress"));
    m_activity = framed(row({m_progress, stop, m_stage}), "");
    m_activity->layout()->setContentsMargins(8, 0, 0, 0);
    addWidget(m_activity);
    m_activity->hide();
    m_state->setObjectName("state");
    m_state->setContentsMargins(0, 0, 8, 0);
    m_state->setMinimumHeight(stop->sizeHint().height() + 2); // So that the bar keeps its height when Stop appears.
    addPermanentWidget(m_state);
    setSizeGripEnabled(false);

    // Work that is over in a blink should not make the bar flicker.
    m_patience.setSingleShot(true);
    m_patience.setInterval(150);
    connect(&m_patience, &QTimer::timeout, m_activity, &QWidget::show);
    connect(&workbench, &Workbench::activityChanged, this, &StatusBar::showActivity);
    connect(&workbench, &Workbench::changed, this, &StatusBar::showState);
    connect(&selection, &Selection::sceneChanged, this, &StatusBar::showState);
}

void StatusBar::showActivity()
{
    constexpr int steps = 1000;
    const JobRunner *job = m_workbench.activity();
    if (!job) {
        m_patience.stop();
        m_activity->hide();
        return;
    }
    m_stage->setText(job->stage());
    m_progress->setRange(0, job->fraction() < 0 ? 0 : steps);
    m_progress->setValue(qRound(job->fraction() * steps));
    if (m_activity->isHidden() && !m_patience.isActive())
        m_patience.start();
}

void StatusBar::showState()
{
    const Session &session = m_workbench.session();
    QStringList parts;
    if (const SceneRecord *scene = m_selection.scene())
        parts << tr("Facts: %L1").arg(scene->input->scene.facts.size());
    if (!session.path().empty()) {
        parts << tr("Concepts: %L1").arg(session.state().library.concepts().size());
        parts << (session.isReadOnly() ? tr("Read only, revision %1") : tr("Saved, revision %1"))
                     .arg(session.state().revision);
    }
    m_state->setText(parts.join(u"  ·  "));
    m_state->setToolTip(plainTip(toQString(session.path())));
}

} // namespace meno
