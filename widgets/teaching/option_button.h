#pragma once

#include <QPushButton>

class QCheckBox;
class QLabel;

namespace meno {

/// One option of a question: a sentence that wraps, with a tick box, and a number key that toggles it.
class OptionButton : public QPushButton
{
    Q_OBJECT

public:
    explicit OptionButton(int number, QWidget *parent = nullptr);

    void setSentence(const QString &sentence, const QString &illustration);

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
    QLabel *m_illustration;
};

} // namespace meno
