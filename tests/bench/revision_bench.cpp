// θ-subsumption between clauses of 50 literals against stock swipl, and the time that compaction takes on a library.

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/logic/writer.h"
#include "core/revision/goals.h"
#include "core/revision/subsumption.h"
#include "tests/bench/measure.h"

#include <QTemporaryDir>

#include <cstdio>
#include <ctime>
#include <fstream>
#include <sstream>

using namespace meno;

namespace {

constexpr std::size_t literals = 50;
constexpr std::size_t pairsOfEachVerdict = 20;

struct Family
{
    const char *name;
    int relations;
    int types;
    int variables; ///< Of the general clause.
    int objects;   ///< Of the specific one.
};

Term randomLiteral(Random &random, const Family &family, const Term &first, const Term &second)
{
    if (family.types > 0 && random.between(0, 3) == 0)
        return compound("type" + std::to_string(random.between(1, family.types)), {first});
    return compound("link" + std::to_string(random.between(1, family.relations)), {first, second});
}

/// Adds random literals over so many variables until the body has `count` different ones.
void fill(Terms &body, std::size_t count, Random &random, const Family &family, int variables)
{
    for (sortUnique(body); body.size() < count; sortUnique(body)) {
        const int first = random.between(0, variables - 1);
        const int second = (first + random.between(1, variables - 1)) % variables;
        body.push_back(randomLiteral(random, family, variable(variableName(first)), variable(variableName(second))));
    }
    for (int position = static_cast<int>(count) - 1; position > 0; --position)
        std::swap(body[position], body[random.between(0, position)]);
}

/// The general clause is drawn from the specific one, so it subsumes it; a near miss has one literal that is random.
std::pair<Clause, Clause> randomPair(Random &random, const Family &family, bool nearMiss)
{
    Clause specific{compound("p", {variable("A")}), {}};
    fill(specific.body, literals, random, family, family.objects);
    Terms body;
    for (; body.size() < literals - (nearMiss ? 1 : 0); sortUnique(body)) {
        Substitution copies;
        for (const int object : indices(family.objects)) {
            const int copy = random.between(0, (family.variables - 1 - object) / family.objects);
            copies[variableName(object)] = variable(variableName(object + copy * family.objects));
        }
        body.push_back(substituted(specific.body[random.between(0, literals - 1)], copies));
    }
    fill(body, literals, random, family, family.variables);
    // In this order Prolog never starts on a literal that has nothing bound while another is to be had.
    return {{specific.head, linkedOrder(body, {"A"})}, specific};
}

/// Of the processor, repeated until it can be measured.
template <typename Action>
double secondsFor(const Action &action)
{
    const std::clock_t start = std::clock();
    int runs = 0;
    for (; std::clock() - start < CLOCKS_PER_SEC / 100; ++runs)
        action();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC / runs;
}

double medianOf(std::vector<double> values)
{
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// The textbook's test, and the same with the specific body as facts, which Prolog indexes. A line for each pair has
/// the verdict and the seconds of both.
constexpr const char *prologSide = R"(
:- style_check(-singleton).
within([], _).
within([Literal|Rest], Body) :- member(Literal, Body), within(Rest, Body).
by_member(Head-General, Head-Specific) :- within(General, Specific).
by_facts(Head-General, Head-Specific) :-
    setup_call_cleanup(forall(member(Fact, Specific), assertz(facts:Fact)),
                       ( foldl(and, General, true, Goal), once(facts:Goal) ),
                       forall(member(Fact, Specific), retractall(facts:Fact))).
and(Goal, Goals, (Goals, Goal)).
timed(Goal, Start, Runs, Verdict, Seconds) :-
    ( \+ call_with_inference_limit(Goal, 5000000, _) -> Now = no ; Now = yes ),
    Spent is cputime - Start,
    ( Spent < 0.01 -> More is Runs + 1, timed(Goal, Start, More, Verdict, Seconds)
    ; Seconds is Spent / Runs, Verdict = Now ).
report(Goal) :-
    Start is cputime, statistics(inferences, Before), timed(Goal, Start, 1, Verdict, Seconds),
    statistics(inferences, After),
    ( After - Before >= 5000000 -> Said = unfinished ; Said = Verdict ),
    format('~w ~9f~n', [Said, Seconds]).
main :- set_prolog_flag(facts:unknown, fail),
    forall(pair(Apart, Specific),
           ( copy_term(Apart, General), numbervars(Specific, 0, _),
             report(by_member(General, Specific)), report(by_facts(General, Specific)) )).
)";

bool compareOn(const Family &family, const bench::fs::path &folder)
{
    Random random(1);
    std::ofstream program(folder / "pairs.pl");
    program << prologSide;
    std::vector<bool> verdicts;
    std::vector<double> ours;
    while (verdicts.size() < 2 * pairsOfEachVerdict) {
        const bool wanted = verdicts.size() % 2 == 0;
        const auto pair = randomPair(random, family, !wanted);
        if (thetaSubsumes(pair.first, pair.second) != wanted)
            continue;
        verdicts.push_back(wanted);
        ours.push_back(secondsFor([&] { thetaSubsumes(pair.first, pair.second); }));
        const auto written = [](const Clause &clause) { return compound("-", {clause.head, list(clause.body)}); };
        program << text(compound("pair", {written(pair.first), written(pair.second)})) << ".\n";
    }
    program.close();

    std::istringstream output(
        bench::outputOf({"swipl", "-q", "-f", "none", "-g", "main", "-t", "halt", folder / "pairs.pl"}, folder)
            .toStdString());
    std::array<std::vector<double>, 2> theirs;
    std::array<int, 2> unfinished{};
    for (std::size_t line = 0; line < 2 * verdicts.size(); ++line) {
        std::string verdict;
        output >> verdict >> theirs.at(line % 2).emplace_back();
        unfinished.at(line % 2) += verdict == "unfinished" ? 1 : 0;
        if (verdict != "unfinished" && verdict != (verdicts[line / 2] ? "yes" : "no"))
            return false;
    }
    const auto total = [](const std::vector<double> &seconds) { return std::reduce(seconds.begin(), seconds.end()); };
    std::printf("| %s | %.3f |", family.name, 1000 * total(ours) / static_cast<double>(ours.size()));
    for (const int way : {0, 1}) {
        const auto ratios = mapped(indices(ours.size()), [&](int pair) { return theirs.at(way)[pair] / ours[pair]; });
        std::printf(" %.0f | %.1f | %d |", total(theirs.at(way)) / total(ours), medianOf(ratios), unfinished.at(way));
    }
    std::printf("\n");
    return true;
}

/// Concepts of one to four clauses. A clause has up to 40 literals, some of them the body of an earlier concept.
ClauseSet randomLibrary(std::size_t size)
{
    constexpr std::size_t longest = 40;
    const Family family{"", 4, 8, 0, 0};
    Random random(1);
    ClauseSet library;
    while (library.size() < size) {
        Terms shared =
            library.empty() ? Terms() : library[random.between(0, static_cast<int>(library.size()) - 1)].body;
        if (shared.size() > longest - 12)
            shared.clear();
        const auto variables = [](const Terms &body) { return 4 + static_cast<int>(body.size()) / 3; };
        fill(shared, shared.size() + random.between(3, 6), random, family, variables(shared));
        const std::string name = "c" + std::to_string(library.size());
        for (int count = random.between(0, 1) == 0 ? 1 : random.between(2, 4); count > 0; --count) {
            Terms body = shared;
            fill(body, body.size() + random.between(1, 6), random, family, variables(shared));
            library.push_back(
                {compound(name, mapped(mapped(indices(variables(shared)), variableName), variable)), body});
        }
    }
    return library;
}

} // namespace

int main()
{
    const QTemporaryDir folder;
    std::printf("| Clauses | Meno, ms a pair | Times as fast as member/2 | Median | Cut short "
                "| Times as fast as facts | Median | Cut short |\n|---|---|---|---|---|---|---|---|\n");
    for (const Family &family : {Family{"One relation", 1, 0, 30, 15}, Family{"Two relations", 2, 0, 30, 12},
                                 Family{"Three relations, four types", 3, 4, 30, 12}}) {
        if (!compareOn(family, folder.path().toStdString())) {
            std::fprintf(stderr, "Meno and swipl disagree on: %s\n", family.name);
            return 1;
        }
    }

    std::printf("\n| Clauses | Symbols | After compaction | Steps | Seconds |\n|---|---|---|---|---|\n");
    for (const std::size_t size : {100, 300}) {
        const ClauseSet library = randomLibrary(size);
        Rewriting result;
        const double seconds = secondsFor([&] { result = rewritten({Operation::Compact, library}); });
        std::printf("| %zu | %d | %d | %zu | %.1f |\n", library.size(), symbolCount(library),
                    symbolCount(result.clauses), result.steps.size(), seconds);
    }
}
