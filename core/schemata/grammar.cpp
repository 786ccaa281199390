#include "core/schemata/grammar.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/schemata/grammar_checks.h"

namespace meno {
namespace {

using enum GrammarItem::Kind;
using Items = std::vector<GrammarItem>;

constexpr std::size_t mostAlternatives = 1000;

bool isCall(const Term &term)
{
    return term.isCompound() && term.name == "call";
}

bool isControl(const Term &goal)
{
    return goal.is("\\+", 1) || goal.is(",", 2) || goal.is(";", 2);
}

bool isCallable(const Term &term)
{
    return term.isAtom() || term.isCompound();
}

bool isProperList(const Term &term)
{
    return term.is("[|]", 2) ? isProperList(term.args[1]) : term.is("[]", 0);
}

/// Turns one statement into productions, one for each way through its alternatives.
class StatementReader
{
public:
    StatementReader(Grammar &grammar, int line) : m_grammar(grammar), m_place{grammar.name, line} {}

    void take(const Term &statement)
    {
        if (statement.is("-->", 2))
            takeProductions(statement.args[0], statement.args[1]);
        else if (statement.is(":-", 2) && isCall(statement.args[0]))
            takeProductions(compound("rule", {statement.args[0], list({})}), list(conjunctsOf(statement.args[1])));
        else if (statement.is(":-", 1) || !isCallable(Clause::fromTerm(statement).head))
            throw Error(m_place, phrase("schemata", "This is neither a production nor a clause."),
                        phrase("schemata", "A production looks like part(X) --> [call(_P, X)], part(X)."));
        else
            m_grammar.helpers.push_back({Clause::fromTerm(statement), m_place});
    }

private:
    void takeProductions(const Term &head, const Term &body)
    {
        if (!isCallable(head) || isControl(head) || isCall(head) || head.is("[|]", 2))
            throw Error(m_place, phrase("schemata", "%1 cannot be a nonterminal.").arg(text(head)),
                        phrase("schemata", "Start the production with a name in small letters, as in part(X) --> …"));
        if (head.is("rule", 2))
            checkStart(head.args[0], head.args[1]);
        for (Items &items : alternativesOf(body))
            m_grammar.productions.push_back({head, std::move(items), m_place.line});
    }

    void checkStart(const Term &conclusion, const Term &learnable) const
    {
        const Message remedy = phrase("schemata", "Write it as rule(call(_Goal, X, Kind), [Kind]), or with [].");
        if (!isCallable(conclusion))
            throw Error(m_place, phrase("schemata", "%1 cannot be a rule's conclusion.").arg(text(conclusion)), remedy);
        if (!isProperList(learnable) || !std::ranges::all_of(elementsOf(learnable), &Term::isVariable))
            throw Error(m_place,
                        phrase("schemata", "%1 is not a list of the variables whose constants are to be learned.")
                            .arg(text(learnable)),
                        remedy);
    }

    std::vector<Items> alternativesOf(const Term &body) const
    {
        if (body.is(";", 2) || body.is("|", 2)) {
            std::vector<Items> all = alternativesOf(body.args[0]);
            append(all, alternativesOf(body.args[1]));
            return all;
        }
        if (!body.is(",", 2))
            return {itemsOf(body)};
        const std::vector<Items> firsts = alternativesOf(body.args[0]);
        const std::vector<Items> seconds = alternativesOf(body.args[1]);
        if (firsts.size() * seconds.size() > mostAlternatives)
            throw Error(m_place, phrase("schemata", "This production has over %1 alternatives.").arg(mostAlternatives),
                        phrase("schemata", "Give some of them a nonterminal of their own."));
        std::vector<Items> all;
        for (const Items &first : firsts) {
            for (const Items &second : seconds)
                append(all.emplace_back(first), second);
        }
        return all;
    }

