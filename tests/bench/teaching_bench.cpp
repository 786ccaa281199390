// How long a teacher waits for each question on a large example, and how much memory the lesson takes.

#include "core/base/random.h"
#include "core/base/ranges.h"
#include "core/teaching/simulated_teacher.h"

#include <sys/resource.h>

#include <cstdio>
#include <ctime>

using namespace meno;

namespace {

constexpr int parts = 30;
constexpr std::size_t facts = 200;
constexpr int lessons = 5;

Term part(int number)
{
    return atom("p" + std::to_string(number));
}

/// Each part has a type and a size from 2 to 12, so that there are thousands of coincidences.
Scene exampleWith(Random &random)
{
    Scene scene{.name = "large"};
    for (const int number : indices(parts)) {
        scene.facts.push_back(compound("contains", {atom("s"), part(number)}));
        scene.facts.push_back(compound("type" + std::to_string(number), {part(number)}));
        const int size = number < 3 ? 4 : number == 3 ? 8 : random.between(2, 12);
        scene.facts.push_back(compound(number % 2 == 0 ? "height" : "width", {part(number), integer(size)}));
    }
    while (scene.facts.size() < facts) {
        const int from = random.between(0, parts - 2);
        const Term link = compound("beside", {part(from), part(random.between(from + 1, parts - 1))});
        if (!contains(scene.facts, link))
            scene.facts.push_back(link);
    }
    scene.facts.push_back(compound("example", {compound("large", {atom("s")})}));
    return scene;
}

constexpr const char *target = "large(S) :- contains(S,A), type0(A), height(A,H), type1(B), width(B,W), type2(C), "
                               "height(C,I), type3(D), width(D,X), H =:= W, H =:= I, X =:= H+W.";

/// Of the processor. A lesson uses one thread.
template <typename Action>
double secondsFor(const Action &action)
{
    const std::clock_t start = std::clock();
    action();
    return static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
}

void report(const char *what, std::vector<double> seconds)
{
    std::ranges::sort(seconds);
    std::printf("| %s | %zu | %.3f | %.3f |\n", what, seconds.size(), seconds[seconds.size() / 2], seconds.back());
}

} // namespace

int main()
{
    std::vector<double> first;
    std::vector<double> next;
    for (const int seed : indices(lessons)) {
        Random random(seed);
        const Scene example = exampleWith(random);
        const SimulatedTeacher teacher({{prolog::readClause(target), {}}}, generalise(example, {}));
        std::optional<Lesson> lesson;
        std::optional<Question> question;
        first.push_back(
            secondsFor([&] { question = lesson.emplace(generalise(example, {}), LessonSettings()).nextQuestion(); }));
        while (question) {
            const Answer answer = teacher.answer(*question);
            next.push_back(secondsFor([&] {
                lesson->answer(answer);
                question = lesson->nextQuestion();
            }));
        }
    }
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    std::printf("| From | Times | Median, s | Longest, s |\n|---|---|---|---|\n");
    report("The example to the first question", first);
    report("An answer to the next question", next);
    std::printf("\nPeak memory, with the simulated teacher's Prolog: %ld MB\n", usage.ru_maxrss / 1024);
}
