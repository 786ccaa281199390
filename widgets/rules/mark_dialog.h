#pragma once

#include "widgets/workbench/workbench.h"

#include <QDialog>

class QLabel;
class QLineEdit;
class QSortFilterProxyModel;
class QStandardItemModel;
class QTreeView;

namespace meno {

struct Diagram;
class GraphView;

/// Makes a task of a scene: the user names a concept, and marks objects in a list or in the graph.
class MarkDialog : public QDialog
{
    Q_OBJECT

public:
    MarkDialog(Workbench &workbench, const SceneRecord &scene, QWidget *parent = nullptr);

    void accept() override;

private:
    enum class Mark : std::uint8_t { None, Example, CounterExample };
    enum Column : std::uint8_t { NameColumn, KindColumn, MarkColumn };

    QLayout *makeList();
    void showDiagram(const std::shared_ptr<const Diagram> &diagram);
    void setMark(int row, Mark mark);
    void markSelected(Mark mark);
    void markTheRest();
    void cycle(const Term &object);
    Terms marked(Mark mark) const;
    void refresh();

    Workbench &m_workbench;
    RevisionId m_scene;
    Terms m_objects; ///< One for each row.
    std::vector<Mark> m_marks;
    QLineEdit *m_name;
    QStandardItemModel *m_model;
    QSortFilterProxyModel *m_filter;
    QTreeView *m_list;
    GraphView *m_graph;
    QLabel *m_status;
    QPushButton *m_learn;
};

} // namespace meno
