#include "widgets/discover/mining_form.h"

#include "widgets/common/elements.h"
#include "widgets/common/theme.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>

namespace meno {

MiningForm::MiningForm(Workbench &workbench, QWidget *parent)
    : QWidget(parent), m_job(workbench.miningJob()), m_form(new QFormLayout(this))
{
    addEvaluation();
    addNumber("iterations", tr("Rounds"),
              tr("After each round the best pattern is compressed, so the next can build on it."),
              &MiningSettings::iterations, tr("as many as pay"));
    addNumber("nsubs", tr("Patterns from each round"), tr("How many of the best patterns become concepts."),
              &MiningSettings::best);
    addNumber("minsize", tr("Fewest vertices"), tr("Smaller patterns are not reported."), &MiningSettings::minVertices);
    addNumber("maxsize", tr("Most vertices"), tr("Patterns grow no larger."), &MiningSettings::maxVertices,
              tr("any number"));
    addNumber("beam", tr("Breadth of the search"), tr("The beam: how many patterns are kept at each size."),
              &MiningSettings::beam);
    addNumber("limit", tr("Patterns expanded"), tr("The search ends after this many."), &MiningSettings::limit,
              tr("half the edges"));
    addThreshold();
    addSwitch("overlap", tr("Instances may overlap"), tr("They may share vertices."), &MiningSettings::overlap);
    addSwitch("prune", tr("Drop a pattern that is worse than its parent"),
              tr("Quicker, but it can miss a good pattern beyond a poor one."), &MiningSettings::prune);
    addSwitch("valuebased", tr("Keep patterns that tie"), tr("The beam counts different values, not patterns."),
              &MiningSettings::valueBased);
    addFile("predefined", tr("Predefined patterns"),
            tr("A graph file whose patterns are compressed before the search."), &MiningJob::predefinedPath, false);
    addFile("patterns", tr("Write the patterns to"), tr("Each round's best pattern, ready to be used as predefined."),
            &MiningJob::patternsPath, true);
    addFile("compressed", tr("Write the compressed graph to"), tr("As .g, .graphml or .dot."),
            &MiningJob::compressedPath, true);
}

void MiningForm::addNumber(const char *name, const QString &text, const QString &meaning, int MiningSettings::*field,
                           const QString &zero)
{
    auto *box = new QSpinBox;
    box->setRange(zero.isEmpty() ? 1 : 0, 100000);
    box->setSpecialValueText(zero);
    box->setValue(m_job.settings.*field);
    connect(box, &QSpinBox::valueChanged, this, [this, field](int value) { m_job.settings.*field = value; });
    addRow(name, text, tr("%1 The default is %2.").arg(meaning, box->text()), box);
}

void MiningForm::addThreshold()
{
    auto *box = new QDoubleSpinBox;
    box->setRange(0, 1);
    box->setSingleStep(0.05);
    connect(box, &QDoubleSpinBox::valueChanged, this, [this](double value) { m_job.settings.threshold = value; });
    addRow("threshold", tr("Differences allowed"),
           tr("The threshold: the share of an instance's vertices and edges that may differ from the pattern. The "
              "default is 0."),
           box);
}

void MiningForm::addEvaluation()
{
    auto *box = new QComboBox;
    box->addItems({tr("Saves the most bits"), tr("Removes the most vertices and edges"),
                   tr("Tells positive graphs from negative")});
    connect(box, &QComboBox::currentIndexChanged, this,
            [this](int index) { m_job.settings.evaluation = static_cast<Evaluation>(index); });
    addRow("eval", tr("The best pattern"),
           tr("Description length, size or set cover. The default is description length."), box);
}

void MiningForm::addSwitch(const char *name, const QString &text, const QString &meaning, bool MiningSettings::*field)
{
    auto *box = new QCheckBox(text);
    connect(box, &QCheckBox::toggled, this, [this, field](bool on) { m_job.settings.*field = on; });
    addRow(name, {}, tr("%1 The default is off.").arg(meaning), box);
}

void MiningForm::addFile(const char *name, const QString &text, const QString &meaning, std::string MiningJob::*field,
                         bool isWritten)
{
    auto *path = new QLineEdit;
    path->setPlaceholderText(tr("none"));
    path->setClearButtonEnabled(true);
    connect(path, &QLineEdit::textChanged, this,
            [this, field](const QString &typed) { m_job.*field = typed.toStdString(); });
    connect(path->addAction(icon("open"), QLineEdit::TrailingPosition), &QAction::triggered, this, [=] {
        const QString chosen =
            isWritten ? QFileDialog::getSaveFileName(nullptr, text) : QFileDialog::getOpenFileName(nullptr, text);
        if (!chosen.isEmpty())
            path->setText(chosen);
    });
    addRow(name, text, tr("%1 The default is none.").arg(meaning), path);
}

void MiningForm::addRow(const char *name, const QString &text, const QString &tip, QWidget *editor)
{
    editor->setObjectName(QLatin1String(name));
    editor->setToolTip(plainTip(tip));
    if (text.isEmpty())
        m_form->addRow(editor);
    else
        m_form->addRow(text, editor);
}

} // namespace meno
