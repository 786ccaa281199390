#pragma once

#include "widgets/teaching/lesson_view.h"

#include <QWidget>

class QLabel;
class QPushButton;

namespace meno {

class PictureView;

/// Instances that the learner accepts now. The teacher can mark any as wrong.
class Gallery : public QWidget
{
    Q_OBJECT

public:
    explicit Gallery(QWidget *parent = nullptr);

    void present(const std::vector<LessonView::Belief> &beliefs);

Q_SIGNALS:
    void refused(const meno::Answer &answer);

private:
    struct Tile
    {
        QWidget *frame;
        PictureView *picture;
        QLabel *caption;
        QPushButton *wrong;
    };

    std::vector<Tile> m_tiles;
    std::vector<LessonView::Belief> m_beliefs;
};

} // namespace meno
