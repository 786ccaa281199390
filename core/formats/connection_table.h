#pragma once

#include "core/base/work.h"
#include "core/logic/scene.h"

#include <QByteArray>

namespace meno {

/// A molecule's facts, with its atoms numbered for meno-chemistry.
class ConnectionTable
{
public:
    /// Throws `Error`, which names `file`, if a fact is not about atoms.
    ConnectionTable(const Terms &facts, const std::string &file);

    const Terms &atoms() const { return m_atoms; }
    QByteArray requestToMatch(const std::string &pattern) const;
    /// Where RDKit draws each atom, with bonds 1 long. Empty if it cannot.
    std::map<Term, Outline> outlines(const Work &work = {}) const;

private:
    Terms m_atoms;
    QByteArray m_lines;
};

} // namespace meno
