#include "sessions/weighing_tables.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"
#include "sessions/weighing.h"

namespace meno {
namespace {

using Row = Database::Row;

constexpr std::array<std::string_view, 4> kinds{"batch", "learning", "concept", "question"};

std::string listOf(const std::set<std::string> &names)
{
    return joined({names.begin(), names.end()}, ",");
}

std::set<std::string> namesIn(std::string_view list)
{
    std::set<std::string> names;
    while (!list.empty())
        names.emplace(takeWord(list, ","));
    return names;
}

Database::Value orNull(std::optional<double> value)
{
    return value ? Database::Value(*value) : nullptr;
}

/// The column after it says whether it is NULL.
std::optional<double> optionalIn(const Row &row, int column)
{
    return row.integer(column + 1) != 0 ? std::nullopt : std::optional(row.real(column));
}

} // namespace

void tables::writeWeighing(Database &database, RevisionId id, const Weighing &weighing)
{
    database.run("INSERT INTO weighings VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
                 {id, std::string(kinds[static_cast<int>(weighing.kind)]), weighing.name, weighing.model,
                  weighing.evidence, weighing.truth, listOf(weighing.predicates), listOf(weighing.open),
                  listOf(weighing.closed), weighing.strategy, weighing.structureThreshold, weighing.seed,
                  weighing.vocabulary, weighing.newConstants, orNull(weighing.error)});
    for (const Weighing::Category &category : weighing.categories) {
        database.run("INSERT INTO categories VALUES (?, ?, ?, ?)",
                     {id, category.id, listOf(category.domains), category.isRetrained ? 1 : 0});
        for (int position = 0; const auto &[text, weight, evidence] : category.formulas)
            database.run("INSERT INTO formulas VALUES (?, ?, ?, ?, ?, ?)",
                         {id, category.id, position++, text, orNull(weight), evidence});
    }
    for (int marginal = 0; const auto &[atom, probability, reasons] : weighing.answers) {
        database.run("INSERT INTO marginals VALUES (?, ?, ?, ?)", {id, marginal, atom, probability});
        for (int position = 0; const auto &[formula, push] : reasons)
            database.run("INSERT INTO reasons VALUES (?, ?, ?, ?, ?)", {id, marginal, position++, formula, push});
        ++marginal;
    }
}

std::shared_ptr<const Weighing> tables::readWeighing(Database &database, RevisionId id)
{
    std::shared_ptr<Weighing> weighing;
    database.run("SELECT *, error IS NULL FROM weighings WHERE revision = ?", {id}, [&](const Row &row) {
        if (contains(kinds, row.text(1)))
            weighing = std::make_shared<Weighing>(Weighing{.kind = Weighing::Kind(indexOf(kinds, row.text(1))),
                                                           .name = row.text(2),
                                                           .model = row.text(3),
                                                           .evidence = row.text(4),
                                                           .truth = row.text(5),
                                                           .predicates = namesIn(row.text(6)),
                                                           .open = namesIn(row.text(7)),
                                                           .closed = namesIn(row.text(8)),
                                                           .strategy = row.text(9),
                                                           .structureThreshold = row.real(10),
                                                           .seed = row.integer(11),
                                                           .vocabulary = row.text(12),
                                                           .newConstants = row.text(13),
                                                           .error = optionalIn(row, 14)});
    });
    if (!weighing)
        throw database.damaged("weighings");
    database.run("SELECT id, domains, retrained FROM categories WHERE revision = ? ORDER BY id", {id},
                 [&](const Row &row) {
                     weighing->categories.push_back({row.integer(0), namesIn(row.text(1)), row.integer(2) != 0});
                 });
    for (Weighing::Category &category : weighing->categories)
        database.run(
            "SELECT formula, weight, weight IS NULL, evidence FROM formulas WHERE revision = ? AND category = ? "
            "ORDER BY position",
            {id, category.id}, [&](const Row &row) {
                category.formulas.push_back({row.text(0), optionalIn(row, 1), row.real(3)});
            });
    database.run("SELECT atom, probability FROM marginals WHERE revision = ? ORDER BY position", {id},
                 [&](const Row &row) {
                     weighing->answers.push_back({row.text(0), row.real(1)});
                 });
    database.run("SELECT marginal, formula, push FROM reasons WHERE revision = ? ORDER BY marginal, position", {id},
                 [&](const Row &row) {
                     if (row.integer(0) < 0 || row.integer(0) >= std::ssize(weighing->answers))
                         throw database.damaged("reasons");
                     weighing->answers[row.integer(0)].reasons.push_back({row.text(1), row.real(2)});
                 });
    return weighing;
}

} // namespace meno
