#include "sessions/classroom/frame.h"

#include "core/base/ranges.h"
#include "core/explain/drawing.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"

namespace meno::classroom {

QString Line::codeText() const
{
    QStringList texts;
    for (const Piece &piece : code)
        texts << piece.text;
    return texts.join(u' ');
}

Line lineOf(const Clause &clause, const std::function<bool(const Term &)> &isMarked)
{
    Line line;
    const auto add = [&](const Term &literal, const char *ending) {
        line.code.push_back({toQString(text(Terms{literal}) + ending), isMarked && isMarked(literal)});
    };
    add(clause.head, clause.body.empty() ? "." : " :-");
    for (const Term &literal : clause.body)
        add(literal, &literal == &clause.body.back() ? "." : ",");
    return line;
}

Panel clausePanel(const QString &heading, const std::vector<Clause> &clauses)
{
    return {heading, mapped(clauses, [](const Clause &clause) { return lineOf(clause); })};
}

Panel clausePanel(const QString &heading, const std::vector<Clause> &clauses, const std::vector<Clause> &others)
{
    Panel panel{heading};
    for (const Clause &clause : clauses) {
        // A literal that has moved to a clause with another head has changed too.
        TermSet kept;
        for (const Clause &other : others) {
            if (other.head.predicate() == clause.head.predicate()) {
                kept.insert(other.head);
                kept.insert(other.body.begin(), other.body.end());
            }
        }
        panel.lines.push_back(lineOf(clause, [&](const Term &literal) { return !kept.contains(literal); }));
    }
    return panel;
}

Panel inWords(Panel panel, const std::vector<Clause> &clauses)
{
    for (const int index : indices(clauses.size()))
        panel.lines[index].words = sentenceFor(clauses[index], VariableTypes());
    return panel;
}

Panel conceptPanel(const QString &heading, const Concept &known)
{
    Panel panel = clausePanel(heading, mapped(known.definitions, shown));
    panel.lines.insert(panel.lines.begin(), {.words = sentenceFor(known)});
    return panel;
}

Panel drawingPanel(const QString &heading, const Drawing &drawing, const Substitution &values,
                   const Substitution &usual)
{
    return {.heading = heading, .figure = [=](Colours colours) {
                drawing.addNamesTo(colours);
                return drawing.svg(colours, values, usual);
            }};
}

} // namespace meno::classroom
