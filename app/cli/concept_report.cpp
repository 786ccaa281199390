#include "app/cli/concept_report.h"

#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/explain/sentence.h"
#include "core/explain/translation.h"
#include "core/explain/wording.h"

namespace meno::cli {
namespace {

QJsonArray repeatsIn(const Concept &entry)
{
    QJsonArray repeats;
    for (const int index : indices(entry.definitions.size())) {
        const Definition &definition = entry.definitions[index];
        const auto add = [&](const char *shape, const std::vector<std::string> &variables, int least) {
            repeats.append(QJsonObject{{"definition", index},
                                       {"shape", shape},
                                       {"part", Wording(definition).kindOf(variable(variables[0]))},
                                       {"variables", toJson(variables)},
                                       {"least", least}});
        };
        for (const Definition::Limb &limb : definition.limbs)
            add("star", limb.objects, limb.least);
        if (definition.leastInChain > 0)
            add("chain", definition.objects, definition.leastInChain);
    }
    return repeats;
}

} // namespace

QJsonObject jsonOf(const Concept &entry)
{
    return {{"name", toQString(entry.name)},
            {"clause", toQString(entry.clauseText())},
            {"sentence", sentenceFor(entry)},
            {"level", entry.level},
            {"members", static_cast<int>(entry.members.size())},
            {"repeats", repeatsIn(entry)},
            {"bits_saved", entry.bitsSaved()},
            {"origin", toQString(keyword(entry.origin))},
            {"verdict", toQString(keyword(entry.verdict))}};
}

QString textOf(const Concept &entry, const QString &remark)
{
    return u"%1  (%2)\n    %3\n    %4"_qs.arg(toQString(entry.name), remark, sentenceFor(entry),
                                              toQString(entry.clauseText()).replace(u'\n', u"\n    "_qs));
}

} // namespace meno::cli
