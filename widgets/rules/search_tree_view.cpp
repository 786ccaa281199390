#include "widgets/rules/search_tree_view.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/common/theme.h"
#include "widgets/rules/rule_list.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QStandardItemModel>
#include <QTreeView>

namespace meno {
namespace {

/// The premises that a clause adds to its parent's, or all of it if it differs in more than that.
QString stepFrom(const std::string &parent, const std::string &clause)
{
    const auto bare = [](const std::string &text) { return toQString(text).chopped(text.ends_with('.') ? 1 : 0); };
    const QString before = bare(parent);
    QString now = bare(clause);
    for (const QString &joint : {u" :- "_qs, u", "_qs}) {
        if (now.startsWith(before + joint))
            return u"+ "_qs + now.mid(before.size() + joint.size());
    }
    return now;
}

std::vector<bool> waysToRules(const std::vector<SearchNode> &nodes)
{
    std::vector<bool> leads(nodes.size());
    for (const int index : indices(nodes.size())) {
        if (nodes[index].outcome != SearchOutcome::Accepted)
            continue;
        for (int above = index; above >= 0 && !leads[above]; above = nodes[above].parent)
            leads[above] = true;
    }
    return leads;
}

} // namespace

SearchTreeView::SearchTreeView(QWidget *parent)
    : QWidget(parent), m_summary(paragraph({}, "faint")), m_onlyRules(new QCheckBox(tr("Only the ways to rules"))),
      m_model(new QStandardItemModel(this)), m_tree(new QTreeView), m_reason(paragraph({}, "strong")),
      m_counts(paragraph()), m_clause(paragraph({}, "code"))
{
    m_summary->setObjectName("treeSummary");
    m_onlyRules->setObjectName("onlyRules");
    m_reason->setObjectName("reason");
    m_counts->setObjectName("hypothesisCounts");
    m_clause->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_tree->setObjectName("searchTree");
    m_tree->setAccessibleName(tr("Search tree"));
    m_tree->setModel(m_model);
    m_tree->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_tree->setUniformRowHeights(true);
    m_tree->setIndentation(14);
    // The counts have the names that the criteria use.
    m_model->setHorizontalHeaderLabels(
        {tr("Hypothesis"), u"pos"_qs, u"neg"_qs, u"uncovered"_qs, u"predicted"_qs, tr("Outcome")});
    m_model->horizontalHeaderItem(Positives)->setToolTip(tr("The examples that it covers"));
    m_model->horizontalHeaderItem(Negatives)->setToolTip(tr("The counter-examples that it covers"));
    m_model->horizontalHeaderItem(Uncovered)->setToolTip(tr("The examples that it does not cover"));
    m_model->horizontalHeaderItem(Predicted)->setToolTip(
        tr("The other facts that follow from it, unless they are too many to count"));
    m_tree->header()->setStretchLastSection(false);
    m_tree->header()->setSectionResizeMode(Step, QHeaderView::Stretch);
    for (const Column count : {Positives, Negatives, Uncovered, Predicted}) {
        m_model->horizontalHeaderItem(count)->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
        m_tree->setColumnWidth(
            count, fontMetrics().horizontalAdvance(count < Uncovered ? u"00,000"_qs : u"uncovered"_qs) + 16);
    }
    m_tree->setColumnWidth(Outcome, fontMetrics().horizontalAdvance(nameOf(SearchOutcome::TooSpecial)) + 24);
    Exporting::offerTable(m_tree);
    connect(m_tree->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &SearchTreeView::explain);
    connect(m_onlyRules, &QCheckBox::toggled, this, &SearchTreeView::fill);
    setLayout(column({row({{m_summary, 1}, m_onlyRules}, 8, 8),
                      {m_tree, 1},
                      framed(column({m_reason, m_counts, m_clause}, 4, 8), "panel")},
                     0));
}

void SearchTreeView::load(std::shared_ptr<const Learning> learning)
{
    if (learning == m_learning)
        return;
    m_tree->setCurrentIndex({});
    m_model->setRowCount(0);
    m_learning = std::move(learning);
    m_isFilled = false;
    if (isVisible())
        fill();
}

void SearchTreeView::showEvent(QShowEvent *)
{
    if (!m_isFilled)
        fill();
}

void SearchTreeView::fill()
{
    m_isFilled = true;
    m_tree->setCurrentIndex({});
    m_model->setRowCount(0);
    explain({});
    if (!m_learning || m_learning->tree.nodes.empty()) {
        m_summary->setText(tr("Learn with RDT, GRENDEL or GRDT to see the hypotheses that it tried."));
        return;
    }
    const auto &[nodes, omitted] = m_learning->tree;
    const QString tested =
        tr("Hypotheses met: %L1. Tested: %L2.").arg(std::ssize(nodes) + omitted).arg(m_learning->nodes);
    m_summary->setText(omitted == 0
                           ? tested
                           : tr("%1 Shown: %L2, the first ones and the ways to rules.").arg(tested).arg(nodes.size()));

    const std::vector<bool> leads = waysToRules(nodes);
    std::vector<QStandardItem *> items(nodes.size());
    std::vector<QList<QStandardItem *>> roots;
    for (const int index : indices(nodes.size())) {
        if (m_onlyRules->isChecked() && !leads[index])
            continue;
        const QList<QStandardItem *> cells = rowFor(index);
        items[index] = cells[Step];
        if (nodes[index].parent < 0)
            roots.push_back(cells);
        else
            items[nodes[index].parent]->appendRow(cells);
    }
    for (const QList<QStandardItem *> &cells : roots)
        m_model->appendRow(cells);
    m_tree->expandToDepth(0);
    // Scrolling to an item opens the way to it.
    if (const int first = indexOf(mapped(nodes, &SearchNode::outcome), SearchOutcome::Accepted); first >= 0) {
        m_tree->setCurrentIndex(items[first]->index());
        m_tree->scrollTo(items[first]->index(), QAbstractItemView::PositionAtCenter);
    }
}

QList<QStandardItem *> SearchTreeView::rowFor(int index) const
{
    const std::vector<SearchNode> &nodes = m_learning->tree.nodes;
    const SearchNode &node = nodes[index];
    QList<QStandardItem *> cells{
        new QStandardItem(stepFrom(node.parent < 0 ? "" : nodes[node.parent].clause, node.clause))};
    for (const int count :
         {node.counts.positives, node.counts.negatives, node.counts.uncovered, node.counts.predicted}) {
        cells << new QStandardItem(count == HypothesisCounts::uncounted ? tr("–") : tr("%L1").arg(count));
        cells.last()->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
    }
    cells << new QStandardItem(nameOf(node.outcome));
    cells[Step]->setData(index, Qt::UserRole);
    cells[Outcome]->setToolTip(translated(reasonFor(node.outcome)));
    if (node.outcome != SearchOutcome::Refined) {
        const Theme theme = Theme::current();
        for (QStandardItem *cell : cells)
            cell->setForeground(node.outcome == SearchOutcome::Accepted ? theme.accent : theme.faint);
    }
    return cells;
}

QString SearchTreeView::nameOf(SearchOutcome outcome)
{
    using enum SearchOutcome;
    const std::map<SearchOutcome, QString> names{{Refined, tr("refined")},
                                                 {Accepted, tr("✓ accepted")},
                                                 {TooSpecial, tr("✗ too few examples")},
                                                 {Pruned, tr("✗ by your criterion")},
                                                 {TooGeneral, tr("✗ too general")},
                                                 {Repeat, tr("met before")},
                                                 {Subsumed, tr("a rule says it")},
                                                 {Circular, tr("✗ goes in a circle")},
                                                 {TooLong, tr("✗ too long")},
                                                 {PassedOver, tr("passed over")}};
    return names.contains(outcome) ? names.at(outcome) : toQString(keyword(outcome));
}

void SearchTreeView::explain(const QModelIndex &index)
{
    m_reason->parentWidget()->setVisible(index.isValid());
    if (!index.isValid())
        return;
    const SearchNode &node = m_learning->tree.nodes[index.siblingAtColumn(Step).data(Qt::UserRole).toInt()];
    const HypothesisCounts &counts = node.counts;
    QStringList sentences{
        tr("It covers %1. Examples that it leaves uncovered: %L2, of %L3 examples and counter-examples.")
            .arg(RuleList::coverText(counts.positives, counts.negatives))
            .arg(counts.uncovered)
            .arg(counts.total)};
    if (counts.predicted != HypothesisCounts::uncounted)
        sentences << tr("Other facts that follow: %L1.").arg(counts.predicted);
    m_reason->setText(translated(reasonFor(node.outcome)));
    m_counts->setText(sentences.join(u' '));
    m_clause->setText(node.rest.empty()
                          ? toQString(node.clause)
                          : tr("%1\nStill to derive: %2").arg(toQString(node.clause), toQString(node.rest)));
}

} // namespace meno
