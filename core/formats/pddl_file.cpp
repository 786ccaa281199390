#include "core/formats/pddl_file.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"
#include "core/formats/s_expression.h"
#include "core/formats/text_file.h"

#include <QRegularExpression>

#include <array>
#include <set>

namespace meno {
namespace {

using planning::Formula;
using planning::Signature;
using planning::Typed;
using planning::Typeds;
using Items = std::span<const SExpression>;
using Fields = std::map<std::string, const SExpression *>;
using Signatures = std::map<std::string, Signature>; ///< By name in small letters.

/// The members of `(and …)`, or the one thing that stands in its place.
Items membersOf(const SExpression &list)
{
    return list.keyword() == "and" || (list.isList() && list.items.empty()) ? list.rest() : Items(&list, 1);
}

bool isAboutCost(const SExpression &list)
{
    return list.items.size() == 3 && list.items[1].keyword() == "total-cost";
}

class Reader
{
public:
    Reader(const prolog::Source &source, planning::Domain domain)
        : m_name(source.name), m_file(readSExpressions(source)), m_domain(std::move(domain))
    {
        for (const Typed &constant : m_domain.constants)
            m_objects[lowered(constant.name)] = constant.name;
        declare(m_domain.predicates, m_predicates);
        declare(m_domain.tasks, m_tasks);
        declare(m_domain.actions, m_tasks);
    }

    planning::Domain domain()
    {
        m_domain.name = open("domain", {":types", ":constants", ":predicates", ":task", ":action", ":method"});
        for (const SExpression *section : sections(":types"))
            readTypes(*section);
        for (const SExpression *section : sections(":constants"))
            append(m_domain.constants, objectsIn(*section));
        for (const SExpression *section : sections(":predicates")) {
            for (const SExpression &each : section->rest())
                m_domain.predicates.push_back({wordAt(each, 0), variablesIn(each.rest())});
        }
        declare(m_domain.predicates, m_predicates);
        for (const SExpression *section : sections(":task"))
            m_domain.tasks.push_back(newTask(*section, fieldsOf(*section, 2, {":precondition", ":effect"})));
        for (const SExpression *section : sections(":action"))
            m_domain.actions.push_back(actionOf(*section));
        for (const SExpression *section : sections(":method"))
            m_domain.methods.push_back(methodOf(*section, 2));
        return std::move(m_domain);
    }

    planning::World world()
    {
        planning::Problem problem{open("problem", {":domain", ":objects", ":htn", ":init", ":goal", ":metric"}),
                                  m_domain.constants};
        for (const SExpression *section : sections(":objects"))
            append(problem.objects, objectsIn(*section));
        for (const SExpression *section : sections(":init")) {
            for (const SExpression &fact : section->rest()) {
                if (fact.keyword() != "=" && fact.keyword() != "not")
                    problem.start.push_back(callOf(fact, m_predicates, {}));
            }
        }
        for (const SExpression *section : sections(":goal"))
            problem.goal.parts.push_back(conditionOf(itemAt(*section, 1), {}));
        for (const SExpression *section : sections(":htn"))
            problem.network = methodOf(*section, 1);
        if (problem.goal.parts.empty() && !problem.network)
            fail(m_file[0], phrase("formats", "The problem has neither a goal nor tasks."),
                 phrase("formats", "Add (:goal …) or (:htn …)."));
        return {std::move(m_domain), std::move(problem)};
    }

private:
    [[noreturn]] void fail(const SExpression &at, const Message &cause, const Message &remedy) const
    {
        throw Error({m_name, at.line}, cause, remedy);
    }

    [[noreturn]] void refuse(const SExpression &at, const std::string &word) const
    {
        fail(at, phrase("formats", "Meno cannot read \"%1\" here.").arg(excerpt(word.empty() ? "(" : word)),
             phrase("formats", "Check the spelling and the brackets. Numbers, durations and derived predicates are "
                               "not supported."));
    }

    template <typename Declared>
    static void declare(const std::vector<Declared> &all, Signatures &table)
    {
        for (const Signature &each : all)
            table[lowered(each.name)] = each;
    }

