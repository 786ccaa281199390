#pragma once

#include "core/coverage/background.h"
#include "core/induction/learning.h"

#include <list>

namespace meno {

/// The literals that a task's modes allow.
class Language
{
public:
    /// Throws `Error` for a mode with too many marked places.
    explicit Language(const Task &task);

    const std::vector<Procedure> &procedures() const { return m_procedures; }
    const std::list<Signature> &heads() const { return m_heads; }
    const std::list<Signature> &bodies() const { return m_bodies; }
    /// `+type = -type`, which FOIL has built in.
    const Signature &equality(int type) const { return m_equalities[type]; }
    int typeCount() const { return static_cast<int>(m_types.size()); }

    /// The variables of the head that the body has yet to use before the clause may be a rule.
    std::vector<int> looseEndsOf(const Literal &head, const Body &body) const;

    void withdraw(const Predicate &predicate);

    /// With variables named in order of appearance, and no cover yet.
    LearnedRule ruleOf(const Hypothesis &hypothesis, const Background &background) const;

private:
    Signature signatureOf(const Mode &mode);
    int numberOf(Procedure procedure);

    std::vector<Procedure> m_procedures;
    std::vector<std::string> m_types;
    std::list<Signature> m_heads;
    std::list<Signature> m_bodies;
    std::vector<Signature> m_equalities;
    bool m_isDatalog;
};

/// The variables that a clause has so far, and so which literals may come next.
class Scope
{
public:
    explicit Scope(const Literal &head);

    void add(const Literal &literal);

    /// Whether it may be an input: the head's outputs may not, until the body has them.
    bool offers(int variable) const { return ageOf(variable) > 0; }
    bool has(int variable) const { return ageOf(variable) != 0; }
    /// Rises with each literal that is added.
    int ageOf(int variable) const { return variable < std::ssize(m_ages) ? m_ages[variable] : 0; }

    int size() const;
    bool offersAll(const Literal &literal) const;
    bool offersInputsOf(const Literal &literal) const;
    bool isLinkedTo(const Literal &literal) const;
    bool admits(const Literal &literal) const { return offersInputsOf(literal) && isLinkedTo(literal); }

private:
    std::vector<int> m_ages;
    int m_age = 1;
};

/// Whether a literal would only ask the head's own question again.
bool begsTheQuestion(const Literal &head, const Literal &literal);

} // namespace meno
