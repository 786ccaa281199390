#include "core/repair/repair.h"

#include "core/base/ranges.h"
#include "core/induction/learning.h"
#include "core/logic/writer.h"
#include "core/repair/backtracing.h"

namespace meno::repair {
namespace {

/// Each is searched for mends of its own.
constexpr std::size_t mostGuessedFaults = 12;

const Claim *claimAbout(const Claim &subject, const Claims &claims)
{
    const auto found = std::ranges::find_if(claims, [&](const Claim &each) { return each.isAbout(subject); });
    return found == claims.end() ? nullptr : &*found;
}

std::size_t sizeOf(const Term &term)
{
    std::size_t size = 1;
    for (const Term &argument : term.args)
        size += sizeOf(argument);
    return size;
}

Definitions outside(const Definitions &some, const Definitions &others)
{
    return filtered(some, [&](const Definition &each) { return !contains(others, each); });
}

Message wordsFor(const Amendment &amendment, const std::string &example)
{
    if (amendment.after.empty())
        return phrase("repair", "No refinement of the clause is of any use, so it is removed.");
    if (amendment.before.empty())
        return phrase("repair", "A new clause covers %1.").arg(example);
    if (amendment.trail.back().belongs)
        return phrase("repair", "The clause is generalised to cover %1.").arg(example);
    if (amendment.after.size() > 1)
        return phrase("repair", "The clause is split, so that %1 no longer follows and the true examples still do.")
            .arg(example);
    return phrase("repair", "The clause is specialised, so that %1 no longer follows.").arg(example);
}

} // namespace

class Repair::Run
{
public:
    Run(const Repair &repair, const Work &work) : m_repair(repair), m_marks(repair.m_marks), m_work(work)
    {
        m_now.library = repair.m_library;
    }

    /// The loop of MIS. It ends early at a question that no mark answers.
    Outcome run(std::optional<Question> &question)
    {
        std::optional<Outcome> best;
        for (std::size_t round = 0;; ++round) {
            Judge judge(m_now.library, m_repair.m_situations, round == 0 ? std::stop_token() : m_work.stop);
            m_now.unresolved = judge.wrongAmong(m_marks);
            if (best && m_work.stopped())
                return *best;
            if (!best || m_now.unresolved.size() < best->unresolved.size())
                best = m_now;
            m_seen.push_back(m_now.library);
            const std::optional<Claim> mistake = nextMistake();
            if (!mistake || round > 3 * m_marks.size() + 10 || m_work.stopped())
                break;
            m_work.progress(phrase("repair", "Repairing %1").arg(judge.conceptOf(*mistake).name),
                            1 - static_cast<double>(m_now.unresolved.size()) / static_cast<double>(m_marks.size()));
            say(mistake->belongs ? phrase("repair", "%1 is true, but does not follow: the theory is too specific.")
                                 : phrase("repair", "%1 follows, but is false: the theory is too general."),
                *mistake);
            const std::vector<Lead> leads = backtraced({*mistake}, true, judge);
            question = m_question;
            if (question)
                return m_now;
            if (!mendOneOf(leads))
                m_hopeless.push_back(leads.front().fault.claim);
        }
        m_now = *best;
        dropNeedlessClauses();
        return m_now;
    }

private:
    struct Lead
    {
        Fault fault;
        Claims trail;
    };

    struct Option
    {
        const Lead *lead;
        Concept entry;
        double cost;
    };

    /// What is too general comes first. Small examples come before large ones, which may rest on them.
    std::optional<Claim> nextMistake() const
    {
        const Claims open =
            filtered(m_now.unresolved, [this](const Claim &each) { return !contains(m_hopeless, each); });
        if (open.empty())
            return std::nullopt;
        return std::ranges::min(open, {}, [this](const Claim &each) {
            const Concept &known = *m_now.library.withId(each.conceptId);
            return std::tuple(each.belongs, -known.level, known.isPlainProlog() ? sizeOf(each.example) : 0);
        });
    }

