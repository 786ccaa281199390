#pragma once

#include "app/cli/console.h"
#include "sessions/change.h"

namespace meno::cli {

/// `--mark` and its company: the example is some objects of a scene, or some atoms of a molecule.
class MarkOptions
{
    Q_DECLARE_TR_FUNCTIONS(MarkOptions)

public:
    void declareIn(Arguments &arguments);
    /// For a lesson whose example is not marked. Throws `Error` if anything is.
    void checkUnused() const;
    /// Molecules name no example of their own, so they are always marked.
    bool applyTo(const Scene &scene) const;
    /// Throws `Error`.
    std::shared_ptr<const Input> exampleIn(const Scene &scene, const std::string &conceptName, Console &console) const;

private:
    Terms atomsIn(const Scene &scene, Console &console) const;
    Terms objectsIn(const Scene &scene) const;

    std::string m_marks;
    std::string m_molecule;
    bool m_bare = false;
};

} // namespace meno::cli
