#include "core/repair/mending.h"

#include "core/base/ranges.h"
#include "core/repair/trial.h"

#include <array>

namespace meno::repair {
namespace {

namespace price {
constexpr double losingAll = 3; // Of the instances that nobody has marked.
constexpr double doubling = 1;  // Gaining as many again.
constexpr double missingAny = 2;
constexpr double missingAll = 5; // Of the marked ones, which another clause will have to accept.
constexpr double copy = 2;
constexpr double newClause = 1.5;
constexpr double removal = 1.5;
constexpr double unrelated = 3; // A clause that speaks of each argument alone is seldom meant.
constexpr double leastStep = 0.5;
} // namespace price

constexpr std::size_t mostBystanders = 300;
constexpr int mostTried = 2500;

template <typename T>
std::vector<T> spread(const std::vector<T> &all, std::size_t most)
{
    return all.size() <= most ? all : mapped(indices(most), [&](int index) { return all[index * all.size() / most]; });
}

double shareOf(std::size_t part, std::size_t whole)
{
    return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
}

bool relatesItsArguments(const Clause &clause)
{
    const Terms arguments = filtered(clause.head.args, std::not_fn(&Term::isGround));
    Terms all = mapped(clause.body, [](const Term &goal) { return list(goal.args); });
    append(all, arguments);
    const Terms linked = arguments.empty() ? Terms() : goalsLinkedTo(variablesOf(arguments[0]), all);
    return std::ranges::all_of(arguments, [&](const Term &argument) { return contains(linked, argument); });
}

/// The marks of the fault's concept, the fault first, and then its other instances as they should stay.
struct Evidence
{
    Claims examples;
    int marked = 0;

    Evidence(const Fault &fault, const Claims &marks, Judge &judge) : examples{fault.claim}
    {
        const Concept &known = judge.conceptOf(fault.claim);
        append(examples, filtered(marks, [&](const Claim &mark) {
                   return mark.conceptId == known.id && !mark.isAbout(fault.claim);
               }));
        marked = static_cast<int>(examples.size());
        Claims others;
        for (const auto &[where, situation] : judge.situations()) {
            if (const Examples *given = situation->examplesOf(known.id)) {
                for (const LabelledAtom &each : *given)
                    others.push_back({known.id, where, each.atom, each.positive});
                continue;
            }
            for (const Term &instance : judge.examplesOf(known, where))
                others.push_back({known.id, where, instance});
        }
        append(examples, filtered(spread(others, mostBystanders), [this](const Claim &other) {
                   return std::ranges::none_of(examples, [&](const Claim &mark) { return mark.isAbout(other); });
               }));
    }

    std::vector<int> all() const { return indices(examples.size()); }
};

/// The search for one clause, beside others that stay as they are: best first down the refinements.
class ClauseSearch
{
public:
    struct Node
    {
        Edit edit;
        Trial::Verdicts verdicts;
        std::size_t unwanted;
        int loose;
        bool isUnrelated = false;
        double loss = 0;  ///< The price of the bystanders that it loses.
        double floor = 0; ///< Neither it nor any refinement of it can cost less.
    };

    /// The clause goes in at `index`, and must accept the example `seed` unless that is -1.
    ClauseSearch(Trial &trial, const Evidence &evidence, bool isPlain, Definitions others, int index, int seed)
        : m_trial(trial), m_isPlain(isPlain), m_others(std::move(others)), m_index(index), m_seed(seed)
    {
        const Trial::Verdicts without =
            trial.verdictsOf(m_others, evidence.all()).value_or(Trial::Verdicts(evidence.examples.size()));
        for (const int each : indices(without.size())) {
            const bool belongs = evidence.examples[each].belongs;
            if (each >= evidence.marked && belongs)
                m_bystanders.push_back(each);
            else if (each < evidence.marked && !without[each])
                (belongs ? m_wanted : m_unwanted).push_back(each);
        }
        m_marks = m_wanted;
        append(m_marks, m_unwanted);
        if (seed >= 0 && !contains(m_marks, seed))
            m_marks.push_back(seed);
        m_open = filtered(m_bystanders, [&](int each) { return !without[each]; });
    }

    Definitions with(const Definition &definition) const
    {
        Definitions all = m_others;
        all.insert(all.begin() + m_index, definition);
        return all;
    }

