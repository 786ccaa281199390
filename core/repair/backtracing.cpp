#include "core/repair/backtracing.h"

#include "core/base/ranges.h"
#include "core/repair/alignment.h"
#include "core/repair/loosening.h"
#include "core/repair/missing_parts.h"

namespace meno::repair {
namespace {

/// How many things that might be a missing part a person is asked about.
constexpr std::size_t mostGuesses = 10;
constexpr int mostSolutions = 40;

std::vector<Substitution> solutionsOf(const Term &head, Terms body, const Claim &claim, Judge &judge, int most)
{
    const Concept &known = judge.conceptOf(claim);
    body.insert(body.begin(), compound("=", {head, goalFor(known, claim.example)}));
    return judge.solutionsOf(body, known, claim.where, most);
}

class Accountant
{
public:
    Accountant(const Claim &wrong, Judge &judge, const Claims &above)
        : m_wrong(wrong), m_judge(judge), m_above(above), m_concept(judge.conceptOf(wrong))
    {}

    Account run()
    {
        if (m_concept.isPlainProlog())
            m_wrong.belongs ? nearProofs() : proof();
        else
            m_wrong.belongs ? nearMatches() : match();
        std::erase_if(m_account.suspects, [this](const Claim &each) { return isAbove(each); });
        if (m_wrong.belongs && m_account.suspects.size() > mostGuesses)
            m_account.suspects.resize(mostGuesses);
        return m_account;
    }

private:
    void proof()
    {
        for (const int index : indices(m_concept.definitions.size())) {
            const Clause &clause = m_concept.definitions[index].clause;
            for (const Substitution &values : solutionsOf(clause.head, clause.body, m_wrong, m_judge, mostSolutions)) {
                m_account = {index};
                for (const Term &call : callsIn(substituted(clause.body, values)))
                    suspectCall(call);
                if (std::ranges::none_of(m_account.suspects, [this](const Claim &each) { return isAbove(each); }))
                    return;
            }
        }
    }

    /// Proofs that would go through if one call to a concept came out otherwise, or else if several did.
    void nearProofs()
    {
        for (const bool several : {false, true}) {
            const std::size_t earlier = m_account.suspects.size();
            for (const Definition &definition : m_concept.definitions) {
                const Terms open =
                    filtered(definition.clause.body, [this](const Term &goal) { return !callsIn({goal}).empty(); });
                for (const Term &goal : several ? Terms() : open)
                    assume(definition.clause, {goal});
                if (several && open.size() > 1)
                    assume(definition.clause, open);
            }
            const auto fresh = std::ranges::subrange(m_account.suspects.begin() + static_cast<std::ptrdiff_t>(earlier),
                                                     m_account.suspects.end());
            std::map<std::pair<int, Term>, double> nearness;
            for (const Claim &each : fresh)
                nearness[{each.conceptId, each.example}] = each.belongs ? nearnessOf(each, m_judge) : 1;
            std::ranges::stable_sort(fresh, std::greater(), [&](const Claim &each) {
                return nearness[{each.conceptId, each.example}];
            });
        }
    }

    void assume(const Clause &clause, const Terms &assumed)
    {
        const Terms rest = withoutOpenTests(
            clause.head, filtered(clause.body, [&](const Term &goal) { return !contains(assumed, goal); }));
        for (const Substitution &values : solutionsOf(clause.head, rest, m_wrong, m_judge, mostSolutions)) {
            for (const Term &goal : substituted(assumed, values)) {
                if (goal.isGround() && !m_judge.solutionsOf({goal}, m_concept, m_wrong.where, 1).empty())
                    continue;
                for (const Term &call : callsIn({goal}))
                    std::ranges::for_each(completionsOf(call), [this](const Term &each) { suspectCall(each); });
            }
        }
    }

    /// Where nothing else gives an argument, it may be any object that shares a fact with the others.
    Terms completionsOf(const Term &call) const
    {
        const std::vector<std::string> open = variablesOf(call);
        if (open.size() != 1)
            return {call};
        const Situation &situation = m_judge.situation(m_wrong.where);
        Terms completions;
        for (const Term &given : call.args) {
            for (const Term &fact : situation.factsAbout(given, mostSolutions)) {
                for (const Term &other : filtered(fact.args, [&](const Term &arg) { return arg != given; }))
                    completions.push_back(substituted(call, {{open[0], other}}));
            }
        }
        return completions;
    }

