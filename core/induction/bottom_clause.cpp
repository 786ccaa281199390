#include "core/induction/bottom_clause.h"

#include <utility>

namespace meno {
namespace {

class Saturation
{
public:
    Saturation(const Language &language, Background &background, const Signature &head, std::span<const Symbol> row)
        : m_language(language), m_background(background), m_offered(language.typeCount()), m_next(head.width())
    {
        m_clause.head.signature = &head;
        for (int slot = 0; slot < head.width(); ++slot) {
            if (hasSlot(head.constants, slot)) {
                m_clause.head.args.push_back(row[slot]);
                continue;
            }
            m_variables.try_emplace(keyOf(row[slot], head.types[slot]), Variable{slot});
            m_clause.head.args.push_back(variableFor(row[slot], head.types[slot], hasSlot(head.inputs, slot)));
        }
    }

    Hypothesis run(int layers)
    {
        for (m_layer = 1; m_layer <= layers; ++m_layer) {
            const std::size_t before = m_clause.body.size();
            for (const Signature &signature : m_language.bodies()) {
                Literal literal{&signature, std::vector<Argument>(signature.width())};
                chooseInputs(literal, 0, m_layer == 1);
            }
            if (m_clause.body.size() == before)
                break;
        }
        return std::move(m_clause);
    }

private:
    struct Variable
    {
        int number;
        bool isOffered = false;
    };

    struct Offer
    {
        Symbol symbol;
        int variable;
        int layer;
    };

    static std::uint64_t keyOf(Symbol symbol, int type) { return std::uint64_t(symbol) << 32U | std::uint32_t(type); }

    Argument variableFor(Symbol symbol, int type, bool offer)
    {
        const auto [entry, isNew] = m_variables.try_emplace(keyOf(symbol, type), Variable{m_next});
        m_next += isNew ? 1 : 0;
        if (offer && !std::exchange(entry->second.isOffered, true))
            m_offered[type].push_back({symbol, entry->second.number, m_layer});
        return ~entry->second.number;
    }

    /// A call is new in this layer if one of its inputs came in the last.
    void chooseInputs(Literal &literal, int slot, bool isNew)
    {
        while (slot < literal.width() && !hasSlot(literal.signature->inputs, slot))
            ++slot;
        if (slot == literal.width()) {
            if (isNew)
                call(literal);
            return;
        }
        const std::vector<Offer> &offers = m_offered[literal.signature->types[slot]];
        // The list grows meanwhile, with offers of this layer.
        for (std::size_t index = 0; index < offers.size() && offers[index].layer < m_layer && !isFull(); ++index) {
            literal.args[slot] = ~offers[index].variable;
            m_key.push_back(offers[index].symbol);
            ++m_calls;
            chooseInputs(literal, slot + 1, isNew || offers[index].layer == m_layer - 1);
            m_key.pop_back();
        }
    }

    void call(Literal &literal)
    {
        m_background.throwIfStopped();
        const Signature &signature = *literal.signature;
        if (signature.isLazy) {
            m_clause.body.push_back(literal);
            return;
        }
        auto [row, count] =
            m_background.table(signature.procedure, signature.inputs, signature.recall).rowsFor(m_key.data());
        for (count = std::min(count, signature.recall); count > 0 && !isFull(); --count) {
            for (int slot = 0; slot < literal.width(); ++slot) {
                if (hasSlot(signature.constants, slot))
                    literal.args[slot] = *row++;
                else if (!hasSlot(signature.inputs, slot))
                    literal.args[slot] = variableFor(*row++, signature.types[slot], true);
            }
            if (isNews(literal))
                m_clause.body.push_back(literal);
        }
    }

    /// A goal that is there already is kept again only under a mode that can do without one of its inputs.
    bool isNews(const Literal &literal)
    {
        const Signature &signature = *literal.signature;
        if (begsTheQuestion(m_clause.head, literal))
            return false;
        const bool isUnordered = signature.isSymmetric && signature.inputs == (slotBit(0) | slotBit(1));
        std::uint64_t hash = signature.procedure;
        for (const Argument argument : isUnordered &&literal.args[0] > literal.args[1]
                                           ? std::vector(literal.args.rbegin(), literal.args.rend())
                                           : literal.args)
            hash = combined(hash, static_cast<std::uint32_t>(argument));
        const auto [entry, isNew] = m_inputsOf.try_emplace(hash, signature.inputs);
        return isNew || (entry->second & ~signature.inputs) != 0;
    }

    bool isFull() const { return m_clause.body.size() >= mostBottomLiterals || m_calls >= mostBottomCalls; }

    const Language &m_language;
    Background &m_background;
    Hypothesis m_clause;
    std::unordered_map<std::uint64_t, Variable> m_variables;
    std::unordered_map<std::uint64_t, SlotMask> m_inputsOf;
    std::vector<std::vector<Offer>> m_offered; ///< By type.
    std::vector<Symbol> m_key;
    int m_next;
    int m_layer = 0;
    int m_calls = 0;
};

} // namespace

std::optional<Hypothesis> bottomClauseOf(int example, const Language &language, Coverage &coverage, int layers)
{
    for (const Signature &head : language.heads()) {
        const ExampleTable &examples = coverage.examplesFor(head);
        if (examples.fits(example))
            return Saturation(language, coverage.background(), head, examples.row(example)).run(layers);
    }
    return std::nullopt;
}

} // namespace meno
