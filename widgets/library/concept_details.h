#pragma once

#include "core/explain/drawing.h"
#include "widgets/workbench/selection.h"

#include <QStackedWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QToolButton;

namespace meno {

class PictureView;
class Steering;

/// The chosen concept three ways, as a picture, a sentence and a clause, with its name and verdict to edit.
class ConceptDetails : public QStackedWidget
{
    Q_OBJECT

public:
    ConceptDetails(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

    /// Giving the verdict that it has already takes it back.
    void judge(Verdict verdict);
    void beginRenaming();
    void teachMore();
    QList<QAction *> regroupings() const;

Q_SIGNALS:
    void renamingEnded();

private:
    QLayout *makeButtons();
    QLayout *makeInstanceStepper();
    void refresh();
    void refreshInstances();
    void draw(const Concept &pictured);
    void showDrawing();
    void rename();
    void stepInstance(int by);

    Workbench &m_workbench;
    Selection &m_selection;
    Steering *m_steering;
    JobRunner *m_drawer;
    std::vector<Definition> m_drawn;
    std::optional<Drawing> m_drawing;
    int m_namedConcept = 0;

    QLineEdit *m_name;
    PictureView *m_picture;
    QLabel *m_sentence;
    QLabel *m_clause;
    QLabel *m_instances;
    QPushButton *m_damaged;
    QToolButton *m_previous = nullptr;
    QToolButton *m_next = nullptr;
    QPushButton *m_accept;
    QPushButton *m_reject;
};

} // namespace meno
