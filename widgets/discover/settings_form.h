#pragma once

#include "widgets/workbench/workbench.h"

#include <QWidget>

class QFormLayout;

namespace meno {

/// The settings of discovery, each with a tooltip that explains it and gives its default.
class SettingsForm : public QWidget
{
    Q_OBJECT

public:
    explicit SettingsForm(Workbench &workbench, QWidget *parent = nullptr);

private:
    /// `field` picks one setting out of them all.
    template <typename Field>
    void addSetting(const QString &name, const QString &meaning, double least, double most, Field field);

    Workbench &m_workbench;
    QFormLayout *m_form;
};

} // namespace meno
