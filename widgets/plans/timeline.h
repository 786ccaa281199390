#pragma once

#include "core/logic/term.h"
#include "widgets/common/painting.h"

#include <QListWidget>

namespace meno {

/// A plan with time running downwards. Each object keeps one colour, so that the eye can follow it.
class Timeline : public QListWidget
{
    Q_OBJECT

public:
    /// `failing` is the position of a step that cannot be taken, or -1.
    Timeline(const Terms &steps, int failing, QWidget *parent = nullptr);

    /// The positions of the selected steps, rising.
    std::vector<int> picked() const;
};

/// The same picture of a demonstration's facts, with those that are no steps beneath. Empty if it has no steps.
/// Steps that come otherwise in the `usual` facts are emphasised, and a small picture shows just those.
Painting timelinePainting(const Terms &facts, const Terms &usual = {});

} // namespace meno