    /// Checks the frame of the file, and gives its name.
    std::string open(const std::string &kind, std::vector<std::string> known) const
    {
        if (m_file.empty() || m_file[0].keyword() != "define" || itemAt(m_file[0], 1).keyword() != kind)
            throw Error({m_name, m_file.empty() ? 0 : m_file[0].line},
                        phrase("formats", "The file does not begin with (define (%1 …).").arg(kind),
                        phrase("formats", "Give a PDDL or HDDL domain first, and then its problem."));
        if (m_file.size() > 1)
            fail(m_file[1], phrase("formats", "This comes after the end of the definition."),
                 phrase("formats", "Look for a closing bracket too many before it."));
        append(known, std::array{":requirements", ":functions"});
        for (const SExpression &section : m_file[0].rest().subspan(1)) {
            if (!contains(known, section.keyword()))
                refuse(section, section.isList() ? section.keyword() : section.word);
        }
        return wordAt(m_file[0].items[1], 1);
    }

    std::vector<const SExpression *> sections(const std::string &keyword) const
    {
        return filtered(mapped(m_file[0].items, [](const SExpression &each) { return &each; }),
                        [&](const SExpression *each) { return each->keyword() == keyword; });
    }

    const SExpression &itemAt(const SExpression &list, std::size_t position) const
    {
        if (!list.isList())
            refuse(list, list.word);
        if (position >= list.items.size())
            fail(list, phrase("formats", "The list (%1 …) ends too soon.").arg(excerpt(list.keyword())),
                 phrase("formats", "Add what is missing from it."));
        return list.items[position];
    }

    const std::string &wordAt(const SExpression &list, std::size_t position) const
    {
        const SExpression &item = itemAt(list, position);
        if (item.isList())
            refuse(item, item.keyword());
        return item.word;
    }

    Fields fieldsOf(const SExpression &list, std::size_t first, const std::vector<std::string> &known) const
    {
        static const SExpression nothing;
        Fields fields{{":parameters", &nothing}};
        for (const std::string &key : known)
            fields[key] = &nothing;
        for (std::size_t position = first; position < list.items.size(); position += 2) {
            const std::string key = lowered(wordAt(list, position));
            if (!fields.contains(key))
                refuse(list.items[position], key);
            fields[key] = &itemAt(list, position + 1);
        }
        return fields;
    }

    /// `a b - type c`, with the types as they are written.
    Typeds typedIn(Items items) const
    {
        Typeds all;
        std::size_t typed = 0;
        for (std::size_t position = 0; position < items.size(); ++position) {
            const bool isDash = items[position].word == "-" && position + 1 < items.size();
            const SExpression &item = items[isDash ? ++position : position];
            if (item.isList() || item.word == "-")
                refuse(item, item.isList() ? item.keyword() : item.word);
            if (!isDash)
                all.push_back({item.word});
            for (; isDash && typed < all.size(); ++typed)
                all[typed].type = lowered(item.word);
        }
        return all;
    }

    void readTypes(const SExpression &section)
    {
        for (const Typed &type : typedIn(section.rest())) {
            m_domain.supertypes.emplace(lowered(type.name), type.type);
            m_domain.supertypes.emplace(type.type, "object");
        }
    }

    Typeds withKnownTypes(Items items) const
    {
        Typeds all = typedIn(items);
        for (const Typed &each : all) {
            if (each.type != "object" && !m_domain.supertypes.contains(each.type))
                fail(items[0], phrase("formats", "The domain has no type %1.").arg(excerpt(each.type)),
                     phrase("formats", "Check its spelling, or add it to (:types …)."));
        }
        return all;
    }

    Typeds variablesIn(Items items) const
    {
        Typeds all = withKnownTypes(items);
        for (Typed &each : all) {
            each.name = lowered(each.name);
            if (!each.name.starts_with('?'))
                refuse(items[0], each.name);
        }
        return all;
    }

    Typeds objectsIn(const SExpression &section)
    {
        Typeds all = withKnownTypes(section.rest());
        for (Typed &each : all)
            each.name = m_objects.try_emplace(lowered(each.name), each.name).first->second;
        return all;
    }

    Terms argumentsOf(const SExpression &call, const Typeds &scope) const
    {
        Terms args;
        for (std::size_t position = 1; position < call.items.size(); ++position) {
            const std::string word = lowered(wordAt(call, position));
            if (std::ranges::find(scope, word, &Typed::name) != scope.end())
                args.push_back(variable(word));
            else if (m_objects.contains(word))
                args.push_back(atom(m_objects.at(word)));
            else
                fail(call, phrase("formats", "%1 is not declared.").arg(excerpt(call.items[position].word)),
                     phrase("formats", "Check its spelling, or add it to the parameters, objects or constants."));
        }
        return args;
    }

