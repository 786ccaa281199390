#pragma once

#include "widgets/teaching/lesson_view.h"

#include <QPushButton>

class QCheckBox;
class QLabel;

namespace meno {

class PictureView;

/// One option of a question: a tick box, a sentence, and a picture of what would be let in without it. A number key
/// toggles it.
class OptionButton : public QPushButton
{
    Q_OBJECT

public:
    static constexpr int pictureWidth = 170;

    explicit OptionButton(int number, QWidget *parent = nullptr);

    void present(const LessonView::Option &option);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    /// The pointer or the keyboard has come to it.
    void visited();

protected:
    bool event(QEvent *event) override;

private:
    QCheckBox *m_tick;
    QLabel *m_sentence;
    QLabel *m_inExample;
    PictureView *m_picture;
};

} // namespace meno
