#include "core/repair/judge.h"

#include "core/base/ranges.h"

namespace meno::repair {
namespace {

using End = prolog::Program::Answers::End;

constexpr std::int64_t mostInferences = 1'000'000;

} // namespace

Judge::Judge(Library library, const Situations &situations, std::stop_token stop)
    : m_library(std::move(library)), m_situations(situations), m_stop(std::move(stop))
{}

std::optional<bool> Judge::accepts(const Claim &claim)
{
    const Concept &known = conceptOf(claim);
    if (!known.isPlainProlog())
        return std::ranges::binary_search(examplesOf(known, claim.where), claim.example);
    const auto answers =
        programFor(known, claim.where).ask(atom("yes"), goalFor(known, claim.example), {1, mostInferences}, m_stop);
    if (answers.end != End::Exhausted && answers.end != End::Enough)
        return std::nullopt;
    return !answers.found.empty();
}

Claims Judge::wrongAmong(const Claims &claims)
{
    return filtered(claims, [this](const Claim &claim) { return !agreesWith(claim); });
}

const Terms &Judge::examplesOf(const Concept &known, int where)
{
    const std::pair key(known.id, where);
    if (!m_examples.contains(key)) {
        const Term goal = openGoal(known.predicate());
        Terms examples = known.isPlainProlog() ? answersIn(programFor(known, where), goal, goal, m_stop)
                                               : mapped(recogniser(where).instancesOf(known), list);
        sortUnique(examples);
        m_examples[key] = std::move(examples);
    }
    return m_examples[key];
}

std::vector<Substitution> Judge::solutionsOf(const Terms &goals, const Concept &known, int where, int most)
{
    return solutionsIn(programFor(known, where), goals, most, m_stop);
}

Recogniser &Judge::recogniser(int where)
{
    const Situation &place = situation(where);
    return m_recognisers.try_emplace(where, place.scene(), m_library, Work{m_stop}, place.trust()).first->second;
}

prolog::Clauses Judge::clausesFor(const std::vector<const Concept *> &concepts, int where)
{
    prolog::Clauses clauses = situation(where).background();
    std::set<Predicate> own;
    for (const prolog::Rule &rule : clauses.rules)
        own.insert(rule.clause.head.predicate());
    for (const Concept *each : concepts) {
        if (!each->isPlainProlog()) {
            append(clauses.facts, recogniser(where).matchesOf(*each).heads);
            for (const Term &object : recogniser(where).objectsInInstancesOf(*each))
                clauses.facts.push_back(instanceLiteral(each->name, object));
        } else if (!own.contains(each->predicate())) {
            if (each->isTabled())
                clauses.tabled.insert(each->predicate());
            for (const Definition &definition : each->definitions)
                clauses.rules.push_back({definition.clause, {each->name}});
        }
    }
    return clauses;
}

std::vector<const Concept *> Judge::neededBy(const Concept &known) const
{
    std::vector<const Concept *> needed{m_library.withId(known.id)};
    for (std::size_t i = 0; i < needed.size(); ++i) {
        append(needed,
               filtered(m_library.partsOf(*needed[i]), [&](const Concept *part) { return !contains(needed, part); }));
    }
    return needed;
}

prolog::Program &Judge::programFor(const Concept &known, int where)
{
    Loaded &loaded = m_loaded[where];
    if (contains(loaded.concepts, m_library.withId(known.id)))
        return *loaded.program;
    std::vector<const Concept *> concepts = loaded.concepts;
    append(concepts, neededBy(known));
    sortUnique(concepts);
    const Terms goals = mapped(concepts, [](const Concept *each) { return openGoal(each->predicate()); });
    loaded = {concepts, std::make_unique<prolog::Program>(prolog::reachableFrom(goals, clausesFor(concepts, where)),
                                                          situation(where).trust())};
    return *loaded.program;
}

Term openGoal(const Predicate &predicate)
{
    return compound(predicate.name,
                    mapped(indices(predicate.arity), [](int position) { return variable(variableName(position)); }));
}

std::vector<Substitution> solutionsIn(prolog::Program &program, const Terms &goals, int most,
                                      const std::stop_token &stop)
{
    const std::vector<std::string> names = variablesOf(goals);
    const auto answers =
        program.ask(compound("values", mapped(names, variable)), conjunction(goals), {most, mostInferences / 4}, stop);
    return mapped(answers.found, [&](const Term &answer) {
        Substitution values;
        for (const int index : indices(names.size())) {
            if (answer.args[index].isGround())
                values[names[index]] = answer.args[index];
        }
        return values;
    });
}

Terms answersIn(prolog::Program &program, const Term &wanted, const Term &goal, const std::stop_token &stop)
{
    // Endless answers soon grow long, so a few are looked at first.
    for (const int most : {20, 50'000}) {
        prolog::Program::Answers answers = program.ask(wanted, goal, {most, mostInferences}, stop);
        const auto isFlat = [](const Term &answer) { return std::ranges::none_of(answer.args, &Term::isCompound); };
        if (!std::ranges::all_of(answers.found, &Term::isGround))
            break;
        if (answers.end == End::Exhausted) {
            sortUnique(answers.found);
            return answers.found;
        }
        if (answers.end != End::Enough || !std::ranges::all_of(answers.found, isFlat))
            break;
    }
    return {};
}

} // namespace meno::repair
