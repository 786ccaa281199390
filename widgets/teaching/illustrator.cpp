#include "widgets/teaching/illustrator.h"

#include "core/base/ranges.h"
#include "core/explain/wording.h"
#include "core/planning/demonstration.h"
#include "widgets/common/instance_picture.h"
#include "widgets/common/picture_view.h"

namespace meno {

Illustrator::Illustrator(const Generalisation &example, std::string domain, const Library &library, const Work &work)
    : m_example(example), m_domain(std::move(domain)), m_library(library), m_work(work)
{}

Illustration Illustrator::of(const Substitution &values)
{
    Painting painting =
        instancePainting(m_domain, m_example.exampleWith(values).body, m_library, m_example.exampleWith(usual()).body);
    if (painting)
        return {std::move(painting), captionOf(values), descriptionOf(values)};
    return {paintingOf(drawing(), {}, values, usual()), {}, descriptionOf(values), true};
}

Painting Illustrator::breach(const Constraint &constraint, const Substitution &values)
{
    const Constraints broken =
        filtered(constraint.single(), [&](const Constraint &each) { return !each.holdsIn(values); });
    const std::vector<std::string> concerned = variablesOf((broken.empty() ? constraint : broken.front()).goal());
    return paintingOf(drawing().excerpt(concerned), {}, values, usual());
}

const Drawing &Illustrator::drawing()
{
    if (!m_drawing)
        m_drawing = Drawing::of({Picture::of(m_example.definition, usual())}, m_work, usual()).front();
    return *m_drawing;
}

QString Illustrator::captionOf(const Substitution &values) const
{
    QStringList sizes;
    for (const Term &literal : m_domain == plansDomain ? Terms() : m_example.definition.clause.body) {
        if (literal.arity() == 2 && contains(m_example.definition.clause.head.args, literal.args[0]) &&
            !m_example.definition.isObject(literal.args[1]))
            sizes << tr("%1 %2", "a measure and its value")
                         .arg(Wording::words(literal.name), Wording::words(substituted(literal.args[1], values)));
    }
    return sizes.join(tr(", "));
}

QString Illustrator::descriptionOf(const Substitution &values) const
{
    constexpr qsizetype mostLines = 12;
    const Wording wording(m_example.definition);
    QStringList lines;
    for (const Slot &slot : m_example.slots) {
        const Term value = substituted(variable(slot.variable), values);
        if (value != slot.value && lines.size() < mostLines)
            lines << Wording::asSentence(tr("%1 is %2, not %3")
                                             .arg(wording.referenceTo(variable(slot.variable)), Wording::words(value),
                                                  Wording::words(slot.value)));
    }
    return lines.join(u'\n');
}

} // namespace meno
