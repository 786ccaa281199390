#include "widgets/editor/marking_bar.h"

#include "core/explain/repair_wording.h"
#include "core/formats/molecule_file.h"
#include "core/formats/molecule_marks.h"
#include "sessions/marking_commands.h"
#include "widgets/common/elements.h"
#include "widgets/graph/graph_view.h"
#include "widgets/repair/correction_buttons.h"

#include <QLineEdit>
#include <QShortcut>

namespace meno {

MarkingBar::MarkingBar(Workbench &workbench, Selection &selection, GraphView *view, QWidget *parent)
    : QFrame(parent), m_workbench(workbench), m_selection(selection), m_view(view), m_hint(paragraph()),
      m_name(new QLineEdit), m_teach(button(tr("Teach This"), "teachMarked", "primary")),
      m_oneToo(button({}, "markedIsOneToo"))
{
    m_hint->setObjectName("markingHint");
    m_name->setObjectName("markedName");
    m_name->setPlaceholderText(tr("What is it called?"));
    m_name->setAccessibleName(m_name->placeholderText());
    m_name->setMaximumWidth(170);
    QPushButton *cancel = button(tr("Cancel"), "cancelMarking");
    setLayout(row({{m_hint, 1}, m_oneToo, m_name, m_teach, cancel}, 8, 8));
    hide();

    const auto end = [this] { setMarking(false); };
    connect(cancel, &QPushButton::clicked, this, end);
    connect(new QShortcut(QKeySequence::Cancel, this), &QShortcut::activated, this, end);
    connect(&selection, &Selection::sceneChanged, this, end);
    connect(&workbench, &Workbench::lessonOpened, this, end);
    connect(view, &GraphView::objectPicked, this, &MarkingBar::toggle);
    connect(m_name, &QLineEdit::textChanged, this, &MarkingBar::showMarks);
    connect(m_name, &QLineEdit::returnPressed, m_teach, &QPushButton::click);
    connect(m_teach, &QPushButton::clicked, this, &MarkingBar::teach);
    connect(&selection, &Selection::subjectChanged, this, &MarkingBar::showMarks);
    m_oneToo->setToolTip(tr("Widen the concept that is chosen in the list, so that it takes in these objects"));
    connect(m_oneToo, &QPushButton::clicked, this, [this] {
        InstanceCorrection::begin(m_workbench, m_selection, {m_marked.begin(), m_marked.end()}, true, this);
        setMarking(false);
    });
}

void MarkingBar::setMarking(bool isMarking)
{
    if (isMarking == this->isMarking())
        return;
    setVisible(isMarking);
    m_marked.clear();
    m_name->clear();
    m_view->mark({});
    showMarks();
    if (isMarking)
        m_name->setFocus();
    Q_EMIT markingChanged(isMarking);
}

void MarkingBar::add(const Terms &objects)
{
    setMarking(true);
    for (const Term &object : withCompany(objects))
        m_marked.insert(object);
    showMarks();
}

void MarkingBar::showMarks()
{
    if (!isMarking())
        return;
    const Terms marked(m_marked.begin(), m_marked.end());
    m_view->mark(marked);
    m_view->lightUp(marked.empty() ? std::vector<Terms>() : std::vector<Terms>{marked});
    m_teach->setEnabled(!marked.empty() && !m_name->text().trimmed().isEmpty());
    const Concept *chosen = m_selection.chosenConcept();
    m_oneToo->setVisible(chosen && !marked.empty());
    if (chosen)
        m_oneToo->setText(tr("This Is %1 Too…").arg(withoutMnemonics(RepairWording::oneOf(*chosen).left(24))));
    if (!marked.empty())
        m_hint->setText(tr("%1 marked. A second click unmarks.").arg(marked.size()));
    else if (m_view->showsStructures())
        m_hint->setText(tr("Click the atoms of one example, or drag around them with Shift."));
    else
        m_hint->setText(tr("Click the parts of one example, or drag around them with Shift."));
}

void MarkingBar::toggle(const Term &object)
{
    if (!isMarking())
        return;
    if (!m_marked.contains(object)) {
        add({object});
        return;
    }
    for (const Term &each : withCompany({object}))
        m_marked.erase(each);
    showMarks();
}

/// A chemist who points at the O of OH means both.
Terms MarkingBar::withCompany(const Terms &objects) const
{
    const Scene &scene = m_selection.scene()->input->scene;
    return scene.domain == moleculeDomain ? withWrittenHydrogens(scene, objects) : objects;
}

void MarkingBar::teach()
{
    m_workbench.teachFrom(
        [input = m_selection.scene()->input, marked = Terms(m_marked.begin(), m_marked.end()),
         name = m_name->text().toStdString()](const Work &) { return markedInput(input->scene, marked, name); });
}

} // namespace meno
