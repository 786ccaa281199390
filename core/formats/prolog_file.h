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
    std::map<Predicate, std::vector<Role>> roles;
};

/// Throws `Error` at the first thing that is not a clause or a directive, and warns of directives that it ignores.
PrologFile readPrologFile(const prolog::Source &source, const Work &work = {});

/// The file's facts, with those that its rules give. The scene's name is the source's without its folder.
Scene readScene(const prolog::Source &source, const Work &work = {}, prolog::Trust trust = prolog::Trust::Sandboxed);

} // namespace meno
