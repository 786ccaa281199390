#pragma once

#include "core/concepts/concept.h"
#include "core/explain/colours.h"
#include "core/explain/layout.h"
#include "core/explain/picture.h"

#include <QRectF>

namespace meno {

class SvgWriter;

/// A picture that has been laid out, and can be drawn as SVG with any values in its boxes. The window and the
/// command line both show this SVG.
class Drawing
{
public:
    /// Lays out all the pictures in one run of the layout process. `example` gives typical values, to leave room for.
    static std::vector<Drawing> of(const std::vector<Picture> &pictures, const Work &work = {},
                                   const Substitution &example = {});

    /// One for each concept, with its definitions side by side. Plain Prolog has nothing to draw.
    static std::vector<Drawing> ofConcepts(const std::vector<const Concept *> &concepts, const Work &work = {});
    bool isEmpty() const { return m_boxes.empty(); }

    /// Values that differ from those in `usual` are emphasised.
    QByteArray svg(const Colours &colours, const Substitution &values = {}, const Substitution &usual = {}) const;

    /// Small, and without its legend, within a larger picture.
    void paintInto(SvgWriter &svg, const QRectF &area, const Colours &colours) const;
    /// Adds the kinds and relations that `colours` does not have yet.
    void addNamesTo(Colours &colours) const;

    /// Just the boxes that hold values, close together: for comparing instances that share their structure.
    Drawing valuesOnly(std::size_t columns) const;
    /// The same with just the rows that hold these variables.
    Drawing excerpt(const std::vector<std::string> &variables) const;
    QSizeF size() const { return bounds().size(); }

    /// Several drawings under their headings, as one page.
    static QByteArray sheet(const std::vector<std::pair<QString, Drawing>> &drawings);

private:
    class Painter;

    void addAlternative(const Drawing &other);
    QStringList relations() const;
    QRectF boundsOfBoxes() const;
    QRectF bounds() const;

    Picture m_picture;
    std::vector<QRectF> m_boxes; ///< Null for a box that is left out.
    std::vector<QPointF> m_ors;  ///< Where "or" stands between alternatives.
};

} // namespace meno
