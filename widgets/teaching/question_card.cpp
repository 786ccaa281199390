#include "widgets/teaching/question_card.h"

#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/wording.h"
#include "widgets/common/elements.h"
#include "widgets/common/picture_view.h"
#include "widgets/teaching/option_button.h"

#include <QShortcut>

namespace meno {

QuestionCard::QuestionCard(QWidget *parent)
    : QFrame(parent), m_title(paragraph({}, "title")), m_progress(label({}, "faint")), m_hint(paragraph()),
      m_otherCaption(paragraph({}, "faint")), m_example(new PictureView(tr("Your example"))),
      m_other(new PictureView(tr("The example with other values")))
{
    setRole(this, "card");
    m_title->setObjectName("questionTitle");
    m_example->setMinimumHeight(170);
    m_otherPane = framed(column({m_otherCaption, {m_other, 1}}, 2), "");
    QLayout *examplePane = column({label(tr("Your example"), "faint"), {m_example, 1}}, 2);
    setLayout(column({row({{m_title, 1}, m_progress}),
                      {row({{examplePane, 3}, {makeOptions(), 5}, {m_otherPane, 3}}, 12), 1},
                      makeButtons()},
                     10, 14));
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
        new QShortcut(
            key, this, this, [this] { m_choose->click(); }, Qt::WidgetWithChildrenShortcut);
}

QLayout *QuestionCard::makeOptions()
{
    QBoxLayout *options = column({Stretch(), m_hint}, 4);
    for (const int index : indices(Question::mostOptions)) {
        auto *option = m_options.emplace_back(new OptionButton(index + 1));
        options->addWidget(option);
        connect(option, &OptionButton::visited, this, [this, index] { showWithout(index); });
        connect(option, &OptionButton::toggled, this, [this] {
            m_choose->setEnabled(!chosen().empty());
            m_none->setEnabled(chosen().empty());
        });
    }
    options->addStretch(1);
    return options;
}

QLayout *QuestionCard::makeButtons()
{
    m_choose = answering(tr("Choose"), "choose", "primary",
                         [this](const Question &q) { return Answer::choosing(q, chosen()); });
    m_none = answering(tr("None of These"), "none", "", [](const Question &q) { return Answer::choosing(q, {}); });
    m_yes = answering(tr("&Yes, It Is"), "yes", "", [](const Question &q) { return Answer::judging(q, true); });
    m_no = answering(tr("N&o, It Is Not"), "no", "", [](const Question &q) { return Answer::judging(q, false); });
    m_skip = answering(tr("I Don't Know"), "skip", "", Answer::skipping);
    m_finish =
        answering(tr("Finish Now"), "finish", "quiet", [](const Question &) { return Answer{Answer::Kind::Finished}; });
    m_finish->setToolTip(tr("Keep the concept as it is, and ask no more"));

    m_back = button(tr("Back"), "back", "quiet");
    m_back->setToolTip(tr("Take back the last answer"));
    connect(m_back, &QPushButton::clicked, this, &QuestionCard::backRequested);
    QPushButton *write = button(tr("Write My Own…"), "write", "quiet");
    write->setToolTip(tr("State something that is always true, without being asked"));
    connect(write, &QPushButton::clicked, this, &QuestionCard::writingRequested);
    return row({m_choose, m_none, m_yes, m_no, m_skip, Stretch(), m_back, write, m_finish}, 6);
}

QPushButton *QuestionCard::answering(const QString &text, const char *name, const char *role,
                                     std::function<Answer(const Question &)> answer)
{
    QPushButton *result = button(text, name, role);
    connect(result, &QPushButton::clicked, this, [this, answer = std::move(answer)] {
        if (m_view && m_view->question)
            Q_EMIT answered(answer(*m_view->question));
    });
    return result;
}

void QuestionCard::present(std::shared_ptr<const LessonView> view)
{
    m_view = std::move(view);
    const std::optional<Question> &question = m_view->question;
    const bool asksOptions = question && question->kind == Question::Kind::Constraints;
    const bool asksInstance = question && !asksOptions;

    for (const int index : indices(m_options.size())) {
        const bool used = asksOptions && index < std::ssize(question->options);
        m_options[index]->setChecked(false);
        if (used)
            m_options[index]->setSentence(m_view->sentenceFor(question->options[index]),
                                          illustrationOf(question->options[index], m_view->example()));
        m_options[index]->setVisible(used);
    }
    m_choose->setEnabled(false);
    for (QWidget *each : {m_choose, m_none})
        each->setVisible(asksOptions);
    for (QWidget *each : {m_yes, m_no})
        each->setVisible(asksInstance);
    for (QWidget *each : std::initializer_list<QWidget *>{m_skip, m_finish, m_otherPane})
        each->setVisible(question.has_value());
    m_hint->setVisible(!asksOptions);

    m_example->setDrawing(m_view->drawing, {}, m_view->example(), m_view->example());
    if (asksOptions)
        showWithout(0);
    if (asksInstance) {
        m_otherCaption->setText(tr("This one"));
        m_other->setDrawing(m_view->drawing, {}, question->values, m_view->example());
    }
    if (!question)
        m_progress->setText(tr("Questions answered: %1").arg(m_view->lesson.questionsAnswered()));
    else if (question->likelyToFollow == 0)
        m_progress->setText(tr("Question %1, probably the last").arg(question->number));
    else
        m_progress->setText(tr("Question %1, about %2 to go").arg(question->number).arg(question->likelyToFollow));
}

void QuestionCard::describe(const Concept &taught)
{
    if (!m_view)
        return;
    const QString name = Wording::words(taught.name);
    if (!m_view->question) {
        m_title->setText(tr("I have learned “%1”").arg(name));
        m_hint->setText(sentenceFor(taught) + u"\n\n"_qs +
                        tr("It is in the library, and is recognised in every scene that you open."));
    } else if (m_view->question->kind == Question::Kind::Instance) {
        m_title->setText(tr("Is this one %1 too?").arg(Wording::counted(name, 1)));
        m_hint->setText(tr("It meets all that you have told me, and differs from your example wherever it may. "
                           "The changed values are in bold.\n\nIf it counts too, I have little left to ask."));
    } else {
        m_title->setText(tr("Which of these are true of every %1?").arg(name));
    }
}

void QuestionCard::setCanGoBack(bool can)
{
    m_back->setEnabled(can);
}

std::vector<int> QuestionCard::chosen() const
{
    return filtered(indices(m_options.size()), [this](int index) { return m_options[index]->isChecked(); });
}

void QuestionCard::showWithout(int option)
{
    if (!m_view || option >= std::ssize(m_view->withoutOption))
        return;
    const std::optional<Substitution> &values = m_view->withoutOption[option];
    m_otherCaption->setText(values ? tr("Without no. %1, this counts too").arg(option + 1) : QString());
    if (values)
        m_other->setDrawing(m_view->drawing, {}, *values, m_view->example());
    else
        m_other->clear();
}

} // namespace meno
