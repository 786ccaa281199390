#include "core/formats/molecules_curriculum.h"

#include "core/base/ranges.h"
#include "core/formats/molecule_file.h"
#include "core/teaching/marking.h"

#include <array>

namespace meno {
namespace {

using Smiles = std::vector<std::string>;

/// In each SMILES the first atom stands for the group, and a `*` for the rest of the molecule.
struct FunctionalGroup
{
    std::string name;
    std::string rule;
    std::vector<std::string> builtOn;
    Smiles examples;
    std::vector<int> marked; ///< In each example, counted from 1. Hydrogens come last.
    Smiles instances;
    Smiles nearMisses;
};

constexpr const char *bondRules = "single(A, B) :- single_bond(A, B) ; single_bond(B, A).\n"
                                  "double(A, B) :- double_bond(A, B) ; double_bond(B, A).\n";

/// No example has any of these.
constexpr std::array remainders{"CC",      "CCCCCC",   "C(C)(C)C",       "C8CCCCC8",    "Cc8ccccc8", "CCO",
                                "CC(=O)O", "CCCN(C)C", "CC[N+](=O)[O-]", "C(Cl)C(C)=O", "CC=CCC",    "CCSC"};

std::vector<FunctionalGroup> functionalGroups()
{
    return {
        {"hydroxyl",
         "hydroxyl(O) :- oxygen(O), single(O, H), hydrogen(H).",
         {},
         {"OC"},
         {1, 3},
         {"O*", "OC(=O)*", "Oc1ccccc1*", "ON=C*"},
         {"O(C)*", "O=C*", "S*", "[O-]*", "N*"}},
        {"carbonyl",
         "carbonyl(C) :- carbon(C), double(C, O), oxygen(O).",
         {},
         {"C(=O)(C)C"},
         {1, 2},
         {"C(=O)*", "C(=O)(C)*", "C(=O)(N)*", "C(=O)(Cl)*"},
         {"C(O)*", "C(=S)(C)*", "C(=N)*", "S(=O)(C)*", "C(=C)*"}},
        {"benzene",
         "benzene(A) :- carbon(A), double(A, B), carbon(B), single(B, C), carbon(C), double(C, D), carbon(D),\n"
         "    single(D, E), carbon(E), double(E, F), carbon(F), single(F, A).",
         {},
         {"c1ccccc1C"},
         {1, 2, 3, 4, 5, 6},
         {"c1ccccc1*", "c1(*)ccccc1", "c1(*)ccc(O)cc1", "c1(F)c(F)c(F)c(*)c(F)c1F"},
         {"c1ccncc1*", "C1CCCCC1*", "C1=CC=CCC1*", "C=CC=CC=C*", "C1=CC=CC=CC1*", "c1ccsc1*"}},
        {"ester",
         "ester(C) :- carbon(C), double(C, O), oxygen(O), single(C, P), oxygen(P), single(P, R), carbon(R),\n"
         "    R \\== C.",
         {},
         {"C(=O)OC"},
         {1, 2, 3, 4},
         {"C(=O)(C)O*", "C(=O)(OC)*", "C1(=O)OCCC1*", "C(=O)(Oc1ccccc1)*"},
         {"C(=O)(O)*", "C(=O)(NC)*", "C(=O)(SC)*", "C(OC)*", "C(=S)(OC)*"}},
        {"carboxylic_acid",
         "carboxylic_acid(C) :- carbonyl(C), single(C, O), hydroxyl(O).",
         {"hydroxyl", "carbonyl"},
         {"C(=O)(O)C"},
         {1, 2, 3, 5},
         {"C(=O)(O)*", "C(=O)(O)c1ccccc1*", "C(=O)(O)C(N)*", "C(=O)(O)C=C*"},
         {"C(=O)(OC)*", "C(=O)([O-])*", "C(=O)(N)*", "C(O)(O)*", "C(=O)(CO)*", "S(=O)(O)*"}},
        {"carboxylate",
         "carboxylate(C) :- carbonyl(C), single(C, O), oxygen(O), charge(O, Q), Q =:= -1.",
         {"carbonyl"},
         {"C(=O)([O-])C"},
         {1, 2, 3},
         {"C(=O)([O-])*", "C(=O)([O-])c1ccccc1*", "C(=O)([O-])C([NH3+])*"},
         {"C(=O)(O)*", "C(=O)([OH2+])*", "C(=O)([S-])*", "C(=C)([O-])*"}},
        {"nitro",
         "nitro(N) :- nitrogen(N), charge(N, P), double(N, A), oxygen(A), single(N, B), oxygen(B), charge(B, Q),\n"
         "    P =:= 1, Q =:= -1.",
         {},
         {"[N+](=O)([O-])C"},
         {1, 2, 3},
         {"[N+](=O)([O-])*", "[N+](=O)([O-])c1ccccc1*", "[N+](=O)([O-])O*"},
         {"N(=O)*", "[N+](=O)(O)*", "[N+](=O)([OH2+])*", "[N+](C)(C)([O-])*", "[N+](=C)([O-])*"}},
        {"phenol",
         "phenol(C) :- benzene(C), single(C, O), hydroxyl(O).",
         {"hydroxyl", "benzene"},
         {"c1(O)ccccc1"},
         {1, 2, 3, 4, 5, 6, 7, 8},
         {"c1(O)ccccc1*", "c1(O)ccc(*)cc1", "c1(O)c(O)cc(*)cc1"},
         {"C1(O)CCCCC1*", "c1(OC)ccccc1*", "c1(CO)ccccc1*", "c1(O)ccncc1*", "c1(S)ccccc1*"}},
        {"amino_acid_zwitterion",
         "amino_acid_zwitterion(A) :- carbon(A), single(A, C), carboxylate(C), single(A, N), nitrogen(N),\n"
         "    charge(N, Q), Q =:= 1.",
         {"carboxylate"},
         {"C([NH3+])C(=O)[O-]"},
         {1, 2, 3, 4, 5},
         {"C([NH3+])(C(=O)[O-])*", "C([N+](C)(C)C)(C(=O)[O-])*", "C1(C(=O)[O-])[NH2+]CCC1*"},
         {"C(N)(C(=O)[O-])*", "C([NH3+])(C(=O)O)*", "C([NH-])(C(=O)[O-])*", "C(C[NH3+])(C(=O)[O-])*",
          "C([NH3+])(C(=O)[OH2+])*"}},
        {"mixed_valence_bridge",
         "mixed_valence_bridge(O) :- oxygen(O), single(O, A), manganese(A), charge(A, P),\n"
         "    single(O, B), manganese(B), charge(B, Q), P =:= Q - 1.",
         {},
         {"O([Mn+2])[Mn+3]", "O([Mn+3])[Mn+4]", "O([Mn+])[Mn+2]"},
         {1, 2, 3},
         {"O([Mn+4]O*)[Mn+5]", "O([Mn+5]O*)[Mn+4]", "O([Mn+5])[Mn+6]O*"},
         {"O([Mn+3]O*)[Mn+3]", "O([Mn+2]O*)[Mn+4]", "O([Mn+2])[Mn+5]O*", "S([Mn+2]O*)[Mn+3]", "O([Fe+2]O*)[Mn+3]"}}};
}

template <typename Range>
std::string anyOf(const Range &choices, Random &random)
{
    return choices[random.between(0, static_cast<int>(choices.size()) - 1)];
}

Term atomNumbered(int number)
{
    return atom("m1_a" + std::to_string(number));
}

Scene moleculesFrom(const Smiles &smiles)
{
    return readMolecules({"curriculum.smi", joined(smiles, "\n")}, MoleculeFormat::Smiles);
}

std::vector<Specimen> specimensOf(const FunctionalGroup &group, Random &random)
{
    Smiles smiles = group.instances;
    append(smiles, group.nearMisses);
    for (std::string &each : smiles)
        each.replace(each.find('*'), 1, anyOf(remainders, random));
    const Scene all = moleculesFrom(smiles);
    return mapped(indices(smiles.size()), [&](int index) {
        const std::string prefix = 'm' + std::to_string(index + 1) + "_a";
        Terms facts = filtered(all.facts, [&](const Term &fact) { return fact.args[0].name.starts_with(prefix); });
        facts.push_back(compound("example", {compound(group.name, {atom(prefix + '1')})}));
        return Specimen{{smiles[index], std::move(facts), all.declaredSymmetric, {}, {}, all.domain},
                        index < std::ssize(group.instances)};
    });
}

Topic topicOf(const FunctionalGroup &group)
{
    const auto example = [group](Random &random) {
        Scene marked = markedExample(moleculesFrom({anyOf(group.examples, random)}), mapped(group.marked, atomNumbered),
                                     group.name);
        // The specimens are judged at their first atom.
        marked.facts[0] = compound("example", {compound(group.name, {atomNumbered(1)})});
        return marked;
    };
    return {group.name, group.rule + '\n' + bondRules, group.builtOn, example,
            [group](Random &random) { return specimensOf(group, random); }};
}

} // namespace

Curriculum moleculesCurriculum()
{
    return {std::string(moleculeDomain), {}, mapped(functionalGroups(), topicOf)};
}

} // namespace meno
