#pragma once

#include "core/discovery/discovery.h"
#include "core/formats/graph_file.h"
#include "core/prolog/reader.h"
#include "core/prolog/sandbox.h"
#include "sessions/session.h"

/// A command turns a state, or a snapshot of one, into a `Change`; `Session::commit` makes that a revision.
/// The window and the command line both go through these. They throw `Error`.
namespace meno {

prolog::Source readSource(const std::string &path, const Work &work = {});
std::shared_ptr<const Input> readInput(prolog::Source source, const Work &work = {},
                                       prolog::Trust trust = prolog::Trust::Sandboxed);
/// Prolog facts, molecules, a graph in any format, or a TU data set, whose source is then its `.g` text.
std::shared_ptr<const Input> readInputFile(const std::string &path, const GraphOptions &options = {},
                                           const Work &work = {}, prolog::Trust trust = prolog::Trust::Sandboxed);

/// Commits the scene unless the session has it already. Returns its id either way.
RevisionId addScene(Session &session, const std::shared_ptr<const Input> &input);

/// Runs ADC on a scene, and hands over each step as soon as it is made.
void discoverIn(const State &state, RevisionId scene, const DiscoverySettings &settings,
                const std::function<void(Change)> &onStep, const Work &work = {});
Numbers numbersOf(const DiscoverySettings &settings);

/// The instances of the named concepts in a scene. `damaged`, if given, gets their damaged copies.
Change recogniseIn(const State &state, RevisionId scene, const std::vector<std::string> &names, const Work &work = {},
                   prolog::Trust trust = prolog::Trust::Sandboxed, std::vector<RecognisedInstance> *damaged = nullptr);

} // namespace meno
