#pragma once

#include <QJsonArray>
#include <QJsonObject>
#include <QProcess>

/// Other processes: Meno's own command line, and stock SWI-Prolog as the independent oracle.
namespace meno::test {

struct Outcome
{
    int exitCode;
    QString out;
    QString err;

    QJsonObject json() const;
};

QString programPath(const QString &name);
Outcome run(const QString &program, const QStringList &arguments, const QByteArray &input = {});
Outcome cli(const QStringList &arguments, const QByteArray &input = {});

/// What stock swipl prints for a goal after loading the files, with any warning first.
QStringList swipl(const QStringList &files, const QString &goal);
/// As `instancesIn` gives them.
QStringList swiplInstances(const QStringList &files);
QStringList cliInstances(const QString &concepts, const QString &input);

/// Cases that a theory must accept, and near misses that it must not.
struct Exam
{
    std::string facts;
    QString question; ///< Prints the cases that are accepted.
    QStringList expected;

    QStringList resultOf(const QString &theory) const;
};

Exam ellExam();
Exam divertExam();

/// `meno-cli teach --teacher stdio`, a message at a time.
class Conversation
{
public:
    explicit Conversation(const QStringList &arguments);
    ~Conversation();

    /// The next message that is no note. Empty once the program has ended.
    QJsonObject next();
    void reply(const QJsonObject &message);
    QProcess &process() { return m_process; }

    /// The reply of a teacher who knows the concept as `target`, by way of stock swipl: an option is chosen if its
    /// `body` and `goal` hold of each `case/1` of `instances` that the target accepts.
    static QJsonObject truthfulReply(const QJsonObject &question, const std::string &instances, const QString &target);

private:
    QProcess m_process;
};

} // namespace meno::test
