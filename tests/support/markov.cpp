#include "tests/support/markov.h"

#include <cmath>

namespace meno::test {
namespace {

using namespace markov::connective;

Terms people()
{
    return {atom("A"), atom("B"), atom("C")};
}

bool holds(const Term &formula, Substitution &values, const SmallWorlds::World &world)
{
    const auto side = [&](int position) { return holds(formula.args[position], values, world); };
    if (formula.name == exists || formula.name == forAll) {
        Substitution inner = values;
        const auto count = std::ranges::count_if(people(), [&](const Term &person) {
            inner[formula.args[0].name] = person;
            return holds(formula.args[1], inner, world);
        });
        return formula.name == exists ? count > 0 : count == 3;
    }
    if (formula.name == negation)
        return !side(0);
    if (formula.name == markov::connective::conjunction)
        return side(0) && side(1);
    if (formula.name == disjunction)
        return side(0) || side(1);
    if (formula.name == implication)
        return !side(0) || side(1);
    if (formula.name == equivalence)
        return side(0) == side(1);
    const Term ground = substituted(formula, values);
    return formula.name == "=" ? ground.args[0] == ground.args[1] : world.at(ground);
}

int breachesOf(const Term &formula, const SmallWorlds::World &world)
{
    const std::vector<std::string> names = variablesOf(formula);
    int breaches = 0;
    for (int grounding = 0; grounding < std::pow(3, names.size()); ++grounding) {
        Substitution values;
        for (int rest = grounding; const std::string &name : names) {
            values[name] = people()[rest % 3];
            rest /= 3;
        }
        breaches += holds(formula, values, world) ? 0 : 1;
    }
    return breaches;
}

} // namespace

SmallWorlds::SmallWorlds(unsigned seed) : m_random(seed)
{
    std::string text = "person = {A, B, C}\ncolour = {Red, Blue}\nP(person)\nQ(person)\nR(person, person)\n"
                       "Wears(person, colour!)\nRain\n";
    for (int count = 2 + below(4); count > 0; --count) {
        text += std::to_string((below(50) - 20) / 10.0) + " " + literal();
        for (int more = below(3); more > 0; --more)
            text += " v " + literal();
        text += below(5) == 0 ? " v R(x,y) v x = y\n" : "\n";
    }
    if (below(2) == 0)
        text += hardFormula(2) + ".\n";
    m_model = mln(text);
    m_atoms = {atom("Rain")};
    for (const Term &person : people()) {
        append(m_atoms, Terms{compound("P", {person}), compound("Q", {person}),
                              compound("Wears", {person, atom("Red")}), compound("Wears", {person, atom("Blue")})});
        append(m_atoms, mapped(people(), [&](const Term &other) { return compound("R", {person, other}); }));
    }
}

std::string SmallWorlds::literal()
{
    const std::array atoms{"P(x)",   "P(y)",   "Q(x)",   "Q(y)",         "Q(A)",          "R(x,y)", "R(y,x)",
                           "R(x,x)", "R(x,z)", "R(B,y)", "Wears(x,Red)", "Wears(y,Blue)", "Rain"};
    const std::string sign = below(2) == 0 ? "!" : "";
    return sign + atoms[below(atoms.size())];
}

std::string SmallWorlds::hardFormula(int depth)
{
    if (depth == 0)
        return below(4) == 0 ? "(EXIST w R(x,w))" : literal();
    const std::array connectives{" v ", " v ", " => ", " => ", " <=> ", " ^ "};
    const std::string left = hardFormula(depth - 1);
    const std::string middle = connectives[below(connectives.size())];
    return "(" + left + middle + hardFormula(below(depth)) + ")";
}

SmallWorlds::World SmallWorlds::randomWorld()
{
    World world;
    for (const Term &each : m_atoms) {
        const bool isSecondColour = each.name == "Wears" && each.args[1].name == "Blue";
        world[each] = isSecondColour ? !world.at(compound("Wears", {each.args[0], atom("Red")})) : below(2) == 0;
    }
    return world;
}

markov::Evidence SmallWorlds::evidenceOf(const World &world, const std::set<Term> &unknown)
{
    return mapped(world, [&](const auto &each) {
        const markov::Truth truth = each.second ? markov::Truth::True : markov::Truth::False;
        return markov::Observation{each.first, unknown.contains(each.first) ? markov::Truth::Unknown : truth};
    });
}

std::set<Term> SmallWorlds::someAtoms(int count)
{
    std::set<Term> atoms;
    while (std::ssize(atoms) < count)
        atoms.insert(m_atoms[below(static_cast<int>(m_atoms.size()))]);
    return atoms;
}

double SmallWorlds::scoreOf(const World &world, const std::vector<double> &weights) const
{
    for (const Term &person : people()) {
        if (world.at(compound("Wears", {person, atom("Red")})) == world.at(compound("Wears", {person, atom("Blue")})))
            return -INFINITY;
    }
    double score = 0;
    for (const int index : indices(weights.size())) {
        if (const int breaches = breachesOf(m_model.formulas[index].term, world); breaches > 0)
            score -= m_model.formulas[index].isHard ? INFINITY : weights[index] * breaches;
    }
    return score;
}

void SmallWorlds::forEachWorld(World world, const std::set<Term> &unknown,
                               const std::function<void(const World &)> &visit)
{
    for (unsigned choice = 0; choice < 1U << unknown.size(); ++choice) {
        for (unsigned bit = 0; const Term &each : unknown)
            world[each] = ((choice >> bit++) & 1U) != 0;
        visit(world);
    }
}

} // namespace meno::test
