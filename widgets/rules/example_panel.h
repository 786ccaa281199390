#pragma once

#include "widgets/rules/example_model.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QTreeView;

namespace meno {

/// A confusion matrix above the list of examples. Pressing a cell narrows the list to it.
class ExamplePanel : public QWidget
{
    Q_OBJECT

public:
    explicit ExamplePanel(QWidget *parent = nullptr);

    /// Within one task, the chosen example stays chosen if it is still on show.
    void load(const std::shared_ptr<const TaskInput> &input, const std::optional<std::vector<int>> &covered,
              const QString &heading);
    /// -1 if there is none.
    int chosenExample() const;

Q_SIGNALS:
    void exampleChosen();

private:
    QWidget *makeMatrix();
    void narrow();
    void keepingChoice(const std::function<void()> &reset);

    std::shared_ptr<const TaskInput> m_input;
    ExampleModel *m_model;
    QLabel *m_heading;
    QList<QPushButton *> m_cells; ///< By outcome.
    QWidget *m_matrix;
    QLineEdit *m_search;
    QTreeView *m_list;
};

} // namespace meno
