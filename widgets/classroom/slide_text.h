#pragma once

#include "sessions/classroom/frame.h"

class QTextDocument;

/// Sets a slide's words. All of it goes in as plain text, so nothing in a lesson is taken for markup.
namespace meno::classroom {

struct Prose
{
    QString title;
    QStringList paragraphs;
    QString caption;
    bool isCover = false; ///< The lesson's first slide.
};

/// Each replaces what the document had. `size` is that of the type, in pixels.
void setProse(QTextDocument &document, const Prose &prose, int size);
void setPanels(QTextDocument &document, const std::vector<Panel> &panels, int size, bool sideBySide);

} // namespace meno::classroom
