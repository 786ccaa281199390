#pragma once

#include "core/prolog/program.h"
#include "core/prolog/reader.h"
#include "sessions/classroom/lecture.h"

namespace meno::classroom {

/// What one run hands to its engine, by the names of the engine's parameters. All of it throws `Error`.
class Given
{
public:
    /// `lecture` has the earlier runs' results among its inputs. Both must outlive it.
    Given(const Lecture &lecture, const Lecture::Run &run, int seed) : m_lecture(lecture), m_run(run), m_seed(seed) {}

    bool has(const std::string &parameter) const { return m_run.arguments.contains(parameter); }

    /// The inputs of the parameters, one after another, as a file that is called `name`.
    prolog::Source source(const std::vector<std::string> &parameters, const std::string &name);
    prolog::Source source(const std::string &parameter) { return source({parameter}, "<" + parameter + ">"); }
    /// Each of a parameter's inputs on its own, whatever its language.
    std::vector<prolog::Source> texts(const std::string &parameter);
    std::vector<prolog::Rule> rules(const std::vector<std::string> &parameters, const Work &work);
    std::vector<Clause> clauses(const std::string &parameter, const Work &work);
    /// The same, and there must be at least one.
    std::vector<Clause> someClauses(const std::string &parameter, const Work &work);

    /// A setting is written in the run, or is the name of an input that holds it.
    double number(const std::string &parameter, double usual, double least, double most) const;
    int count(const std::string &parameter, int usual, int least, int most) const;
    bool flag(const std::string &parameter, bool usual = false) const;
    std::string setting(const std::string &parameter, const std::string &usual = {}) const;
    int seed() const { return count("seed", m_seed, 0, INT32_MAX); }

    /// Where the user wrote what a parameter holds.
    Place placeOf(const std::string &parameter) const;
    /// The same for a place in one of the sources. Any other place is taken for the run's.
    Place located(const Place &place) const;

private:
    struct Stretch
    {
        int firstLine;
        int lines;
        Place origin;
    };

    const Lecture &m_lecture;
    const Lecture::Run &m_run;
    int m_seed;
    std::map<std::string, std::vector<Stretch>> m_sources;
};

} // namespace meno::classroom
