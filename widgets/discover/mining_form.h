#pragma once

#include "widgets/workbench/workbench.h"

#include <QWidget>

class QFormLayout;

namespace meno {

/// The settings of plain mining, which are those of `meno-cli mine`.
class MiningForm : public QWidget
{
    Q_OBJECT

public:
    explicit MiningForm(Workbench &workbench, QWidget *parent = nullptr);

private:
    void addNumber(const char *name, const QString &text, const QString &meaning, int MiningSettings::*field,
                   const QString &zero = {});
    void addThreshold();
    void addEvaluation();
    void addSwitch(const char *name, const QString &text, const QString &meaning, bool MiningSettings::*field);
    void addFile(const char *name, const QString &text, const QString &meaning, std::string MiningJob::*field,
                 bool isWritten);
    void addRow(const char *name, const QString &text, const QString &tip, QWidget *editor);

    MiningJob &m_job;
    QFormLayout *m_form;
};

} // namespace meno
