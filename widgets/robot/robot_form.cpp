#include "widgets/robot/robot_form.h"

#include "core/formats/route_file.h"
#include "core/formats/text_file.h"
#include "sessions/scene_commands.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/robot/outing.h"

#include <QCheckBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QSpinBox>

namespace meno {

RobotForm::RobotForm(Workbench &workbench, Outing &outing, QWidget *parent)
    : QWidget(parent), m_workbench(workbench), m_outing(outing)
{
    auto *discovers = new QCheckBox(tr("Look for concepts as it goes"));
    discovers->setObjectName("discovers");
    discovers->setChecked(true);
    connect(discovers, &QCheckBox::toggled, &outing, &Outing::setDiscovers);

    auto *coverage = new QSpinBox;
    coverage->setObjectName("coverage");
    coverage->setRange(1, 100);
    coverage->setValue(100);
    coverage->setSuffix(tr("% of the floor"));
    coverage->setToolTip(
        tr("Of the floor that the robot can reach. By default it goes on until nothing is left to look at."));
    auto *patience = new QSpinBox;
    patience->setObjectName("patience");
    patience->setRange(0, 10'000);
    patience->setSingleStep(10);
    patience->setSuffix(tr(" m"));
    patience->setSpecialValueText(tr("Never"));
    patience->setToolTip(tr("How far it drives without a new concept before it gives up. By default it never does."));
    for (QSpinBox *each : {coverage, patience}) {
        connect(each, &QSpinBox::valueChanged, this, [=, this] {
            Orders orders = m_outing.orders();
            orders.coverage = coverage->value() / 100.0;
            orders.patience = patience->value();
            m_outing.setOrders(orders);
        });
    }

    const auto opener = [this](const QString &text, const char *name, const QString &filter, auto load) {
        QPushButton *open = button(text, name);
        connect(open, &QPushButton::clicked, this, [=, this] {
            if (const QString path = QFileDialog::getOpenFileName(nullptr, tr("Open"), {}, filter); !path.isEmpty())
                (this->*load)(path);
        });
        return open;
    };
    QPushButton *route = opener(tr("Open a Route…"), "openRoute", tr("Routes (*.csv *.txt)"), &RobotForm::loadRoute);
    QPushButton *rules = opener(tr("Open Rules…"), "openPerception", tr("Prolog (*.pl)"), &RobotForm::loadRules);
    rules->setToolTip(tr("Prolog rules that add words of your own for what the robot measures"));
    QPushButton *trail = button(tr("Save the Trail…"), "saveTrail");
    connect(trail, &QPushButton::clicked, this, [this] {
        if (const QString path =
                Exporting::askWhereToSave(nullptr, tr("Save the Trail"), tr("Routes (*.csv)"), u"trail.csv"_qs);
            !path.isEmpty())
            saveTrail(path);
    });

    auto *form = new QFormLayout(this);
    form->addRow(discovers);
    form->addRow(tr("End when it has seen"), coverage);
    form->addRow(tr("End with nothing new for"), patience);
    form->addRow(tr("Route"), row({route, trail}));
    form->addRow(tr("Perception"), rules);
}

void RobotForm::loadRoute(const QString &path)
{
    m_workbench.attempt([&] {
        Orders orders = m_outing.orders();
        orders.strategy = Orders::Strategy::Route;
        orders.route = readRoute(path.toStdString(), readTextFile(path.toStdString()));
        m_outing.setOrders(orders);
    });
}

void RobotForm::loadRules(const QString &path)
{
    m_workbench.attempt([&] { m_outing.perceiveBy(readSource(path.toStdString())); });
}

void RobotForm::saveTrail(const QString &path)
{
    if (!m_outing.expedition())
        return;
    const auto write = [&] { writeFile(path.toStdString(), trailText(m_outing.expedition()->robot().trail())); };
    m_workbench.exportWith(path, phrase("widgets", "Give the trail a name that ends in .csv."), write,
                           tr("The trail was written to %1."));
}

} // namespace meno
