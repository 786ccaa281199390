#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/explain/vessel_drawing.h"
#include "core/explain/vessel_wording.h"
#include "sessions/classroom/engine.h"
#include "sessions/vessel_commands.h"

#include <QObject>

namespace meno::classroom {
namespace {

Panel panelOf(const QString &heading, const vessels::StagePicture &stage)
{
    return {.heading = heading, .figure = [svg = stage.svg](const Colours &) { return svg; }};
}

/// Each stage beside the one before it, then the facts and what the background adds to them.
std::vector<Frame> framesOf(const vessels::TracedPicture &traced)
{
    const auto pictures = vessels::stagePicturesOf(traced.stages);
    const auto panels = mapped(pictures, [](const auto &each) { return panelOf(translated(each.title), each); });
    std::vector<Frame> frames{{"picture", {}, {panels.front()}}};
    for (std::size_t stage = 1; stage < panels.size(); ++stage)
        frames.push_back({"stages", {}, {panels[stage - 1], panels[stage]}});
    frames.push_back(
        {"facts",
         {},
         {panels.back(), clausePanel(QObject::tr("Facts"), mapped(traced.stages.facts(), Clause::fromTerm))}});
    const Line saturated = lineOf(traced.pieces.front(), [&](const Term &each) {
        return each.name != "segment" && each != traced.pieces.front().head;
    });
    frames.push_back({"saturated", {}, {{QObject::tr("The saturated example"), {saturated}}}});
    return frames;
}

Showing interpretVessels(Given &given, const Work &work)
{
    const std::vector<vessels::Picture> sample = vessels::simulatedSample(given.seed());
    const int chosen = given.count("picture", 1, 1, static_cast<int>(sample.size())) - 1;
    const vessels::Settings settings{.threshold = given.count("threshold", 0, 0, 255),
                                     .tolerance = given.number("tolerance", 0, 0, 1000)};
    const auto traced = mapped(sample, [&](const vessels::Picture &picture) {
        return vessels::tracePicture(picture, settings, given.setting("name", "artery"), work);
    });
    const vessels::Generalisation general = vessels::generalise(traced, given.count("depth", 1, 0, 10), work);

    Showing showing{.frames = framesOf(traced[chosen]), .clauses = {general.clause}, .origin = Origin::Learned};
    for (const bool isPositive : {true, false}) {
        constexpr std::size_t mostShown = 4;
        Frame frame{"sample", isPositive ? QObject::tr("Some of the simulated examples.")
                                         : QObject::tr("Some of the simulated counter-examples.")};
        for (const vessels::TracedPicture &each : traced) {
            if (each.isPositive == isPositive && frame.panels.size() < mostShown)
                frame.panels.push_back(panelOf(toQString(each.name), vessels::stagePicturesOf(each.stages).back()));
        }
        showing.frames.push_back(std::move(frame));
    }
    showing.frames.push_back(
        {"result",
         translated(general.tally.summary()),
         {{QObject::tr("The generalisation"), {{lineOf(general.clause).code, vessels::wordsFor(general.clause)}}}}});
    return showing;
}

} // namespace

std::vector<Engine> vesselEngines()
{
    using enum Parameter::Kind;
    return {{"vessels",
             phrase("classroom", "Turns simulated angiograms into facts, and generalises them"),
             {{"seed", Setting},
              {"picture", Setting},
              {"threshold", Setting},
              {"tolerance", Setting},
              {"depth", Setting},
              {"name", Setting}},
             {"picture", "stages", "facts", "saturated", "sample", "result"},
             interpretVessels}};
}

} // namespace meno::classroom
