#pragma once

#include "sessions/block_commands.h"
#include "widgets/workbench/workbench.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QPushButton;

namespace meno {

/// The ways to see a structure as parts, and the way from the chosen one into a lesson.
class ParsePanel : public QWidget
{
    Q_OBJECT

public:
    explicit ParsePanel(Workbench &workbench, QWidget *parent = nullptr);

    /// Parses the scene off the UI thread, with the session's concepts.
    void inspect(std::shared_ptr<const Input> input);

Q_SIGNALS:
    void parseChosen(const meno::blocks::Parse &parse);

private:
    struct Findings
    {
        std::vector<blocks::Parse> parses{};
        QStringList instanceOf{};
        QString obstacle{}; ///< Why there is nothing to teach.
    };

    static Findings findingsIn(const Scene &scene, const Library &library, bool byColour, const Work &work);
    void present(Findings findings);
    void refreshButton();
    void teach();

    Workbench &m_workbench;
    JobRunner *m_inspection;
    std::shared_ptr<const Input> m_input;
    std::vector<blocks::Parse> m_parses;
    QLabel *m_verdict;
    QLabel *m_advice;
    QListWidget *m_list;
    QCheckBox *m_byColour;
    QCheckBox *m_keepsFacing;
    QLineEdit *m_name;
    QPushButton *m_teach;
};

} // namespace meno
