#include "widgets/rules/grammar_editor.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/text_file.h"
#include "core/schemata/condition.h"
#include "core/schemata/schemata.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/common/theme.h"

#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QSplitter>
#include <QSyntaxHighlighter>

namespace meno {
namespace {

constexpr int schemataShown = 12;
constexpr int faultsShown = 3;

/// Sets premises and comments apart from the nonterminals.
class GrammarHighlighter : public QSyntaxHighlighter
{
public:
    using QSyntaxHighlighter::QSyntaxHighlighter;

protected:
    void highlightBlock(const QString &text) override
    {
        static const QRegularExpression part(uR"(%.*|'[^']*'|(?<!\), )\[[^\]%]*\]|(?<=\), )\[[^\]%]*\](?!\)))"_qs);
        const Theme theme = Theme::current();
        for (const QRegularExpressionMatch &match : part.globalMatch(text)) {
            if (!match.capturedView().startsWith(u'\''))
                setFormat(static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedLength()),
                          match.capturedView().startsWith(u'%') ? theme.faint : theme.accent);
        }
    }
};

std::optional<Diagnostic> faultOfCriterion(const std::string &text)
{
    try {
        if (!text.empty())
            static_cast<void>(CountCondition({"", text}));
        return std::nullopt;
    } catch (const Error &error) {
        return error.diagnostic();
    }
}

QString withoutPlace(const Diagnostic &fault)
{
    return translated(Diagnostic{{}, fault.cause, fault.remedy});
}

QLabel *faultLabel(const char *name)
{
    QLabel *result = paragraph({}, "error");
    result->setObjectName(QLatin1String(name));
    result->setMargin(6);
    result->hide();
    return result;
}

} // namespace

GrammarEditor::GrammarEditor(Workbench &workbench, QWidget *parent)
    : QWidget(parent), m_workbench(workbench), m_checker(new JobRunner(this)), m_title(label({}, "strong")),
      m_text(new QPlainTextEdit), m_faults(faultLabel("grammarFaults")), m_accept(new QLineEdit),
      m_prune(new QLineEdit), m_criterionFaults(faultLabel("criterionFaults")), m_schemata(new QPlainTextEdit)
{
    m_text->setObjectName("grammar");
    m_text->setAccessibleName(tr("Grammar"));
    m_text->setPlaceholderText(tr("A grammar says which shapes a rule may have. Start from a ready-made one."));
    m_text->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_schemata->setObjectName("schemata");
    m_schemata->setAccessibleName(tr("The first schemata"));
    m_schemata->setReadOnly(true);
    for (QPlainTextEdit *each : {m_text, m_schemata}) {
        each->setTabChangesFocus(true);
        each->document()->setDocumentMargin(8);
    }
    new GrammarHighlighter(m_text->document());

    QLabel *heading = label(tr("THE FIRST SCHEMATA THAT IT YIELDS"), "heading");
    heading->setToolTip(plainTip(tr("A schema is the shape of a rule. A capitalised name before a bracket stands for "
                                    "any relation, and # marks a value to be learned.")));
    auto *halves = new QSplitter(Qt::Vertical);
    halves->setChildrenCollapsible(false);
    halves->addWidget(framed(column({makeBar(), {m_text, 1}, m_faults}, 0)));
    halves->addWidget(framed(column({heading, {m_schemata, 1}}, 0)));
    halves->setSizes({5500, 4500});
    setLayout(column({{halves, 1}, framed(makeCriteria(), "panel"), m_criterionFaults}, 0));
    setFocusProxy(m_text);

    m_pause.setSingleShot(true);
    m_pause.setInterval(250);
    connect(&m_pause, &QTimer::timeout, this, &GrammarEditor::check);
    connect(m_text, &QPlainTextEdit::textChanged, this, &GrammarEditor::noteChange);
    connect(m_checker, &JobRunner::failed, this, [this](const Diagnostic &fault) { report({{fault}}); });
}

