#pragma once

#include "widgets/workbench/selection.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPlainTextEdit;

namespace meno {

struct QueryResult;

/// Prolog questions about a scene or a task and the library's concepts, and their answers.
class ConsolePanel : public QWidget
{
    Q_OBJECT

public:
    ConsolePanel(Workbench &workbench, const Selection &selection, QWidget *parent = nullptr);

private:
    void refreshSources();
    void showSource(RevisionId source);
    void ask();
    void recall(int by);
    static QString textOf(const QueryResult &result);

    Workbench &m_workbench;
    JobRunner *m_runner;
    QComboBox *m_sources;
    QLineEdit *m_question;
    QPlainTextEdit *m_transcript;
    QStringList m_history;
    qsizetype m_recalled = 0; ///< One past the end is the line being typed.
};

} // namespace meno
