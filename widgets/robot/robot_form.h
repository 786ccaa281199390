#pragma once

#include <QWidget>

namespace meno {

class Outing;
class Workbench;

/// When the robot's exploration ends, what it perceives, and its route as a file.
class RobotForm : public QWidget
{
    Q_OBJECT

public:
    RobotForm(Workbench &workbench, Outing &outing, QWidget *parent = nullptr);

    void loadRoute(const QString &path);
    void loadRules(const QString &path);
    void saveTrail(const QString &path);

private:
    Workbench &m_workbench;
    Outing &m_outing;
};

} // namespace meno
