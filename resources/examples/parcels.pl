% Which parcels are risky to send? A task for the rule learners, in Aleph's one-file form.

% What a rule may say: + is given, - is found, and # is a constant.
:- modeh(1, risky(+parcel)).
:- modeb(*, contains(+parcel, -item)).
:- modeb(1, brittle(+item)).
:- modeb(1, sturdy(+item)).
:- modeb(1, padded(+item)).
:- modeb(1, loose(+item)).
:- modeb(1, weight(+parcel, -number)).
:- modeb(1, at_least(+number, #number)).
:- determination(risky/1, contains/2).
:- determination(risky/1, brittle/1).
:- determination(risky/1, sturdy/1).
:- determination(risky/1, padded/1).
:- determination(risky/1, loose/1).
:- determination(risky/1, weight/2).
:- determination(risky/1, at_least/2).

:- begin_bg.
% With no limit given, the weight itself is proposed as one.
at_least(Value, Limit) :- ( var(Limit) -> Limit = Value ; Value >= Limit ).
loose(Item) :- contains(_, Item), \+ padded(Item).

weight(parcel1, 4).
contains(parcel1, vase). brittle(vase).
contains(parcel1, towel). sturdy(towel).
weight(parcel2, 21).
contains(parcel2, anvil). sturdy(anvil). padded(anvil).
weight(parcel3, 3).
contains(parcel3, mirror). brittle(mirror). padded(mirror).
weight(parcel4, 7).
contains(parcel4, book). sturdy(book).
contains(parcel4, teapot). brittle(teapot).
weight(parcel5, 12).
contains(parcel5, lamp). brittle(lamp). padded(lamp).
contains(parcel5, cable). sturdy(cable).
weight(parcel6, 18).
contains(parcel6, tiles). brittle(tiles). padded(tiles).
contains(parcel6, trowel). sturdy(trowel).
weight(parcel7, 2).
contains(parcel7, scarf). sturdy(scarf).
weight(parcel8, 9).
contains(parcel8, bottle). brittle(bottle).
contains(parcel8, corkscrew). sturdy(corkscrew). padded(corkscrew).
weight(parcel9, 15).
contains(parcel9, drill). sturdy(drill). padded(drill).
contains(parcel9, gloves). sturdy(gloves).
weight(parcel10, 26).
contains(parcel10, weights). sturdy(weights).
weight(parcel11, 5).
contains(parcel11, plates). brittle(plates). padded(plates).
contains(parcel11, spoons). sturdy(spoons).
weight(parcel12, 6).
contains(parcel12, clock). brittle(clock).
weight(parcel13, 17).
contains(parcel13, printer). brittle(printer). padded(printer).
contains(parcel13, paper). sturdy(paper). padded(paper).
weight(parcel14, 19).
contains(parcel14, atlas). sturdy(atlas). padded(atlas).
contains(parcel14, globe). sturdy(globe). padded(globe).
weight(parcel15, 1).
contains(parcel15, letter). sturdy(letter). padded(letter).
weight(parcel16, 11).
contains(parcel16, jar). brittle(jar).
contains(parcel16, frame). brittle(frame). padded(frame).
weight(parcel17, 8).
contains(parcel17, boots). sturdy(boots).
contains(parcel17, hat). sturdy(hat). padded(hat).
weight(parcel18, 23).
contains(parcel18, radiator). sturdy(radiator). padded(radiator).
weight(parcel19, 14).
contains(parcel19, kettle). sturdy(kettle).
contains(parcel19, mugs). brittle(mugs). padded(mugs).
weight(parcel20, 10).
contains(parcel20, saw). sturdy(saw).
:- end_bg.

:- begin_in_pos.
risky(parcel1). risky(parcel2). risky(parcel4). risky(parcel6). risky(parcel8).
risky(parcel10). risky(parcel12). risky(parcel14). risky(parcel16). risky(parcel18).
:- end_in_pos.

:- begin_in_neg.
risky(parcel3). risky(parcel5). risky(parcel7). risky(parcel9). risky(parcel11).
risky(parcel13). risky(parcel15). risky(parcel17). risky(parcel19). risky(parcel20).
:- end_in_neg.