    /// Clauses that accept nothing unwanted, and of whose head no more than `mayBeLoose` arguments are loose.
    std::vector<Node> run(const Edits &starts, int mayBeLoose, double ceiling, const std::stop_token &stop)
    {
        m_mayBeLoose = mayBeLoose;
        m_ceiling = ceiling;
        for (const Edit &start : starts)
            offer(start, nullptr);
        while (!m_waiting.empty() && m_tried < mostTried && !stop.stop_requested()) {
            const Node node = std::move(m_waiting.extract(m_waiting.begin()).mapped());
            if (node.floor + price::leastStep >= m_ceiling)
                continue;
            for (const Edit &step : refinementsOf(node)) {
                if (node.floor + step.cost < m_ceiling + (node.edit.cost == 0 ? slack : 0) && m_tried < 2 * mostTried &&
                    !stop.stop_requested())
                    offer({step.definition, node.edit.cost + step.cost}, &node);
            }
        }
        std::ranges::stable_sort(m_found, {}, &Node::floor);
        return m_found;
    }

    double ceiling() const { return m_ceiling; }

private:
    /// What is gained is not counted here, and may yet put a dearer clause first.
    static constexpr double slack = 1;

    static std::vector<int> acceptedAmong(const std::vector<int> &examples, const Trial::Verdicts &verdicts)
    {
        return filtered(examples, [&](int each) { return verdicts[each]; });
    }

    Edits refinementsOf(const Node &node)
    {
        std::vector<int> guides = spread(acceptedAmong(m_wanted, node.verdicts), 3);
        if (m_seed >= 0)
            guides = {m_seed};
        else if (guides.empty())
            guides = spread(acceptedAmong(m_open, node.verdicts), 8);
        const Definitions all = with(node.edit.definition);
        const std::vector<int> unwanted = acceptedAmong(m_unwanted, node.verdicts);
        std::vector<Sighting> against = m_trial.sightingsOf(all, m_index, spread(unwanted, 40));
        // Every value may be the bound that is needed, but a fact to deny must be true of them all.
        for (std::size_t later = 3; later < against.size(); ++later)
            against[later].facts.clear();
        return tighteningsOf(node.edit.definition, m_isPlain, m_trial.sightingsOf(all, m_index, guides), against);
    }

    /// The marks are few, so they are tried first, and most clauses get no further.
    void offer(const Edit &edit, const Node *parent)
    {
        if (!m_seen.insert(keyOf(edit.definition)).second)
            return;
        ++m_tried;
        const Definitions all = with(edit.definition);
        const auto mayBeAccepted = [&](const std::vector<int> &examples) {
            return parent ? acceptedAmong(examples, parent->verdicts) : examples;
        };
        std::optional<Trial::Verdicts> verdicts = m_trial.verdictsOf(all, mayBeAccepted(m_marks));
        if (!verdicts || (m_seed >= 0 && !(*verdicts)[m_seed]))
            return;
        const std::size_t missed = m_wanted.size() - acceptedAmong(m_wanted, *verdicts).size();
        const double cost =
            edit.cost + (missed > 0 ? price::missingAny : 0) + price::missingAll * shareOf(missed, m_wanted.size());
        Node node{.edit = edit,
                  .verdicts = *verdicts,
                  .unwanted = acceptedAmong(m_unwanted, *verdicts).size(),
                  .loose = m_isPlain ? std::max(looseArgumentsOf(edit.definition.clause) - m_mayBeLoose, 0) : 0};
        node.isUnrelated = m_isPlain && m_seed >= 0 && !relatesItsArguments(edit.definition.clause);
        const bool isFinished = node.unwanted == 0 && node.loose == 0;
        const double bound = isFinished ? m_ceiling + slack : m_ceiling - price::leastStep;
        if (cost + (parent ? parent->loss : 0) >= bound || (!isFinished && parent && !leadsOn(node, *parent)))
            return;

        verdicts = m_trial.verdictsOf(all, mayBeAccepted(m_bystanders));
        if (!verdicts || (missed == m_wanted.size() && acceptedAmong(m_open, *verdicts).empty()))
            return;
        for (const int each : m_bystanders)
            node.verdicts[each] = (*verdicts)[each];
        const std::size_t lost = m_bystanders.size() - acceptedAmong(m_bystanders, *verdicts).size();
        node.loss = price::losingAll * shareOf(lost, m_bystanders.size());
        node.floor = cost + node.loss;
        if (isFinished) {
            const double extra = node.isUnrelated ? price::unrelated : 0;
            m_ceiling = std::min(m_ceiling, node.floor + extra);
            m_found.push_back(node);
            m_found.back().floor += extra;
            m_found.back().edit.cost += extra;
        }
        if (!isFinished || node.isUnrelated) {
            const double toGo =
                (node.unwanted > 0 ? 1 + 2 * shareOf(node.unwanted, m_unwanted.size()) : 0) + node.loose;
            m_waiting.emplace(node.floor + toGo, node);
        }
    }

