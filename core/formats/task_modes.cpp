#include "core/formats/task_modes.h"

#include "core/base/ranges.h"
#include "core/formats/capped_warnings.h"
#include "core/formats/prolog_file.h"
#include "core/induction/mode_proposal.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

using Determinations = std::vector<TaskDraft::Determination>;
using Kind = Mode::Slot::Kind;

Predicate predicateOf(const Mode &mode)
{
    return mode.pattern.predicate();
}

/// As people write it: `load(+car,#shape)`, `(+size)>=(#size)`. A variable's name is printed as it is.
std::string patternText(const Mode &mode)
{
    const bool isOperator = !text(mode.pattern).starts_with(text(atom(mode.pattern.name)) + "(");
    return text(mode.filledWith(mapped(mode.slots(), [&](const Mode::Slot &slot) {
        const std::string marker = "+-#"[static_cast<int>(slot.kind)] + text(atom(slot.type));
        return variable(isOperator ? "(" + marker + ")" : marker);
    })));
}

bool determines(const Determinations &determinations, const Predicate &predicate)
{
    return std::ranges::find(determinations, predicate, &TaskDraft::Determination::body) != determinations.end();
}

Determinations determinationsOfTarget(const TaskDraft &draft, const Work &work)
{
    const Predicate &target = draft.task.target;
    std::set<Predicate> seen{target};
    for (const auto &[other, body, place] : draft.determinations) {
        if (other && seen.insert(*other).second)
            work.warn({place,
                       phrase("formats", "Determinations for %1 have no effect: the examples are of %2.")
                           .arg(text(*other))
                           .arg(text(target)),
                       phrase("formats", "Check its spelling and its number of arguments.")});
    }
    return filtered(draft.determinations, [&](const auto &each) { return each.target.value_or(target) == target; });
}

/// As in Aleph, a body predicate needs both a mode and a determination.
void applyDeterminations(Task &task, const Determinations &determinations, const Work &work)
{
    CappedWarnings warnings(work);
    const std::vector<Predicate> declared = mapped(task.bodyModes, predicateOf);
    for (const auto &[target, body, place] : determinations) {
        if (!contains(declared, body))
            warnings.add({place,
                          phrase("formats", "The determination of %1 has no effect: it has no mode.").arg(text(body)),
                          phrase("formats", "Check its spelling and its number of arguments, or add a modeb.")});
    }
    std::set<Predicate> unused;
    for (const Mode &mode : task.bodyModes) {
        if (!determines(determinations, predicateOf(mode)) && unused.insert(predicateOf(mode)).second)
            warnings.add({mode.place,
                          phrase("formats", "%1 is not used in rules: it has a mode but no determination.")
                              .arg(text(predicateOf(mode))),
                          phrase("formats", "To use it, add :- determination(%1, %2).")
                              .arg(text(task.target))
                              .arg(text(predicateOf(mode)))});
    }
    std::erase_if(task.bodyModes, [&](const Mode &mode) { return unused.contains(predicateOf(mode)); });
}

/// Of a pattern or a rule's body, with control such as `\+` seen through.
std::vector<Predicate> callsOf(Term goal)
{
    std::vector<Predicate> calls;
    forEachCall(goal, [&](const Term &call) { calls.push_back(call.predicate()); });
    return calls;
}

/// The background does not see the rules that are learned. Loaded beside them it would, and the counts would differ.
void dropModesThatReachTheTarget(Task &task, const Work &work)
{
    std::multimap<Predicate, Predicate> callers;
    for (const auto &[clause, place] : task.background.rules) {
        for (const Predicate &callee : callsOf(conjunction(clause.body)))
            callers.emplace(callee, clause.head.predicate());
    }
    std::set<Predicate> reaching{task.target};
    for (std::vector fresh{task.target}; !fresh.empty();) {
        auto [entry, end] = callers.equal_range(fresh.back());
        for (fresh.pop_back(); entry != end; ++entry) {
            if (reaching.insert(entry->second).second)
                fresh.push_back(entry->second);
        }
    }
    CappedWarnings warnings(work);
    std::erase_if(task.bodyModes, [&](const Mode &mode) {
        const auto reaches = [&](const Predicate &call) { return reaching.contains(call); };
        if (predicateOf(mode) == task.target || std::ranges::none_of(callsOf(mode.pattern), reaches))
            return false;
        warnings.add({mode.place,
                      phrase("formats", "The mode %1 is left out: it calls %2, the target.")
                          .arg(patternText(mode))
                          .arg(text(task.target)),
                      phrase("formats", "To allow recursion, give the target itself a modeb and a determination.")});
        return true;
    });
}

