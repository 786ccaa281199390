#pragma once

#include "core/logic/definition.h"

#include <optional>

namespace meno {

enum class Origin : std::uint8_t {
    Discovered,
    Taught,
    Written, ///< Plain Prolog from a file. It runs as Prolog would run it, without object identity.
    Learned, ///< By a rule learner. Plain Prolog too, in which an instance literal holds of each of its objects.
};

enum class Verdict : std::uint8_t { Open, Accepted, Rejected };

/// The words that files and JSON use.
std::string keyword(Origin origin);
std::string keyword(Verdict verdict);
std::optional<Origin> originNamed(const std::string &word);
std::optional<Verdict> verdictNamed(const std::string &word);

/// A mined subgraph in the group behind a discovered concept.
struct Member
{
    Definition subgraph;
    std::string scene;
    int instances = 0; ///< That share no object, when it was mined.
    double bitsSaved = 0;
    bool damaged = false; ///< A rare copy that lacks something. It has no say in the definition.
    double cohesion = 1;  ///< The share of its instances' relations that stay inside them.

    bool operator==(const Member &) const = default;
};

struct Concept
{
    int id = 0; ///< Stays the same when the name changes.
    std::string name;
    Origin origin = Origin::Discovered;
    Verdict verdict = Verdict::Open;
    int level = 1; ///< One more than the highest concept among its parts.
    std::vector<Definition> definitions{};
    std::vector<Member> members{};

    Predicate predicate() const { return {name, definitions.front().clause.head.arity()}; }
    bool isPlainProlog() const { return origin == Origin::Written || origin == Origin::Learned; }
    /// A learned theory that calls itself runs with tabling, as it did when it was learned.
    bool isTabled() const;
    double bitsSaved() const;
    /// Every clause as people are shown it, one a line.
    std::string clauseText() const;

    bool operator==(const Concept &) const = default;
};

} // namespace meno
