#include "tests/support/tasks.h"

#include "sessions/rule_commands.h"

#include <QRegularExpression>

namespace meno::test {
namespace {

constexpr int objectCount = 5;

bool holds(const Term &goal, const Terms &facts)
{
    if (goal.name != "near")
        return contains(facts, goal);
    return contains(facts, compound("edge", goal.args)) ||
           contains(facts, compound("edge", {goal.args[1], goal.args[0]}));
}

bool hasSolution(const Terms &body, const Terms &facts)
{
    if (std::ranges::any_of(body, [&](const Term &goal) { return goal.isGround() && !holds(goal, facts); }))
        return false;
    const std::vector<std::string> open = variablesOf(body);
    return open.empty() || std::ranges::any_of(indices(objectCount), [&](int value) {
               return hasSolution(substituted(body, {{open[0], integer(value)}}), facts);
           });
}

} // namespace

Task taskFrom(const std::string &background, const std::string &positives, const std::string &negatives)
{
    const Folder folder;
    std::string determinations;
    const std::string target = text(term(positives.substr(0, positives.find(").") + 1)).predicate());
    static const QRegularExpression modeb(R"(modeb\([^,]*, (.*?)\)\.)");
    for (const QRegularExpressionMatch &mode : modeb.globalMatch(QString::fromStdString(background))) {
        const Predicate body = term(mode.captured(1).toStdString()).predicate();
        determinations += QString("\n:- determination(%1, (%2)/%3).")
                              .arg(target.c_str(), body.name.c_str())
                              .arg(body.arity)
                              .toStdString();
    }
    folder.write("t.f", positives);
    folder.write("t.n", negatives);
    return readTaskInput(folder.write("t.b", background + determinations).toStdString())->task;
}

Task randomTask(Random &random)
{
    std::string background = ":- modeh(1, f(+node, +node)).\n:- modeb(*, edge(+node, -node)).\n"
                             ":- modeb(1, red(+node)).\n:- modeb(1, weight(+node, #weight)).\n";
    background +=
        random.between(0, 1) == 0 ? ":- modeb(*, near(+node, -node)).\n" : ":- modeb(*, edge(-node, -node)).\n";
    background += "near(A, B) :- edge(A, B) ; edge(B, A).\nred(0).\nedge(0, 1).\n";
    std::string positives = "f(0, 1).\n";
    std::string negatives = "f(1, 0).\n";
    for (int first = 0; first < objectCount; ++first) {
        background += QString("weight(%1, %2).\n").arg(first).arg(random.between(0, 1)).toStdString();
        background += first > 0 && random.between(0, 1) == 0 ? repeated("red(#).\n", 1, first) : "";
        for (int second = 0; second < objectCount; ++second) {
            const std::string pair = QString("(%1, %2).\n").arg(first).arg(second).toStdString();
            if (first + second == 1)
                continue;
            background += random.between(0, 4) == 0 ? "edge" + pair : "";
            (random.between(0, 1) == 0 ? positives : negatives) += "f" + pair;
        }
    }
    return taskFrom(background, positives, negatives);
}

Rig::Rig(Task given)
    : task(std::move(given)), language(task),
      background(task.background, task.trust, language.procedures(), task.target, {}),
      coverage(background, mapped(task.examples, [](const LabelledAtom &example) { return &example.atom; })),
      problem{language, coverage, LearningSettings::from(task.settings), {}, {}, Random(1), [](const ScoredRule &) {}}
{
    for (const int example : indices(task.examples.size()))
        (task.examples[example].positive ? problem.positives : problem.negatives).push_back(example);
}

Hypothesis Rig::bottom(int example)
{
    return bottomClauseOf(example, language, coverage, problem.settings.layers).value_or(Hypothesis());
}

std::string Rig::textOf(const Hypothesis &hypothesis) const
{
    return text(language.ruleOf(hypothesis, background).clause);
}

Cover Rig::coverByForce(const Hypothesis &hypothesis) const
{
    const Clause clause = language.ruleOf(hypothesis, background).clause;
    return filtered(indices(task.examples.size()), [&](int example) {
        const Term &atom = task.examples[example].atom;
        const Substitution values{{clause.head.args[0].name, atom.args[0]}, {clause.head.args[1].name, atom.args[1]}};
        return substituted(clause.head, values) == atom &&
               hasSolution(substituted(clause.body, values), task.background.facts);
    });
}

} // namespace meno::test
