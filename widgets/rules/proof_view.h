#pragma once

#include "widgets/workbench/workbench.h"

#include <QTextBrowser>

namespace meno {

class ProofOutline;

/// Why the rules cover an example, or how far they get with it.
class ProofView : public QTextBrowser
{
    Q_OBJECT

public:
    explicit ProofView(Workbench &workbench, QWidget *parent = nullptr);

    void explain(RevisionId task, const TaskRecord::Run &run, const std::vector<int> &rules, int example);
    void showHint(const QString &text);

Q_SIGNALS:
    /// The proof was refused, and can now be asked for again.
    void trusted();

private:
    static QString htmlOf(const ProofOutline &outline);

    Workbench &m_workbench;
    JobRunner *m_prover;
};

} // namespace meno
