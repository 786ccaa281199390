#pragma once

#include "widgets/workbench/selection.h"

#include <QStackedWidget>

namespace meno {

class LatticeView;

/// The library by generality and by part-of. It is worked out only while the page is on show.
class LatticePage : public QStackedWidget
{
    Q_OBJECT

public:
    LatticePage(Workbench &workbench, Selection &selection, QWidget *parent = nullptr);

Q_SIGNALS:
    void openRequested();

protected:
    void showEvent(QShowEvent *event) override;

private:
    void refresh();

    Workbench &m_workbench;
    JobRunner *m_layout;
    LatticeView *m_view;
    std::optional<Library> m_drawn;
};

} // namespace meno
