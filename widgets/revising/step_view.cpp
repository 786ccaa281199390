#include "widgets/revising/step_view.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"
#include "widgets/common/elements.h"

#include <QListWidget>
#include <QPlainTextEdit>

namespace meno {
namespace {

QPlainTextEdit *pane(const char *name, const QString &title)
{
    auto *result = new QPlainTextEdit;
    result->setObjectName(QLatin1String(name));
    result->setAccessibleName(title);
    result->setReadOnly(true);
    result->setTabChangesFocus(true);
    return result;
}

QString textOf(const ClauseSet &clauses)
{
    return toQString(joined(mapped(clauses, [](const Clause &clause) { return text(clause); }), "\n\n"));
}

} // namespace

StepView::StepView(QWidget *parent)
    : QSplitter(Qt::Vertical, parent), m_list(new QListWidget), m_before(pane("stepBefore", tr("Before the step"))),
      m_after(pane("stepAfter", tr("After the step")))
{
    m_list->setObjectName("steps");
    m_list->setAccessibleName(tr("Steps"));
    m_list->setWordWrap(true);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    addWidget(m_list);
    addWidget(framed(
        row({column({label(tr("BEFORE"), "small"), m_before}, 2), column({label(tr("AFTER"), "small"), m_after}, 2)},
            16, 10)));
    setSizes({2000, 3000});
    connect(m_list, &QListWidget::currentRowChanged, this, &StepView::showStep);
}

void StepView::present(std::vector<Rewriting::Step> steps)
{
    m_list->clear();
    m_steps = std::move(steps);
    for (const Rewriting::Step &step : m_steps)
        m_list->addItem(tr("%1. %2").arg(m_list->count() + 1).arg(translated(step.says)));
    m_list->setCurrentRow(0);
}

void StepView::showStep(int index)
{
    m_before->setPlainText(index < 0 ? QString() : textOf(m_steps[index].before));
    m_after->setPlainText(index < 0 ? QString() : textOf(m_steps[index].after));
}

} // namespace meno
