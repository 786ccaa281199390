#pragma once

#include "core/base/work.h"
#include "sessions/state.h"

namespace meno {

/// How the concepts of two states differ, in their clauses and in what they recognise.
struct LibraryComparison
{
    struct Instance
    {
        std::string place;             ///< The name of the scene or the task.
        Terms objects;                 ///< Of plain Prolog: the arguments of the head.
        std::optional<bool> belongs{}; ///< What the task or a mark says of it.

        Message description() const;
        bool operator==(const Instance &) const = default;
    };

    struct Entry
    {
        std::optional<Concept> before; ///< Nothing if it is new.
        std::optional<Concept> after;  ///< Nothing if it has left the library.
        std::vector<Instance> gained{};
        std::vector<Instance> lost{};
        int kept = 0;

        const std::string &name() const { return after ? after->name : before->name; }
        bool isRewritten() const { return !before || !after || before->definitions != after->definitions; }
        /// How many instances it gains, loses and keeps.
        Message balance() const;
    };

    /// Those that were rewritten, and those built on them whose instances change.
    std::vector<Entry> concepts;

    bool changesInstances() const;
};

/// Both libraries are tried on the scenes and tasks of `after`.
LibraryComparison compared(const State &before, const State &after, const Work &work = {});

/// The state that a change would lead to.
State stateAfter(State state, const Change &change);

} // namespace meno
