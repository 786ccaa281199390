#include "core/induction/closed_world.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

namespace meno {
namespace {

using Domains = std::vector<std::vector<Symbol>>;

Domains domainsOf(const Examples &positives, const Language &language, Background &background)
{
    Domains domains(language.typeCount());
    const auto note = [&](const Signature &signature, const std::vector<Symbol> &rows) {
        for (std::size_t index = 0; index < rows.size(); ++index)
            domains[signature.types[index % signature.types.size()]].push_back(rows[index]);
    };
    for (const Signature &head : language.heads()) {
        std::vector<Symbol> rows;
        for (const LabelledAtom &example : positives)
            background.procedure(head.procedure).match(example.atom, background.symbols(), rows);
        note(head, rows);
    }
    for (const Signature &body : language.bodies())
        note(body, background.facts(body.procedure).symbols);
    for (std::vector<Symbol> &domain : domains)
        sortUnique(domain);
    return domains;
}

} // namespace

Terms closedWorldOf(const Examples &positives, const Language &language, Background &background, int seed)
{
    const Domains domains = domainsOf(positives, language, background);
    std::set<Term> seen;
    for (const LabelledAtom &example : positives)
        seen.insert(example.atom);

    Random random(seed);
    Terms negatives;
    for (const Signature &head : language.heads()) {
        double all = 1;
        for (const int type : head.types)
            all *= static_cast<double>(domains[type].size());
        for (int draw = 0; draw < std::min<double>(all, mostAssumedNegatives); ++draw) {
            int rest = draw;
            Term atom = background.procedure(head.procedure).filledWith(mapped(head.types, [&](int type) {
                const int size = static_cast<int>(domains[type].size());
                const int choice = all > mostAssumedNegatives ? random.between(0, size - 1) : rest % size;
                rest /= size;
                return background.symbols().term(domains[type][choice]);
            }));
            if (seen.insert(atom).second)
                negatives.push_back(std::move(atom));
        }
    }
    return negatives;
}

} // namespace meno
