#include "core/schemata/expansion.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/coverage/background.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

using enum GrammarItem::Kind;

constexpr int mostForms = 50'000;
constexpr prolog::Program::Limits limitsForMacro{.answers = 10'000, .inferences = 5'000'000};

template <typename AnyTerm, typename Visit>
void forEachVariable(AnyTerm &term, const Visit &visit)
{
    if (term.isVariable())
        visit(term);
    else
        std::ranges::for_each(term.args, [&](auto &arg) { forEachVariable(arg, visit); });
}

template <typename AnyForm, typename Visit>
void forEachVariableOf(AnyForm &form, const Visit &visit)
{
    forEachVariable(form.head, visit);
    for (auto &item : form.items)
        forEachVariable(item.term, visit);
}

/// Adds it if it is new. Most names are of one length, so their last characters are compared first.
int numberAmong(std::vector<std::string> &names, const std::string &name)
{
    int number = 0;
    while (number < std::ssize(names) && (names[number].back() != name.back() || names[number] != name))
        ++number;
    if (number == std::ssize(names))
        names.push_back(name);
    return number;
}

bool unify(const Term &first, const Term &second, Substitution &unifier)
{
    const auto valueOf = [&](const Term &term) { return term.isVariable() ? substituted(term, unifier) : term; };
    const Term left = valueOf(first);
    const Term right = valueOf(second);
    if (left == right)
        return true;
    if (!left.isVariable() && !right.isVariable())
        return left.kind == right.kind && left.is(right.name, right.arity()) &&
               std::ranges::equal(left.args, right.args, [&](auto &a, auto &b) { return unify(a, b, unifier); });
    const std::string &name = right.isVariable() ? right.name : left.name;
    const Term value = substituted(right.isVariable() ? left : right, unifier);
    if (contains(variablesOf(value), name))
        return false;
    for (auto &[other, bound] : unifier)
        forEachVariable(bound, [&](Term &each) { each = each.name == name ? value : each; });
    unifier[name] = value;
    return true;
}

bool waitsForPredicate(const SententialForm &form)
{
    const std::vector<std::string> mentioned = variablesOf(form.items[form.done].term);
    return std::any_of(form.items.begin(), form.items.begin() + std::ptrdiff_t(form.done), [&](const auto &item) {
        const Term *call = item.kind == Premise ? openCallIn(item.term) : nullptr;
        return call && contains(mentioned, call->args[0].name);
    });
}

} // namespace

std::uint64_t shapeOf(const Term &term, std::vector<std::string> &names)
{
    if (term.isVariable())
        return numberAmong(names, term.name);
    std::uint64_t hash = combined(std::hash<std::string>()(term.name), static_cast<int>(term.kind));
    for (const Term &arg : term.args)
        hash = combined(hash, shapeOf(arg, names));
    return hash;
}

std::uint64_t SententialForm::shape() const
{
    std::vector<std::string> names;
    std::uint64_t hash = shapeOf(head, names);
    for (const GrammarItem &item : items)
        hash = combined(combined(hash, static_cast<int>(item.kind)), shapeOf(item.term, names));
    return hash;
}

std::vector<std::string> SententialForm::variables() const
{
    std::vector<std::string> names;
    forEachVariableOf(*this, [&](const Term &each) { numberAmong(names, each.name); });
    return names;
}

void SententialForm::substitute(const Substitution &substitution)
{
    forEachVariableOf(*this, [&](Term &each) {
        if (const auto value = substitution.find(each.name); value != substitution.end())
            each = value->second;
    });
}

void SententialForm::normalise()
{
    std::vector<std::string> names;
    Terms slots;
    forEachVariableOf(*this, [&](Term &each) {
        const int number = numberAmong(names, each.name);
        if (number == std::ssize(slots))
            slots.push_back(Procedure::slot(number));
        each.name = slots[number].name;
    });
}

GrammarExpander::GrammarExpander(const Grammar &grammar, const prolog::Clauses &background, prolog::Trust trust)
    : m_grammar(grammar), m_background(background), m_trust(trust)
{}

