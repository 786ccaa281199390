#include "core/formats/theory_export.h"

#include "core/explain/rule_sentence.h"
#include "core/explain/translation.h"
#include "core/formats/concept_export.h"
#include "core/induction/premises.h"
#include "core/logic/writer.h"

namespace meno {
namespace {

std::string headingOf(const Task &task, const Learning &learning)
{
    const Message heading =
        phrase("formats", "Rules that Meno's %1 learned from the task %2. Load this file beside its background.");
    return prologComment(translated(heading.arg(titleOf(learning.request.method)).arg(task.name)));
}

std::string sectionOf(const LearnedRule &rule, const Task &task)
{
    const Confusion counts = Confusion::of(task.examples, rule.covers);
    const Message cover =
        phrase("formats", "Positives covered: %1. Negatives: %2.").arg(counts.truePositives).arg(counts.falsePositives);
    return "\n" + prologComment(sentenceFor(rule.clause, rule.types)) + prologComment(translated(cover)) +
           listing(rule.clause);
}

} // namespace

std::string theoryText(const Task &task, const Learning &learning, const Library &concepts)
{
    std::string program = headingOf(task, learning);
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
        program += sectionOf(rule, task);
    return program;
}

} // namespace meno
