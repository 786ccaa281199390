#include "widgets/weigh/object_form.h"

#include "core/base/ranges.h"
#include "core/explain/formula_sentence.h"
#include "core/formats/mln_tokens.h"

namespace meno {

ObjectForm::ObjectForm(const markov::KnowledgeList &list, QWidget *parent) : QListWidget(parent)
{
    setObjectName("objectForm");
    setAccessibleName(tr("What is so of the object"));
    const Term object = markov::quotedConstant(tr("your object").toStdString());
    for (const markov::Declaration &predicate : list.vocabulary.declarations) {
        if (!predicate.exclusive.empty())
            m_blocks.insert(predicate.name);
        if (predicate.types.size() == 1 && !predicate.isFunction)
            m_atoms.push_back(compound(predicate.name, {object}));
        if (predicate.types.size() != 2 || predicate.isFunction || !list.constants.contains(predicate.types[1]))
            continue;
        for (const std::string &value : list.constants.at(predicate.types[1]))
            m_atoms.push_back(compound(predicate.name, {object, markov::constantNamed(value)}));
    }
    for (const Term &each : m_atoms) {
        const QString name = markov::wordsFor(each.name);
        (new QListWidgetItem(each.arity() == 1 ? name : tr("%1: %2").arg(name, markov::wordsFor(each.args[1].name)),
                             this))
            ->setCheckState(Qt::Unchecked);
    }
}

void ObjectForm::leaveOut(const std::set<std::string> &predicates)
{
    for (const int row : indices(m_atoms.size()))
        setRowHidden(row, predicates.contains(m_atoms[row].name));
}

markov::Evidence ObjectForm::evidence() const
{
    const auto isTicked = [this](int row) { return item(row)->checkState() == Qt::Checked; };
    const auto rows = filtered(indices(m_atoms.size()), [this](int row) { return !isRowHidden(row); });
    if (std::ranges::none_of(rows, isTicked))
        return {};
    return mapped(rows, [&](int row) {
        const markov::Truth unticked =
            m_blocks.contains(m_atoms[row].name) ? markov::Truth::Unknown : markov::Truth::False;
        return markov::Observation{m_atoms[row], isTicked(row) ? markov::Truth::True : unticked};
    });
}

} // namespace meno
