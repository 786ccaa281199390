#pragma once

#include "core/base/random.h"
#include "core/logic/scene.h"

#include <functional>

namespace meno {

/// A generated scene, and whether what its `example/1` fact names is an instance of the concept.
struct Specimen
{
    Scene scene;
    bool belongs = true;
};

/// A concept for a simulated teacher to teach.
struct Topic
{
    std::string name;
    std::string target;                     ///< Its definition in Prolog, by which the teacher answers.
    std::vector<std::string> builtOn{};     ///< Earlier topics that are its parts.
    std::function<Scene(Random &)> example; ///< With one `example/1` fact.
    /// Instances in sizes that no example has, and near misses, each with one thing wrong.
    std::function<std::vector<Specimen>(Random &)> specimens;
};

/// The topics of one of GOCI's domains, from easy to hard.
struct Curriculum
{
    std::string name;  ///< As the command line has it.
    std::string known; ///< Prolog: the concepts that the learner starts with.
    std::vector<Topic> topics;
};

} // namespace meno
