#pragma once

#include "core/coverage/answer_table.h"
#include "core/coverage/procedure.h"
#include "core/prolog/program.h"

namespace meno {

/// Thrown out of a search when its work is stopped.
struct Interruption
{
};

/// Thrown for a procedure that loops, has endless answers or raises an error.
struct Misbehaviour
{
    Predicate predicate;
    Diagnostic diagnostic;
};

/// What is known besides the examples, as tables of answers. Ground facts are indexed here. Rules are run by Prolog,
/// which starts only if there are any, and each call is made once.
class Background
{
public:
    static constexpr int allAnswers = INT32_MAX;

    /// `clauses` must outlive it. Throws `prolog::Refusal`.
    Background(const prolog::Clauses &clauses, prolog::Trust trust, const std::vector<Procedure> &procedures,
               Predicate target, std::stop_token stop);

    /// Adds a procedure, and returns its number.
    int define(Procedure procedure);

    SymbolTable &symbols() { return m_symbols; }
    const Procedure &procedure(int number) const { return m_entries[number].procedure; }
    /// Whether it is a relation of ground facts, which may be looked up from any side.
    bool isStored(int procedure) const { return m_entries[procedure].source == Source::Facts; }
    const RowList &facts(int procedure) const { return m_entries[procedure].facts; }

    /// A table that is computed keeps the first `most` answers of each call. Asking it may throw `Misbehaviour`.
    AnswerTable &table(int procedure, SlotMask bound, int most = allAnswers);
    /// `wanted` as the first solutions of a goal bind it. Throws `Misbehaviour`.
    Terms askRules(const Term &wanted, const Term &goal, int most);
    /// Whether the user's `prune/1` holds of a clause.
    bool prunes(const Literal &head, const Body &body);
    /// Whether a clause breaks one of the user's `aleph_false` constraints.
    bool forbids(const Literal &head, const Body &body);
    void withdraw(const Predicate &predicate);

    /// From now on a call of the target is answered by these atoms, and by what this theory proves.
    void assume(Terms atoms, std::vector<Clause> theory);
    const std::vector<Clause> &theory() const { return m_theory; }
    bool hasRecursiveTheory() const { return m_hasRecursiveTheory; }
    /// Whether a ground goal follows when these clauses define the target. Nothing if the proof takes too long.
    std::optional<bool> proves(const std::vector<Clause> &theory, const Term &goal, std::int64_t inferences);

    Term goalOf(const Literal &literal) const;
    Clause clauseOf(const Literal &head, const Body &body) const;

    void throwIfStopped() const;
    void setStop(std::stop_token stop) { m_stop = std::move(stop); }

private:
    enum class Source : std::uint8_t { Facts, Primitive, Rules, Target };

    struct Table
    {
        SlotMask bound;
        int most;
        std::unique_ptr<AnswerTable> answers;
    };

    struct Entry
    {
        Procedure procedure;
        Source source;
        RowList facts{};
        std::vector<Table> tables{};
    };

    RowList compute(int procedure, SlotMask bound, AnswerTable::Key key, int most);
    prolog::Program::Answers askWith(const std::vector<Clause> &theory, const Term &goal,
                                     const prolog::Program::Limits &limits);
    bool holdsOfClause(const std::string &name, const Literal &head, const Body &body);
    void loadRules();
    void load(Terms goals);
    Misbehaviour misbehaviour(const Term &goal, const Message &cause) const;

    const prolog::Clauses &m_clauses;
    prolog::Trust m_trust;
    Predicate m_target;
    std::stop_token m_stop;
    SymbolTable m_symbols;
    std::set<Predicate> m_ruled;
    std::map<Predicate, std::vector<const Term *>> m_facts;
    std::vector<Entry> m_entries;
    std::optional<prolog::Program> m_program;
    bool m_hasPruning = false;
    bool m_hasConstraints = false;
    bool m_hasUnloadedRules = false;
    bool m_hasLoadedAll = false;
    Terms m_assumed;
    std::vector<Clause> m_theory;
    bool m_hasRecursiveTheory = false;
    std::optional<std::vector<Clause>> m_supposed;
};

} // namespace meno
