#include "sessions/batch_files.h"

#include "core/base/ranges.h"
#include "core/formats/evidence_file.h"
#include "core/formats/mln_file.h"
#include "core/formats/object_table.h"
#include "core/formats/scene_evidence.h"
#include "core/formats/text_file.h"
#include "sessions/scene_commands.h"

#include <QRegularExpression>

#include <filesystem>

namespace meno {

using namespace markov;

namespace {

/// `P(o)`, or `P(o, +value)`. Nothing for a predicate of any other form.
std::optional<Term> propertyOf(const Declaration &predicate, const char *value)
{
    if (predicate.isFunction || predicate.types.empty() || predicate.types.size() > 2)
        return std::nullopt;
    Terms args{variable("o"), compound(connective::eachConstant, {variable(value)})};
    args.resize(predicate.types.size());
    return compound(predicate.name, args);
}

std::vector<Formula> usualFormulas(const Model &known, const Model &more, const std::set<std::string> &predicted)
{
    const std::vector<Declaration> all = merged({known.declarations}, more).declarations;
    std::vector<Formula> formulas;
    for (const Declaration &target : all) {
        const auto conclusion = predicted.contains(target.name) ? propertyOf(target, "t") : std::nullopt;
        if (conclusion && !known.declaration(target.name))
            formulas.push_back(Formula::of(*conclusion));
        for (const Declaration &source : conclusion ? all : std::vector<Declaration>()) {
            const auto premise = propertyOf(source, "s");
            const bool isNew = !known.declaration(source.name) || !known.declaration(target.name);
            if (premise && isNew && !predicted.contains(source.name) && source.types[0] == target.types[0])
                formulas.push_back(Formula::of(compound(connective::implication, {*premise, *conclusion})));
        }
    }
    return formulas;
}

/// A column whose name differs from a declared predicate's only in letter case or blanks is that predicate.
void adoptNames(Batch &batch, const Model &known)
{
    const auto essenceOf = [](const std::string &name) { return QString::fromStdString(name).remove(u'_').toLower(); };
    for (Declaration &declaration : batch.model.declarations) {
        const auto same = std::ranges::find(known.declarations, essenceOf(declaration.name),
                                            [&](const Declaration &each) { return essenceOf(each.name); });
        if (same == known.declarations.end() || known.declaration(declaration.name))
            continue;
        for (Observation &observation : batch.evidence)
            observation.atom.name = observation.atom.name == declaration.name ? same->name : observation.atom.name;
        declaration = *same;
    }
}

/// Beside a scene or a table there may be no model, so a database's predicates are taken to be properties of objects.
void declareProperties(Batch &batch, const Model &known)
{
    for (const Observation &observation : batch.evidence) {
        const Term &atom = observation.atom;
        if (known.declaration(atom.name) || batch.model.declaration(atom.name) || atom.args.empty() || atom.arity() > 2)
            continue;
        Declaration &declared = batch.model.declarations.emplace_back(atom.name, std::vector<std::string>{"object"});
        if (atom.arity() == 2)
            declared.types.push_back(QString::fromStdString(atom.name)
                                         .toLower()
                                         .remove(QRegularExpression(u"^has_?(?=[a-z])"_qs))
                                         .toStdString());
    }
}

} // namespace

void BatchFiles::add(const std::string &path, const Work &work)
{
    const std::string suffix = suffixOf(path);
    prolog::Source source{path, readTextFile(path, work.onWarning)};
    if (suffix == "pl")
        scenes.push_back(readInput(std::move(source), work)->scene);
    else
        (suffix == "mln"                      ? models
         : suffix == "csv" || suffix == "tsv" ? tables
                                              : databases)
            .push_back(std::move(source));
}

std::string BatchFiles::name() const
{
    std::vector<std::string> paths = mapped(models, &prolog::Source::name);
    append(paths, mapped(scenes, &Scene::name));
    append(paths, mapped(tables, &prolog::Source::name));
    append(paths, mapped(databases, &prolog::Source::name));
    return joined(
        mapped(paths, [](const std::string &path) { return std::filesystem::path(path).filename().string(); }), ", ");
}

Batch BatchFiles::read(const Model &known, const Library &library, const Work &work) const
{
    Batch batch;
    const auto vocabulary = [&] {
        return merged({known.declarations, known.constants}, {batch.model.declarations, batch.model.constants});
    };
    for (const prolog::Source &source : models)
        batch.model = merged(batch.model, readModel(source, vocabulary(), work));
    for (const prolog::Source &source : tables) {
        Batch table = readObjectTable(source, work);
        adoptNames(table, vocabulary());
        batch.model = merged(std::move(batch.model), table.model);
        append(batch.evidence, table.evidence);
    }
    for (const prolog::Source &source : databases)
        append(batch.evidence, readEvidence(source, work));
    for (const Scene &scene : scenes)
        batch = withRecognised(std::move(batch), scene, library, work);
    if (models.empty() && !(scenes.empty() && tables.empty()))
        declareProperties(batch, known);
    std::erase_if(batch.model.declarations, [&](const Declaration &each) { return known.declaration(each.name); });
    return batch;
}

Batch BatchFiles::readToLearn(const Model &known, const Library &library, const std::set<std::string> &predicted,
                              const Work &work) const
{
    Batch batch = read(known, library, work);
    if (models.empty())
        batch.model.formulas = usualFormulas(known, batch.model, predicted);
    return batch;
}

std::vector<Evidence> BatchFiles::readApart(const Model &known, const Library &library, const Work &work) const
{
    std::vector<BatchFiles> worlds =
        mapped(databases, [](const prolog::Source &each) { return BatchFiles{.databases = {each}}; });
    append(worlds, mapped(tables, [](const prolog::Source &each) { return BatchFiles{.tables = {each}}; }));
    append(worlds, mapped(scenes, [](const Scene &each) { return BatchFiles{.scenes = {each}}; }));
    return mapped(worlds, [&](const BatchFiles &each) { return each.read(known, library, work).evidence; });
}

bool isMarkovPath(const std::string &path)
{
    return suffixOf(path) == "mln" || suffixOf(path) == "db";
}

} // namespace meno
