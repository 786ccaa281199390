#pragma once

#include "core/concepts/library.h"
#include "core/induction/learning.h"

/// The library as a rule learner's background. A discovered concept is the premise `c1(X)`: X is part of an instance.
/// Any other is called by its head.
namespace meno {

/// The concepts whose names the task does not use for something of its own, but for those with the ids `excepted`.
Library conceptsBeside(const Task &task, const Library &library, const std::set<int> &excepted);

/// Adds the concepts that the task has the vocabulary for to its background, with modes unless it declares some.
void addPremises(Task &task, const Library &concepts, const Work &work = {});

/// The concepts that the rules call, and those that they are built on.
Library premisesOf(const std::vector<LearnedRule> &rules, const Library &concepts);

/// The rules as the definitions of a concept with this name.
std::vector<Definition> definitionsOf(const std::vector<LearnedRule> &rules, const std::string &name,
                                      const Library &concepts);

} // namespace meno
