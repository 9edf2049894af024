### A group's page: its terms, its links, one person's values, the close, and proposals.

group_cannot_open = The group cannot be opened
group_try_again = Try again
group_link_cut_short = This link is cut short. Copy all of it from the message that it came in, or ask for it again.
group_link_replaced = This link has been replaced, and the group goes on. Either its invitation was used again, or the
    organiser made a new link or took this person off the list. Ask the organiser for your link.
group_not_found = There is no group for this link. The organiser has erased it, or it has expired, or the link was copied
    wrongly. If you printed or saved the agreement, that still stands.
group_out_of_date = The service cannot be reached, so this may be out of date. The page keeps trying.
group_lead_closed = The group is closed, and this is its agreement.
# On the home page, the links to the groups that this device knows.
group_kept_as_member = { $title } (as { $person })
group_kept_as_organiser = { $title } (you organise it)

## The terms

group_between = Between { $people }.
group_rent = The rent of the whole home is { $rent }.
group_shares_equal = The shares are equal.
# $shares is a list of the next message.
group_shares = The shares are { $shares }.
group_share_of = { $share } for { $person }
group_shares_room = { $person } shares a room with { $other }.
group_method =
    { $money ->
        [bids] Each item goes to whoever values it most and can pay for it, and payments even it out.
        [appraisals] Items are picked in turns, and payments even out the market values.
       *[none] No money changes hands.
    }
group_first = { $person } is first, in turns and in ties.
# $lot is a text from which the order is drawn.
group_lot = Turns and ties follow the lot “{ $lot }”.
group_lot_at_close = Turns and ties are decided by a lot, which is drawn at the close.
group_instalments =
    { $count ->
        [one] What is over a person’s limit is paid in { $count } instalment on { $date }.
       *[other] What is over a person’s limit is paid in { $count } instalments from { $date }.
    }
group_instalments_with_interest =
    { $count ->
        [one] What is over a person’s limit is paid in { $count } instalment on { $date }, at { $rate } a year.
       *[other] What is over a person’s limit is paid in { $count } instalments from { $date }, at { $rate } a year.
    }
# $due is as the organiser typed it.
group_due = Payment is due by { $due }.

## The small print under an item's name

group_whole_list = The whole list
group_fact_chore = A chore.
group_fact_chore_asked = A chore: say how much you mind it.
group_fact_debt = This is owed.
group_fact_burden = This is owed, so it counts against whoever takes it on.
group_fact_fund = Money that can be split.
group_fact_pieces =
    { $worth ->
        [all] There are { $count }: give the worth of all of it.
        [each] There are { $count }: give the worth of one.
       *[unasked] There are { $count }.
    }
# Of a room.
group_fact_places =
    { $worth ->
        [all] Sleeps { $count }: give the worth of all of it.
        [each] Sleeps { $count }: give the worth of one place.
       *[unasked] Sleeps { $count }.
    }
group_fact_followers = With it goes: { $items }.
# An entry in a list of items.
group_item_owed = { $item } ({ $amount } owed)
group_fact_takers =
    { $kind ->
        [advance] Had already by { $people }.
        [loan] Owed to the estate by { $people }.
        [credit] To be paid back to { $people }.
        [split] Split between { $people }.
       *[promised] Promised to { $people }.
    }
group_fact_outside = It is outside the shares.
group_fact_holder = { $person } has it now.
group_fact_goes_with = Goes with { $items }.
group_fact_tax = { $rate } is lost in tax.
group_fact_sold = To be sold.
group_fact_sold_for = To be sold, for about { $price }.
group_fact_could_sell = It could be sold for { $price }.
group_fact_sold_unless =
    { $money ->
        [appraisals] It is sold for { $price }, unless somebody gives it more than 0.
       *[bids] It is sold for { $price }, unless somebody values it at that or more.
    }
group_fact_agreed_value =
    { $worth ->
        [all] Agreed value { $amount } in all.
        [each] Agreed value { $amount } each.
       *[single] Agreed value { $amount }.
    }
group_fact_market_value = Market value { $amount }.
group_fact_value_agreed = The value is agreed.

## The organiser's page

group_change = Change the list, the terms or the deadline
group_send_links = Send the links
group_send_links_advice =
    { $method ->
        [turns] Send each person their own link, and nobody else’s. You will never see their wish lists.
        [crossout] Send each person their own link, and nobody else’s. You will never see their orders.
       *[sealed] Send each person their own link, and nobody else’s. You will never see their values.
    } If you take part too, use “This is me” beside your name.
group_only_here = These links lead to “{ $host }”, so they open only on this computer. For other people, the service must be
    at an address that they can reach. Open this page at that address, and give out the links that it shows.
group_this_is_me = This is me
group_this_is_me_named = This is me: { $person }
group_new_link = Lost link? Make a new one
group_new_link_for = Lost link? Make a new one for { $person }
group_new_link_warning = Make a new link for { $person }? The old one will stop working, and any values that { $person } gave
    will be wiped. Everyone will see that you did this.
