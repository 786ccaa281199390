#pragma once

#include "app/cli/experiment.h"
#include "core/experiments/course.h"

#include <cmath>

namespace meno::cli {

/// One of GOCI's domains.
struct TeachingDomain
{
    Curriculum curriculum;
    QString title;
    /// The paper's Table 1, from human teachers.
    double paperPrecision = NAN;
    double paperQuestions = NAN;
    double paperPrecisionOfIlp = NAN;
};

struct NamedMethod
{
    const char *key; ///< For scripts.
    QString title;
    TeachingMethod method;
};

/// The lessons of every run in one domain, under one method. They are in the order of the runs.
struct TaughtDomain
{
    std::vector<std::pair<int, LessonOutcome>> lessons; ///< Each with its seed.

    /// Of one topic, or of all.
    LessonTally tally(const std::string &topic = {}) const;
};

/// `--domain` and `--topic`, for an experiment with a simulated teacher.
class CurriculumOptions
{
    Q_DECLARE_TR_FUNCTIONS(CurriculumOptions)

public:
    void declareIn(Arguments &arguments);
    bool isOneTopic() const { return !m_topic.empty(); }
    /// Throws `Error` if none has the topic.
    std::vector<TeachingDomain> chosen() const;

    /// By domain, then by method.
    std::vector<std::vector<TaughtDomain>> teach(Trial &trial, const std::vector<TeachingDomain> &domains,
                                                 const std::vector<TeachingMethod> &methods) const;

private:
    std::string m_domain;
    std::string m_topic;
};

} // namespace meno::cli
