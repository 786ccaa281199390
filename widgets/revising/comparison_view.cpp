#include "widgets/revising/comparison_view.h"

#include "core/base/ranges.h"
#include "core/explain/rule_sentence.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "widgets/common/elements.h"
#include "widgets/common/picture_view.h"

namespace meno {
namespace {

constexpr std::size_t mostCards = 30;
constexpr std::size_t mostListed = 8;

QString wordsFor(const Concept &version)
{
    if (!version.isPlainProlog())
        return sentenceFor(version);
    QStringList sentences;
    for (const int index : indices(std::min(version.definitions.size(), mostListed)))
        sentences << sentenceFor(shown(version.definitions[index]), {});
    return sentences.join(u'\n') + (version.definitions.size() > mostListed ? u"\n…"_qs : QString());
}

/// Its column is as wide as the one beside it, however long its lines are.
QLabel *selectable(const QString &text, const char *role = "")
{
    constexpr qsizetype mostCharacters = 3000;
    QLabel *result = paragraph(text.size() > mostCharacters ? text.left(mostCharacters) + u'…' : text, role);
    result->setTextInteractionFlags(Qt::TextSelectableByMouse);
    result->setMinimumWidth(1);
    return result;
}

} // namespace

ComparisonView::ComparisonView(Workbench &workbench, QWidget *parent)
    : QScrollArea(parent), m_drawer(workbench.addRunner(this))
{
    setAccessibleName(tr("Before and after"));
    setWidgetResizable(true);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
}

void ComparisonView::present(const LibraryComparison &comparison)
{
    const std::size_t count = comparison.concepts.size();
    QBoxLayout *cards = column({}, 10, 10);
    Pictured pictured;
    for (const int index : indices(std::min(count, mostCards)))
        cards->addWidget(cardFor(comparison.concepts[index], pictured));
    if (count > mostCards)
        cards->addWidget(label(tr("Further concepts that change: %L1").arg(count - mostCards), "faint"));
    cards->addStretch();
    setWidget(count == 0 ? emptyState(tr("No concept changes"), {}) : framed(cards));
    draw(pictured);
}

QWidget *ComparisonView::cardFor(const LibraryComparison::Entry &entry, Pictured &pictured)
{
    QLabel *balance = label(translated(entry.balance()), "faint");
    balance->setObjectName("balance");
    QBoxLayout *card = column({row({label(toQString(entry.name()), "strong"), Stretch(), balance})}, 6, 12);
    if (!entry.before) {
        card->addLayout(sideFor(tr("NEW"), entry.after, pictured));
        return framed(card, "card");
    }
    if (entry.isRewritten())
        card->addLayout(
            row({{sideFor(tr("BEFORE"), entry.before, pictured), 1}, {sideFor(tr("AFTER"), entry.after, pictured), 1}},
                16));
    else
        card->addWidget(paragraph(tr("It is built on a concept that changes."), "faint"));
    if (!entry.lost.empty() || !entry.gained.empty())
        card->addLayout(
            row({{listOf(tr("LOST"), entry.lost, false), 1}, {listOf(tr("GAINED"), entry.gained, true), 1}}, 16));
    return framed(card, "card");
}

QLayout *ComparisonView::sideFor(const QString &title, const std::optional<Concept> &version, Pictured &pictured)
{
    QBoxLayout *side = column({label(title, "small")}, 6);
    if (version && !version->isPlainProlog()) {
        auto *picture = new PictureView(title);
        picture->setFixedHeight(190);
        pictured.emplace_back(*version, picture);
        side->addWidget(picture);
    }
    side->addWidget(selectable(version ? wordsFor(*version) : tr("It is no longer in the library.")));
    if (version)
        side->addWidget(selectable(toQString(version->clauseText()), "code"));
    side->addStretch();
    return side;
}

QLayout *ComparisonView::listOf(const QString &title, const std::vector<LibraryComparison::Instance> &instances,
                                bool shouldBelong)
{
    const auto isMistake = [&](const LibraryComparison::Instance &each) { return each.belongs == !shouldBelong; };
    auto listed = instances;
    std::ranges::stable_partition(listed, isMistake);
    listed.resize(std::min(listed.size(), mostListed));
    QBoxLayout *list = column({label(title, "small")}, 2);
    for (const LibraryComparison::Instance &each : listed)
        list->addWidget(selectable(translated(each.description()), isMistake(each) ? "mistake" : ""));
    if (instances.size() != listed.size() || instances.empty())
        list->addWidget(
            label(instances.empty() ? tr("None") : tr("and %L1 more").arg(instances.size() - listed.size()), "faint"));
    list->addStretch();
    return list;
}

void ComparisonView::draw(const Pictured &pictured)
{
    m_drawer->start(tr("Drawing the concepts"), [pictured](const Work &work, const JobRunner::Deliver &deliver) {
        const auto concepts = mapped(pictured, [](const auto &each) { return &each.first; });
        deliver([pictured, drawings = Drawing::ofConcepts(concepts, work)] {
            Colours colours;
            for (const Drawing &drawing : drawings)
                drawing.addNamesTo(colours);
            for (const int index : indices(drawings.size()))
                pictured[index].second->setDrawing(drawings[index], colours);
        });
    });
}

} // namespace meno