group_tell_everyone = Tell everyone
group_tell_everyone_advice = Each person now sees the agreement through their own link.
group_organiser_link = Your link, as the organiser
group_organiser_link_advice = This device remembers it. Keep a copy to yourself too: only this link can change the list.
group_erase = Erase the group
group_erase_warning = Erase this group, with everyone’s values and any agreement? This cannot be undone.
group_erased = The group is erased
group_go_home = Go to the first page

## Handing on a link. Those with $whose are for a screen reader.

group_copy_link = Copy link
group_copy_link_for =
    { $whose ->
        [own] Copy link for me
        [organiser] Copy link for the organiser
       *[person] Copy link for { $person }
    }
group_link_for =
    { $whose ->
        [own] Link for me
        [organiser] Link for the organiser
       *[person] Link for { $person }
    }
group_copied = Copied.
group_copy_by_hand = Copy it from here.
group_share_link = Share
group_share_link_for =
    { $whose ->
        [own] Share the link for me
        [organiser] Share the link for the organiser
       *[person] Share the link for { $person }
    }
group_qr = QR code
group_qr_for =
    { $whose ->
        [own] QR code for me
        [organiser] QR code for the organiser
       *[person] QR code for { $person }
    }
group_qr_picture =
    { $whose ->
        [own] QR code of the link for me
        [organiser] QR code of the link for the organiser
       *[person] QR code of the link for { $person }
    }

## One person's place in the group

group_secret = Your secret word
group_secret_advice = If you have forgotten it, or never chose one, ask the organiser for a new link.
group_secret_choose = Choose a secret word
group_closed_without_you = The group was closed without you. Open your place to propose a change, or to answer one.
group_secret_optional = A secret word, if you may go on with this link on another device
group_open_place = Open my place
group_own_link = Your private link
group_own_link_advice = This device remembers it. Keep a copy to yourself if you may come back on another: it opens your
    place.
group_spent = This link has been used
group_spent_elsewhere = This link of { $person }’s was used on another device or browser, with no secret word. Open it there,
    or use the private link that was shown there.
group_spent_remedy =
    { $closed ->
        [yes] That shows what the agreement comes to for you. If it was not you, do not sign.
       *[no] If you have lost both, or it was not you, ask the organiser for a new link.
    }

## Answering

group_answer_heading =
    { $method ->
        [turns] { $person }, your wish list
        [crossout] { $person }, your order
       *[sealed] { $person }, your values
    }
group_started_again = Everyone agreed to start again, so the earlier agreement no longer holds.
group_changed_since = Changed since you answered
group_unseen = The others do not see what you put here, and nor does the organiser.
group_way_values = I give my own values
group_way_ranking = I put the things in order
group_way_no_things = I want no things
group_way_share_only = I want my share, and no things
group_hint =
    { $kind ->
        [rent] Say what rent each room is worth to you. It helps to make your numbers add up to the whole rent.
        [bids] Say what each item is worth to you, in money. If you get it, it counts at that sum. Type 0 if you do not want
            it.
        [appraisals] Say what each item is worth to you. You will pick in that order, and it counts at its market value.
        [chores] Say how much you mind each one. A higher number is worse.
        [ranking] Number the things that you want, with 1 for the one that you want most. Leave the others blank.
        [pass] You ask for no item, and keep your share of any money. You may still get a chore, or what nobody else can pay
            for.
       *[none] Say what each item is worth to you, in points or in money. Type 0 if you do not want it.
    }
group_all_decided = Everything is decided. Check the list, and send it to say that you have.
# In a narrow empty field, whose item then counts at its agreed value.
group_as_agreed = as agreed
group_total = Your values add up to { $total }
group_total_beside_rent = Your values add up to { $total }; the rent is { $rent }
# After the total: how many fields are still empty.
group_blanks = ({ $count } to go)
group_limit_rent = The most rent that you can pay
group_limit_asked = The most that you can pay to the others. A limit can cost you an item that you value most.
group_no_limit = No limit
group_bad_ranks = Number at least one thing, and give each a number of its own, such as 1, 2 or 3.
group_bad_values = Give a plain number for each one that is marked, such as 0 or { $example }.
group_send =
    { $method ->
        [turns] Send my wish list
        [crossout] Send my order
       *[sealed] Send my values
    }
group_save = Save, and finish later
group_unsent = Your changes are not sent yet.
group_saved = Saved, to be finished later. This is not sent as your answer yet.
group_sent =
    { $method ->
        [turns] Your wish list is in.
        [crossout] Your order is in. You can change it until the group is closed.
       *[sealed] Your values are in. You can change them until the group is closed.
    }
group_send_again =
    { $method ->
        [turns] Your earlier list still counts, but for any thing that has changed. Check it, and send it again.
        [crossout] Your earlier order is filled in. Check it, and send it again.
       *[sealed] Your earlier values are filled in. Check them, and send them again.
    }
