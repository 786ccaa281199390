#include "core/formats/perception.h"

#include "core/base/ranges.h"
#include "core/formats/prolog_file.h"
#include "core/formats/scene_file.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

const std::set<Predicate> types{{"doorway", 1}, {"space", 1}, {"wall", 1}};

bool isGiven(const Predicate &predicate)
{
    return types.contains(predicate) || MeasuredFloor::predicates().contains(predicate);
}

PrologFile rulesWith(const prolog::Source &usersRules, const Work &work)
{
    static const PrologFile usual = readPrologFile({"perception.pl", std::string(perceptionSource())});
    if (usersRules.text.empty())
        return usual;
    PrologFile file = readPrologFile(usersRules, work);
    std::set<Predicate> defined;
    for (const prolog::Rule &rule : file.clauses) {
        const Predicate predicate = rule.clause.head.predicate();
        if (isGiven(predicate) || isMenosOwn(predicate) || isGeometry(rule.clause.head))
            throw Error(rule.place, phrase("formats", "Rules may use %1, but not define it.").arg(text(predicate)),
                        phrase("formats", "Give your own word another name."));
        defined.insert(predicate);
    }
    const auto stays = [&](const prolog::Rule &rule) { return !defined.contains(rule.clause.head.predicate()); };
    // Of two words that sort the spaces alike, discovery takes the first, and a new word should displace none.
    const std::vector<prolog::Rule> kept = filtered(usual.clauses, stays);
    file.clauses.insert(file.clauses.begin(), kept.begin(), kept.end());
    file.symmetric.insert(usual.symmetric.begin(), usual.symmetric.end());

    std::set<Predicate> given = MeasuredFloor::predicates();
    given.insert(types.begin(), types.end());
    warnOfUndefinedCalls(file.clauses, std::move(given), work);
    return file;
}

} // namespace

Scene perceive(const std::vector<Wall> &walls, const Partition &partition, const prolog::Source &usersRules,
               const Scene &earlier, const Work &work)
{
    PrologFile file = rulesWith(usersRules, work);
    MeasuredFloor floor = MeasuredFloor::of(walls, partition, earlier);
    Scene scene = std::move(floor.scene);
    Terms measures = std::move(floor.measures);
    append(measures, scene.facts);
    const Terms goals = prolog::goalsFor(file.clauses);
    append(scene.facts, prolog::derive({std::move(file.clauses), std::move(measures), std::move(file.tabled)}, goals,
                                       prolog::Trust::Sandboxed, work));
    scene.declaredSymmetric = std::move(file.symmetric);
    scene.declaredRoles = std::move(file.roles);
    return scene;
}

std::string_view perceptionSource()
{
    return
#include "perception.pl.inc"
        ;
}

} // namespace meno
