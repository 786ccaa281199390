#include "widgets/library/library_panel.h"

#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"
#include "widgets/library/concept_delegate.h"
#include "widgets/library/concept_details.h"
#include "widgets/library/concept_model.h"

#include <QAction>
#include <QHeaderView>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QSortFilterProxyModel>
#include <QSplitter>
#include <QTreeView>

namespace meno {

LibraryPanel::LibraryPanel(Workbench &workbench, Selection &selection, QWidget *parent)
    : QStackedWidget(parent), m_selection(selection), m_model(new ConceptModel(workbench, selection, this)),
      m_sorted(new QSortFilterProxyModel(this)), m_tree(new QTreeView),
      m_details(new ConceptDetails(workbench, selection))
{
    setUpTree();
    addKeys();

    auto *filter = new QLineEdit;
    filter->setObjectName("filter");
    filter->setPlaceholderText(tr("Filter by name or part"));
    filter->setAccessibleName(filter->placeholderText());
    filter->setClearButtonEnabled(true);
    connect(filter, &QLineEdit::textChanged, m_sorted, &QSortFilterProxyModel::setFilterFixedString);

    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(framed(column({row({filter}, 0, 6), m_tree}, 0)));
    splitter->addWidget(m_details);
    splitter->setSizes({280, 370});
    addWidget(
        emptyState(tr("No concepts yet"), tr("Those that Meno discovers and those that you teach it appear here.")));
    addWidget(splitter);

    connect(&selection, &Selection::subjectChanged, this, &LibraryPanel::followSelection);
    connect(&workbench, &Workbench::changed, this, [this] {
        setCurrentIndex(m_model->rowCount() > 0 ? 1 : 0);
        followSelection();
    });
}

void LibraryPanel::setUpTree()
{
    // A tree whose current row goes picks its neighbour, which is no choice of the user's.
    connect(m_model, &ConceptModel::rowsAboutToBeRemoved, this, [this] { m_following = true; });
    connect(m_model, &ConceptModel::rowsRemoved, this, [this] { m_following = false; });
    m_sorted->setSourceModel(m_model);
    m_sorted->setSortRole(ConceptModel::SortRole);
    m_sorted->setFilterRole(ConceptModel::SearchRole);
    m_sorted->setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_sorted->setAutoAcceptChildRows(true);

    m_tree->setObjectName("concepts");
    m_tree->setAccessibleName(tr("Concepts"));
    m_tree->setModel(m_sorted);
    m_tree->setItemDelegateForColumn(ConceptModel::NameColumn, new ConceptDelegate(this));
    m_tree->setIndentation(16);
    m_tree->setSortingEnabled(true);
    m_tree->sortByColumn(ConceptModel::NameColumn, Qt::AscendingOrder);
    QHeaderView *header = m_tree->header();
    header->setSortIndicatorShown(false);
    header->setStretchLastSection(false);
    header->setSectionResizeMode(QHeaderView::ResizeToContents);
    header->setSectionResizeMode(ConceptModel::NameColumn, QHeaderView::Stretch);

    connect(m_tree->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection &selected) {
                if (!m_following && !selected.isEmpty())
                    m_selection.choose(ConceptModel::subjectAt(selected.indexes().first()));
            });
}

void LibraryPanel::addKeys()
{
    const auto addKey = [this](const QString &text, const QKeySequence &key, const auto &slot) {
        m_tree->addAction(text, key, this, slot)->setShortcutContext(Qt::WidgetShortcut);
    };
    const auto judgeAndMoveOn = [this](Verdict verdict) {
        const QModelIndex current = m_tree->currentIndex();
        const QModelIndex group = current.parent().isValid() ? current.parent() : current;
        const QPersistentModelIndex next = group.siblingAtRow(group.row() + 1);
        m_details->judge(verdict);
        if (next.isValid())
            m_tree->setCurrentIndex(next);
    };
    addKey(tr("Accept"), tr("A", "the key for Accept"), [=] { judgeAndMoveOn(Verdict::Accepted); });
    addKey(tr("Reject"), tr("R", "the key for Reject"), [=] { judgeAndMoveOn(Verdict::Rejected); });
    addKey(tr("Rename"), Qt::Key_F2, [this] { m_details->beginRenaming(); });
    addKey(tr("Teach More"), tr("T", "the key for Teach More"), [this] { m_details->teachMore(); });
    m_tree->addActions(m_details->regroupings());
    connect(m_details, &ConceptDetails::renamingEnded, m_tree, qOverload<>(&QWidget::setFocus));
    Exporting::offerTable(m_tree);
}

void LibraryPanel::followSelection()
{
    const QScopedValueRollback following(m_following, true);
    m_tree->setCurrentIndex(m_sorted->mapFromSource(m_model->indexOf(m_selection.subject())));
}

} // namespace meno
