#include "core/explain/colours.h"

namespace meno {

QString Colours::ofKind(const QString &kind) const
{
    static const QStringList hues = u"#0072b2 #e69f00 #009e73 #cc79a7 #56b4e9 #d55e00 #b8a900 #7a5fc4"_qs.split(u' ');
    return hues.value(kinds.indexOf(kind), u"#98a2b3"_qs);
}

QString Colours::ofRelation(const QString &relation) const
{
    static const QStringList hues = u"#8a94a6 #d55e00 #009e73 #0072b2 #cc79a7 #b8a900"_qs.split(u' ');
    return hues.value(relations.indexOf(relation), u"#98a2b3"_qs);
}

QList<double> Colours::dashesOf(const QString &relation) const
{
    static const QList<QList<double>> patterns{{}, {4, 1.5}, {1, 1.5}, {5, 1.5, 1, 1.5}, {8, 2}, {2.5, 2.5}};
    const qsizetype index = relations.indexOf(relation);
    return index < 0 ? QList<double>() : patterns[index % patterns.size()];
}

} // namespace meno
