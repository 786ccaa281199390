#include "app/cli/floor_folder.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/formats/map_file.h"
#include "core/formats/perception.h"

#include <QDir>

namespace meno::cli {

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
