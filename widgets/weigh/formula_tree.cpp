#include "widgets/weigh/formula_tree.h"

#include "core/base/ranges.h"
#include "core/explain/formula_sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"
#include "core/formats/mln_formula.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"

#include <QHeaderView>

#include <cmath>

namespace meno {
namespace {

/// There may be a hundred thousand, so each finds its words only when it is shown.
class FormulaItem : public QTreeWidgetItem
{
public:
    FormulaItem(Weighing::Formula formula, std::optional<double> earlier, const markov::Model &vocabulary)
        : QTreeWidgetItem(UserType), m_formula(std::move(formula)), m_earlier(earlier), m_vocabulary(vocabulary)
    {}

    QVariant data(int column, int role) const override
    {
        if (role == Qt::UserRole)
            return toQString(m_formula.text);
        if (role == Qt::ToolTipRole)
            return plainTip(textIn(FormulaTree::Sentence) + u'\n' + toQString(m_formula.text));
        if (role == Qt::TextAlignmentRole && column != FormulaTree::Sentence)
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        return role == Qt::DisplayRole ? textIn(column) : QVariant();
    }

    bool operator<(const QTreeWidgetItem &other) const override
    {
        const auto &that = static_cast<const FormulaItem &>(other);
        const int column = treeWidget()->sortColumn();
        return column == FormulaTree::Sentence ? m_formula.text < that.m_formula.text
                                               : keyIn(column) < that.keyIn(column);
    }

private:
    double change() const { return m_formula.weight.value_or(0) - m_earlier.value_or(0); }

    double keyIn(int column) const
    {
        if (column == FormulaTree::Weight)
            return m_formula.weight.value_or(INFINITY);
        return column == FormulaTree::Moved ? std::abs(change()) : m_formula.evidence;
    }

    QString textIn(int column) const
    {
        if (column == FormulaTree::Sentence)
            return FormulaTree::sentenceFor(m_formula.text, m_vocabulary);
        if (column == FormulaTree::Evidence)
            return u"%L1"_qs.arg(m_formula.evidence, 0, 'f', 0);
        if (column == FormulaTree::Weight)
            return m_formula.weight ? u"%L1"_qs.arg(*m_formula.weight, 0, 'f', 2) : FormulaTree::tr("always");
        if (!m_earlier)
            return m_formula.weight ? FormulaTree::tr("new") : QString();
        return std::abs(change()) < 0.005
                   ? QString()
                   : (change() > 0 ? u"▲ %L1"_qs : u"▼ %L1"_qs).arg(std::abs(change()), 0, 'f', 2);
    }

    Weighing::Formula m_formula;
    std::optional<double> m_earlier;
    const markov::Model &m_vocabulary;
};

} // namespace

FormulaTree::FormulaTree(QWidget *parent) : QTreeWidget(parent)
{
    setObjectName("formulas");
    setAccessibleName(tr("Formulas"));
    setUniformRowHeights(true);
    setIndentation(12);
    setTextElideMode(Qt::ElideMiddle);
    setHeaderLabels({tr("Formula"), tr("Weight"), tr("Moved"), tr("Evidence")});
    headerItem()->setToolTip(Weight, tr("Above 0, the formula tends to hold; below 0, it tends not to"));
    headerItem()->setToolTip(Moved, tr("Since the step before"));
    headerItem()->setToolTip(Evidence, tr("How many facts the weight rests on"));
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(Sentence, QHeaderView::Stretch);
    for (const int column : {Weight, Moved, Evidence}) {
        header()->resizeSection(column, header()->sectionSizeHint(column) + 16);
        headerItem()->setTextAlignment(column, Qt::AlignCenter);
    }
    setSortingEnabled(true);
    Exporting::offerTable(this);
}

void FormulaTree::list(const Weighing *step, const Weighing *before)
{
    clear();
    if (!step)
        return;
    m_vocabulary = step->readVocabulary();
    const auto earlier = before ? before->weights() : std::map<std::string, double>();
    setColumnHidden(Moved, !before);
    sortByColumn(before ? Moved : Weight, Qt::DescendingOrder);
    for (const Weighing::Category &category : step->categories) {
        QStringList domains;
        std::ranges::transform(category.domains, std::back_inserter(domains), markov::wordsFor);
        const QString about =
            domains.isEmpty() ? tr("About nothing in particular") : tr("About %1").arg(Wording::listed(domains));
        auto *heading = new QTreeWidgetItem({category.isRetrained || !before || step->kind != Weighing::Kind::Batch
                                                 ? about
                                                 : tr("%1 (left as it was)").arg(about)});
        QFont bold = font();
        bold.setBold(true);
        heading->setFont(Sentence, bold);
        for (const Weighing::Formula &formula : category.formulas) {
            const auto found = earlier.find(formula.text);
            heading->addChild(new FormulaItem(
                formula, found == earlier.end() ? std::nullopt : std::optional(found->second), m_vocabulary));
        }
        addTopLevelItem(heading);
        heading->sortChildren(sortColumn(), Qt::DescendingOrder);
        heading->setFirstColumnSpanned(true);
        heading->setExpanded(true);
    }
    if (!m_words.isEmpty())
        filter(m_words.join(u' '));
}

void FormulaTree::filter(const QString &words)
{
    m_words = words.split(u' ', Qt::SkipEmptyParts);
    for (QTreeWidgetItemIterator item(this, QTreeWidgetItemIterator::NoChildren); *item; ++item) {
        const QString text = (*item)->data(Sentence, Qt::UserRole).toString();
        (*item)->setHidden(!std::ranges::all_of(
            m_words, [&](const QString &word) { return text.contains(word, Qt::CaseInsensitive); }));
    }
}

std::string FormulaTree::chosenFormula() const
{
    return currentItem() ? currentItem()->data(Sentence, Qt::UserRole).toString().toStdString() : std::string();
}

QString FormulaTree::sentenceFor(const std::string &formula, const markov::Model &vocabulary)
{
    try {
        const Terms terms = markov::readFormulas(formula);
        return terms.empty() ? QString() : markov::sentenceFor(terms.front(), vocabulary);
    } catch (const Error &) {
        return toQString(formula);
    }
}

} // namespace meno
