#include "core/schemata/grammar_checks.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

using enum GrammarItem::Kind;
using Nonterminals = std::set<Predicate>;

/// The least set that has each nonterminal with a production for which `qualifies(production, set)`.
template <typename Qualifies>
Nonterminals closureOf(const Grammar &grammar, const Qualifies &qualifies)
{
    Nonterminals found;
    for (bool grew = true; grew;) {
        grew = false;
        for (const Production &production : grammar.productions)
            grew = (qualifies(production, found) && found.insert(production.head.predicate()).second) || grew;
    }
    return found;
}

bool isAmong(const GrammarItem &item, const Nonterminals &nonterminals)
{
    return item.kind == Nonterminal && nonterminals.contains(item.term.predicate());
}

/// Those that derive only premises and macros, or with `isEmpty` only macros.
Nonterminals endingIn(const Grammar &grammar, bool isEmpty)
{
    return closureOf(grammar, [&](const Production &production, const Nonterminals &found) {
        return std::ranges::all_of(production.body, [&](const GrammarItem &item) {
            return item.kind == Macro || (item.kind == Premise && !isEmpty) || isAmong(item, found);
        });
    });
}

class Checker
{
public:
    explicit Checker(const Grammar &grammar) : m_grammar(grammar), m_vanishing(endingIn(grammar, true)) {}

    std::vector<Diagnostic> run()
    {
        if (std::ranges::none_of(m_grammar.productions, &Production::isStart))
            add(m_grammar.productions.empty() ? 1 : m_grammar.productions[0].line,
                phrase("schemata", "The grammar has no production for rule/2, where derivations start."),
                phrase("schemata", "Add one, such as rule(call(_Goal, X), []) --> [call(_P, X)]."));
        checkDefinitions();
        if (m_faults.empty())
            std::ranges::for_each(m_grammar.productions, [this](const Production &each) { checkRecursion(each); });
        if (m_faults.empty())
            checkEndings();
        return std::move(m_faults);
    }

private:
    void checkDefinitions()
    {
        Nonterminals known = closureOf(m_grammar, [](const Production &, const Nonterminals &) { return true; });
        for (const Production &production : m_grammar.productions) {
            for (const GrammarItem &item : production.body) {
                if (item.kind == Nonterminal && known.insert(item.term.predicate()).second)
                    add(item.line,
                        phrase("schemata", "The nonterminal %1 is undefined.").arg(text(item.term.predicate())),
                        phrase("schemata", "Check its spelling and its number of arguments, or give it a production. "
                                           "A premise goes in brackets."));
            }
        }
    }

    void checkRecursion(const Production &production)
    {
        if (comesBack(production, true))
            add(production.line,
                phrase("schemata", "The production %1 never specialises: it leads back to %2 without adding a premise.")
                    .arg(text(production))
                    .arg(text(production.head.predicate())),
                phrase("schemata", "Put a premise before the recursion, or remove the production."));
        else if (comesBack(production, false))
            add(production.line,
                phrase("schemata", "The production %1 is left recursive: %2 comes again before any premise.")
                    .arg(text(production))
                    .arg(text(production.head.predicate())),
                phrase("schemata", "Put a premise first and the recursion after it."));
    }

    /// One that cannot end only because another cannot is not to blame.
    void checkEndings()
    {
        Nonterminals passed = endingIn(m_grammar, false);
        const Nonterminals ending = passed;
        for (const Production &production : m_grammar.productions) {
            const Predicate own = production.head.predicate();
            if (passed.contains(own))
                continue;
            const Nonterminals users = closureOf(m_grammar, [&](const Production &each, const Nonterminals &found) {
                return std::ranges::any_of(each.body, [&](const GrammarItem &item) {
                    return !isAmong(item, ending) && (isAmong(item, found) || isAmong(item, {own}));
                });
            });
            if (users.contains(own) && passed.insert(own).second)
                add(production.line, phrase("schemata", "The nonterminal %1 never ends.").arg(text(own)),
                    phrase("schemata", "Give it a production without recursion."));
        }
    }

    /// Whether its own nonterminal can be the first thing that it derives, or with `isAlone` the only thing.
    bool comesBack(const Production &production, bool isAlone) const
    {
        const Nonterminals own{production.head.predicate()};
        const auto leadsBack = [&](const Production &each, const Nonterminals &found) {
            const auto vanishes = [this](const GrammarItem &item) {
                return item.kind == Macro || isAmong(item, m_vanishing);
            };
            for (auto item = each.body.begin(); item != each.body.end(); ++item) {
                if ((isAmong(*item, own) || isAmong(*item, found)) &&
                    (!isAlone || std::all_of(item + 1, each.body.end(), vanishes)))
                    return true;
                if (!vanishes(*item))
                    break;
            }
            return false;
        };
        return leadsBack(production, closureOf(m_grammar, leadsBack));
    }

    void add(int line, Message cause, Message remedy)
    {
        m_faults.push_back({{m_grammar.name, line}, std::move(cause), std::move(remedy)});
    }

    const Grammar &m_grammar;
    Nonterminals m_vanishing;
    std::vector<Diagnostic> m_faults;
};

} // namespace

std::vector<Diagnostic> faultsOfDerivations(const Grammar &grammar)
{
    return Checker(grammar).run();
}

} // namespace meno
