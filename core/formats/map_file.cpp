#include "core/formats/map_file.h"

#include "core/base/ranges.h"
#include "core/explain/helper_process.h"
#include "core/formats/lines.h"
#include "core/formats/text_file.h"

#include <QDir>

#include <yaml-cpp/yaml.h>

namespace meno {
namespace {

using Greys = Grid<std::uint8_t>;
constexpr int white = 255;
constexpr qint64 mostBytes = qint64{12} * FloorMap::mostCells; ///< Of a colour picture that is written as text.

FloorMap mapOf(const Greys &picture, Spot origin, double resolution, const std::function<Ground(int grey)> &groundOf)
{
    const std::vector<Ground> byGrey = mapped(indices(white + 1), groundOf);
    FloorMap map{origin, resolution, {picture.width, picture.height}};
    std::ranges::transform(picture.values, map.cells.values.begin(), [&](std::uint8_t grey) { return byGrey[grey]; });
    return map;
}

/// The lightest grey that a hundredth of the picture has or exceeds.
int paperOf(const Greys &picture)
{
    std::array<int, white + 1> counts{};
    for (const std::uint8_t grey : picture.values)
        ++counts[grey];
    int paper = white;
    for (int lighter = counts[paper]; paper > 0 && lighter <= picture.count() / 100;)
        lighter += counts[--paper];
    return paper;
}

/// The keys of a ROS map's YAML file.
class RosHeader
{
public:
    RosHeader(const std::string &path, const Work &work) : m_path(path)
    {
        std::string text = readTextFile(path, work.onWarning);
        std::ranges::replace(text, '\t', ' ');
        try {
            m_root = YAML::Load(text);
        } catch (const YAML::Exception &fault) {
            throw Error({path, fault.mark.line + 1}, phrase("formats", "This is not valid YAML: %1.").arg(fault.msg),
                        example());
        }
        if (!m_root.IsMap() || !has("image") || !m_root["image"].IsScalar())
            throw Error({path}, phrase("formats", "This map names no image."), example());
    }

    bool has(const char *key) const { return m_root[key] && !m_root[key].IsNull(); }
    Place placeOf(const char *key) const { return {m_path, m_root[key].Mark().line + 1}; }
    std::string image() const { return m_root["image"].Scalar(); }

    double number(const char *key, double otherwise, double least, double most) const
    {
        return has(key) ? numberIn(m_root[key], key, least, most) : otherwise;
    }

    bool negates() const
    {
        bool word = false;
        return has("negate") &&
               (YAML::convert<bool>::decode(m_root["negate"], word) ? word : number("negate", 0, 0, 1) > 0);
    }

    /// x, y and yaw.
    std::array<double, 3> origin() const
    {
        constexpr double farthest = 1e8;
        std::array<double, 3> numbers{};
        const YAML::Node node = m_root["origin"];
        if (has("origin") && (!node.IsSequence() || node.size() < 2 || node.size() > 3))
            throw Error(placeOf("origin"), phrase("formats", "The origin is not a list of x, y and an angle."),
                        example());
        for (std::size_t i = 0; has("origin") && i < node.size(); ++i)
            numbers[i] = numberIn(node[i], "origin", -farthest, farthest);
        return numbers;
    }

private:
    static Message example()
    {
        return phrase(
            "formats",
            "A ROS map has lines such as \"image: floor.pgm\", \"resolution: 0.05\" and \"origin: [0, 0, 0]\".");
    }

    double numberIn(const YAML::Node &node, const char *key, double least, double most) const
    {
        double value = 0;
        if (YAML::convert<double>::decode(node, value) && value >= least && value <= most)
            return value;
        const auto written = [](double limit) { return QString::number(limit).toStdString(); };
        throw Error(placeOf(key),
                    phrase("formats", "The value of %1 is not a number from %2 to %3.")
                        .arg(key)
                        .arg(written(least))
                        .arg(written(most)),
                    example());
    }

