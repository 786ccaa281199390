#include "core/base/random.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

#include <csignal>

using namespace meno;
using namespace meno::test;

class TeachTest : public QObject
{
    Q_OBJECT

    Folder m_folder;

    QString path(const QString &name) const { return m_folder.filePath(name); }

    /// Answers that make for a long lesson, and depend only on the question.
    static QJsonObject stubbornReply(const QJsonObject &question)
    {
        if (question["type"] == "instance")
            return {{"answer", false}};
        return {{"choose", question["revision"].toInt() % 5 == 4 ? QJsonArray{0} : QJsonArray()}};
    }

    /// The numbers that the terminal gives to the true options of the first question.
    static QByteArray truthsAboutTheL()
    {
        const QString question = cli({"teach", examplePath("ell.pl")}, "q\n").out;
        QByteArray numbers;
        for (const char *truth :
             {"The base of the whole equals the width", "The height of the tower is 1 less", "The position"})
            numbers += question.mid(question.indexOf(truth) - 3, 1).toUtf8() + ", ";
        return numbers;
    }

private Q_SLOTS:
    void isTaughtOverStdio_data()
    {
        QTest::addColumn<QString>("name");
        QTest::newRow("ell") << "ell";
        QTest::newRow("divert") << "divert";
    }

    void isTaughtOverStdio()
    {
        QFETCH(QString, name);
        const Exam exam = name == "ell" ? ellExam() : divertExam();
        Conversation lesson({examplePath(name + ".pl"), "--out", path("theory.pl"), "--session", path(name + ".meno")});
        int questions = 0;
        QJsonObject message = lesson.next();
        for (; !message.isEmpty() && message.value("type") != "done"; message = lesson.next()) {
            QCOMPARE(message.value("revision"), ++questions);
            QVERIFY(message.value("options").toArray().size() <= 5);
            lesson.reply(Conversation::truthfulReply(message, exam.facts, examplePath(name + "_target.pl")));
        }
        QCOMPARE(message.value("questions"), questions);
        QVERIFY(questions <= 4);
        QCOMPARE(exam.resultOf(path("theory.pl")), exam.expected);
    }

    void isTaughtAtTheTerminal()
    {
        const Outcome outcome = cli({"teach", examplePath("ell.pl"), "--out", path("asked.pl")},
                                    "what?\n9\n2\nb\n" + truthsAboutTheL() + "\nn\nn\n");
        QCOMPARE(outcome.exitCode, 0);
        QVERIFY(outcome.out.contains("  The height of the tower is 1 less than the height of the whole."));
        QCOMPARE(ellExam().resultOf(path("asked.pl")), ellExam().expected);
    }