QLayout *GrammarEditor::makeBar()
{
    QPushButton *readyMade = button(tr("Ready-Made"), "readyMade");
    auto *menu = new QMenu(readyMade);
    for (const prolog::Source &grammar : readyMadeGrammars()) {
        const QString purpose = toQString(grammar.text).section(u'\n', 0, 0).mid(1).trimmed();
        menu->addAction(withoutMnemonics(tr("%1: %2").arg(toQString(grammar.name), purpose)), this,
                        [this, &grammar] { replaceGrammar(grammar); })
            ->setObjectName(toQString(grammar.name));
    }
    readyMade->setMenu(menu);
    QPushButton *open = button(tr("Open…"), "openGrammar");
    QPushButton *save = button(tr("Save…"), "saveGrammar");
    connect(open, &QPushButton::clicked, this, &GrammarEditor::openFile);
    connect(save, &QPushButton::clicked, this, &GrammarEditor::saveFile);
    m_title->setObjectName("grammarName");
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    QBoxLayout *bar = row({{m_title, 1}, readyMade, open, save}, 4);
    bar->setContentsMargins(8, 8, 8, 0);
    return bar;
}

QLayout *GrammarEditor::makeCriteria()
{
    const QString counts = tr("Compare pos and neg (the examples and counter-examples that it covers), uncovered (the "
                              "examples that it does not), predicted (other facts that follow) and total. A comma "
                              "means and, and a semicolon or.");
    m_accept->setObjectName("acceptIf");
    m_accept->setPlaceholderText(QLatin1String(GrammarBias::usualAccept));
    m_accept->setToolTip(plainTip(tr("The confirmation criterion. %1").arg(counts)));
    m_prune->setObjectName("pruneIf");
    m_prune->setPlaceholderText(tr("it cannot lead to a rule"));
    m_prune->setToolTip(plainTip(tr("The pruning criterion, such as pos < 3. %1").arg(counts)));
    QBoxLayout *both = row({}, 16, 8);
    for (const auto &[title, field] :
         {std::pair(tr("Accept a rule if"), m_accept), std::pair(tr("Prune a hypothesis if"), m_prune)}) {
        auto *form = new QFormLayout;
        form->setHorizontalSpacing(8);
        form->addRow(title, field);
        both->addLayout(form, 1);
        connect(field, &QLineEdit::textChanged, this, &GrammarEditor::noteChange);
    }
    return both;
}

void GrammarEditor::load(std::shared_ptr<const TaskInput> input, const GrammarBias &bias)
{
    m_input = std::move(input);
    replace(bias);
    m_text->document()->clearUndoRedoStacks();
    report({});
}

void GrammarEditor::replace(const GrammarBias &bias)
{
    m_accept->setText(toQString(bias.accept));
    m_prune->setText(toQString(bias.prune));
    replaceGrammar({bias.name, bias.grammar});
}

void GrammarEditor::replaceGrammar(const prolog::Source &grammar)
{
    m_name = grammar.name;
    m_unedited = toQString(grammar.text);
    if (m_text->toPlainText() != m_unedited) {
        m_text->selectAll();
        m_text->insertPlainText(m_unedited);
        m_text->moveCursor(QTextCursor::Start);
    }
    noteChange();
}

GrammarBias GrammarEditor::bias() const
{
    const QString text = m_text->toPlainText();
    const QString mark = tr(" (edited)");
    QString name = m_name.empty() ? tr("grammar") : toQString(m_name);
    if (!m_name.empty() && text != m_unedited && !name.endsWith(mark))
        name += mark;
    return {name.toStdString(), text.toStdString(), m_accept->text().trimmed().toStdString(),
            m_prune->text().trimmed().toStdString()};
}

