#include "widgets/rules/example_panel.h"

#include "core/base/ranges.h"
#include "widgets/common/elements.h"
#include "widgets/common/exporting.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QTreeView>

namespace meno {

using Outcome = ExampleModel::Outcome;

ExamplePanel::ExamplePanel(QWidget *parent)
    : QWidget(parent), m_model(new ExampleModel(this)), m_heading(label({}, "heading")), m_matrix(makeMatrix()),
      m_search(new QLineEdit), m_list(new QTreeView)
{
    m_heading->setObjectName("examplesHeading");
    m_search->setObjectName("searchExamples");
    m_search->setPlaceholderText(tr("Search the examples"));
    m_search->setAccessibleName(m_search->placeholderText());
    m_search->setClearButtonEnabled(true);
    connect(m_search, &QLineEdit::textChanged, this, &ExamplePanel::narrow);

    m_list->setObjectName("examples");
    m_list->setAccessibleName(tr("Examples"));
    m_list->setModel(m_model);
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->resizeSection(1, 20 * fontMetrics().averageCharWidth());
    Exporting::offerTable(m_list);
    connect(m_list->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &ExamplePanel::exampleChosen);
    setLayout(column({m_heading, {column({m_matrix, m_search, {m_list, 1}}, 8, 8), 1}}, 0));
}

QWidget *ExamplePanel::makeMatrix()
{
    auto *grid = new QGridLayout;
    grid->setContentsMargins({});
    grid->setSpacing(4);
    grid->addWidget(label(tr("Covered"), "faint"), 0, 1, Qt::AlignCenter);
    grid->addWidget(label(tr("Not covered"), "faint"), 0, 2, Qt::AlignCenter);
    grid->addWidget(label(tr("Examples"), "faint"), 1, 0);
    grid->addWidget(label(tr("Counter-\nexamples"), "faint"), 2, 0);
    for (const char *name : {"found", "missed", "falseAlarms", "leftOut"}) {
        const int index = static_cast<int>(m_cells.size());
        QPushButton *cell = button({}, name, "cell");
        cell->setCheckable(true);
        cell->setToolTip(tr("List only these; press again to list all"));
        connect(cell, &QPushButton::clicked, this, [this, cell] {
            for (QPushButton *other : m_cells)
                other->setChecked(other == cell && cell->isChecked());
            narrow();
        });
        grid->addWidget(cell, 1 + index / 2, 1 + index % 2);
        grid->setColumnStretch(1 + index % 2, 1);
        m_cells << cell;
    }
    return framed(grid, "");
}

void ExamplePanel::load(const std::shared_ptr<const TaskInput> &input, const std::optional<std::vector<int>> &covered,
                        const QString &heading)
{
    const QSignalBlocker quiet(this);
    if (std::exchange(m_input, input) != input) {
        m_list->setCurrentIndex({});
        m_search->clear();
        for (QPushButton *cell : m_cells)
            cell->setChecked(false);
        narrow();
    }
    m_heading->setText(heading);
    m_matrix->setVisible(covered.has_value());
    if (covered) {
        const Confusion matrix = Confusion::of(input->task.examples, *covered);
        const std::array counts{matrix.truePositives, matrix.falseNegatives, matrix.falsePositives,
                                matrix.trueNegatives};
        for (const int index : indices(counts.size()))
            m_cells[index]->setText(tr("%L1\n%2").arg(counts[index]).arg(ExampleModel::nameOf(Outcome(index))));
    }
    keepingChoice([&] { m_model->load(input, covered); });
}

int ExamplePanel::chosenExample() const
{
    return m_model->exampleAt(m_list->currentIndex().row());
}

void ExamplePanel::narrow()
{
    const int cell = indexOf(mapped(m_cells, &QPushButton::isChecked), true);
    keepingChoice(
        [&] { m_model->narrow(cell < 0 ? std::nullopt : std::optional(Outcome(cell)), m_search->text().trimmed()); });
    if (chosenExample() < 0)
        Q_EMIT exampleChosen();
}

void ExamplePanel::keepingChoice(const std::function<void()> &reset)
{
    const QSignalBlocker quiet(this);
    const int chosen = chosenExample();
    reset();
    m_list->setCurrentIndex(m_model->index(m_model->rowOf(chosen), 0));
}

} // namespace meno
