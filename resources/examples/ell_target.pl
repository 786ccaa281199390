% What the simulated teacher means by an L.
ell(S) :-
    height(S, Height), base(S, Base),
    contains(S, Row), row(Row), width(Row, Width),
    contains(S, Tower), tower(Tower), height(Tower, TowerHeight),
    position(Tower, Row, nw_top),
    Width =:= Base,
    TowerHeight =:= Height - 1.
