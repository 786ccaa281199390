% What Meno asks of the embedded SWI-Prolog. It is compiled into the programs; core/prolog/ is its only caller.
:- module(meno, []).

:- set_prolog_flag(generate_debug_info, false).

% ---- Reading ---------------------------------------------------------------------------------------------------

% Modes are written with a prefix #.
:- op(200, fy, #).

%!  item(+Text, -Item) is nondet.
%   Each term of Text as term(Line, Term, Names), or error(Line, Column, Cause). Nothing is run.
item(Text, Item) :-
    setup_call_cleanup(open_string(Text, Stream), stream_item(Stream, Item), close(Stream)).

stream_item(Stream, Item) :-
    repeat,
    catch(read_item(Stream, Read), Error, failure_item(Stream, Error, Read)),
    (   Read == end -> !, fail ; Item = Read ).

read_item(Stream, Item) :-
    read_term(Stream, Term, [module(meno), variable_names(Names), term_position(Start), quasi_quotations(_)]),
    (   Term == end_of_file, at_end_of_stream(Stream)
    ->  Item = end
    ;   stream_position_data(line_count, Start, Line),
        Item = term(Line, Term, Names)
    ).

failure_item(_, error(syntax_error(What), stream(_, Line, Column, _)), error(Line, Column, Cause)) :- !,
    functor(What, Cause, _).
failure_item(Stream, _, error(Line, 0, too_complex)) :-
    line_count(Stream, Line).

%!  standing(+Predicate, -Standing) is det.
%   In stock Prolog the name is reserved (no program may define it), provided (one may) or free.
standing(Name/Arity, Standing) :-
    functor(Head, Name, Arity),
    (   current_predicate(system:Name/Arity), predicate_property(system:Head, iso) -> Standing = reserved
    ;   predicate_property(user:Head, defined) -> Standing = provided
    ;   Standing = free
    ).

% ---- Running a user's rules ------------------------------------------------------------------------------------

%!  answer(+Packed, +Goals, +Trust, +Limit, -Result) is nondet.
%   Loads the arguments of Packed into a module that lasts for this call, and gives each answer to Goals as fact(Goal).
%   Trouble is given as refused(ClauseIndex, Predicate), limit(Goal) or raised(Goal, Text).
answer(Packed, Goals, Trust, Limit, Result) :-
    Packed =.. [_|Clauses],
    in_temporary_module(Module, true, meno:answer_in(Module, Clauses, Goals, Trust, Limit, Result)).

answer_in(Module, Clauses, Goals, Trust, Limit, Result) :-
    findall(Name/Arity, (member(Clause, Clauses), clause_head(Clause, Head), functor(Head, Name, Arity)), Heads),
    sort(Heads, Own),
    catch(forall(nth0(Index, Clauses, Clause), load(Clause, context(Module, Own, Trust, Index))), Refusal, true),
    (   nonvar(Refusal)
    ->  Result = Refusal
    ;   member(Goal, Goals),
        goal_result(Module, Goal, Limit, Result)
    ).

clause_head((Head :- _), Head) :- !.
clause_head(Head, Head).

load((Head :- Body), Context) :- !,
    arg(1, Context, Module),
    private(Head, PrivateHead),
    safe(Body, Context, SafeBody),
    assertz(Module:(PrivateHead :- SafeBody)).
load(Fact, context(Module, _, _, _)) :-
    private(Fact, Private),
    assertz(Module:Private).

% A user's predicates get names of their own, so that length/2 or table/1 is theirs to define.
private(Goal, Private) :-
    Goal =.. [Name|Args],
    atom_concat('user ', Name, PrivateName),
    Private =.. [PrivateName|Args].

goal_result(Module, Goal, Limit, Result) :-
    private(Goal, Private),
    catch(call_with_inference_limit(findall(Goal, Module:Private, Found), Limit, Status), Error, true),
    (   Error == meno_stopped -> throw(Error)
    ;   nonvar(Error) -> error_text(Error, Text), Result = raised(Goal, Text)
    ;   Status == inference_limit_exceeded -> Result = limit(Goal)
    ;   list_to_set(Found, Distinct), member(Fact, Distinct), Result = fact(Fact)
    ).

error_text(Error, Text) :-
    (   Error = error(Formal, _) -> true ; Formal = Error ),
    format(atom(Text), '~W', [Formal, [max_depth(5), quoted(true)]]).

%!  safe(+Goal, +Context, -Safe) is det.
%   Safe is Goal with the user's predicates renamed. Throws refused/2 for a call that is not on the allow-list.
safe(Goal, Context, Goal) :- var(Goal), !,
    permit(call/1, Context).
safe(Goal, Context, Safe) :-
    functor(Goal, Name, Arity),
    arg(2, Context, Own),
    (   memberchk(Name/Arity, Own), \+ control(Name/Arity)
    ->  private(Goal, Safe)
    ;   functor(Shape, Name, Arity), calls(Shape)
    ->  Goal =.. [Name|Args], Shape =.. [Name|Kinds],
        maplist(safe_argument(Context), Kinds, Args, SafeArgs),
        Safe =.. [Name|SafeArgs]
    ;   pure(Pure), memberchk(Name/Arity, Pure)
    ->  Safe = Goal
    ;   ( Name/Arity = (:)/2 ; predicate_property(user:Goal, defined) )
    ->  permit(Name/Arity, Context), Safe = Goal
    ;   Safe = fail  % A relation of which this scene has no facts.
    ).

safe_argument(Context, goal, Goal, Safe) :- !, safe(Goal, Context, Safe).
safe_argument(_, data, Data, Data).

permit(_, context(_, _, trusted, _)) :- !.
permit(Predicate, context(_, _, _, Index)) :- throw(refused(Index, Predicate)).

control((',')/2). control((;)/2). control((->)/2). control((*->)/2). control((\+)/1).

calls((goal, goal)). calls((goal ; goal)). calls((goal -> goal)). calls((goal *-> goal)). calls(\+ goal).
calls(not(goal)). calls(once(goal)). calls(ignore(goal)). calls(call(goal)). calls(forall(goal, goal)).
calls(findall(data, goal, data)). calls(setof(data, goal, data)). calls(bagof(data, goal, data)).
calls(aggregate_all(data, goal, data)). calls(data^goal).

% No input or output, no change to the database, and no catch/3, which could swallow a limit.
pure([ !/0, true/0, fail/0, false/0, (=)/2, (\=)/2, (==)/2, (\==)/2, (@<)/2, (@>)/2, (@=<)/2, (@>=)/2, compare/3,
       dif/2, (is)/2, (=:=)/2, (=\=)/2, (<)/2, (>)/2, (=<)/2, (>=)/2, succ/2, plus/3, between/3,
       var/1, nonvar/1, atom/1, number/1, integer/1, float/1, atomic/1, compound/1, is_list/1, ground/1, string/1,
       functor/3, arg/3, (=..)/2, copy_term/2, atom_length/2, atom_chars/2, atom_codes/2, atom_concat/3,
       atom_number/2, sub_atom/5, atomic_list_concat/2, atomic_list_concat/3,
       length/2, member/2, memberchk/2, append/2, append/3, nth0/3, nth1/3, last/2, reverse/2, select/3,
       permutation/2, sort/2, sort/4, msort/2, keysort/2, sum_list/2, max_list/2, min_list/2, numlist/3,
       list_to_set/2, subtract/3, union/3, intersection/3, subset/2 ]).

% ---- Reasoning about a target concept --------------------------------------------------------------------------

%!  entailed_goals(+Rules, +Head, +Facts, +Example, +Goals, +Limit, -Result) is semidet.
%   Facts describe an example with variables for its values, and Example pairs each variable with its value.
%   Result is holds(Indexes): the Goals that every proof of Head shaped like the example's own makes true.
%   It is open(Predicate) if Rules use something whose effect on the values cannot be worked out.
entailed_goals(Rules, Head, Facts, Example, Goals, Limit, Result) :-
    use_module(library(clpq), []),
    Proof = ( prove(Head, Rules-Facts),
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
prove(\+ Goal, Program) :- !, ( ground(Goal) -> \+ prove(Goal, Program) ; true ).
prove(Goal, _) :- catch(constrain(Goal), error(_, _), fail).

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

follows(A == B) :- !, A == B.
follows(Goal) :- linear(Goal, Constraint), catch(clpq:entailed(Constraint), error(_, _), fail).
