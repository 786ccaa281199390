#include "widgets/vessels/vessels_dialog.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/explain/vessel_wording.h"
#include "core/logic/writer.h"
#include "widgets/common/elements.h"
#include "widgets/vessels/stage_grid.h"

#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace meno {

using vessels::TracedPicture;

VesselsDialog::VesselsDialog(Workbench &workbench, QWidget *parent)
    : QDialog(parent), m_workbench(workbench), m_tracing(new JobRunner(this)), m_learning(new JobRunner(this)),
      m_list(new QListWidget), m_shade(chooser("vesselShade", tr("Lines"))), m_root(chooser("vesselRoot", tr("Root"))),
      m_threshold(new QSpinBox), m_tolerance(new QDoubleSpinBox), m_kind(new QLineEdit(u"artery"_qs)),
      m_stages(new StageGrid), m_clause(prologView("vesselClause", tr("The generalisation"))), m_words(paragraph()),
      m_result(framed(column({m_words, {m_clause, 1}}, 4, 8), "card")), m_status(paragraph()),
      m_trouble(paragraph({}, "mistake")), m_remove(button(tr("Remove"), "removePicture", "link")),
      m_stop(button(tr("Stop"), "stopVessels")), m_keepScene(button(tr("Keep It as a Scene"), "keepVesselScene")),
      m_generalise(button(tr("Generalise"), "generaliseVessels")),
      m_keepConcept(button(tr("Keep the Concept"), "keepVesselConcept", "primary"))
{
    setWindowTitle(tr("Trace Vessels"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1240, 700);
    m_status->setObjectName("vesselStatus");
    m_trouble->setObjectName("vesselTrouble");
    QPushButton *close = button(tr("Close"), "cancel");
    setLayout(column({{row({makeSidebar(), {column({makeSettings(), {m_stages, 1}}), 1}}, 14), 1},
                      m_trouble,
                      row({{m_status, 1}, m_stop, close, m_keepScene, m_keepConcept})},
                     10, 16));
    for (QPushButton *each : findChildren<QPushButton *>())
        each->setAutoDefault(false);

    for (JobRunner *runner : {m_tracing, m_learning}) {
        connect(runner, &JobRunner::progressed, this, &VesselsDialog::refresh);
        connect(runner, &JobRunner::failed, this,
                [this](const Diagnostic &error) { m_trouble->setText(translated(error)); });
        connect(m_stop, &QPushButton::clicked, runner, &JobRunner::cancel);
        connect(this, &QDialog::finished, runner, &JobRunner::cancel);
    }
    connect(m_list, &QListWidget::currentRowChanged, this, &VesselsDialog::trace);
    connect(m_kind, &QLineEdit::textChanged, this, &VesselsDialog::forgetGeneralisation);
    connect(m_remove, &QPushButton::clicked, this, &VesselsDialog::removeCurrent);
    connect(m_generalise, &QPushButton::clicked, this, &VesselsDialog::generalise);
    connect(m_keepScene, &QPushButton::clicked, this, &VesselsDialog::keepScene);
    connect(m_keepConcept, &QPushButton::clicked, this, &VesselsDialog::keepConcept);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    refresh();
}

void VesselsDialog::offerIn(QDialog *other, Workbench &workbench, const QString &path)
{
    QPushButton *instead = button(tr("Not a Map: Trace Its Lines…"), "traceInstead", "link");
    instead->setAutoDefault(false);
    other->adjustSize(); // Qt's own dialogs have no layout until they are measured.
    other->layout()->addWidget(instead);
    connect(instead, &QPushButton::clicked, other, [other, path, &workbench] {
        other->reject();
        auto *dialog = new VesselsDialog(workbench, other->parentWidget());
        dialog->addFiles({path}, true);
        dialog->open();
    });
}

QWidget *VesselsDialog::makeSidebar()
{
    QPushButton *positives = button(tr("Add Pictures…"), "addPositives", "link");
    QPushButton *negatives = button(tr("Add Counter-examples…"), "addNegatives", "link");
    QPushButton *simulated = button(tr("Add Simulated Pictures"), "addSimulated", "link");
    connect(positives, &QPushButton::clicked, this, [this] { askForFiles(true); });
    connect(negatives, &QPushButton::clicked, this, [this] { askForFiles(false); });
    connect(simulated, &QPushButton::clicked, this,
            [this] { add([seed = m_pictures.size() + 1](const Work &) { return vessels::simulatedSample(seed); }); });
    m_list->setObjectName("vesselPictures");
    m_list->setAccessibleName(tr("Pictures"));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_words->setObjectName("vesselWords");
    m_kind->setObjectName("vesselKind");
    m_kind->setAccessibleName(tr("The concept's name"));
    QWidget *sidebar = framed(column({row({positives, Stretch(), m_remove}),
                                      row({negatives, Stretch()}),
                                      row({simulated, Stretch()}),
                                      {framed(column({m_list}, 0, 6), "card"), 1},
                                      row({label(tr("Name")), m_kind, m_generalise}),
                                      {m_result, 1}},
                                     4),
                              "");
    sidebar->setFixedWidth(330);
    return sidebar;
}

QLayout *VesselsDialog::makeSettings()
{
    m_shade->addItems({tr("Automatic"), tr("Dark on light"), tr("Light on dark")});
    m_root->addItems({tr("Thickest end"), tr("Bottom"), tr("Top"), tr("Left"), tr("Right")});
    m_threshold->setRange(0, 255);
    m_threshold->setToolTip(
        tr("The grey levels by which a line stands out from its ground. Lower finds fainter ones."));
    m_tolerance->setRange(0, 1000);
    m_tolerance->setDecimals(1);
    m_tolerance->setToolTip(tr("The pixels by which a segment may stray from its line. Lower gives more segments."));
    const auto named = [](QAbstractSpinBox *box, const char *name, const QString &title) {
        box->setObjectName(name);
        box->setAccessibleName(title);
        box->setSpecialValueText(tr("Automatic"));
        box->setKeyboardTracking(false);
        return row({label(title), box});
    };
    const auto retrace = [this] {
        forgetGeneralisation();
        trace();
    };
    for (QComboBox *each : {m_shade, m_root})
        connect(each, &QComboBox::currentIndexChanged, this, retrace);
    connect(m_threshold, &QSpinBox::valueChanged, this, retrace);
    connect(m_tolerance, &QDoubleSpinBox::valueChanged, this, retrace);
    return row({row({label(tr("Lines")), m_shade}), named(m_threshold, "vesselThreshold", tr("Threshold")),
                named(m_tolerance, "vesselTolerance", tr("Tolerance")), row({label(tr("Root")), m_root}), Stretch()},
               20);
}

void VesselsDialog::askForFiles(bool arePositive)
{
    addFiles(QFileDialog::getOpenFileNames(this, arePositive ? tr("Add Pictures") : tr("Add Counter-examples"), {},
                                           tr("Pictures (*.png *.pgm *.jpg *.jpeg *.bmp *.gif);;All files (*)")),
             arePositive);
}

void VesselsDialog::addFiles(const QStringList &paths, bool arePositive)
{
    if (paths.isEmpty())
        return;
    add([=](const Work &work) {
        return mapped(paths,
                      [&](const QString &path) { return vessels::readPicture(path.toStdString(), arePositive, work); });
    });
}

void VesselsDialog::add(const std::function<std::vector<vessels::Picture>(const Work &)> &make)
{
    start(m_learning, tr("Reading the pictures"), [=, this](const Work &work, const JobRunner::Deliver &deliver) {
        Pictures added;
        for (vessels::Picture &picture : make(work))
            added.push_back(std::make_shared<const vessels::Picture>(std::move(picture)));
        deliver([=, this] {
            const int first = m_list->count();
            append(m_pictures, added);
            m_list->addItems(QStringList(std::ssize(added)));
            forgetGeneralisation();
            m_list->setCurrentRow(first);
        });
    });
}

void VesselsDialog::removeCurrent()
{
    const int removed = m_list->currentRow();
    m_pictures.erase(m_pictures.begin() + removed);
    {
        const QSignalBlocker untilItIsGone(m_list);
        delete m_list->takeItem(removed);
    }
    forgetGeneralisation();
    trace();
}

vessels::Settings VesselsDialog::settings() const
{
    return {static_cast<vessels::Shade>(m_shade->currentIndex()), m_threshold->value(), m_tolerance->value(),
            static_cast<vessels::Root>(m_root->currentIndex())};
}

std::string VesselsDialog::kind() const
{
    return m_kind->text().simplified().replace(u' ', u'_').toStdString();
}

void VesselsDialog::start(JobRunner *runner, const QString &stage, const JobRunner::Job &job)
{
    m_trouble->clear();
    runner->start(stage, job);
}

void VesselsDialog::trace()
{
    m_scene.reset();
    m_stages->present({}, {});
    m_tracing->cancel();
    if (m_list->currentRow() < 0)
        return;
    const auto job = [this, picture = m_pictures[m_list->currentRow()],
                      chosen = settings()](const Work &work, const JobRunner::Deliver &deliver) {
        const TracedPicture traced = tracePicture(*picture, chosen, "artery", work);
        std::vector<vessels::StagePicture> stages = stagePicturesOf(traced.stages);
        deliver([this, stages = std::move(stages), scene = traced.input()] {
            const auto line = [](const Term &fact) { return text(fact); };
            m_stages->present(stages, toQString(joined(mapped(scene->scene.facts, line), "\n")));
            m_scene = scene;
        });
    };
    start(m_tracing, tr("Tracing"), job);
}

void VesselsDialog::generalise()
{
    const auto job = [this, pictures = m_pictures, chosen = settings(),
                      name = kind()](const Work &work, const JobRunner::Deliver &deliver) {
        const auto traced = mapped(pictures, [&](const auto &each) { return tracePicture(*each, chosen, name, work); });
        deliver([this, general = vessels::generalise(traced, 1, work), scenes = mapped(traced, &TracedPicture::input)] {
            m_general = general;
            m_scenes = scenes;
        });
    };
    start(m_learning, tr("Generalising"), job);
}

void VesselsDialog::forgetGeneralisation()
{
    m_general.reset();
    m_learning->cancel();
}

void VesselsDialog::refresh()
{
    for (const int index : indices(m_pictures.size())) {
        const vessels::Picture &picture = *m_pictures[index];
        QString title = (picture.isPositive ? u"+ "_qs : u"− "_qs) + toQString(picture.name);
        if (m_general)
            title = (m_general->covered[index] ? tr("%1: covered") : tr("%1: not covered")).arg(title);
        m_list->item(index)->setText(title);
    }
    const JobRunner *busy = m_learning->isBusy() ? m_learning : m_tracing;
    if (busy->isBusy())
        m_status->setText(tr("%1…").arg(busy->stage()));
    else if (m_general)
        m_status->setText(translated(m_general->tally.summary()));
    else if (m_pictures.empty())
        m_status->setText(
            tr("Add a grey picture of branching lines, such as an angiogram, or try the simulated ones."));
    else
        m_status->setText(tr("The main vessel is thick and orange, with a dot at its root. Branches are blue."));
    if (const QString clause = m_general ? toQString(listing(m_general->clause)) : QString();
        clause != m_clause->toPlainText())
        m_clause->setPlainText(clause);
    m_words->setText(m_general ? vessels::wordsFor(m_general->clause) : QString());
    m_result->setVisible(m_general.has_value());
    m_stop->setVisible(busy->isBusy());
    m_remove->setEnabled(m_list->currentRow() >= 0);
    m_generalise->setEnabled(!m_pictures.empty() && !m_learning->isBusy());
    m_keepScene->setEnabled(m_scene != nullptr);
    m_keepConcept->setEnabled(m_general.has_value());
}

void VesselsDialog::keepScene()
{
    m_workbench.makeScene([scene = m_scene](const Work &) { return scene; });
    accept();
}

void VesselsDialog::keepConcept()
{
    try {
        m_general->change(m_workbench.state());
    } catch (const Error &error) {
        m_trouble->setText(translated(error.diagnostic()));
        return;
    }
    // The first scene gives a new session its file, so the concept has to wait for it.
    auto *waiting = new QObject(&m_workbench);
    connect(&m_workbench, &Workbench::failed, waiting, &QObject::deleteLater);
    connect(
        &m_workbench, &Workbench::sceneOpened, waiting,
        [workbench = &m_workbench, general = *m_general, waiting] {
            workbench->apply([&](const State &state) { return general.change(state); });
            waiting->deleteLater();
        },
        Qt::SingleShotConnection);
    m_scenes.push_back(m_scenes[m_list->currentRow()]); // So that the window ends on the picture that was shown.
    for (const std::shared_ptr<const Input> &scene : m_scenes)
        m_workbench.makeScene([scene](const Work &) { return scene; });
    accept();
}

} // namespace meno
