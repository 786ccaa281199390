#pragma once

#include "core/concepts/library.h"
#include "sessions/change.h"

namespace meno {

/// A figure as it stood after a revision.
struct Reading
{
    RevisionId revision;
    double value;
};

struct SceneRecord
{
    RevisionId id;
    std::shared_ptr<const Input> input;
    Numbers settings{}; ///< Of the latest discovery in it.
    std::vector<Reading> bits{};
    std::vector<std::shared_ptr<const Leg>> legs{}; ///< Of the robot that perceives it, if one does.
};

struct LessonRecord
{
    RevisionId id;
    std::shared_ptr<const Input> input;
    int conceptId;
    Numbers settings;
    std::shared_ptr<const Library> background; ///< The library when the lesson began.
    std::vector<Answer> answers{};
    std::vector<Reading> scores{}; ///< One for the start, and one for each answer or change of one.

    /// Whether it adds to a concept that the library had, rather than teaching one from an example's file.
    bool refines() const { return settings.contains("definition"); }
};

struct TaskRecord
{
    struct Run
    {
        RevisionId revision;
        std::shared_ptr<const Learning> learning;
        std::shared_ptr<const Library> background{}; ///< The library when it ran.
        int conceptId = 0;                           ///< Of its theory; 0 if it found no rule.
    };

    RevisionId id;
    std::shared_ptr<const TaskInput> input;
    std::vector<Run> runs{}; ///< Oldest first.
};

/// A model in Markov logic, and what has been done with it.
struct ModelRecord
{
    struct Step
    {
        RevisionId revision;
        std::shared_ptr<const Weighing> weighing;
    };

    RevisionId id;
    std::vector<Step> steps{}; ///< Oldest first. The first began it.
};

/// All that the revisions up to one head add up to. A copy is a snapshot for a job; it shares the large parts.
struct State
{
    RevisionId revision = 0;
    std::vector<SceneRecord> scenes;
    std::vector<LessonRecord> lessons;
    std::vector<TaskRecord> tasks;
    std::vector<ModelRecord> models;
    std::vector<std::shared_ptr<const Labelling>> labellings; ///< Oldest first.
    Library library;
    std::set<std::string> leftOut; ///< The relations that take no part in discovery.
    std::vector<Mark> marks;       ///< The latest for each example, oldest first. None is one that takes back.

    const SceneRecord *scene(RevisionId id) const;
    const LessonRecord *lesson(RevisionId id) const;
    const TaskRecord *task(RevisionId id) const;
    const ModelRecord *model(RevisionId id) const;
    /// False if a later lesson has taught the same concept anew.
    bool isCurrent(const LessonRecord &lesson) const;

    /// Whether the change refers only to things that are here, and has what its kind needs.
    bool admits(const Change &change) const;
    void apply(RevisionId id, const Change &change);
};

} // namespace meno
