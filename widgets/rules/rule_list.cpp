#include "widgets/rules/rule_list.h"

#include "core/base/ranges.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"
#include "widgets/common/exporting.h"
#include "widgets/common/theme.h"

#include <QPainter>
#include <QStandardItemModel>
#include <QStyledItemDelegate>

namespace meno {
namespace {

enum Column : std::uint8_t { Title, Sentence, Cover, Prolog };

/// Stacks the columns of a row, each wrapped to the width of the view.
class RuleDelegate : public QStyledItemDelegate
{
public:
    explicit RuleDelegate(QListView *view) : QStyledItemDelegate(view), m_view(view) {}

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const Theme theme = Theme::current();
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected))
            painter->fillRect(option.rect, theme.tint);
        painter->setPen(theme.line);
        painter->drawLine(option.rect.bottomLeft(), option.rect.bottomRight());
        for (const Block &block : blocksOf(option.font, index)) {
            painter->setFont(block.font);
            painter->setPen(block.isFaint ? theme.faint : theme.ink);
            painter->drawText(block.area.translated(option.rect.topLeft()), Qt::TextWordWrap, block.text);
        }
        painter->restore();
    }

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        return {1, blocksOf(option.font, index).back().area.bottom() + padding};
    }

private:
    static constexpr int padding = 8;
    static constexpr int gap = 4;

    struct Block
    {
        QString text;
        QFont font;
        bool isFaint;
        QRect area;
    };

    std::vector<Block> blocksOf(const QFont &font, const QModelIndex &index) const
    {
        std::vector<Block> blocks;
        const auto textOf = [&](Column column) { return index.siblingAtColumn(column).data().toString(); };
        const auto add = [&](const QString &text, const QFont &face, bool isFaint, int left, int top) {
            const int width = std::max(m_view->viewport()->width() - left - padding, 1);
            const int height = QFontMetrics(face).boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).height();
            if (!text.isEmpty())
                blocks.push_back({text, face, isFaint, {left, top, width, height}});
        };
        QFont bold = font;
        bold.setBold(true);
        QFont code(u"monospace"_qs);
        code.setPointSizeF(0.9 * QFontInfo(font).pointSizeF());
        add(textOf(Title), bold, false, padding, padding);
        add(textOf(Cover), font, true, QFontMetrics(bold).horizontalAdvance(textOf(Title)) + 2 * padding, padding);
        add(textOf(Sentence), font, false, padding, blocks.back().area.bottom() + gap);
        add(textOf(Prolog), code, true, padding, blocks.back().area.bottom() + gap);
        return blocks;
    }

    QListView *m_view;
};

} // namespace

RuleList::RuleList(QWidget *parent) : QListView(parent), m_model(new QStandardItemModel(this))
{
    setObjectName("rules");
    setAccessibleName(tr("Rules"));
    m_model->setHorizontalHeaderLabels({tr("Rule"), tr("Sentence"), tr("Cover"), tr("Prolog")});
    setModel(m_model);
    setItemDelegate(new RuleDelegate(this));
    setEditTriggers(NoEditTriggers);
    setSelectionBehavior(SelectRows);
    setResizeMode(Adjust);
    setWordWrap(true);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    Exporting::offerTable(this);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &RuleList::ruleChosen);
}

void RuleList::list(const std::vector<LearnedRule> &rules, const Examples &examples)
{
    const QSignalBlocker quiet(this);
    m_model->removeRows(0, m_model->rowCount());
    m_covers = mapped(rules, &LearnedRule::covers);
    if (!rules.empty()) {
        std::vector<int> all;
        for (const LearnedRule &rule : rules)
            append(all, rule.covers);
        sortUnique(all);
        addRow(tr("All rules"), {}, Confusion::of(examples, all), {});
        m_covers.insert(m_covers.begin(), std::move(all));
    }
    for (const int index : indices(rules.size())) {
        const LearnedRule &rule = rules[index];
        addRow(tr("Rule %1").arg(index + 1), sentenceFor(rule.clause, rule.types), Confusion::of(examples, rule.covers),
               toQString(text(rule.clause)));
    }
    setCurrentIndex(m_model->index(0, Title));
}

void RuleList::addRow(const QString &title, const QString &sentence, const Confusion &confusion, const QString &clause)
{
    const QString cover = coverText(confusion.truePositives, confusion.falsePositives);
    auto *first = new QStandardItem(title);
    first->setAccessibleDescription(sentence + u' ' + cover);
    m_model->appendRow({first, new QStandardItem(sentence), new QStandardItem(cover), new QStandardItem(clause)});
}

QString RuleList::coverText(int positives, int negatives)
{
    const QString hits = positives == 1 ? tr("1 example") : tr("%L1 examples").arg(positives);
    const QString mistakes = negatives == 0   ? tr("no counter-example")
                             : negatives == 1 ? tr("1 counter-example")
                                              : tr("%L1 counter-examples").arg(negatives);
    return tr("%1, %2").arg(hits, mistakes);
}

} // namespace meno
