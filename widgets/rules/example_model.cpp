#include "widgets/rules/example_model.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"
#include "widgets/common/elements.h"
#include "widgets/common/theme.h"

namespace meno {

void ExampleModel::load(std::shared_ptr<const TaskInput> input, const std::optional<std::vector<int>> &covered)
{
    beginResetModel();
    m_input = std::move(input);
    m_covered = covered;
    chooseRows();
    endResetModel();
}

void ExampleModel::narrow(std::optional<Outcome> outcome, const QString &text)
{
    beginResetModel();
    m_outcome = outcome;
    m_text = text;
    chooseRows();
    endResetModel();
}

void ExampleModel::chooseRows()
{
    m_rows = filtered(indices(m_input ? m_input->task.examples.size() : 0), [this](int example) {
        return (!m_outcome || !m_covered || outcomeOf(example) == m_outcome) &&
               (m_text.isEmpty() || argumentsOf(example).contains(m_text, Qt::CaseInsensitive));
    });
}

int ExampleModel::rowOf(int example) const
{
    return indexOf(m_rows, example);
}

ExampleModel::Outcome ExampleModel::outcomeOf(int example) const
{
    const bool covered = std::ranges::binary_search(*m_covered, example);
    if (m_input->task.examples[example].positive)
        return covered ? Outcome::Found : Outcome::Missed;
    return covered ? Outcome::FalseAlarm : Outcome::LeftOut;
}

QString ExampleModel::argumentsOf(int example) const
{
    const Term &atom = m_input->task.examples[example].atom;
    return toQString(atom.args.empty() ? atom.name : joined(mapped(atom.args, plainText), ", "));
}

QString ExampleModel::nameOf(Outcome outcome)
{
    return QStringList{tr("✓ found"), tr("✗ missed"), tr("✗ false alarm"), tr("✓ left out")}[static_cast<int>(outcome)];
}

int ExampleModel::rowCount(const QModelIndex &parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

QVariant ExampleModel::data(const QModelIndex &index, int role) const
{
    const int example = exampleAt(index.row());
    if (example < 0)
        return {};
    const LabelledAtom &labelled = m_input->task.examples[example];
    if (role == Qt::ToolTipRole)
        return plainTip(toQString(text(labelled.atom)));
    if (role == Qt::ForegroundRole && index.column() == 1 && m_covered &&
        contains(std::array{Outcome::Missed, Outcome::FalseAlarm}, outcomeOf(example)))
        return Theme::current().wrong;
    if (role != Qt::DisplayRole)
        return {};
    if (index.column() == 0)
        return argumentsOf(example);
    if (m_covered)
        return nameOf(outcomeOf(example));
    return labelled.positive ? tr("example") : tr("counter-example");
}

QVariant ExampleModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole)
        return {};
    if (section == 0)
        return m_input ? toQString(m_input->task.target.name) : QString();
    return m_covered ? tr("Outcome") : tr("Given as");
}

} // namespace meno
