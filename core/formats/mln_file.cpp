#include "core/formats/mln_file.h"

#include "core/base/ranges.h"
#include "core/formats/lines.h"
#include "core/formats/mln_formula.h"
#include "core/formats/numbers.h"
#include "core/formats/text_file.h"
#include "core/markov/typing.h"

#include <QDir>

#include <cmath>

namespace meno::markov {
namespace {

using Kind = Token::Kind;
using Names = std::initializer_list<std::string_view>;

constexpr int mostIncludes = 100;
constexpr int longestRange = 100'000;
constexpr double heaviest = 1e9;

std::string declarationText(const Declaration &declaration)
{
    std::vector<std::string> types = declaration.types;
    if (declaration.isFunction)
        return types.front() + " " + declaration.name + "(" + joined({types.begin() + 1, types.end()}, ", ") + ")";
    for (const int position : declaration.exclusive)
        types[position] += "!";
    return types.empty() ? declaration.name : declaration.name + "(" + joined(types, ", ") + ")";
}

/// Without its last.
std::vector<std::string> rangeOf(const Term &first, const Term &last, const Place &place)
{
    const auto low = numberIn<int>(first.name);
    const auto high = numberIn<int>(last.name);
    if (!low || !high || *high < *low || last.value() - first.value() > longestRange)
        throw Error(place, phrase("markov", "%1, ..., %2 is not a usable range.").arg(first.name).arg(last.name),
                    phrase("markov", "Give two whole numbers, the lower first, at most %1 apart.").arg(longestRange));
    return mapped(indices(*high - *low), [&](int offset) { return std::to_string(*low + offset); });
}

class ModelReader
{
public:
    ModelReader(const Model &known, const Work &work) : m_whole{known.declarations, known.constants}, m_work(work) {}

    void read(const prolog::Source &source)
    {
        m_open.push_back(QFileInfo(QString::fromStdString(source.name)).canonicalFilePath());
        forEachStatement(
            source,
            [this](Tokens &tokens) {
                readStatement(tokens);
                tokens.expectEnd();
            },
            m_work);
        m_open.pop_back();
    }

    Model finish()
    {
        m_whole = merged(std::move(m_whole), {{}, m_new.constants});
        for (const Formula &formula : m_new.formulas)
            typesOf(formula, m_whole);
        return merged({}, m_new);
    }

private:
    void readStatement(Tokens &tokens)
    {
        const std::string first(tokens.peek().text);
        if (tokens.sees(Kind::Directive))
            include(tokens);
        else if (tokens.sees(Kind::Name) && tokens.sees("=", 1) && tokens.sees("{", 2))
            readType(tokens);
        else if (tokens.sees(Kind::Name) && tokens.sees(Kind::Name, 1) && tokens.sees("(", 2) && !tokens.sees("v", 1) &&
                 !isQuantifierName(first))
            readFunction(tokens);
        else if (first == "*" && tokens.sees(Kind::Name, 1) && !m_whole.declaration(std::string(tokens.peek(1).text)))
            throw tokens.unsupported(phrase("markov", "Tuffy's * before a declaration"),
                                     phrase("markov", "Remove it: a predicate that has evidence is closed anyway."));
        else if (!readPredicate(tokens))
            readFormula(tokens);
    }

