#pragma once

#include "core/schemata/tester.h"

namespace meno {

/// Writes down the tree of a search.
class TreeRecorder
{
public:
    TreeRecorder(Background &background, const RefinementOperator &refinements, int most)
        : m_background(background), m_refinements(refinements), m_most(most)
    {}

    bool hasRoom() const { return std::ssize(m_tree.nodes) < m_most; }
    /// Once the tree is full, only an accepted rule gets in, with the points above it.
    bool wants(const SearchPoint &point) const;
    /// Its parent must be in.
    void add(SearchPoint &point);
    void setOutcome(int entry, SearchOutcome outcome);
    void clear() { m_tree = {}; }
    SearchTree take(std::int64_t pointsMet);

private:
    /// Text with holes for arguments. Writing each clause from terms would take longer than testing it.
    struct Template
    {
        std::vector<std::string> pieces{};
        std::vector<int> holes{};

        /// The holes are numbered as the slots are.
        static Template of(const Term &goal);
    };

    void write(const Template &wording, const std::vector<Argument> &arguments, std::string &out);
    void write(const Literal &literal, bool isNegated, std::string &out);
    void write(Argument argument, std::string &out);
    Template templateOf(const std::vector<GrammarItem> &items);
    void writeRest(const Derivation &derivation, std::string &out);

    Background &m_background;
    const RefinementOperator &m_refinements;
    int m_most;
    SearchTree m_tree;
    std::unordered_map<int, Template> m_goals;
    std::unordered_map<int, Template> m_rests;
    std::unordered_map<std::uint64_t, Template> m_items; ///< By shape.
    std::unordered_map<Symbol, std::string> m_constants;
    std::vector<Argument> m_named;
};

} // namespace meno
