#pragma once

#include "core/explain/chart.h"
#include "sessions/weighing.h"

#include <QCoreApplication>

namespace meno {

/// A model's batches, taken in again under each strategy, with its latest question asked after every one.
struct Survey
{
    Q_DECLARE_TR_FUNCTIONS(Survey)

public:
    std::vector<std::string> strategies{};                  ///< The paper's three, and any of the user's own.
    std::vector<std::vector<markov::Standing>> standings{}; ///< By strategy, and then by batch.

    /// Throws `Error`, also when stopped.
    static Survey of(const ModelRecord &model, const Work &work = {});
    static Survey of(const std::vector<markov::Instalment> &steps, const markov::KnowledgeList &start,
                     const markov::Exam &exam, const Work &work = {});

    bool isEmpty() const { return standings.empty() || standings.front().empty(); }
    /// Whether the question came with its true answers.
    bool isScored() const;
    /// The text of the one on which the strategies differ most. Empty if there is none.
    std::string mostDisputedFormula() const;
    std::string mostDisputedAtom() const;

    LineChart weightChart(const std::string &formula) const;
    LineChart marginalChart(const std::string &atom) const;
    LineChart areaChart() const;

private:
    LineChart chartOf(const QString &title, const std::function<double(const markov::Standing &)> &valueOf) const;
};

/// For a person. An expression stays as it is.
QString strategyTitle(const std::string &strategy);

} // namespace meno
