#pragma once

#include "widgets/workbench/workbench.h"

#include <QTimer>
#include <QWidget>

class QLabel;
class QLineEdit;
class QPlainTextEdit;

namespace meno {

/// A grammar and its criteria. As they are typed, it marks their faults and shows the first schemata.
class GrammarEditor : public QWidget
{
    Q_OBJECT

public:
    explicit GrammarEditor(Workbench &workbench, QWidget *parent = nullptr);

    /// Starts afresh. The grammar's macros see the task's background.
    void load(std::shared_ptr<const TaskInput> input, const GrammarBias &bias);
    /// Undo in the text brings back the grammar that was there.
    void replace(const GrammarBias &bias);
    /// As typed, so it may be wrong.
    GrammarBias bias() const;

Q_SIGNALS:
    void changed();

private:
    struct Findings
    {
        std::vector<Diagnostic> faults{};
        std::vector<std::string> schemata{};
        std::optional<Diagnostic> ofAccept{};
        std::optional<Diagnostic> ofPrune{};
    };

    QLayout *makeBar();
    QLayout *makeCriteria();
    void replaceGrammar(const prolog::Source &grammar);
    void openFile();
    void saveFile();
    void noteChange();
    void check();
    static Findings findingsOn(const GrammarBias &bias, const prolog::Clauses &background, const Work &work);
    void report(const Findings &findings);

    Workbench &m_workbench;
    JobRunner *m_checker; ///< Its own: the status bar should not flicker with each key.
    QTimer m_pause;
    std::shared_ptr<const TaskInput> m_input;
    std::string m_name;
    QString m_unedited;
    QLabel *m_title;
    QPlainTextEdit *m_text;
    QLabel *m_faults;
    QLineEdit *m_accept;
    QLineEdit *m_prune;
    QLabel *m_criterionFaults;
    QPlainTextEdit *m_schemata;
};

} // namespace meno
