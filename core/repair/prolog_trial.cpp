#include "core/base/ranges.h"
#include "core/repair/loosening.h"
#include "core/repair/trial.h"

namespace meno::repair {
namespace {

using End = prolog::Program::Answers::End;

constexpr int mostBindings = 6;
constexpr int mostFactsOfOne = 120;

Term exampleFact(Term index, Term goal)
{
    return compound("meno_example", {std::move(index), std::move(goal)});
}

/// One situation, loaded once, in which the concept's clauses come and go.
class Bench
{
public:
    Bench(const Concept &known, Judge &judge, const Claims &examples, int where)
        : m_predicate(known.predicate()), m_situation(judge.situation(where)), m_stop(judge.stop())
    {
        const Concept *itself = judge.library().withId(known.id);
        const std::vector<const Concept *> needed = judge.neededBy(known);
        const auto dependsOnIt = [&](const Concept *other) { return contains(judge.neededBy(*other), itself); };
        const auto beside = filtered(judge.library().inUse(), std::not_fn(dependsOnIt));
        prolog::Clauses clauses = judge.clausesFor(beside, where);
        std::erase_if(clauses.facts, [this](const Term &fact) { return fact.predicate() == m_predicate; });
        learnVocabulary(clauses, beside);
        for (const int index : indices(examples.size())) {
            if (examples[index].where == where)
                clauses.facts.push_back(exampleFact(integer(index), goalFor(known, examples[index].example)));
        }
        m_inferences += std::ssize(examples) * 5'000;

        // Only what may be called is loaded, so that the sandbox has no say about the rest.
        Terms goals = mapped(m_vocabulary, openGoal);
        for (const Concept *each : needed)
            append(goals, mapped(each->definitions, [](const Definition &one) { return one.clause.toTerm(); }));
        append(goals, Terms{atom("meno_example"), atom("meno_instance")});
        m_program.emplace(prolog::reachableFrom(goals, clauses), m_situation.trust());

        const auto circle =
            filtered(needed, [&](const Concept *each) { return each->isPlainProlog() && dependsOnIt(each); });
        m_hasCircle = circle.size() > 1;
        for (const Concept *each : circle)
            m_program->suppose(each->predicate(), {});
        for (const Concept *each : circle)
            m_program->suppose(each->predicate(), mapped(each->definitions, &Definition::clause));
    }

    const Situation &situation() const { return m_situation; }
    const std::set<Predicate> &vocabulary() const { return m_vocabulary; }

    void suppose(const Definitions &definitions)
    {
        const auto clauses = mapped(definitions, &Definition::clause);
        const Term goal = openGoal(m_predicate);
        bool callsItself = m_hasCircle;
        for (Term body : mapped(clauses, [](const Clause &clause) { return conjunction(clause.body); }))
            forEachCall(body, [&](const Term &call) { callsItself = callsItself || call.predicate() == m_predicate; });
        if (callsItself) {
            m_program->suppose(m_predicate, clauses);
            m_definition = goal;
            return;
        }
        // Tabling is slow, so other clauses are put into the question itself.
        m_definition = atom("fail");
        for (std::size_t index = clauses.size(); index-- > 0;) {
            const Term apart = prolog::standardisedApart(clauses[index], index);
            m_definition =
                compound(";", {conjunction({compound("=", {goal, apart.args[0]}), apart.args[1]}), m_definition});
        }
    }

    bool judge(const std::vector<int> &chosen, Trial::Verdicts &verdicts)
    {
        const Term index = variable("Index");
        const Term each = compound("arg", {variable("Any"), compound("chosen", mapped(chosen, integer)), index});
        const Term goal =
            conjunction({each, exampleFact(index, openGoal(m_predicate)), compound("once", {m_definition})});
        const auto answers = m_program->ask(index, goal, {INT32_MAX, m_inferences}, m_stop);
        for (const Term &accepted : answers.found)
            verdicts[static_cast<std::size_t>(accepted.value())] = true;
        return answers.end == End::Exhausted;
    }

    std::size_t countInstances() { return answersIn(*m_program, openGoal(m_predicate), m_definition, m_stop).size(); }

    std::vector<Substitution> bindingsOf(const Clause &clause, const Term &example, int most)
    {
        Terms goals{compound("=", {clause.head, compound(m_predicate.name, example.args)})};
        append(goals, clause.body);
        return solutionsIn(*m_program, goals, most, m_stop);
    }

    Terms factsAbout(const Substitution &values)
    {
        Terms terms = mapped(values, [](const auto &entry) { return entry.second; });
        sortUnique(terms);
        Terms facts;
        for (const Term &term : terms) {
            append(facts, filtered(m_situation.factsAbout(term, m_situation.isValue(term) ? 10 : mostFactsOfOne),
                                   [this](const Term &fact) { return m_vocabulary.contains(fact.predicate()); }));
            for (const std::string &name : m_discovered)
                append(facts, answersTo(instanceLiteral(name, term)).value_or(Terms()));
        }
        for (const Predicate &predicate : m_derived)
            derive(openGoal(predicate), 0, terms, facts);
        return facts;
    }

private:
    void learnVocabulary(const prolog::Clauses &clauses, const std::vector<const Concept *> &concepts)
    {
        for (const Term &fact : clauses.facts) {
            if (m_situation.offers(fact.predicate()) && !isInstanceLiteral(fact))
                m_vocabulary.insert(fact.predicate());
        }
        for (const prolog::Rule &rule : m_situation.background().rules) {
            if (m_situation.offers(rule.clause.head.predicate()))
                m_derived.insert(rule.clause.head.predicate());
        }
        for (const Concept *each : concepts) {
            if (each->origin == Origin::Discovered)
                m_discovered.push_back(each->name);
            else
                m_derived.insert(each->predicate());
        }
        m_vocabulary.insert(m_derived.begin(), m_derived.end());
    }

