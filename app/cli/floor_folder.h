#pragma once

#include "app/cli/arguments.h"
#include "core/experiments/floors.h"

#include <QCoreApplication>

namespace meno::cli {

/// The pictures of floors that an experiment is given, and a robot's run in each.
class FloorFolder
{
    Q_DECLARE_TR_FUNCTIONS(FloorFolder)

public:
    struct Run
    {
        Scene scene;
        PaintedSpaces painted;
        double coverage;
        double distance;
    };

    /// Grey 77 is room, 115 hallway and 179 doorway.
    struct LabelledMap
    {
        std::string name;
        FloorMap building;
        Grid<int> truth; ///< 0 for a room, 1 for a hallway, and else -1.
    };

    void declareIn(Arguments &arguments, const QString &help);

    const std::string &path() const { return m_path; }
    double resolution() const { return m_resolution; }
    /// Their paths, in order. Throws `Error` if it is no folder.
    std::vector<std::string> pictures() const;
    std::vector<LabelledMap> labelledMaps(const Work &work) const;

    static Run runIn(const FloorMap &building, const std::string &name, int seed, const Work &work);

private:
    std::string m_path;
    double m_resolution = 0.05;
};

} // namespace meno::cli
