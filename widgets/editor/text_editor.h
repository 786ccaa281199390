#pragma once

#include "widgets/workbench/workbench.h"

#include <QWidget>

class QLabel;
class QPlainTextEdit;
class QPushButton;

namespace meno {

/// Edits a scene that has no pieces, as its molecules or its facts. Applying the text makes a revision.
class TextEditor : public QWidget
{
    Q_OBJECT

public:
    explicit TextEditor(Workbench &workbench, QWidget *parent = nullptr);

    /// Text that has not been applied is put aside, and is back when its version of the scene is.
    void load(const SceneRecord &scene);
    bool hasUnappliedText() const;
    void apply();

private:
    void discard();
    void complain(const std::vector<Diagnostic> &faults);

    Workbench &m_workbench;
    JobRunner *m_reading;
    SceneRecord m_scene{};
    std::map<std::shared_ptr<const Input>, QString> m_putAside;
    QLabel *m_hint;
    QPlainTextEdit *m_text;
    QLabel *m_faults;
};

} // namespace meno
