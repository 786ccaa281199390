% A made-up café, in which to recognise the concepts of the reading room.

% A table for two.
flat_board(top1).
leg(leg1). leg(leg2). leg(leg3). leg(leg4).
on(top1, leg1). on(top1, leg2). on(top1, leg3). on(top1, leg4).
seat(seat1). back(back1). behind(back1, seat1).
leg(leg5). leg(leg6). leg(leg7). leg(leg8).
on(seat1, leg5). on(seat1, leg6). on(seat1, leg7). on(seat1, leg8).
in_front_of(seat1, top1).
seat(seat2). back(back2). behind(back2, seat2).
leg(leg9). leg(leg10). leg(leg11). leg(leg12).
on(seat2, leg9). on(seat2, leg10). on(seat2, leg11). on(seat2, leg12).
in_front_of(seat2, top1).

% A table for one, with a lamp.
flat_board(top2).
leg(leg13). leg(leg14). leg(leg15). leg(leg16).
on(top2, leg13). on(top2, leg14). on(top2, leg15). on(top2, leg16).
seat(seat3). back(back3). behind(back3, seat3).
leg(leg17). leg(leg18). leg(leg19). leg(leg20).
on(seat3, leg17). on(seat3, leg18). on(seat3, leg19). on(seat3, leg20).
in_front_of(seat3, top2).
lampshade(shade1). lamp_base(base1). on(shade1, base1). on(base1, top2).

% A table for three.
flat_board(top3).
leg(leg21). leg(leg22). leg(leg23). leg(leg24).
on(top3, leg21). on(top3, leg22). on(top3, leg23). on(top3, leg24).
seat(seat4). back(back4). behind(back4, seat4).
leg(leg25). leg(leg26). leg(leg27). leg(leg28).
on(seat4, leg25). on(seat4, leg26). on(seat4, leg27). on(seat4, leg28).
in_front_of(seat4, top3).
seat(seat5). back(back5). behind(back5, seat5).
leg(leg29). leg(leg30). leg(leg31). leg(leg32).
on(seat5, leg29). on(seat5, leg30). on(seat5, leg31). on(seat5, leg32).
in_front_of(seat5, top3).
seat(seat6). back(back6). behind(back6, seat6).
leg(leg33). leg(leg34). leg(leg35). leg(leg36).
on(seat6, leg33). on(seat6, leg34). on(seat6, leg35). on(seat6, leg36).
in_front_of(seat6, top3).

% A serving table.
flat_board(top4).
leg(leg37). leg(leg38). leg(leg39). leg(leg40).
on(top4, leg37). on(top4, leg38). on(top4, leg39). on(top4, leg40).

% Spare chairs, side by side.
seat(seat7). back(back7). behind(back7, seat7).
leg(leg41). leg(leg42). leg(leg43). leg(leg44).
on(seat7, leg41). on(seat7, leg42). on(seat7, leg43). on(seat7, leg44).
seat(seat8). back(back8). behind(back8, seat8).
leg(leg45). leg(leg46). leg(leg47). leg(leg48).
on(seat8, leg45). on(seat8, leg46). on(seat8, leg47). on(seat8, leg48).
next_to(seat7, seat8). next_to(seat8, seat7).

% Neither a table nor a chair: a board on three legs, and a stool.
flat_board(tripod). leg(foot1). leg(foot2). leg(foot3).
on(tripod, foot1). on(tripod, foot2). on(tripod, foot3).
seat(stool). leg(post1). leg(post2). leg(post3). leg(post4).
on(stool, post1). on(stool, post2). on(stool, post3). on(stool, post4).
