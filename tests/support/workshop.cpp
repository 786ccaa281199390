#include "tests/support/workshop.h"

#include "sessions/scene_commands.h"

namespace meno::test {

std::string workshopFacts()
{
    return ":- style_check(-discontiguous).\n" +
           repeated("top(t#). height(t#,70). on(t#,a#). on(t#,b#). on(t#,c#). leg(a#). leg(b#). leg(c#).", 4) +
           repeated("top(u#). height(u#,71). on(u#,d#). on(u#,e#). on(u#,f#). on(u#,g#). "
                    "leg(d#). leg(e#). leg(f#). leg(g#).",
                    4) +
           "top(v). on(v,x). on(v,y). leg(x). leg(y).\n" +
           repeated("shade(s#). above(s#,m#). base(m#). upon(m#,u#).", 4);
}

QString workshopSession(const Folder &folder)
{
    const Library library =
        libraryOf({definition("three(A,B,C,D) :- top(A), on(A,B), leg(B), on(A,C), leg(C), on(A,D), leg(D)"),
                   definition("four(A,B,C,D,E) :- top(A), on(A,B), leg(B), on(A,C), leg(C), on(A,D), leg(D), "
                              "on(A,E), leg(E)"),
                   definition("lamp(A,B) :- shade(A), above(A,B), base(B)"),
                   definition("lit(A,B) :- meno_instance(lamp,A), upon(A,B), meno_instance(four,B)")});
    QString path = folder.filePath("workshop.meno");
    Session session(path.toStdString());
    addScene(session, readInput({"workshop.pl", workshopFacts()}));
    session.commit({.kind = Change::Kind::Library,
                    .summary = phrase("tests", "Added the concepts"),
                    .concepts = library.concepts()});
    return path;
}

} // namespace meno::test
