#pragma once

#include "sessions/realise_commands.h"
#include "widgets/common/painting.h"
#include "widgets/workbench/workbench.h"

#include <QDialog>

class QBoxLayout;
class QComboBox;
class QFormLayout;
class QLabel;
class QListWidget;
class QPushButton;

namespace meno {

class PictureView;

/// Makes a taught concept with new parameters, shows it with its plan, and keeps it as a scene. It deletes itself when
/// closed.
class RealiseDialog : public QDialog
{
    Q_OBJECT

public:
    /// It starts with that concept if it is one of the `realisable` ones, and else with the first.
    RealiseDialog(Workbench &workbench, int conceptId, QWidget *parent);

    static std::vector<const Concept *> realisable(const Library &library);

    void accept() override;

private:
    int conceptId() const;
    void chooseConcept();
    void chooseFile(prolog::Source Wishes::*file, const QString &title);
    void offerObjects(const std::map<std::string, Terms> &objects);
    void make();
    void present(std::optional<Realisation> made, const Painting &painting, const QString &trouble);
    void showPlan(QListWidget *plan);
    void exportPlan();

    Workbench &m_workbench;
    State m_state;
    JobRunner *m_making;
    Wishes m_wishes;
    std::optional<Realisation> m_made;
    std::map<std::string, Terms> m_offered;

    QComboBox *m_concepts;
    QFormLayout *m_parameters;
    QFormLayout *m_objects;
    QPushButton *m_domain;
    QPushButton *m_problem;
    PictureView *m_picture;
    QLabel *m_planHeading;
    QWidget *m_picturePane = nullptr;
    QBoxLayout *m_planPane;
    QListWidget *m_plan = nullptr;
    QLabel *m_trouble;
    QPushButton *m_export;
    QPushButton *m_keep;
};

} // namespace meno
