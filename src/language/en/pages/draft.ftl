### Draft, and what it shares with Explore and Settle.

draft_setup_title = The items and the rules
draft_result_title = The draft
draft_items = The items
draft_guessing = For the others, give your best guess. Against one opponent, you can add a person for each of several guesses.
draft_opened_link = Opened the order that you brought, in place of your draft.
draft_shifted =
    A pick belongs to whoever has its turn, so this change has given { $count ->
        [one] { $count } earlier pick
       *[other] { $count } earlier picks
    } to somebody else. If that is not meant, change it back.

## The rules. Each label is followed by the choices of its menu.

draft_you_are = You are
draft_order = Order of turns
draft_straight = Straight: 1 2 3, 1 2 3
draft_snake = Snake: 1 2 3, 3 2 1
draft_listed = The order that you brought
draft_first = Who starts
draft_habit = The others pick
draft_shrewdly = Shrewdly, planning ahead
draft_greedily = Simply their favourites
draft_columns_are = The other columns are
draft_are_people = Other people
draft_are_guesses = Guesses at one opponent
draft_guess_is = The guess “{ $guess }” is
draft_unlikely = Unlikely
draft_possible = Possible
draft_likely = Likely
draft_very_likely = Very likely
draft_seats = The seats, in the order of the first round
draft_move =
    { $way ->
        [up] Move { $person } up
       *[down] Move { $person } down
    }
draft_turns =
    { $has_more ->
        [yes] The turns: { $turns } …
       *[no] The turns: { $turns }.
    }
# The name of the one whom the guesses are about. It stands wherever a person's name does.
draft_opponent = Opponent
# The same, if the visitor has that name.
draft_other_opponent = The other
draft_side =
    { $is_you ->
        [yes] { $person } (you)
       *[no] { $person }
    }

## The board.

draft_round = Round { $number }
draft_pick_of = Pick { $number } of { $count }
draft_your_turn = It is your turn.
draft_their_turn = Tap what { $person } takes.
draft_over = The draft is over.
draft_working = Working out your best pick…
draft_take = Take { $item }
draft_outlook =
    { $is_average ->
        [yes] If the others pick as you expect, you end with { $score } on average, and no pick does better.
       *[no] If the others pick as you expect, you end with { $score }, and no pick does better.
    }
draft_unproved = This is a good pick. There are too many ways to go on to prove it the best.
# Each of the chances is a name and a percentage.
draft_chances = Your guesses, by the picks so far: { $chances }.
draft_too_hard = This draft can go on in too many ways to work out any advice. You can still enter each pick.
draft_try_again = Try again
draft_took =
    { $is_you ->
        [yes] You took { $item }.
       *[no] { $person } took { $item }.
    }
draft_wait =
    { $count ->
        [one] Your turn comes after { $count } more pick.
       *[other] Your turn comes after { $count } more picks.
    }
draft_no_more_turns = You have no more turns.
draft_find = Find an item
draft_undo = Undo
draft_redo = Redo
draft_more_items =
    { $count ->
        [one] And { $count } more item: find it by name.
       *[other] And { $count } more items: find them by name.
    }
# In place of an item's name.
draft_unlisted = Pick { $number }, no longer listed

## Below an item's name, on its small tile.

draft_points =
    { $count ->
        [one] { $number } pt
       *[other] { $number } pts
    }
draft_rank = rank { $rank }
draft_worth = { $sum } to you
draft_a_best_pick = a best pick
draft_costs = costs you { $sum }
draft_taken_by =
    { $is_you ->
        [yes] taken by you
       *[no] taken by { $person }
    }

## The list.

turns_numbers_are = The numbers are
turns_own_values = Each person’s own values
turns_own_ranks = Each person’s own ranks
turns_one_value = One value for everybody
turns_one_ranking = One ranking for everybody
turns_of_ranks = 1 is the most wanted, and what has no rank comes last. With no ranks at all, the order of the list counts. Of
    10 items the best is worth 10 points, the next 9, and so on.
turns_added = Added the sheet.
turns_replaced = Replaced the list.
turns_link_damaged = That link is cut short or damaged, so it could not be opened.
turns_one_row = That is only one row. Copy the rows of the items too, and paste them all together.

## What must first be typed or mended. $is_alike says that one figure is everybody's.

turns_empty = Paste or open a sheet, or type the people and the items.
turns_same_name = Two people have the same name. Tell them apart.
turns_long_person = The name of person { $number } is too long. Shorten it.
turns_unnamed_item = Give each item a name.
turns_long_item = The name “{ $start }…” is too long. Shorten it.
turns_bad_count = The count of “{ $item }” must be a whole number above 0.
turns_value_missing =
    Type what “{ $item }” is worth to { $is_alike ->
        [yes] everybody
       *[no] { $person }
    }: 0 if it is worth nothing.
turns_no_number =
    { $is_rank ->
        [yes] The rank
       *[no] The value
    } of “{ $item }” to { $is_alike ->
        [yes] everybody
       *[no] { $person }
    } is no number. Type one such as 12.
turns_rank_too_low =
    The rank of “{ $item }” to { $is_alike ->
        [yes] everybody
       *[no] { $person }
    } must be above 0: the best is 1.
turns_too_many_digits =
    { $is_rank ->
        [yes] The rank
       *[no] The value
    } of “{ $item }” to { $is_alike ->
        [yes] everybody
       *[no] { $person }
    } has more than { $most } digits. Round it, or use other units.
turns_too_many =
    { $fits_elsewhere ->
        [yes] This page takes up to { $most } items, and this is { $count } items. Draft and Settle take more.
       *[no] This page takes up to { $most } items, and this is { $count } items.
    }

## What the service refuses.

turns_service_takes_fewer = This service is set to take fewer items than these. Take some out.
turns_out_of_memory = This needs more memory than the service has. Take out some items.
turns_no_burdens = This takes no values below 0, and “{ $item }” is a burden to { $person }.
turns_total_is_zero = This compares shares of each person’s total, and the values of { $person } add up to 0.
turns_unworkable = This cannot be worked out for these values.

## Really taking the turns of an order that a page has worked out.

turns_spelt_out = Its turns: { $turns }
turns_start_group = Start a group
turns_play_here = Play it on this device
turns_of_group = In a group each person picks on their own phone. It gets the names and this order, and no values.
turns_too_many_for_group = A group cannot have so many items. Play it on this device instead.
turns_no_groups = This service keeps no groups. Play it on this device instead.
turns_group_label = { $people } (you organise it)
