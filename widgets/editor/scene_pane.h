#pragma once

#include "widgets/workbench/selection.h"

#include <QWidget>

class QPushButton;
class QStackedWidget;

namespace meno {

class GraphView;
class MarkingBar;
class PieceEditor;
class TextEditor;

/// The view of the scene on show, with the switch between its looks, and beside it the editor when that is open.
class ScenePane : public QWidget
{
    Q_OBJECT

public:
    ScenePane(Workbench &workbench, Selection &selection, GraphView *view, QWidget *parent = nullptr);

    /// Brings back the marks of the chosen pieces, after the view has taken a new version of the scene.
    void markChosen();
    MarkingBar *marking() const { return m_marking; }

Q_SIGNALS:
    void editingChanged(bool isEditing);

private:
    void markEnclosed(const Terms &objects);
    void toggleEditor();
    void setEditing(bool isEditing);
    void followScene();
    void loadEditor(bool isAnother);

    Selection &m_selection;
    GraphView *m_view;
    PieceEditor *m_pieces;
    TextEditor *m_text;
    QStackedWidget *m_editors;
    QPushButton *m_edit;
    MarkingBar *m_marking;
    SceneRecord m_scene{};
    Terms m_chosen;
    bool m_isEditing = false;
};

} // namespace meno
