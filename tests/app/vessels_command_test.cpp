#include "core/formats/map_file.h"
#include "core/vessels/simulation.h"
#include "sessions/scene_commands.h"
#include "tests/support/fixtures.h"
#include "tests/support/programs.h"

using namespace meno;
using namespace meno::test;

class VesselsCommandTest : public QObject
{
    Q_OBJECT

    Folder m_folder;
    QJsonValue m_simulated;

    QString path(const QString &name) const { return m_folder.filePath(name); }

private Q_SLOTS:
    void initTestCase()
    {
        const Outcome outcome = cli({"vessels", "--simulate", "--json", "--stages", m_folder.path(), "--out",
                                     path("artery.pl"), "--session", path("s.meno")});
        QCOMPARE(outcome.exitCode, 0);
        m_simulated = outcome.json();
    }

    void learnsWhatTheLectureLearns()
    {
        const QString clause = m_simulated["clauses"][0].toString();
        for (const char *literal : {"segment(B,A,n,", "left_branches(A,2)", "right_branches(A,2)"})
            QVERIFY2(clause.contains(literal), qPrintable(clause));
        QCOMPARE(m_simulated["train"].toObject(), (QJsonObject{{"tp", 10}, {"fn", 0}, {"fp", 0}, {"tn", 11}}));
        QCOMPARE(m_simulated["unseen"]["tn"].toInt(), 20);
        QVERIFY(m_simulated["unseen"]["tp"].toInt() > 10);
    }

    void stockPrologAndTheSessionCoverTheSamePictures()
    {
        const Session session(path("s.meno").toStdString(), Access::Read);
        const QJsonArray pictures = m_simulated["pictures"].toArray();
        QCOMPARE(session.state().scenes.size(), 21);
        for (const int index : indices(pictures.size())) {
            const QJsonObject picture = pictures[index].toObject();
            const bool isCovered = picture["covered"].toBool();
            QCOMPARE(swipl({path("artery.pl"), path(picture["name"].toString() + ".pl")},
                           "(artery(mb1, 1) -> writeln(yes) ; writeln(no))"),
                     QStringList(isCovered ? "yes" : "no"));
            const RecognisedInstance whole{session.state().library.named("artery")->id, {"mb1", "mb1_1"}};
            QCOMPARE(
                contains(recogniseIn(session.state(), session.state().scenes[index].id, {"artery"}).instances, whole),
                isCovered);
        }
    }

    void theSimulatedPicturesServeAsFiles()
    {
        const QString first = path("simulated_positive_1.png");
        QVERIFY(readGreyPicture(first.toStdString()) == vessels::simulatedPictures(1, 1, 0)[0].picture);
        QCOMPARE(cli({"vessels", first, "--json"}).json()["pictures"][0]["facts"], m_simulated["pictures"][0]["facts"]);
        QVERIFY(cli({"vessels", first}).out.contains(contentOf(path("simulated_positive_1.pl"))));
        QVERIFY(contentOf(path("simulated_positive_1-segments.svg")).contains(">1</text>"));
        const Outcome two = cli({"vessels", first, path("simulated_positive_2.png"), "--name", "carotid", "--negative",
                                 path("simulated_negative_1.png")});
        QVERIFY(two.out.contains("carotid(A,B) :-"));
        QVERIFY(two.out.contains("It covers 2 of 2 examples and 0 of 1 counter-examples."));
    }

    void badInputIsNamedAndNothingIsWritten()
    {
        const QString good = path("simulated_positive_1.png");
        const std::vector<std::pair<QStringList, QString>> cases{
            {{}, "no picture"},
            {{good, m_folder.write("blank.pgm", "P2 2 2 255 9 9 9 9\n")}, "blank.pgm: No line stands out"},
            {{m_folder.write("huge.pgm", "P5 9000 9000 255\n")}, "more than 25 million pixels"},
            {{m_folder.write("words.png", "words")}, "not a picture"},
            {{good, "--negative", good}, "too few"},
            {{good, good, "--name", "left_turns"}, "cannot be called"}};
        for (const auto &[arguments, complaint] : cases) {
            const Outcome outcome = cli(QStringList{"vessels", "--session", path("bad.meno")} + arguments);
            QCOMPARE(outcome.exitCode, 1);
            QVERIFY2(outcome.err.contains(complaint), qPrintable(outcome.err));
        }
        QVERIFY(!QFile::exists(path("bad.meno")));
    }
};

MENO_TEST(VesselsCommandTest)
#include "vessels_command_test.moc"