    Term callOf(const SExpression &call, const Signatures &table, const Typeds &scope) const
    {
        const auto found = table.find(lowered(wordAt(call, 0)));
        if (found == table.end() && std::ranges::any_of(call.items, &SExpression::isList))
            refuse(call, call.keyword());
        if (found == table.end())
            fail(call, phrase("formats", "The domain does not declare %1.").arg(excerpt(call.items[0].word)),
                 phrase("formats", "Check its spelling, and that this is the right domain."));
        const Signature &signature = found->second;
        if (signature.parameters.size() != call.rest().size())
            fail(call,
                 phrase("formats", "%1 has %2 arguments here, and %3 in its declaration.")
                     .arg(signature.name)
                     .arg(call.rest().size())
                     .arg(signature.parameters.size()),
                 phrase("formats", "Make them agree."));
        return compound(signature.name, argumentsOf(call, scope));
    }

    Formula conditionOf(const SExpression &list, Typeds scope) const
    {
        using enum Formula::Kind;
        const std::string keyword = list.keyword();
        const auto partAt = [&](std::size_t position) { return conditionOf(itemAt(list, position), scope); };
        if (list.isList() && (list.items.empty() || keyword == "and" || keyword == "or"))
            return {keyword == "or" ? Or : And, {}, mapped(list.rest(), [&](const SExpression &part) {
                        return conditionOf(part, scope);
                    })};
        if (keyword == "not")
            return {Not, {}, {partAt(1)}};
        if (keyword == "imply")
            return {Or, {}, {{Not, {}, {partAt(1)}}, partAt(2)}};
        if (keyword == "=" && list.items.size() == 3)
            return {Equal, compound("=", argumentsOf(list, scope))};
        if (keyword != "forall" && keyword != "exists")
            return {Fact, callOf(list, m_predicates, scope)};
        const Typeds variables = variablesIn(itemAt(list, 1).items);
        append(scope, variables);
        return {keyword == "forall" ? ForAll : Exists, {}, {partAt(2)}, variables};
    }

    Formula effectOf(const SExpression &list, Typeds scope) const
    {
        using enum Formula::Kind;
        const std::string keyword = list.keyword();
        if (isAboutCost(list))
            return {};
        if (list.isList() && (list.items.empty() || keyword == "and"))
            return {And, {}, mapped(list.rest(), [&](const SExpression &part) { return effectOf(part, scope); })};
        if (keyword == "not")
            return {Not, {}, {{Fact, callOf(itemAt(list, 1), m_predicates, scope)}}};
        if (keyword == "when")
            return {When, {}, {conditionOf(itemAt(list, 1), scope), effectOf(itemAt(list, 2), scope)}};
        if (keyword != "forall")
            return {Fact, callOf(list, m_predicates, scope)};
        const Typeds variables = variablesIn(itemAt(list, 1).items);
        append(scope, variables);
        return {ForAll, {}, {effectOf(itemAt(list, 2), scope)}, variables};
    }

    Signature newTask(const SExpression &section, const Fields &fields)
    {
        Signature task{wordAt(section, 1), variablesIn(fields.at(":parameters")->items)};
        if (!m_tasks.try_emplace(lowered(task.name), task).second)
            fail(section, phrase("formats", "There are two tasks or actions called %1.").arg(excerpt(task.name)),
                 phrase("formats", "Rename one of them."));
        return task;
    }

    planning::Action actionOf(const SExpression &section)
    {
        const Fields fields = fieldsOf(section, 2, {":precondition", ":effect"});
        const Signature task = newTask(section, fields);
        return {task, conditionOf(*fields.at(":precondition"), task.parameters),
                effectOf(*fields.at(":effect"), task.parameters)};
    }

    /// A problem's network is a method without a name or a task, whose fields begin at 1.
    planning::Method methodOf(const SExpression &section, std::size_t first) const
    {
        const Fields fields = fieldsOf(section, first,
                                       {":task", ":precondition", ":constraints", ":subtasks", ":tasks",
                                        ":ordered-subtasks", ":ordered-tasks", ":ordering", ":order"});
        planning::Method method{{wordAt(section, first - 1), variablesIn(fields.at(":parameters")->items)}};
        if (first > 1 && fields.at(":task")->items.empty())
            fail(section, phrase("formats", "The method %1 has no task.").arg(excerpt(method.name)),
                 phrase("formats", "Add :task and the task that it does."));
        if (first > 1)
            method.task = callOf(*fields.at(":task"), m_tasks, method.parameters);
        for (const char *key : {":precondition", ":constraints"})
            method.precondition.parts.push_back(conditionOf(*fields.at(key), method.parameters));
        readSubtasks(section, fields, method);
        return method;
    }

