#include "sessions/mining_commands.h"

#include "core/base/ranges.h"
#include "core/formats/graph_file.h"
#include "core/formats/subdue_format.h"
#include "core/formats/text_file.h"
#include "core/graph/graph_scene.h"
#include "core/logic/lowering.h"

namespace meno {
namespace {

using enum Meaning::Kind;

Numbers numbersOf(const MiningSettings &settings)
{
    return {{"beam", settings.beam},
            {"limit", settings.limit},
            {"minsize", settings.minVertices},
            {"maxsize", settings.maxVertices},
            {"nsubs", settings.best},
            {"iterations", settings.iterations},
            {"threshold", settings.threshold},
            {"overlap", settings.overlap},
            {"prune", settings.prune},
            {"valuebased", settings.valueBased},
            {"eval", static_cast<int>(settings.evaluation) + 1}};
}

/// Turns findings into concepts, in order, so that a later one can be built on an earlier one.
class Recorder
{
public:
    Recorder(Library library, const Scene &scene, const std::vector<std::string> &labels)
        : m_library(std::move(library)), m_scene(scene), m_labels(labels)
    {
        for (const Term &fact : scene.facts)
            m_relationNames.insert(fact.name);
    }

    void add(const Finding &finding, const Vocabulary &vocabulary, double bitsSaved)
    {
        const std::optional<Definition> clause = clauseOf(finding.pattern, vocabulary);
        if (finding.label >= 0)
            m_conceptFor[finding.label] = std::nullopt;
        if (!clause)
            return;
        const auto known = std::ranges::find_if(m_library.concepts(), [&](const meno::Concept &each) {
            return each.origin == Origin::Discovered && equivalent(each.definitions.front(), *clause);
        });
        const bool isNew = known == m_library.concepts().end();
        const std::string name = isNew ? m_library.freshName(m_relationNames) : known->name;
        if (finding.label >= 0)
            m_conceptFor[finding.label] = name;
        if (!isNew)
            return;
        meno::Concept &made = m_made.emplace_back(m_library.draft(name, Origin::Discovered, {tidied(name, *clause)}));
        made.members = {{*clause, m_scene.name, static_cast<int>(finding.positives.size()), bitsSaved}};
        m_library.put(made);
    }

    const std::vector<meno::Concept> &made() const { return m_made; }

private:
    /// Nothing for a pattern that says what no clause can: an overlap, or part of a fact.
    std::optional<Definition> clauseOf(Graph pattern, const Vocabulary &given) const
    {
        Vocabulary vocabulary;
        for (Label &label : pattern.vertices) {
            const auto made = m_conceptFor.find(label);
            if (made != m_conceptFor.end() && !made->second)
                return std::nullopt;
            label = vocabulary.labelFor(made != m_conceptFor.end() ? Meaning{Concept, atom(*made->second)}
                                        : label < given.size()     ? given[label]
                                                               : Meaning{Type, atom(predicateFor(m_labels[label], 1))});
        }
        for (Edge &edge : pattern.edges) {
            const Meaning meaning = edge.label < given.size()
                                        ? given[edge.label]
                                        : Meaning{Relation, atom(predicateFor(m_labels[edge.label], 2))};
            const bool isStray = meaning.kind == Position
                                     ? vocabulary[pattern.vertices[edge.from]].kind != Fact
                                     : meaning.kind == Relation && !m_relationNames.contains(meaning.term.name);
            if (isStray)
                return std::nullopt;
            edge.label = vocabulary.labelFor(meaning);
        }
        return pattern.edges.empty() ? std::nullopt : definitionOf(pattern, vocabulary);
    }

    Library m_library;
    const Scene &m_scene;
    const std::vector<std::string> &m_labels;
    std::set<std::string> m_relationNames;
    std::map<Label, std::optional<std::string>> m_conceptFor;
    std::vector<meno::Concept> m_made;
};

} // namespace

MiningRun runJob(GraphSet set, const MiningJob &job, const Work &work)
{
    const GraphSet patterns =
        job.predefinedPath.empty() ? GraphSet() : readGraphFile(job.predefinedPath, {job.undirected}, work);
    MiningRun run = runMining(std::move(set), patterns, job.settings, work);
    if (!job.patternsPath.empty()) {
        const auto fruitful =
            filtered(run.iterations, [](const std::vector<Finding> &findings) { return !findings.empty(); });
        const GraphSet best =
            patternsOf(mapped(fruitful, [](const auto &findings) { return findings.front(); }), run.compressed.labels);
        if (graphFormatOf(job.patternsPath, {}).value_or(GraphFormat::Subdue) == GraphFormat::Subdue &&
            !job.patternsPath.ends_with(".gz"))
            writeFile(job.patternsPath, subdueText(best, "PS"));
        else
            writeGraphFile(job.patternsPath, best);
    }
    if (!job.compressedPath.empty())
        writeGraphFile(job.compressedPath, run.compressed);
    return run;
}

Change recordMining(const State &state, RevisionId scene, const MiningRun &run, const MiningSettings &settings,
                    const Vocabulary &vocabulary)
{
    const Scene &facts = state.scene(scene)->input->scene;
    Recorder recorder(state.library, facts, run.compressed.labels);
    Numbers measures{{"bits", run.bits}};
    const auto bitsOf = [&](const Finding &each) {
        return settings.evaluation == Evaluation::DescriptionLength ? each.saved : 0;
    };
    for (const Finding &finding : run.predefined)
        recorder.add(finding, {}, bitsOf(finding));
    for (const int iteration : indices(run.iterations.size())) {
        for (const int rank : indices(run.iterations[iteration].size())) {
            const Finding &finding = run.iterations[iteration][rank];
            measures["value_" + std::to_string(iteration + 1) + "_" + std::to_string(rank + 1)] = finding.value;
            if (finding.saved > 0 || settings.evaluation == Evaluation::SetCover)
                recorder.add(finding, vocabulary, bitsOf(finding));
        }
    }
    return {.kind = Change::Kind::Mining,
            .summary = phrase("sessions", "Mined %1 (new concepts: %2)").arg(facts.name).arg(recorder.made().size()),
            .subject = scene,
            .concepts = recorder.made(),
            .settings = numbersOf(settings),
            .measures = measures};
}

Change mineIn(const State &state, RevisionId scene, const MiningJob &job, const Work &work)
{
    Vocabulary vocabulary;
    const MiningRun run = runJob(graphSetOf(state.scene(scene)->input->scene, vocabulary), job, work);
    return recordMining(state, scene, run, job.settings, vocabulary);
}

} // namespace meno
