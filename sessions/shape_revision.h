#pragma once

#include "core/revision/rewriting.h"
#include "sessions/state.h"

/// The operations that mean something for discovered and taught concepts. They keep to object identity.
namespace meno {

/// A library on its way through an operation.
struct Reworking
{
    Library library;
    std::vector<Rewriting::Step> steps{};
};

using Subsumption = std::function<bool(const Definition &general, const Definition &specific)>;
/// The subsumption of shapes. A star or a chain subsumes only itself.
bool isContainedIn(const Definition &general, const Definition &specific);
/// Says of each pair whether the first is as general as the second.
void compareGenerality(Reworking &reworking, const std::vector<const Concept *> &rivals,
                       const Subsumption &subsumption);

/// Folds the library's other concepts into this one.
void absorbInShape(Reworking &reworking, int conceptId, const Work &work);
/// The same, but only where the clause gets shorter and the state's scenes keep their instances.
void compactShape(Reworking &reworking, int conceptId, const State &state, const Work &work);
void dropSubsumedShapes(Reworking &reworking, int conceptId);
/// The concept with this name, new or old, gets what the rivals' definitions share. Throws `Error`.
void generaliseShapes(Reworking &reworking, const std::vector<const Concept *> &rivals, const std::string &name,
                      const Work &work);

/// How the facts about some objects reduce, from the lowest concepts up to the one that is `sought`.
std::vector<Rewriting::Step> reductionOf(const Scene &scene, const Terms &objects, const Concept &sought,
                                         const Library &library, const Work &work);

} // namespace meno
