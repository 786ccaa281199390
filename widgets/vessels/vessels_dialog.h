#pragma once

#include "sessions/vessel_commands.h"
#include "widgets/workbench/workbench.h"

#include <QDialog>

class QComboBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPlainTextEdit;
class QSpinBox;

namespace meno {

class StageGrid;

/// Traces pictures of branching lines, shows each stage, and generalises over them.
class VesselsDialog : public QDialog
{
    Q_OBJECT

public:
    VesselsDialog(Workbench &workbench, QWidget *parent);

    /// Adds a button to a dialog that has taken the picture for something else.
    static void offerIn(QDialog *other, Workbench &workbench, const QString &path);

    void addFiles(const QStringList &paths, bool arePositive);

private:
    using Pictures = std::vector<std::shared_ptr<const vessels::Picture>>;

    QWidget *makeSidebar();
    QLayout *makeSettings();
    void askForFiles(bool arePositive);
    void add(const std::function<std::vector<vessels::Picture>(const Work &)> &make);
    void removeCurrent();
    vessels::Settings settings() const;
    std::string kind() const;

    /// Runs a job whose failure is shown here.
    void start(JobRunner *runner, const QString &stage, const JobRunner::Job &job);
    void trace();
    void generalise();
    void forgetGeneralisation();
    void refresh();
    void keepScene();
    void keepConcept();

    Workbench &m_workbench;
    JobRunner *m_tracing;
    JobRunner *m_learning; ///< Reads pictures too.
    Pictures m_pictures;
    std::shared_ptr<const Input> m_scene; ///< Of the picture that is shown.
    std::vector<std::shared_ptr<const Input>> m_scenes;
    std::optional<vessels::Generalisation> m_general;

    QListWidget *m_list;
    QComboBox *m_shade;
    QComboBox *m_root;
    QSpinBox *m_threshold;
    QDoubleSpinBox *m_tolerance;
    QLineEdit *m_kind;
    StageGrid *m_stages;
    QPlainTextEdit *m_clause;
    QLabel *m_words;
    QWidget *m_result;
    QLabel *m_status;
    QLabel *m_trouble;
    QPushButton *m_remove;
    QPushButton *m_stop;
    QPushButton *m_keepScene;
    QPushButton *m_generalise;
    QPushButton *m_keepConcept;
};

} // namespace meno
