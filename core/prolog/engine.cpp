#include "core/prolog/engine.h"

#include "core/base/message.h"
#include "core/base/ranges.h"

#include <SWI-Prolog.h>

#include <clocale>
#include <cmath>

namespace meno::prolog {
namespace {

[[noreturn]] void fail(const std::string &detail)
{
    throw Error({}, phrase("prolog", "The built-in Prolog failed: %1.").arg(detail),
                phrase("prolog", "The input may be too large for it; try a smaller one."));
}

void require(int succeeded)
{
    if (!succeeded)
        fail("out of memory");
}

std::string textOf(term_t term, unsigned conversion)
{
    std::size_t length = 0;
    char *characters = nullptr;
    // A conversion takes a buffer from a stack, which an engine that is kept for long would run out of.
    buf_mark_t mark{};
    PL_mark_string_buffers(&mark);
    require(PL_get_nchars(term, &length, &characters, conversion | REP_UTF8 | BUF_DISCARDABLE));
    std::string text(characters, length);
    PL_release_string_buffers_from_mark(mark);
    return text;
}

/// Builds Prolog terms through the C API, so that no text of the user's is ever parsed as code.
class Builder
{
public:
    void unify(term_t target, const Term &term)
    {
        // Lists and conjunctions nest to the right, so the last argument is a loop and not a call.
        const term_t rest = PL_copy_term_ref(target);
        const term_t argument = PL_new_term_ref();
        const Term *current = &term;
        for (; current->arity() > 0; current = &current->args.back()) {
            const atom_t name = PL_new_atom_mbchars(REP_UTF8, current->name.size(), current->name.data());
            require(PL_unify_compound(rest, PL_new_functor(name, current->args.size())));
            PL_unregister_atom(name);
            for (int position = 1; position < current->arity(); ++position) {
                require(PL_get_arg(position, rest, argument));
                unify(argument, current->args[position - 1]);
            }
            require(PL_get_arg(current->arity(), rest, rest));
        }
        unifyLeaf(rest, *current);
    }

private:
    void unifyLeaf(term_t target, const Term &term)
    {
        if (term.isVariable()) {
            const auto [entry, isNew] = m_variables.try_emplace(term.name, target);
            require(isNew || PL_unify(target, entry->second));
        } else if (term.isNumber()) {
            unifyNumber(target, term);
        } else if (term.isCompound()) {
            require(PL_unify_compound(target, PL_new_functor(PL_new_atom(term.name.c_str()), 0)));
        } else if (term.isAtom() && term.name == "[]") {
            require(PL_unify_nil(target));
        } else {
            const int type = term.isAtom() ? PL_ATOM : PL_STRING;
            require(PL_unify_chars(target, type | REP_UTF8, term.name.size(), term.name.data()));
        }
    }

    static void unifyNumber(term_t target, const Term &number)
    {
        constexpr std::size_t exactDigits = 15;
        const double value = number.value();
        const term_t parsed = PL_new_term_ref();
        if (std::isnan(value) || (number.isInteger() && number.name.size() > exactDigits))
            require(PL_chars_to_term(number.name.c_str(), parsed) && PL_unify(target, parsed));
        else if (number.isInteger())
            require(PL_unify_int64(target, static_cast<std::int64_t>(value)));
        else
            require(PL_unify_float(target, value));
    }

    std::map<std::string, term_t> m_variables;
};

struct TooDeep
{
};

/// Copies Prolog terms out.
class Extractor
{
public:
    Term extract(term_t term, int depth = 0)
    {
        if (depth > maxTermDepth)
            throw TooDeep();
        if (PL_is_variable(term))
            return variable(nameOf(term));
        if (PL_is_number(term))
            return {Term::Kind::Number, textOf(term, CVT_NUMBER), {}};
        if (PL_is_string(term))
            return {Term::Kind::String, textOf(term, CVT_STRING), {}};
        if (!PL_is_compound(term))
            return atom(textOf(term, CVT_ATOM | CVT_WRITE));

        atom_t name = 0;
        std::size_t arity = 0;
        require(PL_get_compound_name_arity(term, &name, &arity));
        const term_t scratch = PL_new_term_ref();
        require(PL_put_atom(scratch, name));
        Term result{arity == 0 ? Term::Kind::Atom : Term::Kind::Compound, textOf(scratch, CVT_ATOM | CVT_WRITE), {}};
        result.args.reserve(arity);
        for (std::size_t position = 1; position <= arity; ++position) {
            require(PL_get_arg(position, term, scratch));
            result.args.push_back(extract(scratch, depth + 1));
        }
        return result;
    }

    /// Takes names from a list of `Name = Variable`.
    void learnNames(term_t names)
    {
        const term_t pair = PL_new_term_ref();
        const term_t rest = PL_copy_term_ref(names);
        while (PL_get_list(rest, pair, rest))
            m_names.emplace_back(argumentOf(pair, 2), textOf(argumentOf(pair, 1), CVT_ATOM));
    }

