#include "core/induction/induce.h"

#include "core/base/ranges.h"
#include "core/logic/lowering.h"

namespace meno {
namespace {

constexpr int maxNodes = 400;

std::size_t lengthOf(const Definition &definition)
{
    return definition.clause.body.size();
}

class Search
{
public:
    Search(const std::vector<Definition> &positives, std::stop_token stop)
        : m_positives(positives), m_bottom(*std::ranges::min_element(positives, {}, lengthOf)), m_stop(std::move(stop))
    {}

    std::optional<Definition> run(const std::vector<Definition> &negatives)
    {
        const std::optional<Terms> body = specialise({}, 0, negatives);
        if (!body)
            return std::nullopt;
        return tidied(m_bottom.clause.head.name, withRepeats(clauseWith(*body), repeatsOf(m_bottom)));
    }

private:
    /// Depth first: each relation of the bottom clause in turn is taken as it is, taken with any values, or left out.
    std::optional<Terms> specialise(const Terms &body, std::size_t next, std::vector<Definition> covered)
    {
        if (++m_nodes > maxNodes || m_stop.stop_requested())
            return std::nullopt;
        const Definition typed = clauseWith(withSharedTypes(body));
        std::erase_if(covered, [&](const Definition &negative) { return !subsumes(typed, negative); });
        if (covered.empty() && !body.empty())
            return typed.clause.body;
        if (next == m_relations.size() || !canExclude(body, next, covered))
            return std::nullopt;

        for (const Term &literal : variantsOf(next)) {
            const Terms longer = with(body, literal);
            if (!coversPositives(longer))
                continue;
            if (auto found = specialise(longer, next + 1, covered))
                return found;
        }
        return specialise(body, next + 1, std::move(covered));
    }

    /// Whether the most specific clause still in reach excludes the negatives. If not, nothing below here does.
    bool canExclude(Terms body, std::size_t next, const std::vector<Definition> &covered) const
    {
        for (; next < m_relations.size(); ++next)
            body = with(body, m_relations[next]);
        for (const Term &type : m_types)
            body = with(body, type);
        const Definition mostSpecific = clauseWith(body);
        return std::ranges::none_of(covered, [&](const Definition &each) { return subsumes(mostSpecific, each); });
    }

    Terms variantsOf(std::size_t relation) const
    {
        const Term &literal = m_relations[relation];
        Terms variants{literal};
        // In shape(A, square) the value is all that says what A is.
        if (with({}, literal).size() == 1)
            return variants;
        for (int position = 0; position < literal.arity(); ++position) {
            if (literal.args[position].isVariable())
                continue;
            for (Term variant : Terms(variants)) {
                variant.args[position] = variable("V" + std::to_string(relation) + "_" + std::to_string(position));
                variants.push_back(std::move(variant));
            }
        }
        return variants;
    }

    /// The body with a literal and the types of its objects.
    Terms with(Terms body, const Term &literal) const
    {
        for (const Term &type : m_types) {
            if (contains(literal.args, type.args.back()) && !contains(body, type))
                body.push_back(type);
        }
        if (!contains(body, literal))
            body.push_back(literal);
        return body;
    }

    Terms withSharedTypes(Terms body) const
    {
        for (const Term &type : m_types) {
            if (!contains(body, type) && coversPositives(with(body, type)))
                body = with(body, type);
        }
        return body;
    }

    bool coversPositives(const Terms &body) const
    {
        const Definition clause = clauseWith(body);
        return std::ranges::all_of(m_positives, [&](const Definition &each) { return subsumes(clause, each); });
    }

    Definition clauseWith(const Terms &body) const
    {
        return {{m_bottom.clause.head, body},
                filtered(variablesOf(body), [&](const auto &name) { return contains(m_bottom.objects, name); }),
                m_bottom.symmetric};
    }

    const std::vector<Definition> &m_positives;
    const Definition &m_bottom;
    std::stop_token m_stop;
    Terms m_types = filtered(m_bottom.clause.body, isTypeLiteral);
    Terms m_relations = filtered(m_bottom.clause.body, std::not_fn(isTypeLiteral));
    int m_nodes = 0;
};

} // namespace

std::optional<Definition> induce(const std::vector<Definition> &positives, const std::vector<Definition> &negatives,
                                 const std::stop_token &stop)
{
    return Search(positives, stop).run(negatives);
}

} // namespace meno
