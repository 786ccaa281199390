#include "core/formats/graph_file.h"

#include "core/formats/dot_format.h"
#include "core/formats/graphml_format.h"
#include "core/formats/gspan_format.h"
#include "core/formats/gzip.h"
#include "core/formats/lines.h"
#include "core/formats/minecraft_file.h"
#include "core/formats/molecule_records.h"
#include "core/formats/pddl_file.h"
#include "core/formats/subdue_format.h"
#include "core/formats/subdue_json_format.h"
#include "core/formats/table_format.h"
#include "core/formats/text_file.h"
#include "core/formats/tu_format.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <map>

namespace meno {
namespace {

using enum GraphFormat;

std::optional<GraphFormat> formatBySuffix(const std::string &path)
{
    static const std::map<std::string, GraphFormat> formats{{"g", Subdue}, {"json", SubdueJson}, {"gspan", Gspan},
                                                            {"lg", Gspan}, {"graphml", GraphMl}, {"dot", Dot},
                                                            {"gv", Dot},   {"csv", Table},       {"tsv", Table}};
    const auto format = formats.find(suffixOf(path));
    return format == formats.end() ? std::nullopt : std::optional(format->second);
}

std::optional<GraphFormat> formatByContent(std::string_view text)
{
    constexpr std::size_t headSize = 1U << 16U;
    static const std::vector<std::pair<QString, GraphFormat>> openings{
        {uR"((?:\s|[%#].*+)*+t[ \t]+(#|\d+\s+v\s))"_qs, Gspan},
        {uR"(\s*#[ \t]*t[ \t]+\d)"_qs, Gspan},
        {uR"((?:\s|%.*+)*+((XP|XN|PS|S)(\s|%)|v[ \t]+\w+[ \t]+\S|[due]( +\d+){2} ))"_qs, Subdue},
        {uR"(\s*\[\s*\{\s*")"_qs, SubdueJson},
        {uR"(\s*<(?s:.*)graphml)"_qs, GraphMl},
        {uR"((?:\s|(?:#|//).*+|/\*(?s:.*?)\*/)*+(?i:(strict\s+)?(di)?graph)\b\s*(\w+|"[^"]*")?\s*\{)"_qs, Dot}};
    const QString head = QString::fromUtf8(text.substr(0, headSize));
    for (const auto &[opening, format] : openings) {
        if (QRegularExpression(u'^' + opening).match(head).hasMatch())
            return format;
    }
    return looksLikeTable(text.substr(0, headSize)) ? std::optional(Table) : std::nullopt;
}

} // namespace

std::optional<GraphFormat> graphFormatOf(const std::string &path, std::string_view text)
{
    if (moleculeFormatOf(path, text) || isMinecraftFile(path, text) || planningFileOf(path, text))
        return std::nullopt;
    const std::optional<GraphFormat> format = formatBySuffix(path);
    return format || suffixOf(path) == "pl" ? format : formatByContent(text);
}

bool isGraphFile(const std::string &path)
{
    const std::optional<GraphFormat> format = formatBySuffix(path);
    if ((format && format != Table) || isTuPath(path))
        return true;
    if (suffixOf(path) == "pl" || !QFileInfo(QString::fromStdString(path)).isFile())
        return format.has_value();
    try {
        return graphFormatOf(path, readTextFile(path)).has_value();
    } catch (const Error &) {
        return false; // Whoever reads it will say why.
    }
}

GraphSet readGraph(const std::string &path, std::string_view text, const GraphOptions &options, const Work &work)
{
    switch (graphFormatOf(path, text).value_or(Subdue)) {
    case SubdueJson:
        return readSubdueJson(path, text, options.undirected, work);
    case Gspan:
        return readGspan(path, text, work);
    case GraphMl:
        return readGraphMl(path, text, options.undirected, work);
    case Dot:
        return readDot(path, text, work);
    case Table:
        return readTable(path, text, options.table, options.undirected, work);
    case Subdue:
        break;
    }
    return readSubdue(path, text, options.undirected, work);
}

GraphSet readGraphFile(const std::string &path, const GraphOptions &options, const Work &work)
{
    if (isTuPath(path))
        return readTu(path, options.undirected, options.positiveClass, work);
    return readGraph(path, readTextFile(path, work.onWarning), options, work);
}

void writeGraphFile(const std::string &path, const GraphSet &set)
{
    const std::optional<GraphFormat> format = formatBySuffix(path);
    const std::string text = format == GraphMl ? graphMlText(set) : format == Dot ? dotText(set) : subdueText(set);
    if (lowered(path).ends_with(".gz"))
        writeFile(path, gzipped(text));
    else
        writeFile(path, text);
}

} // namespace meno
