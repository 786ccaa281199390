#include "core/logic/arithmetic.h"

#include "core/logic/clause.h"

#include <cmath>

namespace meno {
namespace {

double divided(const std::string &operation, double left, double right)
{
    if (right == 0 || left != std::trunc(left) || right != std::trunc(right))
        return NAN;
    return operation == "mod" ? left - right * std::floor(left / right) : std::trunc(left / right);
}

double applied(const std::string &operation, double left, double right)
{
    if (std::isnan(left) || std::isnan(right))
        return NAN;
    if (operation == "+")
        return left + right;
    if (operation == "-")
        return left - right;
    if (operation == "*")
        return left * right;
    if (operation == "/")
        return left / right;
    if (operation == "**")
        return std::pow(left, right);
    if (operation == "min" || operation == "max")
        return operation == "min" ? std::min(left, right) : std::max(left, right);
    return operation == "mod" || operation == "//" ? divided(operation, left, right) : NAN;
}

} // namespace

double evaluated(const Term &expression)
{
    if (expression.isNumber())
        return expression.value();
    if (expression.is("abs", 1))
        return std::abs(evaluated(expression.args[0]));
    if (expression.is("-", 1))
        return -evaluated(expression.args[0]);
    if (expression.arity() != 2)
        return NAN;
    return applied(expression.name, evaluated(expression.args[0]), evaluated(expression.args[1]));
}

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

    const std::partial_ordering order = evaluated(left) <=> evaluated(right);
    if (order == std::partial_ordering::less)
        return op == "<" || op == "=<" || op == "=\\=";
    if (order == std::partial_ordering::greater)
        return op == ">" || op == ">=" || op == "=\\=";
    return order == std::partial_ordering::equivalent && (op == "=:=" || op == "=<" || op == ">=");
}

} // namespace meno
