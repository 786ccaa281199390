#include "core/induction/language.h"

#include "core/base/ranges.h"
#include "core/logic/arithmetic.h"
#include "core/logic/writer.h"

#include <bit>

namespace meno {

Language::Language(const Task &task) : m_isDatalog(task.isDatalog)
{
    for (const Mode &mode : task.headModes)
        m_heads.push_back(signatureOf(mode));
    for (const Mode &mode : task.bodyModes) {
        Signature &signature = m_bodies.emplace_back(signatureOf(mode));
        const Predicate predicate = mode.pattern.predicate();
        signature.isRecursive = predicate == task.target;
        signature.isSymmetric = task.symmetric.contains(predicate) && signature.width() == 2;
        signature.isLazy = task.lazy.contains(predicate) && signature.constants != 0 &&
                           std::popcount(signature.inputs | signature.constants) == signature.width();
    }
    const int equals = numberOf({compound("=", {Procedure::slot(0), Procedure::slot(1)}), 2});
    for (int type = 0; type < typeCount(); ++type)
        m_equalities.push_back({.procedure = equals, .inputs = slotBit(0), .types = {type, type}});
}

Signature Language::signatureOf(const Mode &mode)
{
    using enum Mode::Slot::Kind;
    const std::vector<Mode::Slot> slots = mode.slots();
    if (slots.size() > maxSlots || !mode.pattern.isGround())
        throw Error(mode.place, phrase("induction", "The mode %1 cannot be used.").arg(text(mode.pattern)),
                    phrase("induction", "A mode may have no variable, and at most %1 marked arguments.").arg(maxSlots));
    Signature signature{.recall = mode.recall};
    Terms places;
    for (const auto &[kind, type] : slots) {
        // A negation binds nothing.
        if (kind == Output && mode.pattern.is("\\+", 1)) {
            places.push_back(Procedure::blank(static_cast<int>(places.size())));
            continue;
        }
        const int slot = signature.width();
        places.push_back(Procedure::slot(slot));
        // Prolog cannot compare an unbound number.
        signature.inputs |=
            kind == Input || (kind == Output && isArithmeticComparison(mode.pattern)) ? slotBit(slot) : 0;
        signature.constants |= kind == Constant ? slotBit(slot) : 0;
        if (!contains(m_types, type))
            m_types.push_back(type);
        signature.types.push_back(indexOf(m_types, type));
    }
    signature.procedure = numberOf({mode.filledWith(places), signature.width()});
    return signature;
}

int Language::numberOf(Procedure procedure)
{
    const auto known = std::ranges::find(m_procedures, procedure.goal(), &Procedure::goal);
    const auto number = static_cast<int>(known - m_procedures.begin());
    if (known == m_procedures.end())
        m_procedures.push_back(std::move(procedure));
    return number;
}

std::vector<int> Language::looseEndsOf(const Literal &head, const Body &body) const
{
    const std::vector<int> inputs = head.inputs();
    return filtered(head.variables(), [&](int variable) {
        const bool mayStayOut =
            contains(inputs, variable) && (!m_isDatalog || std::ranges::count(head.args, ~variable) > 1);
        return !mayStayOut && std::ranges::none_of(body, [&](auto *each) { return contains(each->args, ~variable); });
    });
}

void Language::withdraw(const Predicate &predicate)
{
    m_bodies.remove_if(
        [&](const Signature &each) { return m_procedures[each.procedure].goal().predicate() == predicate; });
}

LearnedRule Language::ruleOf(const Hypothesis &hypothesis, const Background &background) const
{
    Body literals = bodyOf(hypothesis.body);
    LearnedRule rule{background.clauseOf(hypothesis.head, literals), {}, {}};
    literals.insert(literals.begin(), &hypothesis.head);
    Substitution names;
    for (const Literal *literal : literals) {
        for (int slot = 0; slot < literal->width(); ++slot) {
            const Term name = variable(variableName(static_cast<int>(names.size())));
            const Argument argument = literal->args[slot];
            if (isVariable(argument) && names.try_emplace(Procedure::slot(~argument).name, name).second)
                rule.types[name.name] = m_types[literal->signature->types[slot]];
        }
    }
    rule.clause = substituted(rule.clause, names);
    // Each negation's blanks are its own.
    int count = static_cast<int>(names.size());
    for (Term &goal : rule.clause.body) {
        Substitution blanks;
        for (const std::string &name : variablesOf(goal)) {
            if (!rule.types.contains(name))
                blanks[name] = variable(variableName(count++));
        }
        goal = substituted(goal, blanks);
    }
    return rule;
}

Scope::Scope(const Literal &head) : m_ages(head.width())
{
    for (const int variable : head.variables())
        m_ages[variable] = -1;
    for (const int variable : head.inputs())
        m_ages[variable] = m_age;
}

void Scope::add(const Literal &literal)
{
    ++m_age;
    for (const Argument argument : literal.args) {
        if (!isVariable(argument) || offers(~argument))
            continue;
        m_ages.resize(std::max<std::size_t>(m_ages.size(), ~argument + 1));
        m_ages[~argument] = m_age;
    }
}

int Scope::size() const
{
    return static_cast<int>(std::ssize(m_ages) - std::ranges::count(m_ages, 0));
}

bool Scope::offersAll(const Literal &literal) const
{
    return std::ranges::all_of(literal.args, [this](Argument each) { return !isVariable(each) || offers(~each); });
}

bool Scope::offersInputsOf(const Literal &literal) const
{
    for (int slot = 0; slot < literal.width(); ++slot) {
        if (hasSlot(literal.signature->inputs, slot) && !offers(~literal.args[slot]))
            return false;
    }
    return true;
}

bool Scope::isLinkedTo(const Literal &literal) const
{
    return std::ranges::any_of(literal.args, [this](Argument each) { return isVariable(each) && has(~each); });
}

bool begsTheQuestion(const Literal &head, const Literal &literal)
{
    if (!literal.signature->isRecursive || literal.signature->procedure != head.signature->procedure)
        return false;
    const SlotMask asked = head.signature->inputs == 0 ? ~SlotMask{0} : head.signature->inputs;
    return std::ranges::all_of(indices(head.width()), [&](int slot) {
        return !hasSlot(asked, slot) || literal.args[slot] == head.args[slot];
    });
}

} // namespace meno