    std::string m_path;
    YAML::Node m_root;
};

} // namespace

bool isPicturePath(const std::string &path)
{
    return contains(std::array{"png", "pgm", "pbm", "ppm", "pnm", "bmp", "gif", "jpg", "jpeg"}, suffixOf(path));
}

bool isRosMapPath(const std::string &path)
{
    return suffixOf(path) == "yaml" || suffixOf(path) == "yml";
}

Greys readGreyPicture(const std::string &path, const Work &work)
{
    QFile file(QString::fromStdString(path));
    if (!file.open(QIODevice::ReadOnly))
        throw Error({path}, phrase("formats", "Cannot read the file: %1.").arg(file.errorString().toStdString()),
                    phrase("formats", "Check its name and its permissions."));
    const QByteArray reply = runHelper(u"meno-picture"_qs, {QString::number(FloorMap::mostCells)},
                                       file.read(std::min(file.size(), mostBytes)), work);
    const qsizetype start = reply.indexOf('\n') + 1;
    const QList<QByteArray> size = reply.left(start).trimmed().split(' ');
    const qint64 pixels = size.value(0).toLongLong() * size.value(1).toLongLong();
    if (pixels > FloorMap::mostCells)
        throw Error(
            {path},
            phrase("formats", "The picture has more than %1 million pixels.").arg(FloorMap::mostCells / 1'000'000),
            phrase("formats", "Scale it down. For a map, 5 cm a pixel is enough."));
    if (pixels <= 0 || reply.size() - start != pixels)
        throw Error({path}, phrase("formats", "This is not a picture, or it is damaged."),
                    phrase("formats", "Save it again as PNG or PGM."));
    Greys picture(size[0].toInt(), size[1].toInt());
    std::copy(reply.begin() + start, reply.end(), picture.values.begin());
    return picture;
}

FloorMap readFloorPicture(const std::string &path, double resolution, const Work &work)
{
    const Greys picture = readGreyPicture(path, work);
    if (resolution <= 0)
        throw Error({path}, phrase("formats", "The map has no scale."),
                    phrase("formats", "Say how many metres a pixel is wide, as in --resolution 0.05."));
    // Robots' maps show the unknown in this grey, so paper is lighter. JPEG smudges the paper near every line.
    constexpr int unknownGrey = 205;
    const int smudge = suffixOf(path).starts_with("jp") ? 40 : 4;
    const int darkestFree = std::max(paperOf(picture) - smudge, unknownGrey + 1);
    return mapOf(picture, {}, resolution,
                 [&](int grey) { return grey >= darkestFree ? Ground::Free : Ground::Occupied; });
}

FloorMap readRosMap(const std::string &path, double resolution, const Work &work)
{
    const RosHeader header(path, work);
    if (resolution <= 0 && !header.has("resolution"))
        throw Error({path}, phrase("formats", "The map has no scale."),
                    phrase("formats", "Add a line such as \"resolution: 0.05\", in metres a pixel."));
    resolution = resolution > 0 ? resolution : header.number("resolution", 0, 0.001, 10);
    const double occupiedAbove = header.number("occupied_thresh", 0.65, 0, 1);
    const double freeBelow = header.number("free_thresh", 0.196, 0, 1);
    const bool negates = header.negates();
    const auto [x, y, yaw] = header.origin();
    if (yaw != 0)
        work.warn(
            {header.placeOf("origin"), phrase("formats", "The origin's angle is ignored, as it is by most of ROS.")});

    const QString image =
        QFileInfo(QString::fromStdString(path)).dir().filePath(QString::fromStdString(header.image()));
    if (!QFileInfo(image).isFile())
        throw Error(header.placeOf("image"), phrase("formats", "The map's image, %1, is missing.").arg(header.image()),
                    phrase("formats", "Put it in the folder of this file, or correct its name here."));
    return mapOf(readGreyPicture(image.toStdString(), work), {x, y}, resolution, [&](int grey) {
        const double occupancy = 1.0 * (negates ? grey : white - grey) / white;
        if (occupancy > occupiedAbove)
            return Ground::Occupied;
        return occupancy < freeBelow ? Ground::Free : Ground::Unknown;
    });
}

} // namespace meno
