#pragma once

#include <QTest>

namespace meno::test {

bool registerSuite(const char *file, QObject *(*make)()) noexcept;

} // namespace meno::test

/// Makes a test class the suite that is named after its file.
#define MENO_TEST(Class)                                                                                               \
    const bool registered##Class = meno::test::registerSuite(__FILE__, []() -> QObject * { return new Class; });

template <>
inline char *QTest::toString(const std::string &text)
{
    return qstrdup(text.c_str());
}
