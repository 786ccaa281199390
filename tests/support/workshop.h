#pragma once

#include "tests/support/fixtures.h"

/// A small scene and a library for it, so that tests of steering do not depend on what discovery finds.
namespace meno::test {

/// Tables t1 to t4 on three legs and u1 to u4 on four, of heights 70 and 71; a table on two legs; and lamps s1 to s4.
std::string workshopFacts();
/// A session with that scene, and the groups `three`, `four`, `lamp` and `lit` (a lamp on a `four`). Returns its path.
QString workshopSession(const Folder &folder);

} // namespace meno::test
