#pragma once

#include "core/concepts/library.h"
#include "sessions/classroom/frame.h"
#include "sessions/classroom/given.h"

namespace meno::classroom {

struct Parameter
{
    enum class Kind : std::uint8_t { Required, Optional, Setting };

    std::string name;
    Kind kind = Kind::Required;
};

/// What a run of an engine gives.
struct Showing
{
    std::vector<Frame> frames{};
    std::vector<Clause> clauses{}; ///< Its result, if it has one.
    /// What the result needs in a library: rules that it may call, or else all of it as concepts.
    std::vector<Clause> background{};
    Library concepts{};
    Origin origin = Origin::Written;
};

/// One of Meno's methods, as a function from a lesson's inputs to frames. It runs rules in the sandbox only.
struct Engine
{
    std::string name;
    Message purpose;
    std::vector<Parameter> parameters;
    std::vector<std::string> stages;
    std::function<Showing(Given &, const Work &)> run;
};

const std::vector<Engine> &engines();
const Engine *engineNamed(const std::string &name);

/// One file each.
std::vector<Engine> clauseEngines();
std::vector<Engine> rewritingEngines();
std::vector<Engine> proofEngines();
std::vector<Engine> testingEngines();
std::vector<Engine> repairEngines();
std::vector<Engine> learningEngines();
std::vector<Engine> patternEngines();
std::vector<Engine> teachingEngines();
std::vector<Engine> vesselEngines();
std::vector<Engine> markovEngines();

} // namespace meno::classroom
