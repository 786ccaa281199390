#pragma once

#include "widgets/workbench/workbench.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QPushButton;

namespace meno {

class PieceCanvas;

/// The canvas with its tools. Each edit becomes a revision.
class PieceEditor : public QWidget
{
    Q_OBJECT

public:
    explicit PieceEditor(Workbench &workbench, QWidget *parent = nullptr);

    /// The scene's domain must be one that can be drawn.
    void load(const SceneRecord &scene, bool isAnother);

Q_SIGNALS:
    void chosen(const meno::Terms &objects);

private:
    void takeTool(bool draws);
    void takeType();
    void showChoice();
    std::string type() const;

    SceneRecord m_scene{};
    PieceCanvas *m_canvas;
    QPushButton *m_select;
    QPushButton *m_draw;
    QComboBox *m_types;
    QPushButton *m_duplicate;
    QPushButton *m_delete;
    QLabel *m_hint;
};

} // namespace meno
