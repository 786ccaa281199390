#pragma once

#include <QTest>

namespace meno::test {

bool registerSuite(const char *file, QObject *(*make)()) noexcept;

template <typename Suite>
QObject *makeSuite()
{
    return new Suite;
}

} // namespace meno::test

/// Makes a test class the suite that is named after its file.
#define MENO_TEST(Class)                                                                                               \
    const bool registered##Class = meno::test::registerSuite(__FILE__, meno::test::makeSuite<Class>);

template <>
inline char *QTest::toString(const std::string &text)
{
    return qstrdup(text.c_str());
}
