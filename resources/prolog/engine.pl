% What Meno asks of the embedded SWI-Prolog. It is compiled into the programs; core/prolog/ is its only caller.
:- module(meno, []).

:- set_prolog_flag(generate_debug_info, false).

% ---- Reading ---------------------------------------------------------------------------------------------------

% Modes are written with a prefix #.
:- op(200, fy, #).

%!  item(+Text, +Operators, -Item) is nondet.
%   Each term of Text as term(Line, Term, Names), or error(Line, Column, Cause). Nothing is run.
item(Text, [], Item) :- !,
    module_item(meno, Text, Item).
item(Text, Operators, Item) :-
    in_temporary_module(Module, meno:operators([op(200, fy, #)|Operators], Module), meno:module_item(Module, Text, Item)).

operators([], _).
operators([op(Priority, Type, Name)|Operators], Module) :-
    (   atom(Name) -> catch(op(Priority, Type, Module:Name), error(_, _), true) ; true ),
    operators(Operators, Module).

module_item(Module, Text, Item) :-
    setup_call_cleanup(open_string(Text, Stream), stream_item(Module, Stream, Item), close(Stream)).

stream_item(Module, Stream, Item) :-
    repeat,
    catch(read_item(Module, Stream, Read), Error, failure_item(Stream, Error, Read)),
    (   Read == end -> !, fail ; Item = Read ).

read_item(Module, Stream, Item) :-
    read_term(Stream, Term, [module(Module), variable_names(Names), term_position(Start), quasi_quotations(_)]),
    (   Term == end_of_file, at_end_of_stream(Stream)
    ->  Item = end
    ;   stream_position_data(line_count, Start, Line),
        Item = term(Line, Term, Names)
    ).

failure_item(_, error(syntax_error(What), stream(_, Line, Column, _)), error(Line, Column, Cause)) :- !,
    functor(What, Cause, _).
failure_item(Stream, _, error(Line, 0, too_complex)) :-
    line_count(Stream, Line).

%!  grammar_clause(+Rule, -Clause) is semidet.
grammar_clause(Rule, Clause) :-
    catch(dcg_translate_rule(Rule, Clause), error(_, _), fail).

%!  standing(+Predicate, -Standing) is det.
%   In stock Prolog the name is reserved (no program may define it), provided (one may) or free.
standing(Name/Arity, Standing) :-
    functor(Head, Name, Arity),
    (   current_predicate(system:Name/Arity), predicate_property(system:Head, iso) -> Standing = reserved
    ;   predicate_property(user:Head, defined) -> Standing = provided
    ;   Standing = free
    ).

% ---- Running a user's rules ------------------------------------------------------------------------------------

% A program is a module. Besides the user's clauses it holds trust/1, and callable(Name, Arity, Head, Goal) for each
% of the user's predicates, which have names of their own so that length/2 or table/1 is theirs to define.
% This part avoids Prolog's libraries, which would take longer to load than a small task takes to learn.

%!  new_program(-Module) is det.
new_program(Module) :-
    flag(meno_programs, Count, Count+1),
    atom_concat(program_, Count, Module),
    set_module(Module:class(temporary)),
    dynamic([Module:callable/4, Module:trust/1, Module:supposition/1]).

drop_program(Module, dropped) :-
    abolish_module_tables(Module),
    '$destroy_module'(Module).

%!  load_program(+Module, +Predicates, +Clauses, +Trust, -Result) is det.
%   The arguments of Predicates are Name/Arity-Manner, and those of Clauses the clauses.
%   Result is loaded, or refused(Position, Predicate).
load_program(Module, Predicates, Clauses, Trust, Result) :-
    assertz(Module:trust(Trust)),
    forall(arg(_, Predicates, Predicate-Manner), declare(Module, Predicate, Manner)),
    catch(( forall(arg(Position, Clauses, Clause), load(Clause, Module-Position)), Result = loaded ),
          refused(At, Call), Result = refused(At, Call)).

declare(Module, Name/Arity, Manner) :-
    functor(Head, Name, Arity),
    private(Head, Private),
    functor(Private, PrivateName, Arity),
    dynamic(Module:PrivateName/Arity),
    (   Manner == tabled -> table(Module:PrivateName/Arity) ; true ),
    (   Manner == memoised -> trie_new(Memo), Goal = meno:memoised(Memo, Private, Module) ; Goal = Private ),
    assertz(Module:callable(Name, Arity, Head, Goal)).

private(Goal, Private) :-
    Goal =.. [Name|Args],
    atom_concat('user ', Name, PrivateName),
    Private =.. [PrivateName|Args].

load((Head :- Body), Module-Position) :- !,
    private(Head, Private),
    safe(Body, Module-Position, Safe),
    assertz(Module:(Private :- Safe)).
load(Fact, Module-_) :-
    private(Fact, Private),
    assertz(Module:Private).

% Answers are noted as they are asked for, and replayed only once there are no more, so no call does extra work.
memoised(Memo, Goal, _) :-
    trie_lookup(Memo, Goal, Answers), !,
    replay(Answers, Goal).
memoised(Memo, Goal, Module) :-
    Noted = noted([]),
    (   Module:Goal,
        duplicate_term(Goal, Answer),
        arg(1, Noted, Earlier),
        nb_linkarg(1, Noted, [Answer|Earlier])
    ;   arg(1, Noted, Answers),
        trie_update(Memo, Goal, Answers),
        fail
    ).

replay([Latest|Earlier], Goal) :- ( replay(Earlier, Goal) ; Goal = Latest ).

%!  suppose(+Module, +Predicate, +Clauses, -Result) is det.
suppose(Module, Name/Arity, Clauses, Result) :-
    functor(Head, Name, Arity),
    (   Module:callable(_, _, _, conclusion(_)) -> true
    ;   dynamic(Module:conclusion/1),
        table(Module:conclusion/1),
        assertz(Module:(conclusion(Goal) :- supposition(Goal)))
    ),
    (   Module:callable(Name, Arity, _, _) -> true ; assertz(Module:callable(Name, Arity, Head, conclusion(Head))) ),
    abolish_module_tables(Module),
    retractall(Module:supposition(Head)),
    catch(( forall(arg(_, Clauses, (Head :- Body)),
                   ( safe(Body, Module-0, Safe), assertz(Module:(supposition(Head) :- Safe)) )),
            Result = loaded ),
          refused(At, Call), Result = refused(At, Call)).

%!  ask(+Module, +Wanted, +Goal, +Most, +Inferences, -Result) is det.
%   Result is found(Answer, ...), limit, raised(Text) or refused(0, Predicate).
ask(Module, Wanted, Goal, Most, Inferences, Result) :-
    catch(safe(Goal, Module-0, Safe), refused(At, Call), Result = refused(At, Call)),
    (   nonvar(Result) -> true
    ;   catch(call_with_inference_limit(first(Most, Wanted, Module:Safe, Found), Inferences, Status), Error, true),
        (   Error == meno_stopped -> throw(Error)
        ;   nonvar(Error) -> error_text(Error, Text), Result = raised(Text)
        ;   Status == inference_limit_exceeded -> Result = limit
        ;   compound_name_arguments(Result, found, Found)
        )
    ).

first(1, Wanted, Goal, Found) :- !, ( call(Goal) -> Found = [Wanted] ; Found = [] ).
first(Most, Wanted, Goal, Found) :- findnsols(Most, Wanted, Goal, Found), !.

error_text(Error, Text) :-
    (   Error = error(Formal, _) -> true ; Formal = Error ),
    format(atom(Text), '~W', [Formal, [max_depth(5), quoted(true)]]).

%!  safe(+Goal, +Context, -Safe) is det.
%   Safe is Goal with the user's predicates renamed. Throws refused/2 for a call that is not on the allow-list.
%   Context is Module-Position, the program and the clause.
safe(Goal, Module-Position, meno:call_safely(Goal, Module-Position)) :- var(Goal), !,
    permit(call/1, Module-Position).
safe(Goal, Context, Safe) :-
    functor(Goal, Name, Arity),
    Context = Module-_,
    (   Module:callable(Name, Arity, Goal, Own), \+ control(Name/Arity)
    ->  Safe = Own
    ;   functor(Shape, Name, Arity), calls(Shape)
    ->  Goal =.. [Name|Args], Shape =.. [Name|Kinds],
        safe_arguments(Kinds, Args, Context, SafeArgs),
        Safe =.. [Name|SafeArgs]
    ;   pure(Pure), memberchk(Name/Arity, Pure)
    ->  Safe = Goal
    ;   ( Name/Arity = (:)/2 ; predicate_property(user:Goal, defined) )
    ->  permit(Name/Arity, Context), Safe = Goal
    ;   Safe = fail  % A relation of which there are no facts.
    ).

safe_arguments([], [], _, []).
safe_arguments([Kind|Kinds], [Arg|Args], Context, [Safe|Safes]) :-
    safe_argument(Kind, Arg, Context, Safe),
    safe_arguments(Kinds, Args, Context, Safes).

safe_argument(data, Data, _, Data).
safe_argument(goal, Goal, Context, Safe) :- safe(Goal, Context, Safe).
safe_argument(closure(Count), Closure, Context, meno:call_closure(Closure, Context)) :-
    length(More, Count),
    (   callable(Closure) -> extended(Closure, More, Goal), safe(Goal, Context, _) ; permit(call/1, Context) ).

call_safely(Goal, Context) :-
    (   var(Goal) -> throw(error(instantiation_error, _)) ; true ),
    safe(Goal, Context, Safe),
    Context = Module-_,
    call(Module:Safe).

call_closure(Closure, Context, A) :- extended(Closure, [A], Goal), call_safely(Goal, Context).
call_closure(Closure, Context, A, B) :- extended(Closure, [A, B], Goal), call_safely(Goal, Context).
call_closure(Closure, Context, A, B, C) :- extended(Closure, [A, B, C], Goal), call_safely(Goal, Context).

extended(Closure, More, Goal) :-
    Closure =.. Parts,
    lists:append(Parts, More, All),
    Goal =.. All.

permit(_, Module-_) :- Module:trust(trusted), !.
permit(Predicate, _-Position) :- throw(refused(Position, Predicate)).

control((',')/2). control((;)/2). control((->)/2). control((*->)/2). control((\+)/1).

calls((goal, goal)). calls((goal ; goal)). calls((goal -> goal)). calls((goal *-> goal)). calls(\+ goal).
calls(not(goal)). calls(once(goal)). calls(ignore(goal)). calls(call(goal)). calls(forall(goal, goal)).
calls(findall(data, goal, data)). calls(setof(data, goal, data)). calls(bagof(data, goal, data)).
calls(aggregate_all(data, goal, data)). calls(data^goal). calls(call_nth(goal, data)). calls(limit(data, goal)).
calls(call(closure(1), data)). calls(call(closure(2), data, data)). calls(call(closure(3), data, data, data)).
calls(maplist(closure(1), data)). calls(maplist(closure(2), data, data)).
calls(maplist(closure(3), data, data, data)). calls(foldl(closure(3), data, data, data)).
calls(include(closure(1), data, data)). calls(exclude(closure(1), data, data)).

% No input or output, no change to the database, and no catch/3, which could swallow a limit.
pure([ !/0, true/0, fail/0, false/0, (=)/2, (\=)/2, (==)/2, (\==)/2, (@<)/2, (@>)/2, (@=<)/2, (@>=)/2, compare/3,
       (=@=)/2, (\=@=)/2, dif/2, (is)/2, (=:=)/2, (=\=)/2, (<)/2, (>)/2, (=<)/2, (>=)/2, succ/2, plus/3, between/3,
       var/1, nonvar/1, atom/1, number/1, integer/1, float/1, atomic/1, compound/1, callable/1, is_list/1, ground/1,
       string/1, functor/3, arg/3, (=..)/2, copy_term/2, term_variables/2, numbervars/3, name/2, char_code/2,
       atom_length/2, atom_chars/2, atom_codes/2, atom_concat/3, atom_number/2, atom_string/2, sub_atom/5,
       number_codes/2, number_chars/2, atomic_list_concat/2, atomic_list_concat/3, string_concat/3, string_chars/2,
       string_codes/2, string_length/2, sub_string/5,
       length/2, same_length/2, member/2, memberchk/2, append/2, append/3, prefix/2, nth0/3, nth1/3, last/2, nextto/3,
       reverse/2, select/3, selectchk/3, select/4, delete/3, flatten/2, permutation/2, sort/2, sort/4, msort/2,
       keysort/2, sum_list/2, sumlist/2, max_list/2, min_list/2, max_member/2, min_member/2, numlist/3, clumped/2,
       pairs_keys/2, pairs_values/2, pairs_keys_values/3, list_to_set/2, is_set/1, subtract/3, union/3,
       intersection/3, subset/2, list_to_ord_set/2, ord_memberchk/2, ord_subset/2, ord_union/3, ord_subtract/3,
       ord_intersection/3 ]).

% ---- Reasoning about a target concept --------------------------------------------------------------------------

%!  entailed_goals(+Rules, +Head, +Facts, +Example, +Goals, +Limit, -Result) is semidet.
%   Facts describe an example with variables for its values, and Example pairs each variable with its value.
%   Result is holds(Indexes): the Goals that every proof of Head shaped like the example's own makes true.
%   It is open(Predicate) if Rules use something whose effect on the values cannot be worked out.
entailed_goals(Rules, Head, Facts, Example, Goals, Limit, Result) :-
    use_module(library(clpq), []),
    Proof = ( b_setval(meno_posted, []),
              prove(Head, Rules-Facts),
              \+ \+ maplist(takes_value, Example),
              findall(Index, (nth0(Index, Goals, Goal), follows(Goal)), Indexes) ),
    catch(call_with_inference_limit(once(Proof), Limit, Status), open(Predicate), true),
    (   nonvar(Predicate) -> Result = open(Predicate)
    ;   Status \== inference_limit_exceeded, Result = holds(Indexes)
    ).

takes_value(Variable-Value) :- number(Value), !, catch(constrain(Variable =:= Value), error(_, _), fail).
takes_value(Variable-Value) :- catch(Variable = Value, error(_, _), fail).

prove(Goal, _) :- var(Goal), !, throw(open(call/1)).
prove((A, B), Program) :- !, prove(A, Program), prove(B, Program).
prove((A ; B), Program) :- !, ( prove(A, Program) ; prove(B, Program) ).
prove((A -> B), Program) :- !, prove(A, Program), prove(B, Program).
prove(Goal, Rules-Facts) :-
    functor(Goal, Name, Arity),
    functor(Shape, Name, Arity),
    (   ( memberchk(Shape, Facts) ; memberchk((Shape :- _), Rules) ) -> true ), !,
    (   member(Fact, Facts), catch(Goal = Fact, error(_, _), fail)
    ;   member(Rule, Rules), copy_term(Rule, (Goal :- Body)), prove(Body, Rules-Facts)
    ).
prove(\+ Goal, Program) :- !, post(\+ Goal), ( ground(Goal) -> \+ prove(Goal, Program) ; true ).
prove(Goal, _) :- post(Goal), catch(constrain(Goal), error(_, _), fail).

% What is not linear follows only where the rules say just that.
post(Goal) :- b_getval(meno_posted, Posted), b_setval(meno_posted, [Goal|Posted]).

constrain(Goal) :- linear(Goal, Constraint), !, ( polynomial(Constraint) -> clpq:{Constraint} ; true ).
constrain(A = B) :- !, A = B.
constrain(A == B) :- !, A = B.
constrain(A \= B) :- !, A \== B.
constrain(A \== B) :- !, A \== B.
constrain(dif(A, B)) :- !, A \== B.
constrain(A @< B) :- !, ( ground(A-B) -> A @< B ; true ).
constrain(member(X, List)) :- is_list(List), !, ( var(X), List = [_, _|_] -> true ; member(X, List) ).
constrain(memberchk(X, List)) :- !, constrain(member(X, List)).
constrain(Goal) :- memberchk(Goal, [!, true, number(_), integer(_), float(_), atom(_), atomic(_), nonvar(_)]), !.
constrain(Goal) :- predicate_property(user:Goal, defined), functor(Goal, Name, Arity), throw(open(Name/Arity)).

% A comparison within a rounding error stands for the equation.
linear(abs(Difference) < Tolerance, Exact =:= 0) :- float(Tolerance), Tolerance < 1.0e-3, !, exact(Difference, Exact).
linear(A is B, Constraint) :- !, exact(A =:= B, Constraint).
linear(succ(A, B), B =:= A+1) :- !.
linear(plus(A, B, C), C =:= A+B) :- !.
linear(between(Low, High, X), (X >= Low, X =< High)) :- !.
linear(Goal, Constraint) :- Goal =.. [Op, _, _], memberchk(Op, [=:=, =\=, <, >, =<, >=]), exact(Goal, Constraint).

exact(Float, Rational) :- float(Float), !, Rational is rationalize(Float).
exact(Term, Exact) :- compound(Term), !, Term =.. [Name|Args], maplist(exact, Args, Exacts), Exact =.. [Name|Exacts].
exact(Term, Term).

polynomial(Term) :- \+ compound(Term), !.
polynomial(Term) :-
    Term =.. [Name|Args],
    memberchk(Name, [',', =:=, =\=, <, >, =<, >=, +, -, *, /]),
    maplist(polynomial, Args).

follows((A, B)) :- !, follows(A), follows(B).
follows(Goal) :- b_getval(meno_posted, Posted), member(Same, Posted), Same == Goal, !.
follows(A > Least) :- nonvar(Least), Least = min(B, C), !, ( follows(A > B) -> true ; follows(A > C) ).
follows(A == B) :- !, A == B.
follows(Goal) :- linear(Goal, Constraint), catch(clpq:entailed(Constraint), error(_, _), fail).

%!  supporting_facts(+Rules, +Goal, +Known, +Limit, -Facts) is semidet.
%   Facts are Known and what a shallow proof of Goal has to assume besides. Their variables stand for new objects.
%   Negations are passed over, so the caller must try the result.
supporting_facts(Rules, Goal, Known, Limit, Facts) :-
    use_module(library(clpq), []),
    Proof = ( between(0, 10, Power), Depth is 2**Power,
              assume(Goal, Rules, Depth, Known, Facts),
              term_variables(Facts, Variables), maplist(settle, Variables) ),
    catch(call_with_inference_limit(once(Proof), Limit, Status), open(_), fail),
    Status \== inference_limit_exceeded.

assume(Goal, _, _) --> { var(Goal) }, !, { fail }.
assume((A, B), Rules, Depth) --> !, assume(A, Rules, Depth), assume(B, Rules, Depth).
assume((A ; B), Rules, Depth) --> !, ( assume(A, Rules, Depth) ; assume(B, Rules, Depth) ).
assume((A -> B), Rules, Depth) --> !, assume((A, B), Rules, Depth).
assume(\+ _, _, _) --> !.
assume(Goal, Rules, Depth) -->
    { functor(Goal, Name, Arity), functor(Shape, Name, Arity), memberchk((Shape :- _), Rules) }, !,
    { Depth > 0, Deeper is Depth-1, member(Rule, Rules), copy_term(Rule, (Head :- Body)), unifies(Goal, Head) },
    assume(Body, Rules, Deeper).
assume(Goal, _, _) -->
    { linear(Goal, _) ; predicate_property(system:Goal, built_in) ; memberchk(Goal, [dif(_, _), member(_, _)]) }, !,
    { catch(constrain(Goal), error(_, _), fail) }.
assume(Goal, _, _, Facts, Facts) :- member(Fact, Facts), same_subject(Goal, Fact), unifies(Goal, Fact).
assume(Goal, _, _, Facts, [Goal|Facts]) :- \+ ( member(Fact, Facts), same_subject(Goal, Fact), is_measure(Fact) ).

unifies(A, B) :- catch(A = B, error(_, _), fail).

same_subject(A, B) :- A =.. [Name, Subject|_], B =.. [Name, Same|_], Subject == Same.

% A thing has one height, but may have many legs.
is_measure(Fact) :- Fact =.. [_, _, Value], ( number(Value) ; attvar(Value) ), !.

settle(Variable) :- attvar(Variable), !, between(1, 100, Value), unifies(Variable, Value).
settle(_).
