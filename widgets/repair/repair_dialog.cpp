#include "widgets/repair/repair_dialog.h"

#include "core/base/ranges.h"
#include "core/explain/repair_wording.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/graph/legend.h"
#include "widgets/repair/part_view.h"
#include "widgets/revising/comparison_view.h"

#include <QStackedWidget>

namespace meno {

void RepairDialog::begin(Workbench &workbench, QWidget *parent, const std::function<Mark(const State &)> &mistake)
{
    auto *dialog = new RepairDialog(workbench, parent->window());
    dialog->open();
    mistake ? dialog->mark(mistake) : dialog->think();
}

RepairDialog::RepairDialog(Workbench &workbench, QWidget *parent)
    : QDialog(parent), m_workbench(workbench), m_job(workbench.addRunner(this)), m_title(paragraph({}, "title")),
      m_reason(paragraph({}, "faint")), m_waiting(paragraph({}, "faint")), m_sentence(paragraph({}, "strong")),
      m_meaning(paragraph({}, "faint")), m_part(new PartView(workbench)), m_fault(paragraph()),
      m_comparison(new ComparisonView(workbench)),
      m_pages(new QStackedWidget), m_answers{button(tr("&Yes"), "partIs"), button(tr("&No"), "partIsNot"),
                                             button(tr("I &Don't Know"), "partUnsure")},
      m_back(button(tr("&Back"), "repairBack")), m_stop(button(tr("Stop"), "stopRepair")),
      m_apply(button(tr("Apply the Repair"), "applyRepair", "primary"))
{
    setWindowTitle(tr("Repair"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(940, 640);
    m_title->setObjectName("repairTitle");
    m_waiting->setObjectName("repairWaiting");
    m_waiting->setAlignment(Qt::AlignCenter);
    m_pages->addWidget(m_waiting);
    m_pages->addWidget(m_questionPage = makeQuestionPage());
    m_pages->addWidget(m_resultPage = makeResultPage());
    QPushButton *close = button(tr("Close"), "closeRepair");
    close->setToolTip(tr("Your answers are kept as marks; Marked Examples in the Run menu goes on from them"));
    setLayout(
        column({m_title,
                {m_pages, 1},
                row({m_back, Stretch(), m_answers[0], m_answers[1], m_answers[2], m_stop, m_apply, Stretch(), close})},
               10, 16));
    for (QPushButton *each : findChildren<QPushButton *>())
        each->setAutoDefault(each == m_apply);
    showPage(m_waiting);

    connect(m_answers[0], &QPushButton::clicked, this, [this] { answer(true); });
    connect(m_answers[1], &QPushButton::clicked, this, [this] { answer(false); });
    connect(m_answers[2], &QPushButton::clicked, this, [this] { answer(std::nullopt); });
    connect(m_back, &QPushButton::clicked, this, &RepairDialog::goBack);
    connect(m_stop, &QPushButton::clicked, m_job, &JobRunner::stop);
    connect(m_apply, &QPushButton::clicked, this, &RepairDialog::accept);
    connect(close, &QPushButton::clicked, this, &QDialog::reject);
    connect(this, &QDialog::finished, m_job, &JobRunner::cancel);
    connect(&workbench, &Workbench::sessionReplaced, this, &QDialog::reject);
    // The window's message bar has the cause, and any offer to trust the task.
    connect(m_job, &JobRunner::failed, this, &QDialog::reject);
}

QWidget *RepairDialog::makeQuestionPage()
{
    m_sentence->setObjectName("repairQuestion");
    auto *legend = new Legend;
    legend->setFixedWidth(170);
    connect(legend, &Legend::relationHidden, m_part, &GraphView::setRelationHidden);
    connect(m_part, &PartView::drawn, legend, [this, legend](const Colours &colours) {
        legend->describe(colours);
        legend->showRelations(!m_part->showsDrawing());
        legend->setHidden(m_part->showsStructures());
    });
    return framed(column({m_reason, {framed(row({legend, {m_part, 1}}, 0, 6), "card"), 1}, m_sentence, m_meaning}), "");
}

QWidget *RepairDialog::makeResultPage()
{
    m_fault->setObjectName("repairFault");
    m_fault->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return framed(column({m_fault, {framed(column({m_comparison}, 0, 4), "card"), 1}}), "");
}

void RepairDialog::mark(const std::function<Mark(const State &)> &mistake)
{
    m_job->start(tr("Repairing"),
                 [this, mistake, state = m_workbench.state()](const Work &, const JobRunner::Deliver &deliver) {
                     deliver([this, change = marking(state, {mistake(state)})] {
                         if (!change || m_workbench.apply([&](const State &) { return *change; }))
                             think();
                         else
                             reject();
                     });
                 });
}

void RepairDialog::answer(std::optional<bool> belongs)
{
    repair::Claim subject = m_question->subject;
    subject.belongs = belongs.value_or(false);
    const std::optional<Change> change = belongs ? marking(m_workbench.state(), {markOf(subject)}) : std::nullopt;
    if (change && !m_workbench.apply([&](const State &) { return *change; }))
        return;
    m_given.push_back({subject, change ? m_workbench.state().revision : 0});
    think();
}

void RepairDialog::goBack()
{
    const auto [subject, revision] = m_given.back();
    m_given.pop_back();
    const Mark withdrawn{subject.conceptId, subject.where, subject.example, std::nullopt};
    if (revision == m_workbench.state().revision)
        m_workbench.undo();
    else if (revision != 0)
        m_workbench.apply([&](const State &state) { return marking(state, {withdrawn}).value(); });
    think();
}

void RepairDialog::think()
{
    showPage(m_waiting);
    const State &state = m_workbench.state();
    const auto job = [this, state, given = m_given, known = m_repair ? m_repair->situations() : repair::Situations()](
                         prolog::Trust trust, const Work &work, const JobRunner::Deliver &deliver) {
        repair::Repair repair = repairOf(state, trust, known);
        for (const Given &each : filtered(given, [](const Given &one) { return one.revision == 0; }))
            repair.skip(each.subject);
        const std::optional<repair::Question> question = repair.nextQuestion(work);
        const std::optional<Change> change = question ? std::nullopt : changeFor(repair);
        const Work finishing{{}, work.onProgress, work.onWarning};
        deliver([=, this,
                 comparison = change ? compared(state, stateAfter(state, *change), work.stopped() ? finishing : work)
                                     : LibraryComparison()] {
            m_repair = repair;
            m_question = question;
            question ? ask(*question) : conclude(comparison);
        });
    };
    const auto retry = [&workbench = m_workbench, owner = parentWidget()] { begin(workbench, owner); };
    m_job->start(tr("Repairing"),
                 m_workbench.withTrust(state.marks.empty() ? 0 : state.marks.back().where, job, retry));
}

void RepairDialog::ask(const repair::Question &question)
{
    const RepairWording wording(m_repair->original());
    const Concept &part = *m_repair->original().withId(question.subject.conceptId);
    m_title->setText(tr("Is this %1?").arg(RepairWording::oneOf(part)));
    if (part.isPlainProlog())
        m_title->setText(tr("Does “%1” hold here?").arg(toQString(part.name)));
    m_reason->setText(wording.reasonFor(question));
    m_sentence->setText(wording.questionOf(question));
    m_meaning->setText(part.isPlainProlog() ? QString()
                                            : tr("So far, “%1” is %2.").arg(toQString(part.name), partsOf(part)));
    showPage(m_questionPage);
    m_part->present(m_repair->situations().at(question.subject.where), repair::objectsOf(question.subject),
                    repair::objectsOf(question.trail.front()));
}

void RepairDialog::conclude(const LibraryComparison &comparison)
{
    constexpr qsizetype mostLines = 6;
    const repair::Outcome &outcome = m_repair->outcome();
    const RepairWording wording(outcome.library);
    QStringList lines;
    for (const repair::Claim &each : outcome.unresolved)
        lines << tr("I found nothing in the facts that puts this right: %1").arg(wording.statementOf(each));
    for (const repair::Amendment &each : outcome.amendments)
        lines << (QStringList(wording.faultOf(each)) + wording.changesOf(each)).join(u' ');
    if (lines.size() > mostLines)
        lines = lines.first(mostLines) << tr("And %1 more.").arg(lines.size() - mostLines);
    const bool hasRepair = !comparison.concepts.empty();
    m_title->setText(hasRepair                    ? tr("I have found the fault")
                     : outcome.unresolved.empty() ? tr("There is nothing to repair")
                                                  : tr("I have found no repair"));
    if (!hasRepair)
        lines << (outcome.unresolved.empty()
                      ? tr("The concepts agree with every mark. Later changes will be checked against them.")
                      : tr("The mark is kept. You could reject the concept, or add facts that tell the cases apart."));
    m_fault->setText(lines.join(u'\n'));
    m_comparison->present(comparison);
    showPage(m_resultPage);
    m_apply->setVisible(hasRepair);
    m_apply->setFocus();
}

void RepairDialog::showPage(QWidget *page)
{
    m_pages->setCurrentWidget(page);
    if (page == m_waiting) {
        m_title->setText(tr("Looking for the fault"));
        m_waiting->setText(tr("Working it out…"));
    }
    for (QPushButton *each : m_answers)
        each->setVisible(page == m_questionPage);
    m_back->setEnabled(!m_given.empty());
    m_stop->setVisible(page == m_waiting);
    m_apply->hide();
}

void RepairDialog::accept()
{
    if (m_pages->currentWidget() != m_resultPage)
        return;
    // Discovery may have gone on meanwhile.
    if (m_repair->original() != m_workbench.state().library) {
        think();
        return;
    }
    const std::optional<Change> change = changeFor(*m_repair);
    if (!change || m_workbench.apply([&](const State &) { return *change; }))
        QDialog::accept();
}

} // namespace meno
