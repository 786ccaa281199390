#include "core/sonar/doorway_rooms.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/sonar/ring.h"

#include <numbers>

namespace meno {
namespace {

constexpr int drivesInRoom = 7;
constexpr double halfDrive = 12.5 * ring::spacing;

/// A room north of a corridor. The middle of its doorway is the origin.
class DoorwayRoom
{
public:
    explicit DoorwayRoom(Random &random)
        : m_random(random), m_frame(metres(15, 30)), m_left(-metres(170, 320)), m_right(metres(170, 320)),
          m_back(metres(400, 600))
    {
        const double door = metres(45, 65);
        const double corridor = -m_frame - metres(200, 280);
        const double cupboard = metres(130, 220);
        const double side = m_random.between(0, 1) == 0 ? 1 : -1;
        constexpr double far = 15;
        Outline corners{{-far, corridor},
                        {far, corridor},
                        {far, -m_frame},
                        {door, -m_frame},
                        {door, m_frame},
                        {m_right, m_frame},
                        {m_right, cupboard},
                        {m_right - 0.55, cupboard},
                        {m_right - 0.55, cupboard + 1.2},
                        {m_right, cupboard + 1.2},
                        {m_right, m_back},
                        {m_left, m_back},
                        {m_left, m_frame},
                        {-door, m_frame},
                        {-door, -m_frame},
                        {-far, -m_frame}};
        for (Spot &corner : corners)
            corner.x *= side;
        if (side < 0)
            std::ranges::reverse(corners);
        for (const int i : indices(corners.size()))
            m_walls.push_back({i, corners[i], corners[(i + 1) % corners.size()]});
    }

    const std::vector<Wall> &walls() const { return m_walls; }

    Drive drive(int kind)
    {
        const double either = m_random.between(0, 1) * 180;
        const double slant = (m_random.between(0, 1) * 2 - 1) * m_random.between(12, 25);
        const double wobble = m_random.between(-2, 2);
        const Spot inDoor{metres(-10, 10), metres(-15, 15)};
        switch (kind) {
        case 0:
        case 1:
            return centredOn(inDoor, 90 + 180 * kind + wobble, Movement::Parallel);
        case 2:
        case 3:
            return centredOn(inDoor, 90 + 180 * kind + slant, Movement::Diagonal);
        case 4:
            return centredOn({metres(-40, 40), -m_frame - metres(90, 120)}, either + (slant > 0 ? slant : wobble));
        case 5:
            return centredOn({metres(-10, 10) / 2, m_frame + metres(50, 70)}, either + wobble / 2);
        default:
            return centredOn({metres(-20, 20), m_back / 2 + 0.2}, 90 + either + (slant > 0 ? slant : wobble));
        }
    }

private:
    double metres(int leastCentimetres, int mostCentimetres)
    {
        return m_random.between(leastCentimetres, mostCentimetres) / 100.0;
    }

    static Drive centredOn(Spot middle, double degrees, std::optional<Movement> throughDoor = {})
    {
        const Pose pose{middle, degrees * std::numbers::pi / 180};
        return {pose.ahead(-halfDrive), pose.ahead(halfDrive), throughDoor};
    }

    Random &m_random;
    double m_frame; ///< Half of the doorway's depth.
    double m_left;
    double m_right;
    double m_back;
    std::vector<Wall> m_walls;
};

} // namespace

std::vector<ClassifiedTrace> generateTraces(int count, std::uint64_t seed, const Work &work)
{
    Random random(seed);
    std::vector<ClassifiedTrace> traces;
    while (std::ssize(traces) < count && !work.stopped()) {
        DoorwayRoom room(random);
        for (int kind = 0; kind < drivesInRoom && std::ssize(traces) < count; ++kind) {
            const std::size_t number = traces.size() + 1;
            traces.push_back(ClassifiedTrace::of(room.drive(kind), room.walls(), 't' + std::to_string(number),
                                                 combined(seed, number)));
        }
        work.progress(phrase("sonar", "Simulating traces"), static_cast<double>(traces.size()) / count);
    }
    return traces;
}

} // namespace meno
