#include "core/explain/step_wording.h"

#include "core/base/ranges.h"
#include "core/explain/wording.h"
#include "core/planning/demonstration.h"

namespace meno {
namespace {

QString nameAt(const Term &time, const std::vector<std::pair<Term, QString>> &names)
{
    const auto found = std::ranges::find(names, time, &std::pair<Term, QString>::first);
    return found == names.end() ? QString() : found->second;
}

} // namespace

StepWording::StepWording(const Definition &definition)
{
    const Terms &body = definition.clause.body;
    if (std::ranges::none_of(body, marksDemonstration))
        return;
    const Terms steps = filtered(body, [&](const Term &goal) {
        return goal.arity() > 1 && !isTest(goal) && !definition.isObject(goal.args.back());
    });
    // Variables are numbered in the order of the example, which the body need not keep.
    const auto rankOf = [](const Term &step) { return std::pair(step.args.back().name.size(), step.args.back().name); };
    for (const Term &step : steps) {
        const Terms alike = filtered(steps, [&](const Term &other) { return other.name == step.name; });
        const auto number =
            std::ranges::count_if(alike, [&](const Term &other) { return rankOf(other) <= rankOf(step); });
        const QString words = Wording::words(actionNameIn(step));
        m_names.emplace_back(step.args.back(), alike.size() == 1
                                                   ? tr("“%1”").arg(words)
                                                   : tr("“%1” no. %2").arg(words, QString::number(number)));
    }
    m_orderings = filtered(body, [&](const Term &goal) {
        return goal.is(">", 2) && !referenceTo(goal.args[0]).isEmpty() && !referenceTo(goal.args[1]).isEmpty();
    });
}

QString StepWording::parts() const
{
    return Wording::counted(tr("step"), std::ssize(m_names));
}

QStringList StepWording::statements() const
{
    QStringList statements{parts()};
    for (Terms left = m_orderings; !left.empty();) {
        QStringList run{nameAt(left[0].args[1], m_names)};
        for (auto next = left.begin(); next != left.end();) {
            const Term later = next->args[0];
            run << nameAt(later, m_names);
            left.erase(next);
            next = std::ranges::find_if(left, [&](const Term &ordering) { return ordering.args[1] == later; });
        }
        statements << tr("in this order: %1").arg(run.join(tr(", ")));
    }
    QStringList others;
    for (const auto &[time, name] : m_names) {
        if (!contains(variablesOf(m_orderings), time.name))
            others << name;
    }
    if (!others.isEmpty())
        statements << (m_orderings.empty() ? tr("they are %1") : tr("among them: %1")).arg(Wording::listed(others));
    return statements;
}

bool StepWording::tells(const Term &goal) const
{
    return !isTest(goal) || contains(m_orderings, goal);
}

QString StepWording::statementOf(const Constraint &constraint) const
{
    const auto names = mapped(constraint.args, [this](const Term &arg) { return nameAt(arg, m_names); });
    if (names.size() < 2 || names[0].isEmpty() || names[1].isEmpty())
        return {};
    if (constraint.kind == Constraint::Kind::Greater)
        return tr("%1 comes before %2").arg(names[1], names[0]);
    if (constraint.kind != Constraint::Kind::Difference)
        return {};
    if (constraint.args[2] == integer(1))
        return tr("%2 follows %1 at once, with no step between").arg(names[0], names[1]);
    return tr("%2 comes exactly %3 steps after %1").arg(names[0], names[1], Wording::words(constraint.args[2]));
}

QString StepWording::referenceTo(const Term &value) const
{
    const QString name = nameAt(value, m_names);
    return name.isEmpty() ? name : tr("the time of %1").arg(name);
}

} // namespace meno
