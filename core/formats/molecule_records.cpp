#include "core/formats/molecule_records.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"
#include "core/formats/table_layout.h"
#include "core/formats/text_file.h"

namespace meno {
namespace {

using Records = std::vector<MoleculeRecord>;

struct Header
{
    char separator;
    int smiles;
    int name;
    int line;
};

bool namesSmiles(const std::string &title)
{
    return title == "smiles" || title.ends_with("_smiles") || title.ends_with(" smiles") ||
           title == "canonicalsmiles" || title == "isomericsmiles";
}

int nameColumnOf(const std::vector<std::string> &titles)
{
    for (const std::string_view ending : {"name", "title", "id"}) {
        const auto found = std::ranges::find_if(titles, [&](const auto &title) { return title.ends_with(ending); });
        if (found != titles.end())
            return static_cast<int>(found - titles.begin());
    }
    return -1;
}

std::vector<std::string> titlesIn(std::string_view line, char separator)
{
    std::vector<std::string> titles;
    for (std::size_t start = 0; start <= line.size();) {
        const std::size_t end = std::min(line.find(separator, start), line.size());
        titles.push_back(lowered(trimmed(line.substr(start, end - start))));
        std::erase(titles.back(), '"');
        start = end + 1;
    }
    return titles;
}

/// A title or notes may stand above the header. They fill fewer cells than it does, which rows of data would not.
std::optional<Header> headerOf(std::string_view text)
{
    constexpr std::size_t searched = 20'000;
    std::optional<Header> header;
    for (const char separator : {'\t', ',', ';'}) {
        std::ptrdiff_t widest = 0;
        forEachLine(text.substr(0, searched), [&](std::string_view line, int number) {
            const std::vector<std::string> titles = titlesIn(line, separator);
            const auto width = std::ranges::count(titles, false, &std::string::empty);
            const auto smiles = std::ranges::find_if(titles, namesSmiles);
            const bool isSplit = titles.size() > 1 || line.find_first_of("\t,;") == std::string_view::npos;
            if (!header && smiles != titles.end() && isSplit && width > widest)
                header = {separator, static_cast<int>(smiles - titles.begin()), nameColumnOf(titles), number};
            widest = std::max(widest, width);
        });
    }
    return header;
}

Records tableRecords(const std::string &path, std::string_view text, const Header &header)
{
    Records records;
    TableRows rows(path, text, header.separator);
    for (TableRow row; rows.next(row);) {
        if (row.line > header.line)
            records.push_back({std::string(row.cell(header.name)), row.line, std::string(row.cell(header.smiles))});
    }
    return records;
}

Records smilesRecords(std::string_view text)
{
    Records records;
    forEachLine(text, [&](std::string_view line, int number) {
        line = trimmed(line);
        const std::string_view smiles = takeWord(line);
        if (!smiles.empty() && !smiles.starts_with('#') && lowered(smiles) != "smiles")
            records.push_back({std::string(trimmed(takeWord(line, "\t"))), number, std::string(smiles)});
    });
    return records;
}

Records sdfRecords(std::string_view text)
{
    Records records;
    bool isOpen = false;
    forEachLine(text, [&](std::string_view line, int number) {
        if (!isOpen)
            records.push_back({std::string(trimmed(line)), number});
        isOpen = !line.starts_with("$$$$");
        if (isOpen)
            records.back().text.append(line).append("\n");
    });
    return filtered(std::move(records), [](const MoleculeRecord &record) { return !trimmed(record.text).empty(); });
}

} // namespace

std::optional<MoleculeFormat> moleculeFormatOf(const std::string &path, std::string_view text)
{
    const std::string suffix = suffixOf(path);
    if (suffix == "sdf" || suffix == "sd" || suffix == "mol")
        return MoleculeFormat::Sdf;
    const bool isSmiles = suffix == "smi" || suffix == "smiles";
    if ((isSmiles || suffix == "csv" || suffix == "tsv" || suffix == "txt") && headerOf(text))
        return MoleculeFormat::Table;
    return isSmiles ? std::optional(MoleculeFormat::Smiles) : std::nullopt;
}

Records moleculeRecordsOf(const std::string &path, std::string_view text, MoleculeFormat format)
{
    if (format == MoleculeFormat::Sdf)
        return sdfRecords(text);
    const std::optional<Header> header = format == MoleculeFormat::Table ? headerOf(text) : std::nullopt;
    return header ? tableRecords(path, text, *header) : smilesRecords(text);
}

} // namespace meno
