#include "app/cli/curricula.h"

#include "core/base/ranges.h"
#include "core/curricula/assembly.h"
#include "core/curricula/barman.h"
#include "core/curricula/blocks.h"
#include "core/formats/concept_import.h"
#include "core/formats/molecules_curriculum.h"

namespace meno::cli {
namespace {

std::vector<TeachingDomain> teachingDomains()
{
    return {
        {blocksCurriculum(), CurriculumOptions::tr("Blocks"), 0.85, 5.5, 0.35},
        {moleculesCurriculum(), CurriculumOptions::tr("Molecules"), 0.615, 13.1, 0.45},
        {barmanCurriculum(), CurriculumOptions::tr("Barman"), 0.7, 10.5, 0.51},
        {assemblyCurriculum(), CurriculumOptions::tr("Assembly"), 0.65, 16.5, 0.2},
    };
}

Library knownIn(const Curriculum &curriculum)
{
    Library library;
    if (!curriculum.known.empty()) {
        for (Concept &known : readConcepts({curriculum.name, curriculum.known}))
            library.put(std::move(known));
    }
    return library;
}

} // namespace

LessonTally TaughtDomain::tally(const std::string &topic) const
{
    LessonTally tally;
    for (const auto &[seed, outcome] : lessons) {
        if (topic.empty() || outcome.topic == topic)
            tally.add(outcome);
    }
    return tally;
}

void CurriculumOptions::declareIn(Arguments &arguments)
{
    // Every command waits for this, and making the curricula starts Prolog.
    const std::vector<std::string> names{"blocks", "molecules", "barman", "assembly"};
    arguments.choice("--domain", m_domain, names, tr("Leave out the others"));
    arguments.text("--topic", m_topic, "NAME", tr("Teach only this concept, after those that it is built on"));
}

std::vector<TeachingDomain> CurriculumOptions::chosen() const
{
    std::vector<TeachingDomain> domains;
    std::vector<std::string> allTopics;
    for (TeachingDomain &domain : teachingDomains()) {
        if (!m_domain.empty() && domain.curriculum.name != m_domain)
            continue;
        const std::vector<std::string> topics = mapped(domain.curriculum.topics, &Topic::name);
        append(allTopics, topics);
        if (m_topic.empty() || contains(topics, m_topic))
            domains.push_back(std::move(domain));
    }
    if (domains.empty())
        throw Error({}, phrase("cli", "There is no topic %1.").arg(m_topic),
                    phrase("cli", "Choose one of %1.").arg(joined(allTopics, ", ")));
    return domains;
}

std::vector<std::vector<TaughtDomain>> CurriculumOptions::teach(Trial &trial,
                                                                const std::vector<TeachingDomain> &domains,
                                                                const std::vector<TeachingMethod> &methods) const
{
    const auto runs = trial.runs([&](int seed, const Work &work) {
        return mapped(domains, [&](const TeachingDomain &domain) {
            Course course(domain.curriculum, knownIn(domain.curriculum), seed, m_topic);
            return mapped(methods, [&](const TeachingMethod &method) { return course.taughtBy(method, work); });
        });
    });
    return mapped(indices(domains.size()), [&](int domain) {
        return mapped(indices(methods.size()), [&](int method) {
            TaughtDomain taught;
            for (const int run : indices(runs.size())) {
                for (const LessonOutcome &outcome : runs[run][domain][method])
                    taught.lessons.emplace_back(trial.finishedSeeds()[run], outcome);
            }
            return taught;
        });
    });
}

} // namespace meno::cli