    /// Goes down from the last claim of the trail. There is one lead if every question has an answer.
    std::vector<Lead> backtraced(const Claims &trail, bool isCertain, Judge &judge)
    {
        const Claim &claim = trail.back();
        Account account = accountOf(claim, judge, trail);
        std::erase_if(account.suspects,
                      [this](const Claim &each) { return m_repair.m_spared.contains(each.conceptId); });
        const auto below = [&](const Claim &suspect, bool isConfirmed) {
            Claims longer = trail;
            longer.push_back(suspect);
            return backtraced(longer, isConfirmed, judge);
        };
        if (isCertain && account.clause >= 0 && !account.suspects.empty())
            say(phrase("repair", "%1 rests on this clause. Are its premises true?"), claim,
                clauseAt(claim, account.clause));

        const auto isConfirmed = [this](const Claim &each) {
            return contains(m_marks, each) && !contains(m_hopeless, each);
        };
        Claims doubtful;
        for (const Claim &suspect : account.suspects) {
            const Claim *mark = claimAbout(suspect, m_marks);
            if (mark)
                say(mark->belongs ? phrase("repair", "Is %1 true? Yes.") : phrase("repair", "Is %1 true? No."),
                    suspect);
            if (isConfirmed(suspect))
                return below(suspect, true);
            if (mark || std::ranges::any_of(account.suspects, isConfirmed))
                continue;
            if (m_repair.m_asks && (isCertain || !suspect.belongs) && !claimAbout(suspect, m_repair.m_skipped)) {
                m_question = {{suspect.conceptId, suspect.where, suspect.example, !suspect.belongs}, trail};
                return {};
            }
            doubtful.push_back(suspect);
        }
        return withGuesses({{claim, account.clause, isCertain}, trail}, doubtful, below);
    }

    std::vector<Lead> withGuesses(Lead here, Claims doubtful, const auto &below)
    {
        constexpr std::size_t deepest = 8;
        constexpr int mostOfOneConcept = 3;
        std::map<int, int> counts;
        std::erase_if(doubtful, [&](const Claim &each) {
            return here.trail.size() > deepest || ++counts[each.conceptId] > mostOfOneConcept;
        });
        std::vector<Lead> leads{std::move(here)};
        for (const Claim &suspect : doubtful) {
            if (leads.size() >= mostGuessedFaults)
                break;
            std::vector<Lead> deeper = below(suspect, false);
            if (m_question || deeper.front().fault.isCertain)
                return deeper;
            append(leads, deeper);
        }
        return leads;
    }

    /// By the mend that leaves the fewest marks wrong, and then by the cheapest.
    bool mendOneOf(const std::vector<Lead> &leads)
    {
        std::vector<Option> options;
        {
            Judge judge(m_now.library, m_repair.m_situations, m_work.stop);
            for (const Lead &lead : leads)
                append(options, optionsFor(lead, judge));
        }
        std::ranges::stable_sort(options, {}, &Option::cost);
        const Option *best = nullptr;
        double least = 0;
        for (const Option &option : options) {
            if (m_work.stopped() || (best && option.cost >= least))
                break;
            const std::optional<std::size_t> wrong = mistakesWith(option.entry);
            if (!wrong || (!option.lead->fault.isCertain && *wrong >= m_now.unresolved.size()))
                continue;
            const double score = option.cost + priceOf(*wrong);
            if (!best || score < least)
                std::tie(best, least) = std::pair(&option, score);
        }
        if (best && !m_work.stopped())
            adopt(*best);
        return best != nullptr;
    }

    /// A mark that stays wrong will need a change of its own, but several may share one.
    double priceOf(std::size_t wrong) const
    {
        return wrong == 0 ? 0 : 5 + 8 * static_cast<double>(wrong) / static_cast<double>(m_now.unresolved.size());
    }

    std::vector<Option> optionsFor(const Lead &lead, Judge &judge) const
    {
        std::vector<Option> options;
        for (const Mend &mend : mendsFor(lead.fault, m_marks, judge)) {
            Concept entry = judge.conceptOf(lead.fault.claim);
            entry.definitions =
                mend.definitions.empty() ? Definitions{placeholderFor(entry.predicate())} : mend.definitions;
            entry.level = std::max(entry.level, m_now.library.draft(entry.name, entry.origin, entry.definitions).level);
            options.push_back({&lead, entry, mend.cost});
            // On facts that go round in a circle, recursion ends only with tabling.
            entry.origin = entry.origin == Origin::Written ? Origin::Learned : entry.origin;
            if (entry.isTabled() && !options.back().entry.isTabled())
                options.push_back({&lead, entry, mend.cost + 1});
        }
        return options;
    }

    /// Nothing if the library has been that way before, or if the change makes it loop.
    std::optional<std::size_t> mistakesWith(const Concept &entry) const
    {
        Library library = m_now.library;
        library.put(entry);
        if (contains(m_seen, library))
            return std::nullopt;
        Judge judge(std::move(library), m_repair.m_situations, m_work.stop);
        std::size_t wrong = 0;
        for (const Claim &mark : m_marks) {
            const std::optional<bool> verdict = judge.accepts(mark);
            if (!verdict && !contains(m_now.unresolved, mark))
                return std::nullopt;
            wrong += verdict == mark.belongs ? 0 : 1;
        }
        return wrong;
    }

