#pragma once

#include "core/explain/colours.h"
#include "core/explain/layout.h"
#include "core/explain/picture.h"

#include <QRectF>

namespace meno {

/// A picture that has been laid out, and can be drawn as SVG with any values in its boxes. The window and the
/// command line both show this SVG.
class Drawing
{
public:
    /// Lays out all the pictures in one run of the layout process. `example` gives typical values, to leave room for.
    static std::vector<Drawing> of(const std::vector<Picture> &pictures, const Work &work = {},
                                   const Substitution &example = {});

    /// Values that differ from those in `usual` are emphasised.
    QByteArray svg(const Colours &colours, const Substitution &values = {}, const Substitution &usual = {}) const;

    /// Just the boxes that hold values, close together: for comparing instances that share their structure.
    Drawing valuesOnly(std::size_t columns) const;
    QSizeF size() const { return bounds().size(); }

    /// Several drawings under their headings, as one page.
    static QByteArray sheet(const std::vector<std::pair<QString, Drawing>> &drawings);

private:
    class Painter;

    QStringList relations() const;
    QRectF bounds() const;

    Picture m_picture;
    std::vector<QRectF> m_boxes; ///< Null for a box that is left out.
};

} // namespace meno
