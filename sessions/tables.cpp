#include "sessions/tables.h"

#include "core/base/ranges.h"
#include "core/formats/scene_file.h"
#include "core/logic/writer.h"
#include "core/prolog/reader.h"
#include "sessions/robot_tables.h"
#include "sessions/rule_tables.h"
#include "sessions/weighing_tables.h"

#include <QJsonArray>
#include <QJsonDocument>

#include <array>

namespace meno {
namespace {

using Row = Database::Row;

// In the order of their enumerations. These words are part of the file format.
constexpr std::array<std::string_view, 18> changeKinds{
    "scene", "library",  "discovery",  "recognition", "lesson",      "answer",    "name",  "verdict",  "mining",
    "task",  "learning", "regrouping", "relations",   "exploration", "operation", "marks", "weighing", "labels"};
constexpr std::array<std::string_view, 10> answerKinds{"chose", "skipped",  "accepted", "refused", "unsure",
                                                       "wrote", "finished", "struck",   "marked",  "withdrawn"};
constexpr std::string_view leaveOutPrefix = "leave_out:";

template <typename Kind>
Kind kindNamed(const auto &words, const std::string &word, const Database &database)
{
    if (!contains(words, word))
        throw database.damaged(word);
    return static_cast<Kind>(indexOf(words, word));
}

std::string toJson(const auto &strings)
{
    QJsonArray array;
    for (const std::string &each : strings)
        array.append(QString::fromStdString(each));
    return QJsonDocument(array).toJson(QJsonDocument::Compact).toStdString();
}

std::vector<std::string> fromJson(const std::string &json)
{
    return mapped(QJsonDocument::fromJson(QByteArray::fromStdString(json)).array(),
                  [](const QJsonValue &value) { return value.toString().toStdString(); });
}

void writeInput(Database &database, RevisionId id, const Input &input)
{
    const Scene &scene = input.scene;
    database.run("INSERT INTO inputs VALUES (?, ?, ?, ?)", {id, scene.name, input.source, scene.domain});
    if (!input.planningDomain.empty())
        database.run("INSERT INTO planning VALUES (?, ?, ?)", {id, input.planningDomain, input.planningProblem});
    for (const auto &[object, outline] : scene.outlines)
        database.run("INSERT INTO outlines VALUES (?, ?, ?)", {id, text(object), text(termOf(outline))});
    for (const int position : indices(scene.facts.size())) {
        const Term &fact = scene.facts[position];
        database.run("INSERT INTO facts VALUES (?, ?, ?, ?)", {id, position, text(fact.predicate()), text(fact)});
    }
    const std::string declare = "INSERT INTO declarations VALUES (?, ?, ?, ?)";
    for (const std::string &relation : scene.declaredSymmetric)
        database.run(declare, {id, relation, "symmetric", "oo"});
    for (const auto &[predicate, roles] : scene.declaredRoles) {
        const auto letters = mapped(roles, [](Role role) { return role == Role::Object ? 'o' : 'v'; });
        database.run(declare, {id, predicate.name, "roles", std::string(letters.begin(), letters.end())});
    }
    for (const int position : indices(scene.examples.size())) {
        const Scene::Example &example = scene.examples[position];
        database.run("INSERT INTO examples VALUES (?, ?, ?, ?)",
                     {id, position, example.positive ? 1 : 0, toJson(mapped(example.objects, &Term::name))});
    }
}

std::shared_ptr<const Input> readInput(Database &database, RevisionId id)
{
    std::shared_ptr<Input> input;
    database.run("SELECT name, source, domain FROM inputs WHERE revision = ?", {id}, [&](const Row &row) {
        input = std::make_shared<Input>(Input{{.name = row.text(0), .domain = row.text(2)}, row.text(1)});
    });
    if (!input)
        return nullptr;

    database.run("SELECT domain, problem FROM planning WHERE revision = ?", {id}, [&](const Row &row) {
        input->planningDomain = row.text(0);
        input->planningProblem = row.text(1);
    });
    Scene &scene = input->scene;
    std::string facts;
    database.run("SELECT fact FROM facts WHERE revision = ? ORDER BY position", {id},
                 [&](const Row &row) { facts += row.text(0) + " .\n"; });
    database.run("SELECT object, spots FROM outlines WHERE revision = ?", {id},
                 [&](const Row &row) { facts += "meno_outline(" + row.text(0) + ',' + row.text(1) + ").\n"; });
    for (prolog::Statement &statement : prolog::read({scene.name, facts})) {
        if (isGeometry(statement.term))
            addGeometry({{std::move(statement.term), {}}, {scene.name}}, scene);
        else
            scene.facts.push_back(std::move(statement.term));
    }
    database.run("SELECT relation, kind, roles FROM declarations WHERE revision = ?", {id}, [&](const Row &row) {
        const auto roles = mapped(row.text(2), [](char letter) { return letter == 'o' ? Role::Object : Role::Value; });
        if (row.text(1) == "symmetric")
            scene.declaredSymmetric.insert(row.text(0));
        else
            scene.declaredRoles[{row.text(0), static_cast<int>(roles.size())}] = roles;
    });
    database.run("SELECT objects, positive FROM examples WHERE revision = ? ORDER BY position", {id},
                 [&](const Row &row) {
                     scene.examples.push_back({mapped(fromJson(row.text(0)), atom), row.integer(1) != 0});
                 });
    return input;
}

void writeConcept(Database &database, RevisionId id, const Concept &entry)
{
    database.run("INSERT INTO concepts VALUES (?, ?, ?, ?, ?, ?)",
                 {id, entry.id, entry.name, keyword(entry.origin), keyword(entry.verdict), entry.level});
    int position = 0;
    const auto writeClause = [&](const std::string &role, const Member &member) {
        const Definition &definition = member.subgraph;
        database.run("INSERT INTO clauses VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                     {id, entry.id, position++, role, text(definition.clause), toJson(definition.objects),
                      toJson(definition.symmetric), member.scene, member.instances, member.bitsSaved,
                      text(repeatsOf(definition)), member.cohesion});
    };
    for (const Definition &definition : entry.definitions)
        writeClause("definition", {definition, ""});
    for (const Member &member : entry.members)
        writeClause(member.damaged ? "damaged" : "member", member);
}

std::vector<Concept> readConcepts(Database &database, RevisionId id)
{
    std::vector<Concept> concepts;
    database.run("SELECT concept, name, origin, verdict, level FROM concepts WHERE revision = ? ORDER BY concept", {id},
                 [&](const Row &row) {
                     const std::optional<Origin> origin = originNamed(row.text(2));
                     const std::optional<Verdict> verdict = verdictNamed(row.text(3));
                     if (!origin || !verdict)
                         throw database.damaged(row.text(1));
                     concepts.push_back({row.integer(0), row.text(1), *origin, *verdict, row.integer(4)});
                 });
    for (Concept &entry : concepts) {
        const auto readClause = [&](const Row &row) {
            const std::vector<std::string> symmetric = fromJson(row.text(3));
            const Definition definition = withRepeats(
                {prolog::readClause(row.text(1)), fromJson(row.text(2)), {symmetric.begin(), symmetric.end()}},
                prolog::readClause("repeats(" + row.text(7) + ").").head.args[0]);
            if (row.text(0) == "definition")
                entry.definitions.push_back(definition);
            else
                entry.members.push_back(
                    {definition, row.text(4), row.integer(5), row.real(6), row.text(0) == "damaged", row.real(8)});
        };
        database.run(
            "SELECT role, clause, objects, symmetric, scene, instances, bits_saved, repeats, cohesion FROM clauses "
            "WHERE revision = ? AND concept = ? ORDER BY position",
            {id, entry.id}, readClause);
    }
    return concepts;
}

void writeAnswer(Database &database, RevisionId id, const Answer &answer)
{
    database.run("INSERT INTO answers VALUES (?, ?)", {id, std::string(answerKinds[static_cast<int>(answer.kind)])});
    Terms goals = answer.offered;
    append(goals, filtered(answer.chosen, [&](const Term &goal) { return !contains(answer.offered, goal); }));
    for (const int position : indices(goals.size())) {
        const Term &goal = goals[position];
        database.run(
            "INSERT INTO options VALUES (?, ?, ?, ?, ?)",
            {id, position, text(goal), contains(answer.offered, goal) ? 1 : 0, contains(answer.chosen, goal) ? 1 : 0});
    }
}

std::optional<Answer> readAnswer(Database &database, RevisionId id)
{
    std::optional<Answer> answer;
    database.run("SELECT kind FROM answers WHERE revision = ?", {id},
                 [&](const Row &row) { answer = {kindNamed<Answer::Kind>(answerKinds, row.text(0), database)}; });
    if (!answer)
        return std::nullopt;
    database.run("SELECT goal, offered, chosen FROM options WHERE revision = ? ORDER BY position", {id},
                 [&](const Row &row) {
                     const Term goal = prolog::readTerm(row.text(0));
                     if (row.integer(1) != 0)
                         answer->offered.push_back(goal);
                     if (row.integer(2) != 0)
                         answer->chosen.push_back(goal);
                 });
    return answer;
}

void writeMarks(Database &database, RevisionId id, const std::vector<Mark> &marks)
{
    for (const int position : indices(marks.size())) {
        const Mark &mark = marks[position];
        const Database::Value belongs = mark.belongs ? Database::Value(*mark.belongs ? 1 : 0) : nullptr;
        database.run("INSERT INTO marks VALUES (?, ?, ?, ?, ?, ?)",
                     {id, position, mark.conceptId, mark.where, text(mark.example), belongs});
    }
}

std::vector<Mark> readMarks(Database &database, RevisionId id)
{
    std::vector<Mark> marks;
    database.run("SELECT concept, place, example, belongs FROM marks WHERE revision = ? ORDER BY position", {id},
                 [&](const Row &row) {
                     marks.push_back({row.integer(0), row.integer(1), prolog::readTerm(row.text(2)),
                                      row.text(3).empty() ? std::nullopt : std::optional(row.integer(3) != 0)});
                 });
    return marks;
}

void writeNumbers(Database &database, const std::string &table, RevisionId id, const Numbers &numbers)
{
    for (const auto &[name, value] : numbers)
        database.run("INSERT INTO " + table + " VALUES (?, ?, ?)", {id, name, value});
}

Numbers readNumbers(Database &database, const std::string &table, RevisionId id)
{
    Numbers numbers;
    database.run("SELECT name, value FROM " + table + " WHERE revision = ?", {id},
                 [&](const Row &row) { numbers[row.text(0)] = row.real(1); });
    return numbers;
}

} // namespace

