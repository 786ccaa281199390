#pragma once

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>

#include <variant>

class QComboBox;
class QToolBar;

/// Small makers that keep the pages' constructors readable. A role is one of those in resources/workbench.qss.
namespace meno {

void setRole(QWidget *widget, const char *role);

/// Always plain text, so that a name such as `<b>` is shown as it is.
QLabel *label(const QString &text = {}, const char *role = "");
/// The same, wrapped.
QLabel *paragraph(const QString &text = {}, const char *role = "");
/// `name` is the object name, by which tests find it.
QPushButton *button(const QString &text, const char *name, const char *role = "");

/// For a tooltip, which would otherwise read markup in a user's text.
QString plainTip(const QString &text);
/// For a menu or a button, which would otherwise take & for a shortcut.
QString withoutMnemonics(QString text);

struct Stretch
{
};

struct Cell
{
    Cell(QWidget *widget, int weight = 0) : content(widget), stretch(weight) {}
    Cell(QLayout *layout, int weight = 0) : content(layout), stretch(weight) {}
    Cell(Stretch gap) : content(gap), stretch(1) {}

    std::variant<QWidget *, QLayout *, Stretch> content;
    int stretch;
};

QBoxLayout *row(std::initializer_list<Cell> cells, int spacing = 8, int margin = 0);
QBoxLayout *column(std::initializer_list<Cell> cells, int spacing = 8, int margin = 0);
QFrame *framed(QLayout *layout, const char *role = "paper");
QWidget *scrolling(QWidget *content);

/// The bar along the top of a page, and what goes on it.
QToolBar *pageBar();
QWidget *barGap();
/// A list of the user's names, which does not grow with them.
QComboBox *chooser(const char *name, const QString &title);
QWidget *settingsButton(const char *name, const QString &tip, QWidget *form);

/// What an empty view shows: what it is for, and buttons that say what to do next.
QWidget *emptyState(const QString &title, const QString &text, const QList<QPushButton *> &buttons = {});

} // namespace meno
