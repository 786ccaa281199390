#include "sessions/scene_edits.h"

#include "core/base/ranges.h"
#include "core/formats/scene_file.h"
#include "core/logic/writer.h"
#include "sessions/scene_commands.h"

#include <array>

namespace meno {
namespace {

std::shared_ptr<const Input> inputOf(Scene scene, const std::string &comment = {})
{
    std::string source = sceneText(scene, comment);
    return std::make_shared<Input>(Input{std::move(scene), std::move(source)});
}

constexpr std::string_view factsHeading = "% A graph as facts.\n";

Message summaryOf(PieceEdit edit)
{
    const std::array summaries{phrase("sessions", "Drew %1 in %2"), phrase("sessions", "Moved %1 in %2"),
                               phrase("sessions", "Reshaped %1 in %2"),
                               phrase("sessions", "Changed the kind of %1 in %2"),
                               phrase("sessions", "Deleted %1 from %2")};
    return summaries[static_cast<int>(edit)];
}

std::string namesOf(const Terms &objects)
{
    constexpr std::size_t mostNamed = 3;
    std::vector<std::string> names = mapped(objects, plainText);
    if (names.size() > mostNamed) {
        names.resize(mostNamed);
        names.back() = "…";
    }
    return joined(names, ", ");
}

/// Adds what `old` has that its pieces do not account for.
void keepAdditions(const Scene &old, const Domain &domain, Scene &scene)
{
    const Scene implied = sceneOf(domain, piecesOf(old), {});
    const Terms impliedFacts = implied.closedFacts();
    TermSet known(impliedFacts.begin(), impliedFacts.end());
    known.insert(scene.facts.begin(), scene.facts.end());
    const auto hasGone = [&](const Term &each) {
        return implied.outlines.contains(each) && !scene.outlines.contains(each);
    };
    append(scene.facts, filtered(old.facts, [&](const Term &fact) {
               return !known.contains(fact) && std::ranges::none_of(fact.args, hasGone);
           }));
    for (const auto &[object, outline] : old.outlines) {
        if (!implied.outlines.contains(object))
            scene.outlines.emplace(object, outline);
    }
    scene.declaredSymmetric.insert(old.declaredSymmetric.begin(), old.declaredSymmetric.end());
    scene.declaredRoles = old.declaredRoles;
}

} // namespace

std::string freeSceneName(const State &state, const std::string &stem, const std::string &suffix)
{
    const auto taken = mapped(state.scenes, [](const SceneRecord &each) { return each.input->scene.name; });
    std::string name = stem + '.' + suffix;
    for (int number = 2; contains(taken, name); ++number)
        name = joined({stem, "_", std::to_string(number), ".", suffix}, "");
    return name;
}

std::shared_ptr<const Input> blankInput(const std::string &domain, const std::string &name)
{
    Scene scene{.name = name, .domain = domain};
    return domainNamed(domain) ? inputOf(std::move(scene)) : std::make_shared<Input>(Input{std::move(scene), {}});
}

std::shared_ptr<const Input> generatedInput(const Domain &domain, const GeneratorSettings &settings,
                                            const std::string &name, const Work &work)
{
    Scene scene = generateScene(domain, settings, work).scene;
    scene.name = name;
    return inputOf(std::move(scene), "Generated with the seed " + std::to_string(settings.seed) + '.');
}

Change redraw(const SceneRecord &scene, const std::vector<Piece> &pieces, PieceEdit edit, const Terms &objects)
{
    const Scene &old = scene.input->scene;
    const Domain &domain = *domainNamed(old.domain);
    Scene drawn = sceneOf(domain, pieces, old.name);
    keepAdditions(old, domain, drawn);
    return {.kind = Change::Kind::Scene,
            .summary = summaryOf(edit).arg(namesOf(objects)).arg(old.name),
            .subject = scene.id,
            .input = inputOf(std::move(drawn))};
}

std::string editableText(const Input &input)
{
    if (input.source.empty() && !input.scene.facts.empty())
        return sceneText(input.scene);
    // A graph keeps its name once it has been edited, so only the text can tell.
    if (!graphFormatOf(input.scene.name, input.source) || input.source.starts_with(factsHeading))
        return input.source;
    return std::string(factsHeading) + sceneText(input.scene);
}

Change rewrite(const SceneRecord &scene, std::string text, const Work &work)
{
    const Scene &old = scene.input->scene;
    auto input = std::make_shared<Input>(*readInput({old.name, std::move(text)}, work));
    input->scene.examples = old.examples;
    return {.kind = Change::Kind::Scene,
            .summary = phrase("sessions", "Edited the text of %1").arg(old.name),
            .subject = scene.id,
            .input = std::move(input)};
}

} // namespace meno
