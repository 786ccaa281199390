#include "core/induction/foil_literals.h"

#include "core/base/ranges.h"
#include "core/induction/lazy_literal.h"

#include <cmath>

namespace meno {
namespace {

constexpr std::size_t mostForMode = 5000;
constexpr std::size_t mostConstants = 40;

class Generator
{
public:
    Generator(const GrowingClause &clause, const Problem &problem)
        : m_clause(clause), m_problem(problem), m_background(problem.coverage.background()),
          m_scope(clause.hypothesis.head)
    {
        for (const Literals *literals : {&clause.hypothesis.body, &clause.spare}) {
            for (const Literal &literal : *literals)
                m_scope.add(literal);
        }
    }

    Literals run()
    {
        for (const Signature &signature : m_problem.language.bodies())
            generate(signature);
        for (int type = 0; type < m_problem.language.typeCount(); ++type)
            generate(m_problem.language.equality(type));
        return std::move(m_literals);
    }

private:
    void generate(const Signature &signature)
    {
        m_count = 0;
        Literal literal{&signature, std::vector<Argument>(signature.width())};
        choose(literal, 0, m_clause.variableCount());
    }

    void choose(Literal &literal, int slot, int fresh)
    {
        if (m_count >= mostForMode)
            return;
        if (slot == literal.width())
            return finish(literal);
        const Signature &signature = *literal.signature;
        if (hasSlot(signature.constants, slot)) {
            // Beyond the new variables, since it stands in for a constant.
            literal.args[slot] = ~(m_clause.variableCount() + literal.width() + slot);
            return choose(literal, slot + 1, fresh);
        }
        const bool isInput = hasSlot(signature.inputs, slot);
        if (!isInput) {
            literal.args[slot] = ~fresh;
            choose(literal, slot + 1, fresh + 1);
        }
        for (int variable = 0; variable < m_clause.variableCount(); ++variable) {
            const auto &[type, depth] = m_clause.variables[variable];
            if (type != signature.types[slot] ||
                (isInput && (!m_scope.offers(variable) || depth >= m_problem.settings.layers)))
                continue;
            literal.args[slot] = ~variable;
            choose(literal, slot + 1, fresh);
        }
    }

    void finish(const Literal &literal)
    {
        ++m_count;
        const Signature &signature = *literal.signature;
        const bool isEquality =
            signature.width() == 2 && &signature == &m_problem.language.equality(signature.types[0]);
        if (!m_scope.isLinkedTo(literal) || begsTheQuestion(m_clause.hypothesis.head, literal) ||
            (isEquality && !isWorthEquating(~literal.args[0], ~literal.args[1])))
            return;
        if (signature.isLazy)
            append(m_literals, workedOut(literal, m_clause.positives, m_clause.negatives, m_background));
        else if (signature.constants != 0)
            append(m_literals, withConstants(literal));
        else
            m_literals.push_back(literal);
    }

    /// Two variables that the clause has, in one order only, unless the second is an output that is still unbound.
    bool isWorthEquating(int first, int second) const
    {
        return second < m_clause.variableCount() && (first < second || !m_scope.offers(second));
    }

    Literals withConstants(const Literal &literal) const
    {
        const std::vector<int> slots =
            filtered(indices(literal.width()), [&](int slot) { return hasSlot(literal.signature->constants, slot); });
        const Bindings answers = m_clause.positives.with(literal, Bindings::plenty);
        std::map<std::vector<Argument>, int> counts;
        std::vector<Argument> args = literal.args;
        for (int tuple = 0; tuple < answers.count(); ++tuple) {
            for (const int slot : slots)
                args[slot] = answers.value(tuple, ~literal.args[slot]);
            ++counts[args];
        }

        Literals all = mapped(counts, [&](const auto &entry) { return Literal{literal.signature, entry.first}; });
        if (all.size() <= mostConstants)
            return all;
        const auto valueOf = [&](const Literal &each) { return m_background.symbols().value(each.args[slots[0]]); };
        if (!m_background.isStored(literal.signature->procedure) &&
            std::ranges::none_of(all, [&](const Literal &each) { return std::isnan(valueOf(each)); })) {
            std::ranges::stable_sort(all, {}, valueOf);
            return mapped(indices(mostConstants),
                          [&](int step) { return all[step * (all.size() - 1) / (mostConstants - 1)]; });
        }
        std::ranges::stable_sort(all, std::greater(), [&](const Literal &each) { return counts.at(each.args); });
        all.resize(mostConstants);
        return all;
    }

    const GrowingClause &m_clause;
    const Problem &m_problem;
    Background &m_background;
    Scope m_scope;
    Literals m_literals;
    std::size_t m_count = 0;
};

} // namespace

Literals literalsFor(const GrowingClause &clause, const Problem &problem)
{
    return Generator(clause, problem).run();
}

} // namespace meno
