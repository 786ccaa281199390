#include "widgets/console/console_panel.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"
#include "sessions/query_commands.h"
#include "widgets/common/elements.h"

#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSettings>
#include <QShortcut>

namespace meno {
namespace {

constexpr const char *historyKey = "console/history";
constexpr qsizetype mostRemembered = 100;
constexpr int mostLines = 5000;
constexpr qsizetype longestLine = 2000;

} // namespace

ConsolePanel::ConsolePanel(Workbench &workbench, const Selection &selection, QWidget *parent)
    : QWidget(parent), m_workbench(workbench), m_runner(workbench.addRunner(this)),
      m_sources(chooser("consoleSource", tr("Scene or task to ask about"))), m_question(new QLineEdit),
      m_transcript(new QPlainTextEdit), m_history(QSettings().value(historyKey).toStringList()),
      m_recalled(m_history.size())
{
    m_sources->setMinimumContentsLength(8);
    m_question->setObjectName("question");
    m_question->setAccessibleName(tr("Question"));
    m_question->setPlaceholderText(tr("Ask in Prolog; ↑ recalls"));
    m_question->setMinimumWidth(36 * fontMetrics().averageCharWidth());
    m_transcript->setObjectName("transcript");
    m_transcript->setAccessibleName(tr("Answers"));
    m_transcript->setReadOnly(true);
    m_transcript->setMaximumBlockCount(mostLines);
    m_transcript->setPlaceholderText(tr("Capital letters stand for what you want to find, as in on(X, Y). "
                                        "concept_instance(Name, Objects) lists the instances of the concepts."));
    setLayout(column({framed(column({{m_transcript, 1}, row({m_sources, {m_question, 1}})}, 4, 6))}));
    setFocusProxy(m_question);

    connect(m_question, &QLineEdit::returnPressed, this, &ConsolePanel::ask);
    const auto recallOn = [this](Qt::Key key, int by) {
        new QShortcut(
            QKeySequence(key), m_question, [this, by] { recall(by); }, Qt::WidgetShortcut);
    };
    recallOn(Qt::Key_Up, -1);
    recallOn(Qt::Key_Down, 1);
    connect(&workbench, &Workbench::sessionReplaced, m_runner, &JobRunner::cancel);
    connect(&workbench, &Workbench::changed, this, &ConsolePanel::refreshSources);
    connect(&selection, &Selection::sceneChanged, this,
            [this, &selection] { showSource(selection.scene() ? selection.scene()->id : 0); });
    connect(&selection, &Selection::taskChanged, this,
            [this, &selection] { showSource(selection.task() ? selection.task()->id : 0); });
}

void ConsolePanel::refreshSources()
{
    const QVariant current = m_sources->currentData();
    m_sources->clear();
    for (const SceneRecord &scene : m_workbench.state().scenes)
        m_sources->addItem(toQString(scene.input->scene.name), scene.id);
    for (const TaskRecord &task : m_workbench.state().tasks)
        m_sources->addItem(toQString(task.input->task.name), task.id);
    m_sources->setCurrentIndex(std::max(m_sources->findData(current), 0));
}

void ConsolePanel::showSource(RevisionId source)
{
    refreshSources();
    if (const int index = m_sources->findData(source); index >= 0)
        m_sources->setCurrentIndex(index);
}

void ConsolePanel::recall(int by)
{
    m_recalled = std::clamp<qsizetype>(m_recalled + by, 0, m_history.size());
    m_question->setText(m_history.value(m_recalled));
}

void ConsolePanel::ask()
{
    const QString question = m_question->text().trimmed();
    if (question.isEmpty())
        return;
    m_question->clear();
    m_history.removeAll(question);
    m_history << question;
    m_history = m_history.last(std::min(m_history.size(), mostRemembered));
    m_recalled = m_history.size();
    QSettings().setValue(historyKey, m_history);

    if (m_runner->isBusy())
        m_transcript->appendPlainText(tr("Stopped."));
    m_transcript->appendPlainText(question.startsWith(u"?-") ? question : u"?- "_qs + question);
    const auto job = [this, question, snapshot = m_workbench.state(),
                      source = m_sources->currentData().toInt()](const Work &work, const JobRunner::Deliver &deliver) {
        QString reply;
        try {
            reply = textOf(queryIn(snapshot, source, question.toStdString(), work));
        } catch (const prolog::Refusal &refusal) {
            reply = tr("The console may not call %1.").arg(toQString(refusal.diagnostic().cause.arguments.at(0)));
        } catch (const Error &error) {
            reply = translated(Diagnostic{{}, error.diagnostic().cause, error.diagnostic().remedy});
        }
        deliver([this, reply] {
            m_transcript->appendPlainText(reply);
            m_transcript->moveCursor(QTextCursor::End);
        });
    };
    m_runner->start(tr("Answering"), job);
}

QString ConsolePanel::textOf(const QueryResult &result)
{
    using enum prolog::Program::Answers::End;
    QStringList lines;
    for (const Term &answer : result.answers.found) {
        const auto binding = [&](int index) { return result.variables[index] + " = " + text(answer.args[index]); };
        const QString line = toQString(joined(mapped(indices(answer.args.size()), binding), ", "));
        lines << (line.isEmpty() ? tr("Yes.") : line.size() > longestLine ? line.left(longestLine) + u'…' : line);
    }
    if (result.answers.end == Exhausted && lines.isEmpty())
        lines << tr("No.");
    else if (result.answers.end == Enough && !result.variables.empty())
        lines << tr("The search ended after %1 answers. There may be more.").arg(mostQueryAnswers);
    else if (result.answers.end == OutOfInferences)
        lines << tr("It did not finish. Perhaps a rule calls itself without end.");
    else if (result.answers.end == Raised)
        lines << tr("It raised %1.").arg(toQString(result.answers.error));
    else if (result.answers.end == Stopped)
        lines << tr("Stopped.");
    for (const Predicate &predicate : result.unknown)
        lines << tr("Nothing is known of %1 here, so it is false.").arg(toQString(text(predicate)));
    return lines.join(u'\n');
}

} // namespace meno