    void adopt(const Option &option)
    {
        const Fault &fault = option.lead->fault;
        const Definitions before = clausesOf(*m_now.library.withId(option.entry.id));
        const Definitions after = clausesOf(option.entry);
        const Amendment amendment{option.lead->trail, outside(before, after), outside(after, before), fault.isCertain};
        if (!fault.isCertain)
            say(fault.claim.belongs
                    ? phrase("repair", "Nobody has said so, but the examples suggest that %1 is true.")
                    : phrase("repair", "Nobody has said so, but the examples suggest that %1 is false."),
                fault.claim);
        say(fault.claim.belongs ? phrase("repair", "No clause covers %1, and the fault lies no deeper.")
                                : phrase("repair", "This clause concludes %1 from true premises, so it is at fault."),
            fault.claim, clauseAt(fault.claim, fault.clause));
        m_now.steps.push_back({wordsFor(amendment, textOf(fault.claim, m_now.library)), mapped(amendment.before, shown),
                               mapped(amendment.after, shown)});
        m_now.amendments.push_back(amendment);
        m_now.library.put(option.entry);
    }

    /// An early clause may have been overtaken by a later, more general one.
    void dropNeedlessClauses()
    {
        for (Amendment &amendment : m_now.amendments) {
            Concept entry = *m_now.library.withId(amendment.conceptId());
            if (!amendment.before.empty() || entry.definitions.size() < 2 ||
                std::erase(entry.definitions, amendment.after.at(0)) == 0)
                continue;
            m_seen.clear();
            if (mistakesWith(entry).value_or(SIZE_MAX) > m_now.unresolved.size() || m_work.stopped())
                continue;
            m_now.steps.push_back({phrase("repair", "The other clauses now cover what this one did, so it is dropped."),
                                   mapped(amendment.after, shown),
                                   {}});
            m_now.library.put(entry);
            amendment.after.clear();
        }
        std::erase_if(m_now.amendments,
                      [](const Amendment &each) { return each.before.empty() && each.after.empty(); });
    }

    ClauseSet clauseAt(const Claim &claim, int index) const
    {
        return index < 0 ? ClauseSet() : ClauseSet{shown(m_now.library.withId(claim.conceptId)->definitions[index])};
    }

    void say(const Message &words, const Claim &claim, const ClauseSet &clauses = {})
    {
        m_now.steps.push_back({words.arg(textOf(claim, m_now.library)), clauses, clauses});
    }

    const Repair &m_repair;
    const Claims &m_marks;
    const Work &m_work;
    Outcome m_now;
    std::vector<Library> m_seen;
    Claims m_hopeless;
    std::optional<Question> m_question;
};

Repair::Repair(Library library, Situations situations, Claims marks)
    : m_library(std::move(library)), m_situations(std::move(situations)),
      m_marks(std::move(marks)), m_outcome{.library = m_library}
{
    // A head is compared whole from here on.
    for (Claim &each : m_marks) {
        if (const Concept *known = m_library.withId(each.conceptId); known->isPlainProlog())
            each.example = goalFor(*known, each.example);
    }
}

const std::optional<Question> &Repair::nextQuestion(const Work &work)
{
    if (!m_isCurrent) {
        m_question.reset();
        m_outcome = Run(*this, work).run(m_question);
        m_isCurrent = true;
    }
    return m_question;
}

void Repair::answer(std::optional<bool> belongs)
{
    if (!m_question)
        return;
    Claim subject = m_question->subject;
    subject.belongs = belongs.value_or(false);
    belongs ? mark(subject) : skip(subject);
}

void Repair::mark(const Claim &claim)
{
    std::erase_if(m_marks, [&](const Claim &earlier) { return earlier.isAbout(claim); });
    m_marks.push_back(claim);
    m_isCurrent = false;
}

void Repair::skip(const Claim &subject)
{
    m_skipped.push_back(subject);
    m_isCurrent = false;
}

void Repair::askNoMore()
{
    m_asks = false;
    m_isCurrent = m_isCurrent && !m_question;
}

void Repair::spare(std::set<int> concepts)
{
    m_spared = std::move(concepts);
    m_isCurrent = false;
}

std::string textOf(const Claim &claim, const Library &library)
{
    const Concept &known = *library.withId(claim.conceptId);
    if (known.isPlainProlog())
        return text(goalFor(known, claim.example));
    return known.name + ": " + joined(mapped(elementsOf(claim.example), plainText), " ");
}

} // namespace meno::repair
