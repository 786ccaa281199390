#include "core/induction/column_types.h"

#include "core/base/disjoint_sets.h"
#include "core/logic/scene.h"
#include "core/logic/writer.h"

namespace meno {

/// Gathers each column's values, and joins the columns into types.
class ColumnTypes::Survey
{
public:
    Survey(ColumnTypes &result, const Task &task) : m_result(result), m_task(task), m_sets(0)
    {
        columnsOf(task.target);
        for (const LabelledAtom &example : task.examples)
            note(example.atom);
        for (const Term &fact : task.background.facts)
            note(fact);
        for (const prolog::Rule &rule : task.background.rules)
            note(rule.clause.head);
        m_sets = DisjointSets(m_values.size());
    }

    void run()
    {
        joinByNames();
        joinByNumbers();
        for (const prolog::Rule &rule : m_task.background.rules)
            joinByVariables(rule.clause);
        describeTypes();
        for (const auto *modes : {&m_task.headModes, &m_task.bodyModes})
            std::ranges::for_each(*modes, [this](const Mode &mode) { noteDeclaration(mode.pattern); });
    }

private:
    struct Position
    {
        bool isFirst;
        bool isTarget;
        int arity;
    };

    int columnsOf(const Predicate &predicate)
    {
        const auto [entry, isNew] = m_result.m_firstColumn.try_emplace(predicate, static_cast<int>(m_values.size()));
        if (isNew) {
            m_result.m_predicates.push_back(predicate);
            for (const int position : indices(predicate.arity))
                m_positions.push_back({position == 0, predicate == m_task.target, predicate.arity});
            m_values.resize(m_positions.size());
            m_result.m_columns.resize(m_positions.size());
        }
        return entry->second;
    }

    void note(const Term &fact)
    {
        const int first = columnsOf(fact.predicate());
        for (int position = 0; position < fact.arity(); ++position) {
            if (fact.args[position].isGround()) {
                m_values[first + position].insert(fact.args[position]);
                ++m_result.m_columns[first + position].facts;
            }
        }
    }

    void joinByNames()
    {
        for (const int column : indices(m_values.size())) {
            for (const Term &value : m_values[column]) {
                if (!value.isNumber())
                    m_sets.unite(column, m_result.m_columnOfValue.try_emplace(value, column).first->second);
            }
        }
    }

    bool overlap(int a, int b, std::ptrdiff_t among) const
    {
        return 2 * std::ranges::count_if(m_values[a], [&](const Term &value) { return m_values[b].contains(value); }) >
               among;
    }

    bool areAlike(int a, int b) const
    {
        return overlap(a, b, std::max(std::ssize(m_values[a]), std::ssize(m_values[b])));
    }

    /// Examples are often numbered. Such a number is a name: each example has its own, and facts start with it.
    std::vector<int> identifiersAmong(const std::vector<int> &numeric) const
    {
        if (!contains(numeric, 0) || std::ssize(m_values[0]) < m_result.m_columns[0].facts)
            return {};
        const std::vector<int> alike = filtered(numeric, [this](int column) { return areAlike(0, column); });
        const bool startsFacts = std::ranges::any_of(alike, [&](int column) {
            const auto [isFirst, isTarget, arity] = m_positions[column];
            return isFirst && !isTarget && arity > 1 && !contains(alike, column + 1);
        });
        return startsFacts ? filtered(alike, [this](int column) { return m_positions[column].isFirst; })
                           : std::vector<int>();
    }

    /// Counts and measures share values by chance, so numbers join only where something is said about them.
    void joinByNumbers()
    {
        std::vector<int> numeric = filtered(indices(m_values.size()), [this](int column) {
            return !m_values[column].empty() && std::ranges::all_of(m_values[column], &Term::isNumber);
        });
        m_identifiers = identifiersAmong(numeric);
        for (const int column : m_identifiers) {
            m_sets.unite(0, column);
            std::erase(numeric, column);
        }
        for (const int key : numeric) {
            if (!m_positions[key].isFirst && !m_positions[key].isTarget)
                continue;
            for (const int other : numeric) {
                if (overlap(key, other, std::min(std::ssize(m_values[key]), std::ssize(m_values[other]))))
                    m_sets.unite(key, other);
            }
        }
    }

    /// Only with a variable's first use: a helper such as member/2 would otherwise join every type.
    void joinByVariables(const Clause &clause)
    {
        std::map<std::string, int> waiting;
        for (const int position : indices(clause.head.args.size())) {
            if (clause.head.args[position].isVariable())
                waiting[clause.head.args[position].name] = columnsOf(clause.head.predicate()) + position;
        }
        Term body = conjunction(clause.body);
        forEachCall(body, [&](const Term &call) {
            for (const int position : indices(m_result.knows(call.predicate()) ? call.args.size() : 0)) {
                const auto head =
                    call.args[position].isVariable() ? waiting.find(call.args[position].name) : waiting.end();
                if (head != waiting.end()) {
                    m_sets.unite(head->second, columnsOf(call.predicate()) + position);
                    waiting.erase(head);
                }
            }
        });
    }

