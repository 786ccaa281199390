#include "widgets/weigh/answer_view.h"

#include "core/explain/translation.h"
#include "core/formats/evidence_file.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/weigh/formula_tree.h"
#include "widgets/weigh/heat_map.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QSplitter>
#include <QTableView>

#include <cmath>

namespace meno {

AnswerView::AnswerView(QWidget *parent)
    : QStackedWidget(parent), m_answers(new HeatMapModel(this)), m_table(new QTableView), m_filter(new QLineEdit),
      m_summary(paragraph({}, "faint")), m_verdict(paragraph({}, "strong")), m_reasons(new QTreeWidget)
{
    m_table->setObjectName("heatMap");
    m_table->setAccessibleName(tr("Probabilities"));
    m_table->setModel(m_answers);
    m_table->setFrameShape(QFrame::NoFrame);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setCornerButtonEnabled(false);
    m_table->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance(u"0000000"_qs));
    m_table->horizontalHeader()->setResizeContentsPrecision(0);
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_table->verticalHeader()->setMaximumWidth(fontMetrics().averageCharWidth() * 60);
    m_table->verticalHeader()->setTextElideMode(Qt::ElideRight);
    Exporting::offerTable(m_table);
    Exporting::offerImage(m_table);
    m_filter->setObjectName("objectFilter");
    m_filter->setPlaceholderText(tr("Find an object"));
    m_filter->setAccessibleName(m_filter->placeholderText());
    m_filter->setClearButtonEnabled(true);
    m_summary->setObjectName("answerSummary");
    m_verdict->setObjectName("verdict");
    m_verdict->setMargin(8);
    m_reasons->setObjectName("reasons");
    m_reasons->setAccessibleName(tr("The formulas behind the answer"));
    m_reasons->setRootIsDecorated(false);
    m_reasons->setHeaderLabels({tr("Push"), tr("Because of this formula")});
    m_reasons->headerItem()->setToolTip(0, tr("What the formula adds to the logarithm of the odds"));
    m_reasons->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);

    QPushButton *again = button(tr("Ask Again"), "askAgain");
    m_outOfDate = framed(
        row({{paragraph(tr("Out of date: the weights have changed since this was asked.")), 1}, again}, 8, 6), "note");
    m_outOfDate->setObjectName("answersOutOfDate");
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(framed(column({m_outOfDate, row({{m_summary, 2}, {m_filter, 1}}, 8, 8), {m_table, 1}}, 0)));
    splitter->addWidget(framed(column({m_verdict, {m_reasons, 1}}, 0)));
    splitter->setSizes({6000, 4000});

    QPushButton *ask = button(tr("Ask…"), "askFirst", "primary");
    addWidget(emptyState(tr("Nothing has been asked yet"),
                         tr("Ask about some objects to see what is likely of each, and why."), {ask}));
    addWidget(splitter);
    connect(ask, &QPushButton::clicked, this, &AnswerView::askRequested);
    connect(again, &QPushButton::clicked, this, &AnswerView::askAgainRequested);
    connect(m_filter, &QLineEdit::textChanged, this, &AnswerView::filter);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentChanged, this, &AnswerView::explain);
}

void AnswerView::load(const Weighing *question, markov::Model vocabulary, bool isOutOfDate)
{
    m_vocabulary = std::move(vocabulary);
    std::vector<markov::Marginal> marginals = question ? question->marginals() : std::vector<markov::Marginal>();
    m_summary->setText(question ? summaryOf(*question, marginals) : QString());
    m_answers->load(std::move(marginals));
    m_table->resizeColumnsToContents();
    m_outOfDate->setVisible(isOutOfDate);
    setCurrentIndex(question ? 1 : 0);
    filter();
    m_table->setCurrentIndex(m_answers->likeliest());
    explain();
}

std::string AnswerView::chosenAtom() const
{
    const markov::Marginal *marginal = m_answers->marginalAt(m_table->currentIndex());
    return marginal ? markov::textOf(marginal->atom) : std::string();
}

void AnswerView::filter()
{
    for (int row = 0; row < m_answers->rowCount(); ++row)
        m_table->setRowHidden(row, !m_answers->headerData(row, Qt::Vertical, Qt::DisplayRole)
                                        .toString()
                                        .contains(m_filter->text(), Qt::CaseInsensitive));
}

void AnswerView::explain()
{
    m_reasons->clear();

    const markov::Marginal *marginal = m_answers->marginalAt(m_table->currentIndex());
    m_verdict->setText(marginal ? tr("%1 Probability: %2")
                                      .arg(FormulaTree::sentenceFor(chosenAtom(), m_vocabulary),
                                           HeatMapModel::percent(marginal->probability))
                                : tr("Choose a probability to see the formulas behind it."));
    for (const auto &[formula, push] : marginal ? marginal->reasons : std::vector<markov::Reason>()) {
        const QString amount = std::isinf(push) ? tr("decides") : u"%L1"_qs.arg(std::abs(push), 0, 'f', 2);
        const QString sentence = FormulaTree::sentenceFor(formula, m_vocabulary);
        auto *item =
            new QTreeWidgetItem(m_reasons, {(push > 0 ? tr("▲ for, %1") : tr("▼ against, %1")).arg(amount), sentence});
        item->setToolTip(1, plainTip(sentence + u'\n' + toQString(formula)));
    }
    Q_EMIT atomChosen();
}

QString AnswerView::summaryOf(const Weighing &question, const std::vector<markov::Marginal> &marginals)
{
    if (question.kind == Weighing::Kind::Concept)
        return marginals.empty() ? tr("Nothing in the scene comes near this concept.")
                                 : tr("Instances and near misses: %L1.").arg(marginals.size());
    if (marginals.empty())
        return tr("Nothing was left to answer: the evidence gives all that was asked.");
    QStringList parts{tr("About %1.").arg(toQString(question.name))};
    if (question.error > 0)
        parts << (markov::Inference{.error = *question.error}.hasConverged()
                      ? tr("Sampled, to within about %L1.")
                      : tr("Sampled, and not settled: may be off by %L1."))
                     .arg(2 * *question.error, 0, 'f', 2);
    if (const double area = areaUnderCurve(marginals, markov::readEvidence({{}, question.truth})); !std::isnan(area))
        parts << tr("Against the known answers, the area under the ROC curve is %L1, where 1 is perfect.")
                     .arg(area, 0, 'f', 3);
    return parts.join(u' ');
}

} // namespace meno
