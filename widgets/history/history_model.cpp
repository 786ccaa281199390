#include "widgets/history/history_model.h"

#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/common/theme.h"

#include <QDateTime>
#include <QFont>

namespace meno {

HistoryModel::HistoryModel(const Workbench &workbench, QObject *parent)
    : QAbstractTableModel(parent), m_workbench(workbench)
{
    connect(&workbench, &Workbench::sessionReplaced, this, &HistoryModel::refresh);
    connect(&workbench, &Workbench::changed, this, &HistoryModel::refresh);
}

void HistoryModel::refresh()
{
    beginResetModel();
    m_count = static_cast<int>(m_workbench.session().revisions().size());
    m_inEffect = m_workbench.session().lineageOf(m_workbench.state().revision);
    endResetModel();
}

QVariant HistoryModel::data(const QModelIndex &index, int role) const
{
    const std::vector<Revision> &revisions = m_workbench.session().revisions();
    if (!index.isValid() || revisionAt(index.row()) > std::ssize(revisions))
        return {};
    const Revision &revision = revisions[revisionAt(index.row()) - 1];
    const bool inEffect = std::ranges::binary_search(m_inEffect, revision.id);
    if (role == Qt::DisplayRole)
        return textOf(revision, index.column());
    if (role == Qt::ToolTipRole)
        return plainTip(translated(revision.summary) + u'\n' +
                        tr("Double-click to go back to this point. Nothing is lost."));
    if (role == Qt::ForegroundRole && (!inEffect || index.column() != SummaryColumn))
        return Theme::current().faint;
    if (role == Qt::FontRole) {
        QFont font;
        font.setBold(revision.id == m_workbench.state().revision);
        font.setItalic(!inEffect);
        return font;
    }
    return {};
}

QVariant HistoryModel::textOf(const Revision &revision, int column)
{
    if (column == NumberColumn)
        return revision.id;
    if (column == SummaryColumn) {
        const QString summary = translated(revision.summary);
        return revision.parent == revision.id - 1
                   ? summary
                   : tr("%1 (branches from %2)").arg(summary, QString::number(revision.parent));
    }
    const QDateTime time = QDateTime::fromString(toQString(revision.time), Qt::ISODateWithMs).toLocalTime();
    return time.date() == QDate::currentDate() ? time.time().toString(u"HH:mm"_qs)
                                               : QLocale().toString(time.date(), QLocale::ShortFormat);
}

QVariant HistoryModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    return QStringList{tr("No."), tr("What happened"), tr("When")}.value(section);
}

} // namespace meno
