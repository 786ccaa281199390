#include "app/cli/teacher.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"

namespace meno::cli {

Answer strikingOut(const std::string &text, const Lesson &lesson)
{
    const Definition &definition = lesson.generalisation().definition;
    const Terms parts = filtered(mapped(definition.objects, variable),
                                 [&](const Term &object) { return !contains(definition.clause.head.args, object); });
    const Terms struck = conjunctsOf(prolog::readTerm(text));
    for (const Term &each : struck) {
        if (!contains(parts, each) && !contains(definition.clause.body, each))
            throw Error({}, phrase("cli", "%1 is no part or literal of the clause.").arg(meno::text(each)),
                        phrase("cli", "The clause is: %1").arg(meno::text(definition.clause)));
    }
    return Answer::striking(struck, lesson.way());
}

Answer markingWrong(const std::string &equations, const Lesson &lesson)
{
    const auto names = mapped(lesson.generalisation().slots, &Slot::variable);
    Substitution values;
    for (const Term &each : conjunctsOf(prolog::readTerm(equations))) {
        if (!each.is("=", 2) || !contains(names, each.args[0].name) || !each.args[1].isGround())
            throw Error({}, phrase("cli", "%1 gives no value to a variable of the clause.").arg(text(each)),
                        phrase("cli", "Write equations such as H1 = 9 for any of: %1.").arg(joined(names, ", ")));
        values[each.args[0].name] = each.args[1];
    }
    return Answer::markingWrong(values, lesson.way());
}

QString wordsFor(const Error &error)
{
    return (translated(error.diagnostic().cause) + u' ' + translated(error.diagnostic().remedy)).trimmed();
}

} // namespace meno::cli