    void takesUnaskedAnswersOverStdio()
    {
        const Outcome outcome = cli({"teach", examplePath("ell.pl"), "--teacher", "stdio", "--out", path("unasked.pl")},
                                    R"json({"choose": []}
                                       {"write": "W1 = 9 +"}
                                       {"strike": "Z"}
                                       {"change": 7}
                                       {"write": "H1 = H2 + 1"}
                                       {"change": 1}
                                       {"skip": true}
                                       {"wrong": "W1 = 7"}
                                       {"write": "equal(B1, W1), P1 = nw_top"}
                                       {"finish": true})json"
                                    "\n");
        QVERIFY(outcome.out.contains("Z is no part") && outcome.out.contains("no such answer"));
        QVERIFY(outcome.out.contains("Answers 1 and 2 contradict each other"));
        QCOMPARE(ellExam().resultOf(path("unasked.pl")), ellExam().expected);
    }

    void aFinishedLessonGoesOnWhenAskedTo()
    {
        const auto questionsAfter = [this](const QStringList &more, const QByteArray &replies) {
            const QStringList lesson{"teach", examplePath("ell.pl"), "--session", path("more.meno"), "--json"};
            const QJsonObject result = cli(lesson + more, replies).json();
            return u"%1 %2"_qs.arg(result["questions"].toInt()).arg(result["finished"].toBool() ? "over" : "open");
        };
        QCOMPARE(questionsAfter({}, "n\nf\n"), "1 over");
        QCOMPARE(questionsAfter({"--wrong", "H1 = 8"}, ""), "1 open");
        QCOMPARE(questionsAfter({}, "f\n"), "1 over");
        QCOMPARE(questionsAfter({"--thorough"}, "?\n"), "2 open");
        QCOMPARE(questionsAfter({"--thorough"}, ""), "2 open");
    }

    void isTaughtByASimulatedTeacher()
    {
        const Outcome outcome = cli({"teach", examplePath("ell.pl"), "--teacher", examplePath("ell_target.pl"), "--out",
                                     path("told.pl"), "--json"});
        QCOMPARE(outcome.json().value("finished"), true);
        QCOMPARE(cliInstances(path("told.pl"), examplePath("ell.pl")), QStringList{"ell: a b s"});
    }

    void asksAgainAfterAReplyThatMakesNoSense()
    {
        const Outcome outcome = cli({"teach", examplePath("ell.pl"), "--teacher", "stdio"},
                                    "nonsense\n{\"choose\": [7]}\n{\"choose\": [0.5]}\n{\"answer\": true}\n");
        QCOMPARE(outcome.exitCode, 0);
        QCOMPARE(outcome.out.count("not understood"), 4);
        QCOMPARE(outcome.out.count("\"type\":\"constraints\""), 5);
    }

    void writesTheTheorySoFarWhenInputEndsOrOnCtrlC()
    {
        for (const bool interrupt : {false, true}) {
            const QString theory = path(interrupt ? "interrupted.pl" : "ended.pl");
            Conversation lesson({examplePath("ell.pl"), "--out", theory});
            const QString goal = lesson.next()["options"].toArray()[0].toObject()["goal"].toString();
            lesson.reply({{"choose", QJsonArray{0}}});
            lesson.next();
            if (interrupt)
                kill(static_cast<pid_t>(lesson.process().processId()), SIGINT);
            else
                lesson.process().closeWriteChannel();
            QVERIFY(lesson.next().isEmpty());
            QCOMPARE(lesson.process().exitCode(), 0);
            QVERIFY(contentOf(theory).contains(goal.toUtf8()));
        }
    }

    void survivesBeingKilledAtAnyMoment()
    {
        const QString example =
            m_folder.write("long.pl", "example(e(s)). " + repeated("part(s, p#). size(p#, #7). kind(p#, k#).", 7));
        const auto argumentsFor = [&](const QString &name) {
            return QStringList{example,     "--thorough",         "--max-questions", "12",
                               "--session", path(name + ".meno"), "--out",           path(name + ".pl")};
        };

        QMap<int, QJsonObject> undisturbed;
        Conversation reference(argumentsFor("reference"));
        for (QJsonObject message = reference.next(); !message.isEmpty(); message = reference.next()) {
            undisturbed[message.value("revision").toInt()] = message;
            reference.reply(stubbornReply(message));
        }
        QVERIFY(undisturbed.size() >= 8);

        Random random(10);
        int kills = 0;
        for (int round = 0; kills < 80; ++round) {
            const QString name = "killed" + QString::number(round);
            int acknowledged = 0;
            for (bool done = false; !done; ++kills) {
                Conversation lesson(argumentsFor(name));
                const bool whileStarting = random.between(0, 3) == 0;
                if (!whileStarting) {
                    const QJsonObject message = lesson.next();
                    QVERIFY(message["revision"].toInt() >= acknowledged);
                    acknowledged = message["revision"].toInt();
                    QCOMPARE(message, undisturbed[acknowledged]);
                    done = message["type"] == "done";
                    lesson.reply(stubbornReply(message));
                }
                // From before the answer is read, through its commit, to after the next question.
                QThread::usleep(whileStarting ? random.between(0, 90'000) : 1 << random.between(5, 15));
                // On a slow machine no such pause is long enough for the lesson to get on.
                if (!whileStarting && random.between(0, 3) == 0)
                    acknowledged = std::max(acknowledged, lesson.next().value("revision").toInt());
                lesson.process().kill();
                lesson.process().waitForFinished();
                acknowledged = std::max(acknowledged, lesson.next().value("revision").toInt());
                if (acknowledged > 0)
                    QVERIFY(
                        cli({"session", "check", path(name + ".meno"), "--json"}).json().value("revisions").toInt() >=
                        acknowledged);
            }
            QVERIFY(contentOf(path(name + ".pl")) == contentOf(path("reference.pl")));
        }
    }
};

MENO_TEST(TeachTest)
#include "teach_test.moc"
