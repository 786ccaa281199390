#include "core/curricula/blocks.h"

#include "core/base/ranges.h"
#include "core/blocks/block_scene.h"

namespace meno {
namespace {

using namespace blocks;

/// Three free sizes, and which one thing is wrong: none if `flaw` is 0.
struct Measures
{
    int a;
    int b;
    int c;
    int flaw = 0;

    int offIf(int number) const { return flaw == number ? 1 : 0; }
};

struct Shape
{
    const char *name;
    const char *target;
    int flaws;
    Parse (*make)(const Measures &);
    const char *builtOn = nullptr;
};

Part box(const Position &start, const Position &size)
{
    return {filled({start, size})};
}

Part row(const Position &start, int width)
{
    return box(start, {width, 1, 1});
}

Part tower(const Position &start, int height)
{
    return box(start, {1, height, 1});
}

Structure merged(const Parse &parse)
{
    Structure all;
    for (const Part &part : parse)
        all.insert(part.blocks.begin(), part.blocks.end());
    return all;
}

Part known(const char *name, const Parse &inside, int facing, const Position &start)
{
    return {moved(atOrigin(turned(merged(inside), facing)), start), name, {facing}};
}

Parse ell(const Measures &m)
{
    if (m.flaw == 2)
        return {row({0, m.b, 0}, m.a), tower({0, 0, 0}, m.b)};
    return {row({0, 0, 0}, m.a), m.flaw == 3 ? box({0, 0, 1}, {1, 1, m.b}) : tower({m.offIf(1), 1, 0}, m.b)};
}

Parse corner(const Measures &m)
{
    return {row({0, 0, 0}, m.a), box({m.offIf(1), m.offIf(2), 1}, {1, 1, m.b})};
}

Parse tee(const Measures &m)
{
    return {tower({m.a - m.offIf(1) - (m.a * m.offIf(2)), m.offIf(3), 0}, m.b),
            row({0, m.flaw == 3 ? 0 : m.b, 0}, (2 * m.a) + 1)};
}

Parse cup(const Measures &m)
{
    return {row({0, 0, 0}, m.a + 1 + m.offIf(2)), tower({0, 1, 0}, m.b), tower({m.a, 1, 0}, m.b + m.offIf(1))};
}

Parse window(const Measures &m)
{
    const int height = m.a - 1 + m.offIf(1);
    return {row({0, 0, 0}, m.a + 1), tower({0, 1, 0}, height), tower({m.a, 1, 0}, height - m.offIf(2)),
            row({0, height + 1, 0}, m.a + 1 + m.offIf(3))};
}

Parse stairs(const Measures &m)
{
    return {tower({0, 0, 0}, m.a - m.offIf(1)), tower({1, 0, 0}, m.a + 1), tower({2, 0, 0}, m.a + 2 + m.offIf(2))};
}

Parse flag(const Measures &m)
{
    const int pole = m.a + m.b;
    return {tower({0, 0, 0}, pole), box({1, m.b - m.offIf(2), 0}, {(2 * m.a) - 1 + m.offIf(1), m.a, 1})};
}

Parse desk(const Measures &m)
{
    return {tower({0, m.offIf(1), 0}, m.c - m.offIf(1)), tower({0, 0, m.b - 1}, m.c), tower({m.a - 1, 0, 0}, m.c),
            tower({m.a - 1, -m.offIf(2), m.b - 1}, m.c + m.offIf(2)), box({0, m.c, 0}, {m.a + m.offIf(3), 1, m.b})};
}

Parse viaduct(const Measures &m)
{
    const int wider = m.a + m.offIf(2);
    return {known("tee", tee({m.a, m.b, 0}), 0, {0, 0, 0}),
            known("tee", tee({wider, m.b + m.offIf(1), 0}), 0, {(2 * m.a) + 1, 0, 0})};
}

Parse frame(const Measures &m)
{
    return {known("corner", corner({m.a + m.offIf(2), m.b - m.offIf(1), 0}), 0, {0, 0, 0}),
            known("corner", corner({m.a, m.b, 0}), 2, {0, m.offIf(3), 1})};
}

constexpr std::array shapes{
    Shape{"ell", R"(ell(S) :- has_as_its_2_parts(S, R), row(R), has_as_its_2_parts(S, T), tower(T),
                    on(T, R), at_the_left_end_of(T, R).)",
          3, ell},
    Shape{"corner", R"(corner(S) :- has_as_its_2_parts(S, R), row(R), has_as_its_2_parts(S, C), cross_row(C),
                    in_front_of(C, R), at_the_left_end_of(C, R).)",
          2, corner},
    Shape{"tee", R"(tee(S) :- has_as_its_2_parts(S, T), tower(T), has_as_its_2_parts(S, R), row(R),
                    on(R, T), in_the_middle_of(T, R).)",
          3, tee},
    Shape{"cup", R"(cup(S) :- has_as_its_3_parts(S, R), row(R), height(S, H),
                    has_as_its_3_parts(S, A), has_as_its_3_parts(S, B),
                    tower(A), on(A, R), at_the_left_end_of(A, R), height(A, HA),
                    tower(B), on(B, R), at_the_right_end_of(B, R), height(B, HB),
                    HA =:= HB, HA =:= H - 1.)",
          2, cup},
    Shape{"square_window", R"(square_window(S) :- has_as_its_4_parts(S, Sill), row(Sill), row(Top),
                    has_as_its_4_parts(S, Top), has_as_its_4_parts(S, A), has_as_its_4_parts(S, B),
                    tower(A), on(A, Sill), at_the_left_end_of(A, Sill), on(Top, A), at_the_left_end_of(A, Top),
                    tower(B), on(B, Sill), at_the_right_end_of(B, Sill), on(Top, B), at_the_right_end_of(B, Top),
                    width(S, W), height(S, H), W =:= H.)",
          3, window},
    Shape{"stairs", R"(stairs(S) :- has_as_its_3_parts(S, A), tower(A), height(A, HA), height(S, H),
                    has_as_its_3_parts(S, B), has_as_its_3_parts(S, C),
                    right_of(B, A), tower(B), level_with_the_foot_of(A, B), height(B, HB),
                    right_of(C, B), tower(C), level_with_the_foot_of(B, C), height(C, HC),
                    HA =:= HB - 1, HB =:= HC - 1, HC =:= H.)",
          2, stairs},
    Shape{"flag", R"(flag(S) :- has_as_its_2_parts(S, Pole), tower(Pole), has_as_its_2_parts(S, Cloth), wall(Cloth),
                    right_of(Cloth, Pole), level_with_the_top_of(Cloth, Pole),
                    width(S, W), height(S, H), height(Pole, HP), height(Cloth, HC),
                    W =:= HC * 2, HP =:= H, HP > HC.)",
          2, flag},
    Shape{"desk", R"(desk(S) :- has_as_its_5_parts(S, Top), slab(Top), height(S, H),
                    has_as_its_5_parts(S, A), has_as_its_5_parts(S, B),
                    has_as_its_5_parts(S, C), has_as_its_5_parts(S, D),
                    tower(A), on(Top, A), at_the_left_end_of(A, Top), at_the_back_end_of(A, Top), height(A, HA),
                    tower(B), on(Top, B), at_the_left_end_of(B, Top), at_the_front_end_of(B, Top), height(B, HB),
                    tower(C), on(Top, C), at_the_right_end_of(C, Top), at_the_back_end_of(C, Top), height(C, HC),
                    tower(D), on(Top, D), at_the_right_end_of(D, Top), at_the_front_end_of(D, Top), height(D, HD),
                    HA =:= HB, HA =:= HC, HA =:= HD, HA =:= H - 1.)",
          3, desk},
    Shape{"viaduct", R"(viaduct(S) :- has_as_its_2_parts(S, A), has_as_its_2_parts(S, B), tee(A), tee(B),
                    facing_front(A), facing_front(B), right_of(B, A), level_with_the_foot_of(B, A),
                    width(S, W), width(A, WA), width(B, WB), height(S, H), height(A, HA), height(B, HB),
                    WA =:= WB, W =:= WA + WB, HA =:= H, HB =:= H.)",
          2, viaduct, "tee"},
    Shape{"frame", R"(frame(S) :- has_as_its_2_parts(S, A), corner(A), facing_front(A),
                    has_as_its_2_parts(S, B), corner(B), facing_back(B),
                    interlocks_with(B, A), at_the_left_end_of(B, A), back_inset(B, A, I),
                    width(S, W), width(A, WA), width(B, WB), depth(S, D), depth(A, DA), depth(B, DB),
                    I =:= 1, WA =:= W, WB =:= W, DA =:= DB, DA =:= D - 1.)",
          3, frame, "corner"}};

