#include "core/blocks/block_scene.h"
#include "core/explain/translation.h"
#include "core/formats/concept_export.h"
#include "core/formats/minecraft_file.h"
#include "core/formats/scene_file.h"
#include "core/formats/text_file.h"
#include "core/graph/graph_scene.h"
#include "widgets/workbench/workbench.h"

// The files that the workbench writes.
namespace meno {

void Workbench::exportWith(const QString &path, const Message &naming, const std::function<void()> &write,
                           const QString &note)
{
    attempt([&] {
        if (SessionFile::looksLikeOne(path.toStdString()))
            throw Error({path.toStdString()}, phrase("widgets", "That is a session file, and it was not replaced."),
                        naming);
        write();
        Q_EMIT noted(note.arg(path));
    });
}

void Workbench::exportConcepts(const QString &path)
{
    const auto warn = [this](const Diagnostic &warning) { Q_EMIT noted(translated(warning)); };
    const auto write = [&] { writeFile(path.toStdString(), meno::exportConcepts(state().library, warn)); };
    exportWith(path, phrase("widgets", "Give the concepts a name that ends in .pl."), write,
               tr("The concepts were written to %1."));
}

void Workbench::exportGraph(const Scene &scene, const QString &path)
{
    Vocabulary vocabulary;
    const auto write = [&] { writeGraphFile(path.toStdString(), graphSetOf(scene, vocabulary)); };
    exportWith(path, phrase("widgets", "Give the graph a name that ends in .g, .graphml or .dot."), write,
               tr("The graph was written to %1."));
}

void Workbench::exportScene(const Scene &scene, const QString &path)
{
    const auto write = [&] { writeFile(path.toStdString(), sceneText(scene)); };
    exportWith(path, phrase("widgets", "Give the scene a name that ends in .pl."), write,
               tr("The scene was written to %1."));
}

void Workbench::exportBlocks(const Scene &scene, const QString &path)
{
    const auto write = [&] { writeFile(path.toStdString(), minecraftText(blocks::blocksOf(scene))); };
    exportWith(path, phrase("widgets", "Give the blocks a name that ends in .xml."), write,
               tr("The blocks were written to %1."));
}

void Workbench::exportPlan(const std::string &plan, const QString &path)
{
    exportWith(
        path, phrase("widgets", "Give the plan a name that ends in .plan."),
        [&] { writeFile(path.toStdString(), plan); }, tr("The plan was written to %1."));
}

void Workbench::exportTheory(RevisionId task, const Learning &learning, const QString &path)
{
    const auto write = [&] { writeFile(path.toStdString(), meno::exportTheory(state(), task, learning)); };
    exportWith(path, phrase("widgets", "Give the rules a name that ends in .pl."), write,
               tr("The rules were written to %1."));
}

} // namespace meno
