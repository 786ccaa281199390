#include "core/formats/molecule_marks.h"

#include "core/base/ranges.h"
#include "core/formats/elements.h"
#include "core/formats/lines.h"
#include "core/formats/molecule_file.h"

#include <QStringList>

namespace meno {
namespace {

TermSet atomsOfElement(const Scene &scene, std::string_view element)
{
    TermSet atoms;
    for (const Term &fact : scene.facts) {
        if (fact.is(element, 1))
            atoms.insert(fact.args[0]);
    }
    return atoms;
}

std::string nameIn(const Term &caption)
{
    return caption.args[1].name;
}

Term captionOf(const Scene &scene, const std::string &molecule)
{
    const Terms captions = filtered(mapped(scene.outlines, [](const auto &entry) { return entry.first; }),
                                    [](const Term &drawn) { return drawn.is("caption", 2); });
    Terms found = filtered(
        captions, [&](const Term &each) { return molecule.empty() || lowered(nameIn(each)) == lowered(molecule); });
    if (found.empty())
        found = filtered(captions, [&](const Term &each) { return each.args[0].name == 'm' + molecule; });
    if (found.size() == 1)
        return found[0];

    Terms offered = filtered(
        captions, [&](const Term &each) { return lowered(nameIn(each)).find(lowered(molecule)) != std::string::npos; });
    offered = offered.empty() ? captions : offered;
    offered.resize(std::min<std::size_t>(offered.size(), 5));
    const auto described = [](const Term &each) { return each.args[0].name.substr(1) + " (" + nameIn(each) + ')'; };
    throw Error({scene.name},
                found.empty() ? phrase("formats", "There is no molecule “%1” here.").arg(molecule)
                              : phrase("formats", "It is not clear which of %1 molecules is meant.").arg(found.size()),
                phrase("formats", "Give one by its name or its number, such as %1.")
                    .arg(joined(mapped(offered, described), ", ")));
}

} // namespace

Terms atomsOfMolecule(const Scene &scene, const std::string &molecule)
{
    const std::string prefix = captionOf(scene, molecule).args[0].name + "_a";
    Terms atoms;
    for (const Term &fact : scene.facts) {
        if (fact.arity() == 1 && fact.args[0].name.starts_with(prefix))
            atoms.push_back(fact.args[0]);
    }
    return atoms;
}

std::vector<std::string> atomLabels(const Scene &scene, const Terms &atoms)
{
    std::map<Term, std::string> elements;
    for (const Term &fact : scene.facts) {
        if (fact.arity() == 1)
            elements.try_emplace(fact.args[0], fact.name);
    }
    return mapped(atoms, [&](const Term &each) {
        return elementSymbol(elements[each]) + each.name.substr(each.name.rfind('a') + 1);
    });
}

Terms atomsListed(const Scene &scene, const Terms &molecule, const std::string &list)
{
    if (list.empty()) {
        const TermSet hydrogens = atomsOfElement(scene, "hydrogen");
        return filtered(molecule, [&](const Term &each) { return !hydrogens.contains(each); });
    }
    const std::vector<std::string> labels = atomLabels(scene, molecule);
    const auto placeOf = [&](const QString &word) {
        const std::string wanted = word.trimmed().toStdString();
        for (const int index : indices(labels.size())) {
            if (wanted == labels[index] || wanted == std::to_string(index + 1))
                return index;
        }
        throw Error({scene.name}, phrase("formats", "The molecule has no atom “%1”.").arg(wanted),
                    phrase("formats", "List atoms as in 1-3,5. It has %1.").arg(joined(labels, " ")));
    };
    std::set<int> places;
    for (const QString &range : QString::fromStdString(list).split(u',', Qt::SkipEmptyParts)) {
        const int first = placeOf(range.section(u'-', 0, 0));
        const int last = range.contains(u'-') ? placeOf(range.section(u'-', 1)) : first;
        for (int place = std::min(first, last); place <= std::max(first, last); ++place)
            places.insert(place);
    }
    return mapped(places, [&](int place) { return molecule[place]; });
}

Terms withWrittenHydrogens(const Scene &scene, Terms atoms)
{
    const TermSet carbons = atomsOfElement(scene, "carbon");
    const TermSet hydrogens = atomsOfElement(scene, "hydrogen");
    TermSet present(atoms.begin(), atoms.end());
    for (const Term &bond : scene.facts) {
        for (int end = 0; end < 2 && bondOrderOf(bond) >= 0; ++end) {
            const Term &bearer = bond.args[end];
            const Term &other = bond.args[1 - end];
            if (present.contains(bearer) && !carbons.contains(bearer) && hydrogens.contains(other) &&
                present.insert(other).second)
                atoms.push_back(other);
        }
    }
    return atoms;
}

} // namespace meno
