#include "widgets/traces/feature_sentence.h"

#include "core/base/ranges.h"
#include "core/explain/translation.h"
#include "core/logic/writer.h"
#include "widgets/traces/trace_chart.h"

namespace meno {

QString featureSentenceFor(const Clause &clause)
{
    const Terms &head = clause.head.args;
    if (head.size() < 4 || clause.body.empty())
        return {};
    Terms unknowns(head.begin(), head.begin() + 3);
    QStringList features;
    for (const Term &premise : clause.body) {
        const std::optional<BasicFeature::Kind> kind = featureKindOf(premise);
        const Terms &args = premise.args;
        if (!kind || args[0] != head[0] || args[2] != head[1] || args[3] != unknowns.back())
            return {};
        append(unknowns, Terms{args[1], args[5], args[4]});
        features << TraceChart::nameOf(*kind);
    }
    const Terms rest(head.begin() + 4, head.end());
    if (unknowns.back() != head[3] || mapped(variablesOf(unknowns), variable) != unknowns || !variablesOf(rest).empty())
        return {};
    const auto words = [](const std::string &name) { return toQString(name).replace(u'_', u' '); };
    const QString name = QObject::tr("“%1”").arg(words(clause.head.name));
    const QString conclusion =
        rest.empty() ? name : QObject::tr("%1 (%2)").arg(name, words(joined(mapped(rest, plainText), ", ")));
    return QObject::tr("A sensor shows %1 where its distance reads: %2.")
        .arg(conclusion, features.join(QObject::tr(", then ")));
}

} // namespace meno
