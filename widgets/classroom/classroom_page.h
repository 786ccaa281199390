#pragma once

#include "sessions/classroom/slides.h"
#include "widgets/classroom/input_panel.h"

class QListWidget;
class QPushButton;

namespace meno {

class JobRunner;
class SlideView;
class Workbench;

/// The lessons: a list, the slide, and the inputs that it was made from.
class ClassroomPage : public QWidget
{
    Q_OBJECT

public:
    explicit ClassroomPage(Workbench &workbench, QWidget *parent = nullptr);

    /// Adds a lesson file to the list, or reads it again. False if it has a fault, which is reported.
    bool open(const QString &path);
    /// Leaves just the slide, in large type.
    void setPresenting(bool isPresenting);

Q_SIGNALS:
    void openRequested();
    void presentingRequested(bool isPresenting);

protected:
    void showEvent(QShowEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    struct Entry
    {
        classroom::Lecture lecture;
        InputPanel::Edits edits{};
    };

    QWidget *makeShelf();
    QLayout *makeFooter();
    void choose(int entry);
    void run();
    void take(classroom::Slides slides);
    /// The cover is at 0.
    void goTo(int position);
    int lastPosition() const { return static_cast<int>(m_slides.slides.size()); }
    void refreshFooter();
    void keep();
    void saveCopy();
    const classroom::Lecture &lecture() const { return m_entries[m_chosen].lecture; }

    Workbench &m_workbench;
    JobRunner *m_runner;
    std::vector<Entry> m_entries;
    int m_chosen = -1;
    classroom::Slides m_slides;
    int m_position = 0;
    bool m_isPresenting = false;

    QListWidget *m_list;
    SlideView *m_slide;
    InputPanel *m_inputs;
    QLabel *m_progress;
    QPushButton *m_back;
    QPushButton *m_next;
    QPushButton *m_keep;
    QPushButton *m_stop;
    QList<QWidget *> m_furniture; ///< What a presentation hides.
};

} // namespace meno
