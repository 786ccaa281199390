#include "sessions/classroom/slides.h"

#include "core/base/ranges.h"
#include "core/logic/writer.h"

#include <QObject>

namespace meno::classroom {
namespace {

/// Nobody steps through more, so a longer run skips to its last frame.
std::vector<Frame> abridged(std::vector<Frame> frames)
{
    constexpr int mostFrames = 200;
    if (const auto skipped = std::ssize(frames) - mostFrames; skipped > 1) {
        frames.erase(frames.begin() + mostFrames, frames.end() - 1);
        frames[mostFrames - 1] = {frames[mostFrames - 1].stage, QObject::tr("Frames left out here: %1.").arg(skipped)};
    }
    return frames;
}

class Lecturer
{
public:
    Lecturer(Lecture lecture, const Work &work, int seed) : m_lecture(std::move(lecture)), m_work(work), m_seed(seed) {}

    Slides deliver()
    {
        try {
            for (int step = 0; step < std::ssize(m_lecture.steps) && !m_work.stopped(); ++step)
                present(step);
        } catch (const Error &error) {
            if (!m_work.stopped())
                m_slides.failure = error.diagnostic();
        }
        m_slides.isStopped = m_work.stopped();
        return std::move(m_slides);
    }

private:
    void present(int step)
    {
        const std::size_t before = m_slides.slides.size();
        for (const Lecture::Run &run : m_lecture.steps[step].runs) {
            const Showing &showing = showingOf(run, step);
            if (m_work.stopped())
                return;
            const auto isShown = [&](const Frame &frame) {
                return run.shown.empty() || contains(run.shown, frame.stage);
            };
            for (Frame &frame : abridged(filtered(showing.frames, isShown)))
                m_slides.slides.push_back({step, std::move(frame)});
            keep(showing, run);
        }
        if (m_slides.slides.size() == before) {
            const bool hasRuns = !m_lecture.steps[step].runs.empty();
            m_slides.slides.push_back(
                {step,
                 {.caption = hasRuns ? QObject::tr("With these inputs there is nothing to show here.") : QString()}});
        }
    }

    void keep(const Showing &showing, const Lecture::Run &run)
    {
        if (!showing.clauses.empty()) {
            m_slides.result = showing;
            m_slides.result.frames.clear();
        }
        const auto written = [](const Clause &clause) { return text(clause); };
        if (!run.resultName.empty())
            m_lecture.inputs.push_back(
                {run.resultName, {}, joined(mapped(showing.clauses, written), " "), {m_lecture.file, run.line}});
    }

    /// Steps that show different stages of one run share it.
    const Showing &showingOf(const Lecture::Run &run, int step)
    {
        std::string key = run.engine;
        for (const auto &[parameter, argument] : run.arguments)
            key.append("\n").append(parameter).append(":").append(joined(argument.words, ","));
        if (!m_showings.contains(key))
            m_showings.emplace(key, performed(run, step));
        return m_showings.at(key);
    }

    Showing performed(const Lecture::Run &run, int step)
    {
        Given given(m_lecture, run, m_seed);
        const auto progress = [&](const Message &, double fraction) {
            m_work.progress(phrase("classroom", "Running “%1”").arg(m_lecture.steps[step].title.toStdString()),
                            (step + std::clamp(fraction, 0.0, 1.0)) / static_cast<double>(m_lecture.steps.size()));
        };
        const auto warn = [&](const Diagnostic &warning) {
            m_work.warn({given.located(warning.place), warning.cause, warning.remedy});
        };
        progress({}, 0);
        try {
            return engineNamed(run.engine)->run(given, {m_work.stop, progress, warn});
        } catch (const prolog::Refusal &refusal) {
            throw Error(given.located(refusal.diagnostic().place), refusal.diagnostic().cause,
                        phrase("classroom", "Remove the call: a lesson is never trusted."));
        } catch (const Error &error) {
            throw Error(given.located(error.diagnostic().place), error.diagnostic().cause, error.diagnostic().remedy);
        }
    }

    Lecture m_lecture;
    const Work &m_work;
    int m_seed;
    std::map<std::string, Showing> m_showings;
    Slides m_slides;
};

} // namespace

Slides slidesOf(Lecture lecture, const Work &work, int seed)
{
    return Lecturer(std::move(lecture), work, seed).deliver();
}

} // namespace meno::classroom
