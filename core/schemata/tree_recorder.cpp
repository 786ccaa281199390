#include "core/schemata/tree_recorder.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/logic/writer.h"

#include <utility>

namespace meno {
namespace {

/// Around the number of a hole. In a quoted name the writer escapes it.
constexpr char holeMark = '\x01';
constexpr std::int64_t roomForRules = 5;

} // namespace

TreeRecorder::Template TreeRecorder::Template::of(const Term &goal)
{
    Substitution marks;
    for (const std::string &slot : variablesOf(goal))
        marks[slot] = variable(std::string("V").append(1, holeMark).append(slot, 1).append(1, holeMark).append("V"));
    const std::string marked = text(Terms{substituted(goal, marks)});
    Template result;
    std::size_t from = 0;
    for (std::size_t hole = marked.find(holeMark); hole != std::string::npos; hole = marked.find(holeMark, from)) {
        result.pieces.push_back(marked.substr(from, hole - 1 - from));
        result.holes.push_back(std::stoi(marked.substr(hole + 1)));
        from = marked.find(holeMark, hole + 1) + 2;
    }
    result.pieces.push_back(marked.substr(from));
    return result;
}

bool TreeRecorder::wants(const SearchPoint &point) const
{
    return hasRoom() || (point.outcome == SearchOutcome::Accepted && std::ssize(m_tree.nodes) < roomForRules * m_most);
}

void TreeRecorder::add(SearchPoint &point)
{
    point.entry = static_cast<int>(m_tree.nodes.size());
    SearchNode &node = m_tree.nodes.emplace_back(
        SearchNode{point.parent ? point.parent->entry : -1, {}, {}, point.counts, point.outcome, point.isTested});
    const Derivation &derivation = point.derivation;
    m_named.clear();
    write(derivation.head, false, node.clause);
    for (const DerivedPremise &premise : derivation.body) {
        node.clause += &premise == derivation.body.data() ? " :- " : ", ";
        write(premise.literal, premise.isNegated, node.clause);
    }
    node.clause += '.';
    writeRest(derivation, node.rest);
    for (const Argument variable : derivation.learnable) {
        node.rest += node.rest.empty() ? "#" : ", #";
        write(variable, node.rest);
    }
}

void TreeRecorder::setOutcome(int entry, SearchOutcome outcome)
{
    if (entry >= 0)
        m_tree.nodes[entry].outcome = outcome;
}

SearchTree TreeRecorder::take(std::int64_t pointsMet)
{
    m_tree.omitted = pointsMet - std::ssize(m_tree.nodes);
    return std::exchange(m_tree, {});
}

void TreeRecorder::write(const Template &wording, const std::vector<Argument> &arguments, std::string &out)
{
    for (std::size_t index = 0; index < wording.holes.size(); ++index) {
        out += wording.pieces[index];
        const int hole = wording.holes[index];
        write(hole < std::ssize(arguments) ? arguments[hole] : INT32_MIN + hole, out);
    }
    out += wording.pieces.back();
}

void TreeRecorder::write(const Literal &literal, bool isNegated, std::string &out)
{
    const int procedure = literal.signature->procedure;
    const auto [entry, isNew] = m_goals.try_emplace(isNegated ? ~procedure : procedure);
    if (isNew) {
        const Term &goal = m_background.procedure(procedure).goal();
        entry->second = Template::of(isNegated ? compound("\\+", {goal}) : goal);
    }
    write(entry->second, literal.args, out);
}

void TreeRecorder::write(Argument argument, std::string &out)
{
    if (isVariable(argument)) {
        const auto number = std::ranges::find(m_named, argument) - m_named.begin();
        if (number == std::ssize(m_named))
            m_named.push_back(argument);
        out += variableName(static_cast<int>(number));
        return;
    }
    const auto [entry, isNew] = m_constants.try_emplace(argument);
    if (isNew)
        entry->second = text(Terms{m_background.symbols().term(argument)});
    if (entry->second.starts_with('-') && !out.ends_with('(') && !out.ends_with(','))
        out += ' ';
    out += entry->second;
}

/// Long rests are made of a few items, over and over.
TreeRecorder::Template TreeRecorder::templateOf(const std::vector<GrammarItem> &items)
{
    Template all{{""}};
    std::vector<std::string> slots;
    for (const GrammarItem &item : items) {
        slots.clear();
        const auto [entry, isNew] =
            m_items.try_emplace(combined(shapeOf(item.term, slots), static_cast<int>(item.kind)));
        if (isNew) {
            SententialForm alone{item.written(), {}};
            alone.normalise();
            entry->second = Template::of(alone.head);
        }
        const auto &[pieces, holes] = entry->second;
        all.pieces.back().append(&item == items.data() ? "" : ", ").append(pieces.front());
        all.pieces.insert(all.pieces.end(), pieces.begin() + 1, pieces.end());
        for (const int hole : holes)
            all.holes.push_back(std::stoi(slots[hole].substr(1)));
    }
    return all;
}

void TreeRecorder::writeRest(const Derivation &derivation, std::string &out)
{
    const auto [entry, isNew] = m_rests.try_emplace(derivation.rest);
    if (isNew)
        entry->second = templateOf(m_refinements.formOf(derivation.rest).items);
    write(entry->second, derivation.links, out);
}

} // namespace meno
