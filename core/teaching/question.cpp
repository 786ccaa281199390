#include "core/teaching/question.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

Terms equationsFor(const Substitution &values)
{
    return mapped(values, [](const auto &each) { return compound("=", {variable(each.first), each.second}); });
}

Terms contentOf(const Question &question)
{
    Terms content = mapped(question.options, &Constraint::goal);
    append(content, equationsFor(question.values));
    return content;
}

} // namespace

Answer Answer::choosing(const Question &question, const std::vector<int> &options)
{
    std::vector<int> distinct = options;
    sortUnique(distinct);
    return {Kind::Chose, contentOf(question),
            mapped(distinct, [&](int index) { return question.options.at(index).goal(); }), question.way};
}

Answer Answer::judging(const Question &question, bool belongs)
{
    return {belongs ? Kind::Accepted : Kind::Refused, contentOf(question), {}, question.way};
}

Answer Answer::skipping(const Question &question)
{
    const Kind kind = question.kind == Question::Kind::Instance ? Kind::Unsure : Kind::Skipped;
    return {kind, contentOf(question), {}, question.way};
}

Answer Answer::writing(Terms goals, int way)
{
    return {Kind::Wrote, {}, std::move(goals), way};
}

Answer Answer::striking(Terms partsAndLiterals, int way)
{
    return {Kind::Struck, {}, std::move(partsAndLiterals), way};
}

Answer Answer::markingWrong(const Substitution &values, int way)
{
    return {Kind::Marked, equationsFor(values), {}, way};
}

bool Answer::wasAsked() const
{
    using enum Kind;
    return kind == Chose || kind == Skipped || kind == Accepted || kind == Refused || kind == Unsure;
}

Substitution Answer::values() const
{
    Substitution values;
    for (const Term &equation : offered) {
        if (equation.is("=", 2))
            values[equation.args[0].name] = equation.args[1];
    }
    return values;
}

} // namespace meno
