#pragma once

#include "core/repair/repair.h"

#include <QCoreApplication>

namespace meno {

/// A repair, for someone who cannot read its clauses.
class RepairWording
{
    Q_DECLARE_TR_FUNCTIONS(RepairWording)

public:
    /// The library must outlive it.
    explicit RepairWording(const Library &library) : m_library(library) {}

    /// "a chair".
    static QString oneOf(const Concept &known);

    /// "Do leg1, leg2 and seat1 make a chair?"
    QString questionOf(const repair::Question &question) const;
    /// Why it is asked: what the person has said of the whole, and what Meno takes the part for.
    QString reasonFor(const repair::Question &question) const;
    /// "It is not so that d2 is desk."
    QString statementOf(const repair::Claim &claim) const;

    /// "The fault was in “leg”, a part of “chair”."
    QString faultOf(const repair::Amendment &amendment) const;
    /// What the concept now asks for, and what it no longer does.
    QStringList changesOf(const repair::Amendment &amendment) const;

private:
    QString nameOf(const repair::Claim &claim) const;
    QString propositionOf(const repair::Claim &claim) const;
    static QStringList differences(const Definition &before, const Definition &after);

    const Library &m_library;
};

} // namespace meno
