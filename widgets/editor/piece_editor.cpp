#include "widgets/editor/piece_editor.h"

#include "core/base/ranges.h"
#include "widgets/common/elements.h"
#include "widgets/common/theme.h"
#include "widgets/editor/piece_canvas.h"

#include <QComboBox>
#include <QShortcut>

namespace meno {

PieceEditor::PieceEditor(Workbench &workbench, QWidget *parent)
    : QWidget(parent), m_canvas(new PieceCanvas), m_select(button(tr("Select"), "selectTool", "tab")),
      m_draw(button(tr("Draw"), "drawTool", "tab")), m_types(chooser("pieceType", tr("Kind of piece"))),
      m_duplicate(button(tr("Duplicate"), "duplicatePieces", "tab")),
      m_delete(button(tr("Delete"), "deletePieces", "tab")), m_hint(paragraph({}, "faint"))
{
    m_select->setToolTip(tr("Choose, move and reshape pieces (S)"));
    m_draw->setToolTip(tr("Draw new pieces (D)"));
    m_types->setToolTip(tr("The kind of piece to draw, or to turn the chosen ones into (T for the next)"));
    m_types->setMinimumContentsLength(11);
    m_duplicate->setToolTip(tr("Put a copy beside the chosen pieces (Ctrl+D)"));
    m_hint->setMargin(6);
    m_hint->setAlignment(Qt::AlignTop);
    m_hint->setFixedHeight((2 * fontMetrics().lineSpacing()) + 14);
    setLayout(
        column({row({m_select, m_draw, m_types, Stretch(), m_duplicate, m_delete}, 2, 4), {m_canvas, 1}, m_hint}, 0));
    setFocusProxy(m_canvas);

    const auto onKey = [this](Qt::Key key, const std::function<void()> &action) {
        new QShortcut(key, m_canvas, action, Qt::WidgetShortcut);
    };
    for (QPushButton *tool : {m_select, m_draw}) {
        tool->setCheckable(true);
        tool->setAutoExclusive(true);
        connect(tool, &QPushButton::clicked, this, [=, this] { takeTool(tool == m_draw); });
        onKey(tool == m_draw ? Qt::Key_D : Qt::Key_S, [tool] { tool->click(); });
    }
    onKey(Qt::Key_T, [this] {
        m_types->setCurrentIndex((m_types->currentIndex() + 1) % m_types->count());
        takeType();
    });
    connect(m_types, &QComboBox::activated, this, &PieceEditor::takeType);
    connect(m_duplicate, &QPushButton::clicked, m_canvas, &PieceCanvas::duplicateChosen);
    connect(m_delete, &QPushButton::clicked, m_canvas, &PieceCanvas::removeChosen);
    for (QPushButton *each : {m_select, m_draw, m_duplicate, m_delete})
        connect(each, &QPushButton::clicked, m_canvas, qOverload<>(&QWidget::setFocus));
    connect(m_canvas, &PieceCanvas::choiceChanged, this, &PieceEditor::showChoice);
    connect(m_canvas, &PieceCanvas::edited, this, [this, &workbench](PieceEdit edit, const Terms &objects) {
        if (!workbench.apply([&](const State &) { return redraw(m_scene, m_canvas->draft().pieces(), edit, objects); }))
            m_canvas->load(m_scene.input->scene, false);
    });
}

void PieceEditor::load(const SceneRecord &scene, bool isAnother)
{
    m_scene = scene;
    if (isAnother) {
        const Colours colours{.kinds = kindsOf(domainNamed(scene.input->scene.domain))};
        m_types->clear();
        for (const QString &kind : colours.kinds) {
            QPixmap swatch(10, 10);
            swatch.fill(QColor(colours.ofKind(kind)));
            m_types->addItem(swatch, kind);
        }
    }
    m_canvas->load(scene.input->scene, isAnother);
    if (isAnother)
        takeTool(scene.input->scene.facts.empty());
}

void PieceEditor::takeTool(bool draws)
{
    (draws ? m_draw : m_select)->setChecked(true);
    m_canvas->setPen(draws ? type() : "");
}

void PieceEditor::takeType()
{
    if (m_canvas->draft().chosen().empty())
        takeTool(true);
    else
        m_canvas->retypeChosen(type());
}

void PieceEditor::showChoice()
{
    const Draft &draft = m_canvas->draft();
    const bool hasChoice = !draft.chosen().empty();
    for (QPushButton *each : {m_duplicate, m_delete})
        each->setEnabled(hasChoice);
    if (hasChoice)
        m_types->setCurrentIndex(indexOf(mapped(draft.domain().types, &Domain::PieceType::name),
                                         draft.pieces()[*draft.chosen().begin()].type));
    if (m_draw->isChecked())
        m_hint->setText(
            tr("Drag, or click one end and then the other. Or use the arrow keys and Space. Esc lifts the pen."));
    else if (hasChoice)
        m_hint->setText(tr("Drag a piece to move it, or a handle to reshape it. Or use the arrow keys, with Shift or "
                           "Ctrl for one end."));
    else
        m_hint->setText(tr("Click a piece, or press N for the next. Shift with a click or a drag chooses several."));
    m_canvas->setAccessibleDescription(m_hint->text());
    Q_EMIT chosen(draft.chosenObjects());
}

std::string PieceEditor::type() const
{
    return m_canvas->draft().domain().types[m_types->currentIndex()].name;
}

} // namespace meno