std::string keyword(Change::Kind kind)
{
    return std::string(changeKinds[static_cast<int>(kind)]);
}

Numbers settingsLeavingOut(const std::set<std::string> &relations)
{
    Numbers settings;
    for (const std::string &relation : relations)
        settings[std::string(leaveOutPrefix) + relation] = 1;
    return settings;
}

std::set<std::string> leftOutIn(const Numbers &settings)
{
    std::set<std::string> relations;
    for (const auto &[name, value] : settings) {
        if (name.starts_with(leaveOutPrefix))
            relations.insert(name.substr(leaveOutPrefix.size()));
    }
    return relations;
}

Database::Value tables::reference(RevisionId id)
{
    return id == 0 ? Database::Value(nullptr) : id;
}

void tables::write(Database &database, const Revision &revision, const Change &change)
{
    const RevisionId id = revision.id;
    database.run("INSERT INTO revisions VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
                 {id, reference(revision.parent), revision.time, keyword(change.kind), reference(change.subject),
                  change.summary.english(), change.summary.text, toJson(change.summary.arguments)});
    if (change.input)
        writeInput(database, id, *change.input);
    for (const Concept &entry : change.concepts)
        writeConcept(database, id, entry);
    for (const int position : indices(change.instances.size())) {
        const auto &[conceptId, objects] = change.instances[position];
        database.run("INSERT INTO instances VALUES (?, ?, ?, ?)", {id, position, conceptId, toJson(objects)});
    }
    if (change.answer)
        writeAnswer(database, id, *change.answer);
    if (change.task)
        writeTask(database, id, *change.task);
    if (change.learning)
        writeLearning(database, id, *change.learning);
    if (change.leg)
        writeLeg(database, id, *change.leg);
    if (change.weighing)
        writeWeighing(database, id, *change.weighing);
    writeMarks(database, id, change.marks);
    writeNumbers(database, "settings", id, change.settings);
    writeNumbers(database, "measures", id, change.measures);
}

