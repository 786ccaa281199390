#pragma once

#include "widgets/workbench/selection.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QPushButton;

namespace meno {

class GraphView;

/// Lets the user mark objects in the scene on show, name them, and teach that as an example. It is hidden until then.
class MarkingBar : public QFrame
{
    Q_OBJECT

public:
    MarkingBar(Workbench &workbench, Selection &selection, GraphView *view, QWidget *parent = nullptr);

    bool isMarking() const { return !isHidden(); }
    void setMarking(bool isMarking);
    void add(const Terms &objects);
    /// Brings the marks back, after the view has shown something else.
    void showMarks();

Q_SIGNALS:
    void markingChanged(bool isMarking);

private:
    void toggle(const Term &object);
    Terms withCompany(const Terms &objects) const;
    void teach();

    Workbench &m_workbench;
    Selection &m_selection;
    GraphView *m_view;
    QLabel *m_hint;
    QLineEdit *m_name;
    QPushButton *m_teach;
    QPushButton *m_oneToo;
    std::set<Term> m_marked;
};

} // namespace meno
