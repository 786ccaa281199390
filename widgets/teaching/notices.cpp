#include "widgets/teaching/notices.h"

#include "core/explain/translation.h"
#include "widgets/common/elements.h"

namespace meno {

Notices::Notices(QWidget *parent) : QWidget(parent)
{
    setLayout(column({}, 6));
    hide();
}

void Notices::present(const LessonView &view, const QString &note)
{
    const std::vector<Contradiction> &contradictions = view.contradictions;
    qDeleteAll(findChildren<QWidget *>(Qt::FindDirectChildrenOnly));
    const auto add = [this](const QString &text, const char *name, const char *role) {
        QLabel *words = paragraph(text);
        words->setObjectName(QLatin1String(name));
        QBoxLayout *cells = row({{words, 1}}, 6, 8);
        layout()->addWidget(framed(cells, role));
        return cells;
    };
    // One at a time leaves room for the question. The list of answers marks them all.
    if (!contradictions.empty()) {
        QBoxLayout *cells = add(translated(contradictions.back().text), "contradiction", "caution");
        for (const int place : contradictions.back().answers) {
            QPushButton *change = button(
                (view.lesson.questionAt(place) ? tr("Change Answer %1") : tr("Take Back Answer %1")).arg(place + 1),
                "resolve");
            connect(change, &QPushButton::clicked, this, [this, place] { Q_EMIT changeRequested(place); });
            cells->addWidget(change);
        }
    }
    if (!note.isEmpty())
        add(note, "lessonNote", "notice");
    setVisible(!contradictions.empty() || !note.isEmpty());
}

} // namespace meno
