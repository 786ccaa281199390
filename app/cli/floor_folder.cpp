#include "app/cli/floor_folder.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/map_file.h"
#include "core/formats/perception.h"

#include <QDir>

namespace meno::cli {
namespace {

using Picture = Grid<std::uint8_t>;

constexpr std::array<std::uint8_t, 2> labelGreys{77, 115};
constexpr std::uint8_t doorwayGrey = 179;

bool isLabelled(const Picture &picture)
{
    const auto isLabel = [](std::uint8_t grey) { return contains(labelGreys, grey); };
    const auto labelled = std::ranges::count_if(picture.values, isLabel);
    return labelled * 2 > picture.count() - std::ranges::count(picture.values, 0);
}

} // namespace

void FloorFolder::declareIn(Arguments &arguments, const QString &help)
{
    arguments.requiredText("FOLDER", m_path, "FOLDER", help);
    arguments.number("--resolution", m_resolution, 0.001, 1, tr("Metres a pixel"));
}

std::vector<std::string> FloorFolder::pictures() const
{
    const QDir folder(toQString(m_path));
    if (!folder.exists())
        throw Error({m_path}, phrase("cli", "This is not a folder."),
                    phrase("cli", "Give the folder that holds the pictures."));
    const auto pathOf = [&](const QString &name) { return folder.filePath(name).toStdString(); };
    return filtered(mapped(folder.entryList(QDir::Files, QDir::Name), pathOf), isPicturePath);
}

std::vector<FloorFolder::LabelledMap> FloorFolder::labelledMaps(const Work &work) const
{
    std::vector<LabelledMap> maps;
    for (const std::string &path : pictures()) {
        const Picture picture = readGreyPicture(path, work);
        if (!isLabelled(picture))
            continue;
        LabelledMap map{QFileInfo(toQString(path)).completeBaseName().toStdString(),
                        {{}, m_resolution, {picture.width, picture.height, Ground::Occupied}},
                        {picture.width, picture.height}};
        for (int index = 0; index < picture.count(); ++index) {
            map.truth.values[index] = indexOf(labelGreys, picture.values[index]);
            if (map.truth.values[index] >= 0 || picture.values[index] == doorwayGrey)
                map.building.cells.values[index] = Ground::Free;
        }
        maps.push_back(std::move(map));
    }
    return maps;
}

FloorFolder::Run FloorFolder::runIn(const FloorMap &building, const std::string &name, int seed, const Work &work)
{
    const auto site = std::make_shared<const Site>(Site{name, building});
    checkSize(site->bounds(), name);
    const Sighting sighting = exploredToTheEnd(site, seed, work);
    Scene scene = perceive(sighting.walls, partitionOf(sighting.seen), {}, {.name = name}, work);
    PaintedSpaces painted = PaintedSpaces::of(scene, building);
    return {std::move(scene), std::move(painted), sighting.coverage.value_or(0), sighting.distance};
}

} // namespace meno::cli
