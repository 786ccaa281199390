#pragma once

#include "sessions/comparison.h"
#include "widgets/workbench/workbench.h"

#include <QScrollArea>

namespace meno {

class PictureView;

/// Each concept that changes, before and after, with the instances that it gains and loses.
class ComparisonView : public QScrollArea
{
    Q_OBJECT

public:
    explicit ComparisonView(Workbench &workbench, QWidget *parent = nullptr);

    void present(const LibraryComparison &comparison);

private:
    using Pictured = std::vector<std::pair<Concept, PictureView *>>;

    static QWidget *cardFor(const LibraryComparison::Entry &entry, Pictured &pictured);
    static QLayout *sideFor(const QString &title, const std::optional<Concept> &version, Pictured &pictured);
    static QLayout *listOf(const QString &title, const std::vector<LibraryComparison::Instance> &instances,
                           bool shouldBelong);
    void draw(const Pictured &pictured);

    JobRunner *m_drawer;
};

} // namespace meno
