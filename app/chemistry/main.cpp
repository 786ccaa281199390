// meno-chemistry: the only program that links RDKit, which is slow to load and cannot be cancelled. It is internal to
// Meno. It reads any number of molecules from standard input, each as
//
//     smiles|mol BYTES
//     TEXT
//
// and answers each with one line: "syntax", "large LIMIT", "invalid REASON", or
//
//     ok ATOMS BONDS {ATOMIC_NUMBER CHARGE X Y} {FROM TO ORDER}
//
// Atoms are counted from 0 in RDKit's order, so the hydrogens come last. A bond is 1 long. Rings have their Kekulé
// form, and a bond that is not single, double or triple has the order 0.
//
// It also looks for substructures. The TEXT of "match BYTES" is a SMARTS pattern, then lines of "atom SYMBOL",
// "charge ATOM CHARGE" and "bond FROM TO ORDER". The answer is "ok", then each match as atoms with commas between them.
// The TEXT of "place BYTES" is such lines alone, and the answer is "ok {X Y}": for a part of a molecule.

// Boost 1.74, which RDKit includes, gives an enumeration's last value a successor that it never uses. Clang refuses it.
#ifdef __clang__
#include <boost/mpl/aux_/static_cast.hpp>

#include <type_traits>
#undef BOOST_MPL_AUX_STATIC_CAST
#define BOOST_MPL_AUX_STATIC_CAST(T, value) static_cast<T>(std::is_enum_v<T> ? 0 : (value))
#endif

#include <GraphMol/Depictor/RDDepictor.h>
#include <GraphMol/FileParsers/FileParsers.h>
#include <GraphMol/MolOps.h>
#include <GraphMol/SmilesParse/SmilesParse.h>
#include <GraphMol/Substruct/SubstructMatch.h>

#include <complex>
#include <iostream>
#include <numbers>
#include <sstream>
#include <utility>

