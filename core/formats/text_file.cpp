#include "core/formats/text_file.h"

#include "core/formats/gzip.h"
#include "core/formats/lines.h"

#include <QFileInfo>
#include <QSaveFile>
#include <QStringDecoder>

#include <algorithm>
#include <array>

namespace meno {
namespace {

constexpr qint64 maxMegabytes = 256;
constexpr qint64 maxBytes = maxMegabytes << 20;

/// Text in a Latin script has a zero in every other byte of its UTF-16, and in no byte of anything else.
std::optional<QStringConverter::Encoding> unmarkedUtf16(const QByteArray &bytes)
{
    const qsizetype pairs = std::min<qsizetype>(bytes.size() / 2, 512);
    std::array<qsizetype, 2> zeros{};
    for (qsizetype i = 0; i < 2 * pairs; ++i)
        zeros[i % 2] += bytes[i] == '\0' ? 1 : 0;
    if (2 * std::max(zeros[0], zeros[1]) <= pairs)
        return std::nullopt;
    return zeros[0] > zeros[1] ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

int lineOf(const QString &text, QChar character)
{
    return static_cast<int>(text.left(text.indexOf(character)).count(u'\n')) + 1;
}

Error notText(const std::string &name)
{
    return {{name},
            phrase("formats", "This is not a text file."),
            phrase("formats", "Choose another file, or save this one as plain text.")};
}

/// Whether decoding would change nothing.
bool isPlainUtf8(const QByteArray &bytes)
{
    const std::string_view text(bytes.data(), bytes.size());
    return !bytes.contains('\0') && !bytes.contains('\r') && !text.ends_with('\x1a') &&
           text.find("\ufeff") == std::string_view::npos && bytes.isValidUtf8();
}

} // namespace

std::string decodeText(const QByteArray &bytes, const std::string &name, const Warn &warn)
{
    if (isPlainUtf8(bytes))
        return bytes.toStdString();
    std::optional<QStringConverter::Encoding> marked = QStringConverter::encodingForData(bytes);
    marked = marked ? marked : unmarkedUtf16(bytes);
    QStringDecoder decoder(marked.value_or(QStringConverter::Utf8), QStringConverter::Flag::Stateless);
    QString text = decoder(bytes);
    if (text.contains(QChar(0)))
        throw notText(name);

    if (decoder.hasError()) {
        const int line = lineOf(text, QChar::ReplacementCharacter);
        QStringDecoder legacy("windows-1252");
        if (marked || !legacy.isValid())
            throw Error({name, line}, phrase("formats", "A character here is not valid in the file's encoding."),
                        phrase("formats", "Save the file again as UTF-8."));
        text = legacy(bytes);
        if (warn)
            warn({{name, line},
                  phrase("formats", "The file is not UTF-8, so it was read as Windows-1252."),
                  phrase("formats", "If accented letters look wrong, save it again as UTF-8.")});
    }
    constexpr QChar dosEndOfFile(0x1a);
    if (text.endsWith(dosEndOfFile))
        text.chop(1);
    // Joining files leaves a byte-order mark at the start of a line.
    text.replace(u"\r\n"_qs, u"\n"_qs).replace(u'\r', u'\n').replace(u"\n\ufeff"_qs, u"\n"_qs);
    return text.toStdString();
}

std::string readTextFile(const std::string &path, const Warn &warn)
{
    QFile file(QString::fromStdString(path));
    if (QFileInfo(file).isDir())
        throw Error({path}, phrase("formats", "This is a folder."), phrase("formats", "Name a file inside it."));
    if (!file.open(QIODevice::ReadOnly))
        throw Error({path}, phrase("formats", "Cannot read the file: %1.").arg(file.errorString().toStdString()),
                    phrase("formats", "Check its name and its permissions."));
    QByteArray bytes;
    bytes.reserve(std::min(file.size(), maxBytes));
    // A pipe has no size to ask for.
    for (QByteArray block;
         file.size() <= maxBytes && bytes.size() <= maxBytes && !(block = file.read(1 << 20)).isEmpty();)
        bytes += block;
    if (bytes.size() <= maxBytes && isGzipped(bytes))
        bytes = gunzipped(bytes, maxBytes, path);
    if (std::max<qint64>(file.size(), bytes.size()) > maxBytes)
        throw Error({path}, phrase("formats", "The file is larger than the limit of %1 MB.").arg(maxMegabytes),
                    phrase("formats", "Split it into several scenes."));
    return decodeText(bytes, path, warn);
}

std::string suffixOf(const std::string &path)
{
    std::string name = lowered(path);
    name.resize(name.size() - (name.ends_with(".gz") ? 3 : 0));
    return QFileInfo(QString::fromStdString(name)).suffix().toStdString();
}

void writeFile(const std::string &path, std::string_view content)
{
    QSaveFile file(QString::fromStdString(path));
    const auto size = static_cast<qint64>(content.size());
    if (!file.open(QIODevice::WriteOnly) || file.write(content.data(), static_cast<qint64>(content.size())) != size ||
        !file.commit())
        throw Error({path}, phrase("formats", "Cannot write the file: %1.").arg(file.errorString().toStdString()),
                    phrase("formats", "Check that the folder exists, can be written and has room."));
}

} // namespace meno
