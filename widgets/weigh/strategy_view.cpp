#include "widgets/weigh/strategy_view.h"

#include "widgets/common/elements.h"
#include "widgets/common/picture_view.h"
#include "widgets/common/theme.h"
#include "widgets/weigh/formula_tree.h"
#include "widgets/workbench/workbench.h"

#include <QGridLayout>
#include <QPainter>
#include <QSvgRenderer>

namespace meno {
namespace {

/// The title is drawn apart, so that a long sentence can wrap.
Painting paintingOf(LineChart chart, const QString &title)
{
    chart.title.clear();
    return [chart = std::move(chart), title](QPainter &painter, QSize size, const QPalette &) {
        const Theme theme = Theme::current();
        QSvgRenderer svg(svgOf(chart, theme.appliedTo({})));
        const QRect heading(8, 4, size.width() - 16, 2 * painter.fontMetrics().height());
        const QSizeF room = size - QSize(0, heading.height() / 2);
        svg.render(&painter,
                   {QPointF(0, heading.height() / 2.0), svg.viewBoxF().size().scaled(room, Qt::KeepAspectRatio)});
        painter.setPen(theme.ink);
        painter.drawText(heading, Qt::TextWordWrap, title);
    };
}

} // namespace

StrategyView::StrategyView(Workbench &workbench, QWidget *parent)
    : QStackedWidget(parent), m_runner(workbench.addRunner(this)), m_status(paragraph({}, "faint")),
      m_hint(paragraph({}, "faint")), m_charts{new PictureView(tr("Weight by batch")),
                                               new PictureView(tr("Probability by batch")),
                                               new PictureView(tr("Area under the ROC curve by batch"))}
{
    m_status->setAlignment(Qt::AlignCenter);
    m_status->setObjectName("surveyStatus");
    m_hint->setMargin(12);
    m_hint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto *grid = new QGridLayout;
    for (int index = 0; PictureView * chart : m_charts) {
        chart->setObjectName(std::array{"weightChart", "marginalChart", "areaChart"}[index]);
        grid->addWidget(chart, index / 2, index % 2);
        ++index;
    }
    grid->addWidget(m_hint, 1, 1);
    for (const int line : {0, 1}) {
        grid->setRowStretch(line, 1);
        grid->setColumnStretch(line, 1);
    }
    addWidget(m_status);
    addWidget(framed(grid));
    connect(m_runner, &JobRunner::finished, this, [this] {
        if (!m_survey)
            m_status->setText(tr("The comparison was not finished."));
    });
}

void StrategyView::load(ModelRecord model)
{
    m_runner->cancel();
    m_survey.reset();
    m_waiting = std::move(model);
    setCurrentIndex(0);
    if (isVisible())
        survey();
}

void StrategyView::follow(std::string formula, std::string atom)
{
    m_formula = std::move(formula);
    m_atom = std::move(atom);
    draw();
}

void StrategyView::showEvent(QShowEvent * /*event*/)
{
    if (m_waiting)
        survey();
}

void StrategyView::survey()
{
    m_status->setText(tr("Taking the batches in again under each strategy…"));
    const ModelRecord model = *std::exchange(m_waiting, std::nullopt);
    m_runner->start(tr("Comparing the strategies"), [this, model](const Work &work, const JobRunner::Deliver &deliver) {
        deliver([this, found = std::make_shared<const Survey>(Survey::of(model, work))] {
            m_survey = found;
            draw();
        });
    });
}

void StrategyView::draw()
{
    if (!m_survey)
        return;
    m_status->setText(tr("This model has taken in no batch. Add some to see how each strategy would learn from them."));
    setCurrentIndex(m_survey->isEmpty() ? 0 : 1);
    if (m_survey->isEmpty())
        return;
    const markov::Model &model = m_survey->standings.front().back().model;
    const std::string formula = m_formula.empty() ? m_survey->mostDisputedFormula() : m_formula;
    const std::string atom = m_atom.empty() ? m_survey->mostDisputedAtom() : m_atom;
    m_charts[0]->setPainting(
        paintingOf(m_survey->weightChart(formula), tr("Weight: %1").arg(FormulaTree::sentenceFor(formula, model))));
    m_charts[1]->setPainting(atom.empty()
                                 ? Painting()
                                 : paintingOf(m_survey->marginalChart(atom),
                                              tr("Probability: %1").arg(FormulaTree::sentenceFor(atom, model))));
    m_charts[2]->setPainting(
        m_survey->isScored()
            ? paintingOf(m_survey->areaChart(), tr("How well it predicts the known answers (area under the ROC curve)"))
            : Painting());
    const QString strategies =
        tr("Naive believes the newest batch, Conservative the largest, and Balanced takes a mean by size.");
    m_hint->setText(strategies + u"\n\n"_qs +
                    (m_survey->isScored()
                         ? tr("Choose a formula, or a probability under Answers, to follow it here.")
                         : tr("Ask about objects whose answers you know, to see which predicts best.")));
}

} // namespace meno
