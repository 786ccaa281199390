#pragma once

#include "core/induction/task.h"

namespace meno {

/// What a task's files say, before it is checked.
struct TaskDraft
{
    struct Example
    {
        LabelledAtom labelled;
        const std::string *file;
        int line;

        Place place() const { return {*file, line}; }
    };

    struct Determination
    {
        std::optional<Predicate> target; ///< Nothing for any.
        Predicate body;
        Place place;
    };

    std::string mainFile;
    Task task; ///< It has no target or examples yet, and all the modes that were declared.
    std::vector<Example> examples;
    std::vector<Example> tests;
    std::vector<Determination> determinations;
    std::vector<Mode> twoWayModes; ///< Of `mode/2`, which serve for a head and for a body.
    std::set<Predicate> dynamic;   ///< It is no slip if these have no clause.
    bool isForAleph = false;       ///< Progol and GILPS need no determinations.
};

} // namespace meno
