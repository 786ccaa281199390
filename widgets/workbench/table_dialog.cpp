#include "widgets/workbench/table_dialog.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"

#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QTableWidget>

namespace meno {
namespace {

constexpr int longestCell = 40;

QString shown(std::string_view cell)
{
    const QString text = QString::fromUtf8(cell).simplified();
    return text.size() > longestCell ? text.left(longestCell) + u'…' : text;
}

QLayout *captioned(const QString &caption, QComboBox *box, const char *name)
{
    QLabel *title = label(caption, "faint");
    title->setBuddy(box);
    box->setObjectName(name);
    box->setAccessibleName(caption);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(10);
    return column({title, box}, 2);
}

} // namespace

TableDialog::TableDialog(const QString &path, std::string text, QWidget *parent)
    : QDialog(parent), m_name(path.toStdString()), m_text(std::move(text)), m_separator(new QComboBox),
      m_header(new QCheckBox(tr("The first row is a &header"))), m_directed(new QCheckBox(tr("Edges are &directed"))),
      m_rows(new QTableWidget), m_summary(paragraph()), m_import(button(tr("Import"), "import", "primary"))
{
    setWindowTitle(tr("Import %1").arg(QFileInfo(path).fileName()));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(760, 500);
    m_rows->setAccessibleName(tr("The first rows"));
    m_rows->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_rows->setSelectionMode(QAbstractItemView::NoSelection);
    m_rows->setShowGrid(false);
    m_rows->setAlternatingRowColors(true);
    m_rows->verticalHeader()->hide();
    m_rows->setTabKeyNavigation(false);
    m_rows->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignTop);
    m_rows->horizontalHeader()->setMinimumSectionSize(110);
    m_rows->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    m_rows->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    m_summary->setObjectName("summary");
    m_import->setDefault(true);
    QPushButton *cancel = button(tr("Cancel"), "cancel");
    QPushButton *objects = button(tr("Each Row Is an Object…"), "asObjects");
    objects->setToolTip(tr("Learn on the Weigh page how its properties go together"));
    setLayout(column({makeForm(), {m_rows, 1}, m_summary, row({objects, Stretch(), cancel, m_import})}, 12, 16));
    connect(objects, &QPushButton::clicked, this, [this] {
        reject();
        Q_EMIT objectsChosen();
    });

