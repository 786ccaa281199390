#pragma once

#include "widgets/teaching/lesson_view.h"

#include <QDialog>

class QListWidget;
class QPushButton;

namespace meno {

/// Lets the teacher strike out the parts and facts of the example that do not matter.
class StrikeDialog : public QDialog
{
    Q_OBJECT

public:
    StrikeDialog(std::shared_ptr<const LessonView> view, QWidget *parent);

Q_SIGNALS:
    void struck(const meno::Answer &answer);

private:
    void addSection(const QString &heading, const Terms &items);
    Terms ticked() const;
    void refresh();

    std::shared_ptr<const LessonView> m_view;
    QListWidget *m_list;
    std::map<int, Term> m_items; ///< By row.
    QPushButton *m_strike;
};

} // namespace meno
