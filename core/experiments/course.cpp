#include "core/experiments/course.h"

#include "core/base/ranges.h"
#include "core/concepts/recogniser.h"
#include "core/logic/writer.h"
#include "core/prolog/reader.h"
#include "core/teaching/simulated_teacher.h"

#include <span>

namespace meno {
namespace {

bool namesExample(const Term &fact)
{
    return fact.is("example", 1);
}

/// A rule that several targets share is there once.
std::string programOf(const Curriculum &curriculum, const std::vector<const Topic *> &topics)
{
    std::vector<std::string> sources = mapped(topics, &Topic::target);
    sources.push_back(curriculum.known);
    std::vector<std::string> rules;
    for (const prolog::Statement &statement : prolog::read({curriculum.name, joined(sources, "\n")})) {
        const std::string rule = text(Clause::fromTerm(statement.term));
        if (!statement.term.is(":-", 1) && !contains(rules, rule))
            rules.push_back(rule);
    }
    return joined(rules, "\n");
}

/// The topic last, after all that it is built on.
std::vector<const Topic *> withParts(const Curriculum &curriculum, const std::string &name)
{
    std::vector<std::string> needed{name};
    std::vector<const Topic *> topics;
    for (auto topic = curriculum.topics.rbegin(); topic != curriculum.topics.rend(); ++topic) {
        if (contains(needed, topic->name)) {
            topics.insert(topics.begin(), &*topic);
            append(needed, topic->builtOn);
        }
    }
    return topics;
}

/// The examples in one scene, with their objects named apart.
Scene together(std::span<const Scene> examples)
{
    Scene all = examples[0];
    for (int index = 1; index < std::ssize(examples); ++index) {
        Scene next = examples[index];
        append(next.facts, examplesOf(next));
        const Schema schema(next);
        for (Term fact : examples[index].facts) {
            Term &statement = namesExample(fact) ? fact.args[0] : fact;
            for (const int position : indices(statement.args.size())) {
                if (Term &arg = statement.args[position]; schema.isObject(statement, position))
                    arg = atom(arg.name + "_of" + std::to_string(index + 1));
            }
            all.facts.push_back(std::move(fact));
        }
        all.declaredSymmetric.merge(next.declaredSymmetric);
        all.declaredRoles.merge(next.declaredRoles);
    }
    return all;
}

bool accepts(const Concept &taught, const Library &library, Scene scene, const Work &work)
{
    const Term head = examplesOf(scene)[0];
    std::erase_if(scene.facts, namesExample);
    return contains(Recogniser(scene, library, work).matchesOf(taught).heads, head);
}

Agreement agreementOn(const std::vector<Specimen> &specimens, const Concept *taught, const Library &library,
                      const Work &work)
{
    Agreement agreement;
    for (const auto &[scene, belongs] : specimens) {
        const bool accepted = taught && accepts(*taught, library, scene, work);
        agreement += {accepted && belongs ? 1 : 0, accepted ? 1 : 0, belongs ? 1 : 0};
    }
    return agreement;
}

} // namespace

Course::Course(const Curriculum &curriculum, Library known, std::uint64_t seed, std::string only)
    : m_curriculum(curriculum), m_known(std::move(known)), m_seed(seed), m_only(std::move(only))
{}

std::vector<LessonOutcome> Course::taughtBy(const TeachingMethod &method, const Work &work)
{
    LessonSettings settings = method.settings;
    std::map<std::string, std::vector<Definition>> learned;
    std::vector<LessonOutcome> outcomes;
    for (const Topic &topic : m_curriculum.topics) {
        if (work.stopped() || (!m_only.empty() && !contains(withParts(m_curriculum, m_only), &topic)))
            continue;
        const std::vector<const Topic *> parts = withParts(m_curriculum, topic.name);
        Library library = m_known;
        for (const Topic *part : parts) {
            if (learned.contains(part->name))
                library.put(library.draft(part->name, Origin::Taught, learned[part->name]));
        }
        const Material &material = materialFor(topic, method.examples);
        settings.seed = material.seed;
        LessonOutcome outcome{topic.name};
        try {
            const TaughtConcept taught =
                teach(together(std::span(material.examples).first(method.examples)), library,
                      programOf(m_curriculum, parts), settings, {method.errorRate, combined(material.seed, 2)}, work);
            learned[topic.name] = taught.entry.definitions;
            library.put(taught.entry);
            settings.habits = taught.habits;
            outcome = {topic.name, taught.questions, taught.struck, {}, taught.entry.clauseText()};
        } catch (const Error &error) {
            work.warn({{m_curriculum.name + '/' + topic.name}, error.diagnostic().cause});
        }
        outcome.agreement = agreementOn(material.specimens, library.named(topic.name), library, work);
        if (m_only.empty() || topic.name == m_only)
            outcomes.push_back(std::move(outcome));
    }
    return outcomes;
}

const Course::Material &Course::materialFor(const Topic &topic, int examples)
{
    if (!m_material.contains(topic.name)) {
        const std::uint64_t seed = combined(m_seed, &topic - m_curriculum.topics.data());
        Random forSpecimens(combined(seed, 1));
        m_material.emplace(topic.name, Material{seed, Random(combined(seed, 0)), topic.specimens(forSpecimens)});
    }
    Material &material = m_material.at(topic.name);
    while (std::ssize(material.examples) < examples)
        material.examples.push_back(topic.example(material.random));
    return material;
}

void LessonTally::add(const LessonOutcome &outcome)
{
    const Agreement &its = outcome.agreement;
    ++lessons;
    flawless += its.right == its.found && its.right == its.present ? 1 : 0;
    questions += outcome.questions;
    struck += outcome.struck;
    mostQuestions = std::max(mostQuestions, outcome.questions);
    agreement += its;
}

} // namespace meno
