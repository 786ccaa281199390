#include "widgets/teaching/answer_list.h"

#include "core/base/ranges.h"
#include "core/explain/answer_sentence.h"
#include "widgets/common/elements.h"

namespace meno {

AnswerList::AnswerList(QWidget *parent) : QScrollArea(parent)
{
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setAccessibleName(tr("Your answers"));
}

void AnswerList::present(const LessonView &view)
{
    QBoxLayout *rows = column({}, 2);
    // The latest is on top, where it needs no scrolling.
    for (const int place : indices(view.lesson.answers().size())) {
        if (view.lesson.answers()[place].kind != Answer::Kind::Withdrawn)
            rows->insertWidget(0, rowFor(view, place));
    }
    if (rows->count() == 0)
        rows->addWidget(framed(row({paragraph(tr("None yet. You can change any of them later."), "faint")}, 0, 4)));
    rows->addStretch(1);
    setWidget(framed(rows));
}

QWidget *AnswerList::rowFor(const LessonView &view, int place)
{
    const bool wasAsked = view.lesson.questionAt(place).has_value();
    QPushButton *change = button(wasAsked ? tr("Change") : tr("Take Back"), "", "link");
    change->setObjectName(u"change%1"_qs.arg(place + 1));
    change->setAccessibleName((wasAsked ? tr("Change answer %1") : tr("Take back answer %1")).arg(place + 1));
    connect(change, &QPushButton::clicked, this, [this, place] { Q_EMIT changeRequested(place); });

    QLabel *sentence = paragraph(sentenceForAnswer(view.lesson, place));
    sentence->setObjectName(u"answer%1"_qs.arg(place + 1));
    QBoxLayout *cells = row({label(QString::number(place + 1), "faint"), {sentence, 1}, change}, 8, 4);
    for (const int cell : indices(cells->count()))
        cells->itemAt(cell)->setAlignment(Qt::AlignTop);
    const bool isAtOdds = std::ranges::any_of(
        view.contradictions, [place](const Contradiction &each) { return contains(each.answers, place); });
    const char *standing = isAtOdds ? "caution" : "paper";
    return framed(cells, place == view.revisited ? "notice" : standing);
}

} // namespace meno
