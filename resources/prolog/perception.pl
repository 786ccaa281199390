% What the robot makes of the geometry that it has measured. docs/places.md lists the measures.
% Every predicate that is defined here, or in a file of your own, gives facts of the scene.

:- symmetric(touches/2).

% A laser rounds corners off, so the ends of two walls seldom quite meet. An end touches only the nearest.
touches(A, B) :-
    gap(A, B, Metres), Metres =< 0.3,
    \+ ( ( gap(A, _, Less) ; gap(_, B, Less) ), Less < Metres ).

bounds(Wall, Space) :- border(Wall, Space, Metres), length_of(Wall, Length), Metres > Length / 2.

leads_to(Doorway, Space) :- side(Doorway, Space).

elongated(Space) :- elongation(Space, Times), Times >= 3.
compact(Space) :- elongation(Space, Times), Times < 3.

% Too narrow for a desk with a way past it.
narrow(Space) :- space(Space), width_of(Space, Metres), Metres < 2.5.

has_one_door(Space) :- door_count(Space, 1).
has_many_doors(Space) :- door_count(Space, Count), Count >= 5.
