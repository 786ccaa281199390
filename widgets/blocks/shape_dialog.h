#pragma once

#include "core/blocks/structure.h"
#include "widgets/workbench/workbench.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QPushButton;
class QSpinBox;

namespace meno {

/// Builds a taught shape in new sizes, shows it, and puts it on a board of its own.
class ShapeDialog : public QDialog
{
    Q_OBJECT

public:
    ShapeDialog(Workbench &workbench, QWidget *parent);

    void accept() override;

private:
    const Concept &shape() const;
    void build();
    void present(blocks::Structure structure, const QString &trouble);

    Workbench &m_workbench;
    Library m_library;
    JobRunner *m_building;
    QComboBox *m_shapes;
    std::array<QSpinBox *, 3> m_sizes{};
    QLabel *m_picture;
    QPushButton *m_place;
    blocks::Structure m_structure;
};

} // namespace meno
