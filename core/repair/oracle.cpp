#include "core/repair/oracle.h"

#include "core/base/ranges.h"

namespace meno::repair {

Oracle::Oracle(Library truth, Situations situations, const std::stop_token &stop)
    : m_situations(std::move(situations)), m_judge(std::move(truth), m_situations, stop)
{}

std::optional<bool> Oracle::answerTo(const Claim &subject, const Library &library)
{
    const Concept &asked = *library.withId(subject.conceptId);
    const Concept *known = m_judge.library().named(asked.name);
    if (!known || known->isPlainProlog() != asked.isPlainProlog())
        return std::nullopt;
    return m_judge.accepts({known->id, subject.where, subject.example});
}

std::optional<Claim> Oracle::mistakeOf(const Library &library, const Claims &marks)
{
    Judge theirs(library, m_situations, m_judge.stop());
    std::vector<const Concept *> concepts =
        filtered(theirs.library().inUse(), [this](const Concept *each) { return m_judge.library().named(each->name); });
    std::ranges::stable_sort(concepts, std::greater(), [this](const Concept *each) {
        return m_judge.neededBy(*m_judge.library().named(each->name)).size();
    });
    for (const Concept *each : concepts) {
        for (const auto &[where, situation] : m_situations) {
            Terms disputed;
            std::ranges::set_symmetric_difference(theirs.examplesOf(*each, where),
                                                  m_judge.examplesOf(*m_judge.library().named(each->name), where),
                                                  std::back_inserter(disputed));
            for (const Term &example : disputed) {
                Claim claim{each->id, where, example};
                const std::optional<bool> truth = answerTo(claim, library);
                claim.belongs = truth.value_or(false);
                if (truth && !theirs.agreesWith(claim) &&
                    std::ranges::none_of(marks, [&](const Claim &mark) { return mark.isAbout(claim); }))
                    return claim;
            }
        }
    }
    return std::nullopt;
}

int consult(Oracle &oracle, Repair &repair, bool volunteers, const Work &work)
{
    int questions = 0;
    while (!work.stopped()) {
        if (const std::optional<Question> &question = repair.nextQuestion(work)) {
            repair.answer(oracle.answerTo(question->subject, repair.original()));
            ++questions;
            continue;
        }
        const auto mistake = volunteers && repair.outcome().unresolved.empty()
                                 ? oracle.mistakeOf(repair.outcome().library, repair.marks())
                                 : std::nullopt;
        if (!mistake)
            break;
        repair.mark(*mistake);
    }
    return questions;
}

} // namespace meno::repair
