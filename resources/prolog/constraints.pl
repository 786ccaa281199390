% The constraints that every lesson has. A file for `meno-cli teach --constraints` adds more in the same form, and may
% call these. Meno finds the constants of these five itself, and works out what they imply by linear algebra.

equal(A, B) :- A == B.
greater(A, B) :- A > B.
sub(A, B, C) :- A =:= B - C.
sum(A, B, C) :- C =:= A + B.
times(A, B, C) :- A =:= B * C.
