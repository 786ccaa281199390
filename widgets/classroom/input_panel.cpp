#include "widgets/classroom/input_panel.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"

#include <QApplication>
#include <QPlainTextEdit>
#include <QShortcut>
#include <QTextBlock>

namespace meno {
namespace {

/// As tall as its text, within limits, so that several fit in one column.
class InputEditor : public QPlainTextEdit
{
public:
    explicit InputEditor(const QString &text) : QPlainTextEdit(text)
    {
        setTabChangesFocus(true);
        setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        connect(document()->documentLayout(), &QAbstractTextDocumentLayout::documentSizeChanged, this,
                &QWidget::updateGeometry);
    }

    QSize minimumSizeHint() const override { return sizeHint(); }
    QSize sizeHint() const override
    {
        constexpr int mostLines = 14;
        const int lines = std::clamp(document()->lineCount(), 1, mostLines);
        return {100, lines * (fontMetrics().lineSpacing() + 1) + 14};
    }
};

} // namespace

InputPanel::InputPanel(QWidget *parent) : QFrame(parent), m_list(column({}, 10, 12)), m_fault(paragraph({}, "mistake"))
{
    setRole(this, "panel");
    m_fault->setObjectName("inputFault");
    m_fault->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_fault->hide();
    QPushButton *run = button(tr("Run Again"), "runLesson", "primary");
    run->setToolTip(tr("Run the lesson on these inputs (Ctrl+Enter)"));
    QPushButton *back = button(tr("Reset"), "resetInputs");
    back->setToolTip(tr("Put the lesson's own inputs back. Ctrl+Z in an input undoes that."));
    connect(run, &QPushButton::clicked, this, &InputPanel::runRequested);
    connect(back, &QPushButton::clicked, this, &InputPanel::reset);
    auto *shortcut = new QShortcut(this);
    shortcut->setKeys({Qt::CTRL | Qt::Key_Return, Qt::CTRL | Qt::Key_Enter});
    connect(shortcut, &QShortcut::activated, this, &InputPanel::runRequested);

    QWidget *inputs = scrolling(framed(column({m_list, Stretch()}, 0), "panel"));
    setLayout(column({{inputs, 1}, column({m_fault, row({run, back, Stretch()})}, 8, 12)}, 0));
    setLarge(false);
}

void InputPanel::setLecture(const classroom::Lecture &lecture, const Edits &edits)
{
    m_lecture = lecture;
    m_editors.clear();
    while (m_list->count() > 0)
        delete m_list->itemAt(0)->widget();
    for (const classroom::Lecture::Input &input : lecture.inputs) {
        auto *editor = new InputEditor(toQString(edits.contains(input.name) ? edits.at(input.name) : input.text));
        editor->setObjectName(toQString("input_" + input.name));
        editor->setAccessibleName(input.label);
        setRole(editor, "input");
        m_editors << editor;
        m_list->addWidget(framed(column({paragraph(input.label, "strong"), editor}, 4), "panel"));
    }
    if (lecture.inputs.empty())
        m_list->addWidget(paragraph(tr("This lesson has no inputs."), "faint"));
    showFault({});
}

InputPanel::Edits InputPanel::edits() const
{
    Edits changed;
    for (const int index : indices(m_editors.size())) {
        const classroom::Lecture::Input &input = m_lecture.inputs[index];
        if (std::string text = m_editors[index]->toPlainText().toStdString(); text != input.text)
            changed[input.name] = std::move(text);
    }
    return changed;
}

classroom::Lecture InputPanel::edited() const
{
    classroom::Lecture lecture = m_lecture;
    for (const auto &[name, text] : edits())
        lecture.replaceInput(name, text, lecture.input(name)->label.toStdString());
    return lecture;
}

void InputPanel::showFault(const std::optional<Diagnostic> &fault)
{
    m_fault->setVisible(fault.has_value());
    m_fault->setText(fault ? translated(*fault) : QString());
    for (const int index : indices(m_editors.size())) {
        QPlainTextEdit *editor = m_editors[index];
        if (fault && toQString(fault->place.file) == m_lecture.inputs[index].label) {
            editor->setTextCursor(
                QTextCursor(editor->document()->findBlockByNumber(std::max(0, fault->place.line - 1))));
            editor->setFocus();
        }
    }
}

void InputPanel::setLarge(bool isLarge)
{
    constexpr double larger = 1.4;
    const double scale = isLarge ? larger : 1;
    const int size = qRound(scale * QFontInfo(QApplication::font()).pixelSize());
    setStyleSheet(isLarge ? u"* { font-size: %1px; }"_qs.arg(size) : QString());
    setFixedWidth(27 * size);
}

void InputPanel::reset()
{
    for (const int index : indices(m_editors.size())) {
        // As an edit, so that it can be undone.
        QTextCursor all(m_editors[index]->document());
        all.select(QTextCursor::Document);
        all.insertText(toQString(m_lecture.inputs[index].text));
    }
    Q_EMIT runRequested();
}

} // namespace meno
