### People who take turns of their own, or for whom the crossout strategy does.

took_turns =
    { $crossout ->
        [yes] Each person ranked the things, unseen. They were then divided as if the two had taken turns, each knowing both
            rankings and picking as well as possible. That is the crossout strategy.
       *[no] The people took turns to pick, in person or by a wish list of their own.
    }
picked_alone = Only { $person } took any turns.
turns_in_pattern = That follows from { $order }. { $pattern ->
        [snake] Every second round went in the opposite order.
        [thue_morse] The turns went in the balanced order A, B, B, A, B, A, A, B and so on.
       *[alternating] Each round went in the same order.
    }
traded_after_turns = Then the trades were made. What follows is about the division after the trades.
picked_unasked = Nobody said what they want, so the program decided who gets { $items }. It went by the agreed values and
    the order of the turns. If you would rather decide, say who gets what, or take turns yourselves.
value_not_picked = Nobody picked { $items }, so nobody gets any of the agreed value. Agree what is to become of that, and
    add it here before you sign.

turns_promise_little = Picking earlier is an advantage, and so is knowing what the others want. { $money ->
        [yes] A market value that is too low favours whoever picks the item.
       *[no] Taking turns promises nobody a share of what the things are worth.
    }
crossout_is_stable = If both rankings are true, neither person could do better by picking otherwise in any turn, as long as
    the other picks well. { $money ->
        [yes] A true ranking allows for the market value that one is charged for each thing.
       *[no] That assumes that what a thing is worth to a person does not depend on what else they get.
    }
crossout_leaves_little_envy = Whatever the other states, a person who ranks truly would not want to swap, if the other had
    one thing less. That one thing may be large.
crossout_promises_no_more = Nobody is promised half of what the things are worth to them, and a swap of several things may
    still suit both. Nor is a true ranking always the best one to give: someone who knows the other's can gain by giving a
    false one.

board_title = Crossout board
board_goes_to = { $letter }: goes to { $person }
board_axis = wanted more by { $person } →
board_key = On the axes, 1, 2, 3… are the order of crossing out, and A1, B2… say who takes the thing in which turn.
board_gets = { $person } gets { $items }.

picks_by_link = Each person's picks and wish list were sent with a link of their own. The service showed the wish lists to
    nobody else, not even to the organiser.
rankings_by_link = Each person's ranking was sent with a link of their own, and the result was worked out once from the two.
    The service cannot know what people told each other.
turns_cut_short = The deadline passed while { $person } was still to pick. Any wish list of theirs then picked for them.
changed_under_wishes = The organiser changed { $items } after a wish list had been sent. What is changed is off every wish
    list until that list is sent again.
took_no_more = In turn { $turn }, { $person } chose to take no more.
missed_turns =
    { $count ->
        [one] { $person } missed 1 turn, because its time ran out.
       *[other] { $person } missed { $count } turns, because their time ran out.
    }
