#include "widgets/editor/scene_pane.h"

#include "widgets/common/elements.h"
#include "widgets/editor/marking_bar.h"
#include "widgets/editor/piece_editor.h"
#include "widgets/editor/text_editor.h"
#include "widgets/graph/graph_view.h"
#include "widgets/scene/look_switch.h"

#include <QSplitter>
#include <QStackedWidget>

namespace meno {

ScenePane::ScenePane(Workbench &workbench, Selection &selection, GraphView *view, QWidget *parent)
    : QWidget(parent), m_selection(selection), m_view(view), m_pieces(new PieceEditor(workbench)),
      m_text(new TextEditor(workbench)), m_editors(new QStackedWidget), m_edit(button({}, "editScene", "tab")),
      m_marking(new MarkingBar(workbench, selection, view))
{
    m_editors->addWidget(m_text);
    m_editors->addWidget(m_pieces);
    m_edit->setToolTip(tr("Every edit is saved as a revision, and can be undone"));
    QPushButton *mark = button(tr("Mark an Example"), "markExample", "tab");
    mark->setToolTip(tr("Teach a concept by marking one instance of it in this scene"));
    mark->setCheckable(true);
    auto *halves = new QSplitter;
    halves->addWidget(m_editors);
    halves->addWidget(
        framed(column({row({new LookSwitch(view), Stretch(), mark, m_edit}, 2, 4), m_marking, {view, 1}}, 0)));
    halves->setChildrenCollapsible(false);
    halves->setSizes({500, 360});
    setLayout(column({halves}));
    setEditing(false);

    connect(mark, &QPushButton::clicked, m_marking, &MarkingBar::setMarking);
    connect(m_marking, &MarkingBar::markingChanged, mark, &QPushButton::setChecked);
    connect(this, &ScenePane::editingChanged, mark, &QWidget::setHidden);
    connect(view, &GraphView::objectsEnclosed, this, &ScenePane::markEnclosed);
    connect(m_edit, &QPushButton::clicked, this, &ScenePane::toggleEditor);
    connect(m_pieces, &PieceEditor::chosen, this, [this](const Terms &objects) {
        m_chosen = objects;
        markChosen();
    });
    connect(&workbench, &Workbench::sessionReplaced, this, [this] { m_scene = {}; });
    connect(&workbench, &Workbench::changed, this, &ScenePane::followScene);
    connect(&selection, &Selection::sceneChanged, this, &ScenePane::followScene);
}

void ScenePane::markEnclosed(const Terms &objects)
{
    if (m_isEditing)
        m_view->mark(objects);
    else
        m_marking->add(objects);
}

void ScenePane::markChosen()
{
    m_view->mark(m_isEditing ? m_chosen : Terms());
    m_marking->showMarks();
}

/// Text that has not been applied is applied first, and the editor stays open to show how that went.
void ScenePane::toggleEditor()
{
    if (m_isEditing && m_editors->currentWidget() == m_text && m_text->hasUnappliedText())
        m_text->apply();
    else
        setEditing(!m_isEditing);
}

void ScenePane::setEditing(bool isEditing)
{
    const bool hadCanvas = m_isEditing && m_editors->currentWidget() == m_pieces;
    m_isEditing = isEditing;
    m_chosen.clear();
    m_marking->setMarking(false);
    m_edit->setText(isEditing ? tr("Done") : tr("Edit Scene"));
    if (isEditing)
        loadEditor(true);
    m_editors->setVisible(isEditing);
    // Beside the canvas it is the graph that has something to add.
    if (const bool hasCanvas = isEditing && m_editors->currentWidget() == m_pieces; hasCanvas != hadCanvas)
        m_view->setPrefersDrawing(!hasCanvas);
    if (isEditing)
        m_editors->currentWidget()->setFocus();
    markChosen();
    Q_EMIT editingChanged(isEditing);
}

void ScenePane::followScene()
{
    const SceneRecord *scene = m_selection.scene();
    const SceneRecord before = std::exchange(m_scene, scene ? *scene : SceneRecord{});
    if (before.input == m_scene.input)
        return;
    if (before.id != m_scene.id || before.input->scene.domain != m_scene.input->scene.domain)
        setEditing(scene && scene->input->scene.facts.empty());
    else if (m_isEditing)
        loadEditor(false);
}

void ScenePane::loadEditor(bool isAnother)
{
    if (domainNamed(m_scene.input->scene.domain)) {
        m_pieces->load(m_scene, isAnother);
        m_editors->setCurrentWidget(m_pieces);
    } else {
        m_text->load(m_scene);
        m_editors->setCurrentWidget(m_text);
    }
}

} // namespace meno
