#include "core/schemata/refinement_operator.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

bool isComparison(const Term &goal)
{
    static const std::vector<std::string> others{"\\=", "dif", "@>", "@=<", "@>="};
    return isTest(goal) || (goal.arity() == 2 && contains(others, goal.name));
}

/// An argument of a move as the clause has it.
Argument placed(Argument argument, const std::vector<Argument> &links, int firstNew)
{
    const int linkCount = static_cast<int>(links.size());
    if (!isVariable(argument))
        return argument;
    return ~argument < linkCount ? links[~argument] : ~(firstNew + ~argument - linkCount);
}

} // namespace

RefinementOperator::RefinementOperator(GrammarExpander &expander, Relations &relations, Warn warn)
    : m_expander(expander), m_relations(relations), m_warn(std::move(warn))
{
    m_states.push_back({{atom("links"), {}}});
}

std::optional<Derivation> RefinementOperator::startOf(const Production &production)
{
    SententialForm form{production.head, production.body};
    if (const Term *call = openCallIn(form.head.args[0]))
        form.substitute({{call->args[0].name, atom(m_relations.target().name)}});
    const Term conclusion = withCallsResolved(form.head.args[0]);
    if (conclusion.predicate() != m_relations.target())
        return std::nullopt;

    std::vector<std::string> met;
    Derivation start{m_relations.literalOf(conclusion, met)};
    std::vector<std::string> variables(start.head.width());
    for (const int slot : indices(variables.size())) {
        if (Argument &argument = start.head.args[slot]; isVariable(argument)) {
            const std::string &name = met[~argument];
            variables[slot] = contains(variables, name) ? "" : name;
            argument = ~indexOf(variables, name);
        }
    }
    for (const std::string &name : variablesOf(form.head.args[1])) {
        if (!contains(variables, name))
            variables.push_back(name);
        start.learnable.push_back(~indexOf(variables, name));
    }
    start.variables = static_cast<int>(variables.size());
    start.rest = stateOf(std::move(form.items), variables, start.links);
    return start;
}

std::vector<RefinedDerivation> RefinementOperator::refinementsOf(const Derivation &derivation, const Bindings *bindings)
{
    const std::vector<Move> &moves = movesOf(derivation.rest);
    std::vector<RefinedDerivation> refinements;
    refinements.reserve(moves.size());
    for (const Move &move : moves) {
        if (bindings && isInVain(move, derivation, *bindings))
            continue;
        if (std::optional<RefinedDerivation> refinement = after(move, derivation))
            refinements.push_back(std::move(*refinement));
    }
    return refinements;
}

const std::vector<RefinementOperator::Move> &RefinementOperator::movesOf(int state)
{
    std::optional<std::vector<Move>> &known = m_states[state].moves;
    if (known)
        return *known;
    std::vector<Move> moves;
    for (SententialForm &form : m_expander.toNextPremise(m_states[state].form))
        addMoves(std::move(form), false, moves);
    return known.emplace(std::move(moves));
}

void RefinementOperator::addMoves(SententialForm form, bool isChosen, std::vector<Move> &moves)
{
    if (const Term *call = form.items.empty() ? nullptr : openCallIn(form.items[0].term)) {
        for (const Predicate &predicate : m_relations.all()) {
            if (predicate.arity != call->arity() - 1)
                continue;
            SententialForm instance = form;
            instance.substitute({{call->args[0].name, atom(predicate.name)}});
            addMoves(std::move(instance), true, moves);
        }
        return;
    }
    Move move{.isChosen = isChosen};
    std::vector<std::string> variables;
    move.values = valuesOf(form.head.args, variables, form.items.empty() ? 0 : form.items[0].line);
    if (!form.items.empty()) {
        move.premise = premiseOf(form.items[0], variables);
        if (!move.premise)
            return;
        form.items.erase(form.items.begin());
    }
    move.variables = static_cast<int>(variables.size());
    move.next = stateOf(std::move(form.items), variables, move.links);
    moves.push_back(std::move(move));
}

std::vector<Argument> RefinementOperator::valuesOf(const Terms &links, std::vector<std::string> &variables, int line)
{
    std::vector<Argument> values;
    for (const Term &link : links) {
        if (!link.isVariable() && !link.isGround())
            throw Error(
                placeOf(line),
                phrase("schemata", "A variable of the rule would become a structure, %1.").arg(text(link.predicate())),
                phrase("schemata", "Take it apart in a premise instead, as in [List = [First|Rest]]."));
        variables.push_back(link.isVariable() && !contains(variables, link.name) ? link.name : "");
        values.push_back(link.isVariable() ? ~indexOf(variables, link.name)
                                           : m_relations.background().symbols().intern(link));
    }
    return contains(variables, "") ? values : std::vector<Argument>();
}

