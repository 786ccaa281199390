#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"
#include "sessions/classroom/engine.h"
#include "sessions/classroom/stack_figure.h"

#include <QObject>

// A theory, tried on examples.
namespace meno::classroom {
namespace {

struct Case
{
    Clause example;
    bool isPositive;
    bool isAccepted;

    bool isWrong() const { return isAccepted != isPositive; }
    QString verdict() const { return isAccepted ? QObject::tr("accepted") : QObject::tr("rejected"); }
};

/// Whether the rules prove the example's head from its body.
bool accepts(const std::vector<prolog::Rule> &rules, const Clause &example, const Work &work)
{
    Substitution constants;
    for (const std::string &name : variablesOf(example.toTerm()))
        constants[name] = atom(name);
    const auto [head, facts] = substituted(example, constants);
    const auto answers =
        prolog::Program({rules, facts}, prolog::Trust::Sandboxed).ask(head, head, {.answers = 1}, work.stop);
    using End = prolog::Program::Answers::End;
    if (answers.end == End::Raised || answers.end == End::OutOfInferences)
        throw Error({}, phrase("classroom", "The theory gives no answer for %1.").arg(text(head)),
                    phrase("classroom", "Look for a rule that loops, or that compares what is no number."));
    return !answers.found.empty();
}

std::vector<Case> casesIn(Given &given, const Work &work)
{
    const std::vector<std::string> parameters{"theory", "background"};
    const std::vector<prolog::Rule> rules = given.rules(parameters, work);
    std::vector<Case> cases;
    for (const bool isPositive : {true, false}) {
        for (const Clause &example : given.clauses(isPositive ? "examples" : "counter-examples", work))
            cases.push_back({example, isPositive, given.has("theory") && accepts(rules, example, work)});
    }
    return cases;
}

QString scoreOf(const std::vector<Case> &cases)
{
    return QObject::tr("The theory is right about %1 of %2.")
        .arg(std::ranges::count_if(cases, std::not_fn(&Case::isWrong)))
        .arg(cases.size());
}

Showing test(Given &given, const Work &work)
{
    const std::vector<Case> cases = casesIn(given, work);
    Frame frame{"result", scoreOf(cases), {clausePanel(QObject::tr("The theory"), given.clauses("theory", work))}};
    for (const bool isAccepted : {true, false}) {
        const auto wrong =
            filtered(cases, [&](const Case &each) { return each.isWrong() && each.isAccepted == isAccepted; });
        if (!wrong.empty())
            frame.panels.push_back(
                clausePanel(isAccepted ? QObject::tr("Wrongly accepted") : QObject::tr("Wrongly rejected"),
                            mapped(wrong, &Case::example)));
    }
    return {{frame}};
}

Showing drawStacks(Given &given, const Work &work)
{
    const std::vector<Case> cases = casesIn(given, work);
    const bool isTried = given.has("theory");
    Frame frame{"result", isTried ? scoreOf(cases) : QString()};
    for (const bool isPositive : {true, false}) {
        std::vector<Stack> stacks;
        for (const Case &each : filtered(cases, [&](const Case &one) { return one.isPositive == isPositive; })) {
            const bool isWrong = isTried && each.isWrong();
            stacks.push_back(
                {each.example.body,
                 isTried ? (isWrong ? u"✗ "_qs : QString()) + each.verdict() : QString::number(stacks.size() + 1),
                 isWrong});
        }
        if (!stacks.empty())
            frame.panels.push_back({.heading = isPositive ? QObject::tr("Examples") : QObject::tr("Counter-examples"),
                                    .figure = figureOf(stacks)});
    }
    if (isTried)
        frame.panels.push_back(clausePanel(QObject::tr("The theory"), given.clauses("theory", work)));
    return {{frame}};
}

} // namespace

std::vector<Engine> testingEngines()
{
    using enum Parameter::Kind;
    return {{"test",
             phrase("classroom", "Tries a theory on examples, and lists those that it gets wrong"),
             {{"theory"}, {"examples"}, {"counter-examples", Optional}, {"background", Optional}},
             {"result"},
             test},
            {"stacks",
             phrase("classroom", "Draws examples of blocks that stand on each other, with a theory's verdicts"),
             {{"examples"}, {"counter-examples", Optional}, {"theory", Optional}, {"background", Optional}},
             {"result"},
             drawStacks}};
}

} // namespace meno::classroom
