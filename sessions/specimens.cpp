#include "sessions/specimens.h"

#include "core/base/ranges.h"
#include "core/blocks/block_scene.h"
#include "core/blocks/model.h"
#include "core/blocks/vocabulary.h"
#include "core/planning/demonstration.h"

namespace meno {
namespace {

/// The whole takes the size that its parts give it. Nothing if they cannot be built.
std::optional<Substitution> asBuilt(Substitution values, const Generalisation &example, const Library &library)
{
    const std::optional<blocks::Model> model = blocks::modelOf(example.exampleWith(values).body, library);
    if (!model || !model->structure())
        return std::nullopt;
    const auto &[head, body] = example.definition.clause;
    for (const Term &literal : body) {
        const int axis = indexOf(blocks::sizeNames, literal.name);
        if (axis >= 0 && literal.arity() == 2 && contains(head.args, literal.args[0]))
            values[literal.args[1].name] = integer(static_cast<int>(model->size[axis]));
    }
    return values;
}

/// The variables of the steps' times, earliest first.
std::vector<std::string> timesIn(const Generalisation &example)
{
    const Terms &body = example.definition.clause.body;
    const Terms facts = substituted(body, example.examples.front());
    return mapped(stepsAmong(facts), [&](const Term &step) { return body[indexOf(facts, step)].args.back().name; });
}

} // namespace

Specimens::Specimens(const Inquiry &inquiry, const std::string &domain, const Library &library, const Work &work)
    : m_inquiry(inquiry)
{
    for (const Slot &slot : inquiry.generalisation().slots)
        m_example[slot.variable] = slot.value;
    if (domain == blocks::domain)
        addBuildable(library, work);
    else if (domain == plansDomain)
        addReordered(work);
}

void Specimens::add(Substitution values)
{
    const auto holds = [&](const Constraint &each) { return each.holdsIn(values); };
    if (values != m_example && std::ranges::all_of(m_inquiry.constraints(), holds) && !contains(m_natural, values))
        m_natural.push_back(std::move(values));
}

void Specimens::addBuildable(const Library &library, const Work &work)
{
    constexpr int samples = 30;
    const Generalisation &example = m_inquiry.generalisation();
    std::vector<Substitution> tried;
    for (const int change : {2, -1}) {
        for (const Slot &slot : example.slots) {
            if (slot.value.isInteger() && slot.value.value() + change >= 2)
                tried.emplace_back(m_example)[slot.variable] = integer(static_cast<int>(slot.value.value()) + change);
        }
    }
    append(tried, m_inquiry.gallery(samples));
    for (const Substitution &values : tried) {
        if (std::optional<Substitution> built = work.stopped() ? std::nullopt : asBuilt(values, example, library))
            add(std::move(*built));
    }
}

void Specimens::addReordered(const Work &work)
{
    constexpr int farthestMove = 4;
    const std::vector<std::string> times = timesIn(m_inquiry.generalisation());
    const int count = static_cast<int>(times.size());
    const auto addOrder = [&](const std::vector<std::string> &order) {
        Substitution values = m_example;
        for (const int place : indices(count))
            values[order[place]] = m_example.at(times[place]);
        add(std::move(values));
    };
    for (int distance = 1; distance <= farthestMove; ++distance) {
        for (int first = 0; first + distance < count && !work.stopped(); ++first) {
            for (const int turn : {1, distance}) {
                std::vector<std::string> order = times;
                std::rotate(order.begin() + first, order.begin() + first + turn, order.begin() + first + distance + 1);
                addOrder(order);
            }
        }
    }
    Substitution delayed = m_example;
    for (int place = count - 1; place >= 0 && !work.stopped(); --place) {
        delayed[times[place]] = integer(static_cast<std::int64_t>(m_example.at(times[place]).value()) + 2);
        add(delayed);
    }
}

std::vector<Substitution> Specimens::gallery(int count, const std::vector<Answer> &answers) const
{
    const std::vector<Substitution> open = filtered(m_natural, [&](const Substitution &values) {
        return std::ranges::none_of(answers, [&](const Answer &answer) {
            return (answer.kind == Answer::Kind::Marked || answer.kind == Answer::Kind::Refused) &&
                   answer.values() == values;
        });
    });
    if (open.empty())
        return m_inquiry.gallery(count);
    const std::size_t shown = std::min<std::size_t>(count, open.size());
    return mapped(indices(shown), [&](int index) { return open[index * open.size() / shown]; });
}

std::optional<Substitution> Specimens::admittedWithout(const Constraint &constraint) const
{
    const auto natural =
        std::ranges::find_if_not(m_natural, [&](const auto &each) { return constraint.holdsIn(each); });
    return natural == m_natural.end() ? m_inquiry.admittedWithout(constraint) : *natural;
}

} // namespace meno
