#include "core/formats/smarts.h"

#include "core/base/ranges.h"
#include "core/explain/helper_process.h"
#include "core/formats/elements.h"
#include "core/formats/molecule_file.h"
#include "core/logic/writer.h"

#include <sstream>

namespace meno {
namespace {

/// A molecule's facts, with its atoms numbered for meno-chemistry.
class ConnectionTable
{
public:
    ConnectionTable(const Terms &facts, const std::string &file)
    {
        for (const Term &fact : facts) {
            if (fact.arity() == 1 && elementSymbol(fact.name) != fact.name) {
                m_lines << "atom " << elementSymbol(fact.name) << '\n';
                m_atoms.push_back(fact.args[0]);
            }
        }
        for (const Term &fact : facts) {
            const int from = fact.arity() > 0 ? indexOf(m_atoms, fact.args[0]) : -1;
            const int to = bondOrderOf(fact) >= 0 ? indexOf(m_atoms, fact.args[1]) : from;
            if (from < 0 || to < 0)
                throw Error({file}, phrase("formats", "The fact %1 is not about atoms.").arg(text(fact)),
                            phrase("formats", "Give SMILES, SDF, or facts such as carbon(a) and single_bond(a, b)."));
            if (from != to)
                m_lines << "bond " << from << ' ' << to << ' ' << bondOrderOf(fact) << '\n';
            else if (fact.is("charge", 2))
                m_lines << "charge " << from << ' ' << text(fact.args[1]) << '\n';
        }
    }

    QByteArray requestFor(const std::string &pattern) const
    {
        const QByteArray body = QByteArray::fromStdString(pattern + '\n' + m_lines.str());
        return "match " + QByteArray::number(body.size()) + '\n' + body;
    }

    /// From numbers with commas between them.
    Terms atomsIn(const QByteArray &match) const
    {
        Terms atoms = mapped(match.split(','), [this](const QByteArray &number) { return m_atoms.at(number.toInt()); });
        sortUnique(atoms);
        return atoms;
    }

    const Term &firstAtom() const { return m_atoms.front(); }

private:
    Terms m_atoms;
    std::ostringstream m_lines;
};

} // namespace

std::vector<Terms> smartsMatches(const std::string &pattern, const std::vector<Terms> &molecules,
                                 const std::string &file, const Work &work)
{
    const auto tables = mapped(molecules, [&](const Terms &facts) { return ConnectionTable(facts, file); });
    QByteArray request;
    for (const ConnectionTable &table : tables)
        request += table.requestFor(pattern);
    const QByteArrayList answers = runHelper(u"meno-chemistry"_qs, {}, request, work).split('\n');

    std::vector<Terms> matches;
    for (int index = 0; index < std::ssize(tables) && !work.stopped(); ++index) {
        QByteArrayList words = answers.value(index).split(' ');
        if (words.takeFirst() != "ok")
            throw Error({file},
                        phrase("formats", "RDKit could not look for %1 in the molecule that has the atom %2.")
                            .arg(pattern)
                            .arg(text(tables[index].firstAtom())),
                        phrase("formats", "Check its bonds, and that meno-chemistry is in the same folder as Meno."));
        for (const QByteArray &match : words)
            matches.push_back(tables[index].atomsIn(match));
    }
    return matches;
}

} // namespace meno
