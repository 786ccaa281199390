#include "core/explain/trace_sentence.h"

#include "core/base/ranges.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/trace_vocabulary.h"
#include "core/explain/wording.h"

namespace meno {
namespace {

using Role = TraceLiteral::Role;
using Kind = TraceLiteral::Kind;
using enum Role;

bool isNegated(const Term &literal)
{
    return (literal.is("\\+", 1) || literal.is("not", 1)) && !literal.args[0].isVariable();
}

/// With those inside negations.
std::vector<TraceLiteral> traceLiteralsIn(const Terms &literals)
{
    std::vector<TraceLiteral> found;
    for (const Term &literal : literals) {
        if (isNegated(literal))
            append(found, traceLiteralsIn(conjunctsOf(literal.args[0])));
        else if (std::optional<TraceLiteral> parts = TraceLiteral::of(literal))
            found.push_back(std::move(*parts));
    }
    return found;
}

Terms valuesOf(Role role, const Terms &literals)
{
    Terms values;
    for (const TraceLiteral &each : traceLiteralsIn(literals)) {
        if (each.args.contains(role))
            values.push_back(each.args.at(role));
    }
    return values;
}

class TraceSentence
{
    Q_DECLARE_TR_FUNCTIONS(TraceSentence)

public:
    explicit TraceSentence(Terms literals) : m_literals(std::move(literals))
    {
        for (const Term &literal : m_literals)
            count(literal);
        for (const TraceLiteral &each : traceLiteralsIn(m_literals)) {
            for (const auto &[role, value] : each.args)
                m_roles.try_emplace(value, role);
        }
    }

    /// The first literal is the head.
    QString rule()
    {
        const Terms body(m_literals.begin() + 1, m_literals.end());
        if (const std::optional<TraceLiteral> head = TraceLiteral::of(m_literals[0]))
            findWhatIsShared(*head, body);
        const QString conclusion = statementsOf({m_literals[0]})[0];
        m_inBody = true;
        QStringList conditions = statementsOf(body);
        if (conditions.isEmpty())
            return Wording::asSentence(tr("%1, with no further condition").arg(conclusion));
        const QString last = conditions.takeLast();
        QString all = conditions.isEmpty() ? last : tr("%1; and %2").arg(conditions.join(tr("; ")), last);
        if (m_sharesCourse)
            all =
                (valuesOf(Course, body).size() > 1 ? tr("%1, all on that course") : tr("%1, on that course")).arg(all);
        return Wording::asSentence(tr("%1 if %2").arg(conclusion, all));
    }

    /// Of a conjunction. There may be fewer than literals, since one statement can take in later ones.
    QStringList statementsOf(Terms rest)
    {
        QStringList statements;
        while (!rest.empty()) {
            const Term literal = rest.front();
            rest.erase(rest.begin());
            if (isNegated(literal))
                statements
                    << tr("it is not so that %1").arg(Wording::listed(statementsOf(conjunctsOf(literal.args[0]))));
            else if (const std::optional<TraceLiteral> parts = TraceLiteral::of(literal))
                statements << statementOf(withSequel(*parts, rest), rest);
            else
                statements << foreignStatementOf(literal);
        }
        return statements;
    }

private:
    void count(const Term &term)
    {
        if (term.isVariable())
            ++m_mentions[term];
        for (const Term &arg : term.args)
            count(arg);
    }

    int mentionsOf(const Term &term) const { return term.isVariable() ? m_mentions.at(term) : 0; }

    /// Whether the literal has such an argument, and the rule does not leave it free.
    bool matters(const TraceLiteral &literal, Role role) const
    {
        return literal.args.contains(role) && mentionsOf(literal.args.at(role)) != 1;
    }

    bool isOnly(Role role, const Term &value) const
    {
        const Terms values = valuesOf(role, m_literals);
        return std::ranges::count(values, value) == std::ssize(values);
    }

    /// A course or a period that the head has in common with the whole body is said once.
    void findWhatIsShared(const TraceLiteral &head, Terms rest)
    {
        const Terms courses = valuesOf(Course, rest);
        m_sharesCourse = head.args.contains(Course) && !courses.empty() &&
                         std::ranges::count(courses, head.args.at(Course)) == std::ssize(courses);
        if (!head.args.contains(From))
            return;
        int uses = 1;
        while (!rest.empty()) {
            const std::optional<TraceLiteral> parts = TraceLiteral::of(rest.front());
            rest.erase(rest.begin());
            if (parts && parts->args.contains(From) && periodOf(withSequel(*parts, rest)) == periodOf(head))
                ++uses;
        }
        if (uses > 1 && mentionsOf(head.args.at(From)) == uses && mentionsOf(head.args.at(To)) == uses)
            m_sharedPeriod = periodOf(head);
    }

