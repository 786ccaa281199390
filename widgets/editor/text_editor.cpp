#include "widgets/editor/text_editor.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/molecule_records.h"
#include "sessions/scene_edits.h"
#include "widgets/common/elements.h"

#include <QPlainTextEdit>
#include <QShortcut>
#include <QTextBlock>

namespace meno {

TextEditor::TextEditor(Workbench &workbench, QWidget *parent)
    : QWidget(parent), m_workbench(workbench), m_reading(workbench.addRunner(this)), m_hint(paragraph({}, "faint")),
      m_text(new QPlainTextEdit), m_faults(paragraph({}, "error"))
{
    QPushButton *discard = button(tr("Discard"), "discardText", "quiet");
    QPushButton *apply = button(tr("Apply"), "applyText");
    m_text->setObjectName("sceneText");
    m_text->setAccessibleName(tr("The scene as text"));
    m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_text->setTabChangesFocus(true);
    m_faults->setObjectName("textFaults");
    m_faults->setMargin(6);
    discard->setToolTip(tr("Go back to the text that was last applied"));
    apply->setToolTip(tr("Read the text again (Ctrl+Enter)"));
    setLayout(column({row({{m_hint, 1}, discard, apply}, 8, 6), {m_text, 1}, m_faults}, 0));
    setFocusProxy(m_text);

    for (QPushButton *each : {discard, apply}) {
        each->setEnabled(false);
        connect(m_text, &QPlainTextEdit::modificationChanged, each, &QWidget::setEnabled);
    }
    connect(discard, &QPushButton::clicked, this, &TextEditor::discard);
    connect(apply, &QPushButton::clicked, this, &TextEditor::apply);
    new QShortcut(tr("Ctrl+Return"), this, this, &TextEditor::apply, Qt::WidgetWithChildrenShortcut);
    connect(&workbench, &Workbench::sessionReplaced, m_reading, &JobRunner::cancel);
}

void TextEditor::load(const SceneRecord &scene)
{
    if (hasUnappliedText())
        m_putAside[m_scene.input] = m_text->toPlainText();
    m_scene = scene;
    const std::optional<MoleculeFormat> format = moleculeFormatOf(scene.input->scene.name, scene.input->source);
    if (format == MoleculeFormat::Smiles) {
        m_hint->setText(tr("One molecule on each line: its SMILES, and then its name."));
        m_text->setPlaceholderText(tr("CCO ethanol"));
    } else {
        m_hint->setText(format ? tr("The molecules, as their file has them.") : tr("Facts, each with a full stop."));
        m_text->setPlaceholderText(format ? QString() : tr("on(cup, table)."));
    }
    discard();
    if (const auto unapplied = m_putAside.extract(scene.input)) {
        m_text->selectAll();
        m_text->insertPlainText(unapplied.mapped());
    }
}

void TextEditor::discard()
{
    m_reading->cancel();
    if (const QString text = toQString(editableText(*m_scene.input)); text != m_text->toPlainText())
        m_text->setPlainText(text);
    m_text->document()->setModified(false);
    m_faults->hide();
}

bool TextEditor::hasUnappliedText() const
{
    return m_text->document()->isModified();
}

void TextEditor::apply()
{
    if (!hasUnappliedText())
        return;
    const auto job = [this, scene = m_scene, text = m_text->toPlainText()](const Work &work,
                                                                           const JobRunner::Deliver &deliver) {
        std::vector<Diagnostic> faults;
        std::optional<Change> change;
        try {
            change = rewrite(scene, text.toStdString(),
                             {work.stop, work.onProgress, [&](const Diagnostic &each) { faults.push_back(each); }});
        } catch (const Error &error) {
            faults.push_back(error.diagnostic());
        }
        deliver([=, this] {
            // What was typed in the meantime must not be replaced by the older text.
            if (m_text->toPlainText() != text) {
                apply();
                return;
            }
            if (change) {
                m_text->document()->setModified(false);
                if (!m_workbench.apply([&](const State &) { return *change; }))
                    m_text->document()->setModified(true);
            }
            complain(faults);
        });
    };
    m_reading->start(tr("Reading the text"), job);
}

void TextEditor::complain(const std::vector<Diagnostic> &faults)
{
    constexpr int mostShown = 3;
    const auto lines = mapped(faults, [](const Diagnostic &each) { return translated(each); });
    QStringList shown = QStringList(lines.begin(), lines.end()).mid(0, mostShown);
    if (faults.size() > mostShown)
        shown << tr("And %1 more.").arg(faults.size() - mostShown);
    m_faults->setText(shown.join(u'\n'));
    m_faults->setVisible(!faults.empty());
    if (!faults.empty() && faults[0].place.line > 0)
        m_text->setTextCursor(QTextCursor(
            m_text->document()->findBlockByNumber(std::min(faults[0].place.line, m_text->blockCount()) - 1)));
}

} // namespace meno
