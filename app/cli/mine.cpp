#include "app/cli/console.h"
#include "app/cli/graph_options.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/graph/graph_scene.h"
#include "sessions/mining_commands.h"
#include "sessions/scene_commands.h"

namespace meno::cli {
namespace {

/// A number where the file's id is one; null for a vertex that an inexact instance lacks.
QJsonValue idToJson(const std::string &id)
{
    constexpr std::size_t mostDigits = 15;
    const bool isNumber = id.size() <= mostDigits && id.find_first_not_of("0123456789") == std::string::npos &&
                          (id.size() == 1 || !id.starts_with('0'));
    return id.empty() ? QJsonValue() : isNumber ? QJsonValue(std::stoll(id)) : QJsonValue(toQString(id));
}

class Report
{
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    Report(const MiningRun &run, bool severalGraphs) : m_run(run), m_severalGraphs(severalGraphs) {}

    QJsonObject json() const
    {
        QJsonArray iterations;
        for (const std::vector<Finding> &findings : m_run.iterations)
            iterations.append(QJsonObject{{"substructures", json(findings)}});
        QJsonObject result{
            {"vertices", m_run.vertices}, {"edges", m_run.edges}, {"bits", m_run.bits}, {"iterations", iterations}};
        if (!m_run.predefined.empty())
            result[u"predefined"] = json(m_run.predefined);
        return result;
    }

    QString text() const
    {
        QStringList lines{
            tr("Vertices: %1, edges: %2, bits: %3").arg(m_run.vertices).arg(m_run.edges).arg(m_run.bits, 0, 'f', 3)};
        if (!m_run.predefined.empty())
            lines << QString() << tr("Predefined patterns") << text(m_run.predefined);
        for (const int index : indices(m_run.iterations.size())) {
            const std::vector<Finding> &findings = m_run.iterations[index];
            lines << QString() << tr("Iteration %1").arg(index + 1)
                  << (findings.empty() ? QStringList{tr("  Nothing repeats.")} : text(findings));
        }
        return lines.join(u'\n');
    }

private:
    QString name(Label label) const { return toQString(m_run.compressed.labels[label]); }

    QJsonArray json(const std::vector<Finding> &findings) const
    {
        QJsonArray all;
        for (const Finding &finding : findings) {
            QJsonArray vertices;
            QJsonArray edges;
            for (const Label label : finding.pattern.vertices)
                vertices.append(name(label));
            for (const Edge &edge : finding.pattern.edges)
                edges.append(QJsonObject{
                    {"from", edge.from}, {"to", edge.to}, {"label", name(edge.label)}, {"directed", edge.directed}});
            QJsonObject object{{"value", finding.value}, {"vertices", vertices}, {"edges", edges}};
            addInstances(finding.positives, {}, object);
            if (contains(m_run.compressed.isPositive, false))
                addInstances(finding.negatives, u"negative_"_qs, object);
            all.append(object);
        }
        return all;
    }

    void addInstances(const std::vector<Finding::Instance> &instances, const QString &prefix, QJsonObject &object) const
    {
        QJsonArray lists;
        QJsonArray graphs;
        QJsonArray costs;
        for (const Finding::Instance &instance : instances) {
            QJsonArray ids;
            for (const std::string &id : instance.ids)
                ids.append(idToJson(id));
            lists.append(ids);
            graphs.append(instance.graph);
            costs.append(instance.edits);
        }
        object[prefix + u"instances"_qs] = lists;
        object[prefix + u"costs"_qs] = costs;
        if (m_severalGraphs)
            object[prefix + u"graphs"_qs] = graphs;
    }

    QStringList text(const std::vector<Finding> &findings) const
    {
        QStringList lines;
        for (const Finding &finding : findings) {
            QString heading = tr("  Value %1, instances: %2").arg(finding.value).arg(finding.positives.size());
            if (const auto inexact = std::ranges::count_if(finding.positives, &Finding::Instance::edits); inexact > 0)
                heading += tr(" (inexact: %1)").arg(inexact);
            if (contains(m_run.compressed.isPositive, false))
                heading += tr(", in the negatives: %1").arg(finding.negatives.size());
            lines << (finding.label < 0 ? heading : tr("%1; compressed to %2").arg(heading, name(finding.label)));
            const Graph &pattern = finding.pattern;
            for (const int vertex : indices(pattern.vertices.size()))
                lines << u"    v %1 %2"_qs.arg(QString::number(vertex + 1), name(pattern.vertices[vertex]));
            for (const Edge &edge : pattern.edges)
                lines << u"    %1 %2 %3 %4"_qs.arg(edge.directed ? u"d"_qs : u"u"_qs, QString::number(edge.from + 1),
                                                   QString::number(edge.to + 1), name(edge.label));
        }
        return lines;
    }

