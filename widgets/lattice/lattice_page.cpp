#include "widgets/lattice/lattice_page.h"

#include "widgets/common/elements.h"
#include "widgets/common/theme.h"
#include "widgets/lattice/lattice_view.h"

#include <QToolBar>

namespace meno {

LatticePage::LatticePage(Workbench &workbench, Selection &selection, QWidget *parent)
    : QStackedWidget(parent), m_workbench(workbench), m_layout(workbench.addRunner(this)), m_view(new LatticeView)
{
    QPushButton *open = button(tr("Open Facts…"), "openForLattice", "primary");
    connect(open, &QPushButton::clicked, this, &LatticePage::openRequested);
    addWidget(emptyState(tr("See how concepts are related"),
                         tr("Once there are concepts, this page shows which are parts of others, "
                            "and which are more general than others."),
                         {open}));

    QToolBar *bar = pageBar();
    bar->addWidget(label(tr("Parts and general concepts are at the top. Click one to follow its arrows."), "faint"));
    bar->addWidget(barGap());
    bar->addAction(icon("fit"), tr("Show the whole lattice"), m_view, &ZoomView::fit);
    addWidget(framed(column({bar, {m_view, 1}}, 0)));

    connect(&workbench, &Workbench::changed, this, &LatticePage::refresh);
    connect(&workbench, &Workbench::sessionReplaced, m_view, &ZoomView::fit);
    connect(m_view, &LatticeView::picked, &selection, [&selection](int conceptId) { selection.choose({conceptId}); });
    for (const auto signal : {&Selection::subjectChanged, &Selection::coloursChanged})
        connect(&selection, signal, this,
                [this, &selection] { m_view->present(selection.subject().conceptId, selection.colours()); });
}

void LatticePage::showEvent(QShowEvent * /*event*/)
{
    refresh();
}

void LatticePage::refresh()
{
    const Library &library = m_workbench.state().library;
    setCurrentIndex(library.unrejected().empty() ? 0 : 1);
    if (!isVisible()) {
        m_layout->cancel();
        return;
    }
    if (m_drawn == library && !m_layout->isBusy())
        return;
    m_layout->start(tr("Laying out the lattice"), [this, library](const Work &work, const JobRunner::Deliver &deliver) {
        const LatticeDrawing drawing = LatticeDrawing::of(Lattice::of(library, work), work);
        deliver([=, this, whole = !work.stopped()] {
            m_drawn = whole ? std::optional(library) : std::nullopt;
            m_view->setDrawing(drawing);
        });
    });
}

} // namespace meno
