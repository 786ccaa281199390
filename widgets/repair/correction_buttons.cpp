#include "widgets/repair/correction_buttons.h"

#include "core/base/ranges.h"
#include "core/explain/repair_wording.h"
#include "widgets/common/elements.h"
#include "widgets/repair/repair_dialog.h"

namespace meno {

InstanceCorrection::InstanceCorrection(Workbench &workbench, Selection &selection, QWidget *parent)
    : QPushButton(parent), m_selection(selection)
{
    setObjectName("correctInstance");
    setToolTip(tr("Answer a few questions about its parts, and Meno finds the fault and repairs it"));
    for (const auto signal : {&Selection::subjectChanged, &Selection::instancesChanged})
        connect(&selection, signal, this, &InstanceCorrection::refresh);
    connect(this, &QPushButton::clicked, this, [this, &workbench] {
        if (const Terms *objects = instance())
            begin(workbench, m_selection, *objects, m_selection.subject().damaged, this);
    });
    refresh();
}

void InstanceCorrection::begin(Workbench &workbench, const Selection &selection, const Terms &objects, bool belongs,
                               QWidget *parent)
{
    RepairDialog::begin(workbench, parent,
                        [=, id = selection.subject().conceptId, scene = selection.scene()->id](const State &state) {
                            return markOnObjects(state, id, scene, objects, belongs);
                        });
}

void InstanceCorrection::refresh()
{
    constexpr int longestName = 24;
    const Concept *chosen = m_selection.chosenConcept();
    setVisible(chosen && instance());
    if (!chosen)
        return;
    const QString one = RepairWording::oneOf(*chosen);
    setText(m_selection.subject().damaged ? tr("This Is One Too…")
            : one.size() > longestName    ? tr("This Is Not One…")
                                          : tr("This Is Not %1…").arg(withoutMnemonics(one)));
}

const Terms *InstanceCorrection::instance() const
{
    const std::vector<Terms> *instances = m_selection.instancesOf(m_selection.subject());
    if (!instances || m_selection.subject().member >= 0)
        return nullptr;
    const int index = instances->size() == 1 ? 0 : m_selection.instance();
    return index >= 0 && index < std::ssize(*instances) ? &(*instances)[index] : nullptr;
}

ExampleCorrection::ExampleCorrection(Workbench &workbench, QWidget *parent)
    : QWidget(parent), m_workbench(workbench),
      m_note(paragraph(tr("The library's rules are no longer this run's. Concepts, in the View menu, shows them."),
                       "note")),
      m_buttons{button(tr("This Is Not One…"), "exampleIsNot"), button(tr("This Is One…"), "exampleIs")}
{
    m_note->setObjectName("theoryChanged");
    m_note->setMargin(6);
    setLayout(column({m_note, row({m_buttons[0], m_buttons[1], Stretch()}, 4)}, 4, 8));
    for (QPushButton *each : m_buttons) {
        each->setToolTip(tr("Mark the chosen example, and repair the library's rules if they get it wrong"));
        connect(each, &QPushButton::clicked, this, [this, each] {
            m_mark->belongs = each == m_buttons[1];
            RepairDialog::begin(m_workbench, this, [mark = *m_mark](const State &) { return mark; });
        });
    }
    connect(&workbench, &Workbench::changed, this, &ExampleCorrection::refresh);
    refresh();
}

void ExampleCorrection::offerFor(RevisionId task, const TaskRecord::Run *run, int example)
{
    m_mark.reset();
    m_theory = run ? run->conceptId : 0;
    m_bodies.clear();
    if (run)
        m_bodies = mapped(run->learning->rules, [](const LearnedRule &rule) { return rule.clause.body; });
    if (const TaskRecord *record = m_workbench.state().task(task); record && run && example >= 0)
        m_mark = {m_theory, task, record->input->task.examples.at(example).atom, std::nullopt};
    refresh();
}

void ExampleCorrection::refresh()
{
    const Concept *theory = m_workbench.state().library.withId(m_theory);
    setHidden(!theory || !theory->isPlainProlog());
    for (QPushButton *each : m_buttons)
        each->setEnabled(m_mark.has_value());
    // Names may have changed since, so only the arguments are compared.
    const auto isSame = [](const Definition &definition, const Terms &body) {
        return std::ranges::equal(shown(definition).body, body, {}, &Term::args, &Term::args);
    };
    m_note->setVisible(theory && !std::ranges::equal(theory->definitions, m_bodies, isSame));
}

} // namespace meno