    void readSubtasks(const SExpression &section, const Fields &fields, planning::Method &method) const
    {
        std::vector<std::string> labels;
        Terms subtasks;
        std::set<std::pair<int, int>> before;
        for (const std::string key : {":subtasks", ":tasks", ":ordered-subtasks", ":ordered-tasks"}) {
            for (const SExpression &each : membersOf(*fields.at(key))) {
                const bool isLabelled = each.items.size() == 2 && each.items[1].isList();
                if (const int index = static_cast<int>(labels.size()); index > 0 && key.starts_with(":ordered"))
                    before.emplace(index - 1, index);
                labels.push_back(isLabelled ? each.keyword() : std::string());
                subtasks.push_back(callOf(isLabelled ? each.items[1] : each, m_tasks, method.parameters));
            }
        }
        for (const char *key : {":ordering", ":order"}) {
            for (const SExpression &each : membersOf(*fields.at(key)))
                before.insert(orderingOf(each, labels));
        }
        for (std::vector<int> left = indices(subtasks.size()); !left.empty();) {
            std::vector<int> ready = left;
            for (const auto &[earlier, later] : before)
                std::erase(ready, later);
            if (ready.empty())
                fail(section, phrase("formats", "The ordering of these subtasks goes round in a circle."),
                     phrase("formats", "Remove one of its pairs."));
            method.isTotallyOrdered = method.isTotallyOrdered && ready.size() == 1;
            method.subtasks.push_back(subtasks[ready[0]]);
            std::erase(left, ready[0]);
            std::erase_if(before, [&](const auto &pair) { return pair.first == ready[0]; });
        }
    }

    /// `(< t1 t2)`, or the older `(t1 < t2)`.
    std::pair<int, int> orderingOf(const SExpression &pair, const std::vector<std::string> &labels) const
    {
        const int earlier = indexOf(labels, lowered(wordAt(pair, pair.keyword() == "<" ? 1 : 0)));
        const int later = indexOf(labels, lowered(wordAt(pair, 2)));
        if (earlier < 0 || later < 0 || (pair.keyword() != "<" && wordAt(pair, 1) != "<"))
            fail(pair, phrase("formats", "This does not order two of the subtasks."),
                 phrase("formats", "Write it as (< t1 t2), with their labels."));
        return {earlier, later};
    }

    std::string m_name;
    std::vector<SExpression> m_file;
    planning::Domain m_domain;
    std::map<std::string, std::string> m_objects; ///< By name in small letters.
    Signatures m_predicates;
    Signatures m_tasks; ///< And actions.
};

} // namespace

planning::Domain readPlanningDomain(const prolog::Source &source)
{
    return Reader(source, {}).domain();
}

planning::World readPlanningProblem(const prolog::Source &source, planning::Domain domain)
{
    return Reader(source, std::move(domain)).world();
}

std::optional<PlanningFile> planningFileOf(const std::string &path, std::string_view text)
{
    constexpr std::size_t enough = 20'000;
    static const QRegularExpression opening(uR"(\A(?:\s++|;.*+)*+\(\s*define\s*\(\s*(domain)?)"_qs,
                                            QRegularExpression::CaseInsensitiveOption);
    const QString start = QString::fromUtf8(text.substr(0, enough));
    if (const QRegularExpressionMatch match = opening.match(start); match.hasMatch())
        return match.hasCaptured(1) ? PlanningFile::Domain : PlanningFile::Problem;
    const std::string suffix = suffixOf(path);
    if (suffix == "pddl" || suffix == "hddl")
        return PlanningFile::Problem;
    static const QRegularExpression step(uR"(\A(?:\s++|;.*+)*+(?:\([\w \t-]+\)|==>)[ \t]*\n)"_qs);
    const bool isPlan = suffix == "plan" || suffix == "soln" || step.match(start).hasMatch();
    return isPlan ? std::optional(PlanningFile::Plan) : std::nullopt;
}

} // namespace meno