    Items itemsOf(const Term &element) const
    {
        if (element.is("{}", 1))
            return {{Macro, element.args[0], m_place.line}};
        if (isProperList(element)) {
            Items premises;
            for (const Term &goals : elementsOf(element)) {
                for (const Term &goal : conjunctsOf(goals)) {
                    if (!goal.is("true", 0))
                        premises.push_back({Premise, premiseOf(goal), m_place.line});
                }
            }
            return premises;
        }
        if (!isCallable(element) || isCall(element) || isTest(element) || element.is("[|]", 2) || element.is("->", 2) ||
            element.is("!", 0))
            throw Error(m_place, phrase("schemata", "%1 cannot stand in a production.").arg(text(element)),
                        phrase("schemata", "Put premises in brackets, as in [call(P, X), \\+ call(Q, X)], and "
                                           "a lazy macro in braces."));
        return {{Nonterminal, element, m_place.line}};
    }

    Term premiseOf(Term goal) const
    {
        if (!isCallable(goal) || (isCall(goal) && !isCallable(goal.args[0]) && !goal.args[0].isVariable()))
            throw Error(m_place, phrase("schemata", "%1 cannot be a premise.").arg(text(goal)),
                        phrase("schemata", "Write part(X, Y), or call(P, X, Y) for a predicate variable P."));
        if (goal.is("not", 1))
            goal.name = "\\+";
        if (isControl(goal))
            goal.args = mapped(goal.args, [this](const Term &part) { return premiseOf(part); });
        return goal;
    }

    Grammar &m_grammar;
    Place m_place;
};

Grammar grammarOf(const prolog::Source &source, std::vector<Diagnostic> &faults)
{
    Grammar grammar{source.name};
    const auto attempt = [&](const auto &step) {
        try {
            step();
        } catch (const Error &error) {
            faults.push_back(error.diagnostic());
        }
    };
    attempt([&] {
        for (const prolog::Statement &statement : prolog::read(source))
            attempt([&] { StatementReader(grammar, statement.line).take(statement.term); });
    });
    if (faults.empty())
        faults = faultsOfDerivations(grammar);
    std::ranges::stable_sort(faults, {}, [](const Diagnostic &fault) { return fault.place.line; });
    return grammar;
}

} // namespace

Grammar readGrammar(const prolog::Source &source)
{
    std::vector<Diagnostic> faults;
    Grammar grammar = grammarOf(source, faults);
    if (!faults.empty())
        throw Error(faults[0].place, faults[0].cause, faults[0].remedy);
    return grammar;
}

std::vector<Diagnostic> faultsOfGrammar(const prolog::Source &source)
{
    std::vector<Diagnostic> faults;
    grammarOf(source, faults);
    return faults;
}

Term GrammarItem::written() const
{
    if (kind == Nonterminal)
        return term;
    return kind == Macro ? compound("{}", {term}) : list({term});
}

std::string text(const Production &production)
{
    const Terms body = mapped(production.body, &GrammarItem::written);
    Substitution anonymous;
    for (const std::string &name : variablesOf(compound("-", {production.head, list(body)}))) {
        if (name.starts_with("_Any"))
            anonymous[name] = variable("_");
    }
    return text(substituted(production.head, anonymous)) + " --> " +
           (body.empty() ? "[]" : text(substituted(body, anonymous)));
}

Term withCallsResolved(Term goal)
{
    if (isControl(goal))
        goal.args = mapped(goal.args, withCallsResolved);
    if (!isCall(goal) || !isCallable(goal.args[0]))
        return goal;
    Terms arguments = goal.args[0].args;
    arguments.insert(arguments.end(), goal.args.begin() + 1, goal.args.end());
    return withCallsResolved(compound(goal.args[0].name, std::move(arguments)));
}

const Term *openCallIn(const Term &premise)
{
    if (!isControl(premise))
        return isCall(premise) && premise.args[0].isVariable() ? &premise : nullptr;
    const Term *first = openCallIn(premise.args.front());
    return first || premise.arity() == 1 ? first : openCallIn(premise.args.back());
}

const std::vector<prolog::Source> &readyMadeGrammars()
{
    static const std::vector<prolog::Source> all{
#include "grammars.inc"
    };
    return all;
}

const prolog::Source *readyMadeGrammar(const std::string &name)
{
    const auto found = std::ranges::find(readyMadeGrammars(), name, &prolog::Source::name);
    return found == readyMadeGrammars().end() ? nullptr : &*found;
}

} // namespace meno
