#include "widgets/traces/trace_panel.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/common/theme.h"

#include <QComboBox>
#include <QToolButton>

namespace meno {
namespace {

constexpr const char *bothSides = "both_sides";

/// What the whole robot does, such as passing a door, shows best in the sensors that look straight left and right.
void addBothSides(ChartedTrace &trace)
{
    SensorClass sides{bothSides};
    for (const SensorClass &each : trace.classes) {
        if (each.name == "left_side" || each.name == "right_side")
            sides.sensors.push_back(each.sensors[each.sensors.size() / 2]);
    }
    if (sides.sensors.size() == 2)
        trace.classes.insert(trace.classes.begin(), sides);
}

} // namespace

TracePanel::TracePanel(QWidget *parent)
    : QWidget(parent), m_heading(label({}, "heading")), m_count(label({}, "faint")), m_traces(new QComboBox),
      m_sensors(chooser("sensors", tr("Sensors"))), m_chart(new TraceChart)
{
    m_heading->setObjectName("traceHeading");
    m_count->setObjectName("firings");
    m_count->setToolTip(tr("Where the chosen rules fire, in all the traces"));
    m_count->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_count->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_traces->setObjectName("traces");
    m_traces->setAccessibleName(tr("Trace"));
    m_traces->setMinimumContentsLength(7);
    m_traces->setSizeAdjustPolicy(m_sensors->sizeAdjustPolicy());
    connect(m_traces, &QComboBox::activated, this, [this] {
        listSensors();
        plot();
    });
    connect(m_sensors, &QComboBox::activated, this, &TracePanel::plot);
    QBoxLayout *controls = row({m_traces,
                                m_sensors,
                                {m_count, 1},
                                makeStepButton("previous", tr("The place before where it fires"), -1),
                                makeStepButton("next", tr("The next place where it fires"), 1)},
                               4);
    controls->setContentsMargins(8, 0, 8, 4);
    setLayout(column({m_heading, controls, {m_chart, 1}}, 0));
}

QToolButton *TracePanel::makeStepButton(const char *name, const QString &tip, int by)
{
    auto *result = new QToolButton;
    result->setObjectName(QLatin1String(name) + u"Firing"_qs);
    result->setIcon(icon(name));
    result->setText(tip);
    result->setToolTip(tip);
    connect(result, &QToolButton::clicked, this, [this, by] { step(by); });
    m_steps << result;
    return result;
}

void TracePanel::load(TraceAtlas atlas)
{
    m_atlas = std::move(atlas);
    m_chosen.reset();
    m_choices.clear();
    m_heading->setText(m_atlas.isSimulated ? tr("SIMULATED SONAR TRACES") : tr("SONAR TRACES"));
    m_traces->clear();
    for (ChartedTrace &trace : m_atlas.traces) {
        addBothSides(trace);
        m_traces->addItem(tr("Trace %1").arg(toQString(trace.name)));
    }
    listSensors();
    setMarks({});
}

void TracePanel::listSensors()
{
    const Term before = m_choices.empty() ? atom(bothSides) : m_choices[m_sensors->currentIndex()];
    m_choices.clear();
    m_sensors->clear();
    if (m_atlas.traces.empty())
        return;
    const ChartedTrace &trace = m_atlas.traces[m_traces->currentIndex()];
    for (const SensorClass &each : trace.classes) {
        m_choices.push_back(atom(each.name));
        m_sensors->addItem(each.name == bothSides ? tr("both sides") : toQString(each.name).replace(u'_', u' '));
    }
    for (const SensorSeries &each : trace.series) {
        m_choices.push_back(integer(each.sensor));
        m_sensors->addItem(tr("Sensor %1").arg(each.sensor));
    }
    m_sensors->setCurrentIndex(std::max(indexOf(m_choices, before), 0));
}

void TracePanel::setMarks(std::vector<TraceMark> marks)
{
    m_marks = std::move(marks);
    std::ranges::sort(m_marks);
    const std::vector<TraceMark> firing = filtered(m_marks, &TraceMark::fires);
    m_firings = mapped(firing, &TraceMark::span);
    sortUnique(m_firings);
    const std::vector<TraceMark> &telling = firing.empty() ? m_marks : firing;
    const auto isOnShow = [this](const TraceMark &mark) {
        return shows(mark.span) && (!mark.span.who || mark.span.who == m_choices[m_sensors->currentIndex()]);
    };
    if (!telling.empty() && std::ranges::none_of(telling, isOnShow))
        goTo(telling[0].span);
    plot();
}

void TracePanel::choose(const std::optional<TraceMark> &mark)
{
    m_chosen = mark;
    if (mark)
        goTo(mark->span);
    plot();
}

void TracePanel::goTo(const TraceSpan &span)
{
    m_traces->setCurrentIndex(span.trace);
    listSensors();
    if (const int choice = span.who ? indexOf(m_choices, *span.who) : -1; choice >= 0)
        m_sensors->setCurrentIndex(choice);
}

void TracePanel::step(int by)
{
    const int count = static_cast<int>(m_firings.size());
    int now = m_chosen && shows(m_chosen->span) ? indexOf(m_firings, m_chosen->span) : -1;
    if (now < 0)
        now = indexOf(mapped(m_firings, [this](const TraceSpan &span) { return shows(span); }), true);
    const TraceSpan &next = m_firings[now < 0 ? 0 : (now + by + count) % count];
    choose(*std::ranges::find(m_marks, next, &TraceMark::span));
}

bool TracePanel::shows(const TraceSpan &span) const
{
    if (span.trace != m_traces->currentIndex())
        return false;
    const ChartedTrace &trace = m_atlas.traces[span.trace];
    const std::vector<const SensorSeries *> lanes = trace.seriesOf(m_choices[m_sensors->currentIndex()]);
    return !span.who || std::ranges::includes(lanes, trace.seriesOf(*span.who));
}

void TracePanel::plot()
{
    for (QToolButton *each : m_steps)
        each->setVisible(!m_firings.empty());
    const bool hasChosen = m_chosen && shows(m_chosen->span);
    const int place = hasChosen ? indexOf(m_firings, m_chosen->span) : -1;
    m_count->setText(m_firings.empty() ? QString()
                     : place < 0       ? tr("Places: %L1").arg(m_firings.size())
                                       : tr("Place %L1 of %L2").arg(place + 1).arg(m_firings.size()));
    if (m_choices.empty()) {
        m_chart->plot({}, {}, std::nullopt);
        return;
    }
    std::vector<TraceMark> marks = filtered(m_marks, [this](const TraceMark &mark) { return shows(mark.span); });
    if (hasChosen) {
        const auto same = std::ranges::find(marks, m_chosen->span, &TraceMark::span);
        if (same == marks.end())
            marks.insert(marks.begin(), *m_chosen);
        else
            std::rotate(marks.begin(), same, same + 1);
    }
    const ChartedTrace &trace = m_atlas.traces[m_traces->currentIndex()];
    m_chart->plot(
        mapped(trace.seriesOf(m_choices[m_sensors->currentIndex()]), [](const SensorSeries *each) { return *each; }),
        std::move(marks), hasChosen ? std::optional(m_chosen->span) : std::nullopt);
}

} // namespace meno
