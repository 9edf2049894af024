### A group that takes turns: its things and their photos, rankings, the picks, and the board.

picking_lead_turns = Take turns to pick, each on your own phone.
picking_lead_crossout = Each puts the things in order, unseen by the other.

## The terms

picking_method =
    { $method ->
        [crossout] Each puts the things in order, unseen, and the turns are worked out from that.
       *[turns] You take turns to pick.
    }
picking_order =
    { $order ->
        [snake] The order is a snake: each round goes back the way that the last one came.
        [alternating] Each round goes in the same order.
        [thue_morse] The turns go A, B, B, A, B, A, A, B, and so on.
       *[other] A larger share has more turns.
    }
picking_order_listed = The turns go { $people }, and so on.
picking_first = { $person } is first.
# The seats are who is first, second and so on.
picking_seats_by_lot = The seats follow the lot “{ $lot }”.
picking_seats_undrawn = A lot decides the seats.
picking_turn_lasts = A turn lasts { $duration }.
picking_money =
    { $money ->
        [appraisals] At the end, payments even out the agreed values.
       *[none] Nobody pays for the things.
    }
picking_leftovers = What nobody takes is sold if it has a sale price, and otherwise set aside.

## The organiser's list, and photos

picking_listing = Add things and photos
picking_photos = Photos
picking_photo_advice = A photo is made small on this device, and where and when it was taken are left out.
picking_new_thing = Another thing
picking_new_value = Its agreed value
picking_take_photo = Take a photo
picking_choose_photo = Choose a photo
picking_new_photo = Its photo
picking_add = Add it
picking_added = Added { $item }.
picking_no_name = Give the thing a name.
picking_bad_value = Give its agreed value as a plain number, such as 250.
picking_bad_photo = This browser cannot read that file as a photo. Take a new one, or choose a JPEG or a PNG.
picking_tap_for_photo = Tap a thing to give it a photo
picking_erase_photo = Erase the photo
picking_remove = Take it off the list
picking_remove_warning = Take “{ $item }” off the list?
picking_back = Back to the list

## Rankings and wish lists

picking_open_place_advice = Open your place to pick in your turns, or to leave a wish list.
picking_wish_list = My wish list, for when I am away
picking_rank_all = Tap all the things in order, starting with the one that you want most.
picking_rank_wishes = Tap the things that you want, starting with the one that you want most.
picking_charged = You are charged the agreed value of what you get, so allow for that.
picking_ranked =
    { $count ->
        [one] { $count } thing in order
       *[other] { $count } things in order
    }
picking_ranked_and_left =
    { $count ->
        [one] { $count } thing in order, { $left } to go
       *[other] { $count } things in order, { $left } to go
    }
picking_your_order = Your order
picking_drag_advice = Drag a thing by its handle, or use its arrows, to move it.
picking_move_up = Move { $item } up
picking_move_down = Move { $item } down
picking_unrank = Take { $item } out of the order
picking_add_rest = Add all the others at the end
picking_want_none = I want none of the things
picking_away = I will be away: pick from this list as soon as it is my turn
picking_pass_after_list = When nothing on this list is left, I take no more
picking_limit = The most that you can pay at once, if there is a limit
picking_bad_limit = Give the most that you can pay as a plain number, such as 1500.
picking_unranked = Put all the things in order. Tap the other { $count }, or add them all at the end.
# "It" is the wish list.
picking_wish_list_use =
    { $use ->
        [spent] Nothing on it is left, so it cannot pick for you.
        [at_once] It picks for you as soon as it is your turn.
        [when_late] It picks for you when your time for a turn is up.
       *[never] It is only a reminder, unless you tick that you will be away.
    }

## Starting and ending

picking_starting = Starting the turns
picking_start_advice = Start once everyone has their link.
picking_clock_starts = The clock runs from then on.
picking_start_fixes = After the start you can still add things, but the people, their shares and the order are fixed.
picking_start = Start the turns
picking_start_warning = Start the turns now?
picking_not_started = The organiser has not started the turns yet.
picking_people = The people
# Beside a person's name. $count is of things.
picking_progress = { $state ->
        [taken] has taken { $count }
        [joined] ✓ has joined
       *[absent] has not joined yet
    }{ $passed ->
        [yes] , and takes no more
       *[no] {""}
    }
picking_closes_itself = The group closes by itself when nothing is left, or nobody takes any more.
# $time is a date with its time of day.
picking_closes_from = From { $time } it can be closed before that, and the wish lists then take the turns that are left.
picking_no_deadline = If somebody does not come back, the organiser can set a deadline, after which it can be closed without
    them.

## The turns

picking_things = The things
picking_left = What is left
picking_your_turn = Turn { $turn }: It is your turn. Tap a thing.
picking_their_turn = Turn { $turn }: { $person } is picking.
# The title of the browser's tab.
picking_title = Your turn – { $title }
picking_next = Then: { $people }.
picking_passed = Taking no more: { $people }.
# A small mark on a thing of which there are several.
picking_pieces_left = { $count } left
# $time is minutes and seconds, as 1:30.
picking_time_left = Time left: { $time }
picking_hours_left = Time left: { $hours ->
        [one] { $hours } hour
       *[other] { $hours } hours
    } { $minutes ->
        [one] { $minutes } minute
       *[other] { $minutes } minutes
    }
picking_clock_waits = Nobody has picked for a while, so the clock waits for this pick.
picking_take = Take it
picking_take_later = You can take it when it is your turn.
picking_turn_over = The turn in which you opened this is over. To take it would use your next one.
picking_gone = This has been taken.
picking_pass = I take no more
picking_pass_warning = Take no more things? You will have no further turn.
picking_last_to_pass = You are the last who is still picking. The turns will be over, and nobody can then take what is left.
picking_not_sent_yet = The service cannot be reached, so this may not be taken yet. The page keeps trying.
picking_refused =
    { $code ->
        [item_taken] That has just been taken. Pick something else.
        [list_changed] The list has just changed, so nothing was taken. Look again, and then pick.
        [group_closed] The turns are over, so this was not taken.
       *[not_your_turn] That turn is over, so this was not taken.
    }

## Who took what

picking_story_so_far = What has gone
picking_story = How the turns went
picking_as_if = These are the turns that you would both take if each knew the other’s order and picked as well as possible.
    They are planned from the last to the first: a thing that only one of you wants can safely wait.
picking_took = { $person } took { $item }.
picking_you_took = You took { $item }.
picking_takes = { $person } takes { $item }.
picking_you_take = You take { $item }.
picking_your_choice = It is number { $rank } in your ranking.
picking_missed = The time ran out for { $person }.
picking_takes_no_more = { $person } takes no more.
picking_swaps_after = Any swaps came after these.

## The board

picking_board = The board
picking_board_advice = The board is a picture of both your orders, whole. It is shown to the two of you, and only if both
    agree.
picking_board_other =
    { $agreed ->
        [yes] { $person } has agreed.
       *[no] { $person } has not agreed so far.
    }
picking_board_agree = I agree to show the board
picking_board_withdraw = I no longer agree
picking_board_picture = The crossout board: each thing is placed by how much each of you wants it.
picking_board_key = The further right or up a thing is, the more it is wanted. Each in turn crosses out what they want least,
    and the other gets it.