std::optional<DerivedPremise> RefinementOperator::premiseOf(const GrammarItem &item,
                                                            std::vector<std::string> &variables)
{
    Term goal = withCallsResolved(item.term);
    DerivedPremise premise{.isNegated = goal.is("\\+", 1), .isTest = isComparison(goal), .line = item.line};
    forEachCall(goal, [&](const Term &call) {
        const Predicate called = call.predicate();
        if (called == m_relations.target())
            throw Error(placeOf(item.line), phrase("schemata", "This premise calls %1, the target.").arg(text(called)),
                        phrase("schemata", "Let the grammar repeat a premise instead, or learn with Progol or FOIL."));
        if (!contains(m_relations.all(), called) && !m_relations.isWithdrawn(called) && !isComparison(call) &&
            !prolog::mayBeBuiltIn(called, prolog::Trust::Sandboxed))
            warnOnce(item.line, phrase("schemata", "The task has no facts or rules for %1.").arg(text(called)),
                     phrase("schemata", "Check its spelling and its number of arguments."));
    });
    const Term &asked = premise.isNegated ? goal.args[0] : goal;
    if (m_relations.isWithdrawn(asked.predicate()))
        return std::nullopt;
    // Prolog runs a negation that is more than one relation, and must see which of its own variables are the same.
    const bool isRunWhole = premise.isNegated && !contains(m_relations.all(), asked.predicate()) &&
                            !isComparison(asked) && !asked.is("=", 2);
    const auto isBlank = [&](const std::string &name) { return isRunWhole && !contains(variables, name); };
    premise.literal = m_relations.literalOf(asked, variables, filtered(variablesOf(asked), isBlank));
    if (premise.literal.width() > maxSlots)
        throw Error(placeOf(item.line), phrase("schemata", "A premise may have at most %1 arguments.").arg(maxSlots));
    return premise;
}

int RefinementOperator::stateOf(std::vector<GrammarItem> rest, const std::vector<std::string> &variables,
                                std::vector<Argument> &links)
{
    if (rest.empty())
        return Derivation::finished;
    SententialForm form{atom("links"), std::move(rest)};
    Terms shared;
    for (const std::string &name : form.variables()) {
        if (contains(variables, name)) {
            shared.push_back(variable(name));
            links.push_back(~indexOf(variables, name));
        }
    }
    form.head = compound("links", std::move(shared));
    const auto [entry, isNew] = m_stateNumbers.try_emplace(form.shape(), static_cast<int>(m_states.size()));
    if (isNew)
        m_states.emplace_back(State{std::move(form)}).form.normalise();
    return entry->second;
}

std::optional<RefinedDerivation> RefinementOperator::after(const Move &move, const Derivation &derivation)
{
    RefinedDerivation refined{derivation, move.values.empty() ? DerivationStep::None : DerivationStep::Other};
    Derivation &next = refined.derivation;
    for (std::size_t link = 0; link < move.values.size(); ++link) {
        const Argument own = next.links[link];
        const Argument value = isVariable(move.values[link]) ? next.links[~move.values[link]] : move.values[link];
        // A constant prevails over a variable, and a variable of the head over a later one.
        if (own != value)
            next.replace(std::min(own, value), std::max(own, value));
    }
    const auto inClause = [&](Argument each) { return placed(each, next.links, derivation.variables); };
    next.variables += move.variables - static_cast<int>(next.links.size());
    if (move.premise) {
        DerivedPremise premise = *move.premise;
        std::ranges::transform(premise.literal.args, premise.literal.args.begin(), inClause);
        if ((move.isChosen && !m_relations.fits(premise.literal, next)) || !bindInputs(premise, next))
            return std::nullopt;
        if (next.add(std::move(premise)) && refined.step == DerivationStep::None)
            refined.step = DerivationStep::Premise;
    }
    next.links = mapped(move.links, inClause);
    next.rest = move.next;
    return refined;
}

bool RefinementOperator::isInVain(const Move &move, const Derivation &derivation, const Bindings &bindings)
{
    if (!move.values.empty() || !move.premise || move.premise->isTest ||
        !m_relations.background().isStored(move.premise->literal.signature->procedure))
        return false;
    m_probe = move.premise->literal;
    for (Argument &argument : m_probe.args)
        argument = placed(argument, derivation.links, derivation.variables);
    return !bindings.anyExtends(m_probe);
}

/// As in Prolog, a variable without a value stands for anything in a negation, and cannot be compared.
bool RefinementOperator::bindInputs(DerivedPremise &premise, Derivation &derivation)
{
    std::vector<Argument> &args = premise.literal.args;
    const Procedure &procedure = m_relations.background().procedure(premise.literal.signature->procedure);
    const auto isOpen = [&](Argument each) { return !derivation.binds(each) && !contains(derivation.learnable, each); };
    if (premise.isNegated) {
        for (const int variable : premise.literal.variables()) {
            if (!isOpen(~variable))
                continue;
            for (const int slot : indices(args.size()))
                premise.blanks |= args[slot] == ~variable ? slotBit(slot) : 0;
            std::ranges::replace(args, ~variable, ~derivation.variables++);
        }
        return true;
    }
    if (premise.isTest ? std::ranges::none_of(args, isOpen)
                       : !procedure.isPrimitive() || !std::ranges::all_of(args, isOpen))
        return true;
    warnOnce(premise.line,
             phrase("schemata", "Rules are left out in which %1 compares a variable that has no value yet.")
                 .arg(text(procedure.goal().predicate())),
             phrase("schemata", "Put the comparison after the premises that give its variables their values."));
    return false;
}

void RefinementOperator::warnOnce(int line, const Message &cause, const Message &remedy)
{
    if (m_warn && m_warned.emplace(line, cause.english()).second)
        m_warn({placeOf(line), cause, remedy});
}

} // namespace meno