namespace {

using Point = std::complex<double>;
using Molecule = std::unique_ptr<RDKit::RWMol>;

constexpr unsigned mostAtoms = 1000;
constexpr double usualBond = 1.5;
constexpr double fullTurn = 2 * std::numbers::pi;

/// Not yet checked for chemical sense. Null if the text is malformed.
Molecule parsed(const std::string &kind, const std::string &text)
{
    try {
        return Molecule(kind == "mol" ? RDKit::MolBlockToMol(text, false, false, false)
                                      : RDKit::SmilesToMol(text, 0, false));
    } catch (const std::exception &) {
        return nullptr;
    }
}

/// Where `count` more bonds point best: each goes into the gap between `taken` that then has most room for it.
std::vector<double> freeDirections(std::vector<double> taken, std::size_t count)
{
    if (taken.empty()) {
        std::vector<double> directions = freeDirections({0}, count - 1);
        directions.push_back(0);
        return directions;
    }
    std::ranges::sort(taken);
    taken.push_back(taken.front() + fullTurn);
    std::vector<int> shares(taken.size() - 1, 1);
    const auto gap = [&](std::size_t index) { return taken[index + 1] - taken[index]; };
    for (; count > 0; --count) {
        std::size_t best = 0;
        for (std::size_t index = 1; index < shares.size(); ++index) {
            // Squared, so that hydrogens stay outside a ring.
            if (std::pow(gap(index), 2) / (shares[index] + 1) > std::pow(gap(best), 2) / (shares[best] + 1))
                best = index;
        }
        ++shares[best];
    }
    std::vector<double> directions;
    for (std::size_t index = 0; index < shares.size(); ++index) {
        for (int share = 1; share < shares[index]; ++share)
            directions.push_back(taken[index] + (gap(index) * share / shares[index]));
    }
    return directions;
}

/// Adds the hydrogens. They go close to their atoms after the skeleton is laid out, so that it has its usual shape.
std::vector<Point> depict(RDKit::RWMol &molecule)
{
    constexpr double hydrogenBond = 0.55;
    RDDepict::compute2DCoords(molecule, nullptr, true);
    std::vector<Point> points;
    for (const RDGeom::Point3D &position : molecule.getConformer().getPositions())
        points.emplace_back(position.x / usualBond, position.y / usualBond);
    const std::size_t skeleton = points.size();
    RDKit::MolOps::addHs(molecule);
    points.resize(molecule.getNumAtoms());
    for (unsigned atom = 0; atom < skeleton; ++atom) {
        std::vector<double> taken;
        std::vector<unsigned> hydrogens;
        for (const RDKit::Atom *neighbour : molecule.atomNeighbors(molecule.getAtomWithIdx(atom))) {
            if (neighbour->getIdx() < skeleton)
                taken.push_back(std::arg(points[neighbour->getIdx()] - points[atom]));
            else
                hydrogens.push_back(neighbour->getIdx());
        }
        if (hydrogens.empty())
            continue;
        const std::vector<double> directions = freeDirections(taken, hydrogens.size());
        for (std::size_t index = 0; index < hydrogens.size(); ++index)
            points[hydrogens[index]] = points[atom] + std::polar(hydrogenBond, directions[index]);
    }
    return points;
}

int orderOf(const RDKit::Bond &bond)
{
    const RDKit::Bond::BondType type = bond.getBondType();
    return type >= RDKit::Bond::SINGLE && type <= RDKit::Bond::TRIPLE ? static_cast<int>(type) : 0;
}

std::string describe(RDKit::RWMol &molecule)
{
    RDKit::MolOps::removeHs(molecule); // This also checks valences and rings.
    const std::vector<Point> points = depict(molecule);
    RDKit::MolOps::Kekulize(molecule);
    std::ostringstream line;
    line << "ok " << molecule.getNumAtoms() << ' ' << molecule.getNumBonds();
    for (const RDKit::Atom *atom : molecule.atoms()) {
        const Point &point = points[atom->getIdx()];
        line << ' ' << atom->getAtomicNum() << ' ' << atom->getFormalCharge() << ' ' << point.real() << ' '
             << point.imag();
    }
    for (const RDKit::Bond *bond : molecule.bonds())
        line << ' ' << bond->getBeginAtomIdx() << ' ' << bond->getEndAtomIdx() << ' ' << orderOf(*bond);
    return line.str();
}

/// Valences are not checked, since a file of facts may leave out charges.
RDKit::RWMol assembled(std::istream &lines)
{
    RDKit::RWMol molecule;
    for (std::string word; lines >> word;) {
        unsigned atom = 0;
        unsigned other = 0;
        int number = 0;
        if (word == "atom" && lines >> word) {
            RDKit::Atom added(word);
            added.setNoImplicit(true);
            molecule.addAtom(&added);
        } else if (word == "charge" && lines >> atom >> number) {
            molecule.getAtomWithIdx(atom)->setFormalCharge(number);
        } else if (lines >> atom >> other >> number && !molecule.getBondBetweenAtoms(atom, other)) {
            molecule.addBond(atom, other, static_cast<RDKit::Bond::BondType>(number));
        }
    }
    molecule.updatePropertyCache(false);
    RDKit::MolOps::symmetrizeSSSR(molecule);
    RDKit::MolOps::setAromaticity(molecule);
    return molecule;
}

std::string matches(const std::string &text)
{
    std::istringstream lines(text);
    std::string smarts;
    lines >> smarts;
    const Molecule pattern(RDKit::SmartsToMol(smarts));
    if (!pattern)
        return "syntax";
    RDKit::SubstructMatchParameters all;
    all.maxMatches = 1'000'000;
    std::ostringstream line;
    line << "ok";
    for (const RDKit::MatchVectType &match : RDKit::SubstructMatch(assembled(lines), *pattern, all)) {
        char separator = ' ';
        for (const auto &[inPattern, atom] : match)
            line << std::exchange(separator, ',') << atom;
    }
    return line.str();
}

std::string places(const std::string &text)
{
    std::istringstream lines(text);
    RDKit::RWMol part = assembled(lines);
    RDDepict::compute2DCoords(part, nullptr, true);
    std::ostringstream line;
    line << "ok";
    for (const RDGeom::Point3D &position : part.getConformer().getPositions())
        line << ' ' << position.x / usualBond << ' ' << position.y / usualBond;
    return line.str();
}

std::string answerTo(const std::string &kind, const std::string &text)
{
    try {
        if (kind == "match")
            return matches(text);
        if (kind == "place")
            return places(text);
        const Molecule molecule = parsed(kind, text);
        if (!molecule || molecule->getNumAtoms() == 0)
            return "syntax";
        if (molecule->getNumHeavyAtoms() > mostAtoms || molecule->getNumAtoms() > 4 * mostAtoms)
            return "large " + std::to_string(mostAtoms);
        return describe(*molecule);
    } catch (const std::exception &failure) {
        const std::string reason = failure.what();
        return "invalid " + reason.substr(0, reason.find('\n'));
    }
}

} // namespace

int main()
{
    std::string kind;
    for (std::streamsize size = 0; std::cin >> kind >> size;) {
        std::string text(size, '\0');
        std::cin.ignore().read(text.data(), size);
        std::cout << answerTo(kind, text) << '\n' << std::flush;
    }
    return 0;
}
