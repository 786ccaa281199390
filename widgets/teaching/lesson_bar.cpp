#include "widgets/teaching/lesson_bar.h"

#include "core/blocks/block_scene.h"
#include "core/explain/translation.h"
#include "core/planning/demonstration.h"
#include "sessions/further_example.h"
#include "sessions/lesson_numbers.h"
#include "sessions/plan_commands.h"
#include "sessions/scene_commands.h"
#include "widgets/blocks/blocks_page.h"
#include "widgets/common/elements.h"
#include "widgets/common/theme.h"
#include "widgets/teaching/statement_dialog.h"
#include "widgets/teaching/strike_dialog.h"

#include <QComboBox>
#include <QFileDialog>
#include <QMenu>
#include <QToolButton>

namespace meno {
namespace {

QAction *named(const char *name, QAction *action)
{
    action->setObjectName(QLatin1String(name));
    return action;
}

} // namespace

LessonBar::LessonBar(Workbench &workbench, Selection &selection, Tutor &tutor, QWidget *parent)
    : QToolBar(parent), m_workbench(workbench), m_selection(selection), m_tutor(tutor),
      m_lessons(chooser("lessons", tr("Lesson")))
{
    setObjectName("pageBar");
    setIconSize({18, 18});
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_lessons->setMinimumContentsLength(22);
    connect(m_lessons, &QComboBox::activated, this,
            [this] { m_selection.showLesson(m_lessons->currentData().toInt()); });
    addWidget(m_lessons);
    addAction(icon("open"), tr("Teach Another…"), this, &LessonBar::openRequested);
    addWidget(barGap());
    addStatements();
    addExamples();
    addSettings();
}

void LessonBar::addStatements()
{
    m_write = named("write", addAction(icon("write"), tr("State a Rule…"), tr("W"), this, [this] {
                        auto *dialog = new StatementDialog(m_tutor.view(), window());
                        connect(dialog, &StatementDialog::stated, &m_tutor, &Tutor::give);
                        dialog->open();
                    }));
    m_write->setToolTip(tr("Say what is always true, without being asked (W)"));
    m_strike = named("strike", addAction(icon("strike"), tr("Strike Out…"), tr("S"), this, [this] {
                         auto *dialog = new StrikeDialog(m_tutor.view(), window());
                         connect(dialog, &StrikeDialog::struck, &m_tutor, &Tutor::give);
                         dialog->open();
                     }));
    m_strike->setToolTip(tr("Say which parts or facts of the example do not matter (S)"));
}

void LessonBar::addExamples()
{
    auto *menu = new QMenu(this);
    m_build = named("buildExample", menu->addAction(tr("&Build It with Blocks"), this, [this] {
        explainSameName();
        BlocksPage::startBuilding(m_workbench);
    }));
    m_mark = named("markFurtherExample", menu->addAction(tr("&Mark It in the Scene"), this, [this] {
        explainSameName();
        Q_EMIT markingRequested();
    }));
    m_pick = menu->addAction(tr("&Pick It from a Plan…"), this, [this] {
        explainSameName();
        Q_EMIT openRequested();
    });
    named("exampleFile", menu->addAction(tr("From a &File…"), this, &LessonBar::addExampleFromFile));
    m_examples = addMenu("add", tr("Add an Example"), menu);
}

void LessonBar::explainSameName()
{
    const Concept &taught = *m_workbench.state().library.withId(m_selection.lesson()->conceptId);
    Q_EMIT m_workbench.noted(
        tr("Call your next example “%1” too, and it can join that lesson.").arg(toQString(taught.name)));
}

void LessonBar::addExampleFromFile()
{
    askForFile(tr("Add an Example"), tr("Facts with an example (*.pl *.pl.gz)"), [this](const std::string &path) {
        m_tutor.amend([path, state = m_workbench.state(),
                       record = *m_selection.lesson()](Input &example, LessonSettings &, const Work &work) {
            example = *withFurtherExample(state, record, readInputFile(path, {}, work)->scene);
        });
    });
}

void LessonBar::addSettings()
{
    auto *menu = new QMenu(this);
    menu->setToolTipsVisible(true);
    named("constraintFile", menu->addAction(tr("More Kinds of &Constraint…"), this, [this] {
        askForFile(tr("More Kinds of Constraint"), tr("Prolog (*.pl)"), [this](const std::string &path) {
            m_tutor.amend([path](Input &, LessonSettings &settings, const Work &work) {
                settings.library = readConstraintLibrary(readSource(path, work));
            });
        });
    }))->setToolTip(tr("A Prolog file with rules such as: even(A) :- A mod 2 =:= 0."));
    m_noConstraints = named("noConstraintFile", menu->addAction(tr("Only the &Built-in Kinds"), this, [this] {
        m_tutor.amend([](Input &, LessonSettings &settings, const Work &) { settings.library.clear(); });
    }));
    menu->addSeparator();
    m_domain = named("domainFile", menu->addAction(tr("Planning &Domain…"), this, [this] {
        askForFile(tr("Planning Domain"), tr("Domains (*.hddl *.pddl)"), [this](const std::string &path) {
            m_tutor.amend([path](Input &example, LessonSettings &, const Work &work) {
                example = *inDomain(example, {path, {}}, work);
            });
        });
    }));
    m_domain->setToolTip(tr("An HDDL or PDDL domain, whose plans tell how near the concept is to your example"));
    m_noDomain = named("noDomainFile", menu->addAction(tr("The &Generic Domain"), this, [this] {
        m_tutor.amend([](Input &example, LessonSettings &, const Work &) {
            example = {example.scene, example.source};
        });
    }));
    menu->addSeparator();
    m_thorough = menu->addAction(tr("&Ask Until Nothing Is Undecided"), this, [this](bool on) {
        m_tutor.amend([on](Input &, LessonSettings &settings, const Work &) { settings.thorough = on; });
    });
    m_thorough->setCheckable(true);
    addMenu("settings", tr("Settings"), menu);
}

QAction *LessonBar::addMenu(const char *iconName, const QString &text, QMenu *menu)
{
    QAction *action = addAction(icon(iconName), text);
    action->setMenu(menu);
    qobject_cast<QToolButton *>(widgetForAction(action))->setPopupMode(QToolButton::InstantPopup);
    return action;
}

void LessonBar::askForFile(const QString &title, const QString &filter,
                           const std::function<void(const std::string &)> &use)
{
    if (const QString path = QFileDialog::getOpenFileName(window(), title, {}, tr("%1;;All files (*)").arg(filter));
        !path.isEmpty())
        use(path.toStdString());
}

void LessonBar::refresh()
{
    const State &state = m_workbench.state();
    const LessonRecord &record = *m_selection.lesson();
    m_lessons->clear();
    for (const LessonRecord &each : state.lessons) {
        if (state.isCurrent(each))
            m_lessons->addItem(
                tr("%1, from %2")
                    .arg(toQString(state.library.withId(each.conceptId)->name), toQString(each.input->scene.name)),
                each.id);
    }
    m_lessons->setCurrentIndex(m_lessons->findData(record.id));

    const std::string &domain = record.input->scene.domain;
    const LessonSettings settings = lessonSettingsIn(record.settings);
    const std::shared_ptr<const LessonView> &view = m_tutor.view();
    const bool isShown = view && view->lessonId == record.id;
    m_write->setEnabled(isShown && !view->inquiry().generalisation().slots.empty());
    for (QAction *each : {m_strike, m_examples, m_domain})
        each->setEnabled(isShown && !record.refines());
    m_build->setVisible(domain == blocks::domain);
    m_pick->setVisible(domain == plansDomain);
    m_mark->setVisible(domain != blocks::domain && m_selection.scene() &&
                       m_selection.scene()->input->scene.domain == domain);
    m_noConstraints->setEnabled(!settings.library.empty());
    m_noDomain->setEnabled(!record.input->planningDomain.empty());
    m_thorough->setChecked(settings.thorough);
}

} // namespace meno
