#pragma once

#include <QWidget>

namespace meno {

class GraphView;

/// Chooses between a scene's drawing and its graph. It is off while the scene has no drawing.
class LookSwitch : public QWidget
{
    Q_OBJECT

public:
    explicit LookSwitch(GraphView *view, QWidget *parent = nullptr);
};

} // namespace meno
