#include "core/teaching/question.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

Terms contentOf(const Question &question)
{
    Terms content = mapped(question.options, &Constraint::goal);
    for (const auto &[name, value] : question.values)
        content.push_back(compound("=", {variable(name), value}));
    return content;
}

} // namespace

Answer Answer::choosing(const Question &question, const std::vector<int> &options)
{
    std::vector<int> distinct = options;
    sortUnique(distinct);
    return {Kind::Chose, contentOf(question),
            mapped(distinct, [&](int index) { return question.options.at(index).goal(); })};
}

Answer Answer::judging(const Question &question, bool belongs)
{
    return {belongs ? Kind::Accepted : Kind::Refused, contentOf(question)};
}

Answer Answer::skipping(const Question &question)
{
    return {question.kind == Question::Kind::Instance ? Kind::Unsure : Kind::Skipped, contentOf(question)};
}

} // namespace meno
