% An L of blocks, 5 high and 4 wide: a tower that stands on the west end of a row.
example(ell(s)).

height(s, 5).
base(s, 4).
contains(s, a).
contains(s, b).
row(a).
width(a, 4).
tower(b).
height(b, 4).
position(b, a, nw_top).
