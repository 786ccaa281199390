#pragma once

#include "app/cli/arguments.h"
#include "app/cli/interrupter.h"
#include "app/cli/mark_watch.h"
#include "core/prolog/sandbox.h"

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QJsonArray>
#include <QJsonObject>

namespace meno::cli {

/// What a command runs in: results go to standard output; progress, notes and errors to standard error.
class Console
{
    Q_DECLARE_TR_FUNCTIONS(Console)

public:
    explicit Console(CommonOptions options);

    const CommonOptions &options() const { return m_options; }
    prolog::Trust trust() const { return m_options.trust ? prolog::Trust::Trusted : prolog::Trust::Sandboxed; }

    Work work();
    /// For what must be finished even after a stop, such as describing the best result so far.
    Work finishingWork();
    bool stopped() const { return m_interrupter.token().stop_requested(); }

    /// Prints one or the other, as the options ask, and says so if the work was cut short.
    void result(QJsonObject json, const QString &readable);
    void print(const QString &text);
    void print(const QJsonObject &line);
    void note(const QString &text);
    /// The next line of standard input. Nothing at its end, or when stopped.
    std::optional<QString> readLine();

    /// Throws `Error` if the output is one of the inputs or the session, or its folder is missing: before the work.
    void checkOutput(const std::string &output, std::vector<std::string> inputs) const;

    /// Call it before changing a session. Its marks are checked once the command has ended, by `reportOnMarks`.
    void watchMarksOf(const std::string &session) { m_watches.try_emplace(session, session); }
    void reportOnMarks();

private:
    void showProgress(const Message &stage, double fraction);
    void clearProgress();

    CommonOptions m_options;
    Interrupter m_interrupter;
    QElapsedTimer m_sinceProgress;
    bool m_progressShown = false;
    QByteArray m_unread;
    std::map<std::string, MarkWatch> m_watches;
};

QJsonArray toJson(const std::vector<std::string> &strings);

} // namespace meno::cli