    void match()
    {
        const Excerpt excerpt(m_judge, m_concept, m_wrong.where, elementsOf(m_wrong.example));
        const std::vector<Alignment> fits = mapped(m_concept.definitions, [&](const Definition &definition) {
            return excerpt.alignmentsOf(definition).front();
        });
        const auto misfitOf = [&](int index) {
            return std::pair(fits[index].misfit(), m_concept.definitions[index].repeats());
        };
        m_account.clause = std::ranges::min(indices(fits.size()), {}, misfitOf);
        const Definition &definition = m_concept.definitions[m_account.clause];
        const Terms body = substituted(definition.clause.body, fits[m_account.clause].values);
        for (const Term &literal : definition.repeats() ? excerpt.composites() : filtered(body, isInstanceLiteral))
            suspectObjects(literal.args[0].name, elementsOf(literal.args[1]));
    }

    void nearMatches()
    {
        for (const auto &[part, objects] :
             likelyPartsOf(m_concept, elementsOf(m_wrong.example), m_wrong.where, m_judge))
            suspectObjects(part->name, objects);
        // One that is recognised already cannot be what is missing.
        std::erase_if(m_account.suspects, [](const Claim &each) { return !each.belongs; });
    }

    void suspectObjects(const std::string &name, const Terms &objects)
    {
        const Concept *part = m_judge.library().named(name);
        if (part && !part->isPlainProlog() && !objects.empty())
            suspect({part->id, m_wrong.where, list(objects)});
    }

    /// A call in plain Prolog. If its concept is not, the call names some of an instance's objects.
    void suspectCall(const Term &call)
    {
        if (!call.isGround())
            return;
        const Concept &part = *calledBy(call);
        if (part.isPlainProlog()) {
            suspect({part.id, m_wrong.where, call});
            return;
        }
        const Term &object = isInstanceLiteral(call) ? call.args[1] : call.args.at(0);
        const auto hasIt = [&](const Terms &objects) { return contains(objects, object); };
        Recogniser &recogniser = m_judge.recogniser(m_wrong.where);
        std::vector<Terms> wholes = filtered(recogniser.instancesOf(part), hasIt);
        if (wholes.empty())
            wholes = filtered(recogniser.damagedCopiesOf(part), hasIt);
        if (!wholes.empty())
            suspectObjects(part.name, wholes.front());
    }

    void suspect(Claim claim)
    {
        if (std::ranges::any_of(m_account.suspects, [&](const Claim &other) { return other.isAbout(claim); }))
            return;
        claim.belongs = !m_judge.accepts(claim).value_or(false);
        m_account.suspects.push_back(std::move(claim));
    }

    const Concept *calledBy(const Term &call) const
    {
        if (isInstanceLiteral(call)) {
            const Concept *part = m_judge.library().named(call.args[0].name);
            return part && !part->isPlainProlog() ? part : nullptr;
        }
        const Concept *part = m_judge.library().named(call.name);
        const bool isCallable = part && (part->isPlainProlog() || (part->origin == Origin::Taught && call.arity() > 0));
        return isCallable && part->predicate() == call.predicate() ? part : nullptr;
    }

    Terms callsIn(const Terms &goals) const
    {
        Terms calls;
        Term all = conjunction(goals);
        forEachCall(all, [&](const Term &call) {
            if (calledBy(call))
                calls.push_back(call);
        });
        return calls;
    }

    bool isAbove(const Claim &claim) const
    {
        return claim.isAbout(m_wrong) ||
               std::ranges::any_of(m_above, [&](const Claim &other) { return other.isAbout(claim); });
    }

    const Claim &m_wrong;
    Judge &m_judge;
    const Claims &m_above;
    const Concept &m_concept;
    Account m_account;
};

} // namespace

double nearnessOf(const Claim &claim, Judge &judge)
{
    const Concept &known = judge.conceptOf(claim);
    if (!known.isPlainProlog())
        return 1;
    double nearness = 0;
    for (const Clause &clause : mapped(known.definitions, &Definition::clause)) {
        Terms holding;
        for (const Term &goal : clause.body) {
            holding.push_back(goal);
            if (solutionsOf(clause.head, holding, claim, judge, 1).empty())
                holding.pop_back();
        }
        nearness =
            std::max(nearness, static_cast<double>(holding.size()) / static_cast<double>(clause.body.size() + 1));
    }
    return nearness;
}

Account accountOf(const Claim &wrong, Judge &judge, const Claims &above)
{
    return Accountant(wrong, judge, above).run();
}

} // namespace meno::repair
