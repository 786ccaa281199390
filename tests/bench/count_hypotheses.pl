% Tests hypotheses by plain queries, as the benchmark of grammars gives them:
%
%     swipl count_hypotheses.pl STEM HYPOTHESES
%
% Prints the processor seconds without loading, and how many hypotheses got other counts than Meno's.
:- initialization(main, main).
:- dynamic pos/1, neg/1, relation/2.
:- op(200, fy, #).

main([Stem, File]) :-
    style_check(-discontiguous),
    file_name_extension(Stem, b, Background),
    load_files(Background, []),
    examples(Stem, f, pos),
    examples(Stem, n, neg),
    read_file_to_terms(File, Terms, []),
    convlist(query_of, Terms, Queries),
    statistics(cputime, Start),
    aggregate_all(count, (member(Query, Queries), \+ Query), Wrong),
    statistics(cputime, End),
    Seconds is End - Start,
    format("~f ~d~n", [Seconds, Wrong]).

examples(Stem, Extension, Label) :-
    file_name_extension(Stem, Extension, File),
    (   exists_file(File) -> read_file_to_terms(File, Atoms, []) ; Atoms = [] ),
    forall(member(Atom, Atoms), (Example =.. [Label, Atom], assertz(Example))).

query_of(relation(Name, Arity), _) :-
    assertz(relation(Arity, Name)), fail.
query_of((Nonterminal --> Items), _) :-
    goal_of(Items, Goal), assertz((Nonterminal :- Goal)), fail.
query_of(hypothesis(Clause, Pos, Neg, Predicted), agrees(Head, Body, Pos, Neg, Predicted)) :-
    parts(Clause, Head, Body).
query_of(ahead(Clause, Rest), covered(Head, (Body, Goal), _, _)) :-
    parts(Clause, Head, Body), goal_of(Rest, Goal).

parts((Head :- Body), Head, Body) :- !.
parts(Head, Head, true).

% GRENDEL's test takes the nonterminals as predicates.
goal_of((A, B), (GoalA, GoalB)) :- !, goal_of(A, GoalA), goal_of(B, GoalB).
goal_of([], true) :- !.
goal_of(#_, true) :- !.
goal_of([Premise|Premises], (Choice, Premise, Rest)) :- !,
    (   Premise =.. [call, Name|Arguments]
    ->  length(Arguments, Arity), Choice = relation(Arity, Name)
    ;   Choice = true
    ),
    goal_of(Premises, Rest).
goal_of(Nonterminal, Nonterminal).

covered(Head, Body, Pos, Neg) :-
    aggregate_all(count, (pos(Head), once(Body)), Pos),
    aggregate_all(count, (neg(Head), once(Body)), Neg).

% The conclusions are counted only where Meno counted them, and compared only if they are ground.
agrees(Head, Body, Pos, Neg, Predicted) :-
    covered(Head, Body, Pos, Neg),
    (   Predicted < 0
    ->  true
    ;   findall(Head, Body, Found),
        sort(Found, Conclusions),
        length(Conclusions, Count),
        (   ground(Conclusions) -> Predicted =:= Count - Pos - Neg ; true )
    ).