bool hasOpenList(const Term &term)
{
    return (term.is("[|]", 2) && term.args[1].isVariable()) || std::ranges::any_of(term.args, hasOpenList);
}

void proposeBodyModes(Task &task, const ColumnTypes &types, const Determinations &determinations)
{
    // What walks a list expects to be given one, and may never end if it is asked for one.
    std::set<Predicate> unfit{task.target, {"prune", 1}};
    for (const prolog::Rule &rule : task.background.rules) {
        if (hasOpenList(rule.clause.head))
            unfit.insert(rule.clause.head.predicate());
    }
    for (const Predicate &predicate : types.predicates()) {
        if (determinations.empty() ? !unfit.contains(predicate) : determines(determinations, predicate))
            append(task.bodyModes, proposedBodyModes(predicate, types));
    }
    const std::vector<Mode> thresholds = determinations.empty() ? proposedThresholds(types) : std::vector<Mode>();
    append(task.bodyModes, thresholds);
    // A threshold takes two literals, and the usual length has no room for a second.
    if (!thresholds.empty())
        task.settings.try_emplace("clauselength", "5");
}

std::vector<std::string> typesOf(const Mode &mode, Kind kind)
{
    return mapped(filtered(mode.slots(), [&](const Mode::Slot &slot) { return slot.kind == kind; }), &Mode::Slot::type);
}

std::vector<std::string> missingFrom(const std::vector<std::string> &available, const Mode &mode, Kind kind)
{
    return filtered(typesOf(mode, kind), [&](const std::string &type) { return !contains(available, type); });
}

/// The types of which a rule can come to have a variable.
std::vector<std::string> availableTypes(const Task &task)
{
    std::vector<std::string> available;
    for (const Mode &mode : task.headModes)
        append(available, typesOf(mode, Kind::Input));
    for (bool grows = true; grows;) {
        const std::size_t before = available.size();
        for (const Mode &mode : task.bodyModes) {
            if (missingFrom(available, mode, Kind::Input).empty())
                append(available, missingFrom(available, mode, Kind::Output));
        }
        grows = available.size() > before;
    }
    sortUnique(available);
    return available;
}

void warnOfTypesThatNeverJoin(const Task &task, const Work &work)
{
    const std::vector<std::string> available = availableTypes(task);
    CappedWarnings warnings(work);
    const auto check = [&](const Mode &mode, Kind kind) {
        if (const std::vector<std::string> missing = missingFrom(available, mode, kind); !missing.empty())
            warnings.add({mode.place,
                          phrase("formats", "The mode %1 is of no use: nothing gives a value of the type %2.")
                              .arg(patternText(mode))
                              .arg(missing[0]),
                          phrase("formats", "Types join only if their names are the same. These can be had: %1.")
                              .arg(joined(available, ", "))});
    };
    for (const Mode &mode : task.headModes)
        check(mode, Kind::Output);
    for (const Mode &mode : task.bodyModes)
        check(mode, Kind::Input);
}

std::set<Predicate> definedIn(const TaskDraft &draft)
{
    std::set<Predicate> defined = draft.dynamic;
    const Term *last = nullptr;
    for (const Term &fact : draft.task.background.facts) {
        if (!last || !fact.is(last->name, last->arity()))
            defined.insert(fact.predicate());
        last = &fact;
    }
    for (const prolog::Rule &rule : draft.task.background.rules)
        defined.insert(rule.clause.head.predicate());
    return defined;
}

