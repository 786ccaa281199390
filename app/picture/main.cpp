// Decodes a picture, so that meno-cli starts without Qt's graphics libraries.
//
//   meno-picture MOST_PIXELS < FILE
//
// Prints "WIDTH HEIGHT" on a line, then a byte of grey for each pixel, from the bottom row up. A picture that is too
// large gets only the line, and one that cannot be read nothing.

#include <QBuffer>
#include <QCoreApplication>
#include <QFile>
#include <QImage>
#include <QImageReader>

#include <iostream>

namespace {

/// The mean of the colours, as ROS has it, over white paper.
char greyOf(QRgb pixel)
{
    const int grey = (qRed(pixel) + qGreen(pixel) + qBlue(pixel)) / 3;
    return static_cast<char>(255 - (255 - grey) * qAlpha(pixel) / 255);
}

} // namespace

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    const QStringList arguments = QCoreApplication::arguments();
    QFile input;
    input.open(stdin, QIODevice::ReadOnly);
    QBuffer bytes;
    bytes.setData(input.readAll());
    QImageReader reader(&bytes);
    reader.setAutoTransform(true);
    if (const QSize size = reader.size(); qint64{size.width()} * size.height() > arguments.value(1).toLongLong()) {
        std::cout << size.width() << ' ' << size.height() << '\n';
        return 1;
    }
    const QImage image = reader.read().convertToFormat(QImage::Format_ARGB32);
    if (image.isNull())
        return 1;

    std::cout << image.width() << ' ' << image.height() << '\n';
    std::string row(image.width(), '\0');
    for (int y = image.height() - 1; y >= 0; --y) {
        const auto *pixels = reinterpret_cast<const QRgb *>(image.constScanLine(y));
        std::transform(pixels, pixels + image.width(), row.begin(), greyOf);
        std::cout << row;
    }
    return 0;
}
