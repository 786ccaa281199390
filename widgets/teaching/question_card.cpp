#include "widgets/teaching/question_card.h"

#include "core/base/ranges.h"
#include "core/explain/wording.h"
#include "widgets/common/elements.h"
#include "widgets/teaching/illustration_view.h"
#include "widgets/teaching/option_button.h"

#include <QApplication>
#include <QShortcut>

namespace meno {

QuestionCard::QuestionCard(QWidget *parent)
    : QFrame(parent), m_title(paragraph({}, "title")), m_progress(label({}, "faint")), m_hint(paragraph({}, "faint")),
      m_example(new IllustrationView("example")), m_admitted(new IllustrationView("admitted")),
      m_inQuestion(new IllustrationView("inQuestion"))
{
    setRole(this, "card");
    m_title->setObjectName("questionTitle");
    m_progress->setObjectName("questionNumber");
    QLayout *pictures = column({{m_example, 1}, {m_admitted, 1}});
    setLayout(column({row({{m_title, 1}, m_progress}),
                      m_hint,
                      {row({{pictures, 1}, {makeOptions(), 2}, {m_inQuestion, 1}}, 12), 1},
                      makeButtons()},
                     10, 14));
    const auto enter = [this] {
        auto *focused = qobject_cast<QPushButton *>(QApplication::focusWidget());
        (focused && !focused->isCheckable() ? focused : m_choose)->click();
    };
    for (const Qt::Key key : {Qt::Key_Return, Qt::Key_Enter})
        new QShortcut(key, this, this, enter, Qt::WidgetWithChildrenShortcut);
}

QWidget *QuestionCard::makeOptions()
{
    QLabel *heading = label(tr("Unticked, this counts too"), "small");
    heading->setAlignment(Qt::AlignCenter);
    heading->setMinimumWidth(OptionButton::pictureWidth + 12);
    QBoxLayout *options = column({row({label(tr("Tick all that must hold"), "small"), Stretch(), heading})}, 4);
    for (const int index : indices(Question::mostOptions)) {
        auto *option = m_options.emplace_back(new OptionButton(index + 1));
        options->addWidget(option, 100);
        connect(option, &OptionButton::visited, this, [this, index] { showWithout(index); });
        connect(option, &OptionButton::toggled, this, &QuestionCard::refreshButtons);
    }
    options->addStretch(1);
    m_optionPane = framed(options, "");
    return m_optionPane;
}

QLayout *QuestionCard::makeButtons()
{
    m_choose =
        answering(tr("Choose"), "choose", {}, [this](const Question &q) { return Answer::choosing(q, chosen()); });
    setRole(m_choose, "primary");
    m_none = answering(tr("None of These"), "none", tr("N"), [](const Question &q) { return Answer::choosing(q, {}); });
    m_yes = answering(tr("Yes, It Is"), "yes", tr("Y"), [](const Question &q) { return Answer::judging(q, true); });
    m_no = answering(tr("No, It Is Not"), "no", tr("N"), [](const Question &q) { return Answer::judging(q, false); });
    QPushButton *skip = answering(tr("I Don't Know"), "skip", tr("?"), Answer::skipping);
    m_finish =
        answering(tr("Finish Now"), "finish", {}, [](const Question &) { return Answer{Answer::Kind::Finished}; });
    setRole(m_finish, "quiet");
    m_finish->setToolTip(tr("Keep the concept as it is, and ask no more"));

    m_back = button(tr("Back"), "back", "quiet");
    m_back->setShortcut(Qt::Key_Backspace);
    m_back->setToolTip(tr("Go back to the last question (Backspace)"));
    connect(m_back, &QPushButton::clicked, this, &QuestionCard::backRequested);
    m_keep = button(tr("Keep My Answer"), "keep", "quiet");
    m_keep->setShortcut(Qt::Key_Backspace);
    connect(m_keep, &QPushButton::clicked, this, &QuestionCard::revisitEnded);
    return row({m_choose, m_none, m_yes, m_no, skip, Stretch(), m_back, m_finish, m_keep}, 6);
}

QPushButton *QuestionCard::answering(const QString &text, const char *name, const QKeySequence &key,
                                     std::function<Answer(const Question &)> answer)
{
    QPushButton *result = button(text, name);
    result->setShortcut(key);
    result->setToolTip(tr("Key: %1").arg(key.isEmpty() ? tr("Enter") : key.toString(QKeySequence::NativeText)));
    connect(result, &QPushButton::clicked, this,
            [this, answer = std::move(answer)] { Q_EMIT answered(answer(*m_view->question)); });
    return result;
}

void QuestionCard::present(std::shared_ptr<const LessonView> view)
{
    m_view = std::move(view);
    const Question &question = *m_view->question;
    const bool asksOptions = question.kind == Question::Kind::Constraints;
    const bool revisits = m_view->revisited >= 0;

    for (const int index : indices(m_options.size())) {
        const bool used = index < std::ssize(m_view->options);
        m_options[index]->present(used ? m_view->options[index] : LessonView::Option());
        m_options[index]->setVisible(used);
    }
    for (QWidget *each : std::initializer_list<QWidget *>{m_choose, m_none, m_optionPane, m_admitted})
        each->setVisible(asksOptions);
    for (QWidget *each : std::initializer_list<QWidget *>{m_yes, m_no, m_hint, m_inQuestion})
        each->setVisible(!asksOptions);
    for (QWidget *each : {m_back, m_finish})
        each->setVisible(!revisits);
    m_keep->setVisible(revisits);
    m_back->setEnabled(!m_view->lesson.answers().empty());
    refreshButtons();

    m_example->present(m_view->lesson.ways().size() == 1 ? tr("Your example")
                                                         : tr("Your example of way %1").arg(m_view->way + 1),
                       m_view->example);
    m_example->setVisible(!question.aboutCommonPart);
    m_inQuestion->present(question.aboutCommonPart ? tr("What they share") : tr("This one"), m_view->inQuestion);
    m_hint->setText(question.aboutCommonPart
                        ? tr("Each of your examples has something more. If this is not enough, I will learn each way "
                             "of making it by itself.")
                        : tr("It meets all that you have told me, and differs from your example wherever it may."));
    m_progress->setText(progress());
    showWithout(0);
}

QString QuestionCard::progress() const
{
    const Question &question = *m_view->question;
    if (m_view->revisited >= 0)
        return tr("Changing answer %1").arg(m_view->revisited + 1);
    if (question.likelyToFollow == 0)
        return tr("Question %1, probably the last").arg(question.number);
    return tr("Question %1, about %2 to go").arg(question.number).arg(question.likelyToFollow);
}

void QuestionCard::setConceptName(const QString &name)
{
    const QString one = Wording::counted(name, 1);
    if (m_view->question->aboutCommonPart)
        m_title->setText(tr("Is this much enough for %1?").arg(one));
    else if (m_view->question->kind == Question::Kind::Instance)
        m_title->setText(tr("Is this one %1 too?").arg(one));
    else if (m_view->lesson.ways().size() > 1)
        m_title->setText(tr("Which of these are true of every %1 that is made this way?").arg(name));
    else
        m_title->setText(tr("Which of these are true of every %1?").arg(name));
}

std::vector<int> QuestionCard::chosen() const
{
    return filtered(indices(m_options.size()), [this](int index) { return m_options[index]->isChecked(); });
}

void QuestionCard::refreshButtons()
{
    m_choose->setEnabled(!chosen().empty());
    m_none->setEnabled(chosen().empty());
}

void QuestionCard::showWithout(int option)
{
    if (!m_view || option >= std::ssize(m_view->options))
        return;
    const Illustration &admitted = m_view->options[option].admitted;
    m_admitted->present(
        (admitted.painting ? tr("Without no. %1, this counts too") : tr("I found no picture for no. %1"))
            .arg(option + 1),
        admitted);
}

} // namespace meno