    /// A step that excludes nothing may still give the next one something to speak of.
    static bool leadsOn(const Node &node, const Node &parent)
    {
        const auto givenBy = [](const Node &each) {
            return variablesOf(filtered(each.edit.definition.clause.body, std::not_fn(isTest))).size();
        };
        return node.unwanted < parent.unwanted || node.loose < parent.loose || node.isUnrelated != parent.isUnrelated ||
               givenBy(node) > givenBy(parent) ||
               node.edit.definition.clause.head != parent.edit.definition.clause.head;
    }

    Trial &m_trial;
    bool m_isPlain;
    Definitions m_others;
    int m_index;
    int m_seed;
    std::vector<int> m_wanted; ///< These two are the marks that the other clauses do not accept.
    std::vector<int> m_unwanted;
    std::vector<int> m_marks; ///< Both together.
    std::vector<int> m_bystanders;
    std::vector<int> m_open; ///< The bystanders that the other clauses do not accept.
    int m_mayBeLoose = 0;
    double m_ceiling = 0;
    int m_tried = 0;
    std::set<std::string> m_seen;
    std::multimap<double, Node> m_waiting;
    std::vector<Node> m_found;
};

class Mender
{
public:
    Mender(const Fault &fault, const Claims &marks, Judge &judge)
        : m_fault(fault), m_stop(judge.stop()), m_isPlain(judge.conceptOf(fault.claim).isPlainProlog()),
          m_clauses(clausesOf(judge.conceptOf(fault.claim))), m_evidence(fault, marks, judge),
          m_trial(Trial::of(judge.conceptOf(fault.claim), judge, m_evidence.examples)),
          m_before(
              m_trial->verdictsOf(m_clauses, m_evidence.all()).value_or(Trial::Verdicts(m_evidence.examples.size()))),
          m_instances(m_trial->countInstancesOf(m_clauses))
    {}

    std::vector<Mend> run()
    {
        if (m_fault.claim.belongs)
            generalise();
        else if (m_fault.clause >= 0 && m_fault.clause < std::ssize(m_clauses))
            specialise(m_fault.clause);
        std::ranges::stable_sort(m_mends, {}, &Mend::cost);
        return m_mends;
    }

private:
    void specialise(int index)
    {
        const Definitions others = without(index);
        const Definition &clause = m_clauses[index];
        const int loose = looseArgumentsOf(clause.clause);
        // A wrong literal both lets in and keeps out, so the clause may have to give way as well.
        Edits starts{{clause}};
        for (const int seed : spread(missedBy(m_before), 2))
            append(starts, m_trial->stretchesOf(m_clauses, index, seed));
        // While another clause accepts the example too, it would hide what a change to this one does.
        const auto isCulprit = [&](const Definition &other) {
            return m_trial->verdictsOf({other}, {0}).value_or(Trial::Verdicts{false})[0];
        };
        const Definitions culprits = filtered(others, isCulprit);
        if (culprits.empty()) {
            const std::vector<Mend> best = search(others, index, -1, starts, loose);
            if (!best.empty())
                split(best.front(), index, loose);
        } else {
            const Definitions innocent = filtered(others, std::not_fn(isCulprit));
            ClauseSearch alone(*m_trial, m_evidence, m_isPlain, innocent, static_cast<int>(innocent.size()), -1);
            for (const auto &node : spread(alone.run(starts, loose, m_ceiling, m_stop), 4)) {
                Definitions all = m_clauses;
                all[index] = node.edit.definition;
                note(std::move(all), node.edit.cost);
            }
        }
        if (m_isPlain || !others.empty())
            note(others, price::removal);
    }

    /// Further copies of the clause, each refined in a way of its own, for the marks that the first has lost.
    void split(Mend mend, int index, int loose)
    {
        const Definition &clause = m_clauses[index];
        for (int pieces = 1; !m_stop.stop_requested(); ++pieces) {
            const std::optional<Trial::Verdicts> verdicts =
                m_trial->verdictsOf(mend.definitions, indices(m_evidence.marked));
            const auto lost =
                filtered(missedBy(verdicts.value_or(m_before)), [this](int each) { return m_before[each]; });
            if (lost.empty()) {
                if (pieces > 1)
                    note(mend.definitions, mend.cost);
                return;
            }
            ClauseSearch next(*m_trial, m_evidence, m_isPlain, mend.definitions, index + pieces, lost.front());
            const auto found = next.run({{clause, price::copy}}, loose, noCeiling, m_stop);
            if (found.empty())
                return;
            mend = {next.with(found.front().edit.definition), mend.cost + found.front().edit.cost};
        }
    }

