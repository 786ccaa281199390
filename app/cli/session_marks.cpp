#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"
#include "sessions/marks.h"

namespace meno::cli {
namespace {

struct MarkTool
{
    Q_DECLARE_TR_FUNCTIONS(MarkTool)

public:
    std::string path;
    std::vector<std::string> numbers;

    void list(Console &console) const { report(Session(path, Access::Read).state(), console); }

    void takeBack(Console &console) const
    {
        const repair::Claims claims = claimsIn(Session(path, Access::Read).state());
        const std::vector<Mark> marks = mapped(numbers, [&](const std::string &word) {
            const int number = toQString(word).toInt();
            if (number < 1 || number > std::ssize(claims))
                throw Error({path},
                            phrase("cli", "There is no mark %1; the session has %2.").arg(word).arg(claims.size()),
                            phrase("cli", "session marks lists them."));
            const repair::Claim &claim = claims[number - 1];
            return Mark{claim.conceptId, claim.where, claim.example, std::nullopt};
        });
        Session session(path);
        if (std::optional<Change> change = marking(session.state(), marks))
            session.commit(std::move(*change));
        report(session.state(), console);
    }

private:
    static void report(const State &state, Console &console)
    {
        const std::vector<Mark> wrong = wrongMarks(state, console.finishingWork(), console.trust());
        QJsonArray marks;
        QStringList lines;
        for (const Mark &mark : mapped(claimsIn(state), markOf)) {
            const QString words = translated(descriptionOf(mark, state));
            marks.append(QJsonObject{{"concept", toQString(state.library.withId(mark.conceptId)->name)},
                                     {"example", toQString(text(mark.example))},
                                     {"belongs", mark.belongs == true},
                                     {"right", !contains(wrong, mark)},
                                     {"sentence", words}});
            lines << (contains(wrong, mark) ? tr("%1  %2 The concepts get this wrong.") : u"%1  %2"_qs)
                         .arg(QString::number(marks.size()).rightJustified(3), words);
        }
        console.result({{"marks", marks}}, lines.isEmpty() ? tr("No example is marked.") : lines.join(u'\n'));
    }
};

} // namespace

void declareMarks(Arguments &session)
{
    const auto tool = std::make_shared<MarkTool>();
    session
        .command("marks", MarkTool::tr("List the marked examples, and say which the concepts get wrong"),
                 "meno-cli session marks work.meno", [tool](Console &console) { tool->list(console); })
        .text("FILE", tool->path, "FILE.meno", MarkTool::tr("The session"));
    Arguments unmarking =
        session.command("unmark", MarkTool::tr("Take marks back"), "meno-cli session unmark work.meno 2 3",
                        [tool](Console &console) { tool->takeBack(console); });
    unmarking.text("FILE", tool->path, "FILE.meno", MarkTool::tr("The session"));
    unmarking.texts("MARK", tool->numbers, MarkTool::tr("Their numbers, as session marks gives them"), "N");
}

} // namespace meno::cli
