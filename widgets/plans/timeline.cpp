#include "widgets/plans/timeline.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"
#include "core/planning/demonstration.h"
#include "widgets/common/theme.h"

#include <QPainter>
#include <QStyledItemDelegate>

namespace meno {
namespace {

struct Stop
{
    int time;
    QString action;
    Terms args;
    bool isStep = true;
};

QString wordsFor(const std::string &relation)
{
    return toQString(relation).replace(u'_', u' ').replace(u'-', u' ');
}

/// Paints the stops one to a row: a numbered dot on the line of time, the action, and a chip for each object.
class Track
{
public:
    Track(std::vector<Stop> stops, const QFont &font, QPalette palette)
        : m_stops(std::move(stops)), m_font(font), m_metrics(font), m_palette(std::move(palette))
    {
        measure();
        for (const Stop &stop : m_stops) {
            for (const Term &arg : stop.args)
                m_numbers.try_emplace(arg, 0);
        }
        // By name, so that another order of the same steps has the same colours.
        int count = 0;
        for (auto &[arg, number] : m_numbers)
            number = arg.isNumber() ? 0 : count++;
    }

    /// The objects keep their colours.
    void keepOnly(const std::vector<int> &rows)
    {
        m_stops = mapped(rows, [this](int row) { return m_stops[row]; });
        measure();
    }

    void dropObjects()
    {
        for (Stop &stop : m_stops)
            stop.args.clear();
    }

    int rowHeight() const { return m_metrics.height() + 2 * gap + 2; }

    QSize sizeOf(int row) const
    {
        int width = chipsStart();
        for (const Term &arg : m_stops[row].args)
            width += widthOf(arg) + gap;
        return {width, rowHeight()};
    }

    QSize size() const
    {
        QSize all(1, 0);
        for (const int row : indices(m_stops.size()))
            all = {std::max(all.width(), sizeOf(row).width()), all.height() + rowHeight()};
        return all;
    }

    /// `ink` is that of the dot.
    void paint(QPainter &painter, int row, const QColor &ink) const
    {
        const Stop &stop = m_stops[row];
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setFont(m_font);
        if (stop.isStep)
            paintDot(painter, row, ink);
        painter.setPen(m_palette.color(stop.isStep ? QPalette::Text : QPalette::PlaceholderText));
        painter.drawText(QRect(axisWidth(), 0, m_actionWidth + gap, rowHeight()), Qt::AlignVCenter, stop.action);
        int left = chipsStart();
        for (const Term &arg : stop.args) {
            const QRect chip(left, gap - 1, widthOf(arg), rowHeight() - 2 * (gap - 1));
            painter.setPen(Qt::NoPen);
            painter.setBrush(arg.isNumber() ? QBrush() : colourOf(arg));
            painter.drawRoundedRect(chip, gap, gap);
            painter.setPen(m_palette.color(QPalette::Text));
            painter.drawText(chip, Qt::AlignCenter, toQString(plainText(arg)));
            left += chip.width() + gap;
        }
    }

private:
    static constexpr int gap = 4;

    void measure()
    {
        m_actionWidth = 0;
        for (const Stop &stop : m_stops)
            m_actionWidth = std::max(m_actionWidth, m_metrics.horizontalAdvance(stop.action));
    }

    int axisWidth() const { return rowHeight() + 4 * gap; }
    int chipsStart() const { return axisWidth() + m_actionWidth + 3 * gap; }
    int widthOf(const Term &arg) const { return m_metrics.horizontalAdvance(toQString(plainText(arg))) + 3 * gap; }

    /// Hues a golden angle apart, so that objects which come together differ most.
    QColor colourOf(const Term &object) const
    {
        return mixed(m_palette.color(QPalette::Base),
                     QColor::fromHsv((210 + m_numbers.at(object) * 137) % 360, 200, 220), 0.26);
    }

    /// The line to a neighbour is dotted if time passes between them.
    void paintDot(QPainter &painter, int row, const QColor &ink) const
    {
        const QPointF centre(axisWidth() / 2.0, rowHeight() / 2.0);
        for (const int side : {-1, 1}) {
            if (row + side < 0 || row + side >= std::ssize(m_stops) || !m_stops[row + side].isStep)
                continue;
            const bool isNext = std::abs(m_stops[row + side].time - m_stops[row].time) <= 1;
            painter.setPen(QPen(ink, 1.5, isNext ? Qt::SolidLine : Qt::DotLine, Qt::FlatCap));
            painter.drawLine(centre + QPointF(0, side * centre.y()), centre);
        }
        const QString time = QString::number(m_stops[row].time);
        QFont small = m_font;
        small.setPixelSize(m_metrics.height() * 2 / 3);
        QRectF dot(0, 0, std::max(m_metrics.height(), QFontMetrics(small).horizontalAdvance(time) + 2 * gap),
                   m_metrics.height());
        dot.moveCenter(centre);
        painter.setPen(Qt::NoPen);
        painter.setBrush(ink);
        painter.drawRoundedRect(dot, dot.height() / 2, dot.height() / 2);
        painter.setPen(m_palette.color(QPalette::Base));
        painter.setFont(small);
        painter.drawText(dot, Qt::AlignCenter, time);
        painter.setFont(m_font);
    }

