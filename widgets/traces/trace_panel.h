#pragma once

#include "widgets/traces/trace_chart.h"

class QComboBox;
class QLabel;
class QToolButton;

namespace meno {

/// A trace chart, with the choice of a trace and its sensors, and steps from one place where rules fire to the next.
class TracePanel : public QWidget
{
    Q_OBJECT

public:
    explicit TracePanel(QWidget *parent = nullptr);

    void load(TraceAtlas atlas);
    const TraceAtlas &atlas() const { return m_atlas; }

    /// Goes to the first that fires, or else to the first, unless such a mark is on show already.
    void setMarks(std::vector<TraceMark> marks);
    /// Goes to it and singles it out, whether or not it is among the marks.
    void choose(const std::optional<TraceMark> &mark);

private:
    QToolButton *makeStepButton(const char *name, const QString &tip, int by);
    void goTo(const TraceSpan &span);
    void step(int by);
    void listSensors();
    bool shows(const TraceSpan &span) const;
    void plot();

    TraceAtlas m_atlas;
    std::vector<TraceMark> m_marks;
    std::vector<TraceSpan> m_firings;
    std::optional<TraceMark> m_chosen;
    std::vector<Term> m_choices; ///< A sensor or a class for each row of `m_sensors`.
    QLabel *m_heading;
    QLabel *m_count;
    QComboBox *m_traces;
    QComboBox *m_sensors;
    QList<QToolButton *> m_steps;
    TraceChart *m_chart;
};

} // namespace meno