    static Terms periodOf(const TraceLiteral &literal) { return {literal.args.at(From), literal.args.at(To)}; }

    /// Takes the features that follow end to end off the front of `rest`: "is stable, then jumps up".
    TraceLiteral withSequel(TraceLiteral first, Terms &rest) const
    {
        const auto isPlain = [this](const TraceLiteral &each) {
            return each.kind == Kind::Feature && !matters(each, Facing) && !matters(each, Gradient);
        };
        QString latest = first.words;
        while (!rest.empty() && isPlain(first) && mentionsOf(first.args.at(To)) == 2) {
            const std::optional<TraceLiteral> next = TraceLiteral::of(rest.front());
            if (!next || !isPlain(*next) || next->args.at(From) != first.args.at(To) ||
                next->args.at(Trace) != first.args.at(Trace) || next->args.at(Sensor) != first.args.at(Sensor))
                break;
            const bool repeats = std::exchange(latest, next->words) == next->words;
            first.words = (repeats ? tr("%1, then %2 again") : tr("%1, then %2")).arg(first.words, next->words);
            first.args.at(To) = next->args.at(To);
            rest.erase(rest.begin());
        }
        return first;
    }

    /// What `other` says of a variable, in terms of what was named before: "at the left side", "shortly after time B".
    QString descriptionOf(const Term &unknown, const TraceLiteral &other) const
    {
        const auto relates = [&](Role own, Role known) {
            const Term &value = other.args.at(known);
            return other.args.at(own) == unknown && (value.isGround() || m_named.contains(value));
        };
        const auto nameOf = [&](Role role) { return TraceLiteral::nameOf(role, other.args.at(role)); };
        if (other.args.contains(Trace) && !isOnly(Trace, other.args.at(Trace)))
            return {};
        if (other.kind == Kind::Place && relates(Sensor, Side) && !matters(other, From) && !matters(other, To))
            return tr("at %1").arg(nameOf(Side));
        if (other.kind == Kind::Delay && relates(Later, Time))
            return tr("%1 after %2").arg(other.words, nameOf(Time));
        if (other.kind == Kind::Delay && relates(Time, Later))
            return tr("%1 before %2").arg(other.words, nameOf(Later));
        return {};
    }

    /// When a variable is first named, a literal that describes it is taken out of `rest`.
    QString takeDescriptionOf(const Term &value, Terms &rest)
    {
        if (!value.isVariable() || m_named.contains(value))
            return {};
        QString description;
        for (auto each = rest.begin(); each != rest.end(); ++each) {
            const std::optional<TraceLiteral> other = TraceLiteral::of(*each);
            description = other ? descriptionOf(value, *other) : QString();
            if (!description.isEmpty()) {
                rest.erase(each);
                break;
            }
        }
        m_named.insert(value);
        return description;
    }

    QString nameOf(const TraceLiteral &literal, Role role)
    {
        m_named.insert(literal.args.at(role));
        return TraceLiteral::nameOf(role, literal.args.at(role));
    }

    QString sensorOf(const Term &sensor, Terms &rest)
    {
        const bool isNew = !m_named.contains(sensor);
        const QString place = takeDescriptionOf(sensor, rest);
        QString name = TraceLiteral::nameOf(Sensor, sensor);
        const bool isAlone = isOnly(Sensor, sensor) && mentionsOf(sensor) == std::ssize(valuesOf(Sensor, m_literals));
        if (isAlone || mentionsOf(sensor) == (place.isEmpty() ? 1 : 2))
            name = isNew ? tr("a sensor") : tr("that sensor");
        return place.isEmpty() ? name : tr("%1 %2", "a sensor and where it is").arg(name, place);
    }

    /// "at time C", "at time C (shortly before time B)", or just "shortly before time B".
    QString timeOf(const Term &time, Terms &rest)
    {
        QString delay = takeDescriptionOf(time, rest);
        if (!delay.isEmpty() && mentionsOf(time) == 2)
            return delay;
        const QString name = TraceLiteral::nameOf(Time, time);
        return delay.isEmpty() ? tr("at %1").arg(name) : tr("at %1 (%2)").arg(name, delay);
    }

