#pragma once

#include "core/concepts/concept.h"
#include "core/explain/colours.h"

#include <functional>

namespace meno {
class Drawing;
}

namespace meno::classroom {

/// A clause, a sentence, or a clause and its sentence.
struct Line
{
    /// A head or a literal, with its punctuation. A line may be broken only between two.
    struct Piece
    {
        QString text;
        bool isMarked = false;
    };

    std::vector<Piece> code{};
    QString words{};

    QString codeText() const;
};

/// SVG, in the colours of whoever shows it.
using Figure = std::function<QByteArray(const Colours &)>;

/// Lines, a table or a figure, under a heading.
struct Panel
{
    QString heading;
    std::vector<Line> lines{};
    std::vector<QStringList> table{}; ///< The first row names the columns.
    Figure figure{};
};

/// One moment of an engine's run.
struct Frame
{
    std::string stage;
    QString caption;
    std::vector<Panel> panels{};
};

/// With the head and the literals marked for which `isMarked` holds.
Line lineOf(const Clause &clause, const std::function<bool(const Term &)> &isMarked = {});
Panel clausePanel(const QString &heading, const std::vector<Clause> &clauses);
/// The same, with what the `others` do not have marked.
Panel clausePanel(const QString &heading, const std::vector<Clause> &clauses, const std::vector<Clause> &others);
/// With each of the clauses' sentences below it.
Panel inWords(Panel panel, const std::vector<Clause> &clauses);
/// Its sentence, and its clauses.
Panel conceptPanel(const QString &heading, const Concept &known);
Panel drawingPanel(const QString &heading, const Drawing &drawing, const Substitution &values = {},
                   const Substitution &usual = {});

} // namespace meno::classroom