Measures measuresBetween(int least, int most, Random &random)
{
    return {random.between(least, most), random.between(least, most), random.between(least, most)};
}

/// One block too many, out of the plane of what is flat.
void addStrayBlock(Structure &structure, Random &random)
{
    const int axis = boundsOf(structure).size[Z] == 1 ? Z : Y;
    Position stray = std::next(structure.begin(), random.between(0, static_cast<int>(structure.size()) - 1))->first;
    while (structure.contains(stray))
        ++stray[axis];
    structure[stray] = Colour::Blue;
}

Specimen specimenOf(const Shape &shape, int flaw, Random &random)
{
    Measures measures = measuresBetween(7, 10, random);
    measures.flaw = flaw;
    Structure structure = merged(shape.make(measures));
    if (flaw > shape.flaws)
        addStrayBlock(structure, random);
    for (auto &[position, colour] : structure)
        colour = Colour(random.between(0, colourNames.size() - 1));
    Scene scene = sceneOf(turned(structure, random.between(0, turnCount - 1)), shape.name);
    const Term whole = structuresOf(scene).begin()->first;
    scene.facts.insert(scene.facts.begin(), compound("example", {compound(shape.name, {whole})}));
    return {std::move(scene), flaw == 0};
}

Topic topicOf(const Shape &shape)
{
    const auto example = [&shape](Random &random) {
        return exampleOf(shape.make(measuresBetween(3, 6, random)), shape.name);
    };
    const auto specimens = [&shape](Random &random) {
        constexpr int ofEachSort = 10;
        std::vector<Specimen> all;
        for (const int index : indices(ofEachSort)) {
            all.push_back(specimenOf(shape, 0, random));
            all.push_back(specimenOf(shape, 1 + (index % (shape.flaws + 1)), random));
        }
        return all;
    };
    return {shape.name, shape.target,
            shape.builtOn ? std::vector<std::string>{shape.builtOn} : std::vector<std::string>(), example, specimens};
}

} // namespace

Curriculum blocksCurriculum()
{
    return {"blocks", {}, mapped(shapes, topicOf)};
}

} // namespace meno
