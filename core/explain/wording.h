#pragma once

#include "core/logic/definition.h"

#include <QCoreApplication>

namespace meno {

/// The phrases that sentences are made of. The names come from the user's facts, and so stay in the user's language.
class Wording
{
    Q_DECLARE_TR_FUNCTIONS(Wording)

public:
    explicit Wording(Definition definition);

    /// Whether a regular expression matches, in either case.
    static bool matches(const QString &text, const char *pattern);
    static bool endsInPreposition(const QString &text);

    /// "flat board" for `flat_board`.
    static QString words(const std::string &name);
    static QString words(const Term &value);
    /// "a leg", "four legs".
    static QString counted(const QString &noun, qsizetype count);
    /// "3 or more legs".
    static QString atLeast(const QString &noun, int count);
    static QString plural(const QString &noun);
    /// "a, b and c".
    static QString listed(const QStringList &items);
    /// "the seat is on the leg", "the wall touches the door", "the carbon has a single bond to the oxygen".
    static QString relating(const QString &subject, const std::string &relation, const QString &object);
    /// With a capital and a full stop.
    static QString asSentence(QString text);

    /// What a value that only the head has is called.
    static QString givenValue() { return tr("given value"); }
    /// In a picture: what stands for further copies of a part, and what stands between two ways to be a concept.
    static QString more() { return tr("more…"); }
    static QString orElse() { return tr("or"); }
    /// What an object of no type is called.
    static QString untyped() { return tr("object"); }

    /// "leg"; "whole" for a taught concept's own object if it has no type.
    QString kindOf(const Term &object) const;
    /// "leg 2", or just "seat" if there is only one.
    QString labelOf(const Term &object) const;
    /// "the seat", "leg 2", "each leg", "the height of the tower", or a constant.
    QString referenceTo(const Term &term) const;
    /// "the seat and the four legs".
    QString referenceTo(const Terms &objects) const;

    Terms objectsOfKind(const QString &kind) const;
    /// Those of its kind that repeat if it does, and that do not if it does not.
    Terms peersOf(const Term &object) const;
    /// Null unless the object is in a part of a star that repeats.
    const Definition::Limb *limbOf(const Term &object) const;
    /// The one object of the head, if it has no type.
    bool isWhole(const Term &object) const;

private:
    QString referenceToObject(const Term &object) const;
    QString valueIn(const Term &literal, const Term &value) const;

    Definition m_definition;
};

} // namespace meno
