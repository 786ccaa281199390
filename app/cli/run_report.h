#pragma once

#include "core/world/expedition.h"
#include "sessions/sonar_commands.h"

#include <QCoreApplication>
#include <QJsonObject>

namespace meno::cli {

/// What `explore` says of a robot's run, to scripts and to people.
struct RunReport
{
    Q_DECLARE_TR_FUNCTIONS(RunReport)

public:
    RunReport(const Robot &robot, const Scene &scene, Expedition::End end);

    void addFirings(const Hearing &heard);
    /// But for learned theories, which are about the sonar or other tasks.
    void addConcepts(const Scene &scene, const Library &library, const Work &work, prolog::Trust trust);

    QJsonObject json;
    QStringList lines;
};

} // namespace meno::cli
