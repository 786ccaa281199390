#include "widgets/classroom/classroom_page.h"

#include "core/explain/translation.h"
#include "core/formats/text_file.h"
#include "sessions/classroom/keeping.h"
#include "sessions/classroom/shelf.h"
#include "widgets/classroom/slide_view.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/workbench/workbench.h"

#include <QFileInfo>
#include <QKeyEvent>
#include <QListWidget>

namespace meno {

using namespace classroom;

ClassroomPage::ClassroomPage(Workbench &workbench, QWidget *parent)
    : QWidget(parent), m_workbench(workbench), m_runner(workbench.addRunner(this)), m_list(new QListWidget),
      m_slide(new SlideView), m_inputs(new InputPanel), m_progress(label({}, "faint")),
      m_back(button(tr("Back"), "previousSlide")), m_next(button(tr("Next"), "nextSlide", "primary")),
      m_keep(button(tr("Add to Library"), "keepLesson", "quiet")), m_stop(button(tr("Stop"), "stopLesson"))
{
    setLayout(row({makeShelf(), {framed(column({{m_slide, 1}, makeFooter()}, 0)), 1}, m_inputs}, 0));
    // Its three columns would otherwise widen the window on every page that has docks.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_furniture << m_inputs;
    setFocusProxy(m_slide);
    connect(m_inputs, &InputPanel::runRequested, this, &ClassroomPage::run);
    connect(m_runner, &JobRunner::progressed, this, &ClassroomPage::refreshFooter);
    for (Lecture &builtIn : builtInLectures()) {
        m_list->addItem(builtIn.title);
        m_entries.push_back({std::move(builtIn)});
    }
    connect(m_list, &QListWidget::currentRowChanged, this, &ClassroomPage::choose);
    connect(m_list, &QListWidget::itemClicked, m_slide, qOverload<>(&QWidget::setFocus));
}

QWidget *ClassroomPage::makeShelf()
{
    m_list->setObjectName("lectures");
    m_list->setAccessibleName(tr("Lessons"));
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_list->setWordWrap(true);
    QPushButton *open = button(tr("Open…"), "openLecture", "quiet");
    QPushButton *copy = button(tr("Save a Copy…"), "copyLecture", "quiet");
    copy->setToolTip(tr("Write this lesson to a file, to make your own from"));
    connect(open, &QPushButton::clicked, this, &ClassroomPage::openRequested);
    connect(copy, &QPushButton::clicked, this, &ClassroomPage::saveCopy);
    QWidget *shelf =
        framed(column({label(tr("LESSONS"), "heading"), {m_list, 1}, row({open, copy}, 0, 4)}, 0, 4), "shelf");
    shelf->setFixedWidth(17 * QFontInfo(font()).pixelSize());
    m_furniture << shelf;
    return shelf;
}

QLayout *ClassroomPage::makeFooter()
{
    QPushButton *present = button(tr("Present"), "present", "quiet");
    present->setToolTip(tr("Fill the screen (F5)"));
    m_keep->setToolTip(tr("Make concepts of the clauses that this lesson ends with"));
    m_progress->setObjectName("slideNumber");
    m_progress->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    connect(present, &QPushButton::clicked, this, [this] { Q_EMIT presentingRequested(true); });
    connect(m_back, &QPushButton::clicked, this, [this] { goTo(m_position - 1); });
    connect(m_next, &QPushButton::clicked, this, [this] { goTo(m_position + 1); });
    connect(m_keep, &QPushButton::clicked, this, &ClassroomPage::keep);
    connect(m_stop, &QPushButton::clicked, m_runner, &JobRunner::stop);
    // A button that is disabled at either end would pass the focus to an input.
    for (QPushButton *each : {m_back, m_next, m_stop})
        each->setFocusPolicy(Qt::NoFocus);
    m_furniture << present << m_keep << m_back << m_next;
    return row({m_back, m_next, {m_progress, 1}, m_stop, m_keep, present}, 8, 12);
}

bool ClassroomPage::open(const QString &path)
{
    return m_workbench.attempt([&] {
        const auto warn = [this](const Diagnostic &warning) { Q_EMIT m_workbench.noted(translated(warning)); };
        Lecture read = lectureAt(QFileInfo(path).absoluteFilePath().toStdString(), {}, warn);
        const auto known = std::ranges::find(m_entries, read.file, [](const Entry &each) { return each.lecture.file; });
        const int entry = static_cast<int>(known - m_entries.begin());
        if (known == m_entries.end()) {
            m_entries.emplace_back();
            m_list->addItem(QString());
        }
        m_list->item(entry)->setText(read.title);
        m_list->item(entry)->setToolTip(plainTip(toQString(read.file)));
        m_entries[entry].lecture = std::move(read);
        entry == m_chosen ? choose(entry) : m_list->setCurrentRow(entry);
    });
}

void ClassroomPage::setPresenting(bool isPresenting)
{
    m_isPresenting = isPresenting;
    for (QWidget *each : m_furniture)
        each->setVisible(!isPresenting);
    m_inputs->setLarge(isPresenting);
    m_slide->setLarge(isPresenting);
    m_slide->setFocus();
    refreshFooter();
}

void ClassroomPage::showEvent(QShowEvent * /*event*/)
{
    if (m_chosen < 0)
        m_list->setCurrentRow(0);
    m_slide->setFocus();
}

void ClassroomPage::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    // An input passes on the keys that it has no use for, such as Left at its start.
    if (m_inputs->isAncestorOf(focusWidget()) && key != Qt::Key_Escape)
        return;
    if (key == Qt::Key_Right || key == Qt::Key_Space || key == Qt::Key_PageDown || key == Qt::Key_Down) {
        if (key == Qt::Key_Right || !m_slide->scrollBy(1))
            goTo(m_position + 1);
    } else if (key == Qt::Key_Left || key == Qt::Key_PageUp || key == Qt::Key_Up) {
        if (key == Qt::Key_Left || !m_slide->scrollBy(-1))
            goTo(m_position - 1);
    } else if (key == Qt::Key_Home || key == Qt::Key_End) {
        goTo(key == Qt::Key_Home ? 0 : lastPosition());
    } else if (key == Qt::Key_I && m_isPresenting) {
        m_inputs->setVisible(m_inputs->isHidden());
    } else if (key == Qt::Key_Escape && m_isPresenting) {
        Q_EMIT presentingRequested(false);
    } else {
        event->ignore();
    }
}