Message noteOfProposal()
{
    return phrase("formats", "The task declares no body modes, so they were proposed from the data (%1 in all).");
}

} // namespace

void settleModes(TaskDraft &draft, const Work &work)
{
    Task &task = draft.task;
    const Determinations determinations = determinationsOfTarget(draft, work);
    const auto isOfTarget = [&](const Mode &mode) { return predicateOf(mode) == task.target; };
    task.headModes = filtered(task.headModes, isOfTarget);
    append(task.headModes, filtered(draft.twoWayModes, isOfTarget));
    append(task.bodyModes, filtered(draft.twoWayModes, [&](const Mode &mode) {
               return !isOfTarget(mode) || determines(determinations, task.target);
           }));

    const bool hasBodyModes = !task.bodyModes.empty();
    if (hasBodyModes && !determinations.empty())
        applyDeterminations(task, determinations, work);
    else if (hasBodyModes && draft.isForAleph)
        work.warn({{draft.mainFile},
                   phrase("formats", "There is no determination for %1, so every mode is used.").arg(text(task.target)),
                   phrase("formats", "Aleph would need one for each body predicate.")});
    for (Mode &mode : task.bodyModes) {
        if (mode.pattern.is("not", 1))
            mode.pattern = compound("\\+", mode.pattern.args);
    }
    dropModesThatReachTheTarget(task, work);
    if (hasBodyModes && !task.headModes.empty())
        return;

    const ColumnTypes types(task);
    if (task.headModes.empty())
        task.headModes.push_back(proposedHeadMode(task.target, types));
    if (hasBodyModes) {
        work.warn({{draft.mainFile},
                   phrase("formats", "%1 has no head mode, so %2 was proposed from the data.")
                       .arg(text(task.target))
                       .arg(patternText(task.headModes[0])),
                   phrase("formats", "To choose another, declare it with modeh.")});
        return;
    }
    proposeBodyModes(task, types, determinations);
    dropModesThatReachTheTarget(task, {});
    const std::vector<std::string> available = availableTypes(task);
    std::erase_if(task.bodyModes, [&](const Mode &mode) { return !missingFrom(available, mode, Kind::Input).empty(); });
    work.warn({{draft.mainFile}, noteOfProposal().arg(task.bodyModes.size())});
}

void checkModes(const TaskDraft &draft, const Work &work)
{
    const Task &task = draft.task;
    warnOfTypesThatNeverJoin(task, work);

    std::set<Predicate> known = definedIn(draft);
    std::set<Predicate> reported;
    CappedWarnings undefined(work);
    for (const Mode &mode : task.bodyModes) {
        const Predicate predicate = (mode.pattern.is("\\+", 1) ? mode.pattern.args[0] : mode.pattern).predicate();
        if (predicate != task.target && !known.contains(predicate) &&
            !prolog::mayBeBuiltIn(predicate, prolog::Trust::Sandboxed) && reported.insert(predicate).second)
            undefined.add({mode.place, phrase("formats", "%1 has a mode but no facts or rules.").arg(text(predicate)),
                           phrase("formats", "Check its spelling and its number of arguments. If it is Prolog's own, "
                                             "it is called only if you trust the task.")});
    }
    const Terms goals = mapped(task.bodyModes, &Mode::pattern);
    warnOfUndefinedCalls(prolog::reachableFrom(goals, {task.background.rules}).rules, std::move(known), work);
}

bool isNoteOfProposal(const Diagnostic &warning)
{
    return warning.cause.text == noteOfProposal().text;
}

std::string declarationOf(const Mode &mode, bool isHead)
{
    const std::string recall = mode.recall == Mode::allAnswers ? "*" : std::to_string(mode.recall);
    return std::string(isHead ? ":- modeh(" : ":- modeb(") + recall + ", " + patternText(mode) + ").";
}

} // namespace meno
