#include "core/formats/plan_file.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"

#include <QRegularExpression>

namespace meno {
namespace {

class PlanReader
{
public:
    explicit PlanReader(const prolog::Source &source) : m_name(source.name)
    {
        forEachLine(source.text, [&](std::string_view line, int) { m_lines << QString::fromUtf8(trimmed(line)); });
    }

    PlanFile read()
    {
        if (const qsizetype start = m_lines.indexOf(u"==>"); start >= 0)
            readCompetitionOutput(start + 1);
        else if (m_lines.size() >= 3 && !m_lines[0].startsWith(u';') && m_lines[1].endsWith(u"ddl"))
            readArchive();
        else
            readBracketed();
        return std::move(m_plan);
    }

private:
    void readBracketed()
    {
        static const QRegularExpression step(uR"(\A(?:[\d.]+\s*:?\s*)?\(([^()]+)\)\s*(?:\[[\d.]+\])?\z)"_qs);
        for (const int index : indices(m_lines.size())) {
            if (const QString line = m_lines[index].section(u';', 0, 0).trimmed(); !line.isEmpty())
                add(step, line, index);
        }
    }

    /// The steps end where the decomposition begins.
    void readCompetitionOutput(qsizetype index)
    {
        static const QRegularExpression step(uR"(\A\d+\s+\(?([^()]+)\)?\z)"_qs);
        for (; index < m_lines.size() && !m_lines[index].startsWith(u"root") && m_lines[index] != u"<=="; ++index) {
            if (!m_lines[index].isEmpty())
                add(step, m_lines[index], index);
        }
    }

    void readArchive()
    {
        static const QRegularExpression step(uR"(\A\s*([^\[\]\s]+\[[^\[\]]*)\]\s*\z)"_qs);
        m_plan.problemPath = m_lines[1].toStdString();
        for (qsizetype index = 2; index < m_lines.size(); ++index) {
            for (const QString &each : m_lines[index].split(u';', Qt::SkipEmptyParts))
                add(step, each, index);
        }
    }

    void add(const QRegularExpression &form, const QString &step, qsizetype index)
    {
        static const QRegularExpression separator(uR"([\s,\[]+)"_qs);
        const int line = static_cast<int>(index) + 1;
        const QStringList words = form.match(step).captured(1).split(separator, Qt::SkipEmptyParts);
        if (words.isEmpty())
            throw Error({m_name, line}, phrase("formats", "\"%1\" is not a step.").arg(step.left(40).toStdString()),
                        phrase("formats", "Write one step a line, as in (grasp left shot1)."));
        const auto objectOf = [](const QString &word) { return atom(word.toStdString()); };
        m_plan.steps.push_back(compound(words[0].toStdString(), mapped(words.mid(1), objectOf)));
        m_plan.lines.push_back(line);
    }

    std::string m_name;
    QStringList m_lines;
    PlanFile m_plan;
};

template <typename Declared>
auto spellerFor(const std::vector<Declared> &declarations)
{
    std::map<std::string, std::string> spellings;
    for (const Declared &each : declarations)
        spellings[lowered(each.name)] = each.name;
    return [spellings](Term &term) {
        if (const auto found = spellings.find(lowered(term.name)); found != spellings.end())
            term.name = found->second;
    };
}

} // namespace

PlanFile readPlanFile(const prolog::Source &source)
{
    return PlanReader(source).read();
}

Terms speltAs(Terms steps, const planning::Domain &domain, const planning::Typeds &objects)
{
    const auto spellAction = spellerFor(domain.actions);
    const auto spellObject = spellerFor(objects);
    for (Term &step : steps) {
        spellAction(step);
        for (Term &object : step.args)
            spellObject(object);
    }
    return steps;
}

} // namespace meno
