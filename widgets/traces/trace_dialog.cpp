#include "widgets/traces/trace_dialog.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/map_file.h"
#include "core/formats/scene_file.h"
#include "sessions/scene_commands.h"
#include "sessions/sonar_commands.h"
#include "widgets/common/elements.h"
#include "widgets/traces/trace_panel.h"

#include <QComboBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace meno {
namespace {

QDoubleSpinBox *metresBox(const char *name, double least, double usual)
{
    auto *box = new QDoubleSpinBox;
    box->setObjectName(QLatin1String(name));
    box->setDecimals(3);
    box->setRange(least, 10);
    box->setSingleStep(0.01);
    box->setValue(usual);
    box->setMaximumWidth(120);
    return box;
}

QSpinBox *countBox(const char *name, int least, int most, int usual)
{
    auto *box = new QSpinBox;
    box->setObjectName(QLatin1String(name));
    box->setRange(least, most);
    box->setValue(usual);
    box->setMaximumWidth(120);
    return box;
}

} // namespace

TraceDialog::TraceDialog(Workbench &workbench, const QString &table, QWidget *parent)
    : QDialog(parent), m_job(workbench.addRunner(this)), m_form(new QFormLayout), m_kind(new QComboBox),
      m_step(metresBox("step", 0.01, TraceOrigin().step)), m_resolution(metresBox("resolution", 0.001, 0.05)),
      m_count(countBox("traceCount", 1, 10'000, usualTraces)), m_seed(countBox("traceSeed", 0, INT32_MAX, 1)),
      m_preview(new TracePanel), m_summary(paragraph()), m_open(button(tr("Open"), "openTraces", "primary"))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Sonar Traces"));
    m_kind->setObjectName("traceKind");
    m_kind->addItems({tr("Real: a table of 24 ranges a line"), tr("Real: a Pioneer's measurements and poses"),
                      tr("Simulated: your drives on a map"), tr("Simulated: drives in random rooms")});
    addRow(tr("Traces"), m_kind, {Table, Pioneer, Drives, Rooms});
    m_table = addFileRow("table", tr("Table"), tr("Tables (*.data *.csv *.txt)"), Table);
    addRow(tr("Metres from line to line"), m_step, {Table});
    m_measurements = addFileRow("measurements", tr("Measurements"), tr("Text (*.txt)"), Pioneer);
    m_poses = addFileRow("poses", tr("Poses"), tr("Text (*.txt)"), Pioneer);
    m_map =
        addFileRow("map", tr("Map"), tr("Maps and plans (*.yaml *.yml *.png *.pgm *.jpg *.jpeg *.bmp *.pl)"), Drives);
    addRow(tr("Metres a pixel, for a picture"), m_resolution, {Drives});
    m_drives = addFileRow("drives", tr("Drives"), tr("Tables (*.csv *.txt)"), Drives);
    addRow(tr("How many"), m_count, {Rooms});
    addRow(tr("Seed"), m_seed, {Drives, Rooms});
    m_table->setPlaceholderText(tr("Ranges in metres, and perhaps the robot's action"));
    m_measurements->setPlaceholderText(tr("Lines of a time and eight ranges in millimetres"));
    m_poses->setPlaceholderText(tr("Lines of a time, x and y in millimetres, and tenths of a degree"));
    m_drives->setPlaceholderText(tr("Lines of X1,Y1,X2,Y2 in metres, and through, through_diagonally or other"));
    m_table->setText(table);

    QPushButton *cancel = button(tr("Cancel"), "cancelTraces");
    m_summary->setObjectName("traceSummary");
    m_open->setDefault(true);
    setLayout(column({m_form, {framed(column({m_preview}, 0, 4), "card"), 1}, row({{m_summary, 1}, cancel, m_open})},
                     12, 16));
    resize(860, 580);

    m_pause.setSingleShot(true);
    m_pause.setInterval(300);
    connect(&m_pause, &QTimer::timeout, this, &TraceDialog::study);
    connect(m_kind, &QComboBox::currentIndexChanged, this, &TraceDialog::forgetStudy);
    for (QLineEdit *each : findChildren<QLineEdit *>())
        connect(each, &QLineEdit::textChanged, this, &TraceDialog::forgetStudy);
    for (QDoubleSpinBox *each : {m_step, m_resolution})
        connect(each, &QDoubleSpinBox::valueChanged, this, &TraceDialog::forgetStudy);
    for (QSpinBox *each : {m_count, m_seed})
        connect(each, &QSpinBox::valueChanged, this, &TraceDialog::forgetStudy);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(m_open, &QPushButton::clicked, this, [this, &workbench] {
        enter(workbench, [made = m_study](const Work &) { return made; });
        accept();
    });
    connect(this, &QDialog::finished, m_job, &JobRunner::cancel);
    forgetStudy();
}

void TraceDialog::addRow(const QString &title, QWidget *field, const std::vector<Kind> &kinds)
{
    m_form->addRow(title, field);
    m_kindsOfRows.push_back(kinds);
}

QLineEdit *TraceDialog::addFileRow(const char *name, const QString &title, const QString &filter, Kind kind)
{
    auto *path = new QLineEdit;
    path->setObjectName(QLatin1String(name) + u"Path"_qs);
    path->setAccessibleName(title);
    QPushButton *browse = button(tr("Choose…"), "");
    connect(browse, &QPushButton::clicked, this, [=, this] {
        if (const QString chosen = QFileDialog::getOpenFileName(this, title, {}, tr("%1;;All files (*)").arg(filter));
            !chosen.isEmpty())
            path->setText(chosen);
    });
    addRow(title, framed(row({{path, 1}, browse}), ""), {kind});
    return path;
}

std::optional<TraceOrigin> TraceDialog::origin() const
{
    TraceOrigin result{.count = m_count->value(), .step = m_step->value(), .seed = m_seed->value()};
    bool isComplete = true;
    const auto pathIn = [&](const QLineEdit *field) {
        isComplete = isComplete && !field->text().isEmpty();
        return field->text().toStdString();
    };
    if (m_kind->currentIndex() == Table) {
        result.readings = pathIn(m_table);
    } else if (m_kind->currentIndex() == Pioneer) {
        result.readings = pathIn(m_measurements);
        result.poses = pathIn(m_poses);
    } else if (m_kind->currentIndex() == Drives) {
        result.map = pathIn(m_map);
        result.drives = pathIn(m_drives);
        result.resolution = isPicturePath(result.map) ? m_resolution->value() : 0;
    }
    return isComplete ? std::optional(result) : std::nullopt;
}

void TraceDialog::forgetStudy()
{
    for (const int index : indices(m_kindsOfRows.size()))
        m_form->setRowVisible(index, contains(m_kindsOfRows[index], Kind(m_kind->currentIndex())));
    m_job->cancel();
    m_open->setEnabled(false);
    m_preview->hide();
    say(origin() ? tr("Cutting the traces into features…") : tr("Choose the files to see their traces."), "faint");
    m_pause.start();
}

void TraceDialog::study()
{
    const std::optional<TraceOrigin> from = origin();
    if (!from || !isVisible())
        return;
    m_job->start(tr("Cutting traces into features"), [this, from](const Work &work, const JobRunner::Deliver &deliver) {
        try {
            const auto made = std::make_shared<const TraceStudy>(studyOf(*from, work));
            deliver([this, made, atlas = TraceAtlas{mapped(made->traces, &ChartedTrace::of), made->isSimulated}] {
                m_study = made;
                m_preview->load(atlas);
                m_preview->show();
                m_open->setEnabled(true);
                say(summaryOf(*made), "");
            });
        } catch (const Error &error) {
            deliver([this, fault = error.diagnostic()] { say(translated(fault), "mistake"); });
        }
    });
}

void TraceDialog::say(const QString &text, const char *role)
{
    m_summary->setText(text);
    setRole(m_summary, role);
}

QString TraceDialog::summaryOf(const TraceStudy &study)
{
    const QString counts = tr("Traces: %L1. Measurements: %L2. Basic features: %L3.")
                               .arg(study.traces.size())
                               .arg(study.measurements())
                               .arg(study.features.facts.size());
    const QString tasks = toQString(joined(mapped(study.tasks, &TaskTexts::name), ", "));
    return counts + u'\n' +
           (study.tasks.empty() ? tr("There are no examples, so the features open as a scene.")
                                : tr("Tasks to open: %1.").arg(tasks));
}

void TraceDialog::tryDoorway(Workbench &workbench)
{
    enter(workbench, [](const Work &work) { return std::make_shared<const TraceStudy>(studyOf({}, work)); });
}

void TraceDialog::enter(Workbench &workbench,
                        const std::function<std::shared_ptr<const TraceStudy>(const Work &)> &make)
{
    JobRunner *runner = workbench.addRunner(&workbench);
    connect(runner, &JobRunner::finished, runner, &QObject::deleteLater);
    connect(&workbench, &Workbench::sessionReplaced, runner, &JobRunner::cancel);
    runner->start(tr("Making tasks of the traces"), [&workbench, make](const Work &work,
                                                                       const JobRunner::Deliver &deliver) {
        const std::shared_ptr<const TraceStudy> made = make(work);
        // The reader would only warn of missing modes, which a grammar does not need.
        const auto inputs = mapped(made->tasks, [&](const TaskTexts &task) { return taskInputOf(task, {work.stop}); });
        if (work.stopped())
            return;
        deliver([&workbench, made, inputs] {
            if (inputs.empty())
                workbench.makeScene([made](const Work &reading) {
                    return readInput({made->features.name, sceneText(made->features)}, reading);
                });
            for (const auto &input : inputs)
                workbench.enterTask(input);
            // The way to a door starts with the jumps at its posts.
            if (const int first = indexOf(mapped(made->tasks, &TaskTexts::name), "s_jump"); first >= 0) {
                workbench.enterTask(inputs[first]);
                Q_EMIT workbench.noted(
                    tr("The traces are simulated, and each task is a level. Learn s_jump (a sensor passes from one "
                       "wall to another), then sg_jump (a group of sensors does), then through_door."));
            }
        });
    });
}

} // namespace meno
