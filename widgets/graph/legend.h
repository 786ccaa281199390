#pragma once

#include "widgets/graph/diagram.h"

#include <QListWidget>

namespace meno {

/// The colours of the kinds and the lines of the relations. Unticking a relation hides it.
class Legend : public QListWidget
{
    Q_OBJECT

public:
    explicit Legend(QWidget *parent = nullptr);

    void describe(const Colours &colours);
    /// A drawing has no lines for relations.
    void showRelations(bool shown);

Q_SIGNALS:
    void relationHidden(int relation, bool hidden);
};

} // namespace meno
