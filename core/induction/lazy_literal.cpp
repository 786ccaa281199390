#include "core/induction/lazy_literal.h"

#include "core/base/ranges.h"

namespace meno {

Literals workedOut(const Literal &lazy, const Bindings &positives, const Bindings &negatives, Background &background)
{
    constexpr int mostValues = 5000;
    const auto valuesOf = [&](const Bindings &bindings, int variable) {
        Terms values;
        for (int tuple = 0; tuple < bindings.count(); tuple += 1 + bindings.count() / mostValues) {
            if (bindings.value(tuple, variable) != noSymbol)
                values.push_back(background.symbols().term(bindings.value(tuple, variable)));
        }
        return list(values);
    };

    const Signature &signature = *lazy.signature;
    Terms arguments;
    std::vector<int> constants;
    for (int slot = 0; slot < lazy.width(); ++slot) {
        if (hasSlot(signature.constants, slot)) {
            constants.push_back(slot);
            arguments.push_back(Procedure::slot(slot));
        } else {
            arguments.push_back(list({valuesOf(positives, ~lazy.args[slot]), valuesOf(negatives, ~lazy.args[slot])}));
        }
    }
    const Term goal = background.procedure(signature.procedure).filledWith(arguments);
    const Term wanted = compound("constants", mapped(constants, Procedure::slot));
    return mapped(background.askRules(wanted, goal, signature.recall), [&](const Term &answer) {
        Literal literal = lazy;
        for (int position = 0; position < answer.arity(); ++position)
            literal.args[constants[position]] = background.symbols().intern(answer.args[position]);
        return literal;
    });
}

} // namespace meno
