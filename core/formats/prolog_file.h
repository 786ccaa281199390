#pragma once

#include "core/logic/scene.h"
#include "core/prolog/reader.h"
#include "core/prolog/sandbox.h"

namespace meno {

/// A Prolog file as data: its clauses, and what its declarations say. No directive is run.
struct PrologFile
{
    std::vector<prolog::Rule> clauses;
    std::set<std::string> symmetric;
    std::set<Predicate> tabled;
    std::map<Predicate, std::vector<Role>> roles;
};

/// The predicate that a term such as `on/2` names.
std::optional<Predicate> predicateOf(const Term &indicator);

bool canBeHead(const Term &term);
/// Throws `Error` unless a clause may have this head.
void checkHead(const Term &head, const Place &place);

Diagnostic directiveNotRun(const Term &directive, const Place &place);
Diagnostic leftOutForCapitals(const Term &fact, const Place &place);

/// Warns of calls to predicates that are not `known`, nor defined by the rules or by Prolog.
void warnOfUndefinedCalls(const std::vector<prolog::Rule> &rules, std::set<Predicate> known, const Work &work);

/// Throws `Error` at the first thing that is not a clause or a directive, and warns of directives that it ignores.
PrologFile readPrologFile(const prolog::Source &source, const Work &work = {});

/// The file's facts, with those that its rules give. The scene's name is the source's without its folder.
Scene readScene(const prolog::Source &source, const Work &work = {}, prolog::Trust trust = prolog::Trust::Sandboxed);

} // namespace meno