    void include(Tokens &tokens)
    {
        if (const std::string directive = tokens.take(); directive != "#include" || !tokens.sees(Kind::Quoted))
            throw tokens.unsupported(
                phrase("markov", "This directive (%1)").arg(excerpt(directive)),
                phrase("markov", "The only one is #include \"other.mln\". A comment begins with //."));
        const std::string quoted = tokens.take();
        const std::string name = quoted.substr(1, quoted.size() - 2);
        const QFileInfo file(QFileInfo(QString::fromStdString(tokens.place().file)).dir(),
                             QString::fromStdString(name));
        const QString path = file.canonicalFilePath();
        if (suffixOf(name) != "mln" || (file.exists() && (!file.isFile() || suffixOf(path.toStdString()) != "mln")))
            throw Error(tokens.place(), phrase("markov", "%1 is not a model file, so it is not included.").arg(name),
                        phrase("markov", "Only .mln files can be. Meno compiles and runs no code."));
        if (path.isEmpty() || m_open.back().isEmpty())
            throw Error(tokens.place(), phrase("markov", "The included file %1 cannot be found.").arg(name),
                        phrase("markov", "Its path starts from the folder of the file that includes it."));
        if (m_open.contains(path) || ++m_includes > mostIncludes)
            throw Error(
                tokens.place(),
                phrase("markov", "%1 includes itself, or there are more than %2 includes.").arg(name).arg(mostIncludes),
                phrase("markov", "Remove this #include."));
        const std::string included = file.filePath().toStdString();
        read({included, readTextFile(included, m_work.onWarning)});
    }

    static Term takeConstant(Tokens &tokens)
    {
        Term constant = takeValue(tokens);
        if (!constant.isAtom() && !constant.isNumber())
            throw Error(tokens.place(), phrase("markov", "%1 is not a constant.").arg(textOf(constant)),
                        phrase("markov", "Begin it with a capital letter, or put it in quotation marks."));
        return constant;
    }

    void readType(Tokens &tokens)
    {
        std::vector<std::string> &constants = m_new.constants[tokens.take()];
        tokens.expect("=");
        tokens.expect("{");
        Term last = takeConstant(tokens);
        constants.push_back(last.name);
        while (tokens.skip(",")) {
            const bool isRange = tokens.skip("...");
            if (isRange)
                tokens.expect(",");
            const Term first = std::exchange(last, takeConstant(tokens));
            if (isRange)
                append(constants, rangeOf(first, last, tokens.place()));
            constants.push_back(last.name);
        }
        tokens.expect("}");
    }

    /// Nothing unless the rest of the statement has the form of a declaration.
    static std::optional<Declaration> takeSignature(Tokens &tokens)
    {
        if (!tokens.sees(Kind::Name))
            return std::nullopt;
        Declaration declaration{tokens.take(), {}};
        for (bool more = tokens.skip("(") && !tokens.skip(")"); more; more = !tokens.skip(")")) {
            if ((!declaration.types.empty() && !tokens.skip(",")) || !tokens.sees(Kind::Name) ||
                !startsSmall(tokens.peek().text))
                return std::nullopt;
            declaration.types.push_back(tokens.take());
            if (tokens.skip("!"))
                declaration.exclusive.insert(static_cast<int>(declaration.types.size()) - 1);
        }
        return tokens.sees(Kind::End) ? std::optional(declaration) : std::nullopt;
    }

    void readFunction(Tokens &tokens)
    {
        const std::string valueType = tokens.take();
        auto function = takeSignature(tokens);
        if (!function)
            throw tokens.unexpected(phrase("markov", "A function is declared as in: person motherOf(person)"));
        function->types.insert(function->types.begin(), valueType);
        declare({function->name, function->types, {0}, true}, tokens.place());
    }

    /// Another file's first mention of a predicate is taken for a declaration if it names one of its types.
    bool restates(const Declaration &mention, const Declaration &earlier) const
    {
        const auto isItsType = [&](const std::string &name) { return contains(earlier.types, name); };
        return mention == earlier || !mention.exclusive.empty() ||
               (!contains(m_declaredHere, earlier.name) && std::ranges::any_of(mention.types, isItsType));
    }

    /// False if the statement is a formula, as a later bare mention of a predicate is.
    bool readPredicate(Tokens &tokens)
    {
        Tokens trial = tokens;
        const auto predicate = takeSignature(trial);
        if (!predicate)
            return false;
        if (const Declaration *earlier = m_whole.declaration(predicate->name);
            earlier && !restates(*predicate, *earlier))
            return false;
        declare(*predicate, tokens.place());
        while (!tokens.sees(Kind::End))
            tokens.take();
        return true;
    }

