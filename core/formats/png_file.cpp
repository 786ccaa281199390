#include "core/formats/png_file.h"

#include <QtEndian>

#include <zlib.h>

namespace meno {
namespace {

QByteArray fourBytes(quint32 number)
{
    QByteArray bytes(4, '\0');
    qToBigEndian(number, bytes.data());
    return bytes;
}

QByteArray chunk(const char *type, const QByteArray &data)
{
    const QByteArray content = type + data;
    return fourBytes(data.size()) + content +
           fourBytes(crc32(0, reinterpret_cast<const Bytef *>(content.constData()), content.size()));
}

} // namespace

QByteArray pngOf(const Grid<std::uint8_t> &picture)
{
    QByteArray rows;
    for (int y = picture.height - 1; y >= 0; --y)
        rows.append('\0').append(reinterpret_cast<const char *>(&picture[{0, y}]), picture.width);
    const QByteArray eightBitGrey("\x08\0\0\0\0", 5);
    // qCompress puts the length in four bytes before zlib's stream.
    return "\x89PNG\r\n\x1a\n" + chunk("IHDR", fourBytes(picture.width) + fourBytes(picture.height) + eightBitGrey) +
           chunk("IDAT", qCompress(rows).mid(4)) + chunk("IEND", {});
}

} // namespace meno
