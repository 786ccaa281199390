#pragma once

#include <QStringList>

namespace meno {

/// Colours, as `#rrggbb`, that colour-blind people can tell apart (Okabe and Ito's). They are never the only cue:
/// kinds have names beside them, and relations have dash patterns.
struct Colours
{
    QString ink = QStringLiteral("#1f2430");
    QString faintInk = QStringLiteral("#667085");
    QString paper = QStringLiteral("#ffffff");
    QString emphasis = QStringLiteral("#d55e00");
    QStringList kinds{};     ///< In the order in which they get colours. Any others are grey.
    QStringList relations{}; ///< Likewise.

    QString ofKind(const QString &kind) const;
    QString ofRelation(const QString &relation) const;
    /// Lengths of dashes and gaps in line widths; empty for a solid line.
    QList<double> dashesOf(const QString &relation) const;
};

} // namespace meno
