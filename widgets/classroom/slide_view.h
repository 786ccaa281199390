#pragma once

#include "widgets/classroom/slide_text.h"

#include <QFrame>

class QTextBrowser;

namespace meno {

class PictureView;

/// An explanation above a frame, in the largest type that fits.
class SlideView : public QFrame
{
    Q_OBJECT

public:
    explicit SlideView(QWidget *parent = nullptr);

    void showSlide(classroom::Prose prose, const std::vector<classroom::Panel> &panels);
    /// Type for the back of a room.
    void setLarge(bool isLarge);
    /// Moves by a page through a frame that does not fit. False if it is at that end already.
    bool scrollBy(int pages);

protected:
    void resizeEvent(QResizeEvent *event) override;
    void changeEvent(QEvent *event) override;

private:
    void arrange();
    // Each takes the room that it needs, and returns what is left.
    QRect placeProse(QRect room, int size);
    QRect placeFigures(QRect room, int size);
    void placePanels(const QRect &room, int size);

    classroom::Prose m_prose;
    std::vector<classroom::Panel> m_texts;
    std::vector<classroom::Panel> m_figures;
    QTextBrowser *m_explanation;
    QTextBrowser *m_frame;
    QList<PictureView *> m_pictures;
    bool m_isLarge = false;
};

} // namespace meno
