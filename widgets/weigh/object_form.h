#pragma once

#include "core/markov/knowledge_list.h"

#include <QListWidget>

namespace meno {

/// Describes one new object by ticking what the model knows can be so of it.
class ObjectForm : public QListWidget
{
    Q_OBJECT

public:
    explicit ObjectForm(const markov::KnowledgeList &list, QWidget *parent = nullptr);

    /// What is asked about is not offered.
    void leaveOut(const std::set<std::string> &predicates);
    /// What is not ticked is false, or unknown where just one value must hold. None if nothing is ticked.
    markov::Evidence evidence() const;

private:
    Terms m_atoms; ///< Of each row.
    std::set<std::string> m_blocks;
};

} // namespace meno