    void declare(const Declaration &declaration, const Place &place)
    {
        m_declaredHere.push_back(declaration.name);
        const Declaration *earlier = m_whole.declaration(declaration.name);
        if (earlier && *earlier != declaration)
            throw Error(
                place,
                phrase("markov", "This differs from the earlier declaration, %1.").arg(declarationText(*earlier)),
                phrase("markov", "Declare it as before, or give it another name."));
        if (!earlier)
            m_new.declarations.push_back(m_whole.declarations.emplace_back(declaration));
    }

    static std::optional<double> takeWeight(Tokens &tokens)
    {
        const std::size_t digits = tokens.sees("-") || tokens.sees("+") ? 1 : 0;
        if (!tokens.sees(Kind::Number, digits) ||
            contains(Names{"=", "!=", "<", "<=", ">", ">="}, tokens.peek(digits + 1).text))
            return std::nullopt;
        std::string text = digits == 0 ? "" : tokens.take();
        text += tokens.take();
        if ((tokens.sees(",") || tokens.sees(".")) && !tokens.peek().followsBlank) {
            tokens.take();
            text += tokens.sees(Kind::Number) && !tokens.peek().followsBlank ? "." + tokens.take() : "";
        }
        const auto weight = numberIn<double>(text);
        if (!weight || std::abs(*weight) > heaviest)
            throw Error(
                tokens.place(), phrase("markov", "The weight %1 is out of range.").arg(excerpt(text)),
                phrase("markov", "For a formula that always holds, leave the weight out and end it with a full stop."));
        return weight;
    }

    void refuseBuiltIns(const Term &term, const Tokens &tokens) const
    {
        if (term.isCompound() && contains(Names{"substr", "concat"}, term.name) && !m_whole.declaration(term.name))
            throw tokens.unsupported(phrase("markov", "The string function %1").arg(term.name),
                                     phrase("markov", "Declare it, and give its values as evidence."));
        for (const Term &arg : term.args)
            refuseBuiltIns(arg, tokens);
    }

    void readFormula(Tokens &tokens)
    {
        const Place place = tokens.place();
        const std::string first(tokens.peek().text);
        if (contains(Names{"log", "ln", "exp", "sqrt"}, first) && !m_whole.declaration(first))
            throw tokens.unsupported(phrase("markov", "pracmln's expression as a weight"),
                                     phrase("markov", "Write its value."));
        const auto weight = takeWeight(tokens);
        const std::size_t start = tokens.position();
        Term term = takeFormula(tokens);
        refuseBuiltIns(term, tokens);
        std::string text = tokens.textFrom(start);
        const bool isHard = tokens.skip(".");
        if (isHard && weight)
            throw Error(place, phrase("markov", "This formula has both a weight and a full stop."),
                        phrase("markov", "Keep the weight if it may be broken, or the full stop if it always holds."));
        m_new.formulas.push_back({std::move(term), std::move(text), weight, isHard, place});
    }

    Model m_whole; ///< Without formulas.
    Model m_new;
    const Work &m_work;
    std::vector<std::string> m_declaredHere;
    QStringList m_open; ///< The files being read. Empty for a source that is no file.
    int m_includes = 0;
};

} // namespace

Model readModel(const prolog::Source &source, const Model &known, const Work &work)
{
    ModelReader reader(known, work);
    reader.read(source);
    return reader.finish();
}

std::string modelText(const Model &model)
{
    std::string text;
    for (const auto &[type, constants] : model.constants) {
        if (!constants.empty())
            text.append(type).append(" = {").append(joined(constants, ", ")).append("}\n");
    }
    for (const Declaration &declaration : model.declarations)
        text.append(declarationText(declaration)).append("\n");
    text += model.formulas.empty() ? "" : "\n";
    for (const Formula &formula : model.formulas) {
        if (formula.weight)
            text.append(shortestText(*formula.weight)).append("  ");
        text.append(formula.text).append(formula.isHard ? ".\n" : "\n");
    }
    return text;
}

} // namespace meno::markov