void ClassroomPage::choose(int entry)
{
    if (entry < 0)
        return;
    if (m_chosen >= 0)
        m_entries[m_chosen].edits = m_inputs->edits();
    m_chosen = entry;
    m_inputs->setLecture(lecture(), m_entries[entry].edits);
    m_slides = {};
    goTo(0);
    run();
}

void ClassroomPage::run()
{
    Q_EMIT m_workbench.learningRequested();
    m_slide->setFocus();
    m_runner->start(tr("Running the lesson"),
                    [this, edited = m_inputs->edited()](const Work &work, const JobRunner::Deliver &deliver) {
                        deliver([this, slides = slidesOf(edited, work)] { take(slides); });
                    });
}

void ClassroomPage::take(Slides slides)
{
    if (slides.failure)
        m_inputs->show();
    m_inputs->showFault(slides.failure);
    if (!slides.isComplete() && m_slides.isComplete() && !m_slides.slides.empty()) {
        Q_EMIT m_workbench.noted(tr("The run did not finish, so the slides are still those of the run before."));
        return;
    }
    if (slides.isStopped)
        Q_EMIT m_workbench.noted(tr("The lesson was stopped before its end."));
    // The reader stays at the same frame of the same step, as far as there still is one.
    const auto stepAt = [](const Slides &all, int step) {
        return std::ranges::equal_range(all.slides, step, {}, &Slide::step);
    };
    int position = 0;
    if (m_position > 0) {
        const int step = m_slides.slides[m_position - 1].step;
        const auto frame = m_slides.slides.cbegin() + (m_position - 1) - stepAt(m_slides, step).begin();
        const auto now = stepAt(slides, step);
        position = static_cast<int>(now.begin() - slides.slides.cbegin() + std::min(frame + 1, std::ssize(now)));
    }
    m_slides = std::move(slides);
    goTo(position);
}

void ClassroomPage::goTo(int position)
{
    m_position = std::clamp(position, 0, lastPosition());
    if (m_position == 0) {
        m_slide->showSlide({lecture().title, lecture().summary, {}, true}, {});
    } else {
        const auto &[step, frame] = m_slides.slides[m_position - 1];
        m_slide->showSlide({lecture().steps[step].title, lecture().steps[step].paragraphs, frame.caption},
                           frame.panels);
    }
    refreshFooter();
}

void ClassroomPage::refreshFooter()
{
    m_back->setEnabled(m_position > 0);
    m_next->setEnabled(m_position < lastPosition());
    m_keep->setEnabled(!m_runner->isBusy() && m_slides.isComplete() && !m_slides.result.clauses.empty());
    m_stop->setVisible(m_runner->isBusy());
    const QString place =
        m_runner->isBusy() ? m_runner->stage() : tr("%1 of %2").arg(m_position + 1).arg(lastPosition() + 1);
    const QString beside = m_position == 0 ? tr("← → step    I shows the inputs    Esc leaves") : lecture().title;
    m_progress->setText(m_isPresenting ? place + u"    ·    "_qs + beside : place);
}

void ClassroomPage::keep()
{
    m_workbench.attempt([this] {
        Change change = keepResult(m_workbench.state(), m_slides.result, lecture().title);
        if (change.concepts.empty() || m_workbench.apply([&](const State &) { return change; }))
            Q_EMIT m_workbench.noted(noteOn(change));
    });
}

void ClassroomPage::saveCopy()
{
    const QString path = Exporting::askWhereToSave(window(), tr("Save a Copy of the Lesson"), tr("Lessons (*.md)"),
                                                   toQString(lecture().name + ".md"));
    if (!path.isEmpty())
        m_workbench.exportWith(
            path, phrase("widgets", "Give the lesson a name that ends in .md."),
            [&] { writeFile(path.toStdString(), lecture().source); },
            tr("The lesson is in %1. Edit it, and open it here."));
}

} // namespace meno
