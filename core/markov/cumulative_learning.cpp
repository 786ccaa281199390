#include "core/markov/cumulative_learning.h"

#include "core/base/ranges.h"
#include "core/markov/network.h"

namespace meno::markov {
namespace {

class Updating
{
public:
    Updating(KnowledgeList list, const Batch &batch, const UpdateSettings &settings, const Work &work)
        : m_update{std::move(list)}, m_list(m_update.list), m_batch(batch), m_settings(settings), m_work(work),
          m_counts(atomCountsIn(batch.evidence))
    {
        for (const KnowledgeCategory &category : m_list.categories) {
            for (const Triplet &triplet : category.triplets)
                m_known.insert(canonical(triplet.formula.term));
        }
    }

    Update run()
    {
        takeDeclarations();
        takeConstants();
        takeFormulas();
        requireDeclared(m_settings.weights.predicted, m_list.vocabulary);
        m_update.novelty.knownShare = m_elements == 0 ? 1 : 1 - m_unknown / static_cast<double>(m_elements);
        std::vector<Model> splits = touchedCategories();
        m_update.soughtStructure = !splits.empty() && m_update.novelty.knownShare >= m_settings.structureThreshold;
        if (m_update.soughtStructure)
            splits = {withFurtherClauses(splits)};
        for (const Formula &unit : filtered(m_list.model().formulas, isUnitFormula))
            m_units.emplace(unit.term.name, unit);
        for (const Model &split : splits)
            takeWeights(split, trained(split));
        if (m_work.stopped())
            throw stoppedEarly();
        return std::move(m_update);
    }

private:
    /// Counts one element of the batch.
    bool isUnknown(bool isKnown)
    {
        ++m_elements;
        m_unknown += isKnown ? 0 : 1;
        return !isKnown;
    }

    void takeDeclarations()
    {
        Model &vocabulary = m_list.vocabulary;
        std::set<std::string> types;
        for (const Declaration &declaration : vocabulary.declarations)
            types.insert(declaration.types.begin(), declaration.types.end());
        for (const Declaration &declaration : m_batch.model.declarations) {
            if (vocabulary.declaration(declaration.name))
                continue;
            vocabulary.declarations.push_back(declaration);
            m_update.novelty.predicates.push_back(declaration.name);
            for (const std::string &type : declaration.types) {
                if (types.insert(type).second)
                    m_update.novelty.domains.push_back(type);
            }
        }
        std::set<std::string> used(m_update.novelty.predicates.begin(), m_update.novelty.predicates.end());
        for (const auto &[predicate, count] : m_counts)
            used.insert(predicate);
        m_unknown += static_cast<int>(m_update.novelty.predicates.size());
        m_elements += static_cast<int>(used.size());
    }

    void takeConstants()
    {
        const Model given{m_list.vocabulary.declarations, m_batch.model.constants, m_batch.model.formulas};
        DomainCollector collector(given);
        collector.add(m_batch.evidence);
        for (const auto &[type, constants] : collector.domains()) {
            isUnknown(m_list.constants.contains(type));
            std::vector<std::string> &met = m_list.constants[type];
            const std::set<std::string> known(met.begin(), met.end());
            for (const std::string &constant : constants) {
                if (isUnknown(known.contains(constant)))
                    m_update.novelty.constants[type].push_back(met.emplace_back(constant));
            }
        }
        m_list.vocabulary = merged(std::move(m_list.vocabulary), {{}, m_batch.model.constants});
    }

    /// A template is expanded at every step, since a new constant gives it new formulas.
    void takeFormulas()
    {
        Model &vocabulary = m_list.vocabulary;
        const Model earlier{vocabulary.declarations, m_list.constants, vocabulary.formulas};
        for (const Formula &formula : m_batch.model.formulas) {
            const auto isSame = [&](const Formula &other) { return canonical(other.term) == canonical(formula.term); };
            if (isTemplate(formula.term) && std::ranges::none_of(vocabulary.formulas, isSame))
                vocabulary.formulas.push_back(formula);
        }
        const Model given =
            withoutRepeats(expanded({vocabulary.declarations, m_list.constants, m_batch.model.formulas}, {}));
        restate(given.formulas);
        const std::size_t before = m_known.size();
        Model fresh{vocabulary.declarations, {}, given.formulas};
        append(fresh.formulas, expanded(earlier, {}).formulas);
        add(withUnitFormulas(std::move(fresh)).formulas);
        m_update.novelty.formulas = static_cast<int>(m_known.size() - before);
    }

    /// A formula that is known already and comes with a weight of its own meets the strategy, unless it is retrained.
    void restate(const std::vector<Formula> &formulas)
    {
        std::map<Term, const Formula *> given;
        for (const Formula &formula : formulas) {
            if (const Term key = canonical(formula.term); !isUnknown(m_known.contains(key)))
                given[key] = &formula;
        }
        forEachTripletIn(given, [&](KnowledgeCategory &, Triplet &triplet, const Formula &formula) {
            if (formula.isHard || (triplet.formula.isHard && formula.weight))
                triplet.formula = formula;
            else if (formula.weight && evidenceFor(formula) == 0)
                merge(triplet, {*formula.weight, 0});
        });
    }