std::vector<SententialForm> GrammarExpander::toNextPremise(SententialForm form)
{
    std::vector<SententialForm> ready;
    std::vector<SententialForm> waiting;
    waiting.push_back(std::move(form));
    for (int count = 0; !waiting.empty(); ++count) {
        if (m_stop.stop_requested())
            throw Interruption();
        SententialForm next = std::move(waiting.back());
        waiting.pop_back();
        if (next.isFinished() || next.items[next.done].kind == Premise) {
            ready.push_back(std::move(next));
            continue;
        }
        const GrammarItem &item = next.items[next.done];
        if (count + waiting.size() > mostForms)
            throw Error({m_grammar.name, item.line},
                        phrase("schemata", "There are over %1 ways from here to the next premise.").arg(mostForms),
                        phrase("schemata", "Give the productions and macros fewer alternatives."));
        std::vector<SententialForm> derived = item.kind == Macro ? byMacro(next) : byProductions(next);
        std::move(derived.rbegin(), derived.rend(), std::back_inserter(waiting));
    }
    return ready;
}

std::vector<SententialForm> GrammarExpander::byProductions(const SententialForm &form)
{
    const Term &nonterminal = form.items[form.done].term;
    std::vector<SententialForm> derived;
    for (const Production &production : m_grammar.productions) {
        if (!production.head.is(nonterminal.name, nonterminal.arity()))
            continue;
        SententialForm fresh{production.head, production.body};
        const std::string mark = "#" + std::to_string(++m_renamings);
        forEachVariableOf(fresh, [&](Term &each) { each.name += mark; });
        const std::optional<Substitution> unifier = unifierOf(nonterminal, fresh.head);
        if (!unifier)
            continue;
        SententialForm &next = derived.emplace_back(form);
        next.items.insert(next.items.erase(next.items.begin() + std::ptrdiff_t(form.done)),
                          std::make_move_iterator(fresh.items.begin()), std::make_move_iterator(fresh.items.end()));
        next.substitute(*unifier);
    }
    return derived;
}

std::vector<SententialForm> GrammarExpander::byMacro(const SententialForm &form)
{
    using enum prolog::Program::Answers::End;
    SententialForm rest = form;
    if (waitsForPredicate(form)) {
        ++rest.done;
        return {rest};
    }
    const GrammarItem &macro = form.items[form.done];
    const Place place{m_grammar.name, macro.line};
    const Term wanted = list(mapped(variablesOf(macro.term), variable));
    prolog::Program &macros = program();
    prolog::Program::Answers answers;
    try {
        answers = macros.ask(wanted, macro.term, limitsForMacro, m_stop);
    } catch (const prolog::Refusal &refusal) {
        throw prolog::Refusal(place, refusal.diagnostic().cause, refusal.diagnostic().remedy);
    }
    if (answers.end == Stopped)
        throw Interruption();
    if (answers.end == Raised)
        throw Error(place, phrase("schemata", "This lazy macro raised %1.").arg(answers.error),
                    phrase("schemata", "It runs while a rule is built, when the rule's variables have no values. "
                                       "A test of those goes in brackets."));
    if (answers.end != Exhausted)
        throw Error(place, phrase("schemata", "This lazy macro does not end, or has too many answers."),
                    phrase("schemata", "It may take %1 steps and give %2 answers.")
                        .arg(limitsForMacro.inferences)
                        .arg(limitsForMacro.answers));

    rest.items.erase(rest.items.begin() + std::ptrdiff_t(form.done));
    std::vector<SententialForm> derived;
    for (const Term &answer : answers.found) {
        const Term apart = prolog::standardisedApart({answer, {}}, ++m_renamings).args[0];
        if (const std::optional<Substitution> unifier = unifierOf(wanted, apart))
            derived.emplace_back(rest).substitute(*unifier);
    }
    return derived;
}

prolog::Program &GrammarExpander::program()
{
    if (m_program)
        return *m_program;
    // A macro may call whatever name the grammar passes to it.
    Terms mentioned;
    for (const Production &production : m_grammar.productions)
        append(mentioned,
               mapped(filtered(production.body, [](auto &item) { return item.kind != Premise; }), &GrammarItem::term));
    for (const prolog::Rule &rule : m_grammar.helpers)
        mentioned.push_back(rule.clause.toTerm());
    prolog::Clauses clauses = prolog::reachableFrom(mentioned, m_background);
    append(clauses.rules, m_grammar.helpers);
    return m_program.emplace(clauses, m_trust);
}

std::optional<Substitution> unifierOf(const Term &left, const Term &right)
{
    Substitution unifier;
    return unify(left, right, unifier) ? std::optional(std::move(unifier)) : std::nullopt;
}

} // namespace meno
