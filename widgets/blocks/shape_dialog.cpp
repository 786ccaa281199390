#include "widgets/blocks/shape_dialog.h"

#include "core/base/ranges.h"
#include "core/blocks/building.h"
#include "core/blocks/vocabulary.h"
#include "core/explain/translation.h"
#include "core/teaching/realisation.h"
#include "sessions/block_commands.h"
#include "sessions/scene_edits.h"
#include "widgets/blocks/block_painter.h"
#include "widgets/common/elements.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

namespace meno {

ShapeDialog::ShapeDialog(Workbench &workbench, QWidget *parent)
    : QDialog(parent), m_workbench(workbench), m_library(workbench.state().library),
      m_building(workbench.addRunner(this)), m_shapes(chooser("shape", tr("Shape"))), m_picture(paragraph({}, "faint")),
      m_place(button(tr("Put It on a Board"), "placeShape", "primary"))
{
    setWindowTitle(tr("Build a Known Shape"));
    setAttribute(Qt::WA_DeleteOnClose);
    for (const Concept *known : blocks::Inspector(m_library).shapes())
        m_shapes->addItem(toQString(known->name), known->id);
    m_shapes->setCurrentIndex(m_shapes->count() - 1);
    auto *form = new QFormLayout;
    form->addRow(tr("&Shape"), m_shapes);
    const QStringList titles{tr("&Width"), tr("&Height"), tr("&Depth")};
    for (const int axis : blocks::axes) {
        QSpinBox *size = m_sizes[axis] = new QSpinBox;
        size->setObjectName(blocks::sizeNames[axis]);
        size->setSpecialValueText(tr("Any"));
        form->addRow(titles[axis], size);
        connect(size, &QSpinBox::valueChanged, this, &ShapeDialog::build);
    }
    m_picture->setObjectName("shapePicture");
    m_picture->setFixedSize(380, 300);
    m_picture->setAlignment(Qt::AlignCenter);
    QPushButton *cancel = button(tr("Cancel"), "cancel");
    setLayout(column({row({form, framed(column({m_picture}, 0, 8), "card")}, 16), row({Stretch(), cancel, m_place})},
                     12, 16));
    m_place->setDefault(true);

    connect(m_shapes, &QComboBox::currentIndexChanged, this, &ShapeDialog::build);
    connect(m_place, &QPushButton::clicked, this, &ShapeDialog::accept);
    connect(cancel, &QPushButton::clicked, this, &QDialog::reject);
    build();
}

const Concept &ShapeDialog::shape() const
{
    return *m_library.withId(m_shapes->currentData().toInt());
}

void ShapeDialog::build()
{
    Substitution parameters;
    for (const int axis : blocks::axes) {
        m_sizes[axis]->setEnabled(contains(parametersOf(shape()), blocks::sizeNames[axis]));
        if (m_sizes[axis]->isEnabled() && m_sizes[axis]->value() > 0)
            parameters[blocks::sizeNames[axis]] = integer(m_sizes[axis]->value());
    }
    m_place->setEnabled(false);
    const auto job = [=, this, known = shape(), library = m_library](const Work &work,
                                                                     const JobRunner::Deliver &deliver) {
        try {
            deliver([this, structure = blocks::built(known, library, parameters, work)] { present(structure, {}); });
        } catch (const Error &error) {
            deliver([this, trouble = error.diagnostic()] { present({}, translated(trouble)); });
        }
    };
    m_building->start(tr("Building"), job);
}

void ShapeDialog::present(blocks::Structure structure, const QString &trouble)
{
    m_structure = std::move(structure);
    m_place->setEnabled(!m_structure.empty());
    if (m_structure.empty()) {
        m_picture->setText(trouble);
        return;
    }
    QImage picture = blockPicture(blocks::modelOf(m_structure), m_picture->size() * devicePixelRatioF(), palette());
    picture.setDevicePixelRatio(devicePixelRatioF());
    m_picture->setPixmap(QPixmap::fromImage(picture));
}

void ShapeDialog::accept()
{
    m_workbench.makeScene([structure = m_structure, name = freeSceneName(m_workbench.state(), shape().name, "xml")](
                              const Work &) { return blockInput(structure, name); });
    QDialog::accept();
}

} // namespace meno
