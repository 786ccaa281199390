#include "core/formats/clause_file.h"

#include "core/base/ranges.h"
#include "core/formats/prolog_file.h"
#include "core/logic/writer.h"

#include <array>

namespace meno {
namespace {

constexpr std::array<std::string_view, 4> positiveWords{"pos", "positive", "true", "yes"};
constexpr std::array<std::string_view, 6> negativeWords{"neg", "negative", "false", "no", "\\+", "not"};

/// Whether the head wraps an example, and which kind. `positive(x)` may well be a fact about x.
std::optional<bool> labelOf(const Term &head)
{
    if (head.arity() == 0 || (!head.args[0].isCompound() && head.name != "\\+"))
        return std::nullopt;
    if (head.is("example", 1))
        return true;
    const std::string &word = head.is("example", 2) ? head.args[1].name : head.name;
    const bool isWrapper = head.arity() == 1 || head.is("example", 2);
    if (isWrapper && (contains(positiveWords, word) || contains(negativeWords, word)))
        return contains(positiveWords, word);
    return std::nullopt;
}

} // namespace

ClauseFile readClauseFile(const prolog::Source &source, const Work &work)
{
    ClauseFile file;
    for (prolog::Rule &rule : readPrologFile(source, work).clauses) {
        const std::optional<bool> label = labelOf(rule.clause.head);
        if (!label) {
            file.clauses.push_back(std::move(rule.clause));
            continue;
        }
        Clause example = Clause::fromTerm(rule.clause.head.args[0]);
        checkHead(example.head, rule.place);
        append(example.body, rule.clause.body);
        (*label ? file.examples : file.counterExamples).push_back(std::move(example));
    }
    return file;
}

std::string programText(const ClauseSet &clauses)
{
    std::string program = ":- encoding(utf8).\n";
    for (const ClauseSet &procedure : byPredicate(clauses)) {
        program += '\n';
        for (const Clause &clause : procedure)
            program += listing(clause);
    }
    return program;
}

std::vector<ClauseSet> byPredicate(const ClauseSet &clauses)
{
    std::vector<ClauseSet> procedures;
    std::map<Predicate, std::size_t> positions;
    for (const Clause &clause : clauses) {
        const auto [position, isNew] = positions.try_emplace(clause.head.predicate(), procedures.size());
        (isNew ? procedures.emplace_back() : procedures[position->second]).push_back(clause);
    }
    return procedures;
}

} // namespace meno