    void add(const std::vector<Formula> &formulas)
    {
        std::vector<Triplet> triplets;
        for (const Formula &formula : formulas) {
            const Term key = canonical(formula.term);
            if (!m_known.insert(key).second)
                continue;
            m_fresh.insert(key);
            Formula &added = triplets.emplace_back(formula).formula;
            added.weight = added.isHard ? std::nullopt : std::optional(formula.weight.value_or(0));
        }
        m_list.add(std::move(triplets));
    }

    template <typename Visit>
    void forEachTripletIn(const std::map<Term, const Formula *> &formulas, const Visit &visit)
    {
        for (KnowledgeCategory &category : m_list.categories) {
            for (Triplet &triplet : formulas.empty() ? std::span<Triplet>() : category.triplets) {
                if (const auto found = formulas.find(canonical(triplet.formula.term)); found != formulas.end())
                    visit(category, triplet, *found->second);
            }
        }
    }

    void merge(Triplet &triplet, Belief learned) const
    {
        const Belief kept = m_settings.strategy.merged({*triplet.formula.weight, triplet.evidence}, learned);
        triplet.formula.weight = kept.weight;
        triplet.evidence = kept.evidence;
    }

    double evidenceFor(const Formula &formula) const { return evidenceCountOf(formula, m_counts); }

    /// Each as a model of its own, with the formulas that the batch has evidence for.
    std::vector<Model> touchedCategories() const
    {
        std::vector<Model> splits;
        for (const KnowledgeCategory &category : m_list.categories) {
            const auto formulas = filtered(mapped(category.triplets, &Triplet::formula),
                                           [this](const Formula &each) { return evidenceFor(each) > 0; });
            if (!formulas.empty())
                splits.push_back({m_list.vocabulary.declarations, m_batch.model.constants, formulas});
        }
        return splits;
    }

    Model withFurtherClauses(const std::vector<Model> &splits)
    {
        Model whole = std::accumulate(splits.begin(), splits.end(), Model(), merged);
        // A predicate that the batch does not have is none of its business.
        Model searched = whole;
        const std::set<std::string> used = predicatesIn(whole);
        std::erase_if(searched.declarations,
                      [&](const Declaration &each) { return !each.isFunction && !used.contains(each.name); });
        const Evidence evidence =
            filtered(m_batch.evidence, [&](const Observation &each) { return searched.declaration(each.atom.name); });
        std::set<std::string> predicted;
        std::ranges::set_intersection(m_settings.weights.predicted, used, std::inserter(predicted, predicted.end()));
        std::vector<Formula> found = furtherClauses(searched, {evidence}, predicted, m_settings.structure, m_work);
        std::erase_if(found, [this](const Formula &each) {
            return m_known.contains(canonical(each.term)) || evidenceFor(each) == 0;
        });
        m_update.clausesFound = mapped(found, &Formula::text);
        add(found);
        append(whole.formulas, found);
        return whole;
    }

    static std::set<std::string> predicatesIn(const Model &model)
    {
        std::set<std::string> predicates;
        for (const Formula &formula : model.formulas)
            predicates.merge(predicatesOf(formula.term));
        return predicates;
    }

    /// A predicate's unit formula is in just one category. The others borrow it, or their own weights would have to
    /// say how common the predicate is.
    Model trained(Model split)
    {
        std::set<std::string> lacking = predicatesIn(split);
        for (const std::string &predicate : lacking) {
            if (!m_counts.contains(predicate) && m_missing.insert(predicate).second)
                m_work.warn(
                    {{},
                     phrase("markov", "The batch has no atom of %1, so all of them count as false.").arg(predicate),
                     phrase("markov", "If they are not known, list them with a ? before each.")});
        }
        for (const Formula &formula : filtered(split.formulas, isUnitFormula))
            lacking.erase(formula.term.name);
        for (const std::string &predicate : lacking)
            split.formulas.push_back(m_units.at(predicate));
        return withLearnedWeights(std::move(split), {m_batch.evidence}, m_settings.weights, m_work);
    }

    void takeWeights(const Model &split, const Model &learned)
    {
        std::map<Term, const Formula *> formulas;
        for (const int index : indices(split.formulas.size()))
            formulas[canonical(learned.formulas[index].term)] = &learned.formulas[index];
        forEachTripletIn(formulas, [&](KnowledgeCategory &category, Triplet &triplet, const Formula &formula) {
            m_update.retrained.insert(category.id);
            if (formula.isHard)
                triplet.evidence += evidenceFor(formula);
            else if (m_fresh.contains(canonical(formula.term)))
                triplet = {formula, evidenceFor(formula)};
            else
                merge(triplet, {*formula.weight, evidenceFor(formula)});
        });
    }

    Update m_update;
    KnowledgeList &m_list;
    const Batch &m_batch;
    const UpdateSettings &m_settings;
    const Work &m_work;
    AtomCounts m_counts;
    std::set<Term> m_known;                 ///< Formulas, in canonical form.
    std::set<Term> m_fresh;                 ///< Those that came with this batch.
    std::map<std::string, Formula> m_units; ///< By predicate, as they were before any training.
    std::set<std::string> m_missing;
    int m_elements = 0;
    int m_unknown = 0;
};

} // namespace

Update updated(KnowledgeList list, const Batch &batch, const UpdateSettings &settings, const Work &work)
{
    return Updating(std::move(list), batch, settings, work).run();
}

} // namespace meno::markov
