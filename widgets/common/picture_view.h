#pragma once

#include "core/explain/drawing.h"
#include "widgets/common/painting.h"

#include <QWidget>

namespace meno {

/// Values that differ from the `usual` ones are emphasised.
Painting paintingOf(Drawing drawing, Colours colours = {}, Substitution values = {}, Substitution usual = {});

/// Shows a picture as large as fits, in the current theme.
class PictureView : public QWidget
{
    Q_OBJECT

public:
    explicit PictureView(const QString &accessibleName, QWidget *parent = nullptr);

    void setPainting(Painting painting);
    void setDrawing(const Drawing &drawing, Colours colours) { setPainting(paintingOf(drawing, std::move(colours))); }
    void clear() { setPainting({}); }
    bool isEmpty() const { return !m_painting; }

    QSize sizeHint() const override { return {100, 90}; }
    QSize minimumSizeHint() const override { return {60, 50}; }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Painting m_painting;
};

} // namespace meno
