#include "core/markov/typing.h"

#include "core/base/ranges.h"

namespace meno::markov {
namespace {

using namespace connective;

constexpr std::size_t mostFormulas = 200'000;

Term unmarked(const Term &argument)
{
    return argument.is(eachConstant, 1) ? argument.args[0] : argument;
}

const Declaration &declarationFor(const Term &call, const Model &model, const Place &place, bool asValue = false)
{
    const Declaration *declaration = model.declaration(call.name);
    if (!declaration)
        throw Error(
            place, phrase("markov", "%1 is not declared.").arg(call.name),
            phrase("markov", "Check its spelling, or declare it in the model with the types of its arguments."));
    if (asValue && !declaration->isFunction)
        throw Error(place, phrase("markov", "%1 is a predicate, and cannot be an argument.").arg(call.name));
    const auto arity = std::ssize(declaration->types) - (asValue ? 1 : 0);
    if (call.arity() != arity)
        throw Error(place,
                    phrase("markov", "%1 has the wrong number of arguments: it is declared with %2.")
                        .arg(textOf(call))
                        .arg(arity),
                    phrase("markov", "Correct it, or the declaration."));
    return *declaration;
}

bool isArithmetic(const Term &term)
{
    return term.isCompound() && (term.is("succ", 1) || std::string_view("+-*/%").find(term.name) != std::string::npos);
}

class Typing
{
public:
    Typing(const Formula &formula, const Model &model) : m_formula(formula), m_model(model) {}

    VariableTypes run()
    {
        Terms comparisons;
        forEachAtom(m_formula.term, [&](const Term &each) {
            const Declaration *declared = m_model.declaration(each.name);
            if (declared && declared->isFunction)
                throw Error(m_formula.place,
                            phrase("markov", "%1 is a function, and is not true or false.").arg(each.name),
                            phrase("markov", "Compare its value with something, or make it an argument."));
            if (isComparison(each))
                comparisons.push_back(each);
            else
                noteArguments(each, declarationFor(each, m_model, m_formula.place));
        });
        for (const Term &comparison : comparisons) {
            for (const Term &side : comparison.args)
                noteCalls(side);
        }
        for (const Term &comparison : comparisons)
            share(comparison);
        for (const std::string &name : variablesOf(m_formula.term)) {
            if (!m_types.contains(name) && !m_model.constants.contains("int"))
                throw Error(m_formula.place, phrase("markov", "The variable %1 has no type.").arg(name),
                            phrase("markov", "Use it as the argument of a predicate."));
            m_types.emplace(name, "int");
        }
        return m_types;
    }

private:
    void noteArguments(const Term &call, const Declaration &declaration)
    {
        for (const int position : indices(call.args.size())) {
            const Term argument = unmarked(call.args[position]);
            if (argument.isVariable())
                note(argument.name, declaration.types[position + (declaration.isFunction ? 1 : 0)]);
            else
                noteCalls(argument);
        }
    }

    void noteCalls(const Term &value)
    {
        if (isArithmetic(value))
            std::ranges::for_each(value.args, [this](const Term &operand) { noteCalls(operand); });
        else if (value.isCompound() && !value.is(eachConstant, 1))
            noteArguments(value, declarationFor(value, m_model, m_formula.place, true));
    }

    void note(const std::string &name, const std::string &type)
    {
        if (const std::string &known = m_types.try_emplace(name, type).first->second; known != type)
            throw Error(m_formula.place,
                        phrase("markov", "The variable %1 is used both as %2 and as %3 in %4.")
                            .arg(name)
                            .arg(known)
                            .arg(type)
                            .arg(m_formula.text),
                        phrase("markov", "Give one of the two another name."));
    }

    /// A variable that no predicate has takes the type of what it is compared with.
    void share(const Term &comparison)
    {
        std::optional<std::string> type;
        for (const Term &side : comparison.args) {
            const Declaration *function = side.isCompound() ? m_model.declaration(side.name) : nullptr;
            const auto names = filtered(variablesOf(side), [&](const auto &name) { return m_types.contains(name); });
            if (function || !names.empty())
                type = function ? function->types.front() : m_types[names.front()];
        }
        for (const std::string &name : type ? variablesOf(comparison) : std::vector<std::string>())
            m_types.emplace(name, *type);
    }

