#include "sessions/further_example.h"

#include "core/base/ranges.h"
#include "core/formats/scene_file.h"
#include "core/logic/writer.h"
#include "core/teaching/example.h"

namespace meno {
namespace {

/// The heads stand in place of the `example/1` facts, so that a schema sees their objects.
Scene described(Scene scene)
{
    for (Term &fact : scene.facts)
        fact = fact.is("example", 1) ? Term(fact.args[0]) : fact;
    return scene;
}

class Renaming
{
public:
    Renaming(const Scene &first, const Scene &more) : m_schema(described(more))
    {
        for (const Term &fact : described(first).facts)
            m_clashing.insert(fact.args.begin(), fact.args.end());
        m_taken = m_clashing;
        for (const Term &fact : described(more).facts)
            m_taken.insert(fact.args.begin(), fact.args.end());
    }

    Term of(const Term &fact)
    {
        Term renamed = fact;
        for (const int position : indices(fact.args.size())) {
            if (m_schema.isObject(fact, position) && m_clashing.contains(fact.args[position]))
                renamed.args[position] = nameFor(fact.args[position]);
        }
        return renamed;
    }

private:
    Term nameFor(const Term &object)
    {
        for (int number = 2; !m_names.contains(object); ++number) {
            if (const Term name = atom(joined({plainText(object), std::to_string(number)}, "_"));
                m_taken.insert(name).second)
                m_names[object] = name;
        }
        return m_names[object];
    }

    Schema m_schema;
    TermSet m_clashing;
    TermSet m_taken;
    std::map<Term, Term> m_names;
};

/// The concept may have been renamed since the lesson began.
bool isOfLesson(const Term &head, const State &state, const LessonRecord &record)
{
    return head.predicate() == examplesOf(record.input->scene)[0].predicate() ||
           head.predicate() == state.library.withId(record.conceptId)->predicate();
}

} // namespace

std::shared_ptr<const Input> withFurtherExample(const State &state, const LessonRecord &record, const Scene &more)
{
    Input all = *record.input;
    Scene &scene = all.scene;
    const Predicate taught = state.library.withId(record.conceptId)->predicate();
    if (const Term head = examplesOf(more)[0]; record.refines() || !isOfLesson(head, state, record))
        throw Error({more.name},
                    phrase("sessions", "This is an example of %1, and the lesson is on %2.")
                        .arg(text(head.predicate()))
                        .arg(text(taught)),
                    phrase("sessions", "Give both the same name, or open it for a lesson of its own."));
    if (more.domain != scene.domain)
        throw Error({more.name}, phrase("sessions", "This example is of another kind than the lesson's first."),
                    phrase("sessions", "Make it in the same way: from blocks, atoms, steps or facts."));

    const std::string name = examplesOf(scene)[0].name;
    Renaming renaming(scene, more);
    for (const Term &fact : more.facts) {
        const Term added = fact.is("example", 1) ? compound("example", {compound(name, renaming.of(fact.args[0]).args)})
                                                 : renaming.of(fact);
        if (!contains(record.input->scene.facts, added))
            scene.facts.push_back(added);
    }
    scene.declaredSymmetric.insert(more.declaredSymmetric.begin(), more.declaredSymmetric.end());
    scene.declaredRoles.insert(more.declaredRoles.begin(), more.declaredRoles.end());
    all.source = sceneText(scene);
    return std::make_shared<Input>(std::move(all));
}

const LessonRecord *lessonToJoin(const State &state, const Scene &example)
{
    const Predicate named = examplesOf(example)[0].predicate();
    const auto found = std::ranges::find_if(state.lessons, [&](const LessonRecord &record) {
        return state.isCurrent(record) && !record.refines() && record.input->scene.domain == example.domain &&
               state.library.withId(record.conceptId)->predicate() == named;
    });
    return found == state.lessons.end() ? nullptr : &*found;
}

} // namespace meno
