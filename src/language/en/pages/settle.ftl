### Settle and Rent: the terms, the result, and making a group.

## The page

settle_table = The people and what they divide
settle_terms = The terms
settle_totals = What there is
settle_agreement = The agreement
settle_template = Get a blank sheet to fill in
settle_working = Working…
settle_hint =
    { $numbers ->
        [chores] Each number is how much that person minds the chore.
        [ranks] Each number is a rank, and 1 is the most wanted. Leave out what is not wanted.
        [bids] A person’s number is what the item is worth to them, in money.
       *[values] A person’s number is what the item is worth to them, in money or in points.
    }
settle_hint_debts = A debt needs no minus sign: say that it is one.

## How the values are given

settle_way_question =
    { $turns ->
        [yes] How will you take turns?
       *[no] How will the values be given?
    }
settle_way_together = Here, in the open
settle_way_in_turn = Here, in turn and unseen
settle_way_apart = Each on their own phone, unseen
settle_advice_in_turn = Make the list, and pass this device round. The agreement lists nobody’s values, though payments hint
    at them.
settle_advice_apart = Make the list here, with no values. Then choose how it is divided, and get a link for each person.
settle_advice_turns = Type one thing or more, and make the group below. You can then walk round, and add things with photos.
    A value is needed only if money is to even it out.
settle_secrets_stay = Values that were given unseen stay hidden.
settle_erase_secrets = Erase them
settle_erased_secrets = Erased the unseen values.
settle_begin_turn =
    { $done ->
        [yes] ✓ { $person } has finished. Change their values
       *[no] { $person }: enter my values
    }
settle_turn = { $person }’s turn
settle_as_before = as before
settle_higher_is_worse = A higher number is worse.
settle_give_worth =
    { $of ->
        [all] Give the worth of all of it.
        [place] Give the worth of one place.
       *[piece] Give the worth of one.
    }
settle_my_limit = The most that I can pay, if there is a limit
settle_may_show = The others may see my values
settle_hide_values = Hide my values
settle_cancel = Cancel
settle_fill_marked = Type a number in each one that is marked. Type 0 if it is worth nothing to you.
settle_changed_values = Changed { $person }’s values.

## The terms

settle_money_question = Can money change hands?
settle_money =
    { $money ->
        [bids] Yes, by our own values.
        [appraisals] Yes, by the agreed values.
       *[none] No.
    }
settle_money_means =
    { $money ->
        [bids] Each item goes to whoever values it most, and payments even it out.
        [appraisals] What is not decided is picked in turns, and payments even it out.
       *[none] The items are shared out as evenly as they can be. Debts and sums of money are evened out by themselves.
    }
settle_money_in_turns =
    { $money ->
        [appraisals] Each thing needs one, and payments even them out at the end.
       *[none] Nobody pays for what they pick. Debts and sums of money are evened out by themselves.
    }
settle_ranks = Our numbers are ranks: 1 is the most wanted
settle_first_question =
    { $picks ->
        [yes] Among equal shares, who picks first?
       *[no] If all else is equal, who wins a tie?
    }
settle_first_listed = Whoever is listed first
settle_draw_lots = Draw lots
settle_shares = Shares, if they are unequal
settle_shares_hint = Such as 2 and 1, 60% and 40%, or 2/3 and 1/3.
settle_share_of = Share of { $person }
settle_limit_question = Is there a limit to what anyone can pay?
settle_limit_of = { $person } can pay at most
settle_no_limit = No limit
settle_answered_unseen = { $person } has answered unseen.
settle_limit_apart = Each person can say so with their own link.
settle_limit_in_turn = Each person can also say so unseen, in their turn.
settle_limit_costs = A limit can cost a person an item that they value most.
settle_cannot_pay = If somebody cannot pay at once
settle_instalments = What is over a limit is paid in instalments
settle_instalments_field =
    { $field ->
        [first] The first is due
        [months] Months between
        [rate] Yearly interest, in %
       *[count] How many instalments
    }
settle_particulars = For the agreement, if you like
settle_title = Title
settle_currency = Currency
settle_currency_hint = Such as $ or EUR
settle_due = Pay by
# What is typed here stands in a sentence of the agreement.
settle_due_hint = Such as 1 March
settle_remarks = Anything else that it should say
# Ends the agreement's remarks.
settle_left_out = Left out of this agreement: { $items }.

## Rent

rent_hint = Each number is the rent that this person thinks the room is worth. It helps to make each person’s numbers add up
    to the whole rent.
rent_title = The rent
rent_whole = Rent of the whole home
rent_rounding = Round each person’s rent to the nearest
rent_smallest_coin = smallest coin
rent_budget_question = Does anyone have a budget?
rent_couples_question = Must some people share a room?
rent_shares_with = { $person } shares with
rent_anyone = Anyone, or nobody
rent_due_hint = Such as the first of each month

