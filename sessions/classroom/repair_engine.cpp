#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/repair/model_inference.h"
#include "sessions/classroom/rewriting_frames.h"

namespace meno::classroom {
namespace {

/// Examples and counter-examples by turns, so that neither kind has to wait for all of the other.
Examples streamOf(Given &given, const Work &work)
{
    const std::vector<prolog::Rule> positives = given.rules({"examples"}, work);
    const std::vector<prolog::Rule> negatives = given.rules({"counter-examples"}, work);
    Examples stream;
    for (std::size_t turn = 0; turn < std::max(positives.size(), negatives.size()); ++turn) {
        for (const auto *side : {&positives, &negatives}) {
            if (turn >= side->size())
                continue;
            const auto &[clause, place] = (*side)[turn];
            if (!clause.body.empty() || !clause.head.isGround())
                throw Error(place, phrase("classroom", "This is no example: %1").arg(text(clause)),
                            phrase("classroom", "Write a fact without variables."));
            stream.push_back({clause.head, side == &positives});
        }
    }
    return stream;
}

/// A step that concerns no clause in particular shows the theory as it then stands.
Rewriting withTheoryInView(Rewriting rewriting, ClauseSet theory)
{
    for (Rewriting::Step &step : rewriting.steps) {
        if (step.before.empty() && step.after.empty()) {
            step.before = step.after = theory;
        } else if (step.before != step.after) {
            std::erase_if(theory, [&](const Clause &each) { return contains(step.before, each); });
            append(theory, step.after);
        }
    }
    return rewriting;
}

Showing repairTheory(Given &given, const Work &work)
{
    const RepairRequest request{.clauses = given.clauses("theory", work),
                                .background = given.clauses("background", work),
                                .examples = streamOf(given, work),
                                .oracle = given.clauses("target", work),
                                .oneAtATime = true};
    return showingOf(withTheoryInView(repaired(request, work), request.clauses), request.clauses, request.background,
                     given);
}

} // namespace

std::vector<Engine> repairEngines()
{
    using enum Parameter::Kind;
    return {{"repair",
             phrase("classroom", "Repairs a theory after each example, as MIS does"),
             {{"theory", Optional},
              {"background"},
              {"examples", Optional},
              {"counter-examples", Optional},
              {"target", Optional},
              {"words", Setting}},
             {"steps", "result"},
             repairTheory}};
}

} // namespace meno::classroom
