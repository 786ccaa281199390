#include "core/markov/knowledge_list.h"

#include "core/base/ranges.h"
#include "core/logic/scene.h"
#include "core/markov/typing.h"

namespace meno::markov {
namespace {

using DomainSet = std::set<std::string>;

DomainSet domainsOf(const Term &term, const Model &model)
{
    DomainSet domains;
    if (const Declaration *declared = term.isVariable() ? nullptr : model.declaration(term.name))
        domains.insert(declared->types.begin(), declared->types.end());
    for (const Term &arg : term.args) {
        if (arg.isCompound())
            domains.merge(domainsOf(arg, model));
    }
    return domains;
}

KnowledgeCategory &homeOf(const DomainSet &domains, std::vector<KnowledgeCategory> &categories)
{
    return *std::ranges::min_element(categories, {}, [&](const KnowledgeCategory &category) {
        return std::pair(!std::ranges::includes(category.domains, domains), category.domains.size());
    });
}

} // namespace

AtomCounts atomCountsIn(const Evidence &evidence)
{
    AtomCounts counts;
    TermSet counted;
    for (const Observation &observation : evidence) {
        if (observation.truth != Truth::Unknown && counted.insert(observation.atom).second)
            ++counts[observation.atom.name];
    }
    return counts;
}

double evidenceCountOf(const Formula &formula, const AtomCounts &counts)
{
    double sum = 0;
    for (const std::string &predicate : predicatesOf(formula.term))
        sum += counts.contains(predicate) ? counts.at(predicate) : 0;
    return sum;
}

KnowledgeList KnowledgeList::of(const Model &model, const AtomCounts &counts)
{
    KnowledgeList list{{model.declarations, model.constants}, DomainCollector(model).domains()};
    list.add(mapped(withoutRepeats(model).formulas, [&](const Formula &each) {
        return Triplet{each, evidenceCountOf(each, counts)};
    }));
    return list;
}

void KnowledgeList::add(std::vector<Triplet> triplets)
{
    const auto wanted =
        mapped(triplets, [this](const Triplet &each) { return domainsOf(each.formula.term, vocabulary); });
    std::set<DomainSet> all(wanted.begin(), wanted.end());
    for (const KnowledgeCategory &category : categories)
        all.insert(category.domains);
    const auto isCovered = [&](const DomainSet &domains) {
        return std::ranges::any_of(
            all, [&](const DomainSet &other) { return other != domains && std::ranges::includes(other, domains); });
    };
    for (const DomainSet &domains : wanted) {
        if (std::ranges::count(categories, domains, &KnowledgeCategory::domains) == 0 && !isCovered(domains))
            categories.push_back({categories.empty() ? 1 : categories.back().id + 1, domains});
    }
    const auto isAbsorbed = [&](const KnowledgeCategory &category) { return isCovered(category.domains); };
    const std::vector<KnowledgeCategory> absorbed = filtered(categories, isAbsorbed);
    std::erase_if(categories, isAbsorbed);
    for (const KnowledgeCategory &category : absorbed)
        append(homeOf(category.domains, categories).triplets, category.triplets);
    for (const int index : indices(triplets.size()))
        homeOf(wanted[index], categories).triplets.push_back(std::move(triplets[index]));
}

Model KnowledgeList::model() const
{
    Model whole{vocabulary.declarations, vocabulary.constants};
    for (const KnowledgeCategory &category : categories)
        append(whole.formulas, mapped(category.triplets, &Triplet::formula));
    return whole;
}

} // namespace meno::markov
