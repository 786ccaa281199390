#pragma once

#include "core/base/ranges.h"
#include "core/concepts/library.h"
#include "core/logic/writer.h"
#include "core/prolog/reader.h"
#include "tests/support/suite.h"

#include <QTemporaryDir>

namespace meno::test {

Term term(const std::string &text);
Terms goals(const std::string &text);
/// The variables of the head are the objects. `c1(A)` is written `meno_instance(c1, A)`.
Definition definition(const std::string &clause, std::set<std::string> symmetric = {});
Scene scene(const std::string &facts);
Library libraryOf(const std::vector<Definition> &definitions);

/// `pattern` once for each number from `first`, with # replaced by the number.
std::string repeated(const std::string &pattern, int count, int first = 1);

/// Each instance as "name: object object …", sorted.
QStringList instancesIn(const Scene &scene, const Library &library);

QString sourcePath(const QString &name);
QString examplePath(const QString &name);
Scene exampleScene(const QString &name);
/// A file of the public data, or empty if MENO_DATA does not name its folder.
QString dataPath(const QString &name);

QByteArray contentOf(const QString &path);

/// The message of the `Error` that is thrown, as a user reads it. Empty if none is.
QString errorFrom(const std::function<void()> &action);

/// Collects what work warns of.
struct Warnings
{
    QStringList texts;

    Work work();
};

class Folder : public QTemporaryDir
{
public:
    /// Returns the file's path.
    QString write(const QString &name, const std::string &content) const;
};

} // namespace meno::test

#define SKIP_WITHOUT_DATA()                                                                                            \
    if (meno::test::dataPath({}).isEmpty())                                                                            \
    QSKIP("MENO_DATA does not name the folder of public data")
