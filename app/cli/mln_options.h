#pragma once

#include "app/cli/arguments.h"
#include "sessions/batch_files.h"

#include <QCoreApplication>

/// What the commands for Markov logic share. An option may be repeated, or list its values with commas.
namespace meno::cli {

struct MlnFiles
{
    Q_DECLARE_TR_FUNCTIONS(MlnFiles)

public:
    std::vector<std::string> models;
    std::vector<std::string> evidence;

    void declareModels(Arguments &arguments);
    void declareEvidence(Arguments &arguments, const char *name);
    std::vector<std::string> paths() const;
    BatchFiles read(const Work &work) const;
};

class LearnerOptions
{
    Q_DECLARE_TR_FUNCTIONS(LearnerOptions)

public:
    void declareIn(Arguments &arguments);
    /// None for generative learning. Throws `Error`.
    std::set<std::string> predicted() const;

private:
    bool m_isGenerative = false;
    bool m_isDiscriminative = false;
    std::vector<std::string> m_predicted;
};

std::set<std::string> namesIn(const std::vector<std::string> &lists);
void declareModelName(Arguments &arguments, std::string &name);

void declareMln(Arguments &program);
void declareMlnCompare(Arguments &mln);
void declareMlnWeigh(Arguments &mln);

} // namespace meno::cli
