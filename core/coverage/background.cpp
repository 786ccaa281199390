#include "core/coverage/background.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

#include <utility>

namespace meno {
namespace {

using End = prolog::Program::Answers::End;

const Predicate pruning{"prune", 1};
const Predicate constraint{"aleph_false", 0};
constexpr int endless = 100'000;
constexpr std::int64_t inferencesForCall = 50'000'000;
constexpr prolog::Program::Limits limitsForTarget{.answers = 100, .inferences = 100'000};

std::set<Predicate> definedByRules(const prolog::Clauses &clauses)
{
    std::set<Predicate> defined;
    for (const prolog::Rule &rule : clauses.rules)
        defined.insert(rule.clause.head.predicate());
    return defined;
}

std::map<Predicate, std::vector<const Term *>> byPredicate(const Terms &facts)
{
    std::map<Predicate, std::vector<const Term *>> groups;
    std::vector<const Term *> *group = nullptr;
    for (const Term &fact : facts) {
        if (!group || !fact.is(group->back()->name, group->back()->arity()))
            group = &groups[fact.predicate()];
        group->push_back(&fact);
    }
    return groups;
}

/// Aleph's constraints ask `hypothesis/3` for the clause under trial. Here they are given it.
void passHypothesisTo(Clause &rule)
{
    const Term given = variable("The hypothesis");
    rule.head = compound(constraint.name, {given});
    for (Term &goal : rule.body) {
        forEachCall(goal, [&](Term &call) {
            if (call.is("hypothesis", 3))
                call = compound("=", {given, compound(":-", {call.args[0], call.args[1]})});
        });
    }
}

} // namespace

Background::Background(const prolog::Clauses &clauses, prolog::Trust trust, const std::vector<Procedure> &procedures,
                       Predicate target, std::stop_token stop)
    : m_clauses(clauses), m_trust(trust), m_target(std::move(target)), m_stop(std::move(stop)),
      m_ruled(definedByRules(clauses)), m_facts(byPredicate(clauses.facts)), m_hasPruning(m_ruled.contains(pruning)),
      m_hasConstraints(m_ruled.contains(constraint))
{
    for (const Procedure &procedure : procedures)
        define(procedure);
    if (m_hasUnloadedRules || m_hasPruning || m_hasConstraints)
        loadRules();
}

int Background::define(Procedure procedure)
{
    const Predicate predicate = procedure.goal().predicate();
    const auto source = [&] {
        if (predicate == m_target)
            return Source::Target;
        if (procedure.isPrimitive())
            return Source::Primitive;
        if (m_ruled.contains(predicate))
            return Source::Rules;
        return m_facts.contains(predicate) || !prolog::mayBeBuiltIn(predicate, m_trust) ? Source::Facts : Source::Rules;
    }();
    Entry &entry = m_entries.emplace_back(Entry{std::move(procedure), source});
    m_hasUnloadedRules = m_hasUnloadedRules || source == Source::Rules;
    if (source == Source::Facts) {
        for (const Term *fact : m_facts[predicate])
            entry.facts.count += entry.procedure.match(*fact, m_symbols, entry.facts.symbols) ? 1 : 0;
    }
    return static_cast<int>(m_entries.size()) - 1;
}

void Background::loadRules()
{
    Terms goals;
    for (const Entry &entry : m_entries) {
        if (entry.source == Source::Rules)
            goals.push_back(entry.procedure.goal());
    }
    load(std::move(goals));
    m_hasUnloadedRules = false;
}

void Background::load(Terms goals)
{
    append(goals, Terms{atom(pruning.name), atom(constraint.name)});
    prolog::Clauses reached = prolog::reachableFrom(goals, m_clauses);
    // A predicate that the learner calls is likely to be called alike by the rules that are built on it.
    const std::set<Predicate> ruled = definedByRules(reached);
    const std::vector<Predicate> called = mapped(goals, &Term::predicate);
    for (prolog::Rule &rule : reached.rules) {
        if (rule.clause.head.predicate() == constraint)
            passHypothesisTo(rule.clause);
        for (const Predicate &callee : mapped(rule.clause.body, &Term::predicate)) {
            if (m_trust == prolog::Trust::Sandboxed && ruled.contains(callee) && contains(called, callee) &&
                callee != rule.clause.head.predicate())
                reached.memoised.insert(callee);
        }
    }
    m_program.emplace(reached, m_trust);
}

AnswerTable &Background::table(int procedure, SlotMask bound, int most)
{
    Entry &entry = m_entries[procedure];
    if (entry.source == Source::Facts)
        most = allAnswers;
    for (const Table &table : entry.tables) {
        if (table.bound == bound && table.most == most)
            return *table.answers;
    }
    const int width = entry.procedure.width();
    const auto ask = [=, this](AnswerTable::Key key) { return compute(procedure, bound, key, most); };
    entry.tables.push_back({bound, most,
                            entry.source == Source::Facts ? std::make_unique<AnswerTable>(width, bound, entry.facts)
                                                          : std::make_unique<AnswerTable>(width, bound, ask)});
    return *entry.tables.back().answers;
}

RowList Background::compute(int procedure, SlotMask bound, AnswerTable::Key key, int most)
{
    const Entry &entry = m_entries[procedure];
    Terms arguments;
    Terms open;
    arguments.reserve(entry.procedure.width());
    auto given = key.begin();
    for (int slot = 0; slot < entry.procedure.width(); ++slot)
        arguments.push_back(hasSlot(bound, slot) ? m_symbols.term(*given++) : open.emplace_back(Procedure::slot(slot)));
    const Procedure call(entry.procedure.filledWith(std::move(arguments)), static_cast<int>(open.size()));
    most = open.empty() ? 1 : most;

    RowList rows;
    std::set<std::vector<Symbol>> seen;
    const auto add = [&](const std::vector<Symbol> &row) {
        if (rows.count < most && (most == 1 || seen.insert(row).second)) {
            append(rows.symbols, row);
            ++rows.count;
        }
    };
    if (entry.source == Source::Rules) {
        for (const Term &answer : askRules(compound("row", std::move(open)), call.goal(), most))
            add(mapped(answer.args, [this](const Term &value) { return m_symbols.intern(value); }));
        return rows;
    }
    const auto addIfInstance = [&](const Term &solution) {
        if (std::vector<Symbol> row; call.match(solution, m_symbols, row))
            add(row);
    };
    if (entry.source == Source::Primitive) {
        if (const std::optional<Term> solution = solvedPrimitive(call.goal()))
            addIfInstance(*solution);
        return rows;
    }
    std::ranges::for_each(m_assumed, addIfInstance);
    if (!m_theory.empty() && rows.count < most)
        std::ranges::for_each(filtered(askWith(m_theory, call.goal(), limitsForTarget).found, &Term::isGround),
                              addIfInstance);
    return rows;
}

Terms Background::askRules(const Term &wanted, const Term &goal, int most)
{
    if (m_hasUnloadedRules)
        loadRules();
    prolog::Program::Answers answers =
        m_program->ask(wanted, goal, {std::min(most, endless), inferencesForCall}, m_stop);
    throwIfStopped();
    if (answers.end == End::OutOfInferences)
        throw misbehaviour(goal, phrase("coverage", "%1 is left out: the call %2 had not ended after %3 steps.")
                                     .arg(text(goal.predicate()))
                                     .arg(text(goal))
                                     .arg(inferencesForCall));
    if (answers.end == End::Raised)
        throw misbehaviour(goal, phrase("coverage", "%1 is left out: the call %2 raised %3.")
                                     .arg(text(goal.predicate()))
                                     .arg(text(goal))
                                     .arg(answers.error));
    if (answers.end == End::Enough && most > endless)
        throw misbehaviour(goal, phrase("coverage", "%1 is left out: the call %2 has more than %3 answers.")
                                     .arg(text(goal.predicate()))
                                     .arg(text(goal))
                                     .arg(endless));
    if (!std::ranges::all_of(answers.found, &Term::isGround))
        throw misbehaviour(goal, phrase("coverage", "%1 is left out: the call %2 leaves an argument without a value.")
                                     .arg(text(goal.predicate()))
                                     .arg(text(goal)));
    return std::move(answers.found);
}

bool Background::prunes(const Literal &head, const Body &body)
{
    return m_hasPruning && holdsOfClause(pruning.name, head, body);
}

bool Background::forbids(const Literal &head, const Body &body)
{
    return m_hasConstraints && holdsOfClause(constraint.name, head, body);
}

bool Background::holdsOfClause(const std::string &name, const Literal &head, const Body &body)
{
    const Clause clause = clauseOf(head, body);
    return !askRules(atom("yes"), compound(name, {compound(":-", {clause.head, conjunction(clause.body)})}), 1).empty();
}

void Background::withdraw(const Predicate &predicate)
{
    m_hasPruning = m_hasPruning && predicate != pruning;
    m_hasConstraints = m_hasConstraints && predicate.name != constraint.name;
}

Misbehaviour Background::misbehaviour(const Term &goal, const Message &cause) const
{
    const auto rule = std::ranges::find(m_clauses.rules, goal.predicate(),
                                        [](const prolog::Rule &each) { return each.clause.head.predicate(); });
    return {goal.predicate(),
            {rule == m_clauses.rules.end() ? Place{} : rule->place, cause,
             phrase("coverage", "Correct its rules or its mode. Learning goes on without it.")}};
}

void Background::assume(Terms atoms, std::vector<Clause> theory)
{
    m_assumed = std::move(atoms);
    m_theory = std::move(theory);
    m_hasRecursiveTheory = std::ranges::any_of(
        m_theory, [this](const Clause &clause) { return contains(mapped(clause.body, &Term::predicate), m_target); });
    for (Entry &entry : m_entries) {
        if (entry.source == Source::Target)
            entry.tables.clear();
    }
}

std::optional<bool> Background::proves(const std::vector<Clause> &theory, const Term &goal, std::int64_t inferences)
{
    const prolog::Program::Answers answers = askWith(theory, goal, {1, inferences});
    if (answers.end == End::OutOfInferences || answers.end == End::Raised)
        return std::nullopt;
    return !answers.found.empty();
}

prolog::Program::Answers Background::askWith(const std::vector<Clause> &theory, const Term &goal,
                                             const prolog::Program::Limits &limits)
{
    if (!std::exchange(m_hasLoadedAll, true))
        load(mapped(m_entries, [](const Entry &entry) { return entry.procedure.goal(); }));
    if (m_supposed != theory) {
        m_program->suppose(m_target, theory);
        m_supposed = theory;
    }
    prolog::Program::Answers answers = m_program->ask(goal, goal, limits, m_stop);
    throwIfStopped();
    return answers;
}

Term Background::goalOf(const Literal &literal) const
{
    return procedure(literal.signature->procedure).filledWith(mapped(literal.args, [this](Argument argument) {
        return isVariable(argument) ? Procedure::slot(~argument) : m_symbols.term(argument);
    }));
}

Clause Background::clauseOf(const Literal &head, const Body &body) const
{
    return {goalOf(head), mapped(body, [this](const Literal *literal) { return goalOf(*literal); })};
}

void Background::throwIfStopped() const
{
    if (m_stop.stop_requested())
        throw Interruption();
}

} // namespace meno
