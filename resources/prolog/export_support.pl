% The rest is the same in every export, and is loaded from the first one only.
:- if(\+ (source_file(meno_apart(_, _), File), \+ prolog_load_context(source, File))).

%!  concept_instance(?Name, -Objects) is nondet.
%   Objects, a sorted list, is an instance of the concept Name that lies within no other.
concept_instance(Name, Objects) :-
    meno_concept(Name, Properties),
    \+ memberchk(verdict(rejected), Properties),
    meno_instances(Name, Instances),
    lists:member(Objects, Instances).

meno_instances(Name, Instances) :-
    findall(Objects, (meno_match(Name, Parts), lists:flatten(Parts, Flat), sort(Flat, Objects), Objects \== []), Found),
    sort(Found, All),
    (   All = [First|_], \+ (lists:member(Other, All), \+ lists:same_length(First, Other))
    ->  Instances = All
    ;   findall(Objects, (lists:member(Objects, All), \+ meno_within(Objects, All)), Instances)
    ).

meno_within(Objects, All) :-
    lists:member(Other, All),
    Other \== Objects,
    ordsets:ord_subset(Objects, Other).

% A chain is all the units that Link joins. A star is every answer of Goal that has the same core, taken together.
meno_repeated(Link, [chain(Least)], Units) :- !,
    Link =.. [_, A, B],
    findall(Pair, (call(Link), (Pair = A-B ; Pair = B-A)), Pairs),
    ugraphs:vertices_edges_to_ugraph([], Pairs, Graph),
    assoc:list_to_assoc(Graph, Neighbours),
    meno_chain(Neighbours, Units),
    length(Units, Count),
    Count >= Least.
meno_repeated(Goal, Limbs, Answers) :-
    Goal =.. [_|Args],
    term_variables(Limbs, Repeated),
    term_variables(Repeated-Args, All),
    lists:append(Repeated, Core, All),
    findall(Core-(Args-Limbs), Goal, Pairs),
    keysort(Pairs, Sorted),
    pairs:group_pairs_by_key(Sorted, Stars),
    lists:member(_-Found, Stars),
    forall(lists:nth1(Index, Limbs, limb(_, Least)),
           ( findall(First, (lists:member(_-Each, Found), lists:nth1(Index, Each, limb([First|_], _))), Firsts),
             sort(Firsts, Distinct), length(Distinct, Count), Count >= Least )),
    pairs:pairs_keys(Found, Answers).

meno_chain(Neighbours, Units) :-
    assoc:min_assoc(Neighbours, Start, _),
    meno_reached([Start], Neighbours, Rest, Reached),
    (   Units = Reached ; meno_chain(Rest, Units) ).

meno_reached([], Rest, Rest, []).
meno_reached([Unit|Units], Neighbours, Rest, Reached) :-
    (   assoc:del_assoc(Unit, Neighbours, Next, Others)
    ->  lists:append(Next, Units, Waiting), Reached = [Unit|More], meno_reached(Waiting, Others, Rest, More)
    ;   meno_reached(Units, Neighbours, Rest, Reached)
    ).

% A composite, an instance that is a part of a larger concept, is the list of its objects.
meno_instance(Instances, Whole) :-
    lists:member(Whole, Instances).

meno_whole(Instances, Object, Whole) :-
    lists:member(Whole, Instances),
    memberchk(Object, Whole).

meno_part(Object, Whole) :-
    lists:member(Object, Whole).

meno_part_of(Name, Object) :-
    meno_instances(Name, Instances),
    ordsets:ord_union(Instances, Objects),
    lists:member(Object, Objects).

meno_apart(Part, Others) :-
    lists:flatten([Part], Objects),
    lists:flatten(Others, Taken),
    \+ (lists:member(Object, Objects), memberchk(Object, Taken)).

meno_at_least(Count, Goal) :-
    \+ \+ solution_sequences:call_nth(user:Goal, Count).

% A concept knows which of its relations may hold either way, so a scene's declaration can be passed over.
:- multifile(term_expansion/2).
term_expansion((:- symmetric(_)), []).

meno_either(Relation, A, B) :-
    (   call(Relation, A, B)
    ;   call(Relation, B, A), \+ call(Relation, A, B)
    ).

meno_atoms(Terms, Atoms) :-
    findall(Atom, (lists:member(Atom, Terms), atom(Atom)), Atoms).

:- endif.