group_list_changed = The list changed before your values arrived, so they are not saved. Check it, and send them again.
group_values_changed = These are not saved, because you have saved other values since, on another device or in another tab.
group_show_saved = Show those
group_use_typed = Use these instead
group_not_saved_yet = Not saved yet: the service cannot be reached. Keep this page open, and it will try again.

## Who has answered, and the close

group_who_answered = Who has answered
# Beside a person's name.
group_progress =
    { $state ->
        [answered] ✓ has answered
        [again] has yet to answer again
       *[silent] has not answered yet
    }
group_progress_replaced = (link replaced)
group_closing = Closing the group
group_waiting_for = Waiting for { $people }.
group_all_answered = Everyone has answered.
group_no_deadline = There is no deadline.
# "Them" are those who have not answered. $time is a date with its time of day.
group_closes_from = From { $time } the group can be closed without them. { $rent ->
        [yes] They then count as having no preference among the rooms that they gave no value for, or that have changed
            since.
       *[no] They keep their shares of any money, and count as not wanting the items that they gave no value for, or that
            have changed since.
    }
group_close = Close the group, and get the agreement
group_close_warning = Work out the agreement now? After that, it changes only by a swap, or if everyone agrees to start
    again.

## The result

group_own_part = What it comes to for you
group_no_total = You gave no value for some items of the list as it was closed, so there is no total by your own values. The
    agreement says what you get and pay.
group_no_total_wanted = You asked for no item, so there is no total by your own values. The agreement says what you get and pay.
group_only_you = Only you see this part.
group_sold_at_price = What is sold counts at its price.
group_values_given = The values that you gave
group_choice = Choice { $rank }
group_limit_given = The most that you can pay
group_agreement = The agreement
group_keep_copy = Keep a copy. The organiser can erase the group once all have had time to read this, and it expires on
    { $time }.
group_agreement_language = Language of the agreement
group_download = Download it
# A file's name, without its ending.
group_file = agreement

## Proposals

group_proposals = Changing the agreement
group_propose = Propose a change
group_propose_advice = A swap needs the two people whom it touches. To start again needs everyone.
group_swap_item = Which item
group_swap_taker = Passes to
group_swap_price = What they pay for it
group_bad_price = The price is no number. Type one such as 250, or leave it blank.
group_propose_swap = Propose this swap
group_propose_restart = Propose to start again
group_proposes_swap = { $person } proposes a swap.
group_trade = { $has_giver ->
        [yes] { $item } passes from { $giver } to { $taker }
       *[no] { $item } passes to { $taker }
    }, { $payment ->
        [pays] who pays { $price } for it.
        [paid] who is paid { $price } to take it.
       *[none] with no payment.
    }
group_proposes_restart = { $person } proposes that everyone gives their values again. The agreement and its swaps then no
    longer hold.
group_deadline_stays = The deadline stays, so it may be closed without whoever is late.
# "It" is the proposal.
group_proposal_state =
    { $state ->
        [accepted] It was accepted.
        [undone] It was accepted, and undone when the group started again.
        [declined] It was declined.
       *[lapsed] It has lapsed, since the agreement changed.
    }
group_accept = Accept
group_decline = Decline
group_withdraw = Take it back

## What has happened

group_history = What has happened
group_event_time = { $time }:
group_event =
    { $event ->
        [created] The group was made.
        [joined] { $person }’s invitation was used.
        [answered] { $person } answered.
        [reset] { $person }’s link was replaced by the organiser.
        [closed] The group was closed.
        [proposed] { $person } proposed a change.
        [accepted] { $person } accepted a proposal.
        [declined] { $person } declined a proposal.
        [traded] The agreement was changed by a swap.
        [started] The turns were started.
        [reopened] The group was opened again.
       *[changed] The organiser made a change.
    }
# $name is a person's or an item's. $fields is a list of group_field.
group_line_changed =
    { $how ->
        [added] { $name } was added.
        [removed] { $name } was removed.
       *[changed] { $name }: a change of { $fields }.
    }
group_terms_changed = The terms: a change of { $fields }.
group_field =
    { $field ->
        [name] name
        [description] remark
        [share] share
        [kind] what it is
        [amount] agreed value
        [count] count
        [figures_for] whether values are for one or for all
        [to] who gets it
        [with] what it goes with
        [holder] who has it now
        [sale] sale price
        [sell] whether it is sold
        [tax] tax
        [counts] whether it counts in the shares
        [money] whether money changes hands
        [method] how it is divided
        [order] the order of the list
        [turn_order] the order of the turns
        [pick_seconds] the time for a turn
        [first] who is first
        [lot] lot
        [rent] rent
        [unit] rounding
        [title] title
        [currency] currency
        [language] language
        [due] when to pay
        [remarks] remarks
        [instalments] instalments
        [deadline] deadline
       *[other] other details
    }
group_download_earlier = Download earlier agreement { $number }
# A file's name, without its ending.
group_earlier_file = earlier-agreement-{ $number }