## What must be mended before there is a result

settle_need_list =
    { $rooms ->
        [yes] Paste or open a sheet, or type the people and the rooms.
       *[no] Paste or open a sheet, or type the people and the items.
    }
settle_need_names = Give each person a name.
settle_same_name = Two people have the same name. Tell them apart.
settle_need_item_names =
    { $rooms ->
        [yes] Give each room a name.
       *[no] Give each item a name.
    }
settle_need_money = Say whether money can change hands, under “The terms”.
settle_need_money_in_turns = Say whether money evens it out, under “The terms”.
settle_need_two = That way is for two people. Choose to take turns instead.
settle_need_everyone = It will be here when everyone has entered their values.
settle_no_number =
    { $field ->
        [count] The count of “{ $item }” is no number.
        [amount] The agreed value of “{ $item }” is no number.
        [tax] The tax on “{ $item }” is no number.
        [sale] The sale price of “{ $item }” is no number.
        [price] The price of “{ $item }” is no number.
        [part] { $person }’s part of “{ $item }” is no number.
        [rank] { $person }’s rank for “{ $item }” is no number.
        [limit] The most that { $person } can pay is no number.
        [rent] The rent is no number.
        [instalments] The number of instalments is no number.
        [months] The months between instalments is no number.
        [interest] The interest is no number.
       *[value] { $person }’s value for “{ $item }” is no number.
    }
settle_number_example = Type one such as { $example }.
settle_two_currencies = “{ $sum }” is in another currency than { $currency }. Nothing is converted, so give all sums in one.
settle_negative =
    { $field ->
        [limit] The most that { $person } can pay cannot be below 0.
        [instalments] The number of instalments cannot be below 0.
        [months] The months between instalments cannot be below 0.
        [interest] The interest cannot be below 0.
       *[rent] The rent cannot be below 0.
    }
settle_not_whole =
    { $field ->
        [instalments] The number of instalments must be a whole number from 1 to { $most }.
        [months] The months between instalments must be a whole number from 1 to { $most }.
       *[count] The count of “{ $item }” must be a whole number from 1 to { $most }.
    }
settle_rate_too_high =
    { $field ->
        [tax] The tax on “{ $item }” must be below 100%.
       *[interest] The interest must be below 100%.
    }
settle_need_whose = Say whose “{ $item }” is.
settle_need_parts = Say who has which part of “{ $item }”.
settle_need_sale = Type what “{ $item }” would sell for.
settle_need_sum = Type the sum of “{ $item }”.
settle_need_one_value = Type the one value that everybody agrees on for “{ $item }”.
settle_need_agreed = Type the agreed value of “{ $item }”.
settle_need_value = { $person } has no value for “{ $item }” yet. Type 0 if it is worth nothing.
settle_ranks_no_money = Ranks are no sums of money. Choose other terms, or give values.
settle_need_share = Give { $person } a share above 0, such as 2, 60% or 1/3.
settle_shares_not_whole = The shares add up to { $percent }. They must make a whole.
rent_need_rent = Type the rent of the whole home, such as { $example }, under “The terms”.
settle_need_instalments = Say how many instalments there are.
settle_need_first_day = Choose the day of the first instalment.
settle_item_refused =
    { $field ->
        [with] “{ $item }” cannot go with that item. Choose another, or none.
        [amount] “{ $item }” has less in it than the debts that go with it. Let them stand on their own.
        [figures_for] “{ $item }” has a figure that cannot be cut into equal sums, one for each piece. Give the figures for
            one.
        [to] “{ $item }” cannot go there, since that person has another room, or it goes with another item.
        [name] “{ $item }” has too long a name. Shorten it.
        [description] “{ $item }” has too long a remark. Shorten it.
       *[other] “{ $item }” lacks a figure, or cannot go where it is said to.
    }
settle_term_refused =
    { $field ->
        [people] What is sold leaves a debt that is more than everyone can pay. Raise a limit, or give the item to somebody.
        [unit] The rent cannot be split into such round sums. Choose a finer rounding.
        [currency] Give the currency as a short sign or code, such as € or CHF.
        [title] The title is too long. Shorten it.
       *[remarks] What else the agreement should say is too long. Shorten it.
    }
settle_swap_refused = A swap no longer fits, since the result has changed. Take it back.

## The agreement, and what can be changed once it is known

settle_before_signing = Before you sign
settle_print = Print the agreement
settle_download =
    { $format ->
        [xlsx] Download as a workbook
       *[csv] Download as CSV
    }
