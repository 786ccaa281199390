#include "core/markov/inference.h"

#include "core/base/ranges.h"
#include "core/markov/contradiction.h"
#include "core/markov/exact.h"
#include "core/markov/join.h"
#include "core/markov/local_search.h"
#include "core/markov/sampling.h"

#include <utility>

namespace meno::markov {
namespace {

constexpr double mostAnswers = 2e6;

/// The model with its templates expanded, and with the constants that only the inquiry has.
Model preparedFor(const Inquiry &inquiry, Model model, const Evidence &evidence)
{
    const auto names = mapped(inquiry.atoms, &Term::name);
    requireDeclared({names.begin(), names.end()}, model);
    requireDeclared(inquiry.open, model);
    requireDeclared(inquiry.closed, model);
    for (const Formula &formula : model.formulas) {
        if (!formula.weight && !formula.isHard)
            throw Error(formula.place, phrase("markov", "%1 has no weight.").arg(formula.text),
                        phrase("markov", "Learn the weights first; or put one before it, or a full stop after it."));
    }
    DomainCollector collector(model);
    collector.add(evidence);
    collector.add(
        mapped(filtered(inquiry.atoms, &Term::isCompound), [](const Term &each) { return Observation{each}; }));
    model.constants = collector.domains();
    return expanded(model, {});
}

std::set<std::string> openPredicates(const Model &model, const Evidence &evidence, const Inquiry &inquiry)
{
    std::set<std::string> open;
    for (const Declaration &declaration : model.declarations) {
        if (!declaration.isFunction && !inquiry.closed.contains(declaration.name))
            open.insert(declaration.name);
    }
    for (const Observation &observation : evidence)
        open.erase(observation.atom.name);
    open.insert(inquiry.open.begin(), inquiry.open.end());
    for (const Term &asked : inquiry.atoms)
        open.insert(asked.name);
    return open;
}

std::vector<GroundAtom> atomsAskedFor(const Inquiry &inquiry, const Model &model, const World &world)
{
    std::vector<GroundAtom> atoms;
    for (const Term &asked : inquiry.atoms) {
        const Formula pattern = asked.isCompound() ? Formula::of(asked) : unitFormulaOf(*model.declaration(asked.name));
        const WorldClause clause = clausesOf(pattern, model, world).front();
        Join join = Join::ofAllGroundings(clause, world);
        if (join.listings() > mostAnswers)
            throw Error({},
                        phrase("markov", "%1 has %2 ground atoms, which is too many to list.")
                            .arg(textOf(asked))
                            .arg(countText(join.listings())),
                        phrase("markov", "Ask about fewer, with a constant for some argument."));
        join.forEach([&](const Binding &binding, double) {
            if (const GroundAtom atom = groundAtomOf(clause.literals.back(), binding, world);
                world.truth(atom) == Truth::Unknown)
                atoms.push_back(atom);
            return true;
        });
    }
    sortUnique(atoms);
    return atoms;
}

/// Solves the parts of a network one by one, and notes how well.
class Solving
{
public:
    Solving(const Inquiry &inquiry, Inference &inference, const Work &work)
        : m_inquiry(inquiry), m_inference(inference), m_work(work)
    {}

    /// Nothing if it has no world. `share` is its share of the time.
    std::optional<std::vector<double>> valuesOf(const Network &part, double share)
    {
        const Technique technique = m_inquiry.technique;
        const Aim aim = technique == Technique::BestWorld ? Aim::BestWorld : Aim::Marginals;
        const bool isSampled =
            (technique == Technique::McSat || technique == Technique::Gibbs) && part.atoms.size() > 1;
        const double steps = technique == Technique::Exact ? 2e9 : std::max(2e7 * share, 3e4);
        if (auto solution = isSampled ? std::nullopt : solvedExactly(part, aim, steps, m_work.stop))
            return std::isinf(solution->logWeight) ? std::nullopt : std::optional(std::move(solution->values));
        if (technique == Technique::Exact && m_work.stopped())
            throw stoppedEarly();
        if (technique == Technique::Exact)
            throw Error(
                {},
                phrase("markov", "%1 unknown atoms depend on each other, which is too many for an exact answer.")
                    .arg(part.atoms.size()),
                phrase("markov", "Let them be sampled, or give more evidence."));
        m_inference.isExact = false;
        return aim == Aim::BestWorld ? bestWorldOf(part, share) : estimateOf(part, share);
    }

private:
    int stepsFor(const Network &part, double share) const
    {
        const double suitable = 5e7 * share / (0.25 * part.literals.size() + 4.0 * part.atoms.size());
        return m_inquiry.mostSteps > 0 ? m_inquiry.mostSteps : static_cast<int>(std::clamp(suitable, 1600.0, 1e5));
    }

