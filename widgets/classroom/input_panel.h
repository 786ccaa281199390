#pragma once

#include "sessions/classroom/lecture.h"

#include <QFrame>

#include <optional>

class QBoxLayout;
class QLabel;
class QPlainTextEdit;

namespace meno {

/// A lesson's inputs, for students to edit.
class InputPanel : public QFrame
{
    Q_OBJECT

public:
    /// By the names of the inputs.
    using Edits = std::map<std::string, std::string>;

    explicit InputPanel(QWidget *parent = nullptr);

    void setLecture(const classroom::Lecture &lecture, const Edits &edits);
    /// The inputs that differ from the lesson's own.
    Edits edits() const;
    /// The lesson with the inputs as they stand here. Messages about an edited one give its label and its own lines.
    classroom::Lecture edited() const;

    /// Says what is wrong, and puts the cursor there. Nothing takes it away.
    void showFault(const std::optional<Diagnostic> &fault);
    void setLarge(bool isLarge);

Q_SIGNALS:
    void runRequested();

private:
    void reset();

    classroom::Lecture m_lecture;
    QBoxLayout *m_list;
    QList<QPlainTextEdit *> m_editors;
    QLabel *m_fault;
};

} // namespace meno
