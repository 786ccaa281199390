#include "widgets/common/elements.h"

#include "widgets/common/theme.h"

#include <QComboBox>
#include <QMenu>
#include <QScrollArea>
#include <QStyle>
#include <QToolBar>
#include <QToolButton>
#include <QWidgetAction>

namespace meno {
namespace {

QBoxLayout *box(QBoxLayout::Direction direction, std::initializer_list<Cell> cells, int spacing, int margin)
{
    auto *layout = new QBoxLayout(direction);
    layout->setSpacing(spacing);
    layout->setContentsMargins(margin, margin, margin, margin);
    for (const Cell &cell : cells) {
        if (QWidget *const *widget = std::get_if<QWidget *>(&cell.content))
            layout->addWidget(*widget, cell.stretch);
        else if (QLayout *const *inner = std::get_if<QLayout *>(&cell.content))
            layout->addLayout(*inner, cell.stretch);
        else
            layout->addStretch(cell.stretch);
    }
    return layout;
}

} // namespace

void setRole(QWidget *widget, const char *role)
{
    widget->setProperty("role", QString::fromLatin1(role));
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
    }
}

QLabel *label(const QString &text, const char *role)
{
    auto *result = new QLabel;
    result->setTextFormat(Qt::PlainText);
    result->setText(text);
    setRole(result, role);
    return result;
}

QLabel *paragraph(const QString &text, const char *role)
{
    QLabel *result = label(text, role);
    result->setWordWrap(true);
    result->setMinimumWidth(1); // One very long word must not widen the window.
    return result;
}

QPushButton *button(const QString &text, const char *name, const char *role)
{
    auto *result = new QPushButton(text);
    result->setObjectName(QLatin1String(name));
    setRole(result, role);
    return result;
}

QString plainTip(const QString &text)
{
    return u"<p style='white-space:pre-wrap'>%1</p>"_qs.arg(text.toHtmlEscaped());
}

QString withoutMnemonics(QString text)
{
    return text.replace(u'&', u"&&"_qs);
}

QBoxLayout *row(std::initializer_list<Cell> cells, int spacing, int margin)
{
    return box(QBoxLayout::LeftToRight, cells, spacing, margin);
}

QBoxLayout *column(std::initializer_list<Cell> cells, int spacing, int margin)
{
    return box(QBoxLayout::TopToBottom, cells, spacing, margin);
}

QFrame *framed(QLayout *layout, const char *role)
{
    auto *frame = new QFrame;
    setRole(frame, role);
    frame->setLayout(layout);
    return frame;
}

QWidget *scrolling(QWidget *content)
{
    auto *area = new QScrollArea;
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    area->setWidget(content);
    return area;
}

QToolBar *pageBar()
{
    auto *bar = new QToolBar;
    bar->setObjectName("pageBar");
    bar->setIconSize({18, 18});
    return bar;
}

QWidget *barGap()
{
    auto *gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    return gap;
}

QComboBox *chooser(const char *name, const QString &title)
{
    auto *box = new QComboBox;
    box->setObjectName(QLatin1String(name));
    box->setAccessibleName(title);
    box->setMinimumContentsLength(14);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    return box;
}

QWidget *settingsButton(const char *name, const QString &tip, QWidget *form)
{
    auto *settings = new QToolButton;
    settings->setObjectName(QLatin1String(name));
    settings->setIcon(icon("settings"));
    settings->setText(tip);
    settings->setToolTip(tip);
    settings->setPopupMode(QToolButton::InstantPopup);
    settings->setMenu(new QMenu(settings));
    auto *action = new QWidgetAction(settings);
    action->setDefaultWidget(form);
    settings->menu()->addAction(action);
    return settings;
}

QWidget *emptyState(const QString &title, const QString &text, const QList<QPushButton *> &buttons)
{
    QLabel *heading = paragraph(title, buttons.isEmpty() ? "strong" : "title");
    QLabel *explanation = paragraph(text, "faint");
    heading->setAlignment(Qt::AlignCenter);
    explanation->setAlignment(Qt::AlignCenter);
    QBoxLayout *actions = row({Stretch(), Stretch()});
    for (QPushButton *each : buttons)
        actions->insertWidget(actions->count() - 1, each);
    QBoxLayout *middle = column({Stretch(), heading, explanation, actions, Stretch()}, 12);
    return framed(row({Stretch(), {middle, buttons.isEmpty() ? 12 : 3}, Stretch()}, 0, 12));
}

} // namespace meno
