#include "widgets/rules/mark_dialog.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/graph/graph_view.h"
#include "widgets/rules/rule_list.h"
#include "widgets/scene/look_switch.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QStandardItemModel>
#include <QTreeView>

namespace meno {

MarkDialog::MarkDialog(Workbench &workbench, const SceneRecord &scene, QWidget *parent)
    : QDialog(parent), m_workbench(workbench), m_scene(scene.id), m_name(new QLineEdit),
      m_model(new QStandardItemModel(this)), m_filter(new QSortFilterProxyModel(this)), m_list(new QTreeView),
      m_graph(new GraphView), m_status(paragraph()), m_learn(button(tr("Make the Task"), "makeTask", "primary"))
{
    setWindowTitle(tr("Mark Examples in %1").arg(toQString(scene.input->scene.name)));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(1000, 600);
    QLabel *nameLabel = label(tr("&What do the examples have in common?"));
    nameLabel->setBuddy(m_name);
    m_name->setObjectName("taskName");
    m_name->setPlaceholderText(tr("A name for it, such as: occupied"));
    m_status->setObjectName("markStatus");
    QPushButton *cancel = button(tr("Cancel"), "cancel");
    QLabel *hint = paragraph(tr("Click an object once for an example (lit up), twice for a counter-example (ringed), "
                                "and again to clear it. Drag with Shift to mark all in an area as examples."),
                             "faint");
    setLayout(column(
        {row({nameLabel, {m_name, 1}}),
         {row({{makeList(), 2}, {column({row({new LookSwitch(m_graph), Stretch()}), {m_graph, 1}, hint}), 3}}, 12), 1},
         row({{m_status, 1}, cancel, m_learn})},
        10, 12));
    m_learn->setDefault(true);

    connect(m_name, &QLineEdit::textChanged, this, &MarkDialog::refresh);
    connect(m_graph, &GraphView::objectPicked, this, &MarkDialog::cycle);
    connect(m_graph, &GraphView::objectsEnclosed, this, [this](const Terms &objects) {
        const TermSet enclosed(objects.begin(), objects.end());
        for (const int row : indices(m_objects.size())) {
            if (enclosed.contains(m_objects[row]))
                setMark(row, Mark::Example);
        }
        refresh();
    });
    connect(m_learn, &QPushButton::clicked, this, &MarkDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    connect(&workbench, &Workbench::sessionReplaced, this, &QDialog::reject);
    connect(&workbench, &Workbench::changed, this, &MarkDialog::refresh);

    m_graph->setDiagram(nullptr, tr("Laying out the graph…"));
    const auto job = [this, input = scene.input](const Work &work, const JobRunner::Deliver &deliver) {
        deliver([this, diagram = std::make_shared<const Diagram>(Diagram::of(input->scene, work))] {
            showDiagram(diagram);
        });
    };
    workbench.addRunner(this)->start(tr("Laying out the graph"), job);
    refresh();
}

QLayout *MarkDialog::makeList()
{
    m_model->setHorizontalHeaderLabels({tr("Object"), tr("Kind"), tr("Marked as")});
    m_filter->setSourceModel(m_model);
    m_filter->setFilterKeyColumn(-1);
    m_filter->setFilterCaseSensitivity(Qt::CaseInsensitive);
    m_filter->setDynamicSortFilter(false);
    m_list->setObjectName("objects");
    m_list->setAccessibleName(tr("Objects"));
    m_list->setModel(m_filter);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->header()->setSectionResizeMode(QHeaderView::Stretch);

    auto *search = new QLineEdit;
    search->setObjectName("searchObjects");
    search->setPlaceholderText(tr("Filter by name or kind"));
    search->setAccessibleName(search->placeholderText());
    search->setClearButtonEnabled(true);
    connect(search, &QLineEdit::textChanged, m_filter, &QSortFilterProxyModel::setFilterFixedString);

    const auto marker = [this](const QString &text, const char *name, Mark mark) {
        QPushButton *result = button(text, name);
        connect(result, &QPushButton::clicked, this, [this, mark] { markSelected(mark); });
        return result;
    };
    QPushButton *rest = button(tr("Mark the &Rest of Their Kind as Counter-examples"), "markRest");
    rest->setToolTip(tr("Every unmarked object of the same kind as an example"));
    connect(rest, &QPushButton::clicked, this, &MarkDialog::markTheRest);
    return column({search,
                   {m_list, 1},
                   row({marker(tr("&Example"), "markExample", Mark::Example),
                        marker(tr("&Counter-example"), "markCounterExample", Mark::CounterExample),
                        marker(tr("&Neither"), "markNeither", Mark::None)}),
                   rest});
}

void MarkDialog::showDiagram(const std::shared_ptr<const Diagram> &diagram)
{
    auto vertices = filtered(diagram->vertices, [](const Diagram::Vertex &each) { return each.object.has_value(); });
    std::ranges::sort(vertices, {},
                      [](const Diagram::Vertex &each) { return std::tuple(each.kind, each.name.size(), each.name); });
    m_filter->setSourceModel(nullptr); // A proxy is slow to follow rows that come one at a time.
    for (const Diagram::Vertex &vertex : vertices) {
        m_objects.push_back(*vertex.object);
        m_model->appendRow({new QStandardItem(vertex.name), new QStandardItem(vertex.kind), new QStandardItem});
    }
    m_filter->setSourceModel(m_model);
    m_marks.resize(m_objects.size());
    m_graph->setDiagram(diagram);
    m_graph->showSteps(static_cast<int>(diagram->steps.size()));
}

void MarkDialog::setMark(int row, Mark mark)
{
    m_marks[row] = mark;
    m_model->item(row, MarkColumn)
        ->setText(QStringList{{}, tr("example"), tr("counter-example")}[static_cast<int>(mark)]);
}

void MarkDialog::markSelected(Mark mark)
{
    for (const QModelIndex &index : m_list->selectionModel()->selectedRows())
        setMark(m_filter->mapToSource(index).row(), mark);
    refresh();
}

void MarkDialog::markTheRest()
{
    const auto kindAt = [this](int row) { return m_model->item(row, KindColumn)->text(); };
    const auto rows = indices(m_marks.size());
    const auto kinds = mapped(filtered(rows, [this](int row) { return m_marks[row] == Mark::Example; }), kindAt);
    for (const int row : rows) {
        if (m_marks[row] == Mark::None && contains(kinds, kindAt(row)))
            setMark(row, Mark::CounterExample);
    }
    refresh();
}

void MarkDialog::cycle(const Term &object)
{
    const int row = indexOf(m_objects, object);
    setMark(row, Mark((static_cast<int>(m_marks[row]) + 1) % 3));
    m_list->setCurrentIndex(m_filter->mapFromSource(m_model->index(row, NameColumn)));
    refresh();
}

Terms MarkDialog::marked(Mark mark) const
{
    return mapped(filtered(indices(m_marks.size()), [&](int row) { return m_marks[row] == mark; }),
                  [this](int row) { return m_objects[row]; });
}

void MarkDialog::refresh()
{
    const Terms examples = marked(Mark::Example);
    const Terms counterExamples = marked(Mark::CounterExample);
    m_graph->lightUp(mapped(examples, [](const Term &object) { return Terms{object}; }));
    m_graph->mark(counterExamples);
    const bool isNamed = !m_name->text().trimmed().isEmpty();
    const QString counts =
        RuleList::coverText(static_cast<int>(examples.size()), static_cast<int>(counterExamples.size()));
    m_status->setText(examples.empty() ? tr("Mark some examples, and some counter-examples.")
                      : isNamed        ? tr("%1.").arg(counts)
                                       : tr("%1. Give them a name above.").arg(counts));
    m_learn->setEnabled(isNamed && !examples.empty() && m_workbench.state().scene(m_scene));
}

void MarkDialog::accept()
{
    try {
        m_workbench.enterTask(taskFromMarks(m_workbench.state(), m_scene, m_name->text().toStdString(),
                                            marked(Mark::Example), marked(Mark::CounterExample)));
        QDialog::accept();
    } catch (const Error &error) {
        m_status->setText(translated(error.diagnostic()));
    }
}

} // namespace meno
