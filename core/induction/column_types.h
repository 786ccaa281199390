#pragma once

#include "core/induction/task.h"

#include <unordered_map>

namespace meno {

/// The types of a task's arguments, as its data shows them. Two arguments have one type if they share a value, or if
/// a rule passes one to the other. A type takes its name from the task's modes where they give one.
class ColumnTypes
{
public:
    struct Type
    {
        std::string name;
        int values = 0;         ///< Different ones.
        int columns = 0;        ///< Arguments that have the type.
        int sources = 0;        ///< Those from which a rule can get a value: the target's, and any but a first.
        bool numeric = true;    ///< All its values are numbers, and not just as names.
        bool list = false;      ///< Some are lists.
        bool described = false; ///< It is the first argument of a background predicate.
        bool object = false;    ///< It is the first of several, or the target shares it with the background.
    };

    struct Column
    {
        int facts = 0;
        int values = 0;
        int type = 0;
        std::string declaredType{};
    };

    explicit ColumnTypes(const Task &task);

    /// The target and the background's predicates, in the order met.
    const std::vector<Predicate> &predicates() const { return m_predicates; }
    bool knows(const Predicate &predicate) const { return m_firstColumn.contains(predicate); }

    const Column &column(const Predicate &predicate, int position) const;
    const Type &typeOf(const Predicate &predicate, int position) const;
    const std::string &nameOf(const Predicate &predicate, int position) const;
    /// Null for a number, and for a value that the task does not have.
    const Type *typeOfValue(const Term &value) const;

private:
    class Survey;

    void nameTypes(const Predicate &target);
    std::string suggestedName(const Predicate &predicate, int position) const;

    std::vector<Predicate> m_predicates;
    std::map<Predicate, int> m_firstColumn;
    std::vector<Column> m_columns;
    std::vector<Type> m_types; ///< Each at the index of its first column.
    std::unordered_map<Term, int, TermHash> m_columnOfValue;
};

} // namespace meno
