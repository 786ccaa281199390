#include "core/formats/popper_bias.h"

#include "core/base/ranges.h"
#include "core/formats/answer_set_program.h"
#include "core/induction/mode_proposal.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

using Words = std::vector<std::string>;

/// `(car,)` is a tuple of one, and so is `(car)` or `car` to someone who forgot the comma.
Words wordsOf(const Term &tuple)
{
    return mapped(tuple.isCompound() && tuple.name.empty() ? tuple.args : Terms{tuple}, plainText);
}

/// A fact's last argument, or -1 if that is no count.
int countIn(const Term &fact)
{
    constexpr double most = 1000;
    const double count = fact.isCompound() && fact.args.back().isInteger() ? fact.args.back().value() : -1;
    return count >= 0 && count <= most ? static_cast<int>(count) : -1;
}

class Bias
{
public:
    Bias(Task &task, const Work &work) : m_task(task), m_work(work) {}

    /// Returns whether the fact is one that has an effect here.
    bool take(const Term &fact, const Place &place)
    {
        const int count = countIn(fact);
        if (fact.is("type", 2) || fact.is("direction", 2)) {
            const Words words = wordsOf(fact.args[1]);
            const Predicate predicate{fact.args[0].name, static_cast<int>(words.size())};
            (fact.name == "type" ? m_types : m_directions)[predicate].push_back(words);
        } else if (fact.is("head_pred", 2) && count >= 0) {
            takeHead({fact.args[0].name, count}, place);
        } else if (fact.is("body_pred", 2) && count >= 0) {
            m_body.push_back({{fact.args[0].name, count}, place});
        } else if (fact.is("enable_recursion", 0)) {
            m_body.push_back({m_task.target, place});
        } else if (fact.is("non_datalog", 0)) {
            m_isDatalog = false;
        } else if (fact.is("max_body", 1) && count >= 0) {
            m_mostLiterals = count;
        } else if (fact.is("max_vars", 1) && count >= 0) {
            m_mostVariables = count;
        } else {
            return false;
        }
        return true;
    }

    void apply()
    {
        if (m_body.empty()) // Then all the modes are proposed from the data.
            return;
        const int newVariables = std::max(m_mostVariables - m_task.target.arity, 0);
        // Popper's search is complete, so Aleph's usual bound would stop short of rules that the bias means to allow.
        m_task.settings.insert({{"clauselength", std::to_string(m_mostLiterals + 1)},
                                {"newvars", std::to_string(newVariables)},
                                {"i", std::to_string(newVariables + 1)},
                                {"nodes", "30000"}});
        m_task.isDatalog = m_isDatalog;
        m_task.headModes = modesOf({m_task.target, m_headPlace});
        for (const Declaration &declaration : m_body)
            append(m_task.bodyModes, modesOf(declaration));
    }

private:
    struct Declaration
    {
        Predicate predicate;
        Place place;
    };

    void takeHead(const Predicate &predicate, const Place &place)
    {
        if (predicate == m_task.target)
            m_headPlace = place;
        else
            m_work.warn({place,
                         phrase("formats", "%1 is not learned: the examples are of %2.")
                             .arg(text(predicate))
                             .arg(text(m_task.target)),
                         phrase("formats", "Check its spelling and its number of arguments.")});
    }

    std::vector<Mode> modesOf(const Declaration &declaration)
    {
        const auto &[predicate, place] = declaration;
        std::vector<Mode> modes;
        for (const Words &types : typesOf(predicate)) {
            for (const Words &directions : directionsOf(predicate)) {
                Terms slots;
                for (const int position : indices(predicate.arity))
                    slots.push_back(marked(directions[position] == "in" ? "+" : "-", types[position]));
                modes.push_back({compound(predicate.name, slots), Mode::allAnswers, place});
            }
        }
        return modes;
    }

    std::vector<Words> typesOf(const Predicate &predicate)
    {
        if (const auto declared = m_types.find(predicate); declared != m_types.end())
            return declared->second;
        // With no types at all, Popper lets any variable stand anywhere.
        return {mapped(indices(predicate.arity), [&](int position) {
            return m_types.empty() || !columns().knows(predicate) ? "any" : declaredTypeLike(predicate, position);
        })};
    }

    std::string declaredTypeLike(const Predicate &predicate, int position)
    {
        for (const auto &[other, types] : m_types) {
            for (const int column : indices(columns().knows(other) ? other.arity : 0)) {
                if (columns().column(other, column).type == columns().column(predicate, position).type)
                    return types[0][column];
            }
        }
        return columns().nameOf(predicate, position);
    }

    std::vector<Words> directionsOf(const Predicate &predicate)
    {
        if (const auto declared = m_directions.find(predicate); declared != m_directions.end())
            return declared->second;
        // Where the others have directions, it is not safe to guess that this one can work out an argument.
        if (predicate == m_task.target || predicate.arity == 0 || !m_directions.empty())
            return {Words(predicate.arity, "in")};
        // Popper writes a constant as a predicate with one fact.
        if (predicate.arity == 1 && columns().knows(predicate) && columns().column(predicate, 0).facts == 1)
            return {{"out"}};
        return mapped(entriesOf(predicate, columns()), [&](int entry) {
            Words directions(predicate.arity, "out");
            directions[entry] = "in";
            return directions;
        });
    }

    const ColumnTypes &columns()
    {
        if (!m_columns)
            m_columns.emplace(m_task);
        return *m_columns;
    }

    Task &m_task;
    const Work &m_work;
    Place m_headPlace;
    std::vector<Declaration> m_body;
    std::map<Predicate, std::vector<Words>> m_types;
    std::map<Predicate, std::vector<Words>> m_directions;
    bool m_isDatalog = true;
    int m_mostLiterals = 10;
    int m_mostVariables = 6;
    std::optional<ColumnTypes> m_columns; ///< Worked out only if the bias leaves something open.
};

} // namespace

void applyPopperBias(const prolog::Source &bias, Task &task, const Work &work)
{
    const AnswerSetProgram program = readAnswerSetProgram(bias);
    Bias reading(task, work);
    std::set<Predicate> reported = program.premises;
    for (const auto &[fact, place] : program.facts) {
        if (!reading.take(fact.head, place) && reported.insert(fact.head.predicate()).second)
            work.warn(
                {place, phrase("formats", "The bias's %1 has no effect in Meno.").arg(text(fact.head.predicate()))});
    }
    for (const auto &[statement, place] : program.ignored) {
        work.warn({place, (statement.starts_with(":-") ? phrase("formats", "This constraint was ignored: %1")
                                                       : phrase("formats", "This statement was ignored: %1"))
                              .arg(statement)});
    }
    reading.apply();
}

} // namespace meno
