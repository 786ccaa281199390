#include "sessions/rule_tables.h"

#include "core/base/ranges.h"
#include "core/formats/task_reader.h"
#include "core/logic/writer.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace meno {
namespace {

using Row = Database::Row;
using Texts = std::map<std::string, std::string>;

std::string toJson(const Texts &texts)
{
    QJsonObject object;
    for (const auto &[name, value] : texts)
        object[QString::fromStdString(name)] = QString::fromStdString(value);
    return QJsonDocument(object).toJson(QJsonDocument::Compact).toStdString();
}

Texts textsFrom(const std::string &json)
{
    const QJsonObject object = QJsonDocument::fromJson(QByteArray::fromStdString(json)).object();
    Texts texts;
    for (const QString &name : object.keys())
        texts[name.toStdString()] = object[name].toString().toStdString();
    return texts;
}

std::string toJson(const std::vector<int> &numbers)
{
    return "[" + joined(mapped(numbers, [](int number) { return std::to_string(number); }), ",") + "]";
}

std::vector<int> numbersFrom(const std::string &json)
{
    return mapped(QJsonDocument::fromJson(QByteArray::fromStdString(json)).array(),
                  [](const QJsonValue &value) { return value.toInt(-1); });
}

/// Its tables are made by the first run that needs them, so a file without them is as good as any.
void writeGrammarRun(Database &database, RevisionId id, const Learning &learning)
{
    database.execute(
#include "grammar_schema.sql.inc"
    );
    const GrammarBias &bias = learning.request.bias;
    database.run("INSERT INTO grammars VALUES (?, ?, ?, ?, ?, ?, ?)",
                 {id, bias.name, bias.grammar, bias.accept, bias.prune, bias.mostRecorded,
                  static_cast<double>(learning.tree.omitted)});
    for (const int position : indices(learning.tree.nodes.size())) {
        const auto &[parent, clause, rest, counts, outcome, isTested] = learning.tree.nodes[position];
        database.run("INSERT INTO hypotheses VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                     {id, position, parent, clause, rest, counts.positives, counts.negatives, counts.uncovered,
                      counts.predicted, counts.total, keyword(outcome), isTested ? 1 : 0});
    }
}

void readGrammarRun(Database &database, RevisionId id, Learning &learning)
{
    database.run("SELECT name, source, accept, prune, recorded, omitted FROM grammars WHERE revision = ?", {id},
                 [&](const Row &row) {
                     learning.request.bias = {row.text(0), row.text(1), row.text(2), row.text(3), row.integer(4)};
                     learning.tree.omitted = static_cast<std::int64_t>(row.real(5));
                 });
    std::vector<SearchNode> &nodes = learning.tree.nodes;
    database.run("SELECT parent, clause, rest, pos, neg, uncovered, predicted, total, outcome, tested FROM hypotheses "
                 "WHERE revision = ? ORDER BY position",
                 {id}, [&](const Row &row) {
                     const std::optional<SearchOutcome> outcome = searchOutcomeNamed(row.text(8));
                     if (!outcome || row.integer(0) < -1 || row.integer(0) >= std::ssize(nodes))
                         throw database.damaged(row.text(1));
                     const HypothesisCounts counts{row.integer(3), row.integer(4), row.integer(5), row.integer(6),
                                                   row.integer(7)};
                     nodes.push_back({row.integer(0), row.text(1), row.text(2), counts, *outcome, row.integer(9) != 0});
                 });
}

} // namespace

void tables::writeTask(Database &database, RevisionId id, const TaskInput &input)
{
    database.run("INSERT INTO tasks VALUES (?, ?)", {id, input.task.name});
    for (const int position : indices(input.files.size())) {
        const auto &[path, source] = input.files[position];
        database.run("INSERT INTO task_files VALUES (?, ?, ?, ?)", {id, position, path, source});
    }
}

std::shared_ptr<const TaskInput> tables::readTask(Database &database, RevisionId id)
{
    std::string name;
    std::vector<prolog::Source> kept;
    database.run("SELECT name, path, source FROM tasks JOIN task_files USING (revision) WHERE revision = ? "
                 "ORDER BY position",
                 {id}, [&](const Row &row) {
                     name = row.text(0);
                     kept.push_back({row.text(1), row.text(2)});
                 });
    if (kept.empty())
        return nullptr;
    const std::string mainFile = kept[0].name;
    TaskFiles files(std::move(kept));
    Task task = meno::readTask(mainFile, files);
    task.name = name;
    return std::make_shared<TaskInput>(TaskInput{std::move(task), files.take()});
}

void tables::writeLearning(Database &database, RevisionId id, const Learning &learning)
{
    const LearningRequest &request = learning.request;
    database.run("INSERT INTO learnings VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                 {id, keyword(request.method), toJson(request.settings), request.folds, request.seed,
                  static_cast<double>(learning.nodes), learning.seconds, learning.stopped ? 1 : 0});
    for (const int position : indices(learning.rules.size())) {
        const LearnedRule &rule = learning.rules[position];
        database.run("INSERT INTO rules VALUES (?, ?, ?, ?, ?)",
                     {id, position, text(rule.clause), toJson(rule.types), toJson(rule.covers)});
    }
    const auto write = [&](const std::string &part, int position, const Confusion &counts) {
        database.run("INSERT INTO confusions VALUES (?, ?, ?, ?, ?, ?, ?)",
                     {id, part, position, counts.truePositives, counts.falsePositives, counts.falseNegatives,
                      counts.trueNegatives});
    };
    write("train", 0, learning.train);
    write("test", 0, learning.test);
    for (const int position : indices(learning.folds.size()))
        write("fold", position, learning.folds[position]);
    if (usesGrammar(request.method))
        writeGrammarRun(database, id, learning);
}

std::shared_ptr<const Learning> tables::readLearning(Database &database, RevisionId id)
{
    std::shared_ptr<Learning> learning;
    database.run("SELECT method, settings, folds, seed, nodes, seconds, stopped FROM learnings WHERE revision = ?",
                 {id}, [&](const Row &row) {
                     const std::optional<Method> method = methodNamed(row.text(0));
                     if (!method)
                         throw database.damaged(row.text(0));
                     learning = std::make_shared<Learning>(
                         Learning{.request = {*method, textsFrom(row.text(1)), row.integer(2), row.integer(3)},
                                  .nodes = static_cast<std::int64_t>(row.real(4)),
                                  .seconds = row.real(5),
                                  .stopped = row.integer(6) != 0});
                 });
    if (!learning)
        return nullptr;
    database.run("SELECT clause, types, covers FROM rules WHERE revision = ? ORDER BY position", {id},
                 [&](const Row &row) {
                     learning->rules.push_back(
                         {prolog::readClause(row.text(0)), textsFrom(row.text(1)), numbersFrom(row.text(2))});
                 });
    database.run("SELECT part, tp, fp, fn, tn FROM confusions WHERE revision = ? ORDER BY position", {id},
                 [&](const Row &row) {
                     const Confusion counts{row.integer(1), row.integer(2), row.integer(3), row.integer(4)};
                     if (row.text(0) == "fold")
                         learning->folds.push_back(counts);
                     else
                         (row.text(0) == "train" ? learning->train : learning->test) = counts;
                 });
    if (usesGrammar(learning->request.method))
        readGrammarRun(database, id, *learning);
    return learning;
}

} // namespace meno
