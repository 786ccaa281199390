#include "core/formats/theory_export.h"

#include "core/formats/concept_export.h"
#include "core/induction/premises.h"
#include "core/logic/writer.h"

#include <QCoreApplication>

namespace meno {
namespace {

struct TheoryWriter
{
    Q_DECLARE_TR_FUNCTIONS(TheoryWriter)

public:
    static std::string heading(const Task &task, const Learning &learning)
    {
        return prologComment(
            tr("Rules that Meno's %1 learned from the task %2. Load this file beside its background.")
                .arg(QString::fromStdString(titleOf(learning.request.method)), QString::fromStdString(task.name)));
    }

    static std::string section(const LearnedRule &rule, const Task &task)
    {
        const Confusion counts = Confusion::of(task.examples, rule.covers);
        const QString cover =
            tr("Positives covered: %1. Negatives: %2.").arg(counts.truePositives).arg(counts.falsePositives);
        return "\n" + prologComment(cover) + listing(rule.clause);
    }
};

} // namespace

std::string theoryText(const Task &task, const Learning &learning, const Library &concepts)
{
    std::string program = TheoryWriter::heading(task, learning);
    if (Library premises = premisesOf(learning.rules, concepts); !premises.concepts().empty()) {
        const std::string &name = task.target.name;
        premises.put(premises.draft(name, Origin::Learned, definitionsOf(learning.rules, name, premises)));
        return program + exportConcepts(premises);
    }

    const std::string target = text(indicator(task.target));
    program += ":- encoding(utf8).\n";
    if (learning.rules.empty())
        program += ":- dynamic(" + target + ").\n";
    if (std::ranges::any_of(learning.rules, isRecursive, &LearnedRule::clause))
        program += ":- table(" + target + ").\n";
    for (const LearnedRule &rule : learning.rules)
        program += TheoryWriter::section(rule, task);
    return program;
}

} // namespace meno
