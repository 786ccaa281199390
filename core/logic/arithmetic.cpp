#include "core/logic/arithmetic.h"

#include "core/logic/clause.h"

#include <cmath>

namespace meno {
namespace {

double evaluate(const Term &expression)
{
    if (expression.isNumber())
        return expression.value();
    if (expression.is("abs", 1))
        return std::abs(evaluate(expression.args[0]));
    if (expression.is("-", 1))
        return -evaluate(expression.args[0]);
    if (expression.arity() != 2 || expression.name.size() != 1)
        return NAN;
    const double left = evaluate(expression.args[0]);
    const double right = evaluate(expression.args[1]);
    switch (expression.name[0]) {
    case '+':
        return left + right;
    case '-':
        return left - right;
    case '*':
        return left * right;
    case '/':
        return left / right;
    default:
        return NAN;
    }
}

} // namespace

bool isArithmeticComparison(const Term &goal)
{
    return isTest(goal) && goal.arity() == 2 && goal.name != "==" && goal.name != "\\==" && goal.name != "@<";
}

bool comparisonHolds(const Term &comparison)
{
    const std::string &op = comparison.name;
    const Term &left = comparison.args[0];
    const Term &right = comparison.args[1];
    if (!isArithmeticComparison(comparison))
        return op == "@<" ? left < right : (left == right) == (op == "==");

    const std::partial_ordering order = evaluate(left) <=> evaluate(right);
    if (order == std::partial_ordering::less)
        return op == "<" || op == "=<" || op == "=\\=";
    if (order == std::partial_ordering::greater)
        return op == ">" || op == ">=" || op == "=\\=";
    return order == std::partial_ordering::equivalent && (op == "=:=" || op == "=<" || op == ">=");
}

} // namespace meno
