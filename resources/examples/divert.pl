% A hospital diverts 20 beds to its infectious-diseases ward, taking them from two other wards.
example(divert(beds, 20)).

to(beds, infectious).
acquire_from(beds, cancer, 12).
acquire_from(beds, surgery, 8).
assign_to(beds, infectious, 20).

ward(infectious).
ward(cancer).
ward(surgery).