    const Formula &m_formula;
    const Model &m_model;
    VariableTypes m_types;
};

const Term *firstMark(const Term &term)
{
    if (term.is(eachConstant, 1) || term.is(eitherWay, 1))
        return &term;
    for (const Term &arg : term.args) {
        if (const Term *mark = firstMark(arg))
            return mark;
    }
    return nullptr;
}

Term withReplaced(const Term &term, const std::function<bool(const Term &)> &isIt, const Term &replacement)
{
    if (isIt(term))
        return replacement;
    return {term.kind, term.name,
            mapped(term.args, [&](const Term &arg) { return withReplaced(arg, isIt, replacement); })};
}

/// The user's own text, with a constant for a variable and its plus.
std::string withConstant(const std::string &text, const std::string &name, const std::string &constant)
{
    std::string result;
    for (std::size_t start = 0; start < text.size();) {
        std::size_t end = text[start] == '"' ? std::min(text.find('"', start + 1), text.size() - 1) + 1 : start + 1;
        while (isNameCharacter(text[start]) && end < text.size() && isNameCharacter(text[end]))
            ++end;
        const std::size_t last = result.find_last_not_of(' ');
        const char before = last == std::string::npos ? ' ' : result[last];
        const bool isConnective = name == "v" && std::string_view("(,+=").find(before) == std::string::npos;
        if (text.compare(start, end - start, name) != 0 || text[end] == '(' || isConnective) {
            result.append(text, start, end - start);
        } else {
            const std::size_t operand = before == '+' && last > 0 ? result.find_last_not_of(' ', last - 1) : last;
            const bool isMarked =
                before == '+' && (last == 0 || (!isNameCharacter(result[operand]) && result[operand] != ')'));
            result.resize(isMarked ? last : result.size());
            result += constant;
        }
        start = end;
    }
    return result;
}

std::string withSign(std::string text, const Term &starred, const char *sign)
{
    for (std::size_t star = text.find('*'); star != std::string::npos; star = text.find('*', star + 1)) {
        const std::size_t next = text.find_first_not_of(' ', star + 1);
        if (next != std::string::npos && text.compare(next, starred.name.size(), starred.name) == 0)
            return text.replace(star, next - star, sign);
    }
    return text;
}

void expand(const Formula &formula, const VariableTypes &types, const Domains &domains, std::vector<Formula> &copies)
{
    const Term *mark = firstMark(formula.term);
    if (!mark) {
        copies.push_back(formula);
        return;
    }
    const Term &marked = mark->args[0];
    const auto goOn = [&](Term term, std::string text) {
        expand({std::move(term), std::move(text), formula.weight, formula.isHard, formula.place}, types, domains,
               copies);
    };
    if (mark->name == eitherWay) {
        const auto isIt = [&](const Term &each) { return &each == mark; };
        goOn(withReplaced(formula.term, isIt, marked), withSign(formula.text, marked, ""));
        goOn(withReplaced(formula.term, isIt, negated(marked)), withSign(formula.text, marked, "!"));
    } else if (const auto domain = domains.find(types.at(marked.name)); domain != domains.end()) {
        const auto isIt = [&](const Term &each) { return unmarked(each) == marked; };
        for (const std::string &constant : domain->second)
            goOn(withReplaced(formula.term, isIt, constantNamed(constant)),
                 withConstant(formula.text, marked.name, constant));
    }
}

double copiesOf(const Term &term, const VariableTypes &types, const Domains &domains, std::set<std::string> &counted)
{
    double copies = term.is(eitherWay, 1) ? 2 : 1;
    if (term.is(eachConstant, 1) && counted.insert(term.args[0].name).second) {
        const auto domain = domains.find(types.at(term.args[0].name));
        copies = domain == domains.end() ? 0 : static_cast<double>(domain->second.size());
    }
    for (const Term &arg : term.args)
        copies *= copiesOf(arg, types, domains, counted);
    return copies;
}

} // namespace

VariableTypes typesOf(const Formula &formula, const Model &model)
{
    return Typing(formula, model).run();
}

DomainCollector::DomainCollector(const Model &model) : m_model(model)
{
    for (const auto &[type, constants] : model.constants) {
        for (const std::string &constant : constants)
            add(type, constant);
    }
    const std::function<void(const Term &)> addCalls = [&](const Term &term) {
        if (const Declaration *declaration = term.isCompound() ? model.declaration(term.name) : nullptr)
            addArguments(term, *declaration);
        std::ranges::for_each(term.args, addCalls);
    };
    for (const Formula &formula : model.formulas)
        addCalls(formula.term);
}

void DomainCollector::add(const Evidence &evidence)
{
    for (const Observation &observation : evidence)
        addArguments(observation.atom, declarationFor(observation.atom, m_model, observation.place));
}

void DomainCollector::add(const std::string &type, const std::string &constant)
{
    if (m_seen.emplace(type, constant).second)
        m_domains[type].push_back(constant);
}

void DomainCollector::addArguments(const Term &call, const Declaration &declaration)
{
    // A function in a formula lacks its first argument, which is its value.
    const auto lacking = std::ssize(declaration.types) - call.arity();
    for (int position = 0; lacking >= 0 && position < call.arity(); ++position) {
        if (const Term &argument = call.args[position]; argument.isAtom() || argument.isNumber())
            add(declaration.types[position + lacking], argument.name);
    }
}

void requireDeclared(const std::set<std::string> &predicates, const Model &model)
{
    for (const std::string &name : predicates) {
        if (const Declaration *declared = model.declaration(name); !declared || declared->isFunction)
            throw Error(
                {}, phrase("markov", "The model has no predicate %1.").arg(name),
                phrase("markov", "It has: %1.").arg(joined(mapped(model.declarations, &Declaration::name), ", ")));
    }
}

Model expanded(const Model &model, const std::vector<Evidence> &worlds)
{
    if (std::ranges::none_of(model.formulas, [](const Formula &each) { return isTemplate(each.term); }))
        return model;
    DomainCollector collector(model);
    for (const Evidence &evidence : worlds)
        collector.add(evidence);
    Model result{model.declarations, model.constants};
    for (const Formula &formula : model.formulas) {
        const VariableTypes types = typesOf(formula, model);
        std::set<std::string> counted;
        const double copies = copiesOf(formula.term, types, collector.domains(), counted);
        if (copies + static_cast<double>(result.formulas.size()) > mostFormulas)
            throw Error(formula.place,
                        phrase("markov", "%1 stands for %2 formulas, and a model may have %3.")
                            .arg(formula.text)
                            .arg(countText(copies))
                            .arg(mostFormulas),
                        phrase("markov", "Mark fewer variables with +."));
        expand(formula, types, collector.domains(), result.formulas);
    }
    return result;
}

} // namespace meno::markov
