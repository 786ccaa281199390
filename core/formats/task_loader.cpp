#include "core/formats/task_loader.h"

#include "core/base/ranges.h"
#include "core/formats/prolog_file.h"
#include "core/formats/scene_file.h"
#include "core/logic/writer.h"

#include <array>
#include <cmath>

namespace meno {
namespace {

using Section = TaskLoader::Section;

/// The items of `[a, b]` or of `(a, b)`, or else the one term.
Terms itemsOf(const Term &term)
{
    return term.is("[|]", 2) || term.is("[]", 0) ? elementsOf(term) : conjunctsOf(term);
}

/// These steer Prolog or Aleph in ways that change no clause.
bool isWithoutEffect(const Term &directive)
{
    static constexpr std::array<std::string_view, 11> names{"discontiguous", "encoding",       "induce",  "module",
                                                            "multifile",     "no_style_check", "source",  "true",
                                                            "style_check",   "use_rendering",  "yap_flag"};
    return contains(names, directive.name) ||
           (directive.is("set_prolog_flag", 2) && directive.args[0].name != "double_quotes");
}

/// Prolog lets `data/atoms` go without quotes.
std::string pathNamedBy(const Term &name)
{
    return name.is("/", 2) ? pathNamedBy(name.args[0]) + "/" + pathNamedBy(name.args[1]) : plainText(name);
}

Error missingFile(const Term &name, const Place &place)
{
    return {place, phrase("formats", "The file %1 was not found.").arg(pathNamedBy(name)),
            phrase("formats", "Put it beside this one, or correct its name.")};
}

int recallOf(const Term &recall, const Place &place)
{
    if (recall.is("*", 0) || recall.is("inf", 0))
        return Mode::allAnswers;
    if (!recall.isInteger() || recall.value() < 1)
        throw Error(place, phrase("formats", "%1 is not a recall.").arg(text(recall)),
                    phrase("formats", "Give a whole number from 1, or * for all answers."));
    return static_cast<int>(std::min<double>(recall.value(), Mode::allAnswers));
}

Predicate predicateNamedBy(const Term &indicator, const Place &place)
{
    if (const auto predicate = predicateOf(indicator))
        return *predicate;
    throw Error(place, phrase("formats", "%1 does not name a predicate.").arg(text(indicator)),
                phrase("formats", "Write its name and its number of arguments, as in has_car/2."));
}

/// Prolog's own declarations may also name a grammar rule, and have options.
std::optional<Predicate> declaredBy(const Term &item)
{
    if (item.is("as", 2))
        return declaredBy(item.args[0]);
    if (item.is("//", 2) && item.args[1].isInteger())
        return predicateOf(compound("/", {item.args[0], integer(std::llround(item.args[1].value()) + 2)}));
    return predicateOf(item);
}

} // namespace

bool TaskLoader::load(const std::string &path, Section section)
{
    const prolog::Source *source = m_files.open(path);
    if (!source || !m_loaded.emplace(source, section).second)
        return source != nullptr;
    Cursor at{*source, section};
    const auto visit = [&](prolog::Statement &statement) {
        at.line = statement.line;
        take(std::move(statement.term), at);
    };
    prolog::forEachStatement(*source, m_operators, visit, m_work);
    if (!at.branches.empty())
        throw Error({source->name, at.branches.back().line}, phrase("formats", "This :- if is never closed."),
                    phrase("formats", "Add :- endif."));
    return true;
}

bool TaskLoader::loadFilesOf(const std::string &setting, Section section)
{
    const auto found = m_exampleFiles.find(setting);
    if (found == m_exampleFiles.end())
        return false;
    const NamedFiles files = found->second;
    for (const Term &name : itemsOf(files.names)) {
        if (loadNamed(name, files.place, section))
            continue;
        if (section == Section::Positives || section == Section::Negatives)
            throw missingFile(name, files.place);
        m_work.warn(missingFile(name, files.place).diagnostic());
    }
    return true;
}

bool TaskLoader::loadNamed(const Term &name, const Place &place, Section section)
{
    const std::string path = pathBeside(place.file, pathNamedBy(name));
    return load(path + ".pl", section) || load(path, section);
}

TaskDraft TaskLoader::finish()
{
    gatherRules();
    return std::move(m_draft);
}

/// Prolog tries a predicate's clauses in their order, so one that has a rule takes its facts along.
void TaskLoader::gatherRules()
{
    prolog::Clauses &background = m_draft.task.background;
    std::map<Predicate, Place> firstRule;
    for (const prolog::Rule &rule : background.rules)
        firstRule.try_emplace(rule.clause.head.predicate(), rule.place);
    if (firstRule.empty())
        return;

    prolog::Clauses gathered{.tabled = std::move(background.tabled)};
    std::size_t nextRule = 0;
    for (std::size_t position = 0; position <= background.facts.size(); ++position) {
        for (; nextRule < background.rules.size() && m_factsBeforeRule[nextRule] == position; ++nextRule)
            gathered.rules.push_back(std::move(background.rules[nextRule]));
        if (position == background.facts.size())
            break;
        Term &fact = background.facts[position];
        if (const auto rule = firstRule.find(fact.predicate()); rule != firstRule.end())
            gathered.rules.push_back({{std::move(fact), {}}, rule->second});
        else
            gathered.facts.push_back(std::move(fact));
    }
    background = std::move(gathered);
}

void TaskLoader::take(Term term, Cursor &at)
{
    const bool isDirective = term.is(":-", 1) || term.is("?-", 1);
    if (at.hasEnded || (isDirective && branch(term.args[0], at)) || at.skips())
        return;
    if (isDirective) {
        for (const Term &goal : conjunctsOf(term.args[0]))
            obey(goal, at);
    } else if (term.is("-->", 2)) {
        std::optional<Clause> clause = prolog::translatedGrammarRule(term);
        if (!clause)
            throw Error(at.place(), phrase("formats", "This grammar rule is malformed."),
                        phrase("formats", "One looks like greeting --> [hello], name."));
        takeRule(std::move(*clause), at);
    } else if (term.is(":-", 2)) {
        takeRule(Clause::fromTerm(term), at);
    } else if (term.is("end_of_file", 0)) {
        at.hasEnded = true;
    } else if (!isGeometry(term)) {
        takeFact(std::move(term), at);
    }
}

void TaskLoader::takeFact(Term fact, const Cursor &at)
{
    if (!canBeHead(fact))
        checkHead(fact, at.place());
    const bool isMixed = at.section == Section::Mixed;
    if (const std::optional<bool> label = at.section == Section::Background ? std::nullopt : labelOf(fact);
        label && !hasHeadMode(fact))
        takeExample(std::move(fact.args[0]), *label, at);
    else if (isMixed ? hasHeadMode(fact) : at.section != Section::Background)
        takeExample(std::move(fact), at.section != Section::Negatives && at.section != Section::NegativeTests, at);
    else if (fact.isGround())
        m_draft.task.background.facts.push_back(std::move(fact));
    else
        takeRule({std::move(fact), {}}, at);
}

void TaskLoader::takeRule(Clause clause, const Cursor &at)
{
    checkHead(clause.head, at.place());
    const bool isLabelled = clause.head.is("pos", 1) || clause.head.is("neg", 1);
    if (at.section != Section::Background && (at.section != Section::Mixed || isLabelled)) {
        m_leftOut.add({at.place(), phrase("formats", "This rule was left out: examples cannot be made by rules."),
                       phrase("formats", "List each example as a fact.")});
        return;
    }
    if (clause.head.is("false", 0))
        clause.head.name = "aleph_false";
    m_factsBeforeRule.push_back(m_draft.task.background.facts.size());
    m_draft.task.background.rules.push_back({std::move(clause), at.place()});
}

void TaskLoader::takeExample(Term atom, bool positive, const Cursor &at)
{
    if (!atom.isGround()) {
        m_leftOut.add(leftOutForCapitals(atom, at.place()));
        return;
    }
    const bool isTest = at.section == Section::PositiveTests || at.section == Section::NegativeTests;
    (isTest ? m_draft.tests : m_draft.examples).push_back({{std::move(atom), positive}, &at.source.name, at.line});
}

bool TaskLoader::hasHeadMode(const Term &atom) const
{
    return std::ranges::any_of(m_draft.task.headModes,
                               [&](const Mode &mode) { return atom.is(mode.pattern.name, mode.pattern.arity()); });
}

void TaskLoader::obey(const Term &directive, Cursor &at)
{
    const Place place = at.place();
    if (hasHeadMode(directive) && at.section != Section::Background) // Progol's way to write a negative.
        takeExample(directive, false, at);
    else if (directive.isVariable() ||
             !(declareMode(directive, place) || declareProperty(directive, place) || set(directive, place) ||
               changeSection(directive, at) || consult(directive, at) || isWithoutEffect(directive)))
        m_skipped.add(directiveNotRun(directive, place));
}

bool TaskLoader::branch(const Term &directive, Cursor &at)
{
    if (directive.is("if", 1)) {
        const bool isTaken = !at.skips() && holds(directive.args[0], at.place());
        at.branches.push_back({isTaken, isTaken || at.skips(), at.line});
        return true;
    }
    if (!directive.is("elif", 1) && !directive.is("else", 0) && !directive.is("endif", 0))
        return false;
    if (at.branches.empty())
        throw Error(at.place(), phrase("formats", "This :- %1 has no :- if before it.").arg(directive.name),
                    phrase("formats", "Add one, or remove this line."));
    if (directive.name == "endif") {
        at.branches.pop_back();
        return true;
    }
    Branch &open = at.branches.back();
    open.isTaken = !open.isSettled && (directive.name == "else" || holds(directive.args[0], at.place()));
    open.isSettled = open.isSettled || open.isTaken;
    return true;
}

/// The conditions that portable files ask, answered as SWI-Prolog would answer them.
bool TaskLoader::holds(const Term &condition, const Place &place)
{
    const auto part = [&](int position) { return holds(condition.args[position], place); };
    if (condition.is(",", 2))
        return part(0) && part(1);
    if (condition.is(";", 2))
        return part(0) || part(1);
    if (condition.is("\\+", 1))
        return !part(0);
    if (condition.is("true", 0) || condition.is("false", 0) || condition.is("fail", 0))
        return condition.name == "true";
    if (condition.is("current_prolog_flag", 2) && condition.args[0].is("dialect", 0))
        return condition.args[1].is("swi", 0);
    if (const auto asked = condition.is("current_predicate", 1) ? predicateOf(condition.args[0]) : std::nullopt) {
        const prolog::Clauses &known = m_draft.task.background;
        const auto defines = [&](const Term &head) { return head.is(asked->name, asked->arity); };
        return std::ranges::any_of(known.facts, defines) ||
               std::ranges::any_of(known.rules, [&](const prolog::Rule &rule) { return defines(rule.clause.head); });
    }
    m_skipped.add(
        {place, phrase("formats", "The condition %1 was not run, and counts as false.").arg(text(condition))});
    return false;
}

bool TaskLoader::changeSection(const Term &directive, Cursor &at)
{
    static const std::map<std::string_view, Section> sections{
        {"begin_bg", Section::Background}, {"begin_in_pos", Section::Positives}, {"begin_in_neg", Section::Negatives}};
    if (const auto begun = sections.find(directive.name); begun != sections.end())
        at.section = begun->second;
    else if (directive.name == "end_bg" || directive.name == "end_in_pos" || directive.name == "end_in_neg")
        at.section = at.usualSection;
    else if (directive.name != "aleph")
        return false;
    m_draft.isForAleph = true;
    return true;
}

bool TaskLoader::consult(const Term &directive, const Cursor &at)
{
    static constexpr std::array<std::string_view, 7> loaders{"compile",    "consult",   "ensure_loaded", "include",
                                                             "load_files", "reconsult", "use_module"};
    const bool isList = directive.is("[|]", 2);
    if (!isList && !(directive.isCompound() && contains(loaders, directive.name)))
        return false;
    for (const Term &name : itemsOf(isList ? directive : directive.args[0])) {
        // Prolog's libraries load themselves when they are called, and Meno stands in for Aleph.
        if (!name.is("library", 1) && !name.is("aleph", 0) && !loadNamed(name, at.place(), at.section))
            throw missingFile(name, at.place());
    }
    return true;
}

bool TaskLoader::declareMode(const Term &directive, const Place &place)
{
    const bool isMode = directive.name == "mode" || directive.name == "modeb" || directive.name == "modeh";
    if (!isMode || directive.arity() < 1 || directive.arity() > 2)
        return false;
    const Term &pattern = directive.args.back();
    if (!canBeHead(pattern) || !pattern.isGround())
        throw Error(place, phrase("formats", "%1 is not a mode.").arg(text(pattern)),
                    phrase("formats", "One looks like load(+car, #shape, -number), with its types in small letters."));
    std::vector<Mode> &modes = directive.name == "modeh"   ? m_draft.task.headModes
                               : directive.name == "modeb" ? m_draft.task.bodyModes
                                                           : m_draft.twoWayModes;
    modes.push_back({pattern, directive.arity() == 1 ? Mode::allAnswers : recallOf(directive.args[0], place), place});
    return true;
}

bool TaskLoader::declareProperty(const Term &directive, const Place &place)
{
    Task &task = m_draft.task;
    if (directive.is("determination", 2)) {
        const Term &target = directive.args[0];
        m_draft.determinations.push_back(
            {target.isVariable() ? std::nullopt : std::optional(predicateNamedBy(target, place)),
             predicateNamedBy(directive.args[1], place), place});
    } else if (directive.is("op", 3)) {
        for (const Term &name : itemsOf(directive.args[2]))
            m_operators.push_back(compound("op", {directive.args[0], directive.args[1], name}));
    } else if (directive.is("symmetric", 1) || directive.is("commutative", 1) || directive.is("lazy_evaluate", 1)) {
        for (const Term &item : itemsOf(directive.args[0])) {
            const Predicate predicate = predicateNamedBy(item, place);
            if (directive.name == "lazy_evaluate")
                task.lazy.insert(predicate);
            else if (predicate.arity == 2)
                task.symmetric.insert(predicate);
            else
                return false;
        }
    } else if (directive.is("table", 1) || (directive.isCompound() && directive.name == "dynamic")) {
        for (const Term &item : itemsOf(directive.args[0])) {
            const std::optional<Predicate> predicate = declaredBy(item);
            if (!predicate)
                return false;
            (directive.name == "table" ? task.background.tabled : m_draft.dynamic).insert(*predicate);
        }
    } else {
        return false;
    }
    return true;
}

bool TaskLoader::set(const Term &directive, const Place &place)
{

    if (directive.is("noset", 1)) {
        m_draft.task.settings.erase(directive.args[0].name);
        return true;
    }
    if (!directive.is("set", 2) && !directive.is("aleph_set", 2))
        return false;
    const std::string name = plainText(directive.args[0]);
    const Term &value = directive.args[1];
    if (namesExampleFiles(name))
        m_exampleFiles[name] = {value, place};
    else if (acceptSetting(name, plainText(value), place, m_work.onWarning))
        m_draft.task.settings[name] = plainText(value);
    return true;
}

} // namespace meno
