#pragma once

#include "widgets/workbench/workbench.h"

#include <QDialog>

class QComboBox;
class QRadioButton;
class QSpinBox;

namespace meno {

/// Starts a scene from nothing, or generates one.
class NewSceneDialog : public QDialog
{
    Q_OBJECT

public:
    explicit NewSceneDialog(Workbench &workbench, QWidget *parent = nullptr);

    void accept() override;

private:
    std::string domainName() const;
    bool generates() const;
    void refresh();

    Workbench &m_workbench;
    QComboBox *m_domains;
    QRadioButton *m_blank;
    QRadioButton *m_generated;
    QWidget *m_settings;
    QSpinBox *m_seed;
    QSpinBox *m_size;
    QSpinBox *m_noise;
};

} // namespace meno
