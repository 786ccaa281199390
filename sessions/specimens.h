#pragma once

#include "core/teaching/lesson.h"

namespace meno {

/// Instances that a clause accepts, for a teacher to look at. Where it can, it gives ones that could be met with:
/// blocks that can be built, and plans with one step moved or put off.
class Specimens
{
public:
    /// `domain` is that of the example's scene. The inquiry must outlive this.
    Specimens(const Inquiry &inquiry, const std::string &domain, const Library &library, const Work &work = {});

    /// Varied ones, and none that an answer has called wrong.
    std::vector<Substitution> gallery(int count, const std::vector<Answer> &answers) const;
    /// One that the constraint would keep out, and that is near the example.
    std::optional<Substitution> admittedWithout(const Constraint &constraint) const;

private:
    void add(Substitution values);
    void addBuildable(const Library &library, const Work &work);
    void addReordered(const Work &work);

    const Inquiry &m_inquiry;
    Substitution m_example;
    std::vector<Substitution> m_natural; ///< The nearest first.
};

} // namespace meno
