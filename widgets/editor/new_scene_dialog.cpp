#include "widgets/editor/new_scene_dialog.h"

#include "core/explain/translation.h"
#include "core/formats/molecule_file.h"
#include "sessions/scene_edits.h"
#include "widgets/common/elements.h"

#include <QComboBox>
#include <QFormLayout>
#include <QRadioButton>
#include <QSpinBox>

namespace meno {
namespace {

QSpinBox *numberBox(const char *name, int least, int most, int usual, const QString &tip)
{
    auto *box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(least, most);
    box->setValue(usual);
    box->setToolTip(tip);
    return box;
}

} // namespace

NewSceneDialog::NewSceneDialog(Workbench &workbench, QWidget *parent)
    : QDialog(parent), m_workbench(workbench), m_domains(chooser("domain", tr("Kind of scene"))),
      m_blank(new QRadioButton(tr("Start from &nothing"))), m_generated(new QRadioButton(tr("&Generate one"))),
      m_settings(new QWidget),
      m_seed(numberBox("seed", 0, INT32_MAX, 1, tr("The same seed gives the same scene. Default: 1."))),
      m_size(numberBox("size", 1, 100'000, 100, tr("At least this many objects. Default: 100."))),
      m_noise(
          numberBox("noise", 0, 100, 0, tr("The share of copies that are damaged. Clutter grows with it. Default: 0.")))
{
    setWindowTitle(tr("New Scene"));
    setAttribute(Qt::WA_DeleteOnClose);
    for (const Domain &domain : domains())
        m_domains->addItem(translated(domain.title), toQString(domain.name));
    m_domains->addItem(tr("Molecules, typed as SMILES"), toQString(std::string(moleculeDomain)));
    m_domains->addItem(tr("Facts, typed in Prolog"), QString());
    m_domains->setMinimumContentsLength(24);
    m_blank->setChecked(true);
    m_generated->setObjectName("generate");
    m_noise->setSuffix(tr(" %"));

    auto *form = new QFormLayout(m_settings);
    form->setContentsMargins(24, 0, 0, 0);
    form->addRow(tr("&Seed"), m_seed);
    form->addRow(tr("&Objects"), m_size);
    form->addRow(tr("No&ise"), m_noise);
    QLabel *title = label(tr("&Kind of scene"));
    title->setBuddy(m_domains);
    QPushButton *cancel = button(tr("Cancel"), "cancel");
    QPushButton *create = button(tr("Create"), "createScene", "primary");
    setLayout(column({row({title, {m_domains, 1}}), m_blank, m_generated, m_settings, row({Stretch(), cancel, create})},
                     12, 16));
    create->setDefault(true);

    connect(m_domains, &QComboBox::currentIndexChanged, this, &NewSceneDialog::refresh);
    connect(m_generated, &QRadioButton::toggled, this, &NewSceneDialog::refresh);
    connect(create, &QPushButton::clicked, this, &NewSceneDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    refresh();
}

std::string NewSceneDialog::domainName() const
{
    return m_domains->currentData().toString().toStdString();
}

bool NewSceneDialog::generates() const
{
    return m_generated->isChecked();
}

void NewSceneDialog::refresh()
{
    m_generated->setEnabled(domainNamed(domainName()) != nullptr);
    if (!m_generated->isEnabled())
        m_blank->setChecked(true);
    m_settings->setEnabled(generates());
}

void NewSceneDialog::accept()
{
    const std::string domain = domainName();
    const std::string stem = generates() ? domain + "_seed" + std::to_string(m_seed->value()) : domain;
    const std::string name =
        freeSceneName(m_workbench.state(), stem.empty() ? "facts" : stem, domain == moleculeDomain ? "smi" : "pl");
    const GeneratorSettings settings{static_cast<std::uint64_t>(m_seed->value()), m_size->value(),
                                     m_noise->value() / 100.0};
    m_workbench.makeScene([=, isGenerated = generates()](const Work &work) {
        return isGenerated ? generatedInput(*domainNamed(domain), settings, name, work) : blankInput(domain, name);
    });
    QDialog::accept();
}

} // namespace meno
