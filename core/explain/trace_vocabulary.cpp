#include "core/explain/trace_vocabulary.h"

#include "core/base/ranges.h"
#include "core/explain/wording.h"

#include <QMap>

namespace meno {
namespace {

using Role = TraceLiteral::Role;
using Kind = TraceLiteral::Kind;

bool isArc(const Term &value)
{
    return value.isAtom() && Wording::matches(Wording::words(value), R"(^(front|left|back|right) \d+$)");
}

class TraceVocabulary
{
    Q_DECLARE_TR_FUNCTIONS(TraceVocabulary)

public:
    struct Entry
    {
        std::string_view name;
        Kind kind;
        std::vector<Role> roles;
        const char *words;
    };

    static const std::vector<Entry> &entries()
    {
        using enum Role;
        using enum Kind;
        static const std::vector feature{Trace, Facing, Sensor, From, To, Gradient};
        static const std::vector ofSensor{Trace, Sensor, From, To, Course};
        static const std::vector ofSide{Trace, Side, From, To, Course};
        static const std::vector<Entry> all{
            {"stable", Feature, feature, QT_TR_NOOP("is stable")},
            {"increasing", Feature, feature, QT_TR_NOOP("increases")},
            {"decreasing", Feature, feature, QT_TR_NOOP("decreases")},
            {"straight_away", Feature, feature, QT_TR_NOOP("increases at driving speed")},
            {"straight_to", Feature, feature, QT_TR_NOOP("decreases at driving speed")},
            {"incr_peak", Feature, feature, QT_TR_NOOP("jumps up")},
            {"decr_peak", Feature, feature, QT_TR_NOOP("jumps down")},
            {"something_happened", Feature, feature, QT_TR_NOOP("jumps several times")},
            {"no_measurement", Feature, feature, QT_TR_NOOP("is unknown")},
            {"no_movement", Feature, feature, QT_TR_NOOP("is measured at a standstill")},
            {"s_line", Event, ofSensor, QT_TR_NOOP("hears one wall")},
            {"s_jump", Event, ofSensor, QT_TR_NOOP("hears a jump between walls")},
            {"sg_line", Event, ofSide, QT_TR_NOOP("hear one wall")},
            {"sg_jump", Event, ofSide, QT_TR_NOOP("hear a jump between walls")},
            {"through_door", Event, {Trace, Time, Course}, QT_TR_NOOP("goes through a door")},
            {"sclass", Place, {Trace, Sensor, From, To, Side}, ""},
            {"soon", Delay, {Trace, Time, Later}, QT_TR_NOOP("shortly")},
            {"d1succ", Delay, {Time, Later}, QT_TR_NOOP("one step")},
            {"d2succ", Delay, {Time, Later}, QT_TR_NOOP("two steps")},
            {"d3succ", Delay, {Time, Later}, QT_TR_NOOP("three steps")},
            {"d4succ", Delay, {Time, Later}, QT_TR_NOOP("four steps")},
            {"opposite", Opposite, {Side, OtherSide}, ""},
            {"nearest", Nearest, {Time, Arc, Range}, ""},
            {"action", Acting, {Time, Action}, ""}};
        return all;
    }

    static QString nameOf(Role role, const Term &value)
    {
        const QString name = Wording::words(value);
        switch (role) {
        case Role::Trace:
            return tr("trace %1").arg(name);
        case Role::Sensor:
            return tr("sensor %1").arg(name);
        case Role::Side:
        case Role::OtherSide:
            return (value.isAtom() ? tr("the %1") : tr("side %1")).arg(name);
        case Role::Course:
            return QMap<QString, QString>{{u"parallel"_qs, tr("a parallel course")},
                                          {u"diagonal"_qs, tr("a diagonal course")},
                                          {u"straight to"_qs, tr("a course straight to the wall")},
                                          {u"straight away"_qs, tr("a course straight away from the wall")}}
                .value(name, tr("course %1").arg(name));
        case Role::Facing:
        case Role::Gradient:
            return (value.isNumber() ? tr("%1°") : tr("angle %1")).arg(name);
        case Role::Arc:
            return isArc(value) ? tr("the %2° arc to the %1").arg(name.section(u' ', 0, 0), name.section(u' ', 1))
                                : tr("arc %1").arg(name);
        case Role::Range:
            return (value.isNumber() ? tr("%1 m") : tr("distance %1")).arg(name);
        case Role::Action:
            return value.isVariable() ? name : tr("“%1”").arg(name);
        default:
            return tr("time %1").arg(name);
        }
    }
};

} // namespace

std::optional<TraceLiteral> TraceLiteral::of(const Term &literal)
{
    for (const auto &[name, kind, roles, words] : TraceVocabulary::entries()) {
        if (literal.name != name || literal.args.size() != roles.size())
            continue;
        TraceLiteral parts{kind, TraceVocabulary::tr(words), {}};
        for (const int position : indices(roles.size()))
            parts.args.emplace(roles[position], literal.args[position]);
        return parts;
    }
    return std::nullopt;
}

QString TraceLiteral::nameOf(Role role, const Term &value)
{
    return TraceVocabulary::nameOf(role, value);
}

bool TraceLiteral::isUnmistakable() const
{
    const auto isNumber = [this](Role role) { return args.contains(role) && args.at(role).isNumber(); };
    if (kind == Kind::Nearest || kind == Kind::Acting)
        return args.contains(Role::Arc) && isArc(args.at(Role::Arc));
    return args.contains(Role::From) || isNumber(Role::Time) || isNumber(Role::Later);
}

} // namespace meno
