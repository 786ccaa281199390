#pragma once

#include "core/explain/drawing.h"

#include <QWidget>

namespace meno {

/// Shows a drawing as large as fits, in the current theme.
class PictureView : public QWidget
{
    Q_OBJECT

public:
    explicit PictureView(const QString &accessibleName, QWidget *parent = nullptr);

    /// Values that differ from the `usual` ones are emphasised.
    void setDrawing(const Drawing &drawing, Colours colours, Substitution values = {}, Substitution usual = {});
    void clear();
    bool isEmpty() const { return !m_drawing; }

    QSize sizeHint() const override { return {100, 90}; }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Drawing readable(const Drawing &drawing) const;

    std::optional<Drawing> m_drawing;
    Colours m_colours;
    Substitution m_values;
    Substitution m_usual;
};

} // namespace meno