    static term_t argumentOf(term_t term, int position)
    {
        const term_t argument = PL_new_term_ref();
        require(PL_get_arg(position, term, argument));
        return argument;
    }

private:
    std::string nameOf(term_t term)
    {
        for (const auto &[known, name] : m_names) {
            if (PL_compare(known, term) == 0)
                return name;
        }
        return m_names.emplace_back(PL_copy_term_ref(term), "_Any" + std::to_string(m_names.size())).second;
    }

    std::vector<std::pair<term_t, std::string>> m_names;
};

Term extractOutput(term_t output)
{
    const fid_t frame = PL_open_foreign_frame();
    static const functor_t readTerm = PL_new_functor(PL_new_atom("term"), 3);
    const bool wasRead = PL_is_functor(output, readTerm);
    Extractor extractor;
    Term result;
    const Term line = wasRead ? extractor.extract(Extractor::argumentOf(output, 1)) : integer(0);
    try {
        if (wasRead) {
            extractor.learnNames(Extractor::argumentOf(output, 3));
            result = compound("term", {line});
            result.args.push_back(extractor.extract(Extractor::argumentOf(output, 2)));
        } else {
            result = extractor.extract(output);
        }
    } catch (const TooDeep &) {
        result = compound("too_deep", {line});
    }
    PL_close_foreign_frame(frame);
    return result;
}

void raiseStop(int /*signal*/)
{
    const term_t exception = PL_new_term_ref();
    if (PL_put_atom_chars(exception, "meno_stopped"))
        PL_raise_exception(exception);
}

/// Starts SWI-Prolog, once for the process, and returns the signal that interrupts an engine.
int start()
{
    static std::vector<std::string> options{"meno", "-q", "--no-signals", "--no-tty",     "--no-packs",      "-f",
                                            "none", "-F", "none",         "--sigalert=0", "--stack-limit=1g"};
    static std::vector<char *> argv(options.size() + 1);
    std::ranges::transform(options, argv.begin(), [](std::string &option) { return option.data(); });
    if (!PL_initialise(static_cast<int>(options.size()), argv.data()))
        throw Error({}, phrase("prolog", "SWI-Prolog could not start."),
                    phrase("prolog", "Check that the package swi-prolog-nox is installed."));
    std::setlocale(LC_NUMERIC, "C");

    const Term source{Term::Kind::String, std::string(engineSource()), {}};
    const Term stream = variable("Stream");
    const term_t goal = PL_new_term_ref();
    Builder().unify(goal, conjunction({compound("set_prolog_flag", {atom("gc_thread"), atom("false")}),
                                       compound("open_string", {source, stream}),
                                       compound("load_files", {atom("meno"), list({compound("stream", {stream})})}),
                                       compound("close", {stream})}));
    require(PL_call(goal, nullptr));
    // The thread that happened to start Prolog may end, so it must not keep the main engine.
    PL_set_engine(nullptr, nullptr);

    pl_sigaction_t action{.sa_cfunction = raiseStop, .sa_flags = PLSIG_SYNC};
    return PL_sigaction(0, &action, nullptr);
}

int stopSignal()
{
    static const int signal = start();
    return signal;
}

/// A call and the terms that it uses.
class Call
{
public:
    Call(const std::string &name, const Terms &inputs)
        : m_frame(PL_open_foreign_frame()), m_count(static_cast<int>(inputs.size())),
          m_args(PL_new_term_refs(m_count + 1))
    {
        Builder builder;
        for (int position = 0; position < m_count; ++position)
            builder.unify(m_args + position, inputs[position]);
        m_query = PL_open_query(nullptr, PL_Q_NODEBUG | PL_Q_CATCH_EXCEPTION,
                                PL_predicate(name.c_str(), m_count + 1, "meno"), m_args);
    }
    ~Call()
    {
        PL_close_query(m_query);
        // A stop that came too late for this call must not end the next.
        if (PL_handle_signals() < 0)
            PL_clear_exception();
        PL_discard_foreign_frame(m_frame);
    }
    Call(const Call &) = delete;
    Call &operator=(const Call &) = delete;

    bool next() const { return PL_next_solution(m_query) != 0; }
    term_t output() const { return m_args + m_count; }
    term_t exception() const { return PL_exception(m_query); }

private:
    fid_t m_frame;
    int m_count;
    term_t m_args;
    qid_t m_query = nullptr;
};

} // namespace

std::string_view engineSource()
{
    return
#include "engine.pl.inc"
        ;
}

Engine::Engine()
{
    stopSignal();
    m_id = PL_thread_attach_engine(nullptr);
    require(m_id > 0);
}

Engine::~Engine()
{
    PL_thread_destroy_engine();
}

void solve(const std::string &name, const Terms &inputs, const OnSolution &onSolution, const std::stop_token &stop)
{
    const Engine engine;
    const Call call(name, inputs);
    const std::stop_callback interrupt(stop, [&] { PL_thread_raise(engine.id(), stopSignal()); });
    while (!stop.stop_requested() && call.next()) {
        if (!onSolution(extractOutput(call.output())))
            return;
    }
    if (const term_t exception = call.exception(); exception && !stop.stop_requested())
        fail(textOf(exception, CVT_WRITE).substr(0, 200));
}

} // namespace meno::prolog
