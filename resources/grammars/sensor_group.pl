% What sensors of one class saw, at once or with a fixed delay (Klingspor 1994, Figure 9).
rule(call(_Goal, Tr, Class, T1, T2, Move), [Class, Move]) --> group(Tr, Class, T1, T2, Move).

group(Tr, Class, T1, T2, Move) -->
    sensed(Feature, Tr, Class, Se, T1, T2, Move),
    together(Feature, Tr, Class, Se, T1, T2, Move).
group(Tr, Class, T1, Last, Move) -->
    sensed(Feature, Tr, Class, _, T1, _, Move),
    delayed(Feature, _Delay, Tr, Class, T1, Last, Move).

together(_, _, _, _, _, _, _) --> [].
together(Feature, Tr, Class, Before, T1, T2, Move) -->
    sensed(Feature, Tr, Class, Se, T1, T2, Move),
    [Before < Se],
    together(Feature, Tr, Class, Se, T1, T2, Move).

delayed(Feature, Delay, Tr, Class, Before, Last, Move) -->
    sensed(Feature, Tr, Class, _, T1, Last, Move),
    [call(Delay, Before, T1)].
delayed(Feature, Delay, Tr, Class, Before, Last, Move) -->
    sensed(Feature, Tr, Class, _, T1, _, Move),
    [call(Delay, Before, T1)],
    delayed(Feature, Delay, Tr, Class, T1, Last, Move).

sensed(Feature, Tr, Class, Se, T1, T2, Move) -->
    [call(Feature, Tr, Se, T1, T2, Move), sclass(Tr, Se, _, _, Class)].
