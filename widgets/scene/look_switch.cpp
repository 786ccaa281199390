#include "widgets/scene/look_switch.h"

#include "widgets/common/elements.h"
#include "widgets/graph/graph_view.h"

namespace meno {

LookSwitch::LookSwitch(GraphView *view, QWidget *parent) : QWidget(parent)
{
    QPushButton *drawing = button(tr("Drawing"), "showDrawing", "tab");
    QPushButton *graph = button(tr("Graph"), "showGraph", "tab");
    graph->setToolTip(tr("Objects as dots, and their relations as lines"));
    setLayout(row({drawing, graph}, 2));
    for (QPushButton *each : {drawing, graph}) {
        each->setCheckable(true);
        each->setAutoExclusive(true);
        each->setAutoDefault(false);
        connect(each, &QPushButton::clicked, view, [=] { view->setPrefersDrawing(each == drawing); });
    }
    const auto follow = [=] {
        drawing->setEnabled(view->hasDrawing());
        drawing->setToolTip(view->hasDrawing() ? tr("The objects as they look") : tr("This scene has no geometry"));
        (view->showsDrawing() ? drawing : graph)->setChecked(true);
    };
    connect(view, &GraphView::lookChanged, this, follow);
    follow();
}

} // namespace meno
