#include "widgets/teaching/outcome_card.h"

#include "core/blocks/block_scene.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "widgets/common/elements.h"
#include "widgets/teaching/illustration_view.h"
#include "widgets/workbench/selection.h"

#include <QRegularExpression>

namespace meno {

OutcomeCard::OutcomeCard(QWidget *parent)
    : QFrame(parent), m_title(paragraph({}, "title")), m_count(label({}, "faint")),
      m_example(new IllustrationView("taughtExample")), m_sentence(paragraph({}, "lead")),
      m_clause(paragraph({}, "code")), m_hint(paragraph({}, "faint")),
      m_realise(button(tr("Make a New One…"), "makeOne", "primary")), m_next(button({}, "nextLesson")),
      m_more(button(tr("Ask Me More"), "askMore", "quiet")), m_instances(button({}, "showInstances"))
{
    setRole(this, "card");
    m_title->setObjectName("outcomeTitle");
    m_sentence->setObjectName("outcomeSentence");
    for (QLabel *text : {m_sentence, m_clause})
        text->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_more->setToolTip(tr("Go through the unlikely constraints too"));
    QPushButton *prolog = button(tr("Show as Prolog"), "showProlog", "link");
    prolog->setCheckable(true);
    m_clause->hide();

    QLayout *words = column({Stretch(), m_sentence, m_hint, row({prolog, Stretch()}), m_clause, Stretch()}, 14);
    setLayout(column({row({{m_title, 1}, m_count}),
                      {row({{m_example, 4}, {scrolling(framed(words)), 5}}, 20), 1},
                      row({m_realise, m_next, m_instances, Stretch(), m_more}, 6)},
                     10, 14));
    setFocusProxy(m_realise);
    for (QPushButton *each : {m_realise, m_next, m_instances, m_more})
        each->setAutoDefault(true);

    connect(prolog, &QPushButton::toggled, m_clause, &QWidget::setVisible);
    connect(m_realise, &QPushButton::clicked, this, &OutcomeCard::realisingRequested);
    connect(m_next, &QPushButton::clicked, this, &OutcomeCard::nextLessonRequested);
    connect(m_instances, &QPushButton::clicked, this, &OutcomeCard::instancesRequested);
    connect(m_more, &QPushButton::clicked, this, &OutcomeCard::moreRequested);
}

void OutcomeCard::present(const LessonView &view, const Concept &taught, const Selection &selection)
{
    const int questions = view.lesson.questionsAnswered();
    m_title->setText(tr("I have learned “%1”").arg(Wording::words(taught.name)));
    m_count->setText(questions == 0 ? tr("No question was needed") : tr("Questions answered: %1").arg(questions));
    m_example->present(tr("Your example"), view.example);
    // A statement to a line. "No. 2" ends none.
    m_sentence->setText(sentenceFor(taught).replace(QRegularExpression(uR"(\. (?=\D))"_qs), u".\n"_qs));
    const std::vector<Terms> *found = selection.instancesOf({taught.id});
    m_instances->setVisible(found && !found->empty() && view.domain != blocks::domain);
    m_instances->setText(tr("Show in the Scene (%L1)").arg(found ? found->size() : 0));
    m_clause->setText(toQString(taught.clauseText()));
    m_hint->setText(tr("It is in the library now. I recognise it in every scene that you open, and as a part of your "
                       "next example."));
    m_next->setText(view.domain == blocks::domain ? tr("Build the Next Shape") : tr("Teach Another…"));
    m_realise->setVisible(taught.origin == Origin::Taught);
    const auto isOpen = [](const Inquiry &each) { return !each.hypotheses().open.empty(); };
    m_more->setVisible(std::ranges::any_of(view.lesson.ways(), isOpen) &&
                       questions < view.inquiry().settings().maxQuestions);
}

} // namespace meno
