#include "core/markov/objective.h"

#include "core/base/random.h"
#include "core/base/ranges.h"

#include <lbfgs.h>

#include <bit>
#include <cmath>
#include <memory>

namespace meno::markov {
namespace {

constexpr int mostIterations = 3000;

std::uint64_t hashOf(const std::vector<Alternative> &alternatives)
{
    std::uint64_t hash = 0;
    for (const auto &[differences, offset] : alternatives) {
        hash = combined(hash, std::bit_cast<std::uint64_t>(offset));
        for (const auto &[formula, amount] : differences)
            hash = combined(hash + formula, std::bit_cast<std::uint64_t>(amount));
    }
    return hash;
}

/// The counts of formulas differ by orders of magnitude, so the search moves each weight in a unit that suits it.
class Search
{
public:
    Search(const Objective &objective, const Prior &prior, std::vector<double> start, const Work &work)
        : m_objective(objective), m_prior(prior), m_work(work),
          m_precision(1 / (prior.deviation * prior.deviation)), m_best{std::move(start), INFINITY}
    {
        const std::vector<double> curvatures = objective.curvatures(prior.means.size());
        for (const int formula : indices(curvatures.size())) {
            if (curvatures[formula] > 0)
                m_free.push_back({formula, 1 / std::sqrt(curvatures[formula] + m_precision), m_best.weights[formula]});
            else
                m_best.weights[formula] = prior.means[formula];
        }
    }

    Optimum run()
    {
        // libLBFGS may be built for SSE, which wants whole blocks of eight.
        const int size = (static_cast<int>(m_free.size()) / 8 + 1) * 8;
        const std::unique_ptr<double, decltype(&lbfgs_free)> point(lbfgs_malloc(size), lbfgs_free);
        std::fill_n(point.get(), size, 0);
        lbfgs_parameter_t parameters;
        lbfgs_parameter_init(&parameters);
        parameters.m = 20;
        parameters.epsilon = 1e-7;
        parameters.past = 10;
        parameters.delta = 1e-9;
        parameters.max_iterations = mostIterations;
        const auto evaluate = [](void *self, const double *at, double *gradient, int count, double) {
            std::fill_n(gradient, count, 0);
            return static_cast<Search *>(self)->valueAt(at, gradient);
        };
        const auto goOn = [](void *self, const double *, const double *, double, double, double, double, int, int,
                             int) { return static_cast<Search *>(self)->endIteration(); };
        // It ends with an error code when rounding leaves no better point. The best one is kept whatever the code.
        lbfgs(size, point.get(), nullptr, evaluate, goOn, this, &parameters);
        return std::move(m_best);
    }

private:
    struct Free
    {
        int formula;
        double unit;
        double start;
    };

    double valueAt(const double *point, double *gradient)
    {
        std::vector<double> weights = m_best.weights;
        for (std::size_t index = 0; index < m_free.size(); ++index)
            weights[m_free[index].formula] = m_free[index].start + point[index] * m_free[index].unit;
        std::vector<double> slopes(weights.size());
        double value = m_objective.valueAt(weights, slopes);
        for (std::size_t index = 0; index < m_free.size(); ++index) {
            const int formula = m_free[index].formula;
            const double away = weights[formula] - m_prior.means[formula];
            value += m_precision * away * away / 2;
            gradient[index] = (slopes[formula] + m_precision * away) * m_free[index].unit;
        }
        if (value < m_best.value)
            m_best = {std::move(weights), value, m_best.iterations};
        return value;
    }

    int endIteration()
    {
        if (++m_best.iterations % 20 == 0)
            m_work.progress(phrase("markov", "Learning the weights"), m_best.iterations / (m_best.iterations + 200.0));
        return m_work.stopped() ? 1 : 0;
    }

    const Objective &m_objective;
    const Prior &m_prior;
    const Work &m_work;
    double m_precision;
    std::vector<Free> m_free;
    Optimum m_best;
};

} // namespace

void Objective::add(const std::vector<Alternative> &alternatives, double importance)
{
    const std::uint64_t hash = hashOf(alternatives);
    for (auto [known, end] = m_known.equal_range(hash); known != end; ++known) {
        if (Choice &choice = m_choices[known->second]; choice.alternatives == alternatives) {
            choice.importance += importance;
            return;
        }
    }
    m_known.emplace(hash, m_choices.size());
    m_choices.push_back({alternatives, importance});
}

double Objective::valueAt(std::span<const double> weights, std::span<double> gradient) const
{
    double value = 0;
    std::vector<double> odds;
    for (const auto &[alternatives, importance] : m_choices) {
        odds.clear();
        for (const auto &[differences, offset] : alternatives) {
            double &score = odds.emplace_back(offset);
            for (const auto &[formula, amount] : differences)
                score += weights[formula] * amount;
        }
        const double highest = std::ranges::max(odds);
        double total = 0;
        for (double &each : odds) {
            each = each == highest ? 1 : std::exp(each - highest);
            total += each;
        }
        value += importance * (highest + std::log(total));
        for (std::size_t index = 0; index < odds.size(); ++index) {
            const double share = importance * odds[index] / total;
            for (const auto &[formula, amount] : alternatives[index].differences)
                gradient[formula] += share * amount;
        }
    }
    return value;
}

std::vector<double> Objective::curvatures(std::size_t count) const
{
    std::vector<double> sums(count);
    for (const auto &[alternatives, importance] : m_choices) {
        for (const Alternative &alternative : alternatives) {
            for (const auto &[formula, amount] : alternative.differences)
                sums[formula] += importance * amount * amount / static_cast<double>(alternatives.size());
        }
    }
    return sums;
}

Optimum minimised(const Objective &objective, const Prior &prior, std::vector<double> start, const Work &work)
{
    return Search(objective, prior, std::move(start), work).run();
}

} // namespace meno::markov