    std::vector<Stop> m_stops;
    QFont m_font;
    QFontMetrics m_metrics;
    QPalette m_palette;
    int m_actionWidth = 0;
    std::map<Term, int> m_numbers;
};

class StopDelegate : public QStyledItemDelegate
{
public:
    StopDelegate(Track track, int failing, QObject *parent)
        : QStyledItemDelegate(parent), m_track(std::move(track)), m_failing(failing)
    {}

    QSize sizeHint(const QStyleOptionViewItem & /*option*/, const QModelIndex &index) const override
    {
        return m_track.sizeOf(index.row());
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const Theme theme = Theme::current();
        const bool isPicked = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        if (isPicked)
            painter->fillRect(option.rect, mixed(theme.paper, theme.tint, 0.8));
        if (option.state.testFlag(QStyle::State_HasFocus))
            painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), theme.accent);
        painter->translate(option.rect.topLeft());
        m_track.paint(*painter, index.row(),
                      index.row() == m_failing ? theme.wrong
                      : isPicked               ? theme.accent
                                               : theme.faint);
        painter->restore();
    }

private:
    Track m_track;
    int m_failing;
};

/// If all the steps are of one demonstration, its name would say nothing.
std::vector<Stop> stopsFor(const Terms &facts, const Terms &steps)
{
    const Term &whole = steps[0].args[0];
    const bool isOne = std::ranges::all_of(steps, [&](const Term &step) { return step.args[0] == whole; });
    const auto argsOf = [&](const Term &fact, int leftOff) {
        return Terms(fact.args.begin() + (isOne && fact.args[0] == whole ? 1 : 0), fact.args.end() - leftOff);
    };
    std::vector<Stop> stops;
    for (const Term &step : steps)
        stops.push_back({static_cast<int>(std::clamp(step.args.back().value(), -1e9, 1e9)),
                         wordsFor(actionNameIn(step)), argsOf(step, 1)});
    for (const Term &fact : facts) {
        if (fact.isCompound() && !fact.is("example", 1) && !marksDemonstration(fact) && !contains(steps, fact))
            stops.push_back({0, wordsFor(fact.name), argsOf(fact, 0), false});
    }
    return stops;
}

/// The positions of the steps that have another place than in the usual order, or a pause before them.
std::vector<int> changedAmong(const Terms &steps, const Terms &usual)
{
    const auto untimed = [](Term step) {
        step.args.pop_back();
        return step;
    };
    const auto pauseIn = [](const Terms &all, int row) {
        return all[row].args.back().value() - (row == 0 ? 0 : all[row - 1].args.back().value());
    };
    return filtered(indices(std::min(steps.size(), usual.size())), [&](int row) {
        return untimed(steps[row]) != untimed(usual[row]) || pauseIn(steps, row) != pauseIn(usual, row);
    });
}

/// So many of the rows: the first and the last that changed, and those nearest to them.
std::vector<int> rowsAround(const std::vector<int> &changed, std::size_t all, std::size_t count)
{
    std::vector<int> rows = indices(all);
    std::ranges::stable_sort(
        rows, {}, [&](int row) { return std::min(std::abs(row - changed.front()), std::abs(row - changed.back())); });
    rows.resize(std::min(all, count));
    std::ranges::sort(rows);
    return rows;
}

} // namespace

Timeline::Timeline(const Terms &steps, int failing, QWidget *parent) : QListWidget(parent)
{
    std::vector<Stop> stops;
    for (const Term &step : steps) {
        stops.push_back({count() + 1, wordsFor(step.name), step.args});
        addItem(toQString(planning::pddlText(step)));
    }
    setAccessibleName(tr("The steps of the plan"));
    setItemDelegate(new StopDelegate({std::move(stops), font(), palette()}, failing, this));
    setSelectionMode(ExtendedSelection);
    setHorizontalScrollMode(ScrollPerPixel);
}

std::vector<int> Timeline::picked() const
{
    std::vector<int> rows = mapped(selectedIndexes(), &QModelIndex::row);
    sortUnique(rows);
    return rows;
}

Painting timelinePainting(const Terms &facts, const Terms &usual)
{
    const Terms steps = stepsAmong(facts);
    if (steps.empty())
        return {};
    return [stops = stopsFor(facts, steps),
            changed = changedAmong(steps, stepsAmong(usual))](QPainter &painter, QSize size, const QPalette &palette) {
        // Before it gets too small to read, the unchanged steps give way, and then the objects.
        constexpr double smallestScale = 0.8;
        Track track(stops, QFont(), palette);
        const auto fitting = std::max<std::size_t>(2, std::lround(size.height() / smallestScale / track.rowHeight()));
        const std::vector<int> rows =
            changed.empty() ? indices(stops.size()) : rowsAround(changed, stops.size(), fitting);
        track.keepOnly(rows);
        if (size.width() < smallestScale * track.size().width())
            track.dropObjects();
        const QSizeF needed = track.size();
        const double scale = std::min({size.width() / needed.width(), size.height() / needed.height(), 1.0});
        painter.translate((size.width() - scale * needed.width()) / 2, (size.height() - scale * needed.height()) / 2);
        painter.scale(scale, scale);
        for (const int row : indices(rows.size())) {
            track.paint(painter, row, contains(changed, rows[row]) ? Theme::current().wrong : Theme::current().accent);
            painter.translate(0, track.rowHeight());
        }
    };
}

} // namespace meno
