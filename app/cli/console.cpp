#include "app/cli/console.h"

#include "core/explain/translation.h"

#include <QJsonDocument>

#include <poll.h>
#include <unistd.h>

#include <array>
#include <filesystem>

namespace meno::cli {
namespace {

void write(std::FILE *stream, const QByteArray &bytes)
{
    std::fwrite(bytes.data(), 1, bytes.size(), stream);
    std::fflush(stream);
}

/// A name from a file must not be able to steer the terminal.
QByteArray printable(QString text)
{
    const auto isControl = [](QChar c) { return c.category() == QChar::Other_Control && c != u'\n' && c != u'\t'; };
    std::replace_if(text.begin(), text.end(), isControl, QChar(QChar::ReplacementCharacter));
    return text.toUtf8();
}

} // namespace

Console::Console(CommonOptions options) : m_options(std::move(options)), m_interrupter(m_options.timeLimit)
{
    m_sinceProgress.start();
}

Work Console::work()
{
    Work work = finishingWork();
    work.stop = m_interrupter.token();
    return work;
}

Work Console::finishingWork()
{
    return {.onProgress = [this](const Message &stage, double fraction) { showProgress(stage, fraction); },
            .onWarning = [this](const Diagnostic &warning) { note(translated(warning)); }};
}

void Console::result(QJsonObject json, const QString &readable)
{
    if (stopped()) {
        note(m_interrupter.timedOut() ? tr("The time limit was reached; this is the result so far.")
                                      : tr("Stopped; this is the result so far."));
        json[u"stopped"] = true;
    }
    if (m_options.json)
        print(json);
    else if (!readable.isEmpty())
        print(readable);
    if (std::ferror(stdout) != 0 && errno != EPIPE)
        throw Error({}, phrase("cli", "The result could not be written to standard output."));
}

void Console::print(const QString &text)
{
    clearProgress();
    write(stdout, printable(text) + '\n');
}

void Console::print(const QJsonObject &line)
{
    clearProgress();
    write(stdout, QJsonDocument(line).toJson(QJsonDocument::Compact) + '\n');
}

void Console::note(const QString &text)
{
    clearProgress();
    write(stderr, printable(text) + '\n');
}

std::optional<QString> Console::readLine()
{
    constexpr int pollMilliseconds = 50;
    std::array<char, 4096> block{};
    for (pollfd input{STDIN_FILENO, POLLIN, 0}; !m_unread.contains('\n');) {
        if (stopped())
            return std::nullopt;
        if (poll(&input, 1, pollMilliseconds) <= 0)
            continue;
        const ssize_t count = read(STDIN_FILENO, block.data(), block.size());
        if (count <= 0 && m_unread.isEmpty())
            return std::nullopt;
        m_unread.append(count > 0 ? QByteArrayView(block.data(), count) : "\n");
    }
    const qsizetype length = m_unread.indexOf('\n') + 1;
    QString line = QString::fromUtf8(m_unread.first(length)).trimmed();
    m_unread.remove(0, length);
    return line;
}

void Console::checkOutput(const std::string &output, std::vector<std::string> inputs) const
{
    namespace fs = std::filesystem;
    if (output.empty())
        return;
    std::error_code ignored;
    const auto resolved = [&](const std::string &path) {
        return fs::weakly_canonical(fs::absolute(path, ignored), ignored);
    };
    inputs.push_back(m_options.session);
    for (const std::string &input : inputs) {
        if (!input.empty() && resolved(input) == resolved(output) && !resolved(output).empty())
            throw Error({output}, phrase("cli", "The result would overwrite a file that this command uses."),
                        phrase("cli", "Give the result another name."));
    }
    if (!fs::is_directory(fs::absolute(output, ignored).parent_path(), ignored))
        throw Error({output}, phrase("cli", "The folder for this file does not exist."),
                    phrase("cli", "Create it first."));
}

void Console::reportOnMarks()
{
    for (const auto &[path, watch] : m_watches)
        watch.report(finishingWork(), trust());
}

void Console::showProgress(const Message &stage, double fraction)
{
    constexpr int barLength = 24;
    const bool onTerminal = isatty(STDERR_FILENO) != 0;
    if (m_sinceProgress.elapsed() < (onTerminal ? 100 : 5000))
        return;
    m_sinceProgress.restart();
    const int filled = std::clamp(static_cast<int>(fraction * barLength), 0, barLength);
    const QString bar = QString(filled, u'█') + QString(barLength - filled, u'░') + u' ' + translated(stage).left(52);
    clearProgress();
    write(stderr, onTerminal ? printable(bar) : printable(translated(stage)) + '\n');
    m_progressShown = onTerminal;
}

void Console::clearProgress()
{
    if (std::exchange(m_progressShown, false))
        write(stderr, "\r\033[K");
}

QJsonArray toJson(const std::vector<std::string> &strings)
{
    QJsonArray array;
    for (const std::string &each : strings)
        array.append(toQString(each));
    return array;
}

} // namespace meno::cli
