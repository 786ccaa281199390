#include "widgets/repair/part_view.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

/// The objects, and their neighbours as far as the picture stays readable.
Scene surroundingsOf(const repair::Situation &situation, Terms objects)
{
    const Scene &whole = situation.scene();
    const std::size_t most = objects.size() + (whole.domain.empty() ? 12 : 40);
    for (std::size_t next = 0; next < objects.size(); ++next) {
        for (const Term &fact : situation.factsAbout(objects[next], most)) {
            for (const Term &other : fact.args) {
                if (objects.size() < most && !situation.isValue(other) && !contains(objects, other))
                    objects.push_back(other);
            }
        }
    }
    const TermSet shown(objects.begin(), objects.end());
    Scene piece{whole.name, {}, whole.declaredSymmetric, whole.declaredRoles, {}, whole.domain};
    std::ranges::copy_if(whole.facts, std::back_inserter(piece.facts), [&](const Term &fact) {
        const auto isShown = [&](const Term &arg) { return shown.contains(arg); };
        const auto fits = [&](const Term &arg) { return isShown(arg) || situation.isValue(arg); };
        return std::ranges::any_of(fact.args, isShown) && std::ranges::all_of(fact.args, fits);
    });
    std::ranges::copy_if(whole.outlines, std::inserter(piece.outlines, piece.outlines.end()),
                         [&](const auto &entry) { return shown.contains(entry.first); });
    return piece;
}

} // namespace

PartView::PartView(Workbench &workbench, QWidget *parent) : GraphView(parent), m_layout(workbench.addRunner(this))
{
    setObjectName("part");
    setAccessibleName(tr("Picture of the part in question"));
}

void PartView::present(const std::shared_ptr<const repair::Situation> &situation, const Terms &part, const Terms &whole)
{
    setDiagram(nullptr, tr("Drawing it…"));
    m_layout->start(tr("Drawing the part"), [=, this](const Work &work, const JobRunner::Deliver &deliver) {
        Terms objects = part;
        append(objects, whole);
        std::erase_if(objects, [&](const Term &each) { return situation->isValue(each); });
        sortUnique(objects);
        const Scene piece = surroundingsOf(*situation, objects);
        const auto diagram = piece.facts.empty() ? nullptr : std::make_shared<const Diagram>(Diagram::of(piece, work));
        deliver([=, this] {
            setDiagram(diagram, tr("There are no facts about it to draw."));
            if (!diagram)
                return;
            showSteps(static_cast<int>(diagram->steps.size()));
            lightUp({part});
            fit();
            Q_EMIT drawn(diagram->colours);
        });
    });
}

} // namespace meno
