#include "widgets/common/exporting.h"

#include "core/explain/translation.h"
#include "core/formats/text_file.h"

#include <QAction>
#include <QApplication>
#include <QBuffer>
#include <QClipboard>
#include <QFileDialog>
#include <QMessageBox>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace meno {
namespace {

void paintInto(QPaintDevice &device, QWidget *widget)
{
    QPainter painter(&device);
    widget->render(&painter);
}

QString csvCell(const QVariant &value)
{
    QString text = value.toString();
    if (value.typeId() == QMetaType::QString && text.contains(QRegularExpression(uR"(^\s*[=+\-@])"_qs)))
        text.prepend(u'\'');
    return u'"' + text.replace(u'"', uR"("")"_qs) + u'"';
}

void appendRows(const QAbstractItemModel &model, const QModelIndex &parent, int columns, QStringList &lines)
{
    for (int row = 0; row < model.rowCount(parent); ++row) {
        QStringList cells;
        for (int column = 0; column < columns; ++column)
            cells << csvCell(model.index(row, column, parent).data());
        lines << cells.join(u',');
        if (const QModelIndex first = model.index(row, 0, parent); model.hasChildren(first))
            appendRows(model, first, columns, lines);
    }
}

/// Adds an action that asks for a file name and writes to it. The filter's first suffix is the default.
void offerFile(QWidget *widget, const QString &title, const QString &filters, std::function<void(const QString &)> save)
{
    widget->setContextMenuPolicy(Qt::ActionsContextMenu);
    QObject::connect(widget->addAction(title), &QAction::triggered, widget, [=, save = std::move(save)] {
        QFileDialog dialog(widget, title, {}, filters);
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        const auto useSuffixOf = [&](const QString &filter) { dialog.setDefaultSuffix(filter.chopped(1).right(3)); };
        useSuffixOf(dialog.nameFilters().first());
        QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useSuffixOf);
        try {
            if (dialog.exec() == QDialog::Accepted)
                save(dialog.selectedFiles().first());
        } catch (const Error &error) {
            QMessageBox box(QMessageBox::Warning, title, translated(error.diagnostic()), QMessageBox::Ok, widget);
            box.setTextFormat(Qt::PlainText);
            box.exec();
        }
    });
}

} // namespace

void Exporting::offerImage(QWidget *widget)
{
    QObject::connect(widget->addAction(tr("Copy Picture")), &QAction::triggered, widget,
                     [widget] { QApplication::clipboard()->setPixmap(widget->grab()); });
    offerFile(widget, tr("Export Picture…"), tr("PNG image (*.png);;SVG drawing (*.svg);;PDF document (*.pdf)"),
              [widget](const QString &path) { saveImage(widget, path); });
}

void Exporting::offerTable(QAbstractItemView *view)
{
    QAction *copy = view->addAction(tr("Copy as Text"), QKeySequence::Copy);
    copy->setShortcutContext(Qt::WidgetShortcut);
    QObject::connect(copy, &QAction::triggered, view, [view] {
        QStringList cells;
        for (const QModelIndex &index : view->selectionModel()->selectedIndexes())
            cells << index.data().toString();
        QApplication::clipboard()->setText(cells.join(u'\t'));
    });
    offerFile(view, tr("Export Table…"), tr("CSV table (*.csv)"), [view](const QString &path) {
        writeFile(path.toStdString(), (QChar(QChar::ByteOrderMark) + csvOf(*view->model())).toStdString());
    });
}

QString Exporting::askWhereToSave(QWidget *parent, const QString &title, const QString &filter,
                                  const QString &suggestion)
{
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog.selectFile(suggestion);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().first() : QString();
}

void Exporting::saveImage(QWidget *widget, const QString &path)
{
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (path.endsWith(u".svg", Qt::CaseInsensitive)) {
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setSize(widget->size());
        svg.setViewBox(widget->rect());
        svg.setResolution(widget->logicalDpiX());
        paintInto(svg, widget);
    } else if (path.endsWith(u".pdf", Qt::CaseInsensitive)) {
        QPdfWriter pdf(&buffer);
        pdf.setResolution(widget->logicalDpiX());
        const QSizeF inches = QSizeF(widget->size()) / widget->logicalDpiX();
        pdf.setPageLayout({QPageSize(inches, QPageSize::Inch, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
        paintInto(pdf, widget);
    } else {
        constexpr int sharpness = 2;
        QImage image(widget->size() * sharpness, QImage::Format_ARGB32_Premultiplied);
        image.setDevicePixelRatio(sharpness);
        image.fill(widget->palette().base().color());
        paintInto(image, widget);
        image.save(&buffer, "PNG");
    }
    writeFile(path.toStdString(), buffer.data().toStdString());
}

QString Exporting::csvOf(const QAbstractItemModel &model)
{
    QStringList headings;
    for (int column = 0; column < model.columnCount(); ++column)
        headings << csvCell(model.headerData(column, Qt::Horizontal));
    QStringList lines{headings.join(u',')};
    appendRows(model, {}, model.columnCount(), lines);
    return lines.join(u"\r\n") + u"\r\n"_qs;
}

} // namespace meno
