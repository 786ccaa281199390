% Between two things: opposite classes of sensors both begin to sense something just before, or both end just after.
rule(call(_Goal, Tr, T, Move), [Move, One, Other]) -->
    [opposite(One, Other)], begins(Feature, Tr, One, T, Move), begins(Feature, Tr, Other, T, Move).
rule(call(_Goal, Tr, T, Move), [Move, One, Other]) -->
    [opposite(One, Other)], ends(Feature, Tr, One, T, Move), ends(Feature, Tr, Other, T, Move).

% The sensors of a class sense a thing one after another. The first to begin counts, and the last to end.
begins(Feature, Tr, Class, T, Move) -->
    [call(Feature, Tr, Class, Begin, _, Move), soon(Tr, Begin, T)],
    [\+ (call(Feature, Tr, Class, Earlier, _, Move), soon(Tr, Earlier, Begin))].
ends(Feature, Tr, Class, T, Move) -->
    [call(Feature, Tr, Class, _, End, Move), soon(Tr, T, End)],
    [\+ (call(Feature, Tr, Class, _, Later, Move), soon(Tr, End, Later))].
