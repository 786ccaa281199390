#pragma once

#include "core/explain/drawing.h"
#include "core/teaching/constraint.h"
#include "widgets/common/painting.h"

#include <QCoreApplication>

namespace meno {

/// An instance as the teacher sees it.
struct Illustration
{
    Painting painting{};
    QString caption{};     ///< Its sizes, where the picture does not give them.
    QString description{}; ///< How it differs from the example, in words.
    bool isGraph = false;
};

/// Pictures a lesson's example with other values: as what it is, or else as a graph. For a job's thread.
class Illustrator
{
    Q_DECLARE_TR_FUNCTIONS(Illustrator)

public:
    /// The arguments must outlive it.
    Illustrator(const Generalisation &example, std::string domain, const Library &library, const Work &work);

    Illustration of(const Substitution &values);
    /// For a small picture: just the part of the graph which shows that the values break the constraint.
    Painting breach(const Constraint &constraint, const Substitution &values);

private:
    const Substitution &usual() const { return m_example.examples.front(); }
    const Drawing &drawing();
    QString captionOf(const Substitution &values) const;
    QString descriptionOf(const Substitution &values) const;

    const Generalisation &m_example;
    std::string m_domain;
    const Library &m_library;
    const Work &m_work;
    std::optional<Drawing> m_drawing;
};

} // namespace meno
