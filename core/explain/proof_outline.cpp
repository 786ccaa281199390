#include "core/explain/proof_outline.h"

#include "core/base/ranges.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/translation.h"

namespace meno {
namespace {

constexpr std::size_t mostRules = 5;
constexpr std::size_t mostProofsBelow = 50;

using enum ProofOutline::Line::Kind;

/// Said with the types of the head's mode, so that it reads as the rules do.
QString claimOf(const Task &task, const Term &example)
{
    const std::vector<Mode::Slot> slots =
        task.headModes.empty() ? std::vector<Mode::Slot>() : task.headModes[0].slots();
    Term general = example;
    VariableTypes types;
    Substitution values;
    for (const int position : indices(example.args.size())) {
        const std::string name = variableName(position);
        values[name] = std::exchange(general.args[position], variable(name));
        if (slots.size() == example.args.size())
            types[name] = slots[position].type;
    }
    return statementFor(general, types, values);
}

} // namespace

ProofOutline::ProofOutline(const Task &task, const std::vector<LearnedRule> &theory, const LabelledAtom &example,
                           std::vector<Proof> proofs)
    : question(tr("Is it so that %1?").arg(claimOf(task, example.atom)))
{
    for (const Term &fact : task.background.facts)
        m_stated.insert(fact.predicate());
    const bool covered = std::ranges::any_of(proofs, &Proof::holds);
    if (example.positive)
        verdict =
            covered ? tr("Covered, and rightly: it is an example.") : tr("Not covered, although it is an example.");
    else
        verdict = covered ? tr("Covered, although it is a counter-example.")
                          : tr("Not covered, and rightly: it is a counter-example.");

    std::erase_if(proofs, [&](const Proof &proof) { return proof.holds != covered; });
    std::ranges::stable_sort(proofs, {}, [&](const Proof &proof) {
        return std::pair(!proof.fits, theory[proof.rule].clause.body.size() - proof.steps.size());
    });
    const std::size_t others = proofs.size() - std::min(proofs.size(), mostRules);
    proofs.resize(proofs.size() - others);
    for (const Proof &proof : proofs) {
        lines.push_back({Heading, (covered ? tr("Rule %1 holds") : tr("Rule %1 fails")).arg(proof.rule + 1)});
        addBody(theory, proof);
        addProofsBelow(theory, proof);
    }
    if (others > 0)
        lines.push_back(
            {Remark, (covered ? tr("Other rules that hold: %L1.") : tr("Other rules that fail: %L1.")).arg(others)});
}

void ProofOutline::addBody(const std::vector<LearnedRule> &theory, const Proof &proof)
{
    const LearnedRule &rule = theory[proof.rule];
    if (!proof.fits) {
        lines.push_back(
            {Fails, tr("It is only for cases where %1").arg(statementFor(rule.clause.head, rule.types, {}))});
        return;
    }
    if (rule.clause.body.empty())
        lines.push_back({Holds, tr("It fits, and the rule asks nothing more")});
    for (const int index : indices(rule.clause.body.size())) {
        const QString statement = statementFor(rule.clause.body[index], rule.types, proof.values);
        if (index < std::ssize(proof.steps))
            lines.push_back({Holds, statement, sourceOf(proof.steps[index], rule.clause.body[index])});
        else if (index == std::ssize(proof.steps))
            lines.push_back({Fails, statement, tr("fails")});
        else
            lines.push_back({Untried, statement});
    }
    if (proof.trouble)
        lines.push_back({Remark, translated(*proof.trouble)});
    else if (!proof.holds && proof.values.size() > variablesOf(rule.clause.head).size())
        lines.push_back({Remark, tr("No other choice gets further.")});
}

/// One after another and each once, so that deep recursion does not march off to the right.
void ProofOutline::addProofsBelow(const std::vector<LearnedRule> &theory, const Proof &proof)
{
    std::vector<const Proof *> found{&proof};
    for (std::size_t next = 0; next < found.size(); ++next) {
        const Proof &each = *found[next];
        if (next > mostProofsBelow) {
            lines.push_back({Remark, tr("The proof goes on in the same way.")});
            return;
        }
        if (next > 0) {
            const LearnedRule &rule = theory[each.rule];
            lines.push_back({Remark, tr("By rule %1, %2 because:")
                                         .arg(each.rule + 1)
                                         .arg(statementFor(rule.clause.head, rule.types, each.values))});
            addBody(theory, each);
        }
        for (const Proof::Step &step : each.steps) {
            if (step.below && !contains(found, step.below.get()))
                found.push_back(step.below.get());
        }
    }
}

QString ProofOutline::sourceOf(const Proof::Step &step, const Term &literal) const
{
    switch (step.source) {
    case Proof::Source::Fact:
        return m_stated.contains(literal.predicate()) ? tr("fact") : tr("concept");
    case Proof::Source::Background:
        return tr("inferred");
    case Proof::Source::BuiltIn:
        return tr("worked out");
    case Proof::Source::Theory:
        break;
    }
    return step.below ? tr("rule %1").arg(step.below->rule + 1) : tr("the rules");
}

} // namespace meno
