#include "widgets/rules/learner_form.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace meno {
namespace {

constexpr int usualFolds = 5;

bool boundsGrammars(const Setting &setting)
{
    return setting.name == "clauselength" || setting.name == "nodes";
}

} // namespace

LearnerForm::LearnerForm(QWidget *parent) : QWidget(parent), m_folds(new QSpinBox), m_seed(new QSpinBox)
{
    auto *left = new QFormLayout;
    auto *right = new QFormLayout;
    for (QFormLayout *side : {left, right})
        side->setVerticalSpacing(8);
    for (const Setting &setting : knownSettings()) {
        QWidget *editor = editorFor(setting);
        editor->setObjectName(toQString(setting.name));
        editor->setToolTip(
            plainTip(tr("%1 Task files call it %2. The default is %3.")
                         .arg(translated(setting.help), editor->objectName(), toQString(setting.usual))));
        (left->rowCount() <= std::ssize(knownSettings()) / 2 ? left : right)->addRow(translated(setting.label), editor);
    }
    m_folds->setObjectName("folds");
    m_folds->setRange(2, 100);
    m_folds->setToolTip(plainTip(tr("Cross-validation holds out each of this many parts in turn. The default is 5.")));
    right->addRow(tr("Folds"), m_folds);
    m_seed->setObjectName("seed");
    m_seed->setRange(0, INT32_MAX);
    m_seed->setToolTip(plainTip(tr("The same seed gives the same random choices. The default is 1.")));
    right->addRow(tr("Seed"), m_seed);

    QPushButton *reset = button(tr("Back to the Task's Own"), "resetSettings", "quiet");
    connect(reset, &QPushButton::clicked, this, [this] {
        fill({});
        m_folds->setValue(usualFolds);
        m_seed->setValue(LearningRequest().seed);
    });
    setLayout(column({row({left, right}, 24), row({Stretch(), reset})}, 8, 12));
}

QWidget *LearnerForm::editorFor(const Setting &setting)
{
    if (setting.choices.empty()) {
        QLineEdit *number = m_numbers[setting.name] = new QLineEdit;
        number->setMaximumWidth(120);
        connect(number, &QLineEdit::textChanged, this, &LearnerForm::changed);
        return number;
    }
    QComboBox *choice = m_choices[setting.name] = new QComboBox;
    for (const std::string &word : setting.choices)
        choice->addItem(toQString(word));
    connect(choice, &QComboBox::currentIndexChanged, this, &LearnerForm::changed);
    return choice;
}

QString LearnerForm::baseOf(const Setting &setting) const
{
    if (m_isForGrammar && boundsGrammars(setting))
        return {};
    return toQString(m_own.contains(setting.name) ? m_own.at(setting.name) : setting.usual);
}

void LearnerForm::load(const SettingTexts &own, const LearningRequest &last)
{
    m_own = own;
    m_ofOtherKind.clear();
    m_isForGrammar = usesGrammar(last.method);
    fill(last.settings);
    m_folds->setValue(last.folds < 2 ? usualFolds : last.folds);
    m_seed->setValue(last.seed);
}

void LearnerForm::offerFor(Method method)
{
    if (usesGrammar(method) == m_isForGrammar)
        return;
    const SettingTexts changes = std::exchange(m_ofOtherKind, request().settings);
    m_isForGrammar = !m_isForGrammar;
    fill(changes);
}

void LearnerForm::fill(const SettingTexts &changes)
{
    for (const Setting &setting : knownSettings()) {
        const auto given = changes.find(setting.name);
        const QString base = baseOf(setting);
        const QString value = given == changes.end() ? base : toQString(given->second);
        if (setting.choices.empty()) {
            m_numbers[setting.name]->setText(value);
            m_numbers[setting.name]->setPlaceholderText(base.isEmpty() ? tr("as needed") : base);
            m_numbers[setting.name]->setEnabled(!m_isForGrammar || boundsGrammars(setting));
        } else {
            m_choices[setting.name]->setCurrentText(value);
            m_choices[setting.name]->setEnabled(!m_isForGrammar);
        }
    }
}

LearningRequest LearnerForm::request() const
{
    LearningRequest result{.folds = m_folds->value(), .seed = m_seed->value()};
    for (const Setting &setting : knownSettings()) {
        const QString value = setting.choices.empty() ? m_numbers.at(setting.name)->text().trimmed()
                                                      : m_choices.at(setting.name)->currentText();
        if (!value.isEmpty() && value != baseOf(setting))
            result.settings[setting.name] = value.toStdString();
    }
    return result;
}

QStringList LearnerForm::described(const SettingTexts &settings)
{
    QStringList lines;
    for (const auto &[name, value] : settings) {
        const Setting *setting = settingNamed(name);
        lines << tr("%1: %2").arg(setting ? translated(setting->label) : toQString(name), toQString(value));
    }
    return lines;
}

} // namespace meno
