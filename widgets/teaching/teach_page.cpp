#include "widgets/teaching/teach_page.h"

#include "core/base/ranges.h"
#include "core/blocks/block_scene.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "widgets/blocks/blocks_page.h"
#include "widgets/common/elements.h"
#include "widgets/realising/realise_dialog.h"
#include "widgets/teaching/answer_list.h"
#include "widgets/teaching/gallery.h"
#include "widgets/teaching/lesson_bar.h"
#include "widgets/teaching/notices.h"
#include "widgets/teaching/outcome_card.h"
#include "widgets/teaching/question_card.h"

namespace meno {

TeachPage::TeachPage(Workbench &workbench, Selection &selection, QWidget *parent)
    : QStackedWidget(parent), m_workbench(workbench), m_selection(selection),
      m_tutor(new Tutor(workbench, selection, this)), m_bar(new LessonBar(workbench, selection, *m_tutor)),
      m_notices(new Notices), m_card(new QuestionCard), m_outcome(new OutcomeCard),
      m_galleryCaption(paragraph({}, "strong")), m_gallery(new Gallery), m_answers(new AnswerList),
      m_standing(paragraph({}, "small")), m_body(new QStackedWidget)
{
    QPushButton *goOn = button(tr("Go On"), "goOn", "primary");
    connect(goOn, &QPushButton::clicked, m_tutor, &Tutor::resume);
    m_lesson = makeLesson();
    m_paused = emptyState(tr("The lesson is paused"), tr("Your answers so far are saved."), {goOn});
    for (QWidget *each : {emptyState({}, tr("Thinking of a question…")), m_lesson, m_paused})
        m_body->addWidget(each);
    addWidget(makeEmptyState());
    addWidget(framed(column({m_bar, {m_body, 1}}, 0)));

    m_patience.setSingleShot(true);
    m_patience.setInterval(400);
    connect(&m_patience, &QTimer::timeout, this, [this] { m_lesson->setEnabled(false); });
    connectParts();
}

QWidget *TeachPage::makeEmptyState()
{
    QPushButton *build = button(tr("Build It with Blocks"), "buildToTeach", "primary");
    QPushButton *open = button(tr("Open a File…"), "openExample");
    QPushButton *example = button(tr("Try the L"), "tryLesson");
    connect(build, &QPushButton::clicked, this, [this] { BlocksPage::startBuilding(m_workbench); });
    connect(open, &QPushButton::clicked, this, &TeachPage::openRequested);
    connect(example, &QPushButton::clicked, this, [this] { m_workbench.open(u":/examples/ell.pl"_qs); });
    return emptyState(tr("Teach from one example"),
                      tr("Show Meno one example and answer a few questions, and it knows the concept.\n\n"
                         "Build the example with blocks. Or open molecules or facts and mark it there, "
                         "open a plan and pick its steps, or open a file that names one, as in “example(ell(s)).”"),
                      {build, open, example});
}

QWidget *TeachPage::makeLesson()
{
    m_standing->setObjectName("lessonStanding");
    m_standing->setToolTip(tr("The score is how far what the concept builds is from your example. Lower is better."));
    QWidget *side = framed(column({m_galleryCaption,
                                   {m_gallery, 5},
                                   label(tr("Your answers"), "strong"),
                                   {framed(column({m_answers}, 0, 6), "card"), 3},
                                   m_standing},
                                  6),
                           "");
    side->setMinimumWidth(260);
    QLayout *question = column({m_notices, {m_card, 1}, {m_outcome, 1}});
    return scrolling(framed(row({{question, 11}, {side, 5}}, 12, 12), "panel"));
}

void TeachPage::connectParts()
{
    connect(m_tutor, &Tutor::viewChanged, this, &TeachPage::present);
    connect(m_tutor, &Tutor::stateChanged, this, &TeachPage::refresh);
    connect(m_bar, &LessonBar::openRequested, this, &TeachPage::openRequested);
    connect(m_bar, &LessonBar::markingRequested, this, &TeachPage::markingRequested);
    connect(m_card, &QuestionCard::answered, m_tutor, &Tutor::give);
    connect(m_card, &QuestionCard::backRequested, m_tutor, &Tutor::goBack);
    connect(m_card, &QuestionCard::revisitEnded, m_tutor, &Tutor::resume);
    connect(m_gallery, &Gallery::refused, m_tutor, &Tutor::give);
    connect(m_answers, &AnswerList::changeRequested, m_tutor, &Tutor::change);
    connect(m_notices, &Notices::changeRequested, m_tutor, &Tutor::change);
    connect(&m_selection, &Selection::instancesChanged, this, &TeachPage::refresh);
    connect(m_outcome, &OutcomeCard::instancesRequested, this, [this] {
        m_selection.choose({m_selection.lesson()->conceptId});
        Q_EMIT m_workbench.sceneOpened(m_selection.scene()->id);
    });
    connect(m_outcome, &OutcomeCard::moreRequested, m_tutor, &Tutor::askMore);
    connect(m_outcome, &OutcomeCard::realisingRequested, this,
            [this] { (new RealiseDialog(m_workbench, m_selection.lesson()->conceptId, window()))->open(); });
    connect(m_outcome, &OutcomeCard::nextLessonRequested, this, [this] {
        if (m_tutor->view()->domain == blocks::domain)
            BlocksPage::startBuilding(m_workbench);
        else
            Q_EMIT openRequested();
    });
}

void TeachPage::present()
{
    const std::shared_ptr<const LessonView> &view = m_tutor->view();
    if (view->question)
        m_card->present(view);
    m_card->setVisible(view->question.has_value());
    m_outcome->setVisible(!view->question);
    m_notices->present(*view, m_tutor->note());
    m_gallery->present(view->gallery);
    m_answers->present(*view);
    m_standing->setText(standingOf(*m_selection.lesson(), *view));
    m_lesson->setEnabled(true);
    refresh();
    takeFocus();
}

void TeachPage::refresh()
{
    const LessonRecord *record = m_selection.lesson();
    setCurrentIndex(record ? 1 : 0);
    if (!record)
        return;
    m_bar->refresh();
    if (!m_tutor->isBusy()) {
        m_patience.stop();
        m_lesson->setEnabled(true);
    } else if (!m_patience.isActive()) {
        m_patience.start();
    }

    const std::shared_ptr<const LessonView> &view = m_tutor->view();
    if (!m_tutor->isBusy() && !m_tutor->isReady()) {
        m_body->setCurrentWidget(m_paused);
    } else if (!view || view->lessonId != record->id) {
        m_body->setCurrentIndex(0);
    } else {
        m_body->setCurrentWidget(m_lesson);
        const Concept &taught = *m_workbench.state().library.withId(record->conceptId);
        const QString name = Wording::words(taught.name);
        m_galleryCaption->setText(tr("What I would call %1 now").arg(Wording::counted(name, 1)));
        if (view->question)
            m_card->setConceptName(name);
        else
            m_outcome->present(*view, taught, m_selection);
    }
}

QString TeachPage::standingOf(const LessonRecord &record, const LessonView &view)
{
    QStringList sentences;
    const auto examples =
        std::ranges::count_if(record.input->scene.facts, [](const Term &fact) { return fact.is("example", 1); });
    if (examples > 1)
        sentences << tr("Examples: %1.").arg(examples);
    if (const std::optional<Message> noPlan = view.lesson.openingNote())
        sentences << translated(*noPlan);
    else if (record.scores.back().value == record.scores.front().value)
        sentences << tr("Score %L1.").arg(record.scores.back().value, 0, 'f', 2);
    else
        sentences << tr("Score %L1, from %L2 at the start.")
                         .arg(record.scores.back().value, 0, 'f', 2)
                         .arg(record.scores.front().value, 0, 'f', 2);
    if (!record.input->planningDomain.empty() && !view.lesson.openingNote())
        sentences << tr("Plans come from your domain.");
    const auto kinds = mapped(view.inquiry().settings().library,
                              [](const ConstraintRule &rule) { return Wording::words(rule.head.name); });
    if (!kinds.empty())
        sentences << tr("Your kinds of constraint: %1.").arg(Wording::listed({kinds.begin(), kinds.end()}));
    return sentences.join(u' ');
}

void TeachPage::showEvent(QShowEvent * /*event*/)
{
    takeFocus();
}

void TeachPage::takeFocus()
{
    if (m_card->isVisible())
        m_card->setFocus();
    else if (m_outcome->isVisible())
        m_outcome->setFocus();
}

} // namespace meno
