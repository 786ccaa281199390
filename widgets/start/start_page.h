#pragma once

#include "widgets/workbench/workbench.h"

#include <QWidget>

class QListWidget;

namespace meno {

/// Examples to open with one click, recent sessions, and a place to drop a file.
class StartPage : public QWidget
{
    Q_OBJECT

public:
    explicit StartPage(Workbench &workbench, QWidget *parent = nullptr);

Q_SIGNALS:
    void openRequested();
    void lessonsRequested();

protected:
    void showEvent(QShowEvent *event) override;

private:
    QWidget *exampleCard(const char *file, const char *iconName, const QString &title, const QString &text);
    QWidget *makeDropZone();
    QWidget *makeRecent();

    Workbench &m_workbench;
    QListWidget *m_recent = nullptr;
};

} // namespace meno
