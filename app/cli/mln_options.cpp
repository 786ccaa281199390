#include "app/cli/mln_options.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"
#include "core/formats/text_file.h"

#include <QFileInfo>

namespace meno::cli {
namespace {

/// A file's name may have a comma in it.
std::vector<std::string> itemsIn(const std::vector<std::string> &lists)
{
    std::vector<std::string> items;
    for (const std::string &list : lists) {
        const std::string_view commas = QFileInfo::exists(QString::fromStdString(list)) ? "" : ",";
        for (std::string_view rest = list; !rest.empty();)
            items.emplace_back(trimmed(takeWord(rest, commas)));
    }
    return filtered(items, std::not_fn(&std::string::empty));
}

} // namespace

void MlnFiles::declareModels(Arguments &arguments)
{
    arguments.texts("-i,--input", models, tr("Declarations and formulas"), "FILE.mln[,…]");
}

void MlnFiles::declareEvidence(Arguments &arguments, const char *name)
{
    arguments.texts(name, evidence, tr("Evidence: .db, a table (.csv), or a scene (.pl) for the session's concepts"),
                    "FILE[,…]");
}

std::vector<std::string> MlnFiles::paths() const
{
    std::vector<std::string> all = itemsIn(models);
    append(all, itemsIn(evidence));
    return all;
}

BatchFiles MlnFiles::read(const Work &work) const
{
    BatchFiles files;
    for (const std::string &path : itemsIn(models))
        files.models.push_back({path, readTextFile(path, work.onWarning)});
    for (const std::string &path : itemsIn(evidence))
        files.add(path, work);
    return files;
}

void LearnerOptions::declareIn(Arguments &arguments)
{
    arguments.flag("-g,--generative", m_isGenerative, tr("Make all the evidence likely; usual without --ne"));
    arguments.flag("-d,--discriminative", m_isDiscriminative, tr("Make the predicates of --ne likely, given the rest"));
    arguments.texts("--ne", m_predicted, tr("The predicates to predict"), "PRED[,PRED]");
}

std::set<std::string> LearnerOptions::predicted() const
{
    if (m_isDiscriminative && m_isGenerative)
        throw Error({}, phrase("cli", "-g and -d exclude each other."), phrase("cli", "Give one of them."));
    if (m_isDiscriminative && m_predicted.empty())
        throw Error({}, phrase("cli", "Discriminative learning needs predicates to predict."),
                    phrase("cli", "Name them with --ne."));
    return m_isGenerative ? std::set<std::string>() : namesIn(m_predicted);
}

std::set<std::string> namesIn(const std::vector<std::string> &lists)
{
    const std::vector<std::string> names = itemsIn(lists);
    return {names.begin(), names.end()};
}

void declareModelName(Arguments &arguments, std::string &name)
{
    arguments.text("--model", name, "NAME",
                   MlnFiles::tr("One of the session's, by name or first revision; else the latest to have a batch"));
}

} // namespace meno::cli
