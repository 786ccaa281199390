#include "core/formats/molecule_file.h"

#include "core/base/ranges.h"
#include "core/explain/helper_process.h"
#include "core/formats/elements.h"
#include "core/formats/lines.h"

#include <QRectF>
#include <QTextStream>

#include <array>
#include <cmath>
#include <filesystem>
#include <span>

namespace meno {
namespace {

constexpr std::array<std::string_view, 4> bondNames{"other_bond", "single_bond", "double_bond", "triple_bond"};

/// A molecule's atoms, before it has a place in the scene.
struct Depiction
{
    Term caption;
    std::vector<std::pair<Term, QPointF>> atoms{};
    QRectF bounds{};
};

QByteArrayList askAbout(std::span<const MoleculeRecord> records, MoleculeFormat format, const Work &work)
{
    QByteArray request;
    for (const MoleculeRecord &record : records) {
        request += format == MoleculeFormat::Sdf ? "mol " : "smiles ";
        request += QByteArray::number(std::ssize(record.text)) + '\n' + QByteArray::fromStdString(record.text);
    }
    QByteArrayList answers = runHelper(u"meno-chemistry"_qs, {}, request, work).split('\n');
    answers.removeLast();
    return answers;
}

/// An answer for each record. It is empty where RDKit crashed, which costs only that molecule.
QByteArrayList answersFor(const std::string &path, std::span<const MoleculeRecord> records, MoleculeFormat format,
                          const Work &work)
{
    constexpr std::size_t batchSize = 400;
    QByteArrayList answers;
    while (answers.size() < std::ssize(records)) {
        work.progress(phrase("formats", "Reading molecules"),
                      static_cast<double>(answers.size()) / static_cast<double>(records.size()));
        const auto rest = records.subspan(answers.size());
        const auto batch = rest.first(std::min(batchSize, rest.size()));
        const QByteArrayList more = askAbout(batch, format, work);
        const bool isBroken = more.isEmpty() && askAbout(std::array{MoleculeRecord()}, format, work).isEmpty();
        if (work.stopped())
            throw Error({path}, phrase("formats", "Reading was stopped."));
        if (isBroken)
            throw Error({path}, phrase("formats", "The program meno-chemistry, which reads molecules, did not run."),
                        phrase("formats", "Keep it in the same folder as Meno, and install RDKit."));
        answers += more;
        if (more.size() < std::ssize(batch))
            answers += QByteArray();
    }
    return answers;
}

Diagnostic skipped(const Place &place, const std::string &name, const QByteArray &answer, MoleculeFormat format)
{
    const std::string detail = answer.mid(answer.indexOf(' ') + 1).trimmed().toStdString();
    if (answer.startsWith("large"))
        return {place,
                phrase("formats", "The molecule “%1” was skipped: it has more than %2 atoms besides hydrogen.")
                    .arg(name)
                    .arg(detail),
                phrase("formats", "Give the part of it that matters.")};
    if (answer.startsWith("invalid"))
        return {place, phrase("formats", "The molecule “%1” was skipped. RDKit says: %2.").arg(name).arg(detail),
                phrase("formats", "Check its bonds, charges and hydrogens. RDKit counts atoms from 0.")};
    if (format == MoleculeFormat::Sdf)
        return {place, phrase("formats", "The molecule “%1” was skipped: its MOL block cannot be read.").arg(name),
                phrase("formats", "Check its three header lines and its numbers of atoms and bonds.")};
    return {place, phrase("formats", "The molecule “%1” was skipped: its SMILES cannot be read.").arg(name),
            phrase("formats", "Check that its brackets and ring numbers are closed, and its elements' symbols.")};
}

Depiction addMolecule(const QByteArray &answer, const std::string &id, const std::string &name, Terms &facts)
{
    QTextStream numbers(answer.mid(answer.indexOf(' ')));
    const auto next = [&]<typename Number>(Number number) {
        numbers >> number;
        return number;
    };
    const auto atomAt = [&](int index) { return atom(id + "_a" + std::to_string(index + 1)); };
    const int atomCount = next(0);
    const int bondCount = next(0);
    Depiction depiction{compound("caption", {atom(id), atom(name)})};
    for (const int index : indices(atomCount)) {
        facts.push_back(compound(elementName(next(0)), {atomAt(index)}));
        if (const int charge = next(0); charge != 0)
            facts.push_back(compound("charge", {atomAt(index), integer(charge)}));
        const QPointF centre{next(0.0), next(0.0)};
        depiction.atoms.emplace_back(atomAt(index), centre);
        depiction.bounds |= QRectF(centre, centre).adjusted(-1.5, -0.5, 1.5, 0.5);
    }
    for (int bond = 0; bond < bondCount; ++bond) {
        Terms ends{atomAt(next(0)), atomAt(next(0))};
        facts.push_back(compound(std::string(bondNames.at(next(0))), std::move(ends)));
    }
    return depiction;
}

Spot spotAt(const QPointF &point)
{
    return {std::round(100 * point.x()) / 100, std::round(100 * point.y()) / 100};
}

/// In rows, like a page of a catalogue. Each stands on its caption, and the captions of a row are on one line.
std::map<Term, Outline> arranged(std::span<const Depiction> depictions)
{
    constexpr double rowGap = 1.5;
    double area = 0;
    for (const Depiction &each : depictions)
        area += each.bounds.width() * (each.bounds.height() + rowGap);
    const double pageWidth = std::sqrt(2 * area);

    std::map<Term, Outline> outlines;
    for (double top = 0; !depictions.empty();) {
        std::size_t count = 0;
        double height = 0;
        for (double width = 0; count < depictions.size() && width < pageWidth; ++count) {
            width += depictions[count].bounds.width();
            height = std::max(height, depictions[count].bounds.height());
        }
        double left = 0;
        for (const auto &[caption, atoms, bounds] : depictions.first(count)) {
            const QPointF shift = QPointF(left, top - height) - bounds.topLeft();
            for (const auto &[object, centre] : atoms)
                outlines[object] = {spotAt(centre + shift)};
            outlines[caption] = {spotAt({left, top - height}), spotAt({left + bounds.width(), top - height})};
            left += bounds.width();
        }
        depictions = depictions.subspan(count);
        top -= height + rowGap;
    }
    return outlines;
}

} // namespace

Scene readMolecules(const prolog::Source &source, MoleculeFormat format, const Work &work)
{
    const std::vector<MoleculeRecord> records = moleculeRecordsOf(source.name, source.text, format);
    const QByteArrayList answers = answersFor(source.name, records, format, work);

    Scene scene{.name = std::filesystem::path(source.name).filename(), .domain = std::string(moleculeDomain)};
    std::vector<Depiction> depictions;
    for (const int index : indices(records.size())) {
        const MoleculeRecord &record = records[index];
        const std::string id = 'm' + std::to_string(index + 1);
        const std::string &unnamed = format == MoleculeFormat::Sdf || record.text.empty() ? id : record.text;
        const std::string name =
            QString::fromStdString(record.name.empty() ? unnamed : record.name).left(80).toStdString();
        if (answers[index].startsWith("ok"))
            depictions.push_back(addMolecule(answers[index], id, name, scene.facts));
        else
            work.warn(skipped({source.name, record.line}, name, answers[index], format));
    }
    if (depictions.empty())
        throw Error({source.name}, phrase("formats", "The file holds no molecule that can be read."),
                    phrase("formats", "Give SDF, or SMILES with one molecule on each line, such as CCO ethanol."));
    for (const Term &fact : scene.facts) {
        if (bondOrderOf(fact) >= 0)
            scene.declaredSymmetric.insert(fact.name);
    }
    scene.outlines = arranged(depictions);
    return scene;
}

int bondOrderOf(const Term &fact)
{
    return fact.arity() == 2 ? indexOf(bondNames, fact.name) : -1;
}

} // namespace meno
