#pragma once

#include "core/markov/model.h"

#include <QString>

namespace meno::markov {

/// "If an object is a seat, then the object has affordance sit on." The model gives the variables their types.
QString sentenceFor(const Term &formula, const Model &vocabulary);

/// "small boat" for `Small_boat`, "sit on" for `SitOn`, and a string without its quotes.
QString wordsFor(const std::string &name);

/// An answer as an object and what is asked of it: "chair" and "sit on" for `HasAffordance(Chair, SitOn)`.
std::pair<QString, QString> subjectAndProperty(const Term &atom);

} // namespace meno::markov
