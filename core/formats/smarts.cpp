#include "core/formats/smarts.h"

#include "core/base/ranges.h"
#include "core/experiments/molecules.h"
#include "core/explain/helper_process.h"
#include "core/formats/connection_table.h"
#include "core/logic/writer.h"

namespace meno {

std::vector<Terms> smartsMatches(const std::string &pattern, const std::vector<Terms> &molecules,
                                 const std::string &file, const Work &work)
{
    const auto tables = mapped(molecules, [&](const Terms &facts) { return ConnectionTable(facts, file); });
    QByteArray request;
    for (const ConnectionTable &table : tables)
        request += table.requestToMatch(pattern);
    const QByteArrayList answers = runHelper(u"meno-chemistry"_qs, {}, request, work).split('\n');

    std::vector<Terms> matches;
    for (int index = 0; index < std::ssize(tables) && !work.stopped(); ++index) {
        QByteArrayList words = answers.value(index).split(' ');
        if (words.takeFirst() != "ok")
            throw Error({file},
                        phrase("formats", "RDKit could not look for %1 in the molecule that has the atom %2.")
                            .arg(pattern)
                            .arg(text(tables[index].atoms().front())),
                        phrase("formats", "Check its bonds, and that meno-chemistry is in the same folder as Meno."));
        for (const QByteArray &match : words) {
            matches.push_back(mapped(
                match.split(','), [&](const QByteArray &number) { return tables[index].atoms().at(number.toInt()); }));
            sortUnique(matches.back());
        }
    }
    return matches;
}

InstanceSet smartsMatches(const std::string &pattern, const std::vector<Scene> &scenes, const Work &work)
{
    InstanceSet instances;
    for (const int index : indices(scenes.size())) {
        for (Terms &atoms : smartsMatches(pattern, moleculesOf(scenes[index]), scenes[index].name, work))
            instances.emplace(index, std::move(atoms));
    }
    return instances;
}

} // namespace meno
