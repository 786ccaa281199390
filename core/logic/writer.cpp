#include "core/logic/writer.h"

#include "core/base/ranges.h"

#include <array>
#include <set>

namespace meno {
namespace {

constexpr int argumentPriority = 999;
constexpr int clausePriority = 1200;
constexpr int negationPriority = 900;

struct Operator
{
    std::string_view name;
    int priority;
    int left; ///< The highest priority that an operand may have without brackets.
    int right;
};

constexpr std::array operators{
    Operator{":-", 1200, 1199, 1199}, Operator{";", 1100, 1099, 1100}, Operator{"->", 1050, 1049, 1050},
    Operator{",", 1000, 999, 1000},   Operator{"=", 700, 699, 699},    Operator{"\\=", 700, 699, 699},
    Operator{"==", 700, 699, 699},    Operator{"\\==", 700, 699, 699}, Operator{"@<", 700, 699, 699},
    Operator{"=:=", 700, 699, 699},   Operator{"=\\=", 700, 699, 699}, Operator{"<", 700, 699, 699},
    Operator{">", 700, 699, 699},     Operator{"=<", 700, 699, 699},   Operator{">=", 700, 699, 699},
    Operator{"is", 700, 699, 699},    Operator{"+", 500, 500, 499},    Operator{"-", 500, 500, 499},
    Operator{"*", 400, 400, 399},     Operator{"/", 400, 400, 399},    Operator{":", 200, 199, 200}};

bool isOperatorWord(const std::string &name)
{
    static const std::set<std::string_view> words{"as",
                                                  "discontiguous",
                                                  "div",
                                                  "divmod",
                                                  "dynamic",
                                                  "initialization",
                                                  "is",
                                                  "mod",
                                                  "multifile",
                                                  "rdiv",
                                                  "meta_predicate",
                                                  "module_transparent",
                                                  "public",
                                                  "rem",
                                                  "xor",
                                                  "table",
                                                  "tdiv",
                                                  "thread_local",
                                                  "thread_initialization",
                                                  "tnot",
                                                  "volatile"};
    return words.contains(name);
}

bool needsNoQuotes(const std::string &name)
{
    const auto isWordCharacter = [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
    };
    return !name.empty() && name[0] >= 'a' && name[0] <= 'z' && std::ranges::all_of(name, isWordCharacter);
}

std::string quoted(const std::string &content, char quote)
{
    constexpr std::string_view hexDigits = "0123456789abcdef";
    std::string result(1, quote);
    for (const char c : content) {
        const auto code = static_cast<unsigned char>(c);
        if (c == quote || c == '\\')
            result += {'\\', c};
        else if (code < ' ' || code == 0x7f)
            result += {'\\', 'x', hexDigits[code / 16], hexDigits[code % 16], '\\'};
        else
            result += c;
    }
    return result + quote;
}

std::string atomText(const std::string &name)
{
    return needsNoQuotes(name) ? name : quoted(name, '\'');
}

std::string write(const Term &term, int limit);

std::string bracketedIf(bool needed, const std::string &content)
{
    return needed ? "(" + content + ")" : content;
}

std::string writeOperand(const Term &term, int limit)
{
    const bool misleading = (term.isAtom() && isOperatorWord(term.name)) || (term.isNumber() && term.name[0] == '-');
    return bracketedIf(misleading, write(term, limit));
}

std::string writeOperation(const Term &term, const Operator &op)
{
    const bool spaced = op.priority >= 700;
    return writeOperand(term.args[0], op.left) + (spaced && op.name != "," ? " " : "") + term.name +
           (spaced ? " " : "") + writeOperand(term.args[1], op.right);
}

std::string writeArguments(const Terms &args)
{
    return joined(mapped(args, [](const Term &arg) { return write(arg, argumentPriority); }), ",");
}

std::string writeList(const Term &term)
{
    const Term *tail = &term;
    while (tail->is("[|]", 2))
        tail = &tail->args[1];
    return "[" + writeArguments(elementsOf(term)) + (tail->is("[]", 0) ? "" : "|" + write(*tail, argumentPriority)) +
           "]";
}

std::string write(const Term &term, int limit)
{
    if (term.isVariable() || term.isNumber())
        return term.name;
    if (term.kind == Term::Kind::String)
        return quoted(term.name, '"');
    if (term.isAtom())
        return term.name == "[]" || term.name == "!" ? term.name : atomText(term.name);
    if (term.is("[|]", 2))
        return writeList(term);
    if (term.is("\\+", 1))
        return bracketedIf(limit < negationPriority, "\\+ " + writeOperand(term.args[0], negationPriority));
    const auto *op = std::ranges::find(operators, term.name, &Operator::name);
    if (term.arity() == 2 && op != operators.end())
        return bracketedIf(op->priority > limit, writeOperation(term, *op));
    return atomText(term.name) + "(" + writeArguments(term.args) + ")";
}

void countVariables(const Term &term, std::map<std::string, int> &counts)
{
    if (term.isVariable())
        ++counts[term.name];
    for (const Term &arg : term.args)
        countVariables(arg, counts);
}

Clause withSingletonsMarked(const Clause &clause)
{
    std::map<std::string, int> counts;
    countVariables(clause.toTerm(), counts);
    Substitution marks;
    for (const auto &[name, count] : counts) {
        if (count == 1 && !name.starts_with('_'))
            marks[name] = variable("_" + name);
    }
    return substituted(clause, marks);
}

std::vector<std::string> goalTexts(const Terms &goals)
{
    return mapped(goals, [](const Term &goal) { return write(goal, argumentPriority); });
}

} // namespace

std::string text(const Term &term)
{
    return write(term, clausePriority);
}

std::string text(const Predicate &predicate)
{
    return atomText(predicate.name) + "/" + std::to_string(predicate.arity);
}

std::string text(const Terms &goals)
{
    return joined(goalTexts(goals), ", ");
}

std::string text(const Clause &clause)
{
    return write(clause.head, argumentPriority) + (clause.body.empty() ? "" : " :- " + text(clause.body)) + ".";
}

std::string listing(const Clause &clause)
{
    const auto [head, body] = withSingletonsMarked(clause);
    return write(head, argumentPriority) + (body.empty() ? "" : " :-\n    " + joined(goalTexts(body), ",\n    ")) +
           ".\n";
}

std::string plainText(const Term &term)
{
    return term.isCompound() ? text(term) : term.name;
}

} // namespace meno
