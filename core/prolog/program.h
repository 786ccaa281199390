#pragma once

#include "core/base/work.h"
#include "core/logic/clause.h"

#include <memory>
#include <optional>
#include <set>

namespace meno::prolog {

class Engine;

/// A clause that someone wrote in plain Prolog, and where.
struct Rule
{
    Clause clause;
    Place place;
};

struct Clauses
{
    std::vector<Rule> rules{};
    Terms facts{}; ///< Ground. They come after the rules.
    std::set<Predicate> tabled{};
    std::set<Predicate> memoised{}; ///< A call that has run to its end is not run again.
};

enum class Trust : bool { Sandboxed, Trusted };

/// Thrown for a call that the sandbox does not allow, so that the window can offer to trust the file.
class Refusal : public Error
{
public:
    using Error::Error;
};

/// Clauses loaded into the embedded Prolog, to be asked many times, by the thread that made it.
///
/// Unless trusted, rules and questions may call only the program's own predicates and an allow-list of pure built-ins;
/// anything else throws `Refusal` before it runs. A predicate that is defined nowhere is false.
class Program
{
public:
    struct Limits
    {
        int answers = 100'000;
        std::int64_t inferences = 20'000'000;
    };

    struct Answers
    {
        enum class End : std::uint8_t { Exhausted, Enough, OutOfInferences, Raised, Stopped };

        End end = End::Exhausted;
        Terms found{}; ///< In Prolog's order, repeats included. None if it ran out, raised or was stopped.
        std::string error{};
    };

    Program(const Clauses &clauses, Trust trust);
    ~Program();
    Program(const Program &) = delete;
    Program &operator=(const Program &) = delete;

    /// `wanted` as each solution of `goal` binds it. They share variables by name.
    Answers ask(const Term &wanted, const Term &goal, const Limits &limits, const std::stop_token &stop = {});

    /// Gives a predicate that the program does not define these clauses in place of any supposed before. It is
    /// tabled, so it may call itself. The program's own rules do not see it.
    void suppose(const Predicate &predicate, const std::vector<Clause> &clauses);

private:
    std::unique_ptr<Engine> m_engine;
    Term m_module;
};

/// False only if the predicate is sure to fail in a program that does not define it. Prolog need not start for this.
bool mayBeBuiltIn(const Predicate &predicate, Trust trust);

/// A rule's head and body with variables that no other `number` has, since one call's inputs share them by name.
Term standardisedApart(const Clause &clause, std::size_t number);

/// The clauses that `goals` can come to call, unless a trusted rule builds a goal as it runs.
Clauses reachableFrom(const Terms &goals, const Clauses &clauses);

} // namespace meno::prolog
