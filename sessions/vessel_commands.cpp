#include "sessions/vessel_commands.h"

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/formats/map_file.h"
#include "core/formats/scene_file.h"
#include "core/logic/writer.h"
#include "core/prolog/reader.h"
#include "core/vessels/examples.h"
#include "core/vessels/simulation.h"

#include <filesystem>

namespace meno::vessels {
namespace {

Picture pictureOf(const SimulatedPicture &simulated)
{
    return {simulated.name, simulated.picture, simulated.isPositive};
}

void checkName(const std::string &kind)
{
    const std::string_view rules = backgroundSource();
    const bool isTaken = kind == "segment" || rules.find('\n' + kind + '(') != std::string_view::npos ||
                         isMenosOwn({kind, 2}) || prolog::standingOf({kind, 2}) != prolog::Standing::Free;
    if (kind.empty() || isTaken)
        throw Error({}, phrase("sessions", "A kind of vessel cannot be called “%1”.").arg(kind),
                    phrase("sessions", "Choose another name."));
}

} // namespace

Picture readPicture(const std::string &path, bool isPositive, const Work &work)
{
    return {std::filesystem::path(path).filename(), readGreyPicture(path, work), isPositive};
}

std::vector<Picture> simulatedSample(std::uint64_t seed)
{
    return mapped(simulatedPictures(seed), pictureOf);
}

std::shared_ptr<const Input> TracedPicture::input() const
{
    using enum Role;
    Scene scene{.name = name,
                .declaredRoles = {{{"segment", 6}, {Object, Object, Value, Value, Value, Value}},
                                  {{"max", 4}, {Value, Object, Object, Value}},
                                  {{"min", 4}, {Value, Object, Object, Value}}},
                .domain = domain};
    for (const Clause &piece : pieces)
        append(scene.facts, piece.body);
    // Both lists have the segments piece by piece, by rising id.
    auto segment = stages.segments.begin();
    for (const Term &fact : filtered(scene.facts, [](const Term &each) { return each.is("segment", 6); })) {
        scene.outlines[fact.args[0]] = {segment->from, segment->to};
        ++segment;
    }
    std::string source = sceneText(scene);
    return std::make_shared<Input>(Input{std::move(scene), std::move(source)});
}

std::string TracedPicture::factsText() const
{
    return sceneText({name, stages.facts()}, "segment(Id, Vessel, Direction, Diameter, Intensity, Children)");
}

TracedPicture tracePicture(const Picture &picture, const Settings &settings, const std::string &kind, const Work &work)
{
    checkName(kind);
    Interpretation stages = interpreted(picture.greys, picture.name, settings, work);
    std::vector<Clause> pieces = saturatedExamples(stages.facts(), kind, work);
    return {picture.name, picture.isPositive, std::move(stages), std::move(pieces)};
}

void Tally::add(bool isPositive, bool isCovered)
{
    ++(isPositive ? positives : negatives);
    (isPositive ? positivesCovered : negativesCovered) += isCovered ? 1 : 0;
}

Message Tally::summary() const
{
    return phrase("sessions", "It covers %1 of %2 examples and %3 of %4 counter-examples.")
        .arg(positivesCovered)
        .arg(positives)
        .arg(negativesCovered)
        .arg(negatives);
}

std::string Generalisation::programText() const
{
    const bool isAscii = std::ranges::all_of(clause.head.name, [](unsigned char byte) { return byte < 0x80; });
    return (isAscii ? "" : ":- encoding(utf8).\n") + listing(clause) + "\n\n" + std::string(backgroundSource());
}

Change Generalisation::change(const State &state) const
{
    const std::string &name = clause.head.name;
    if (const Concept *known = state.library.named(name);
        known && (known->origin != Origin::Learned || known->predicate() != clause.head.predicate()))
        throw Error({}, phrase("sessions", "There is already a concept called %1.").arg(name),
                    phrase("sessions", "Choose another name."));
    return {.kind = Change::Kind::Library,
            .summary = phrase("sessions", "Generalised %1 from %2 pictures").arg(name).arg(tally.positives),
            .concepts = {state.library.draft(name, Origin::Learned, {{clause, {}}})}};
}

Generalisation generalise(const std::vector<TracedPicture> &pictures, int depth, const Work &work)
{
    std::vector<Clause> examples;
    for (const TracedPicture &picture : pictures) {
        if (picture.isPositive)
            examples.push_back(picture.pieces.front());
    }
    Generalisation result{generalisationOf(examples, depth, work)};
    for (const TracedPicture &picture : pictures) {
        result.covered.push_back(covers(result.clause, picture.pieces.front()));
        result.tally.add(picture.isPositive, result.covered.back());
    }
    return result;
}

Tally tallyOnUnseen(const Clause &clause, std::uint64_t seed, int count, const Settings &settings, const Work &work)
{
    Tally tally;
    for (const int index : indices(2UL * count)) {
        work.progress(phrase("sessions", "Trying unseen pictures"), index / (2.0 * count));
        const SimulatedPicture unseen = simulatedPicture(combined(seed, 0), index % 2 == 0, index / 2);
        const TracedPicture traced = tracePicture(pictureOf(unseen), settings, clause.head.name, {work.stop});
        tally.add(unseen.isPositive, covers(clause, traced.pieces.front()));
    }
    return tally;
}

} // namespace meno::vessels
