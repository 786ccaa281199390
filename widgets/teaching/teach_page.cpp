#include "widgets/teaching/teach_page.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "sessions/lesson_commands.h"
#include "widgets/common/elements.h"
#include "widgets/common/picture_view.h"
#include "widgets/common/theme.h"
#include "widgets/teaching/question_card.h"
#include "widgets/teaching/statement_dialog.h"

#include <QComboBox>
#include <QToolBar>

namespace meno {

TeachPage::TeachPage(Workbench &workbench, Selection &selection, QWidget *parent)
    : QStackedWidget(parent), m_workbench(workbench), m_selection(selection), m_jobs(workbench.addRunner(this)),
      m_card(new QuestionCard), m_galleryCaption(label({}, "faint"))
{
    addWidget(makeEmptyState());
    addWidget(framed(
        column({makeBar(),
                {scrolling(framed(column({{m_card, 3}, m_galleryCaption, {makeGallery(), 1}}, 6, 10), "panel")), 1}},
               0)));

    connect(m_card, &QuestionCard::answered, this, &TeachPage::answer);
    connect(m_card, &QuestionCard::backRequested, this, &TeachPage::goBack);
    connect(m_card, &QuestionCard::writingRequested, this, [this] {
        auto *dialog = new StatementDialog(*m_view, this);
        connect(dialog, &StatementDialog::stated, this, &TeachPage::answer);
        dialog->open();
    });
    connect(&workbench, &Workbench::sessionReplaced, this, [this] {
        m_view.reset();
        m_requested = 0;
    });
    connect(&workbench, &Workbench::changed, this, &TeachPage::refresh);
    connect(&selection, &Selection::lessonChanged, this, &TeachPage::refresh);
}

QWidget *TeachPage::makeEmptyState()
{
    QPushButton *open = button(tr("Open an Example…"), "openExample", "primary");
    QPushButton *example = button(tr("Try the L"), "tryLesson");
    connect(open, &QPushButton::clicked, this, &TeachPage::openRequested);
    connect(example, &QPushButton::clicked, this, [this] { m_workbench.open(u":/examples/ell.pl"_qs); });
    return emptyState(tr("Teach from one example"),
                      tr("Open a file that describes one example and names it, as in “example(ell(s)).” "
                         "Meno asks a few questions about what is always true, and then knows the concept."),
                      {open, example});
}

QWidget *TeachPage::makeBar()
{
    QToolBar *bar = pageBar();
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_lessons = chooser("lessons", tr("Lesson"));
    m_lessons->setMinimumContentsLength(22);
    connect(m_lessons, &QComboBox::activated, this,
            [this] { m_selection.showLesson(m_lessons->currentData().toInt()); });
    bar->addWidget(m_lessons);
    bar->addAction(icon("open"), tr("Teach Another…"), this, &TeachPage::openRequested);
    return bar;
}

QLayout *TeachPage::makeGallery()
{
    QBoxLayout *gallery = row({});
    for (const int index : indices(LessonView::gallerySize)) {
        auto *picture = m_gallery.emplace_back(new PictureView(tr("Instance %1 of the concept so far").arg(index + 1)));
        gallery->addWidget(framed(row({picture}, 0, 3), "card"), 1);
    }
    return gallery;
}

void TeachPage::refresh()
{
    const State &state = m_workbench.state();
    const LessonRecord *record = m_selection.lesson();
    setCurrentIndex(record ? 1 : 0);
    if (!record) {
        m_jobs->cancel();
        m_requested = 0;
        return;
    }
    m_lessons->clear();
    for (const LessonRecord &each : state.lessons) {
        if (state.isCurrent(each))
            m_lessons->addItem(
                tr("%1, from %2")
                    .arg(toQString(state.library.withId(each.conceptId)->name), toQString(each.input->scene.name)),
                each.id);
    }
    m_lessons->setCurrentIndex(m_lessons->findData(record->id));

    const Concept &taught = *state.library.withId(record->conceptId);
    m_card->describe(taught);
    m_card->setCanGoBack(canTakeBackAnswer(state, record->id));
    m_galleryCaption->setText(tr("What I would call %1 now").arg(Wording::counted(Wording::words(taught.name), 1)));
    if (m_requested != record->scores.back().revision)
        prepare(*record);
}

void TeachPage::prepare(const LessonRecord &record)
{
    m_requested = record.scores.back().revision;
    m_card->setEnabled(false);
    const auto drawing = m_view && m_view->lessonId == record.id ? std::optional(m_view->drawing) : std::nullopt;
    m_jobs->start(tr("Thinking of a question"), [this, record, drawing](Work work, const JobRunner::Deliver &deliver) {
        work.stop = {}; // Half a question is of no use, and a whole one is quick.
        deliver([this, view = std::make_shared<const LessonView>(LessonView::of(record, drawing, work))] {
            present(view);
        });
    });
}

void TeachPage::present(const std::shared_ptr<const LessonView> &view)
{
    m_view = view;
    m_card->present(view);
    m_card->setEnabled(true);
    if (isVisible())
        m_card->setFocus();
    for (const int index : indices(m_gallery.size())) {
        const bool used = index < std::ssize(view->gallery);
        m_gallery[index]->parentWidget()->setVisible(used);
        if (used)
            m_gallery[index]->setDrawing(view->drawing, {}, view->gallery[index], view->example());
    }
    refresh();
}

void TeachPage::answer(const Answer &answer)
{
    if (!m_view || m_view->lastStep != m_requested)
        return;
    m_card->setEnabled(false);
    const auto job = [this, answer, view = m_view, snapshot = m_workbench.state()](const Work &,
                                                                                   const JobRunner::Deliver &deliver) {
        Lesson lesson = view->lesson;
        deliver([=, this, step = answerLesson(snapshot, view->lessonId, lesson, answer)] {
            const int taught = snapshot.lesson(view->lessonId)->conceptId;
            if (*m_workbench.state().library.withId(taught) != *snapshot.library.withId(taught))
                this->answer(answer); // It was renamed or judged meanwhile.
            else if (!m_workbench.apply([&](const State &) { return step.change; }))
                m_card->setEnabled(true);
            else if (step.note)
                Q_EMIT m_workbench.noted(translated(*step.note));
        });
    };
    m_jobs->start(tr("Revising the concept"), job);
}

void TeachPage::goBack()
{
    if (m_view && canTakeBackAnswer(m_workbench.state(), m_view->lessonId))
        m_workbench.undo();
}

} // namespace meno
