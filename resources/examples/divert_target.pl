% What the simulated teacher means by diverting a resource.
divert(Resource, Quantity) :-
    to(Resource, Destination),
    acquire_from(Resource, Source1, Quantity1),
    acquire_from(Resource, Source2, Quantity2),
    Source1 \== Source2,
    assign_to(Resource, Destination, Assigned),
    Assigned =:= Quantity1 + Quantity2,
    Quantity =:= Assigned.
