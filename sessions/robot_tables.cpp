#include "sessions/robot_tables.h"

#include "core/base/ranges.h"
#include "core/formats/carmen_log.h"
#include "core/formats/lines.h"
#include "sessions/leg.h"

namespace meno {
namespace {

using Row = Database::Row;

constexpr std::string_view groundLetters = "?.#"; // In the order of `Ground`.

std::string textOf(const Grid<Ground> &cells)
{
    std::string text;
    for (int index = 0; index < cells.count(); ++index) {
        text += groundLetters[static_cast<int>(cells.values[index])];
        text.append((index + 1) % cells.width == 0 ? 1 : 0, '\n');
    }
    return text;
}

Grid<Ground> cellsIn(std::string_view text, const Database &database)
{
    Grid<Ground> cells;
    forEachLine(text, [&](std::string_view line, int number) {
        cells.width = number == 1 ? static_cast<int>(line.size()) : cells.width;
        cells.height = number;
        if (std::ssize(line) != cells.width || line.find_first_not_of(groundLetters) != std::string_view::npos)
            throw database.damaged("sites");
        append(cells.values, mapped(line, [](char letter) { return static_cast<Ground>(groundLetters.find(letter)); }));
    });
    return cells;
}

} // namespace

void tables::writeLeg(Database &database, RevisionId id, const Leg &leg)
{
    if (leg.site) {
        const FloorMap &building = leg.site->building;
        database.run("INSERT INTO sites VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                     {id, leg.site->name, building.origin.x, building.origin.y, building.resolution,
                      textOf(building.cells), carmenText(leg.site->log), leg.laser.seed, leg.laser.noise});
    }
    if (leg.rules)
        database.run("INSERT INTO perception VALUES (?, ?, ?)", {id, leg.rules->name, leg.rules->text});
    for (const int position : indices(leg.poses.size())) {
        const auto &[at, heading] = leg.poses[position];
        database.run("INSERT INTO poses VALUES (?, ?, ?, ?, ?)", {id, position, at.x, at.y, heading});
    }
}

std::shared_ptr<const Leg> tables::readLeg(Database &database, RevisionId id)
{
    auto leg = std::make_shared<Leg>();
    database.run("SELECT name, x, y, resolution, cells, log, seed, noise FROM sites WHERE revision = ?", {id},
                 [&](const Row &row) {
                     Site site{row.text(0), {{row.real(1), row.real(2)}, row.real(3), cellsIn(row.text(4), database)}};
                     if (const std::string log = row.text(5); !log.empty())
                         site.log = readCarmenLog(site.name, log);
                     if (site.building.resolution <= 0 || site.isLog() == (site.building.cells.count() > 0))
                         throw database.damaged("sites");
                     leg->site = std::make_shared<Site>(std::move(site));
                     leg->laser = {row.integer(6), row.real(7)};
                 });
    database.run("SELECT name, source FROM perception WHERE revision = ?", {id}, [&](const Row &row) {
        leg->rules = {row.text(0), row.text(1)};
    });
    database.run("SELECT x, y, heading FROM poses WHERE revision = ? ORDER BY position", {id}, [&](const Row &row) {
        leg->poses.push_back({{row.real(0), row.real(1)}, row.real(2)});
    });
    return leg;
}

} // namespace meno
