#include "core/vessels/examples.h"

#include "core/base/ranges.h"
#include "core/prolog/reader.h"
#include "core/prolog/sandbox.h"
#include "core/revision/rewriting.h"

namespace meno::vessels {
namespace {

std::vector<prolog::Rule> backgroundRules()
{
    const prolog::Source source{"vessels.pl", std::string(backgroundSource())};
    return mapped(prolog::read(source), [&](const prolog::Statement &each) {
        return prolog::Rule{Clause::fromTerm(each.term), {source.name, each.line}};
    });
}

void throwIfStopped(const Work &work)
{
    if (work.stopped())
        throw Error({}, phrase("vessels", "The work was stopped."));
}

/// The segments under a root, by rising id, and named after the root's vessel.
Terms treeUnder(const Term &root, std::map<Term, Term> &unvisited)
{
    Terms tree{root};
    for (std::size_t next = 0; next < tree.size(); ++next) {
        for (const Term &child : elementsOf(tree[next].args[5])) {
            if (const auto found = unvisited.extract(child))
                tree.push_back(found.mapped());
        }
    }
    std::sort(tree.begin() + 1, tree.end());
    const auto named = [&](const Term &id) { return id.isNumber() ? atom(root.args[1].name + '_' + id.name) : id; };
    for (Term &segment : tree) {
        segment.args[0] = named(segment.args[0]);
        segment.args[5] = list(mapped(elementsOf(segment.args[5]), named));
    }
    return tree;
}

/// So that no vessel or segment of one picture is taken for that of another.
Term namedApart(Term term, const std::string &vessel, int number)
{
    if (term.isAtom() && term.name.starts_with(vessel))
        term.name += '@' + std::to_string(number);
    for (Term &argument : term.args)
        argument = namedApart(std::move(argument), vessel, number);
    return term;
}

/// The arguments that determine the rest.
Terms inputsOf(const Term &literal)
{
    const bool needsOne = literal.is("segment", 6) || literal.arity() == 2;
    return {literal.args.begin(), literal.args.begin() + (needsOne ? 1 : 2)};
}

void addLeaves(const Term &term, std::set<Term> &leaves)
{
    if (!term.isCompound())
        leaves.insert(term);
    for (const Term &argument : term.args)
        addLeaves(argument, leaves);
}

Clause withinDepth(Clause clause, int depth)
{
    std::set<Term> known{clause.head.args[0], clause.head.args[1], atom("diameter"), atom("intensity")};
    const auto isDetermined = [&](const Term &literal) {
        return std::ranges::all_of(inputsOf(literal), [&](const Term &input) { return known.contains(input); });
    };
    for (int step = 1; step < depth; ++step) {
        for (const Term &literal : filtered(clause.body, isDetermined))
            addLeaves(literal, known);
    }
    if (depth > 0)
        std::erase_if(clause.body, std::not_fn(isDetermined));
    return clause;
}

Clause withPlainVariables(const Clause &clause)
{
    Substitution names;
    for (const std::string &name : variablesOf(clause.toTerm()))
        names.emplace(name, variable(variableName(static_cast<int>(names.size()))));
    return substituted(clause, names);
}

} // namespace

std::string_view backgroundSource()
{
    return
#include "vessels.pl.inc"
        ;
}

std::vector<Clause> saturatedExamples(const Terms &segments, const std::string &kind, const Work &work)
{
    std::set<Term> children;
    std::map<Term, Term> unvisited;
    for (const Term &segment : segments) {
        addLeaves(segment.args[5], children);
        unvisited.emplace(segment.args[0], segment);
    }
    std::vector<Clause> examples;
    prolog::Clauses program{backgroundRules()};
    for (const Term &root : filtered(segments, [&](const Term &each) { return !children.contains(each.args[0]); })) {
        const Terms tree = treeUnder(root, unvisited);
        examples.push_back({compound(kind, {tree[0].args[1], tree[0].args[0]}), tree});
        append(program.facts, tree);
    }
    prolog::Program background(program, prolog::Trust::Sandboxed);
    for (Clause &example : examples) {
        const Term fact = variable("Fact");
        const auto answers = background.ask(fact, compound("feature", {example.head.args[0], fact}), {}, work.stop);
        throwIfStopped(work);
        if (answers.end != prolog::Program::Answers::End::Exhausted)
            throw Error({},
                        phrase("vessels", "The background rules cannot describe %1.").arg(example.head.args[0].name),
                        phrase("vessels", "Raise the tolerance, so that it has fewer segments."));
        append(example.body, answers.found);
    }
    return examples;
}

Clause generalisationOf(const std::vector<Clause> &examples, int depth, const Work &work)
{
    if (examples.size() < 2)
        throw Error({}, phrase("vessels", "One picture is too few to generalise from."),
                    phrase("vessels", "Give two or more of the same kind of vessel."));
    const auto prepared = [&](int index) {
        const Clause &example = examples[index];
        const auto apart = [&](const Term &term) {
            return compound(term.name, mapped(term.args, [&](const Term &argument) {
                                return namedApart(argument, example.head.args[0].name, index);
                            }));
        };
        return withinDepth({apart(example.head), mapped(example.body, apart)}, depth);
    };
    Clause general = prepared(0);
    for (int index = 1; index < std::ssize(examples); ++index) {
        work.progress(phrase("vessels", "Generalising"), index / static_cast<double>(examples.size()));
        const Rewriting step = rewritten({Operation::Lgg, {general, prepared(index)}}, {work.stop, {}, work.onWarning});
        throwIfStopped(work);
        general = withinDepth(step.clauses.front(), depth);
    }
    return withPlainVariables(general);
}

bool covers(const Clause &clause, const Clause &example)
{
    prolog::Program program({{{clause, {}}}, example.body}, prolog::Trust::Sandboxed);
    return !program.ask(example.head, example.head, {.answers = 1}).found.empty();
}

} // namespace meno::vessels
