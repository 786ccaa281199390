#include "app/cli/parse_options.h"
#include "core/base/ranges.h"
#include "core/explain/parse_wording.h"
#include "core/explain/translation.h"
#include "sessions/library_commands.h"
#include "sessions/scene_commands.h"

#include <filesystem>

namespace meno::cli {
namespace {

/// The concepts of the session and of the files. The session is only read.
Library knownConcepts(const std::vector<std::string> &libraries, Console &console)
{
    const std::string &session = console.options().session;
    State state = std::filesystem::exists(session) ? Session(session, Access::Read).state() : State();
    for (const prolog::Source &source : readLibraries(libraries, console.work())) {
        if (const std::optional<Change> change = importConcepts(state, source).change)
            state.apply(state.revision, *change);
    }
    return state.library;
}

/// A letter for each part. What lies flat is seen from above; all else from the front, slice beside slice.
QStringList drawingOf(const blocks::Parse &parse)
{
    using namespace blocks;
    Structure all;
    for (const Part &part : parse)
        all.insert(part.blocks.begin(), part.blocks.end());
    const auto [start, size] = boundsOf(all);
    const bool isFlat = size[Y] == 1;
    const int sliceWidth = size[X] + 2;
    QStringList rows(size[isFlat ? Z : Y], QString(isFlat ? sliceWidth : sliceWidth * size[Z], u' '));
    for (const int index : indices(parse.size())) {
        for (const auto &[at, colour] : parse[index].blocks) {
            const int back = at[Z] - start[Z];
            const int row = isFlat ? back : size[Y] - 1 - (at[Y] - start[Y]);
            rows[row][at[X] - start[X] + (isFlat ? 0 : back * sliceWidth)] = QChar(u'a' + (index % 26));
        }
    }
    for (QString &row : rows)
        row.prepend(u"      ");
    return rows;
}

struct ListParses
{
    Q_DECLARE_TR_FUNCTIONS(ListParses)

public:
    std::string path;
    std::vector<std::string> libraries;
    bool byColour = false;
    bool draw = false;

    void run(Console &console) const
    {
        const auto input = readInputFile(path, {}, console.work(), console.trust());
        QStringList lines;
        QJsonArray parses;
        for (const auto &parse : parsesIn(input->scene, knownConcepts(libraries, console), byColour, console.work())) {
            parses.append(phraseFor(parse));
            lines << u"%1  %2"_qs.arg(QString::number(parses.size()).rightJustified(2), phraseFor(parse));
            if (draw)
                lines << drawingOf(parse);
        }
        console.result({{"parses", parses}}, lines.join(u'\n'));
    }
};

} // namespace

void ParseOptions::declareIn(Arguments &arguments)
{
    arguments.number("--parse", m_parse, 1, INT32_MAX,
                     tr("Of blocks: which of the parses that meno-cli parse lists; the first unless given"));
    arguments.flag("--by-colour", m_manner.byColour, tr("Of blocks: a part has one colour, and colours may matter"));
    arguments.flag("--keep-facing", m_manner.keepsFacing, tr("Of blocks: a turned structure is another structure"));
}

bool ParseOptions::applyTo(const Scene &scene) const
{
    const auto namesExample = [](const Term &fact) { return fact.is("example", 1); };
    const bool applies = scene.domain == blocks::domain && std::ranges::none_of(scene.facts, namesExample);
    if (!applies && (m_parse > 0 || m_manner.byColour || m_manner.keepsFacing))
        throw Error({scene.name}, phrase("cli", "--parse, --by-colour and --keep-facing are for a file of blocks."),
                    phrase("cli", "Leave them out."));
    return applies;
}

std::shared_ptr<const Input> ParseOptions::exampleIn(const Scene &scene, const std::string &name,
                                                     const std::vector<std::string> &libraries, Console &console) const
{
    if (name.empty())
        throw Error({scene.name}, phrase("cli", "The file does not say what these blocks are."),
                    phrase("cli", "Name the concept, as in --name ell."));
    const auto parses = parsesIn(scene, knownConcepts(libraries, console), m_manner.byColour, console.finishingWork());
    if (m_parse > std::ssize(parses))
        throw Error({scene.name}, phrase("cli", "There is no parse %1 of these blocks.").arg(m_parse),
                    phrase("cli", "Choose one from 1 to %1; meno-cli parse lists them.").arg(parses.size()));
    const blocks::Parse &parse = parses[std::max(m_parse, 1) - 1];
    if (!console.options().json)
        console.note(tr("The example is %1.").arg(phraseFor(parse)));
    return blockExample(parse, name, m_manner);
}

void declareParse(Arguments &program)
{
    const auto parse = std::make_shared<ListParses>();
    Arguments arguments =
        program.command("parse", ListParses::tr("List the ways to see a structure of blocks as parts"),
                        "meno-cli parse C32.xml", [parse](Console &console) { parse->run(console); });
    arguments.text("BLOCKS", parse->path, "FILE", ListParses::tr("A Minecraft file"));
    arguments.texts("--library", parse->libraries, ListParses::tr("Concepts that its parts may be"));
    arguments.flag("--by-colour", parse->byColour, ListParses::tr("A part has one colour"));
    arguments.flag("--draw", parse->draw, ListParses::tr("Draw each parse, with a letter for each part"));
}

} // namespace meno::cli
