% A chain of any relations leads from one object to another.
rule(call(_Goal, X, Y), []) --> chain(X, Y).

chain(X, Y) --> [call(_P, X, Y)].
chain(X, Z) --> [call(_P, X, Y)], chain(Y, Z).