    QString subjectOf(const TraceLiteral &literal, Terms &rest)
    {
        if (literal.args.contains(Sensor)) {
            const QString sensor = sensorOf(literal.args.at(Sensor), rest);
            return literal.kind == Kind::Feature ? tr("the distance at %1").arg(sensor) : sensor;
        }
        if (!literal.args.contains(Side))
            return tr("the robot");
        return tr("the sensors at %1").arg(matters(literal, Side) ? nameOf(literal, Side) : tr("some side"));
    }

    /// "starting at time B and ending at time C".
    QString timesOf(const TraceLiteral &literal, Terms &rest)
    {
        QStringList times;
        for (const auto &[role, wording] :
             {std::pair(Time, u"%1"_qs), std::pair(From, tr("starting %1")), std::pair(To, tr("ending %1"))}) {
            if (matters(literal, role))
                times << wording.arg(timeOf(literal.args.at(role), rest));
        }
        return Wording::listed(times);
    }

    QStringList circumstancesOf(const TraceLiteral &literal)
    {
        QStringList circumstances;
        if (matters(literal, Course) && (!m_inBody || !m_sharesCourse))
            circumstances << tr("on %1").arg(nameOf(literal, Course));
        if (matters(literal, Gradient))
            circumstances << tr("with a gradient of %1").arg(nameOf(literal, Gradient));
        if (matters(literal, Facing))
            circumstances << tr("facing %1").arg(nameOf(literal, Facing));
        if (matters(literal, Trace) && (literal.args.at(Trace).isGround() || !isOnly(Trace, literal.args.at(Trace))))
            circumstances << tr("in %1").arg(nameOf(literal, Trace));
        return circumstances;
    }

    QString statementOf(const TraceLiteral &literal, Terms &rest)
    {
        if (literal.kind == Kind::Opposite)
            return tr("%1 is opposite %2").arg(nameOf(literal, Side), nameOf(literal, OtherSide));
        if (literal.kind == Kind::Acting)
            return tr("the robot's action at %1 is %2").arg(nameOf(literal, Time), nameOf(literal, Action));
        if (literal.kind == Kind::Nearest)
            return tr("at %1 the nearest echo in %2 is at %3")
                .arg(nameOf(literal, Time), nameOf(literal, Arc), nameOf(literal, Range));
        QStringList pieces;
        if (literal.kind == Kind::Delay) {
            pieces << tr("%1 is %2 after %3").arg(nameOf(literal, Later), literal.words, nameOf(literal, Time));
            return (pieces + circumstancesOf(literal)).join(u' ');
        }
        const bool isShared = literal.args.contains(From) && periodOf(literal) == m_sharedPeriod;
        if (isShared && m_inBody)
            pieces << tr("over the same period");
        pieces << subjectOf(literal, rest);
        pieces << (literal.kind == Kind::Place ? tr("is at %1").arg(nameOf(literal, Side)) : literal.words);
        pieces << circumstancesOf(literal);
        if (!isShared)
            pieces << timesOf(literal, rest);
        pieces.removeAll(QString());
        return pieces.join(u' ');
    }

    /// A comparison, or a predicate of the user's: its variables go by the names that they have elsewhere.
    QString foreignStatementOf(const Term &literal)
    {
        Substitution names;
        for (const Term &arg : filtered(literal.args, std::mem_fn(&Term::isVariable))) {
            const auto role = m_roles.find(arg);
            names[arg.name] =
                atom(role == m_roles.end() ? arg.name : TraceLiteral::nameOf(role->second, arg).toStdString());
            m_named.insert(arg);
        }
        return statementFor(literal, {}, names);
    }

    Terms m_literals;
    std::map<Term, int> m_mentions;
    std::map<Term, Role> m_roles;
    std::set<Term> m_named;
    Terms m_sharedPeriod;
    bool m_sharesCourse = false;
    bool m_inBody = false;
};

} // namespace

bool speaksOfTraces(const Terms &literals)
{
    return std::ranges::any_of(traceLiteralsIn(literals), &TraceLiteral::isUnmistakable);
}

QString traceSentenceFor(const Clause &clause)
{
    Terms literals{clause.head};
    append(literals, clause.body);
    return TraceSentence(std::move(literals)).rule();
}

QString traceStatementFor(const Term &literal)
{
    return TraceSentence({literal}).statementsOf({literal})[0];
}

} // namespace meno
