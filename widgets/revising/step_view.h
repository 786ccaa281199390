#pragma once

#include "core/revision/rewriting.h"

#include <QSplitter>

class QListWidget;
class QPlainTextEdit;

namespace meno {

/// The steps of an operation. The chosen one shows its clauses before and after.
class StepView : public QSplitter
{
    Q_OBJECT

public:
    explicit StepView(QWidget *parent = nullptr);

    void present(std::vector<Rewriting::Step> steps);

private:
    void showStep(int index);

    std::vector<Rewriting::Step> m_steps;
    QListWidget *m_list;
    QPlainTextEdit *m_before;
    QPlainTextEdit *m_after;
};

} // namespace meno