    void describeTypes()
    {
        m_result.m_types.resize(m_values.size());
        for (const std::vector<int> &columns : m_sets.sets()) {
            Type &type = m_result.m_types[columns[0]];
            TermSet values;
            for (const int column : columns) {
                const auto [isFirst, isTarget, arity] = m_positions[column];
                m_result.m_columns[column].type = columns[0];
                m_result.m_columns[column].values = static_cast<int>(m_values[column].size());
                values.merge(m_values[column]);
                type.sources += isTarget || !isFirst ? 1 : 0;
                type.described |= isFirst && !isTarget;
                type.object |= isTarget ? !m_positions[columns.back()].isTarget : isFirst && arity > 1;
            }
            type.columns = static_cast<int>(columns.size());
            type.values = static_cast<int>(values.size());
            // A few names among measures, such as `unknown`, stand for missing ones.
            type.numeric = !contains(m_identifiers, columns[0]) &&
                           4 * std::ranges::count_if(values, &Term::isNumber) > 3 * std::ssize(values);
            type.list = std::ranges::any_of(values, [](const Term &value) { return value.is("[|]", 2); });
        }
    }

    void noteDeclaration(const Term &pattern)
    {
        for (const int position : indices(m_result.knows(pattern.predicate()) ? pattern.args.size() : 0)) {
            const Term &marker = pattern.args[position];
            if (!marker.is("+", 1) && !marker.is("-", 1))
                continue;
            Column &column = m_result.m_columns[columnsOf(pattern.predicate()) + position];
            column.declaredType = plainText(marker.args[0]);
            if (std::string &name = m_result.m_types[column.type].name; name.empty())
                name = column.declaredType;
        }
    }

    ColumnTypes &m_result;
    const Task &m_task;
    std::vector<Position> m_positions;
    std::vector<TermSet> m_values; ///< The target's columns come first.
    std::vector<int> m_identifiers;
    DisjointSets m_sets;
};

ColumnTypes::ColumnTypes(const Task &task)
{
    Survey(*this, task).run();
    nameTypes(task.target);
}

const ColumnTypes::Column &ColumnTypes::column(const Predicate &predicate, int position) const
{
    return m_columns[m_firstColumn.at(predicate) + position];
}

const ColumnTypes::Type &ColumnTypes::typeOf(const Predicate &predicate, int position) const
{
    return m_types[column(predicate, position).type];
}

const std::string &ColumnTypes::nameOf(const Predicate &predicate, int position) const
{
    const std::string &declared = column(predicate, position).declaredType;
    return declared.empty() ? typeOf(predicate, position).name : declared;
}

const ColumnTypes::Type *ColumnTypes::typeOfValue(const Term &value) const
{
    const auto found = m_columnOfValue.find(value);
    return found == m_columnOfValue.end() ? nullptr : &m_types[m_columns[found->second].type];
}

/// Sentences show the names, so a telling one is worth looking for.
std::string ColumnTypes::suggestedName(const Predicate &predicate, int position) const
{
    constexpr std::string_view has = "has_";
    const Type &type = typeOf(predicate, position);
    if (predicate.arity == 1)
        return column(predicate, 0).values == type.values && !type.numeric ? predicate.name : "";
    if (predicate.arity != 2 || position != 1)
        return {};
    if (predicate.name.starts_with(has))
        return predicate.name.substr(has.size());
    return type.object || (type.described && !type.numeric) ? "" : predicate.name;
}

void ColumnTypes::nameTypes(const Predicate &target)
{
    std::set<std::string> taken;
    for (const Column &each : m_columns)
        taken.insert(each.declaredType);
    const auto name = [&](Type &type, const std::string &stem) {
        for (int number = 1; type.name.empty() && !stem.empty(); ++number) {
            const std::string candidate = number == 1 ? stem : stem + std::to_string(number);
            if (taken.insert(candidate).second)
                type.name = candidate;
        }
    };
    for (const Predicate &predicate : m_predicates) {
        for (const int position : indices(predicate == target ? 0 : predicate.arity))
            name(m_types[column(predicate, position).type], suggestedName(predicate, position));
    }
    for (const Column &each : m_columns) {
        Type &type = m_types[each.type];
        const char *thing = type.object || type.described ? "object" : "value";
        name(type, type.numeric ? "number" : type.list ? "list" : thing);
    }
}

} // namespace meno
