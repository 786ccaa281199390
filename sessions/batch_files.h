#pragma once

#include "core/concepts/library.h"
#include "core/markov/cumulative_learning.h"
#include "core/prolog/reader.h"

namespace meno {

/// What a user gives a model in Markov logic to learn from, or to answer from. All of it throws `Error`.
struct BatchFiles
{
    std::vector<prolog::Source> models{};
    std::vector<prolog::Source> databases{};
    std::vector<prolog::Source> tables{};
    std::vector<Scene> scenes{}; ///< In which the library's concepts are recognised.

    /// By its suffix: `.mln` is a model, `.csv` and `.tsv` a table, `.pl` a scene, and any other a database.
    void add(const std::string &path, const Work &work = {});
    std::string name() const;

    /// All as one world, with just what they add to the `known` model.
    markov::Batch read(const markov::Model &known, const Library &library, const Work &work = {}) const;
    /// The same; and unless there are models, with formulas by which each new predicate bears on each `predicted` one.
    markov::Batch readToLearn(const markov::Model &known, const Library &library,
                              const std::set<std::string> &predicted, const Work &work = {}) const;
    /// Each file of evidence as a world of its own.
    std::vector<markov::Evidence> readApart(const markov::Model &known, const Library &library,
                                            const Work &work = {}) const;
};

/// Whether the file is a model or a database, by its name.
bool isMarkovPath(const std::string &path);

} // namespace meno
