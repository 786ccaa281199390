#pragma once

#include "core/concepts/concept.h"
#include "core/induction/learning.h"
#include "core/prolog/reader.h"
#include "core/teaching/question.h"

#include <memory>

namespace meno {

/// Counted from 1. Revision 0 is the empty session. A scene, a lesson or a task is known by the revision that began it.
using RevisionId = int;

struct Labelling;
struct Leg;
struct Weighing;

using Numbers = std::map<std::string, double>;

/// A file as it was given, so that the session opens whole anywhere.
struct Input
{
    Scene scene;
    std::string source;
    std::string planningDomain{}; ///< The PDDL or HDDL in which an example is planned, if any.
    std::string planningProblem{};

    bool operator==(const Input &) const = default;
};

/// A rule-learning task, and the files that it was read from. The first is the one that was opened.
struct TaskInput
{
    Task task;
    std::vector<prolog::Source> files;
};

struct RecognisedInstance
{
    int conceptId;
    std::vector<std::string> objects;

    bool operator==(const RecognisedInstance &) const = default;
};

/// What a person has said of a concept: that something is one, or is not. Every later version is checked against it.
struct Mark
{
    int conceptId;
    RevisionId where; ///< The scene or the task.
    Term example;     ///< The concept's head, if it is plain Prolog. Otherwise the sorted list of the objects.
    std::optional<bool> belongs; ///< Nothing takes an earlier mark back.

    bool operator==(const Mark &) const = default;
};

/// What one revision changes. It is a plain value, so a job on another thread can prepare it.
struct Change
{
    enum class Kind : std::uint8_t {
        Scene,
        Library,
        Discovery,
        Recognition,
        Lesson,
        Answer,
        Name,
        Verdict,
        Mining,
        Task,
        Learning,
        Regrouping,  ///< A concept of it that has no definitions leaves the library.
        Relations,   ///< Its settings name those that discovery leaves out from now on.
        Exploration, ///< A leg of a robot's run, and the scene that it has perceived by then.
        Operation,   ///< Clauses are rewritten or repaired. Concepts may leave, as in a regrouping.
        Marks,
        Weighing, ///< A model in Markov logic begins, takes in a batch, or is asked a question.
        Labels,
    };

    Kind kind = Kind::Scene;
    Message summary{};
    RevisionId subject = 0; ///< The scene, the lesson, the task or the model that it concerns.
    std::shared_ptr<const Input> input{};
    std::vector<Concept> concepts{}; ///< New ones, and new versions of old ones.
    std::vector<RecognisedInstance> instances{};
    std::optional<Answer> answer{};
    Numbers settings{};
    Numbers measures{};
    std::shared_ptr<const TaskInput> task{};
    std::shared_ptr<const Learning> learning{};
    std::shared_ptr<const Leg> leg{};
    std::vector<Mark> marks{};
    std::shared_ptr<const Weighing> weighing{};
    std::shared_ptr<const Labelling> labelling{};
};

std::string keyword(Change::Kind kind);

/// Relations that are left out, as settings, and back.
Numbers settingsLeavingOut(const std::set<std::string> &relations);
std::set<std::string> leftOutIn(const Numbers &settings);

/// An entry of the history.
struct Revision
{
    RevisionId id = 0;
    RevisionId parent = 0;
    std::string time;
    Change::Kind kind = Change::Kind::Scene;
    RevisionId subject = 0;
    Message summary;
};

} // namespace meno
