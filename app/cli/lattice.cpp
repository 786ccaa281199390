#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/explain/lattice_drawing.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/formats/text_file.h"
#include "sessions/library_commands.h"
#include "sessions/scene_commands.h"

namespace meno::cli {
namespace {

struct ShowLattice
{
    Q_DECLARE_TR_FUNCTIONS(ShowLattice)

public:
    std::string path;
    std::string picture;

    void run(Console &console) const
    {
        console.checkOutput(picture, {path});
        const Library library = read(console);
        const Lattice lattice = Lattice::of(library, console.work());
        if (!picture.empty())
            writeFile(picture, LatticeDrawing::of(lattice, console.finishingWork()).svg({}).toStdString());
        console.result(jsonOf(lattice), lattice.concepts.empty() ? tr("There are no concepts.") : textOf(lattice));
    }

private:
    Library read(Console &console) const
    {
        if (SessionFile::looksLikeOne(path))
            return Session(path, Access::Read).state().library;
        State state;
        if (const auto change = importConcepts(state, readSource(path, console.work()), console.work()).change)
            state.apply(1, *change);
        return state.library;
    }

    static QJsonObject jsonOf(const Lattice &lattice)
    {
        const auto nameOf = [&](int node) { return toQString(lattice.concepts[node]->name); };
        const std::vector<int> layers = lattice.layers();
        QJsonArray concepts;
        for (const int node : indices(layers.size()))
            concepts.append(QJsonObject{
                {"name", nameOf(node)}, {"sentence", sentenceFor(*lattice.concepts[node])}, {"layer", layers[node]}});
        QJsonArray generality;
        for (const auto &[general, specific] : lattice.generality)
            generality.append(QJsonObject{{"general", nameOf(general)}, {"specific", nameOf(specific)}});
        QJsonArray parts;
        for (const auto &[part, whole] : lattice.parts)
            parts.append(QJsonObject{{"part", nameOf(part)}, {"whole", nameOf(whole)}});
        return {{"concepts", concepts}, {"generality", generality}, {"part_of", parts}};
    }

    static QString textOf(const Lattice &lattice)
    {
        const std::vector<int> layers = lattice.layers();
        std::vector<int> order = indices(layers.size());
        std::ranges::stable_sort(order, {}, [&](int node) { return layers[node]; });
        QStringList lines;
        for (const int node : order) {
            const Concept &entry = *lattice.concepts[node];
            lines << u"%1  (%2)"_qs.arg(toQString(entry.name), partsOf(entry));
            const auto addEdges = [&](const std::vector<Lattice::Edge> &edges, const QString &wording) {
                QStringList names;
                for (const auto &[from, to] : edges) {
                    if (from == node)
                        names << toQString(lattice.concepts[to]->name);
                }
                if (!names.isEmpty())
                    lines << u"    "_qs + wording.arg(names.join(u", "_qs));
            };
            addEdges(lattice.generality, tr("is more general than %1"));
            addEdges(lattice.parts, tr("is a part of %1"));
        }
        return lines.join(u'\n');
    }
};

} // namespace

void declareLattice(Arguments &program)
{
    const auto lattice = std::make_shared<ShowLattice>();
    Arguments arguments = program.command(
        "lattice", ShowLattice::tr("Show which concepts are more general than others, and which are parts of others"),
        "meno-cli lattice concepts.pl --picture lattice.svg", [lattice](Console &console) { lattice->run(console); });
    arguments.text("CONCEPTS", lattice->path, "FILE", ShowLattice::tr("A session, or concepts that Meno exported"));
    arguments.text("--picture", lattice->picture, "FILE.svg", ShowLattice::tr("Draw the lattice"));
}

} // namespace meno::cli
