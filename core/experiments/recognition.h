#pragma once

#include "core/experiments/exploration.h"

namespace meno {

struct LabelScore
{
    Agreement all;     ///< In new scenes.
    Agreement damaged; ///< Of those, the copies that are damaged. Its `found` is not counted.
    int planted = 0;   ///< Runs whose training scenes had a whole instance.
    int learned = 0;   ///< Of those, the ones in which a concept matched the whole instances with an F1 of 0.9 or more.

    LabelScore &operator+=(const LabelScore &other);
};

/// Counts, so that runs add up.
struct RecognitionScore
{
    std::map<std::string, LabelScore> labels;
    std::map<std::string, LabelScore> unseenSizes; ///< Of the labels whose instances vary in size.
    int concepts = 0;
    int runs = 0;
    int completeRuns = 0;          ///< In which every planted concept was learned.
    double mostMadePerPlanted = 0; ///< In any one run.

    RecognitionScore &operator+=(const RecognitionScore &other);
};

LabelScore totalOf(const std::map<std::string, LabelScore> &labels);

/// One run: discovers concepts in generated scenes, pairs each label with its best concept there, and scores the pairs
/// in new scenes. Where there is noise, a damaged copy that is found counts as recognised.
RecognitionScore measureRecognition(const Domain &domain, const GeneratorSettings &generator,
                                    const DiscoverySettings &discovery, const Work &work = {});

} // namespace meno
