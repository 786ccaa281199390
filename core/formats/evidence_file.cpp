#include "core/formats/evidence_file.h"

#include "core/formats/capped_warnings.h"
#include "core/formats/mln_formula.h"

#include <unordered_map>

namespace meno::markov {
namespace {

Term takeAtom(Tokens &tokens)
{
    if (tokens.sees(Token::Kind::Number) && !tokens.sees("=", 1))
        throw tokens.unsupported(
            phrase("markov", "A number before an atom (a weight, or pracmln's soft evidence)"),
            phrase("markov", "Evidence is true, false (!) or unknown (?). Weights go in the model."));
    if (tokens.sees("{", 2))
        throw tokens.unsupported(phrase("markov", "A list of constants in evidence"),
                                 phrase("markov", "Move it to the model."));
    Term call = takeFormula(tokens);
    if (call.is("=", 2) && call.args[1].isCompound()) {
        Term function = call.args[1];
        function.args.insert(function.args.begin(), call.args[0]);
        call = std::move(function);
    }
    if (isConnective(call) || isComparison(call))
        throw Error(tokens.place(), phrase("markov", "%1 is a formula, and evidence has only atoms.").arg(textOf(call)),
                    phrase("markov", "Move it to the model."));
    for (const Term &arg : call.args) {
        if (!arg.isAtom() && !arg.isNumber())
            throw Error(tokens.place(),
                        phrase("markov", "Evidence has only constants, and %1 is not one.").arg(textOf(arg)),
                        phrase("markov", "Begin it with a capital letter, or put it in quotation marks."));
    }
    tokens.skip(".");
    tokens.expectEnd();
    return call;
}

} // namespace

Evidence readEvidence(const prolog::Source &source, const Work &work)
{
    Evidence evidence;
    std::unordered_map<Term, std::size_t, TermHash> positions;
    CappedWarnings repeats(work);
    forEachStatement(
        source,
        [&](Tokens &tokens) {
            const Truth truth = tokens.skip("!") ? Truth::False : tokens.skip("?") ? Truth::Unknown : Truth::True;
            Observation observation{takeAtom(tokens), truth, tokens.place()};
            const auto [position, isNew] = positions.try_emplace(observation.atom, evidence.size());
            if (isNew) {
                evidence.push_back(std::move(observation));
            } else if (Observation &earlier = evidence[position->second]; earlier.truth != truth) {
                repeats.add({observation.place,
                             phrase("markov", "%1 has another value on line %2.")
                                 .arg(textOf(earlier.atom))
                                 .arg(earlier.place.line),
                             phrase("markov", "The later one counts.")});
                earlier = std::move(observation);
            }
        },
        work);
    return evidence;
}

std::string evidenceText(const Evidence &evidence)
{
    std::string text;
    for (const Observation &each : evidence)
        text.append(each.truth == Truth::True    ? ""
                    : each.truth == Truth::False ? "!"
                                                 : "?")
            .append(textOf(each.atom))
            .append("\n");
    return text;
}

} // namespace meno::markov
