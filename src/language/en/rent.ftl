### Rooms and rent.

title_rent = Agreement to share rooms and rent
agree_to_rent = { $people } agree to share a home whose rent is { $rent }, as set out here.
heading_rooms = Rooms and rents
rent_binds_no_landlord = This is between the people who sign it. It does not change what any of them owes the landlord.
has_room =
    { $sign ->
        [less] { $person } has “{ $room }”, and is paid { $rent } by the others.
        [same] { $person } has “{ $room }”, and pays nothing.
       *[more] { $person } has “{ $room }”, and pays { $rent }.
    }
shares_room =
    { $sign ->
        [less] { $person } shares “{ $room }” with { $people }, and is paid { $rent } by the others.
        [same] { $person } shares “{ $room }” with { $people }, and pays nothing.
       *[more] { $person } shares “{ $room }” with { $people }, and pays { $rent }.
    }

## How it was divided.

room_is_promised = “{ $room }” was promised to { $people }.
room_must_be_shared = { $people } were to share a room.
rooms_worth_most =
    { $bound ->
        [yes] As far as that allows, the rooms go where they are worth the most in all.
       *[no] The rooms go where they are worth the most in all.
    }
rent_envy_of_the_bound = With the rooms so given, no rents leave everyone content. At these, only somebody who was promised
    a room, or was to share one, would rather have another's room at its rent, but for any rounding.
rent_no_envy = By their own values, nobody would rather have another's room at its rent.
rent_envy_by_rounding = Before the rents were rounded, nobody would rather have had another's room at its rent. After the
    rounding, somebody would.
fairest_rents = Of all the rents for these rooms that { $conditions ->
        [unpaid] leave no envy and are not below 0,
        [budgets] leave no envy and keep as near to the budgets as they can,
        [both] leave no envy, are not below 0 and keep as near to the budgets as they can,
       *[none] leave no envy,
    } these are the best for whoever gains least, but for any rounding. A person's gain is what their room is worth to
    them, less its rent.
could_swap =
    { $budgets ->
        [yes] Some could swap rooms and rents, and be just as well off. The budgets, and the order in which the people are
            listed, decided that.
       *[no] Some could swap rooms and rents, and be just as well off. The order in which the people are listed decided that.
    }
sure_of_no_envy_of_rooms = { $bound ->
        [yes] Whatever the others state, a person who is free to have any room, and states their true values, has no cause to
            envy anyone, but for rounding.
       *[no] Whatever the others state, a person who states their true values has no cause to envy anyone, but for rounding.
    } Someone who knows the others' values can lower their own rent by stating other values, or a lower
    budget than is true, so values are best given unseen.

## How one person fares.

over_own_budget = The rent is { $sum } over { $person }'s budget.
room_worth = To { $person }, “{ $room }” is worth { $worth }.
room_compared = “{ $room }” costs { $cost_sign ->
        [less] { $cost } less,
        [same] the same,
       *[more] { $cost } more,
    } and is worth { $worth_sign ->
        [less] { $worth } less
        [same] the same
       *[more] { $worth } more
    } to { $person }.
best_room =
    { $sign ->
        [more] So { $rooms } would suit { $person } better by { $sum }, which is only the rounding.
        [waived] So { $rooms } would suit { $person } better by { $sum }, if { $person } were free to have any room.
        [same] So at these rents { $rooms } would suit { $person } just as well, and no room better.
       *[less] So at these rents, every other room that is let would suit { $person } less well.
    }

## Before you sign.

over_budgets =
    { $cause ->
        [sum] The budgets add up to less than the rent.
        [rounding] No rents in multiples of { $unit } fit the budgets.
        [unpaid] With these rooms, no rents of 0 or more fit the budgets and leave no envy.
       *[envy] With these rooms, no rents fit the budgets and leave no envy.
    } Do not sign for more than you can pay.
whose_budgets = These rents go over a budget: { $oversteps }. They can be signed if each of those budgets is raised by that much.
whose_budgets_unseen = The budgets are private. Whoever's rent is above their own budget would have to raise it to that rent.
figures_seem_for_whole_rooms = Each figure for { $rooms } was taken as the worth of one place in it. But the figures add up to
    the rent as if they were for the whole room. If they are, say so, or give the worth of one place.
overstep = { $person }'s by { $sum }
paid_to_live =
    { $count ->
        [one] { $people } is paid to take a room.
       *[other] { $people } are paid to take a room.
    } By the values given, the rooms differ by more than the rent can even out. Check those values.
odd_places = Places in one room have different rents, because each rent is a multiple of { $unit }.
left_empty = Left empty: { $rooms }. The rents above cover the whole home.
place_in = a place in “{ $room }”
other_rent_in_sheet = The sheet gives the rent as { $stated }, but { $rent } was divided, as asked.
