#pragma once

#include "core/logic/definition.h"
#include "core/teaching/constraint.h"

#include <QCoreApplication>

namespace meno {

/// Words for a concept that was taught from a plan, whose parts are steps and whose values are their times.
class StepWording
{
    Q_DECLARE_TR_FUNCTIONS(StepWording)

public:
    explicit StepWording(const Definition &definition);

    /// If not, the concept was not taught from a plan.
    bool hasSteps() const { return !m_names.empty(); }
    /// "ten steps".
    QString parts() const;
    /// The steps, and the orders that they must keep.
    QStringList statements() const;
    /// Whether `statements` covers a goal of the clause.
    bool tells(const Term &goal) const;
    /// Empty unless it is about the order of steps.
    QString statementOf(const Constraint &constraint) const;
    /// "the time of “boil”". Empty for anything but a time.
    QString referenceTo(const Term &value) const;

private:
    std::vector<std::pair<Term, QString>> m_names; ///< Of each step, with its time.
    Terms m_orderings;
};

} // namespace meno
