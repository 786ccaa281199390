#pragma once

#include "core/explain/colours.h"

#include <QColor>
#include <QIcon>

namespace meno {

/// The workbench's colours, derived from the system's light or dark palette.
struct Theme
{
    QColor paper;
    QColor panel;
    QColor ink;
    QColor faint;
    QColor line;
    QColor accent;
    QColor tint;  ///< Behind what is selected.
    QColor glow;  ///< Behind what lights up in a graph.
    QColor wrong; ///< Of text about a mistake.
    bool isDark;

    static Theme current();

    QString styleSheet() const;
    /// `colours` with this theme's ink and paper.
    Colours appliedTo(Colours colours) const;
};

QColor mixed(const QColor &from, const QColor &to, double share);

/// One of resources/icons, drawn in the palette's text colour.
QIcon icon(const char *name);

} // namespace meno
