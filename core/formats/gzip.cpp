#include "core/formats/gzip.h"

#include "core/base/message.h"

#define ZLIB_CONST
#include <zlib.h>

#include <memory>

namespace meno {
namespace {

constexpr int gzipWindow = 16 + MAX_WBITS;
constexpr QByteArrayView magic = "\x1f\x8b";

using Ending = std::unique_ptr<z_stream, decltype(&inflateEnd)>;

z_stream streamOver(QByteArrayView bytes)
{
    return {.next_in = reinterpret_cast<const Bytef *>(bytes.data()), .avail_in = static_cast<uInt>(bytes.size())};
}

void aim(z_stream &stream, std::string &buffer)
{
    stream.next_out = reinterpret_cast<Bytef *>(buffer.data());
    stream.avail_out = buffer.size();
}

} // namespace

bool isGzipped(const QByteArray &bytes)
{
    return bytes.startsWith(magic);
}

QByteArray gunzipped(const QByteArray &bytes, qsizetype limit, const std::string &name)
{
    z_stream stream = streamOver(bytes);
    int status = inflateInit2(&stream, gzipWindow);
    const Ending ending(&stream, inflateEnd);
    QByteArray result;
    std::string block(1U << 18U, '\0');
    while (status == Z_OK && result.size() <= limit) {
        aim(stream, block);
        status = inflate(&stream, Z_NO_FLUSH);
        result.append(block.data(), std::ssize(block) - stream.avail_out);
        // Gzipped files that were joined are one file.
        if (status == Z_STREAM_END && QByteArrayView(stream.next_in, stream.avail_in).startsWith(magic))
            status = inflateReset(&stream);
    }
    if (status != Z_OK && status != Z_STREAM_END)
        throw Error({name}, phrase("formats", "The gzipped file is damaged or cut short."),
                    phrase("formats", "Copy or download it again."));
    return result;
}

std::string gzipped(std::string_view text)
{
    constexpr int memoryLevel = 8; // zlib's default.
    z_stream stream = streamOver(text);
    if (deflateInit2(&stream, Z_DEFAULT_COMPRESSION, Z_DEFLATED, gzipWindow, memoryLevel, Z_DEFAULT_STRATEGY) != Z_OK)
        throw std::bad_alloc();
    const Ending ending(&stream, deflateEnd);
    std::string result(deflateBound(&stream, text.size()), '\0');
    aim(stream, result);
    deflate(&stream, Z_FINISH);
    result.resize(stream.total_out);
    return result;
}

} // namespace meno
