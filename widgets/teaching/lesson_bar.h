#pragma once

#include "widgets/teaching/tutor.h"

#include <QToolBar>

class QComboBox;

namespace meno {

/// The Teach page's bar: which lesson is on show, and all that the teacher can say or set without being asked.
class LessonBar : public QToolBar
{
    Q_OBJECT

public:
    LessonBar(Workbench &workbench, Selection &selection, Tutor &tutor, QWidget *parent = nullptr);

    void refresh();

Q_SIGNALS:
    void openRequested();
    void markingRequested();

private:
    void addStatements();
    void addExamples();
    void addSettings();
    QAction *addMenu(const char *iconName, const QString &text, QMenu *menu);
    void askForFile(const QString &title, const QString &filter, const std::function<void(const std::string &)> &use);
    void addExampleFromFile();
    void explainSameName();

    Workbench &m_workbench;
    Selection &m_selection;
    Tutor &m_tutor;
    QComboBox *m_lessons;
    QAction *m_write = nullptr;
    QAction *m_strike = nullptr;
    QAction *m_examples = nullptr;
    QAction *m_build = nullptr;
    QAction *m_mark = nullptr;
    QAction *m_pick = nullptr;
    QAction *m_noConstraints = nullptr;
    QAction *m_domain = nullptr;
    QAction *m_noDomain = nullptr;
    QAction *m_thorough = nullptr;
};

} // namespace meno
