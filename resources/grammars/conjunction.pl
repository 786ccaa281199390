% An object has all of several properties.
rule(call(_Goal, X), []) --> properties(X).

properties(X) --> [call(_P, X)].
properties(X) --> [call(_P, X)], properties(X).
