% Enumerates all that a grammar derives, with Prolog's own DCGs, and judges a theory by it.
% The case gives relation/1, value/1, pos/1, neg/1, accept/5, longest/1, learned/1 and the grammar.

judge :-
    findall(Rule, accepted(Rule), Accepted),
    findall(Head-Body, (learned(Clause), rule_of(Clause, Head, Body)), Learned),
    forall((member(Rule, Learned), \+ (member(Other, Accepted), equivalent(Rule, Other))), report(not_acceptable, Rule)),
    forall((select(Rule, Learned, Others), member(Other, Others), subsumes_rule(Other, Rule)), report(redundant, Rule)),
    forall((member(Rule, Accepted), \+ (member(Other, Learned), subsumes_rule(Other, Rule))), report(missing, Rule)),
    forall((pos(Atom), covers_any(Accepted, Atom), \+ covers_any(Learned, Atom)), report(uncovered, Atom)).

report(Fault, What) :- format("~w ~q~n", [Fault, What]).

rule_of((Head :- Goals), Head, Body) :- !, comma_list(Goals, Body).
rule_of(Head, Head, []).

accepted(Head-Body) :-
    longest(Longest),
    between(0, Longest, Length),
    length(Schema, Length),
    phrase(rule(Conclusion, Constants), Schema),
    Conclusion =.. [call, f|Arguments],
    Head =.. [f|Arguments],
    maplist(instance_of, Schema, Body),
    maplist(constant, Constants),
    aggregate_all(count, (pos(Head), holds(Body)), Pos),
    Pos > 0,
    aggregate_all(count, (neg(Head), holds(Body)), Neg),
    aggregate_all(count, pos(_), AllPos),
    aggregate_all(count, neg(_), AllNeg),
    aggregate_all(count, (maplist(constant, Arguments), \+ pos(Head), \+ neg(Head), holds(Body)), Predicted),
    accept(Pos, Neg, AllPos - Pos, Predicted, AllPos + AllNeg).

constant(Value) :- ( var(Value) -> value(Value) ; true ).

instance_of(\+ Premise, \+ Goal) :- !, instance_of(Premise, Goal).
instance_of((A, B), (GoalA, GoalB)) :- !, instance_of(A, GoalA), instance_of(B, GoalB).
instance_of(Premise, Goal) :-
    (   Premise =.. [call, Name|Arguments]
    ->  length(Arguments, Arity), relation(Name/Arity), Goal =.. [Name|Arguments]
    ;   Goal = Premise
    ).

holds(Body) :- \+ \+ maplist(call, Body).

covers_any(Rules, Atom) :- \+ \+ (member(Atom-Body, Rules), holds(Body)).

equivalent(A, B) :- subsumes_rule(A, B), subsumes_rule(B, A).

subsumes_rule(General, Special) :-
    copy_term(General, Head-Body),
    copy_term(Special, Frozen),
    numbervars(Frozen, 0, _),
    Frozen = Head-Premises,
    once(all_among(Body, Premises)).

all_among([], _).
all_among([Goal|Goals], Premises) :- member(Goal, Premises), all_among(Goals, Premises).