std::vector<Revision> tables::readRevisions(Database &database)
{
    std::vector<Revision> revisions;
    database.run(
        "SELECT id, parent, time, kind, subject, template, arguments FROM revisions ORDER BY id", {},
        [&](const Row &row) {
            const Revision revision{row.integer(0), row.integer(1),
                                    row.text(2),    kindNamed<Change::Kind>(changeKinds, row.text(3), database),
                                    row.integer(4), {"sessions", row.text(5), fromJson(row.text(6))}};
            if (revision.id != std::ssize(revisions) + 1 || revision.parent < 0 || revision.parent >= revision.id)
                throw database.damaged("revisions");
            revisions.push_back(revision);
        });
    return revisions;
}

Change tables::readChange(Database &database, const Revision &revision)
{
    const RevisionId id = revision.id;
    Change change{.kind = revision.kind,
                  .summary = revision.summary,
                  .subject = revision.subject,
                  .input = readInput(database, id),
                  .concepts = readConcepts(database, id),
                  .answer = readAnswer(database, id),
                  .settings = readNumbers(database, "settings", id),
                  .measures = readNumbers(database, "measures", id),
                  .task = readTask(database, id),
                  .learning = readLearning(database, id),
                  .leg = revision.kind == Change::Kind::Exploration ? readLeg(database, id) : nullptr,
                  .marks = readMarks(database, id),
                  .weighing = revision.kind == Change::Kind::Weighing ? readWeighing(database, id) : nullptr};
    database.run("SELECT concept, objects FROM instances WHERE revision = ? ORDER BY position", {id},
                 [&](const Row &row) {
                     change.instances.push_back({row.integer(0), fromJson(row.text(1))});
                 });
    return change;
}

} // namespace meno
