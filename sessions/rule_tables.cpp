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
    return learning;
}

} // namespace meno