    std::optional<std::vector<double>> bestWorldOf(const Network &part, double share) const
    {
        const Occurrences occurrences(part);
        Walker walker(part, occurrences, m_inquiry.seed);
        if (!satisfyHardClauses(walker, m_work.stop))
            return std::nullopt;
        return bestWorldFrom(walker, stepsFor(part, share / 4), m_work.stop);
    }

    std::optional<std::vector<double>> estimateOf(const Network &part, double share)
    {
        // Gibbs sampling alone cannot get past hard clauses.
        const bool slices = m_inquiry.technique != Technique::Gibbs || part.hasHardClauses();
        auto estimate =
            sampled(part, {slices, stepsFor(part, share), m_inquiry.seed}, share > 0.5 ? m_work : Work{m_work.stop});
        if (!estimate)
            return std::nullopt;
        m_inference.error = std::max(m_inference.error, estimate->error);
        m_inference.steps = std::max(m_inference.steps, estimate->steps);
        return std::move(estimate->marginals);
    }

    const Inquiry &m_inquiry;
    Inference &m_inference;
    const Work &m_work;
};

/// That all the other literals of a clause are false.
double chanceOfResting(std::span<const GroundLiteral> clause, GroundLiteral literal, const std::vector<double> &values)
{
    double chance = 1;
    for (const GroundLiteral other : clause)
        chance *= other == literal ? 1 : std::abs(values[atomIn(other)] - (isPositive(other) ? 1 : 0));
    return chance;
}

/// A clause pushes an atom by its weight, as often as its other literals are false.
void addReasons(std::vector<Marginal> &marginals, const Network &network, const std::vector<double> &values,
                const std::function<const Formula &(int source)> &formulaOf)
{
    std::vector<std::map<std::string, double>> pushes(marginals.size());
    for (const Network::Clause &clause : network.clauses) {
        for (const GroundLiteral literal : network.literalsOf(clause)) {
            if (clause.source < 0 || atomIn(literal) >= std::ssize(marginals))
                continue;
            const double chance = chanceOfResting(network.literalsOf(clause), literal, values);
            if (!clause.isHard() || chance == 1)
                pushes[atomIn(literal)][formulaOf(clause.source).text] +=
                    (isPositive(literal) ? chance : -chance) * clause.weight;
        }
    }
    for (const int atom : indices(marginals.size())) {
        for (const auto &[formula, push] : pushes[atom]) {
            if (std::abs(push) > 1e-9)
                marginals[atom].reasons.push_back({formula, push});
        }
        std::ranges::stable_sort(marginals[atom].reasons, std::greater(),
                                 [](const Reason &each) { return std::abs(each.push); });
    }
}

} // namespace

Inference infer(const Model &given, const Evidence &evidence, const Inquiry &inquiry, const Work &work)
{
    const Model model = preparedFor(inquiry, given, evidence);
    const World world(model, evidence, openPredicates(model, evidence, inquiry));
    const std::vector<GroundAtom> wanted = atomsAskedFor(inquiry, model, world);
    const std::vector<WorldClause> clauses = clausesOf(model, world);
    Network network = grounded(model, clauses, world, wanted, work);
    network.weigh(clauses, model.weights());

    // Each atom goes by its index from here on. Those that are wanted are the first.
    Network joined = numbered(network);
    joined.joinUnitClauses();
    std::vector<Network> parts = joined.components();
    Inference inference{.atoms = network.atoms.size(), .clauses = network.clauses.size(), .components = parts.size()};
    std::erase_if(parts, [&](const Network &part) {
        return part.atoms.front().number >= std::ssize(wanted) && !part.hasHardClauses();
    });

    std::vector<double> values(network.atoms.size());
    Solving solving(inquiry, inference, work);
    const Message stage = phrase("markov", "Working out the probabilities");
    double done = 0;
    for (const Network &part : parts) {
        const double share = static_cast<double>(part.literals.size()) / static_cast<double>(joined.literals.size());
        work.progress(stage, std::exchange(done, done + share));
        const auto solved = solving.valuesOf(part, share);
        if (!solved)
            throw contradictionIn(part, model, clauses, work.stop);
        for (const int atom : indices(part.atoms.size()))
            values[part.atoms[atom].number] = (*solved)[atom];
    }
    inference.marginals = mapped(indices(wanted.size()), [&](int atom) {
        return Marginal{world.termOf(wanted[atom]), values[atom]};
    });
    if (inquiry.givesReasons)
        addReasons(inference.marginals, network, values,
                   [&](int source) -> const Formula & { return model.formulas[clauses[source].formula]; });
    return inference;
}

} // namespace meno::markov
