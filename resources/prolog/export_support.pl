%!  concept_instance(?Name, -Objects) is nondet.
%   Objects, a sorted list, is an instance of the concept Name that lies within no other.
concept_instance(Name, Objects) :-
    meno_concept(Name, _),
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

% A composite, an instance that is a part of a larger concept, is the list of its objects.
meno_instance(Instances, Whole) :-
    lists:member(Whole, Instances).

meno_whole(Instances, Object, Whole) :-
    lists:member(Whole, Instances),
    memberchk(Object, Whole).

meno_part(Object, Whole) :-
    lists:member(Object, Whole).

meno_apart(Part, Others) :-
    lists:flatten([Part], Objects),
    lists:flatten(Others, Taken),
    \+ (lists:member(Object, Objects), memberchk(Object, Taken)).

meno_either(Relation, A, B) :-
    (   call(Relation, A, B)
    ;   call(Relation, B, A), \+ call(Relation, A, B)
    ).

meno_atoms(Terms, Atoms) :-
    findall(Atom, (lists:member(Atom, Terms), atom(Atom)), Atoms).
