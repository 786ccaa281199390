#include "app/cli/mln_report.h"

#include "app/cli/console.h"
#include "core/base/ranges.h"
#include "core/explain/translation.h"

#include <cmath>
#include <ranges>

namespace meno::cli {
namespace {

struct MlnReport
{
    Q_DECLARE_TR_FUNCTIONS(MlnReport)
};

constexpr std::size_t mostListed = 15;

int countOf(const markov::Domains &constants)
{
    return std::accumulate(constants.begin(), constants.end(), 0,
                           [](int sum, const auto &domain) { return sum + static_cast<int>(domain.second.size()); });
}

} // namespace

QJsonObject jsonOf(const std::vector<Weighing::Answer> &answers, bool withReasons)
{
    // A JSON object is kept sorted, so it is quick to fill only in that order.
    QVariantMap marginals;
    QVariantMap reasons;
    for (const Weighing::Answer &answer : answers) {
        marginals[toQString(answer.atom)] = answer.probability;
        QJsonArray pushes;
        for (const auto &[formula, push] : withReasons ? answer.reasons : std::vector<markov::Reason>())
            pushes << QJsonObject{{"formula", toQString(formula)}, {"push", std::isinf(push) ? QJsonValue() : push}};
        if (withReasons)
            reasons[toQString(answer.atom)] = pushes;
    }
    QJsonObject json{{"marginals", QJsonObject::fromVariantMap(marginals)}};
    if (withReasons)
        json[u"reasons"] = QJsonObject::fromVariantMap(reasons);
    return json;
}

QString textOf(const std::vector<Weighing::Answer> &answers, bool withReasons)
{
    QStringList lines;
    for (const Weighing::Answer &answer : answers) {
        lines << toQString(answer.atom) + u' ' + QString::number(answer.probability);
        for (const auto &[formula, push] : withReasons ? answer.reasons : std::vector<markov::Reason>())
            lines << QString::asprintf("    %+8.3f  ", push) + toQString(formula);
    }
    return lines.join(u'\n');
}

QJsonArray jsonOf(const std::vector<Weighing::Category> &categories)
{
    QJsonArray json;
    for (const Weighing::Category &category : categories) {
        QJsonArray formulas;
        for (const auto &[text, weight, evidence] : category.formulas)
            formulas << QJsonObject{
                {"formula", toQString(text)}, {"weight", weight ? *weight : QJsonValue()}, {"evidence", evidence}};
        json << QJsonObject{{"id", category.id},
                            {"domains", toJson({category.domains.begin(), category.domains.end()})},
                            {"retrained", category.isRetrained},
                            {"formulas", formulas}};
    }
    return json;
}

QString textOf(const Weighing &step, const Weighing *before)
{
    const auto earlier = before ? before->weights() : std::map<std::string, double>();
    const auto changeOf = [&](const Weighing::Formula &formula) {
        return formula.weight.value_or(0) - (earlier.contains(formula.text) ? earlier.at(formula.text) : 0);
    };
    QStringList lines;
    for (Weighing::Category category : step.categories) {
        lines << (category.isRetrained ? MlnReport::tr("Category %1 (%2), retrained")
                                       : MlnReport::tr("Category %1 (%2)"))
                     .arg(QString::number(category.id),
                          toQString(joined({category.domains.begin(), category.domains.end()}, ", ")));
        lines << u"%1%2%3"_qs.arg(MlnReport::tr("weight"), 10)
                     .arg(before ? MlnReport::tr("change") : QString(), before ? 10 : 0)
                     .arg(MlnReport::tr("evidence"), 10);
        if (category.formulas.size() > mostListed)
            std::ranges::stable_sort(category.formulas, std::greater(),
                                     [&](const auto &each) { return std::abs(changeOf(each)); });
        for (const Weighing::Formula &formula : category.formulas | std::views::take(mostListed)) {
            const QString weight = formula.weight ? QString::number(*formula.weight, 'f', 3) : MlnReport::tr("hard");
            lines << weight.rightJustified(10) +
                         (before ? QString::asprintf("%+10.3f", changeOf(formula)) : QString()) +
                         QString::asprintf("%10.0f  ", formula.evidence) + toQString(formula.text);
        }
        if (category.formulas.size() > mostListed)
            lines << MlnReport::tr("    Further formulas, which --json lists: %1")
                         .arg(category.formulas.size() - mostListed);
    }
    return lines.join(u'\n');
}

QJsonObject jsonOf(const markov::Update &update)
{
    const markov::Novelty &novelty = update.novelty;
    return {{"predicates", toJson(novelty.predicates)},    {"domains", toJson(novelty.domains)},
            {"constants", countOf(novelty.constants)},     {"formulas", novelty.formulas},
            {"known_share", novelty.knownShare},           {"sought_structure", update.soughtStructure},
            {"clauses_found", toJson(update.clausesFound)}};
}

QString textOf(const markov::Update &update)
{
    const markov::Novelty &novelty = update.novelty;
    QStringList lines{MlnReport::tr("New in this batch: predicates %1, domains %2, constants %3, formulas %4.")
                          .arg(novelty.predicates.size())
                          .arg(novelty.domains.size())
                          .arg(countOf(novelty.constants))
                          .arg(novelty.formulas)};
    if (update.soughtStructure)
        lines << MlnReport::tr("Enough was known to search for further clauses (found: %1).")
                     .arg(update.clausesFound.size());
    for (const std::string &clause : update.clausesFound)
        lines << u"    "_qs + toQString(clause);
    return lines.join(u'\n');
}

} // namespace meno::cli