    const MiningRun &m_run;
    bool m_severalGraphs;
};

struct Mine
{
    Q_DECLARE_TR_FUNCTIONS(Mine)

public:
    std::string path;
    std::string evaluation = "mdl";
    GraphOptions options;
    MiningJob job;

    /// Names first, then Subdue's numbers for them.
    static std::vector<std::string> evaluations() { return {"mdl", "size", "setcover", "1", "2", "3"}; }

    void run(Console &console)
    {
        console.checkOutput(job.patternsPath, {path, job.predefinedPath});
        console.checkOutput(job.compressedPath, {path, job.predefinedPath, job.patternsPath});
        job.settings.evaluation = static_cast<Evaluation>(indexOf(evaluations(), evaluation) % 3);
        job.settings.threads = console.options().threads;
        job.undirected = options.undirected;

        // Only Prolog and a session need the graph as facts, which for a large one takes longer than mining it.
        const bool isGraph = isGraphFile(path);
        const bool records = !console.options().session.empty();
        const auto input =
            isGraph && !records ? nullptr : readInputFile(path, options, console.work(), console.trust());
        Vocabulary vocabulary;
        GraphSet set = isGraph ? readGraphFile(path, options, records ? Work() : console.work())
                               : graphSetOf(input->scene, vocabulary);
        const bool severalGraphs = set.exampleCount() > 1;

        std::optional<Session> session;
        if (records)
            session.emplace(console.options().session);
        const MiningRun result = runJob(std::move(set), job, console.work());
        if (session) {
            const RevisionId scene = addScene(*session, input);
            session->commit(recordMining(session->state(), scene, result, job.settings, vocabulary));
        }
        const Report report(result, severalGraphs);
        const bool json = console.options().json;
        console.result(json ? report.json() : QJsonObject(), json ? QString() : report.text());
    }
};

} // namespace

void declareMine(Arguments &program)
{
    const auto mine = std::make_shared<Mine>();
    Arguments arguments = program.command(
        "mine", Mine::tr("Find the substructures that compress a graph best, as Subdue does"),
        "meno-cli mine molecules.g --iterations 3 --out patterns.g", [mine](Console &console) { mine->run(console); });
    MiningSettings &settings = mine->job.settings;
    arguments.text("GRAPH", mine->path, "FILE", Mine::tr("Graphs in any format that Meno reads, or Prolog facts"));
    arguments.number("--beam", settings.beam, 1, 100000, Mine::tr("Patterns kept at each size"));
    arguments.number("--limit", settings.limit, 1, INT32_MAX,
                     Mine::tr("Patterns expanded in an iteration; by default half the edges, at least 32"));
    arguments.number("--minsize", settings.minVertices, 1, INT32_MAX,
                     Mine::tr("Fewest vertices in a reported pattern"));
    arguments.number("--maxsize", settings.maxVertices, 1, INT32_MAX, Mine::tr("Most vertices in a pattern"));
    arguments.number("--nsubs", settings.best, 1, 100000, Mine::tr("Patterns reported in each iteration"));
    arguments.number("--threshold", settings.threshold, 0, 1,
                     Mine::tr("Edits allowed in an instance, as a share of its size"));
    arguments.flag("--overlap", settings.overlap, Mine::tr("Let instances share vertices"));
    arguments.flag("--prune", settings.prune, Mine::tr("Drop a pattern that is worse than its parent"));
    arguments.flag("--valuebased", settings.valueBased,
                   Mine::tr("Keep every pattern that has one of the beam's best values"));
    arguments.choice("--eval", mine->evaluation, Mine::evaluations(),
                     Mine::tr("What makes a pattern good; mdl by default"));
    arguments.number("--iterations", settings.iterations, 0, INT32_MAX,
                     Mine::tr("Rounds of search and compression; 0 for as many as pay"));
    arguments.text("--ps", mine->job.predefinedPath, "FILE", Mine::tr("Predefined patterns, to be compressed first"));
    arguments.text("--out", mine->job.patternsPath, "FILE",
                   Mine::tr("Write each iteration's best pattern, ready for --ps"));
    arguments.text("--compress", mine->job.compressedPath, "FILE",
                   Mine::tr("Write the compressed graph as .g, .graphml or .dot"));
    declareGraphOptions(arguments, mine->options);
}

} // namespace meno::cli
