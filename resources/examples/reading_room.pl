% A made-up reading room, described part by part. Nothing in it says "table" or "chair".

% A desk.
flat_board(top1).
leg(leg1). leg(leg2). leg(leg3). leg(leg4).
on(top1, leg1). on(top1, leg2). on(top1, leg3). on(top1, leg4).
seat(seat1). back(back1). behind(back1, seat1).
leg(leg5). leg(leg6). leg(leg7). leg(leg8).
on(seat1, leg5). on(seat1, leg6). on(seat1, leg7). on(seat1, leg8).
in_front_of(seat1, top1).

% A desk with a lamp.
flat_board(top2).
leg(leg9). leg(leg10). leg(leg11). leg(leg12).
on(top2, leg9). on(top2, leg10). on(top2, leg11). on(top2, leg12).
seat(seat2). back(back2). behind(back2, seat2).
leg(leg13). leg(leg14). leg(leg15). leg(leg16).
on(seat2, leg13). on(seat2, leg14). on(seat2, leg15). on(seat2, leg16).
in_front_of(seat2, top2).
lampshade(shade1). lamp_base(base1). on(shade1, base1). on(base1, top2).

% A desk.
flat_board(top3).
leg(leg17). leg(leg18). leg(leg19). leg(leg20).
on(top3, leg17). on(top3, leg18). on(top3, leg19). on(top3, leg20).
seat(seat3). back(back3). behind(back3, seat3).
leg(leg21). leg(leg22). leg(leg23). leg(leg24).
on(seat3, leg21). on(seat3, leg22). on(seat3, leg23). on(seat3, leg24).
in_front_of(seat3, top3).

% A desk with a lamp.
flat_board(top4).
leg(leg25). leg(leg26). leg(leg27). leg(leg28).
on(top4, leg25). on(top4, leg26). on(top4, leg27). on(top4, leg28).
seat(seat4). back(back4). behind(back4, seat4).
leg(leg29). leg(leg30). leg(leg31). leg(leg32).
on(seat4, leg29). on(seat4, leg30). on(seat4, leg31). on(seat4, leg32).
in_front_of(seat4, top4).
lampshade(shade2). lamp_base(base2). on(shade2, base2). on(base2, top4).

% A desk.
flat_board(top5).
leg(leg33). leg(leg34). leg(leg35). leg(leg36).
on(top5, leg33). on(top5, leg34). on(top5, leg35). on(top5, leg36).
seat(seat5). back(back5). behind(back5, seat5).
leg(leg37). leg(leg38). leg(leg39). leg(leg40).
on(seat5, leg37). on(seat5, leg38). on(seat5, leg39). on(seat5, leg40).
in_front_of(seat5, top5).

% A desk with a lamp.
flat_board(top6).
leg(leg41). leg(leg42). leg(leg43). leg(leg44).
on(top6, leg41). on(top6, leg42). on(top6, leg43). on(top6, leg44).
seat(seat6). back(back6). behind(back6, seat6).
leg(leg45). leg(leg46). leg(leg47). leg(leg48).
on(seat6, leg45). on(seat6, leg46). on(seat6, leg47). on(seat6, leg48).
in_front_of(seat6, top6).
lampshade(shade3). lamp_base(base3). on(shade3, base3). on(base3, top6).

% A side table with a lamp.
flat_board(top7).
leg(leg49). leg(leg50). leg(leg51). leg(leg52).
on(top7, leg49). on(top7, leg50). on(top7, leg51). on(top7, leg52).
lampshade(shade4). lamp_base(base4). on(shade4, base4). on(base4, top7).

% A bare table.
flat_board(top8).
leg(leg53). leg(leg54). leg(leg55). leg(leg56).
on(top8, leg53). on(top8, leg54). on(top8, leg55). on(top8, leg56).

% Spare chairs, side by side.
seat(seat7). back(back7). behind(back7, seat7).
leg(leg57). leg(leg58). leg(leg59). leg(leg60).
on(seat7, leg57). on(seat7, leg58). on(seat7, leg59). on(seat7, leg60).
seat(seat8). back(back8). behind(back8, seat8).
leg(leg61). leg(leg62). leg(leg63). leg(leg64).
on(seat8, leg61). on(seat8, leg62). on(seat8, leg63). on(seat8, leg64).
next_to(seat7, seat8). next_to(seat8, seat7).
seat(seat9). back(back9). behind(back9, seat9).
leg(leg65). leg(leg66). leg(leg67). leg(leg68).
on(seat9, leg65). on(seat9, leg66). on(seat9, leg67). on(seat9, leg68).
next_to(seat8, seat9). next_to(seat9, seat8).

% Lamps on the floor.
lampshade(shade5). lamp_base(base5). on(shade5, base5).
lampshade(shade6). lamp_base(base6). on(shade6, base6).
