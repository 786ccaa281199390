#pragma once

#include "core/curricula/curriculum.h"
#include "core/experiments/agreement.h"
#include "core/teaching/lesson.h"

namespace meno {

/// How a simulated teacher teaches each topic.
struct TeachingMethod
{
    LessonSettings settings{};
    int examples = 1;
    double errorRate = 0; ///< The share of its answers that are wrong.
};

/// One lesson, and how the concept that it gave did on the topic's specimens.
struct LessonOutcome
{
    std::string topic;
    int questions = 0;
    int struck = 0; ///< Parts and relations that the teacher struck out, unasked.
    Agreement agreement{};
    std::string theory{}; ///< Empty if the lesson failed. It then accepts nothing.
};

/// One run of a curriculum. A seed gives each topic the same examples and specimens under every method, and whether
/// or not the others are taught.
class Course
{
public:
    /// `known` is the curriculum's own, as a library. With a name in `only`, the other topics are taught only as its
    /// parts. The curriculum must outlive this.
    Course(const Curriculum &curriculum, Library known, std::uint64_t seed, std::string only = {});

    /// A topic is built on the concepts that this same method gave, and each lesson begins with the habits that those
    /// before it showed. A lesson that fails is a warning.
    std::vector<LessonOutcome> taughtBy(const TeachingMethod &method, const Work &work = {});

private:
    struct Material
    {
        std::uint64_t seed;
        Random random;
        std::vector<Specimen> specimens;
        std::vector<Scene> examples{};
    };

    const Material &materialFor(const Topic &topic, int examples);

    const Curriculum &m_curriculum;
    Library m_known;
    std::uint64_t m_seed;
    std::string m_only;
    std::map<std::string, Material> m_material;
};

/// Lessons added up.
struct LessonTally
{
    int lessons = 0;
    int flawless = 0; ///< Right about every specimen.
    int questions = 0;
    int struck = 0;
    int mostQuestions = 0;
    Agreement agreement{};

    void add(const LessonOutcome &outcome);
    double meanQuestions() const { return static_cast<double>(questions) / lessons; }
};

} // namespace meno
