#include "core/explain/operation_wording.h"

#include "core/base/ranges.h"

namespace meno {
namespace {

struct Words
{
    Operation operation;
    Message title;
    Message purpose;
};

std::vector<Words> allWords()
{
    using enum Operation;
    return {
        {Compact, phrase("explain", "Simplify"),
         phrase("explain", "Shorten the concepts, by using some within others and inventing new ones (compaction)")},
        {Absorb, phrase("explain", "Use known concepts"),
         phrase("explain", "Put a known concept in place of the conditions that define it (absorption)")},
        {Intra, phrase("explain", "Invent a concept"),
         phrase("explain", "Say once what similar rules share, and name the rest (intra-construction)")},
        {Lgg, phrase("explain", "Generalise"),
         phrase("explain", "Keep just what the clauses have in common (least general generalisation)")},
        {Rlgg, phrase("explain", "Generalise with background"),
         phrase("explain", "Keep what they have in common, counting all that follows from them (relative LGG)")},
        {Exceptions, phrase("explain", "Learn exceptions"),
         phrase("explain", "Cover the examples, with exceptions to exceptions while they pay (counterfactuals)")},
        {Subsumes, phrase("explain", "Compare generality"),
         phrase("explain", "Drop each clause that a more general one covers, or compare two concepts (subsumption)")},
        {Reduce, phrase("explain", "Drop needless conditions"),
         phrase("explain", "Drop each condition that the others of its clause already imply (reduction)")},
        {Saturate, phrase("explain", "Add what follows"),
         phrase("explain", "Add to each clause all that follows from it and the background (saturation)")},
        {Recognise, phrase("explain", "Recognise step by step"),
         phrase("explain", "Reduce a description through the concepts, from the lowest up (recognition)")},
    };
}

Words wordsFor(Operation operation)
{
    return filtered(allWords(), [&](const Words &words) { return words.operation == operation; }).front();
}

} // namespace

std::vector<Operation> operationsOnOffer()
{
    return mapped(allWords(), &Words::operation);
}

Message titleOf(Operation operation)
{
    return wordsFor(operation).title;
}

Message purposeOf(Operation operation)
{
    return wordsFor(operation).purpose;
}

} // namespace meno
