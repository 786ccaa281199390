#pragma once

#include "core/explain/colours.h"
#include "widgets/workbench/workbench.h"

namespace meno {

/// What the user is looking at, shared by every view, and where the library's concepts are in the scene on show.
/// It always refers to things that the session has at its head.
class Selection : public QObject
{
    Q_OBJECT

public:
    /// A concept, one member subgraph of it, or its damaged copies.
    struct Subject
    {
        int conceptId = 0;
        int member = -1;
        bool damaged = false;

        auto operator<=>(const Subject &) const = default;
    };

    using Instances = std::map<Subject, std::vector<Terms>>;

    explicit Selection(Workbench &workbench, QObject *parent = nullptr);

    /// Null if there is none.
    const SceneRecord *scene() const { return m_workbench.state().scene(m_scene); }
    const LessonRecord *lesson() const { return m_workbench.state().lesson(m_lesson); }
    const TaskRecord *task() const { return m_workbench.state().task(m_task); }
    const Concept *chosenConcept() const { return m_workbench.state().library.withId(m_subject.conceptId); }
    const Subject &subject() const { return m_subject; }
    /// Which of the subject's instances is singled out, or -1.
    int instance() const { return m_instance; }

    void showScene(RevisionId scene);
    void showLesson(RevisionId lesson);
    void showTask(RevisionId task);
    void choose(Subject subject, int instance = -1);
    /// Chooses the smallest instance that holds the object; called again, the next larger.
    void chooseAround(const Term &object);

    /// In the scene on show. Null until they are known.
    const std::vector<Terms> *instancesOf(const Subject &subject) const;

    /// Those of the scene on show, so that a leg has one colour in the graph and in every picture.
    const Colours &colours() const { return m_colours; }
    void setColours(Colours colours);

Q_SIGNALS:
    void sceneChanged();
    void lessonChanged();
    void taskChanged();
    void subjectChanged();
    void instancesChanged();
    void coloursChanged();

private:
    void followSession();
    void recognise();
    void takeInstances(Instances found, bool damaged);

    Workbench &m_workbench;
    JobRunner *m_recognition;
    RevisionId m_scene = 0;
    RevisionId m_lesson = 0;
    RevisionId m_task = 0;
    Subject m_subject;
    int m_instance = -1;
    Colours m_colours;
    Instances m_instances;
};

} // namespace meno
