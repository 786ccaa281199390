#pragma once

#include "core/repair/situation.h"
#include "widgets/graph/graph_view.h"
#include "widgets/workbench/workbench.h"

namespace meno {

/// Some objects, lit up in the piece of their scene or task that surrounds them.
class PartView : public GraphView
{
    Q_OBJECT

public:
    explicit PartView(Workbench &workbench, QWidget *parent = nullptr);

    /// The objects of the `whole` are in the picture too.
    void present(const std::shared_ptr<const repair::Situation> &situation, const Terms &part, const Terms &whole);

Q_SIGNALS:
    void drawn(const meno::Colours &colours);

private:
    JobRunner *m_layout;
};

} // namespace meno
