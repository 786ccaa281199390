#pragma once

#include "widgets/teaching/illustrator.h"

#include <QFrame>

class QLabel;

namespace meno {

class PictureView;

/// An instance's picture between a heading and its caption.
class IllustrationView : public QFrame
{
    Q_OBJECT

public:
    explicit IllustrationView(const char *name, QWidget *parent = nullptr);

    void present(const QString &heading, const Illustration &illustration);

private:
    QLabel *m_heading;
    PictureView *m_picture;
    QLabel *m_caption;
};

} // namespace meno
