#include "core/curricula/random_facts.h"

#include "core/base/ranges.h"
#include "core/logic/clause.h"
#include "core/logic/writer.h"

#include <array>

namespace meno {
namespace {

constexpr std::array attributes{"height", "width", "depth", "weight", "count", "colour"};
constexpr std::array partTypes{"base", "stem", "lid"};
constexpr std::array colours{"red", "green", "blue", "yellow", "white", "black", "orange", "purple"};

enum class Tie : std::uint8_t { Free, Fixed, Equal, Greater, Difference, Multiple, Sum };

struct Quantity
{
    int owner; ///< 0 is the whole.
    std::string attribute;
    Tie tie = Tie::Free;
    int first = 0; ///< The earlier quantities that it is tied to.
    int second = 0;
    int constant = 0;

    bool isColour() const { return attribute == "colour"; }
    Term valued(int value) const { return isColour() ? atom(colours[value % colours.size()]) : integer(value); }
};

struct Extent
{
    int least;
    int most;
};

constexpr Extent inExamples{2, 7};
constexpr Extent unseen{8, 40};

template <typename Range>
auto drawnFrom(const Range &choices, Random &random)
{
    return choices[random.between(0, static_cast<int>(choices.size()) - 1)];
}

class RandomConcept
{
public:
    RandomConcept(std::string name, int values, Random &random)
        : m_name(std::move(name)), m_parts(random.between(1, partTypes.size()))
    {
        while (std::ssize(m_quantities) < values) {
            const Quantity next{random.between(0, m_parts), drawnFrom(attributes, random)};
            const auto isSame = [&](const Quantity &q) {
                return q.owner == next.owner && q.attribute == next.attribute;
            };
            if (std::ranges::none_of(m_quantities, isSame))
                m_quantities.push_back(random.between(0, 1) == 0 ? next : tied(next, random));
        }
    }

    std::string target() const
    {
        const Terms values =
            mapped(indices(m_quantities.size()), [](int i) { return variable("V" + std::to_string(i)); });
        Clause clause =
            described(mapped(indices(m_parts + 1), [](int i) { return variable(variableName(i)); }), values);
        for (const int index : tiedOnes())
            clause.body.push_back(goalFor(m_quantities[index], values[index], values));
        return text(clause);
    }

    /// With the tie of the `broken` quantity untrue, and all the others true.
    Scene instance(Extent extent, Random &random, int broken = -1) const
    {
        std::vector<int> numbers;
        Terms values;
        for (const Quantity &quantity : m_quantities) {
            int number = numberFor(quantity, numbers, extent, random);
            if (std::ssize(numbers) == broken)
                number = quantity.tie == Tie::Greater ? numbers[quantity.first] - random.between(0, 1) : number + 1;
            numbers.push_back(number);
            values.push_back(quantity.valued(number));
        }
        auto [head, facts] = described({atom("s"), atom("a"), atom("b"), atom("c")}, values);
        facts.push_back(compound("example", {head}));
        return {m_name, facts, {}, {}};
    }

    std::vector<Specimen> specimens(Random &random) const
    {
        constexpr int instances = 8;
        auto specimens = mapped(indices(instances), [&](int) { return Specimen{instance(unseen, random), true}; });
        for (const int index : tiedOnes())
            specimens.push_back({instance(unseen, random, index), false});
        return specimens;
    }

private:
    Quantity tied(Quantity quantity, Random &random) const
    {
        std::vector<int> alike = filtered(indices(m_quantities.size()), [&](int index) {
            return m_quantities[index].isColour() == quantity.isColour();
        });
        Tie last = alike.size() > 1 ? Tie::Sum : Tie::Multiple;
        last = quantity.isColour() ? Tie::Equal : last;
        quantity.tie = alike.empty() ? Tie::Fixed : static_cast<Tie>(random.between(1, static_cast<int>(last)));
        quantity.constant = quantity.tie == Tie::Fixed ? random.between(inExamples.least, inExamples.most)
                                                       : random.between(quantity.tie == Tie::Multiple ? 2 : 1, 3);
        if (quantity.tie != Tie::Fixed)
            quantity.first = drawnFrom(alike, random);
        std::erase(alike, quantity.first);
        if (quantity.tie == Tie::Sum)
            quantity.second = drawnFrom(alike, random);
        return quantity;
    }

    std::vector<int> tiedOnes() const
    {
        return filtered(indices(m_quantities.size()), [&](int index) { return m_quantities[index].tie != Tie::Free; });
    }

    static int numberFor(const Quantity &quantity, const std::vector<int> &earlier, Extent extent, Random &random)
    {
        switch (quantity.tie) {
        case Tie::Fixed:
            return quantity.constant;
        case Tie::Equal:
            return earlier[quantity.first];
        case Tie::Greater:
            return earlier[quantity.first] + random.between(1, extent.most);
        case Tie::Difference:
            return earlier[quantity.first] + quantity.constant;
        case Tie::Multiple:
            return earlier[quantity.first] * quantity.constant;
        case Tie::Sum:
            return earlier[quantity.first] + earlier[quantity.second];
        case Tie::Free:
            break;
        }
        return random.between(extent.least, extent.most);
    }

    static Term goalFor(const Quantity &quantity, const Term &own, const Terms &values)
    {
        const Term &first = values[quantity.first];
        const Term constant = quantity.valued(quantity.constant);
        const std::map<Tie, Term> sides{{Tie::Fixed, constant},
                                        {Tie::Equal, first},
                                        {Tie::Greater, first},
                                        {Tie::Difference, compound("+", {first, constant})},
                                        {Tie::Multiple, compound("*", {first, constant})},
                                        {Tie::Sum, compound("+", {first, values[quantity.second]})}};
        const char *equals = quantity.isColour() ? "==" : "=:=";
        return compound(quantity.tie == Tie::Greater ? ">" : equals, {own, sides.at(quantity.tie)});
    }

    Clause described(const Terms &objects, const Terms &values) const
    {
        Clause clause{compound(m_name, {objects[0]}), {}};
        for (const int part : indices(m_parts)) {
            clause.body.push_back(compound("contains", {objects[0], objects[part + 1]}));
            clause.body.push_back(compound(partTypes[part], {objects[part + 1]}));
        }
        for (const int index : indices(values.size())) {
            const Quantity &quantity = m_quantities[index];
            clause.body.push_back(compound(quantity.attribute, {objects[quantity.owner], values[index]}));
        }
        return clause;
    }

    std::string m_name;
    int m_parts;
    std::vector<Quantity> m_quantities;
};

} // namespace

Curriculum randomFactsCurriculum(int values, Random &random)
{
    constexpr int topics = 10;
    return {"facts", {}, mapped(indices(topics), [&](int index) {
                const std::string name = "thing" + std::to_string(index + 1);
                const RandomConcept drawn(name, values, random);
                return Topic{name,
                             drawn.target(),
                             {},
                             [drawn](Random &its) { return drawn.instance(inExamples, its); },
                             [drawn](Random &its) { return drawn.specimens(its); }};
            })};
}

} // namespace meno
