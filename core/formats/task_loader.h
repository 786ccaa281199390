#pragma once

#include "core/formats/capped_warnings.h"
#include "core/formats/task_draft.h"
#include "core/formats/task_files.h"

namespace meno {

/// Reads Prolog files into a draft, as Aleph would load them, but runs no directive. Throws `Error`.
class TaskLoader
{
public:
    /// What the facts of a file, or of a part of one, are.
    enum class Section : std::uint8_t {
        Background,
        Mixed, ///< Background, but for labelled examples and facts that have a head mode.
        Positives,
        Negatives,
        PositiveTests,
        NegativeTests,
    };

    TaskLoader(TaskFiles &files, const Work &work) : m_files(files), m_work(work) {}

    /// With the files that it consults. False if there is no such file.
    bool load(const std::string &path, Section section);
    /// Loads the files that a setting such as `test_pos` names. False if it was not set.
    bool loadFilesOf(const std::string &setting, Section section);

    bool hasExamples() const { return !m_draft.examples.empty(); }
    TaskDraft finish();

private:
    /// One `:- if` that is still open.
    struct Branch
    {
        bool isTaken;
        bool isSettled; ///< No later branch can be taken.
        int line;
    };

    /// One file as it is being read.
    struct Cursor
    {
        const prolog::Source &source;
        Section section;
        Section usualSection = section;
        int line = 0;
        bool hasEnded = false;
        std::vector<Branch> branches{};

        Place place() const { return {source.name, line}; }
        bool skips() const { return hasEnded || (!branches.empty() && !branches.back().isTaken); }
    };

    struct NamedFiles
    {
        Term names;
        Place place;
    };

    void take(Term term, Cursor &at);
    void takeFact(Term fact, const Cursor &at);
    void takeRule(Clause clause, const Cursor &at);
    void takeExample(Term atom, bool positive, const Cursor &at);
    bool hasHeadMode(const Term &atom) const;

    // Each returns whether the directive was its own.
    bool branch(const Term &directive, Cursor &at);
    bool changeSection(const Term &directive, Cursor &at);
    bool consult(const Term &directive, const Cursor &at);
    bool declareMode(const Term &directive, const Place &place);
    bool declareProperty(const Term &directive, const Place &place);
    bool set(const Term &directive, const Place &place);

    void obey(const Term &directive, Cursor &at);
    bool holds(const Term &condition, const Place &place);
    bool loadNamed(const Term &name, const Place &place, Section section);
    void gatherRules();

    TaskFiles &m_files;
    const Work &m_work;
    TaskDraft m_draft;
    Terms m_operators;
    std::set<std::pair<const prolog::Source *, Section>> m_loaded;
    std::vector<std::size_t> m_factsBeforeRule;
    std::map<std::string, NamedFiles> m_exampleFiles;
    CappedWarnings m_skipped{m_work};
    CappedWarnings m_leftOut{m_work};
};

} // namespace meno
