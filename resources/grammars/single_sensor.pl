% What one sensor saw: a sequence of basic features (Klingspor 1994, Figure 8).
rule(call(_Goal, Tr, Se, T1, T2, Move), [Move]) --> seq(Tr, Se, T1, T2).

seq(Tr, Se, T1, T2) --> [call(_Feature, Tr, _, Se, T1, T2, _)].
seq(Tr, Se, T1, T3) --> [call(_Feature, Tr, _, Se, T1, T2, _)], seq(Tr, Se, T2, T3).
