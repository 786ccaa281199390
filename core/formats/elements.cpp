#include "core/formats/elements.h"

#include <algorithm>
#include <array>

namespace meno {
namespace {

struct Element
{
    std::string_view name;
    std::string_view symbol;
};

constexpr std::array<Element, 119> elements{{
    {"any_atom", "*"},       {"hydrogen", "H"},     {"helium", "He"},       {"lithium", "Li"},
    {"beryllium", "Be"},     {"boron", "B"},        {"carbon", "C"},        {"nitrogen", "N"},
    {"oxygen", "O"},         {"fluorine", "F"},     {"neon", "Ne"},         {"sodium", "Na"},
    {"magnesium", "Mg"},     {"aluminium", "Al"},   {"silicon", "Si"},      {"phosphorus", "P"},
    {"sulfur", "S"},         {"chlorine", "Cl"},    {"argon", "Ar"},        {"potassium", "K"},
    {"calcium", "Ca"},       {"scandium", "Sc"},    {"titanium", "Ti"},     {"vanadium", "V"},
    {"chromium", "Cr"},      {"manganese", "Mn"},   {"iron", "Fe"},         {"cobalt", "Co"},
    {"nickel", "Ni"},        {"copper", "Cu"},      {"zinc", "Zn"},         {"gallium", "Ga"},
    {"germanium", "Ge"},     {"arsenic", "As"},     {"selenium", "Se"},     {"bromine", "Br"},
    {"krypton", "Kr"},       {"rubidium", "Rb"},    {"strontium", "Sr"},    {"yttrium", "Y"},
    {"zirconium", "Zr"},     {"niobium", "Nb"},     {"molybdenum", "Mo"},   {"technetium", "Tc"},
    {"ruthenium", "Ru"},     {"rhodium", "Rh"},     {"palladium", "Pd"},    {"silver", "Ag"},
    {"cadmium", "Cd"},       {"indium", "In"},      {"tin", "Sn"},          {"antimony", "Sb"},
    {"tellurium", "Te"},     {"iodine", "I"},       {"xenon", "Xe"},        {"caesium", "Cs"},
    {"barium", "Ba"},        {"lanthanum", "La"},   {"cerium", "Ce"},       {"praseodymium", "Pr"},
    {"neodymium", "Nd"},     {"promethium", "Pm"},  {"samarium", "Sm"},     {"europium", "Eu"},
    {"gadolinium", "Gd"},    {"terbium", "Tb"},     {"dysprosium", "Dy"},   {"holmium", "Ho"},
    {"erbium", "Er"},        {"thulium", "Tm"},     {"ytterbium", "Yb"},    {"lutetium", "Lu"},
    {"hafnium", "Hf"},       {"tantalum", "Ta"},    {"tungsten", "W"},      {"rhenium", "Re"},
    {"osmium", "Os"},        {"iridium", "Ir"},     {"platinum", "Pt"},     {"gold", "Au"},
    {"mercury", "Hg"},       {"thallium", "Tl"},    {"lead", "Pb"},         {"bismuth", "Bi"},
    {"polonium", "Po"},      {"astatine", "At"},    {"radon", "Rn"},        {"francium", "Fr"},
    {"radium", "Ra"},        {"actinium", "Ac"},    {"thorium", "Th"},      {"protactinium", "Pa"},
    {"uranium", "U"},        {"neptunium", "Np"},   {"plutonium", "Pu"},    {"americium", "Am"},
    {"curium", "Cm"},        {"berkelium", "Bk"},   {"californium", "Cf"},  {"einsteinium", "Es"},
    {"fermium", "Fm"},       {"mendelevium", "Md"}, {"nobelium", "No"},     {"lawrencium", "Lr"},
    {"rutherfordium", "Rf"}, {"dubnium", "Db"},     {"seaborgium", "Sg"},   {"bohrium", "Bh"},
    {"hassium", "Hs"},       {"meitnerium", "Mt"},  {"darmstadtium", "Ds"}, {"roentgenium", "Rg"},
    {"copernicium", "Cn"},   {"nihonium", "Nh"},    {"flerovium", "Fl"},    {"moscovium", "Mc"},
    {"livermorium", "Lv"},   {"tennessine", "Ts"},  {"oganesson", "Og"},
}};

} // namespace

std::string elementName(int atomicNumber)
{
    return std::string(elements[atomicNumber > 0 && atomicNumber < std::ssize(elements) ? atomicNumber : 0].name);
}

std::string elementSymbol(const std::string &name)
{
    const auto *element = std::ranges::find(elements, name, &Element::name);
    return element == elements.end() ? name : std::string(element->symbol);
}

} // namespace meno
