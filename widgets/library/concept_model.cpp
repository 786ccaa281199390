#include "widgets/library/concept_model.h"

#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"

namespace meno {
namespace {

using enum ConceptModel::Column;
using enum ConceptModel::Role;

constexpr int memberRole = RejectedRole + 1;
constexpr int damagedRole = RejectedRole + 2;

void resizeTo(QStandardItem *parent, int rows)
{
    parent->removeRows(rows, std::max(parent->rowCount() - rows, 0));
    while (parent->rowCount() < rows) {
        QList<QStandardItem *> cells;
        for (int column = 0; column < ColumnCount; ++column) {
            cells << new QStandardItem;
            cells.last()->setEditable(false);
            if (column != NameColumn)
                cells.last()->setTextAlignment(Qt::AlignVCenter |
                                               (column == VerdictColumn ? Qt::AlignHCenter : Qt::AlignRight));
        }
        parent->appendRow(cells);
    }
}

void setCell(QStandardItem *cell, const QVariant &shown, const QVariant &order)
{
    cell->setData(shown, Qt::DisplayRole);
    cell->setData(order, SortRole);
}

void setSubject(QStandardItem *cell, const Selection::Subject &subject, const QString &sentence, const QString &parts)
{
    cell->setData(subject.conceptId, ConceptIdRole);
    cell->setData(subject.member, memberRole);
    cell->setData(subject.damaged, damagedRole);
    cell->setData(parts, PartsRole);
    cell->setData(cell->text() + u' ' + sentence, SearchRole);
    cell->setData(sentence, Qt::AccessibleDescriptionRole);
    cell->setToolTip(plainTip(sentence));
}

} // namespace

ConceptModel::ConceptModel(const Workbench &workbench, const Selection &selection, QObject *parent)
    : QStandardItemModel(0, ColumnCount, parent), m_workbench(workbench), m_selection(selection)
{
    setHorizontalHeaderLabels({tr("Concept"), tr("Here"), tr("Bits"), tr("OK")});
    horizontalHeaderItem(NameColumn)->setToolTip(tr("Click to put first those that are likeliest to have a name"));
    horizontalHeaderItem(InstancesColumn)->setToolTip(tr("How many instances the scene on show has"));
    horizontalHeaderItem(BitsColumn)->setToolTip(tr("How much shorter the concept made the description of its scene"));
    horizontalHeaderItem(VerdictColumn)->setToolTip(tr("Your verdict: ✓ accepted, ✗ rejected, ? not judged yet"));
    connect(&workbench, &Workbench::changed, this, &ConceptModel::refresh);
    connect(&selection, &Selection::instancesChanged, this, &ConceptModel::refreshCounts);
}

Selection::Subject ConceptModel::subjectAt(const QModelIndex &index)
{
    const QModelIndex first = index.siblingAtColumn(NameColumn);
    if (!first.isValid())
        return {};
    return {first.data(ConceptIdRole).toInt(), first.data(memberRole).toInt(), first.data(damagedRole).toBool()};
}

QModelIndex ConceptModel::indexOf(const Selection::Subject &subject) const
{
    const QModelIndex group = index(meno::indexOf(mapped(m_shown, &Concept::id), subject.conceptId), NameColumn);
    if (!group.isValid() || (subject.member < 0 && !subject.damaged))
        return group;
    return index(subject.damaged ? rowCount(group) - 1 : subject.member, NameColumn, group);
}

void ConceptModel::refresh()
{
    const Library &library = m_workbench.state().library;
    const std::vector<Concept> &concepts = library.concepts();
    const std::vector<const Concept *> ranked = library.ranked();
    const std::vector<Concept> before = std::exchange(m_shown, concepts);
    resizeTo(invisibleRootItem(), static_cast<int>(concepts.size()));
    for (const int row : indices(concepts.size())) {
        if (row >= std::ssize(before) || before[row] != concepts[row])
            describe(row, concepts[row]);
        item(row, NameColumn)->setData(meno::indexOf(ranked, &concepts[row]), SortRole);
    }
    refreshCounts();
}

void ConceptModel::describe(int row, const Concept &entry)
{
    QStandardItem *group = item(row, NameColumn);
    group->setText(toQString(entry.name));
    setSubject(group, {entry.id}, sentenceFor(entry), partsOf(entry));
    group->setData(entry.verdict == Verdict::Rejected, RejectedRole);
    setCell(item(row, BitsColumn), entry.members.empty() ? QVariant() : qRound(entry.bitsSaved()), entry.bitsSaved());
    const int verdict = static_cast<int>(entry.verdict);
    setCell(item(row, VerdictColumn), QStringList{u"?"_qs, u"✓"_qs, u"✗"_qs}[verdict], verdict);
    item(row, VerdictColumn)->setAccessibleText(QStringList{tr("Not judged"), tr("Accepted"), tr("Rejected")}[verdict]);

    resizeTo(group, rowsUnder(entry));
    for (const int index : indices(entry.members.size())) {
        const Member &member = entry.members[index];
        const QString name = member.damaged ? tr("Subgraph %1, damaged") : tr("Subgraph %1");
        setCell(group->child(index, NameColumn), name.arg(index + 1), index);
        setSubject(group->child(index, NameColumn), {entry.id, index}, sentenceFor(member.subgraph),
                   partsOf(member.subgraph));
        setCell(group->child(index, BitsColumn), qRound(member.bitsSaved), member.bitsSaved);
    }
}

int ConceptModel::rowsUnder(const Concept &entry) const
{
    const bool hasDamaged = m_selection.instancesOf({.conceptId = entry.id, .damaged = true}) != nullptr;
    return static_cast<int>(entry.members.size()) + (hasDamaged ? 1 : 0);
}

void ConceptModel::describeDamagedCopies(QStandardItem *group, const Concept &entry)
{
    resizeTo(group, rowsUnder(entry));
    const auto row = static_cast<int>(entry.members.size());
    if (row == group->rowCount())
        return;
    setCell(group->child(row, NameColumn), tr("Damaged copies"), row);
    setSubject(group->child(row, NameColumn), {.conceptId = entry.id, .damaged = true},
               tr("Each has one part or relation missing or changed."), tr("one thing missing or changed"));
    setCell(group->child(row, BitsColumn), {}, 0);
}

void ConceptModel::refreshCounts()
{
    const auto count = [this](QStandardItem *parent, int row) {
        const std::vector<Terms> *instances = m_selection.instancesOf(subjectAt(parent->child(row)->index()));
        const int number = instances ? static_cast<int>(instances->size()) : -1;
        setCell(parent->child(row, InstancesColumn), instances ? number : QVariant(), number);
    };
    for (int row = 0; row < rowCount(); ++row) {
        count(invisibleRootItem(), row);
        describeDamagedCopies(item(row), m_shown[row]);
        for (int member = 0; member < item(row)->rowCount(); ++member)
            count(item(row), member);
    }
}

} // namespace meno
