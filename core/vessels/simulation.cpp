#include "core/vessels/simulation.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/domains/plane.h"

#include <cmath>

namespace meno::vessels {
namespace {

using Stroke = SimulatedPicture::Stroke;
constexpr int side = 320;

struct Anatomy
{
    double heading; ///< In which it enters, in degrees from east.
    int leftTwigs;
    int rightTwigs;
    bool forks;
};

constexpr Anatomy wanted{90, 1, 1, true};
/// The same vessel in three other views, then other vessels.
constexpr std::array<Anatomy, 11> others{{{0, 1, 1, true},
                                          {180, 1, 1, true},
                                          {270, 1, 1, true},
                                          {90, 0, 0, true},
                                          {90, 2, 1, true},
                                          {90, 1, 2, true},
                                          {90, 0, 1, true},
                                          {90, 2, 0, false},
                                          {90, 1, 1, false},
                                          {0, 0, 3, false},
                                          {180, 2, 2, true}}};

class Simulator
{
public:
    explicit Simulator(std::uint64_t seed) : m_random(seed) {}

    SimulatedPicture simulate(const Anatomy &anatomy, std::string name, bool isPositive)
    {
        do
            grow(anatomy);
        while (!isClear());
        const int prongs = anatomy.forks ? 1 : 0;
        return {std::move(name), isPositive, m_strokes, anatomy.leftTwigs + prongs, anatomy.rightTwigs + prongs,
                exposure()};
    }

private:
    double between(double low, double high) { return std::lerp(low, high, m_random.between(0, 1000) / 1000.0); }

    Spot draw(Spot from, double heading, double length, double diameter, bool isMain)
    {
        m_strokes.push_back({from, plane::plus(from, plane::turned({length, 0}, heading)), diameter, isMain});
        return m_strokes.back().to;
    }

    void branch(Spot from, double heading, double diameter)
    {
        const Spot bend = draw(from, heading, between(38, 52), diameter, false);
        if (m_random.between(0, 1) == 1)
            draw(bend, heading + between(-40, 40), between(22, 36), 0.85 * diameter, false);
    }

    void grow(const Anatomy &anatomy)
    {
        // What leaves each joint of the main vessel: 1 on the left, -1 on the right, or nothing.
        std::vector<int> joints(anatomy.leftTwigs, 1);
        joints.insert(joints.end(), anatomy.rightTwigs, -1);
        joints.insert(joints.end(), m_random.between(1, 2), 0);
        for (int last = static_cast<int>(joints.size()) - 1; last > 0; --last)
            std::swap(joints[last], joints[m_random.between(0, last)]);

        m_strokes.clear();
        const auto legs = static_cast<double>(joints.size() + 1);
        double heading = anatomy.heading + between(-10, 10);
        double diameter = between(14, 18);
        Spot at =
            plane::plus({side / 2.0, side / 2.0}, plane::turned({-side / 2.0, between(-30, 30)}, anatomy.heading));
        at = draw(at, heading, between(220, 280) / legs, diameter, true);
        for (const int joint : joints) {
            const double bend = between(15, 50) * (between(-40, 40) > heading - anatomy.heading ? 1 : -1);
            if (joint != 0)
                branch(at, heading + bend / 2 + joint * between(75, 90), between(4, 6));
            heading += bend;
            diameter *= 1 - between(0.2, 0.4) / legs;
            at = draw(at, heading, between(200, 260) / legs, diameter, true);
        }
        for (const int prong : anatomy.forks ? std::vector{1, -1} : std::vector<int>())
            branch(at, heading + prong * between(50, 62), diameter * between(0.6, 0.66));
    }

    /// Whether all is inside the picture, and nothing touches what it does not grow from.
    bool isClear() const
    {
        constexpr double gap = 12;
        return std::ranges::all_of(m_strokes, [this](const Stroke &stroke) {
            const auto [x, y] = stroke.to;
            const auto keepsAway = [&](const Stroke &other) {
                const Spot middle = plane::times(plane::plus(stroke.from, stroke.to), 0.5);
                const double room = (stroke.diameter + other.diameter) / 2 + gap;
                return other.to == stroke.to || other.from == stroke.to || other.to == stroke.from ||
                       other.from == stroke.from || std::min(away(stroke.to, other), away(middle, other)) > room;
            };
            return std::min({x, y, side - x, side - y}) > gap && std::ranges::all_of(m_strokes, keepsAway);
        });
    }

    static double away(Spot spot, const Stroke &stroke)
    {
        return plane::distance(spot, plane::nearestOn(stroke.from, stroke.to, spot));
    }

    /// The share of the light that each pixel loses. A thicker vessel takes more.
    Levels shadows()
    {
        Levels shadow(side, side);
        for (const Stroke &stroke : m_strokes) {
            const double depth = between(0.26, 0.32) + 0.015 * stroke.diameter;
            const plane::Bounds box = plane::Bounds::of({stroke.from, stroke.to});
            const auto pixel = [](double at) { return std::clamp(static_cast<int>(at), 0, side - 1); };
            for (int y = pixel(box.bottom - stroke.diameter); y <= pixel(box.top + stroke.diameter); ++y) {
                for (int x = pixel(box.left - stroke.diameter); x <= pixel(box.right + stroke.diameter); ++x) {
                    const double inside = stroke.diameter / 2 - away({1.0 * x, 1.0 * y}, stroke);
                    const auto lost = static_cast<float>(depth * std::clamp(0.5 + inside / 2, 0.0, 1.0));
                    shadow[{x, y}] = std::max(shadow[{x, y}], lost);
                }
            }
        }
        return shadow;
    }

    Greys exposure()
    {
        const Levels shadow = shadows();
        const Spot lamp{between(0, side), between(0, side)};
        const double brightest = between(195, 230);
        const int grain = m_random.between(4, 8);
        Greys picture(side, side);
        for (int index = 0; index < picture.count(); ++index) {
            const auto [x, y] = picture.cellAt(index);
            const double far = plane::distance(lamp, {1.0 * x, 1.0 * y}) / side;
            double grey = brightest * (1 - 0.25 * far * far) * (1 - shadow.values[index]);
            for (int draw = 0; draw < 3; ++draw)
                grey += m_random.between(-grain, grain);
            picture.values[index] = static_cast<std::uint8_t>(std::clamp(grey, 0.0, 255.0));
        }
        return picture;
    }

    Random m_random;
    std::vector<Stroke> m_strokes;
};

} // namespace

SimulatedPicture simulatedPicture(std::uint64_t seed, bool isPositive, int number)
{
    const std::string name = isPositive ? "simulated_positive_" : "simulated_negative_";
    return Simulator(combined(combined(seed, number), isPositive ? 1 : 0))
        .simulate(isPositive ? wanted : others[number % others.size()], name + std::to_string(number + 1), isPositive);
}

std::vector<SimulatedPicture> simulatedPictures(std::uint64_t seed, int positives, int negatives)
{
    return mapped(indices(positives + negatives), [&](int index) {
        return simulatedPicture(seed, index < positives, index < positives ? index : index - positives);
    });
}

} // namespace meno::vessels