    connect(m_separator, &QComboBox::activated, this, [this] { detect({options().table.separator}); });
    connect(m_header, &QCheckBox::clicked, this, [this] {
        detect({options().table.separator, options().table.header});
    });
    connect(m_directed, &QCheckBox::clicked, this, &TableDialog::refresh);
    for (QComboBox *box : m_columns)
        connect(box, &QComboBox::activated, this, &TableDialog::refresh);
    connect(m_import, &QPushButton::clicked, this, &QDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(this, &QDialog::accepted, this, [this] { Q_EMIT chosen(options()); });
    detect({});
}

QLayout *TableDialog::makeForm()
{
    for (const auto &[name, separator] :
         {std::pair(tr("Comma"), ','), {tr("Semicolon"), ';'}, {tr("Tab"), '\t'}, {tr("Bar"), '|'}, {tr("Space"), ' '}})
        m_separator->addItem(name, int(separator));
    m_header->setObjectName("header");
    m_directed->setObjectName("directed");
    m_directed->setChecked(true);

    auto *form = new QGridLayout;
    form->addLayout(captioned(tr("Separator"), m_separator, "separator"), 0, 0);
    form->addLayout(row({m_header, m_directed, Stretch()}, 20, 3), 0, 1, 1, 4, Qt::AlignBottom);
    for (const auto &[caption, name] : {std::pair(tr("From"), "from"),
                                        {tr("To"), "to"},
                                        {tr("Edge label"), "label"},
                                        {tr("Type of From"), "fromType"},
                                        {tr("Type of To"), "toType"}}) {
        m_columns << new QComboBox;
        form->addLayout(captioned(caption, m_columns.last(), name), 1, static_cast<int>(m_columns.size()) - 1);
    }
    return form;
}

int TableDialog::columnOf(ColumnRole role) const
{
    return m_columns[role]->currentIndex() - 1;
}

GraphOptions TableDialog::options() const
{
    GraphOptions options{.undirected = !m_directed->isChecked()};
    options.table.separator = std::string(1, static_cast<char>(m_separator->currentData().toInt()));
    options.table.header = m_header->isChecked() ? "yes" : "no";
    for (const int role : indices(m_columns.size())) {
        const int chosen = columnOf(ColumnRole(role));
        options.table.columns[role] = chosen < 0 ? "none" : std::to_string(chosen + 1);
    }
    return options;
}

void TableDialog::detect(const TableOptions &given)
{
    constexpr int mostColumns = 200;
    m_layout = layoutOfTable(m_name, m_text, given);
    if (m_separator->findData(int(m_layout.separator)) < 0)
        m_separator->addItem(QChar::fromLatin1(m_layout.separator), int(m_layout.separator));
    m_separator->setCurrentIndex(m_separator->findData(int(m_layout.separator)));
    m_header->setChecked(!m_layout.header.cells.empty());
    m_directed->setEnabled(m_layout.columns[DirectionColumn] < 0);

    QStringList names{tr("None")};
    for (const int each : indices(std::min(m_layout.width, mostColumns)))
        names << (m_layout.header.cell(each).empty() ? tr("Column %1").arg(each + 1)
                                                     : shown(m_layout.header.cell(each)));
    for (const int role : indices(m_columns.size())) {
        m_columns[role]->clear();
        m_columns[role]->addItems(names);
        m_columns[role]->setCurrentIndex(m_layout.columns[role] + 1);
    }
    showRows();
    refresh();
}

void TableDialog::showRows()
{
    constexpr int mostRows = 50;
    m_rows->setColumnCount(m_columns[FromColumn]->count() - 1);
    m_rows->setRowCount(std::min(static_cast<int>(m_layout.sample.size()), mostRows));
    for (const int index : indices(m_rows->rowCount())) {
        const TableRow &line = m_layout.sample[index];
        for (const int each : indices(m_rows->columnCount()))
            m_rows->setItem(index, each, new QTableWidgetItem(shown(line.cell(each))));
    }
}

void TableDialog::refresh()
{
    QStringList headings;
    for (const int each : indices(m_rows->columnCount())) {
        const auto box = std::ranges::find(m_columns, each + 1, &QComboBox::currentIndex);
        const QString unused = each == m_layout.columns[DirectionColumn] ? tr("Direction") : tr("Not used");
        headings << m_columns[FromColumn]->itemText(each + 1) + u"\n↳ "_qs +
                        (box == m_columns.end() ? unused : (*box)->accessibleName());
    }
    m_rows->setHorizontalHeaderLabels(headings);
    const QString complaint = problem();
    m_import->setEnabled(complaint.isEmpty());
    m_summary->setText(complaint.isEmpty() ? firstEdge() : complaint);
}

QString TableDialog::problem() const
{
    if (m_layout.sample.empty())
        return tr("No rows could be read with this separator.");
    if (columnOf(FromColumn) < 0 || columnOf(ToColumn) < 0 || columnOf(FromColumn) == columnOf(ToColumn))
        return tr("Choose two different columns for From and To.");
    return {};
}

QString TableDialog::firstEdge() const
{
    const auto cell = [this](ColumnRole role) { return shown(m_layout.sample[0].cell(columnOf(role))); };
    const auto end = [&](ColumnRole id, ColumnRole type) {
        return cell(type).isEmpty() ? cell(id) : u"%1 (%2)"_qs.arg(cell(id), cell(type));
    };
    const QString arrow = m_directed->isEnabled() && m_directed->isChecked() ? u"→"_qs : u"—"_qs;
    const QString link = cell(LabelColumn).isEmpty() ? arrow : u"— %1 %2"_qs.arg(cell(LabelColumn), arrow);
    return tr("First row: %1 %2 %3").arg(end(FromColumn, FromTypeColumn), link, end(ToColumn, ToTypeColumn));
}

} // namespace meno
