#pragma once

#include "widgets/blocks/block_painter.h"

#include <QVariantAnimation>
#include <QWidget>

namespace meno {

/// A board to build on, with the mouse or the keys. It only asks for edits; its owner shows it the result.
class BlockCanvas : public QWidget
{
    Q_OBJECT

public:
    enum class Tool : std::uint8_t { Add, Remove, Paint };

    explicit BlockCanvas(QWidget *parent = nullptr);

    /// The board stays where it is, unless these blocks are another scene's.
    void setBlocks(blocks::Structure blocks, bool isAnother);
    const blocks::Structure &structure() const { return m_blocks; }
    /// Sets the parts apart and names them, until the blocks change.
    void showParse(const blocks::Parse &parse);

    void setTool(Tool tool);
    void setColour(blocks::Colour colour);
    void turnView(int quarters);

    /// Where a point of the building space is in the widget.
    QPointF spotOf(const BlockPainter::Point &point) const { return view().project(point); }

Q_SIGNALS:
    void edited(const meno::blocks::Structure &blocks);

protected:
    void paintEvent(QPaintEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void leaveEvent(QEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    /// The cells that a tool is about to work on.
    struct Stroke
    {
        Tool tool;
        blocks::Position from;
        blocks::Position to;

        blocks::Box box() const;
    };

    BlockPainter view() const;
    bool isOverBoard(const blocks::Position &cell) const;
    std::optional<Stroke> strokeAt(const QPointF &spot, Tool tool) const;
    blocks::Position endOfLine(const blocks::Position &from, const QPointF &drag) const;
    void moveCursor(blocks::Position step);
    void apply(const Stroke &stroke);
    void paintStroke(QPainter &painter, const BlockPainter &view) const;

    blocks::Structure m_blocks;
    blocks::Model m_model;
    blocks::Box m_board;
    Tool m_tool = Tool::Add;
    blocks::Colour m_colour = blocks::Colour::Blue;
    int m_turn = 0;
    QVariantAnimation m_turning;
    blocks::Position m_cursor{};
    std::optional<Stroke> m_stroke;
    std::optional<QPointF> m_pressedAt;
};

} // namespace meno
