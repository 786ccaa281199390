#pragma once

#include "core/logic/term.h"

#include <span>
#include <unordered_map>

namespace meno {

/// Literals to be matched against. Each distinct term in them is a numbered node, and their variables are constants.
class LiteralIndex
{
public:
    static constexpr int none = -1;

    LiteralIndex() = default;
    explicit LiteralIndex(const Terms &literals);

    /// The literal's node, and whether it is new as a literal.
    std::pair<int, bool> add(const Term &literal);
    void setPresent(int literal, bool present) { m_nodes[literal].isLiteral = present; }
    bool isPresent(int node) const { return node != none && m_nodes[node].isLiteral; }

    int intern(const Term &term);
    int find(const Term &term) const;
    int findFunctor(const Term &term) const;

    Term term(int node) const;
    /// The node of a functor without arguments.
    int constant(int functor) const { return functor == none ? none : m_functors[functor].constant; }
    int functor(int node) const { return m_nodes[node].functor; }
    std::span<const int> args(int node) const
    {
        return std::span(m_args).subspan(m_nodes[node].firstArg, m_nodes[node].arity);
    }

    /// These may include literals that are no longer present.
    const std::vector<int> &literalsOf(int functor) const { return m_functors[functor].literals; }
    std::span<const int> literalsWith(int functor, int position, int argument) const;

private:
    struct Functor
    {
        Term::Kind kind;
        std::string name;
        int arity;
        int constant = none; ///< Its node, if it has no arguments.
        std::vector<int> literals{};
    };

    /// The literals that have a node as one argument of one predicate.
    struct Use
    {
        int functor;
        int position;
        std::vector<int> literals{};
    };

    struct Node
    {
        int functor;
        int firstArg;
        int arity;
        bool isLiteral = false;
        std::vector<Use> uses{};
    };

    int findNode(int functor, std::span<const int> args) const;

    std::vector<Functor> m_functors;
    std::vector<Node> m_nodes;
    std::vector<int> m_args;
    std::unordered_multimap<std::size_t, int> m_functorsByHash;
    std::unordered_multimap<std::size_t, int> m_nodesByHash;
};

} // namespace meno
