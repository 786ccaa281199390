#pragma once

#include <QAbstractItemView>
#include <QCoreApplication>

namespace meno {

/// Context-menu actions that take a picture or a table out of the window.
class Exporting
{
    Q_DECLARE_TR_FUNCTIONS(Exporting)

public:
    static void offerImage(QWidget *widget);
    static void offerTable(QAbstractItemView *view);

    /// Empty if the user cancels. A name without a suffix gets that of `suggestion`.
    static QString askWhereToSave(QWidget *parent, const QString &title, const QString &filter,
                                  const QString &suggestion);

    /// As SVG, PDF or PNG, by the file's suffix. Throws `Error`.
    static void saveImage(QWidget *widget, const QString &path);
    /// Every row and its children. No cell can be taken for a formula by a spreadsheet.
    static QString csvOf(const QAbstractItemModel &model);
};

} // namespace meno
