#include "core/markov/model.h"

#include "core/base/ranges.h"

#include <array>
#include <charconv>
#include <cmath>
#include <utility>

namespace meno::markov {
namespace {

using namespace connective;

/// From the loosest to the tightest.
constexpr std::array<std::string_view, 4> binaryConnectives{equivalence, implication, disjunction,
                                                            connective::conjunction};
constexpr std::array<std::string_view, 5> comparisons{"=", "<", "<=", ">", ">="};
constexpr std::array<std::string_view, 5> operators{"+", "-", "*", "/", "%"};

bool isQuantifier(const Term &formula)
{
    return formula.is(exists, 2) || formula.is(forAll, 2);
}

bool isOperation(const Term &term)
{
    return term.arity() == 2 && contains(operators, term.name);
}

std::string operandText(const Term &operand, const Term &parent)
{
    const int inner = operand.arity() == 2 ? indexOf(binaryConnectives, operand.name) : -1;
    const int outer = indexOf(binaryConnectives, parent.name);
    const bool chains = operand.name == parent.name && &operand == parent.args.data() && inner >= 2;
    const bool isLooser = inner >= 0 && (outer < 0 || inner <= outer) && !chains;
    const bool needsBrackets =
        isLooser || isQuantifier(operand) || isOperation(operand) || (isComparison(operand) && parent.is(negation, 1));
    return needsBrackets ? "(" + textOf(operand) + ")" : textOf(operand);
}

} // namespace

bool isConnective(const Term &formula)
{
    return formula.is(negation, 1) || formula.is(eitherWay, 1) || isQuantifier(formula) ||
           (formula.arity() == 2 && contains(binaryConnectives, formula.name));
}

bool isComparison(const Term &formula)
{
    return formula.arity() == 2 && contains(comparisons, formula.name);
}

Term negated(Term formula)
{
    return compound(negation, {std::move(formula)});
}

bool isNameCharacter(char c)
{
    const auto code = static_cast<unsigned char>(c);
    return code >= 0x80 || std::isalnum(code) != 0 || c == '_' || c == '-' || c == '\'';
}

Term constantNamed(const std::string &name)
{
    std::int64_t value = 0;
    const auto [end, fault] = std::from_chars(name.data(), name.data() + name.size(), value);
    return fault == std::errc() && end == name.data() + name.size() ? Term{Term::Kind::Number, name, {}} : atom(name);
}

Formula Formula::of(const Term &term, std::optional<double> weight)
{
    return {term, textOf(term), weight};
}

const Declaration *Model::declaration(const std::string &name) const
{
    const auto found = std::ranges::find(declarations, name, &Declaration::name);
    return found == declarations.end() ? nullptr : &*found;
}

std::vector<double> Model::weights() const
{
    return mapped(formulas, [](const Formula &formula) { return formula.weight.value_or(0); });
}

std::string textOf(const Term &formula)
{
    const Terms &args = formula.args;
    if (formula.is(negation, 1))
        return "!" + operandText(args[0], formula);
    if (formula.is(eitherWay, 1) || formula.is(eachConstant, 1))
        return (formula.name == eitherWay ? "*" : "+") + textOf(args[0]);
    if (isQuantifier(formula))
        return (formula.name == exists ? "EXIST " : "FORALL ") + args[0].name + " " + textOf(args[1]);
    if (isConnective(formula) || isComparison(formula) || isOperation(formula))
        return operandText(args[0], formula) + " " + (formula.name == disjunction ? "v" : formula.name) + " " +
               operandText(args[1], formula);
    return args.empty() ? formula.name : formula.name + "(" + joined(mapped(args, textOf), ",") + ")";
}

Term canonical(const Term &formula)
{
    Substitution renaming;
    for (const std::string &name : variablesOf(formula))
        renaming.emplace(name, variable("a" + std::to_string(renaming.size() + 1)));
    return substituted(formula, renaming);
}

std::string countText(double count)
{
    const std::string digits = std::to_string(std::round(count));
    return digits.substr(0, digits.find_first_of(".,"));
}

void forEachAtom(const Term &formula, const std::function<void(const Term &)> &visit)
{
    if (!isConnective(formula)) {
        visit(formula);
        return;
    }
    for (int position = isQuantifier(formula) ? 1 : 0; position < formula.arity(); ++position)
        forEachAtom(formula.args[position], visit);
}

std::set<std::string> predicatesOf(const Term &formula)
{
    std::set<std::string> names;
    forEachAtom(formula, [&](const Term &each) {
        if (!isComparison(each))
            names.insert(each.name);
    });
    return names;
}

bool isTemplate(const Term &formula)
{
    return formula.is(eachConstant, 1) || formula.is(eitherWay, 1) || std::ranges::any_of(formula.args, isTemplate);
}

Formula unitFormulaOf(const Declaration &predicate)
{
    const auto argument = [](int position) { return variable(variableName(position)); };
    return Formula::of(canonical(compound(predicate.name, mapped(indices(predicate.types.size()), argument))));
}

bool isUnitFormula(const Formula &formula)
{
    const Term &term = formula.term;
    return !isConnective(term) && !isComparison(term) && std::ranges::all_of(term.args, &Term::isVariable) &&
           variablesOf(term).size() == term.args.size();
}

Model withUnitFormulas(Model model)
{
    std::set<std::string> present;
    for (const Formula &formula : model.formulas) {
        if (isUnitFormula(formula))
            present.insert(formula.term.name);
    }
    for (const Declaration &declaration : model.declarations) {
        if (!declaration.isFunction && !present.contains(declaration.name))
            model.formulas.push_back(unitFormulaOf(declaration));
    }
    return model;
}

Model withoutRepeats(Model model)
{
    std::map<Term, std::size_t> positions;
    for (Formula &formula : std::exchange(model.formulas, {})) {
        const auto [position, isNew] = positions.try_emplace(canonical(formula.term), model.formulas.size());
        if (isNew)
            model.formulas.push_back(std::move(formula));
        else if (Formula &first = model.formulas[position->second]; formula.isHard)
            first = std::move(formula);
        else if (formula.weight && !first.isHard)
            first.weight = first.weight.value_or(0) + *formula.weight;
    }
    return model;
}

Model merged(Model model, const Model &more)
{
    for (const Declaration &declaration : more.declarations) {
        if (!model.declaration(declaration.name))
            model.declarations.push_back(declaration);
    }
    for (const auto &[type, constants] : more.constants) {
        std::vector<std::string> &listed = model.constants[type];
        std::set<std::string> seen(listed.begin(), listed.end());
        append(listed, filtered(constants, [&](const std::string &each) { return seen.insert(each).second; }));
    }
    append(model.formulas, more.formulas);
    return model;
}

Evidence withHidden(Evidence evidence, const std::set<std::string> &predicates)
{
    for (Observation &observation : evidence)
        observation.truth = predicates.contains(observation.atom.name) ? Truth::Unknown : observation.truth;
    return evidence;
}

Term chained(const char *name, const Terms &operands)
{
    return std::accumulate(operands.begin() + 1, operands.end(), operands.front(),
                           [&](const Term &left, const Term &right) {
                               return compound(name, {left, right});
                           });
}

} // namespace meno::markov
