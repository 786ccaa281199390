% Background knowledge about vessels: their turns, branches and extremes. It works on facts of the form
%
%     segment(Id, Vessel, Direction, Diameter, Intensity, Children).
%
% Children are the segments that begin where this one ends. Left and right are as seen when going along the vessel.

% feature(Vessel, Fact): each fact that saturation adds to an example of the vessel.
feature(V, max(Quantity, V, S, Value)) :- max(Quantity, V, S, Value).
feature(V, min(Quantity, V, S, Value)) :- min(Quantity, V, S, Value).
feature(V, left_turn(V, A, B))         :- left_turn(V, A, B).
feature(V, right_turn(V, A, B))        :- right_turn(V, A, B).
feature(V, left_branch(V, A, B))       :- left_branch(V, A, B).
feature(V, right_branch(V, A, B))      :- right_branch(V, A, B).
feature(V, left_turns(V, N))           :- left_turns(V, N).
feature(V, right_turns(V, N))          :- right_turns(V, N).
feature(V, left_branches(V, N))        :- left_branches(V, N).
feature(V, right_branches(V, N))       :- right_branches(V, N).

% ---- Directions

% The points of the compass, in eighths of a circle anticlockwise from east.
compass(e, 0).  compass(ne, 1).  compass(n, 2).  compass(nw, 3).
compass(w, 4).  compass(sw, 5).  compass(s, 6).  compass(se, 7).

% child(Vessel, A, B, Other, Bend): segment B of vessel Other begins where segment A of Vessel ends.
% It bends by so many eighths to the left, or to the right if Bend is negative.
child(Vessel, A, B, Other, Bend) :-
    segment(A, Vessel, DirectionA, _, _, Children),
    member(B, Children),
    segment(B, Other, DirectionB, _, _, _),
    compass(DirectionA, From),
    compass(DirectionB, To),
    Bend is (To - From + 3) mod 8 - 3.

% ---- Turns: the vessel goes on in another direction

left_turn(Vessel, A, B)  :- child(Vessel, A, B, Vessel, Bend), Bend > 0.
right_turn(Vessel, A, B) :- child(Vessel, A, B, Vessel, Bend), Bend < 0.

% ---- Branches: another vessel leaves, on one side of the way that this one goes on

left_branch(Vessel, A, B)  :- branch(Vessel, A, B, Bend), onward(Vessel, A, Own), Bend > Own.
right_branch(Vessel, A, B) :- branch(Vessel, A, B, Bend), onward(Vessel, A, Own), Bend < Own.

branch(Vessel, A, B, Bend) :- child(Vessel, A, B, Other, Bend), Other \== Vessel.

% Where the vessel ends in a fork, the way on is straight ahead.
onward(Vessel, A, Bend) :- child(Vessel, A, _, Vessel, Bend).
onward(Vessel, A, 0)    :- \+ child(Vessel, A, _, Vessel, _).

% ---- Counts

left_turns(Vessel, N)     :- vessel(Vessel), aggregate_all(count, left_turn(Vessel, _, _), N).
right_turns(Vessel, N)    :- vessel(Vessel), aggregate_all(count, right_turn(Vessel, _, _), N).
left_branches(Vessel, N)  :- vessel(Vessel), aggregate_all(count, left_branch(Vessel, _, _), N).
right_branches(Vessel, N) :- vessel(Vessel), aggregate_all(count, right_branch(Vessel, _, _), N).

vessel(Vessel) :-
    findall(Vessel, segment(_, Vessel, _, _, _, _), All),
    sort(All, Vessels),
    member(Vessel, Vessels).

% ---- Extremes: of several segments with the same value, the last one counts

max(Quantity, Vessel, Segment, Value) :-
    readings(Quantity, Vessel, Readings),
    pairs_values(Readings, Values),
    max_list(Values, Value),
    last_with(Value, Readings, Segment).

min(Quantity, Vessel, Segment, Value) :-
    readings(Quantity, Vessel, Readings),
    pairs_values(Readings, Values),
    min_list(Values, Value),
    last_with(Value, Readings, Segment).

readings(diameter, Vessel, Readings)  :- vessel(Vessel), findall(S-D, segment(S, Vessel, _, D, _, _), Readings).
readings(intensity, Vessel, Readings) :- vessel(Vessel), findall(S-I, segment(S, Vessel, _, _, I, _), Readings).

last_with(Value, Readings, Segment) :-
    findall(S, member(S-Value, Readings), Segments),
    last(Segments, Segment).
