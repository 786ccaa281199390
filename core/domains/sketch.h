#pragma once

#include "core/base/random.h"
#include "core/domains/generator.h"

namespace meno {

/// A generated scene in the making. Things are drawn in groups, each about an origin of its own.
class Sketch
{
public:
    enum class Flaw : std::uint8_t { None, Missing, WrongType, OpenJoint };

    struct Stroke
    {
        std::string type;
        Outline outline;
    };

    Sketch(const GeneratorSettings &settings, Work work);

    int between(int low, int high) { return m_random.between(low, high); }
    bool oneIn(int count) { return between(1, count) == 1; }
    template <typename T>
    T oneOf(std::initializer_list<T> choices)
    {
        return std::data(choices)[between(0, static_cast<int>(choices.size()) - 1)];
    }
    /// True as often as the noise says.
    bool isNoisy();
    Flaw drawFlaw();
    bool wantsUnseenSizes() const { return m_settings.unseenSizes; }

    /// Calls `drawGroup` until the scene is full, and sets the groups out like words on a page, `gap` apart.
    void fill(double gap, const std::function<void()> &drawGroup);
    Term add(Stroke stroke);
    /// Adds a closed figure, which may be damaged, and labels it. Its first `spared` strokes are not damaged, and
    /// `shared` are the objects of any that are drawn already. `retype` gives a stroke the wrong type.
    LabelledInstance addRing(const std::string &label, std::vector<Stroke> strokes, void (*retype)(Stroke &),
                             int spared = 0, const Terms &shared = {});
    void label(LabelledInstance instance);

    const std::vector<Piece> &pieces() const { return m_pieces; }
    const std::vector<LabelledInstance> &truth() const { return m_truth; }

private:
    GeneratorSettings m_settings;
    Work m_work;
    Random m_random;
    std::vector<Piece> m_pieces;
    std::vector<LabelledInstance> m_truth;
    std::map<std::string, int> m_countOfType;
};

/// The pairs of labelled instances, both whole, that a relation holds between.
std::vector<std::pair<int, int>> relatedInstances(const std::vector<LabelledInstance> &truth, const Terms &facts,
                                                  const std::string &firstLabel, const std::string &relation,
                                                  const std::string &secondLabel);

} // namespace meno