    void generalise()
    {
        const int end = static_cast<int>(m_clauses.size());
        Edits copies;
        for (const int index : indices(m_clauses.size())) {
            const Edits stretches = m_trial->stretchesOf(m_clauses, index, 0);
            search(without(index), index, 0, stretches, looseArgumentsOf(m_clauses[index].clause));
            for (const Edit &each : stretches)
                copies.push_back({each.definition, each.cost + price::copy});
        }
        for (const Edit &each : m_trial->beginningsFor(0))
            copies.push_back({each.definition, each.cost + price::newClause});
        search(m_clauses, end, 0, copies, 0);
        if (m_mends.empty() && m_isPlain) {
            Definitions all = m_clauses;
            all.push_back({{m_fault.claim.example, {}}, {}});
            note(std::move(all), price::newClause);
        }
    }

    /// Notes the best that it finds, and gives them with the cost of the edit alone.
    std::vector<Mend> search(const Definitions &others, int index, int seed, const Edits &starts, int loose)
    {
        // A guess has to be borne out by marks further up, which this search cannot see.
        const std::size_t most = m_fault.isCertain ? 10 : 30;
        ClauseSearch search(*m_trial, m_evidence, m_isPlain, others, index, seed);
        std::vector<Mend> best;
        std::map<Trial::Verdicts, int> alike;
        for (const ClauseSearch::Node &node : search.run(starts, loose, m_ceiling, m_stop)) {
            if (best.size() < most && ++alike[node.verdicts] <= (seed < 0 ? 3 : 10))
                best.push_back({search.with(node.edit.definition), node.edit.cost});
        }
        m_ceiling = std::min(m_ceiling, search.ceiling() + price::doubling);
        for (const Mend &each : best)
            note(each.definitions, each.cost);
        return best;
    }

    void note(Definitions definitions, double cost)
    {
        const std::optional<Trial::Verdicts> verdicts = m_trial->verdictsOf(definitions, m_evidence.all());
        if (!verdicts)
            return;
        std::array<std::size_t, 2> all{};
        std::array<std::size_t, 2> upset{};
        for (int each = m_evidence.marked; each < std::ssize(m_evidence.examples); ++each) {
            const bool belongs = m_evidence.examples[each].belongs;
            ++all[belongs ? 1 : 0];
            upset[belongs ? 1 : 0] += (*verdicts)[each] != belongs ? 1 : 0;
        }
        const auto accepted = [](const Trial::Verdicts &each) { return std::ranges::count(each, true); };
        const std::ptrdiff_t expected =
            static_cast<std::ptrdiff_t>(m_instances) + accepted(*verdicts) - accepted(m_before);
        const auto count = static_cast<std::ptrdiff_t>(m_trial->countInstancesOf(definitions));
        const double gained = shareOf(std::max<std::ptrdiff_t>(count - expected, 0), count);
        cost +=
            price::losingAll * (shareOf(upset[0], all[0]) + shareOf(upset[1], all[1])) + 2 * price::doubling * gained;
        m_mends.push_back({std::move(definitions), cost});
    }

    std::vector<int> missedBy(const Trial::Verdicts &verdicts) const
    {
        return filtered(indices(m_evidence.marked),
                        [&](int each) { return m_evidence.examples[each].belongs && !verdicts[each]; });
    }

    Definitions without(int index) const
    {
        Definitions others = m_clauses;
        others.erase(others.begin() + index);
        return others;
    }

    static constexpr double noCeiling = 1000;

    const Fault &m_fault;
    std::stop_token m_stop;
    bool m_isPlain;
    Definitions m_clauses;
    Evidence m_evidence;
    std::unique_ptr<Trial> m_trial;
    Trial::Verdicts m_before;
    std::size_t m_instances;
    double m_ceiling = noCeiling;
    std::vector<Mend> m_mends;
};

} // namespace

std::vector<Mend> mendsFor(const Fault &fault, const Claims &marks, Judge &judge)
{
    return Mender(fault, marks, judge).run();
}

Definition placeholderFor(const Predicate &predicate)
{
    return {{openGoal(predicate), {atom("fail")}}, {}};
}

Definitions clausesOf(const Concept &known)
{
    return filtered(known.definitions, [](const Definition &each) { return each.clause.body != Terms{atom("fail")}; });
}

} // namespace meno::repair
