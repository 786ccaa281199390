#pragma once

#include <map>
#include <string>

namespace meno {

/// What sort of constraint one is: its kind, and more narrowly its kind and the attributes that it is about.
struct ConstraintSort
{
    std::string kind;
    std::string narrow;
};

/// How often a teacher has chosen and refused constraints of each sort.
struct Habits
{
    std::map<std::string, double> chosen{};
    std::map<std::string, double> refused{};

    void note(const ConstraintSort &sort, bool wasChosen);
    /// What the odds of such a constraint are multiplied by.
    double leaningTo(const ConstraintSort &sort) const;

    bool operator==(const Habits &) const = default;
};

} // namespace meno
