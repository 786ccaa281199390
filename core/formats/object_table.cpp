#include "core/formats/object_table.h"

#include "core/base/ranges.h"
#include "core/formats/capped_warnings.h"
#include "core/formats/lines.h"
#include "core/formats/mln_tokens.h"
#include "core/formats/numbers.h"
#include "core/formats/table_layout.h"
#include "core/markov/network.h"

#include <QString>

namespace meno::markov {
namespace {

using Words = std::initializer_list<std::string_view>;

constexpr std::string_view listSeparators = ",;|";
/// A column with more values than this, and hardly a value twice, names things and does not describe them.
constexpr std::size_t fewValues = 12;

/// Nothing if the cell is neither yes, no nor undecided.
std::optional<Truth> truthIn(std::string_view cell)
{
    std::string word = lowered(cell);
    std::ranges::replace(word, ',', '.');
    const auto number = numberIn<double>(word);
    if (number == 1 || contains(Words{"yes", "y", "true", "x", "ja", "wahr", "sí", "si", "verdadero"}, word))
        return Truth::True;
    if (number == 0 || contains(Words{"no", "n", "false", "nein", "falsch", "falso"}, word))
        return Truth::False;
    if (number == -1 || number == -2 || contains(Words{"", "?", "na", "n/a", "nan", "unknown"}, word))
        return Truth::Unknown;
    return std::nullopt;
}

/// A header in capitals names the same predicate as one that is not.
std::string unshouted(std::string_view name)
{
    const QString text = QString::fromUtf8(name);
    return (text == text.toUpper() ? text.toLower() : text).toStdString();
}

/// Values that differ only in letter case take the spelling of the first.
void unify(std::vector<Terms> &cells)
{
    std::map<QString, Term> spellings;
    for (Terms &cell : cells) {
        for (Term &value : cell)
            value = spellings.try_emplace(QString::fromStdString(value.name).toLower(), value).first->second;
    }
}

Terms valuesIn(std::string_view cell)
{
    Terms values;
    while (!cell.empty()) {
        if (const std::string_view value = trimmed(takeWord(cell, listSeparators)); !value.empty() && value != "?")
            values.push_back(constantFor(value.substr(0, value.find_last_not_of('.') + 1)));
    }
    return values;
}

class TableReader
{
public:
    TableReader(const prolog::Source &source, const Work &work) : m_name(source.name), m_work(work), m_warnings(work)
    {
        const TableLayout layout = layoutOfTable(m_name, source.text, {.header = "yes"});
        m_header = layout.header;
        TableRows rows(m_name, source.text, layout.separator);
        for (TableRow row; rows.next(row);) {
            if (row.line > m_header.line && row.cells.size() > m_header.cells.size())
                throw Error({m_name, row.line}, phrase("markov", "This row has more cells than the header."),
                            phrase("markov", "Name every column, and quote a cell that has the separator in it."));
            if (row.line > m_header.line && row.cells != std::vector<std::string>{"```"})
                m_rows.push_back(row);
        }
        if (m_rows.empty() || m_header.cells.size() < 2)
            throw Error({m_name}, phrase("markov", "This is not a table of objects and their properties."),
                        phrase("markov", "It needs a header, a column of names, and a column for each property."));
    }

    Batch run()
    {
        const std::vector<int> columns = indices(m_header.cells.size());
        const auto key = std::ranges::find_if(columns, [this](int column) { return namesRows(column); });
        const int objects = key == columns.end() ? 0 : *key;
        for (const TableRow &row : m_rows) {
            if (row.cell(objects).empty())
                throw Error({m_name, row.line}, phrase("markov", "This row's object has no name."),
                            phrase("markov", "Fill in column %1.").arg(objects + 1));
            m_objects.push_back(constantFor(row.cell(objects)));
        }
        for (const int column : filtered(columns, [&](int each) { return each != objects; })) {
            if (m_work.stopped())
                throw stoppedEarly();
            const std::string name = predicateNameFor(unshouted(m_header.cell(column)));
            if (m_batch.model.declaration(name))
                throw Error({m_name, m_header.line}, phrase("markov", "Two columns are called %1.").arg(name),
                            phrase("markov", "Give each a name of its own."));
            isYesOrNo(column) ? addFlags(name, column) : addValues(name, column);
        }
        return std::move(m_batch);
    }

private:
    bool isYesOrNo(int column) const
    {
        return std::ranges::all_of(m_rows, [&](const TableRow &row) { return truthIn(row.cell(column)).has_value(); });
    }

    /// The first column does, even if an object has several rows, unless it is clearly something else.
    bool namesRows(int column) const
    {
        std::set<std::string_view> names;
        const auto isNewName = [&](const TableRow &row) {
            return valuesIn(row.cell(column)).size() == 1 && names.insert(row.cell(column)).second;
        };
        const auto isWord = [&](const TableRow &row) {
            const Terms values = valuesIn(row.cell(column));
            return values.size() <= 1 && std::ranges::none_of(values, &Term::isNumber);
        };
        return !isYesOrNo(column) &&
               (std::ranges::all_of(m_rows, isNewName) || (column == 0 && std::ranges::all_of(m_rows, isWord)));
    }

    void addFlags(const std::string &name, int column)
    {
        m_batch.model.declarations.push_back({name, {"object"}});
        const auto truths = mapped(m_rows, [&](const TableRow &row) { return *truthIn(row.cell(column)); });
        // Where only the yeses are ticked, a blank is a no.
        const bool blankIsNo = !contains(truths, Truth::False) && contains(truths, Truth::True);
        for (const int row : indices(m_rows.size()))
            observe(compound(name, {m_objects[row]}),
                    blankIsNo && m_rows[row].cell(column).empty() ? Truth::False : truths[row], row);
    }

    void addValues(const std::string &name, int column)
    {
        auto cells = mapped(m_rows, [&](const TableRow &row) { return valuesIn(row.cell(column)); });
        unify(cells);
        Terms values;
        for (const Terms &cell : cells)
            append(values, cell);
        const std::size_t mentions = values.size();
        sortUnique(values);
        if (values.size() > fewValues &&
            (values.size() > mentions * 9 / 10 || std::ranges::all_of(values, &Term::isNumber))) {
            m_warnings.add({{m_name, m_header.line},
                            phrase("markov", "The column %1 is left out: it has %2 different values.")
                                .arg(name)
                                .arg(values.size()),
                            phrase("markov", "To use it, group its values into a few classes.")});
            return;
        }
        const std::string type = QString::fromStdString(name).toLower().toStdString();
        m_batch.model.declarations.push_back(
            {name, {"object", startsSmall(type) && type != "object" ? type : "value_" + type}});
        for (const int row : indices(m_rows.size())) {
            for (const Term &value : cells[row])
                observe(compound(name, {m_objects[row], value}), Truth::True, row);
        }
    }

    void observe(Term atom, Truth truth, int row)
    {
        m_batch.evidence.push_back({std::move(atom), truth, {m_name, m_rows[row].line}});
    }

    const std::string &m_name;
    const Work &m_work;
    CappedWarnings m_warnings;
    TableRow m_header;
    std::vector<TableRow> m_rows;
    Terms m_objects; ///< Of each row.
    Batch m_batch;
};

} // namespace

Batch readObjectTable(const prolog::Source &source, const Work &work)
{
    return TableReader(source, work).run();
}

} // namespace meno::markov
