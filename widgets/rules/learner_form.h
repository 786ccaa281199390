#pragma once

#include "core/induction/learning.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QSpinBox;

namespace meno {

/// The learners' settings. It starts from a task's own, and gives what the user changed.
class LearnerForm : public QWidget
{
    Q_OBJECT

public:
    explicit LearnerForm(QWidget *parent = nullptr);

    void load(const SettingTexts &own, const LearningRequest &last);
    /// The learners that follow a grammar have fewer settings, and none from the task. Each kind keeps its own.
    void offerFor(Method method);
    /// With folds, whether or not they are wanted. The values are as typed, and may be wrong.
    LearningRequest request() const;

    /// "Longest rule: 6", for each setting that is given.
    static QStringList described(const SettingTexts &settings);

Q_SIGNALS:
    void changed();

private:
    QWidget *editorFor(const Setting &setting);
    void fill(const SettingTexts &changes);
    QString baseOf(const Setting &setting) const;

    SettingTexts m_own;
    SettingTexts m_ofOtherKind;
    bool m_isForGrammar = false;
    std::map<std::string, QLineEdit *> m_numbers;
    std::map<std::string, QComboBox *> m_choices;
    QSpinBox *m_folds;
    QSpinBox *m_seed;
};

} // namespace meno
