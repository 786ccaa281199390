#include "core/formats/scene_file.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"
#include "core/logic/writer.h"

#include <cmath>

namespace meno {
namespace {

constexpr double farthest = 1e9;

bool isSpot(const Term &term)
{
    const Terms numbers = elementsOf(term);
    return numbers.size() == 2 && std::ranges::all_of(numbers, [](const Term &number) {
               return number.isNumber() && std::abs(number.value()) <= farthest;
           });
}

Term coordinate(double value)
{
    return value == std::round(value) ? integer(std::llround(value)) : real(value);
}

std::string factLine(const Term &fact)
{
    return text(Clause{fact, {}}) + '\n';
}

std::string directiveLine(const std::string &name, const Term &argument)
{
    return ":- " + name + '(' + text(argument) + ").\n";
}

std::string declarationsOf(const Scene &scene)
{
    std::string lines;
    for (const std::string &relation : scene.declaredSymmetric)
        lines += directiveLine("symmetric", indicator({relation, 2}));
    for (const auto &[predicate, roles] : scene.declaredRoles) {
        const auto modeOf = [](Role role) { return compound(role == Role::Value ? "#" : "+", {atom("any")}); };
        lines += directiveLine("mode", compound(predicate.name, mapped(roles, modeOf)));
    }
    return lines.empty() ? lines : ":- if(current_prolog_flag(dialect, meno)).\n" + lines + ":- endif.\n";
}

/// The facts keep their order, so Prolog must be told of each predicate whose facts are not together.
std::string factLinesOf(const Terms &facts)
{
    std::map<Predicate, int> runs;
    std::string lines;
    const Term *previous = nullptr;
    for (const Term &fact : facts) {
        if (!previous || !previous->is(fact.name, fact.arity()))
            ++runs[fact.predicate()];
        previous = &fact;
        lines += factLine(fact);
    }
    std::string scattered;
    for (const auto &[predicate, count] : runs)
        scattered += count > 1 ? directiveLine("discontiguous", indicator(predicate)) : "";
    return scattered + lines;
}

std::string geometryOf(const Scene &scene)
{
    std::string lines = scene.domain.empty() ? "" : '\n' + factLine(compound("meno_domain", {atom(scene.domain)}));
    for (const auto &[object, outline] : scene.outlines)
        lines += factLine(compound("meno_outline", {object, termOf(outline)}));
    return lines;
}

} // namespace

bool isGeometry(const Term &fact)
{
    return fact.is("meno_domain", 1) || fact.is("meno_outline", 2);
}

void addGeometry(const prolog::Rule &rule, Scene &scene)
{
    const Term &fact = rule.clause.head;
    const bool isFact = rule.clause.body.empty() && fact.isGround();
    if (fact.is("meno_domain", 1)) {
        if (!isFact || !fact.args[0].isAtom() || (!scene.domain.empty() && scene.domain != fact.args[0].name))
            throw Error(rule.place, phrase("formats", "A scene has one domain, which is a name."),
                        phrase("formats", "State it once, as in meno_domain(floors)."));
        scene.domain = fact.args[0].name;
        return;
    }
    const Terms spots = elementsOf(fact.args[1]);
    if (!isFact || spots.empty() || !std::ranges::all_of(spots, isSpot))
        throw Error(rule.place,
                    phrase("formats", "The outline of %1 is not a list of points.").arg(excerpt(text(fact.args[0]))),
                    phrase("formats", "Write it as meno_outline(w1, [[0,0], [4,0]]), with numbers up to a billion."));
    scene.outlines[fact.args[0]] = mapped(spots, [](const Term &spot) {
        const Terms numbers = elementsOf(spot);
        return Spot{numbers[0].value(), numbers[1].value()};
    });
}

Term termOf(const Outline &outline)
{
    return list(mapped(outline, [](const Spot &spot) { return list({coordinate(spot.x), coordinate(spot.y)}); }));
}

std::string sceneText(const Scene &scene, const std::string &comment)
{
    std::string result;
    forEachLine(comment, [&](std::string_view line, int) { result.append("% ").append(line).append("\n"); });
    const std::string body = declarationsOf(scene) + factLinesOf(scene.facts) + geometryOf(scene);
    const bool isAscii = std::ranges::all_of(body, [](unsigned char byte) { return byte < 0x80; });
    return result + (isAscii ? "" : ":- encoding(utf8).\n") + body;
}

} // namespace meno