    /// Gives a rule one of the terms as an argument, and more of them only if it needs more to give plain answers.
    void derive(const Term &goal, int from, const Terms &terms, Terms &facts)
    {
        constexpr int mostGiven = 3;
        for (int position = from; position < goal.arity(); ++position) {
            for (const Term &term : terms) {
                Term call = goal;
                call.args[position] = term;
                if (const std::optional<Terms> &answers = answersTo(call))
                    append(facts, *answers);
                else if (std::ranges::count_if(call.args, &Term::isGround) < mostGiven)
                    derive(call, position + 1, terms, facts);
            }
        }
    }

    const std::optional<Terms> &answersTo(const Term &call)
    {
        constexpr prolog::Program::Limits limits{30, 20'000};
        const auto [entry, isNew] = m_answers.try_emplace(call);
        if (!isNew)
            return entry->second;
        prolog::Program::Answers answers = m_program->ask(call, call, limits, m_stop);
        if ((answers.end == End::Exhausted || answers.end == End::Enough) &&
            std::ranges::all_of(answers.found, &Term::isGround))
            entry->second = std::move(answers.found);
        return entry->second;
    }

    Predicate m_predicate;
    const Situation &m_situation;
    std::stop_token m_stop;
    std::set<Predicate> m_vocabulary;
    std::set<Predicate> m_derived; ///< Those of it that are not among the situation's facts.
    std::vector<std::string> m_discovered;
    std::int64_t m_inferences = 100'000;
    std::optional<prolog::Program> m_program;
    bool m_hasCircle = false; ///< The concept calls others that call it.
    Term m_definition;        ///< A goal that holds when the open goal of the concept does.
    std::map<Term, std::optional<Terms>> m_answers;
};

class PrologTrial : public Trial
{
public:
    PrologTrial(const Concept &known, Judge &judge, const Claims &examples) : m_concept(known), m_examples(examples)
    {
        for (const Claim &example : examples)
            m_benches.try_emplace(example.where, known, judge, examples, example.where);
    }

    std::optional<Verdicts> verdictsOf(const Definitions &definitions, const std::vector<int> &chosen) override
    {
        Verdicts verdicts(m_examples.size());
        for (auto &[where, bench] : m_benches) {
            const auto own = filtered(chosen, [&, here = where](int each) { return m_examples[each].where == here; });
            if (own.empty())
                continue;
            bench.suppose(definitions);
            if (!bench.judge(own, verdicts))
                return std::nullopt;
        }
        return verdicts;
    }

    std::size_t countInstancesOf(const Definitions &definitions) override
    {
        // A term that has parts may grow without end.
        if (std::ranges::any_of(m_examples.front().example.args, &Term::isCompound))
            return 0;
        std::size_t count = 0;
        for (auto &[where, bench] : m_benches) {
            bench.suppose(definitions);
            count += bench.situation().examplesOf(m_concept.id) ? 0 : bench.countInstances();
        }
        return count;
    }

    std::vector<Sighting> sightingsOf(const Definitions &definitions, int index,
                                      const std::vector<int> &chosen) override
    {
        for (auto &[where, bench] : m_benches)
            bench.suppose(definitions);
        std::vector<Sighting> sightings;
        for (const int example : chosen) {
            Bench &bench = m_benches.at(m_examples[example].where);
            for (const Substitution &values :
                 bench.bindingsOf(definitions[index].clause, m_examples[example].example, mostBindings))
                sightings.push_back({&bench.situation(), values, bench.factsAbout(values)});
        }
        return sightings;
    }

    Edits stretchesOf(const Definitions &definitions, int index, int example) override
    {
        const Definition &definition = definitions[index];
        const Term &goal = m_examples[example].example;
        Bench &bench = m_benches.at(m_examples[example].where);
        bench.suppose(definitions);
        const auto fits = [&](const Edit &edit) { return !bench.bindingsOf(edit.definition.clause, goal, 1).empty(); };

        Edits edits = filtered(replacementsIn(definition, bench.vocabulary()), fits);
        for (const int test : indices(definition.clause.body.size())) {
            Clause rest = definition.clause;
            rest.body.erase(rest.body.begin() + test);
            for (const Substitution &values : bench.bindingsOf(rest, goal, mostBindings)) {
                if (std::optional<Edit> moved = withBoundMoved(definition, test, values))
                    edits.push_back(std::move(*moved));
            }
        }
        append(edits, nearestLoosenings(definition, fits));
        return edits;
    }

    Edits beginningsFor(int /*example*/) override { return {{{{openGoal(m_concept.predicate()), {}}, {}}}}; }

private:
    /// Breadth first, as far as the first level at which any fits.
    static Edits nearestLoosenings(const Definition &definition, const std::function<bool(const Edit &)> &fits)
    {
        constexpr std::size_t mostTried = 600;
        std::set<std::string> seen;
        for (Edits level{{definition}}; !level.empty() && seen.size() < mostTried;) {
            Edits next;
            for (const Edit &edit : level) {
                for (const Edit &looser : looseningsOf(edit.definition, true)) {
                    if (seen.size() < mostTried && seen.insert(keyOf(looser.definition)).second)
                        next.push_back({looser.definition, edit.cost + looser.cost});
                }
            }
            if (Edits fitting = filtered(next, fits); !fitting.empty())
                return fitting;
            level = std::move(next);
        }
        return {};
    }

    const Concept &m_concept;
    const Claims &m_examples;
    std::map<int, Bench> m_benches;
};

} // namespace

std::unique_ptr<Trial> prologTrial(const Concept &known, Judge &judge, const Claims &examples)
{
    return std::make_unique<PrologTrial>(known, judge, examples);
}

} // namespace meno::repair
