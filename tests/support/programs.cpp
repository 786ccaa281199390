#include "tests/support/programs.h"

#include "tests/support/fixtures.h"

#include <QJsonDocument>

namespace meno::test {
namespace {

constexpr int patience = 120'000;

std::string ell(const QString &name, int height, int base, int width, int tower, const QString &side = "nw_top")
{
    return QString("case(ell(%1)). height(%1,%2). base(%1,%3). contains(%1,%1_r). contains(%1,%1_t). row(%1_r). "
                   "width(%1_r,%4). tower(%1_t). height(%1_t,%5). position(%1_t,%1_r,%6).\n")
        .arg(name)
        .arg(height)
        .arg(base)
        .arg(width)
        .arg(tower)
        .arg(side)
        .toStdString();
}

std::string divert(const QString &name, int asked, int first, int second, int assigned, const QString &to = "icu")
{
    return QString("case(divert(%1,%2)). to(%1,icu). acquire_from(%1,eye,%3). acquire_from(%1,skin,%4). "
                   "assign_to(%1,%6,%5).\n")
        .arg(name)
        .arg(asked)
        .arg(first)
        .arg(second)
        .arg(assigned)
        .arg(to)
        .toStdString();
}

const char *const anyOrder = ":- style_check(-discontiguous).\n";
const char *const acceptedCases = "forall((case(C), once(C), arg(1, C, Name)), writeln(Name))";

} // namespace

QJsonObject Outcome::json() const
{
    return QJsonDocument::fromJson(out.toUtf8()).object();
}

QString programPath(const QString &name)
{
    return QCoreApplication::applicationDirPath() + '/' + name;
}

Outcome run(const QString &program, const QStringList &arguments, const QByteArray &input)
{
    QProcess process;
    process.start(program, arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(patience) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

Outcome cli(const QStringList &arguments, const QByteArray &input)
{
    return run(programPath("meno-cli"), arguments, input);
}

QStringList swipl(const QStringList &files, const QString &goal)
{
    const Outcome outcome =
        run("env", QStringList{"LC_ALL=C.UTF-8", "swipl", "-q", "-f", "none", "-g", goal, "-t", "halt"} + files);
    return (outcome.err + outcome.out).split('\n', Qt::SkipEmptyParts);
}

QStringList swiplInstances(const QStringList &files)
{
    QStringList lines =
        swipl(files, "forall(concept_instance(N, O), (atomic_list_concat(O, ' ', T), format('~w: ~w~n', [N, T])))");
    lines.sort();
    return lines;
}

QStringList cliInstances(const QString &concepts, const QString &input)
{
    QStringList lines;
    const QJsonArray instances = cli({"recognise", concepts, input, "--json"}).json().value("instances").toArray();
    for (const auto &instance : instances)
        lines << instance[u"concept"].toString() + ": " + instance[u"objects"].toVariant().toStringList().join(' ');
    lines.sort();
    return lines;
}

QStringList Exam::resultOf(const QString &theory) const
{
    const Folder folder;
    return swipl({theory, folder.write("cases.pl", facts)}, question);
}

Exam ellExam()
{
    return {anyOrder + ell("same", 5, 4, 4, 4) + ell("tall", 9, 3, 3, 8) + ell("wide", 3, 12, 12, 2) +
                ell("square", 6, 6, 6, 5) + ell("short_row", 7, 5, 4, 6) + ell("long_tower", 7, 5, 5, 7) +
                ell("short_tower", 7, 5, 5, 5) + ell("tee", 7, 5, 5, 6, "middle_top"),
            acceptedCases,
            {"same", "tall", "wide", "square"}};
}

Exam divertExam()
{
    return {anyOrder + std::string("ward(icu). ward(eye). ward(skin). ward(ear).\n") + divert("masks", 70, 30, 40, 70) +
                divert("nurses", 6, 3, 3, 6) + divert("pumps", 10, 9, 1, 10) + divert("lost", 9, 6, 4, 9) +
                divert("doubled", 6, 3, 5, 6) + divert("unasked", 11, 6, 4, 10) + divert("astray", 9, 5, 4, 9, "ear"),
            acceptedCases,
            {"masks", "nurses", "pumps"}};
}

Conversation::Conversation(const QStringList &arguments)
{
    m_process.start(programPath("meno-cli"), QStringList{"teach", "--teacher", "stdio"} + arguments);
}

Conversation::~Conversation()
{
    m_process.closeWriteChannel();
    m_process.waitForFinished(patience);
}

QJsonObject Conversation::next()
{
    while (m_process.canReadLine() || m_process.waitForReadyRead(patience)) {
        if (!m_process.canReadLine())
            continue;
        QJsonObject message = QJsonDocument::fromJson(m_process.readLine()).object();
        if (message.value("type") != "note")
            return message;
    }
    return {};
}

void Conversation::reply(const QJsonObject &message)
{
    m_process.write(QJsonDocument(message).toJson(QJsonDocument::Compact) + '\n');
    m_process.waitForBytesWritten();
}

QJsonObject Conversation::truthfulReply(const QJsonObject &question, const std::string &instances,
                                        const QString &target)
{
    const Folder folder;
    if (question["type"] == "instance") {
        const QString facts = question["facts"].toVariant().toStringList().join(".\n") + ".\n";
        const QString goal = "(" + question["example"].toString() + " -> writeln(yes) ; true)";
        return {{"answer", swipl({target, folder.write("facts.pl", anyOrder + facts.toStdString())}, goal) ==
                               QStringList{"yes"}}};
    }
    QString options;
    const QJsonArray offered = question["options"].toArray();
    for (int index = 0; index < offered.size(); ++index)
        options += QString("option(%1, (%2 :- %3, %4)).\n")
                       .arg(QString::number(index), question["head"].toString(), question["body"].toString(),
                            offered[index][u"goal"].toString());
    const QString rules = ":- style_check(-singleton).\n" + options;
    const QString goal =
        "forall((option(I, _), forall((case(H), once(H)), (option(I, (H :- B)), once(B)))), writeln(I))";
    QJsonArray chosen;
    for (const QString &line : swipl({target, folder.write("cases.pl", instances + rules.toStdString())}, goal))
        chosen.append(line.toInt());
    return {{"choose", chosen}};
}

} // namespace meno::test
