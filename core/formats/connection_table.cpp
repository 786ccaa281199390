#include "core/formats/connection_table.h"

#include "core/base/ranges.h"
#include "core/explain/helper_process.h"
#include "core/formats/elements.h"
#include "core/formats/molecule_file.h"
#include "core/logic/writer.h"

#include <sstream>

namespace meno {
namespace {

QByteArray request(const QByteArray &kind, const QByteArray &body)
{
    return kind + ' ' + QByteArray::number(body.size()) + '\n' + body;
}

} // namespace

ConnectionTable::ConnectionTable(const Terms &facts, const std::string &file)
{
    std::ostringstream lines;
    for (const Term &fact : facts) {
        if (fact.arity() == 1 && elementSymbol(fact.name) != fact.name) {
            lines << "atom " << elementSymbol(fact.name) << '\n';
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
            lines << "bond " << from << ' ' << to << ' ' << bondOrderOf(fact) << '\n';
        else if (fact.is("charge", 2))
            lines << "charge " << from << ' ' << text(fact.args[1]) << '\n';
    }
    m_lines = QByteArray::fromStdString(lines.str());
}

QByteArray ConnectionTable::requestToMatch(const std::string &pattern) const
{
    return request("match", QByteArray::fromStdString(pattern + '\n') + m_lines);
}

std::map<Term, Outline> ConnectionTable::outlines(const Work &work) const
{
    QByteArrayList words = runHelper(u"meno-chemistry"_qs, {}, request("place", m_lines), work).trimmed().split(' ');
    if (words.takeFirst() != "ok" || words.size() != 2 * std::ssize(m_atoms))
        return {};
    std::map<Term, Outline> outlines;
    for (const Term &each : m_atoms)
        outlines[each] = {Spot{words.takeFirst().toDouble(), words.takeFirst().toDouble()}};
    return outlines;
}

} // namespace meno
