% One relation, taken once or several times, leads from one object to another.
rule(call(_Goal, X, Y), []) --> steps(_P, X, Y).

steps(P, X, Y) --> [call(P, X, Y)].
steps(P, X, Z) --> [call(P, X, Y)], steps(P, Y, Z).