void GrammarEditor::openFile()
{
    const QString path =
        QFileDialog::getOpenFileName(this, tr("Open a Grammar"), {}, tr("Prolog (*.pl);;All files (*)"));
    if (!path.isEmpty())
        m_workbench.attempt([&] {
            replaceGrammar({QFileInfo(path).fileName().toStdString(), readTextFile(path.toStdString())});
        });
}

void GrammarEditor::saveFile()
{
    const QString path = Exporting::askWhereToSave(this, tr("Save the Grammar"), tr("Prolog (*.pl)"), u"grammar.pl"_qs);
    const auto write = [&] {
        const std::string text = bias().grammar;
        writeFile(path.toStdString(), text);
        replaceGrammar({QFileInfo(path).fileName().toStdString(), text});
    };
    if (!path.isEmpty())
        m_workbench.exportWith(path, phrase("widgets", "Give the grammar a name that ends in .pl."), write,
                               tr("The grammar was written to %1."));
}

void GrammarEditor::noteChange()
{
    m_title->setText(toQString(bias().name));
    m_checker->cancel();
    m_pause.start();
    Q_EMIT changed();
}

void GrammarEditor::check()
{
    if (!m_input)
        return;
    m_checker->start({}, [this, input = m_input, typed = bias()](const Work &work, const JobRunner::Deliver &deliver) {
        deliver([this, findings = findingsOn(typed, input->task.background, work)] { report(findings); });
    });
}

GrammarEditor::Findings GrammarEditor::findingsOn(const GrammarBias &bias, const prolog::Clauses &background,
                                                  const Work &work)
{
    Findings findings{.ofAccept = faultOfCriterion(bias.accept), .ofPrune = faultOfCriterion(bias.prune)};
    if (bias.grammar.empty())
        return findings;
    const prolog::Source source{bias.name, bias.grammar};
    findings.faults = faultsOfGrammar(source);
    try {
        if (findings.faults.empty())
            findings.schemata = firstSchemata(source, schemataShown, background, work);
    } catch (const Error &error) {
        findings.faults = {error.diagnostic()};
    }
    return findings;
}

void GrammarEditor::report(const Findings &findings)
{
    const Theme theme = Theme::current();
    QStringList faults;
    QList<QTextEdit::ExtraSelection> marks;
    for (const Diagnostic &fault : findings.faults) {
        // A fault that a macro meets in the task's background has a line of another file.
        const bool hasLine = fault.place.line > 0 && fault.place.file == bias().name;
        if (!hasLine) {
            faults << (fault.place.line > 0 ? translated(fault) : withoutPlace(fault));
            continue;
        }
        faults << tr("Line %1: %2").arg(fault.place.line).arg(withoutPlace(fault));
        QTextEdit::ExtraSelection &mark = marks.emplace_back();
        mark.cursor =
            QTextCursor(m_text->document()->findBlockByNumber(std::min(fault.place.line, m_text->blockCount()) - 1));
        mark.format.setBackground(mixed(theme.paper, theme.wrong, 0.18));
        mark.format.setProperty(QTextFormat::FullWidthSelection, true);
    }
    if (const qsizetype more = faults.size() - faultsShown; more > 0)
        faults = faults.first(faultsShown) << tr("And %1 more.").arg(more);
    m_text->setExtraSelections(marks);
    m_faults->setText(faults.join(u'\n'));
    m_faults->setVisible(!faults.isEmpty());
    m_schemata->setPlainText(toQString(joined(findings.schemata, "\n\n")));
    m_schemata->setPlaceholderText(faults.isEmpty() ? QString() : tr("None until the grammar is put right."));

    QStringList ofCriteria;
    if (findings.ofAccept)
        ofCriteria << tr("Accept: %1").arg(withoutPlace(*findings.ofAccept));
    if (findings.ofPrune)
        ofCriteria << tr("Prune: %1").arg(withoutPlace(*findings.ofPrune));
    m_criterionFaults->setText(ofCriteria.join(u'\n'));
    m_criterionFaults->setVisible(!ofCriteria.isEmpty());
}

} // namespace meno
