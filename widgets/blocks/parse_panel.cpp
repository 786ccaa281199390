#include "widgets/blocks/parse_panel.h"

#include "core/explain/parse_wording.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "widgets/common/elements.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>

namespace meno {
namespace {

QCheckBox *checkBox(const QString &text, const char *name, const QString &tip)
{
    auto *box = new QCheckBox(text);
    box->setObjectName(name);
    box->setToolTip(tip);
    return box;
}

} // namespace

ParsePanel::ParsePanel(Workbench &workbench, QWidget *parent)
    : QWidget(parent), m_workbench(workbench), m_inspection(workbench.addRunner(this)),
      m_verdict(paragraph({}, "title")), m_advice(paragraph({}, "faint")), m_list(new QListWidget),
      m_byColour(checkBox(tr("&Colours matter"), "byColour",
                          tr("A part is then of one colour, and the lesson asks about colours"))),
      m_keepsFacing(checkBox(tr("The &way it faces matters"), "keepsFacing",
                             tr("The same structure, turned, is then no instance"))),
      m_name(new QLineEdit), m_teach(button(tr("&Teach This"), "teachBlocks", "primary"))
{
    m_verdict->setObjectName("blocksVerdict");
    m_advice->setObjectName("blocksAdvice");
    m_list->setObjectName("parses");
    m_list->setAccessibleName(tr("Ways to see it as parts"));
    m_list->setWordWrap(true);
    m_list->setSpacing(2);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_name->setObjectName("blocksName");
    m_name->setAccessibleName(tr("Name of the concept"));
    m_name->setPlaceholderText(tr("What is it called?"));
    m_name->setMaxLength(60);
    setLayout(column({m_verdict, m_advice, {m_list, 1}, m_byColour, m_keepsFacing, row({{m_name, 1}, m_teach})}));

    connect(m_list, &QListWidget::currentRowChanged, this, [this](int index) {
        if (index >= 0 && index < std::ssize(m_parses))
            Q_EMIT parseChosen(m_parses[index]);
    });
    connect(m_byColour, &QCheckBox::toggled, this, [this] { inspect(m_input); });
    connect(m_name, &QLineEdit::textChanged, this, &ParsePanel::refreshButton);
    connect(m_name, &QLineEdit::returnPressed, m_teach, &QPushButton::click);
    connect(m_teach, &QPushButton::clicked, this, &ParsePanel::teach);
}

void ParsePanel::inspect(std::shared_ptr<const Input> input)
{
    m_input = std::move(input);
    m_parses.clear();
    refreshButton();
    const auto job = [this, input = m_input, library = m_workbench.state().library,
                      byColour = m_byColour->isChecked()](const Work &work, const JobRunner::Deliver &deliver) {
        deliver([this, findings = findingsIn(input->scene, library, byColour, work)] { present(findings); });
    };
    m_inspection->start(tr("Looking at the blocks"), job);
}

ParsePanel::Findings ParsePanel::findingsIn(const Scene &scene, const Library &library, bool byColour, const Work &work)
{
    if (scene.facts.empty())
        return {.obstacle = tr("As you build, its parts appear here.")};
    try {
        Findings findings{parsesIn(scene, library, byColour, work)};
        blocks::Inspector inspector(library, work);
        for (const Concept *shape : inspector.shapes()) {
            if (inspector.isInstance(blocks::blocksOf(scene), *shape))
                findings.instanceOf << Wording::counted(Wording::words(shape->name), 1);
        }
        return findings;
    } catch (const Error &error) {
        return {.obstacle = translated(Diagnostic{{}, error.diagnostic().cause, error.diagnostic().remedy})};
    }
}

void ParsePanel::present(Findings findings)
{
    m_list->clear();
    m_parses = std::move(findings.parses);
    m_verdict->setText(findings.instanceOf.isEmpty() ? tr("What Meno sees")
                                                     : tr("This is %1").arg(Wording::listed(findings.instanceOf)));
    if (m_parses.empty())
        m_advice->setText(findings.obstacle);
    else
        m_advice->setText(m_parses.size() == 1 ? tr("Its parts:") : tr("Choose the parts that you have in mind:"));
    for (const blocks::Parse &parse : m_parses)
        m_list->addItem(Wording::asSentence(phraseFor(parse)).chopped(1));
    m_list->setCurrentRow(0);
    refreshButton();
}

void ParsePanel::refreshButton()
{
    m_teach->setEnabled(!m_parses.empty() && !m_name->text().trimmed().isEmpty());
}

void ParsePanel::teach()
{
    const blocks::Manner manner{m_byColour->isChecked(), m_keepsFacing->isChecked()};
    const std::string name = m_name->text().simplified().toStdString();
    const blocks::Parse &parse = m_parses[std::max(m_list->currentRow(), 0)];
    m_workbench.teachFrom([=](const Work &) { return blockExample(parse, name, manner); });
}

} // namespace meno
