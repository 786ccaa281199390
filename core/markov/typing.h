#pragma once

#include "core/markov/model.h"

namespace meno::markov {

using VariableTypes = std::map<std::string, std::string>;

/// Throws `Error` for an undeclared predicate, a wrong number of arguments, or a variable with no type or two.
VariableTypes typesOf(const Formula &formula, const Model &model);

/// Collects the constants of each type, once each.
class DomainCollector
{
public:
    /// It starts with those that the model lists or mentions. The model must outlive it.
    explicit DomainCollector(const Model &model);

    /// Throws `Error` for an atom that fits no declaration.
    void add(const Evidence &evidence);
    const Domains &domains() const { return m_domains; }

private:
    void add(const std::string &type, const std::string &constant);
    void addArguments(const Term &call, const Declaration &declaration);

    const Model &m_model;
    Domains m_domains;
    std::set<std::pair<std::string, std::string>> m_seen;
};

/// Throws `Error` unless the model declares each of these.
void requireDeclared(const std::set<std::string> &predicates, const Model &model);

/// The model with a formula for each choice of constants for `+` and of signs for `*`. The constants are the model's
/// and those of the worlds. Throws `Error` if there would be too many.
Model expanded(const Model &model, const std::vector<Evidence> &worlds);

} // namespace meno::markov