# Without its ending.
settle_file_name = agreement
settle_owned_or_owed = Is “{ $item }” owned or owed?
settle_owed_on = Owed on “{ $item }”
settle_owed_alone = Owed, on its own
settle_owned = Owned: it is worth having
settle_is_owed_on = Is “{ $debt }” owed on “{ $item }”?
settle_go_together = Yes: they go together
settle_pay_later = Pay in instalments
settle_swap = Swap an item
settle_swap_means = Two people can agree that an item passes from one to the other. Nobody else’s things or money change.
settle_swap_item = Which item
settle_swap_offer =
    { $piece ->
        [yes] One { $item } ({ $person }’s)
       *[no] { $item } ({ $person }’s)
    }
settle_swap_taker = Passes to
settle_swap_price = What they pay for it
settle_swap_free = Nothing
settle_make_swap = Make this swap
settle_swaps = Swaps
settle_swapped =
    { $paid ->
        [yes] { $item } passes from { $giver } to { $taker } for { $price }.
       *[no] { $item } passes from { $giver } to { $taker }.
    }
settle_take_back = Take it back
settle_took_back = Took a swap back.

## Other ways, for comparison

settle_compare = Compare with other ways, which involve no payments
settle_compare_only = For comparison only.
settle_compare_unprinted = None of these is your agreement, and none is printed.
settle_other =
    { $way ->
        [fairest] The fairest order of turns
        [undercut] Undercut
        [leximin] Best for the worse off
        [adjusted_winner] Adjusted winner
        [contested_pile] Contested pile
        [envy_cycle] One by one
       *[turns] Taking turns
    }
settle_other_aim =
    { $way ->
        [fairest] They pick as shrewdly, in the order that makes the smaller share the largest.
        [undercut] One proposes a half, and the other accepts it or takes a little less.
        [leximin] The smaller of the two shares is as large as it can be.
        [adjusted_winner] The shares are exactly equal, though one item may have to be shared or sold.
        [contested_pile] Both name a favourite at once, and take turns at those that both name.
        [envy_cycle] Each item goes to someone whom nobody envies.
       *[turns] The two pick in turns, each as shrewdly as possible.
    }
settle_other_envy = Without payments, no division of these items is free of envy.
settle_other_refused = This way cannot divide these items.
settle_would_start = { $person } would start.
# An entry in the list of what somebody would get.
settle_part_of = part of { $item }
settle_would_get =
    { $any ->
        [yes]
            { $valued ->
                [yes] { $person } would get { $items } ({ $percent } of the whole, as they value it).
               *[no] { $person } would get { $items }.
            }
       *[no]
            { $valued ->
                [yes] { $person } would get nothing ({ $percent } of the whole, as they value it).
               *[no] { $person } would get nothing.
            }
    }

## Making a group, or changing one

settle_method_question = How will it be divided?
settle_method =
    { $method ->
        [turns] We take turns.
        [crossout] The two of us rank the things.
       *[sealed] By values.
    }
settle_method_means =
    { $method ->
        [turns] Each picks on their own phone, over minutes or days.
        [crossout] The turns are then worked out, as if both picked as well as can be.
       *[sealed] Each says what the things are worth to them, unseen.
    }
settle_order_question = The order of the turns
settle_order_usual =
    { $snake ->
        [yes] A snake: there and back; by the shares if they are unequal
       *[no] One after the other; by the shares if they are unequal
    }
settle_order_snake = Always a snake: there and back
settle_order_alternating = Always one after the other
settle_order_kept = As it was set when the group was made
settle_who_first = Who picks first?
settle_turn_time = The time for a turn
settle_no_time_limit = As long as it takes
settle_invitation =
    { $turns ->
        [yes] Each person gets a link. Once the group is made, you can add more things, and give each a photo.
       *[no] Each person gets a link, and fills in the list unseen. You can change the list until the group is closed.
    }
settle_not_sent = The values, ranks and limits that this page has for people are not sent. Each person gives their own.
settle_deadline = A deadline, after which it can be closed without those who are late
settle_need_deadline = Give the deadline both a day and a time, or leave it blank.
settle_make_group =
    { $again ->
        [yes] Make a new group
       *[no] Get a link for each person
    }
# On the home page. The title may be the people's names.
settle_group_label = { $title } (you organise it)
settle_open_group = Open the group that you made
# The link is the message above.
settle_change_there = { $link }. Change its list there.
settle_back_to_group = Back to the group
# The link is the message above.
settle_with_no_change = { $link }, with no change.
settle_changing_lead = Change the group’s list and terms. Nothing changes for the others until you save it.
settle_changing_turns = The turns have started. You can change the time for a turn, the deadline, and the things that nobody
    has taken. A thing that you change is off everyone’s wish list until they send that again.
settle_changing_values = Everyone keeps their values, and sees what has changed. They must send them again, unless you
    change only the title, the deadline or a person’s name. If somebody does not, their value for an item that you change,
    even only in name, will not count. Whoever you take off the list loses their link and their values.
settle_save_changes = Save the changes
settle_overtaken = The group has changed since you opened this page, so nothing was saved. Open it again in a new tab, and
    make your changes there.
