#pragma once

#include "core/coverage/background.h"
#include "core/induction/learning.h"
#include "core/schemata/derivation.h"

namespace meno {

/// The background predicates that a predicate variable ranges over, and the sorts of their arguments.
///
/// Arguments have one sort if they share a name or both have numbers, unless the task's modes give them different
/// types. So a premise that does not fit could never hold, or the user has ruled it out.
class Relations
{
public:
    Relations(const Task &task, Background &background);

    Background &background() { return m_background; }
    const Predicate &target() const { return m_task.target; }
    /// In the order of the task, without those that are withdrawn.
    const std::vector<Predicate> &all() const { return m_all; }
    bool isWithdrawn(const Predicate &predicate) const { return m_withdrawn.contains(predicate); }
    void withdraw(const Predicate &predicate);

    /// Variables are numbered by their place in `variables`, to which new ones are added. `blanks` get no slots.
    Literal literalOf(const Term &goal, std::vector<std::string> &variables,
                      const std::vector<std::string> &blanks = {});
    /// Whether each variable of the literal has the sort there that it has in the derivation.
    bool fits(const Literal &literal, const Derivation &derivation) const;
    /// The values of the sort of a slot, in the facts and the examples.
    const std::vector<Symbol> &valuesOf(const Literal &literal, int slot);

    /// With variables named in order of appearance, and no cover yet.
    LearnedRule ruleOf(const Derivation &derivation) const;

private:
    struct Column
    {
        int sort = -1; ///< None if only rules define the predicate.
        std::string type{};
        bool isDeclared = false;
    };

    const Signature &signatureOf(const Term &pattern, int width);
    template <typename Visit>
    void forEachValue(const Visit &visit) const;
    void inferSorts();
    void noteTypes(const Mode &mode);
    bool areAlike(int column, int other) const;

    const Task &m_task;
    Background &m_background;
    std::vector<Predicate> m_all;
    std::set<Predicate> m_withdrawn;
    std::map<Predicate, int> m_firstColumns;
    std::vector<Column> m_columns{Column()}; ///< The first is for slots of no predicate of the task's.
    std::map<int, std::vector<Symbol>> m_valuesOfSorts;
    std::map<Term, Signature> m_signatures;
};

} // namespace meno
