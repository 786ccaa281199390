#include "widgets/discover/settings_form.h"

#include "widgets/common/elements.h"
#include "widgets/discover/relation_list.h"

#include <QCheckBox>
#include <QDoubleSpinBox>
#include <QFormLayout>

namespace meno {

template <typename Field>
void SettingsForm::addSetting(const QString &name, const QString &meaning, double least, double most, Field field)
{
    DiscoverySettings defaults;
    using Value = std::remove_reference_t<decltype(field(defaults))>;
    auto *box = new QDoubleSpinBox;
    box->setRange(least, most);
    box->setDecimals(std::is_integral_v<Value> ? 0 : 2);
    box->setSingleStep(most > 1 ? 1 : 0.05);
    box->setValue(field(defaults));
    box->setToolTip(plainTip(tr("%1 The default is %2.").arg(meaning, locale().toString(field(defaults)))));
    m_form->addRow(name, box);
    m_form->labelForField(box)->setToolTip(box->toolTip());

    connect(box, &QDoubleSpinBox::valueChanged, this, [this, field](double value) {
        DiscoverySettings settings = m_workbench.discoverySettings();
        field(settings) = static_cast<Value>(value);
        m_workbench.setDiscoverySettings(settings);
    });
    connect(&m_workbench, &Workbench::settingsChanged, box, [this, box, field] {
        DiscoverySettings settings = m_workbench.discoverySettings();
        if (box->value() != field(settings))
            box->setValue(field(settings));
    });
}

SettingsForm::SettingsForm(Workbench &workbench, QWidget *parent)
    : QWidget(parent), m_workbench(workbench), m_form(new QFormLayout(this))
{
    m_form->addRow(label(tr("Mining"), "strong"));
    addSetting(tr("New concepts for each scene"), tr("Discovery stops when it has found this many."), 1, 10000,
               [](DiscoverySettings &s) -> int & { return s.maxConcepts; });
    addSetting(tr("Facts kept in view"),
               tr("So many facts of earlier scenes are searched with this one, and what each scene has only once "
                  "still repeats. 0 looks at each scene alone."),
               0, 10'000'000, [](DiscoverySettings &s) -> int & { return s.recentFacts; });
    addSetting(tr("Largest subgraph"),
               tr("The most vertices in one subgraph. Larger things are found as concepts made of concepts."), 2, 200,
               [](DiscoverySettings &s) -> int & { return s.maxVertices; });
    addSetting(tr("Breadth of the search"),
               tr("The beam: how many patterns are kept at each size. More is slower and misses less."), 1, 1000,
               [](DiscoverySettings &s) -> int & { return s.beam; });
    addSetting(tr("Share that may differ"),
               tr("The threshold: an instance may be this many edits away for each vertex and edge that it has. "
                  "0 mines exactly; more is slower and forgives damage."),
               0, 1, [](DiscoverySettings &s) -> double & { return s.threshold; });

    m_form->addRow(label(tr("Grouping"), "strong"));
    addSetting(tr("Share of the subgraph's names"),
               tr("A subgraph joins a group if this share of its kinds and relations are common there (th1)."), 0, 1,
               [](DiscoverySettings &s) -> double & { return s.thresholds.ownLiterals; });
    addSetting(tr("Share of the group's names"),
               tr("It must also have this share of the group's common kinds and relations (th2)."), 0, 1,
               [](DiscoverySettings &s) -> double & { return s.thresholds.commonLiterals; });
    addSetting(tr("Or at most this many edits"),
               tr("Failing that, it joins a group whose members are this few changes away on average (th3)."), 0, 100,
               [](DiscoverySettings &s) -> double & { return s.thresholds.matchCost; });

    m_form->addRow(label(tr("Relations that take part"), "strong"));
    m_form->addRow(new RelationList(workbench));

    auto *onOpening = new QCheckBox(tr("Find concepts as soon as a scene is opened"));
    onOpening->setChecked(true);
    onOpening->setToolTip(
        plainTip(tr("Untick this to recognise the known concepts in a scene and add none. The default is on.")));
    connect(onOpening, &QCheckBox::toggled, &workbench, &Workbench::setDiscoversOnOpening);
    m_form->addRow(onOpening);

    QPushButton *reset = button(tr("Restore Defaults"), "restoreDefaults");
    connect(reset, &QPushButton::clicked, this, [this] { m_workbench.setDiscoverySettings({}); });
    m_form->addRow(row({Stretch(), reset}));
}

} // namespace meno
