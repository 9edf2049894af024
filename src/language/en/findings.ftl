### What is true of a settlement. $equal is whether the shares are, and $rounded whether a claim holds only before the
### payments are rounded.

## How it was divided.

all_decided = Who gets each item had been agreed already.
nash_proved =
    { $equal ->
        [yes] On these terms, the division makes the people's own totals, multiplied together, as large as they can be.
            That rule favours an even result.
       *[no] Each person's own total was raised to the power of their share. On these terms, the division makes the product
            of those powers as large as it can be. That rule favours a result in proportion to the shares.
    }
nash_found =
    { $equal ->
        [yes] The division was chosen to make the people's own totals, multiplied together, large. That rule favours an
            even result. There were too many ways to try them all.
       *[no] Each person's own total was raised to the power of their share, and the division was chosen to make the
            product of those powers large. That rule favours a result in proportion to the shares. There were too many
            ways to try them all.
    }
all_compared = The ways to divide the items were compared, to find one with no waste and, if that can be, no envy.
picks_and_exchanges = The program picked for the people in turns, each one's best choice first, and then exchanged items where
    that helped.
traded_afterwards =
    { $basis ->
        [decided] Who gets each item was first agreed.
        [bids] The items were first divided by the people's bids, with payments to even that out.
        [appraisals] The program first picked for the people in turns, with payments to even out their market values.
       *[none] The items were first divided by the people's own values, with no money.
    } Then the trades were made. What follows is about the division after the trades.
holders_keep = First, people kept what they have now, unless another gave it a higher value, and as far as they could pay for it.
picks_in_turn = The program picked for the people in turns, for each the item that counts most for them.
picks_within_limits = The program picked for the people in turns, for each the item that counts most for them, passing over
    what would take them past their cash limit, and what could be sold and was worth nothing to them. Anything that was then left was sold, or
    went to somebody who could afford it or came nearest to that.
picks_leave_unwanted = Nobody picked an item that could be sold and was worth nothing to them.
highest_bids =
    { $chores ->
        [yes] Each item goes to whoever minds it least.
       *[no] Each item goes to whoever values it most.
    }
highest_bids_on_terms = { $rest ->
        [yes] Of the things that were left to divide, each
       *[no] Each
    } { $sets ->
        [yes] item, or set that goes together,
       *[no] item
    } goes to whoever { $chores ->
        [yes] minds it least
       *[no] values it most
    }{ $sold ->
        [yes] , unless selling it does as well or better.
       *[no] .
    }
limits_overruled = Because of the cash limits, not every item goes where it is worth most.
best_within_limits = Of all divisions within the limits, this one is best for whoever fares worst for their share, but
    for any rounding.
best_found_within_limits = Of the divisions that were tried, this one is best for whoever fares worst for their share.
gap_in_money = For certain, no other division within the limits could give whoever fares worst more than { $sum } extra.
gap_in_welfare = By that rule, no other division is more than { $part } better. So none could raise everyone's own total by
    more than that.

## Whether it is fair.

evened = With the payments, everyone has their share of { $whole ->
        [money] the sums of money, which were evened out by themselves
        [market] the market value of the items
        [burden] the burden, as those who take it on count it
       *[own] what the items are worth to those who get them
    }{ $sold ->
        [yes] , with what is sold counted at its price
       *[no] {""}
    }{ $rounded ->
        [yes] , but for the rounding of the payments.
       *[no] .
    }
uneven =
    { $count ->
        [one] The cash limits stop the payments from evening it out: { $people } is left worse off than with a full share.
       *[other] The cash limits stop the payments from evening it out: { $people } are left worse off than with a full share.
    }
uneven_after_trades =
    { $count ->
        [one] After the trades, { $people } ends with less than a full share, by the figures in the tables above.
       *[other] After the trades, { $people } end with less than a full share, by the figures in the tables above.
    }
advance_is_kept =
    { $count ->
        [one] { $people } has had more than a full share in advances, and keeps them. The others divide the rest.
       *[other] { $people } have each had more than a full share in advances, and keep them. The others divide the rest.
    }
things_alone = What is said here of people's own values is of the things and chores alone, with any debt on them.
not_counted = What is set aside or given outside the shares counts as 0 in all of this: { $items }.
counted_after_tax = A taxed fund counts at what is left after the tax: { $items }.
no_envy =
    { $frame ->
        [market] Leaving the payments aside, nobody would rather have another's share.
        [market_unequal] Leaving the payments aside, and allowing for the unequal shares, nobody would rather have
            another's share.
        [own_unequal] By their own values, and allowing for the unequal shares, nobody would rather have another's share.
       *[own] By their own values, nobody would rather have another's share.
    }
no_envy_but_rounding =
    { $equal ->
        [yes] By their own values, nobody would rather have another's share, but for the rounding of the payments.
       *[no] By their own values, and allowing for the unequal shares, nobody would rather have another's share, but for
            the rounding of the payments.
    }
envious =
    { $frame ->
        [market] Leaving the payments aside, { $people } would rather have another's share.
        [market_unequal] Leaving the payments aside, and allowing for the unequal shares, { $people } would rather have
            another's share.
        [own_unequal] By their own values, and allowing for the unequal shares, { $people } would rather have another's share.
       *[own] By their own values, { $people } would rather have another's share.
    }
envy_by_one =
    { $sets ->
        [yes] Each such wish would end if one item or set were taken away.
       *[no] Each such wish would end if one item were taken away.
    }
envy_by_many = No single item accounts for all of that.
proportional = { $chores ->
        [yes] Nobody carries more than
       *[no] Everyone gets at least
    } their share of the whole as they value it{ $sold ->
        [yes] , with what is sold counted at its price
       *[no] {""}
    }{ $rounded ->
        [yes] , but for the rounding of the payments.
       *[no] .
    }
short = Of the whole as they value it, { $sold ->
        [yes] with what is sold counted at its price, { $people }
       *[no] { $people }
    } { $chores ->
        [yes] { $count ->
                [one] carries more
               *[other] carry more
            }
       *[no] { $count ->
                [one] gets less
               *[other] get less
            }
    } than their share.
lopsided =
    { $chores ->
        [yes] The result is uneven: of the whole, as each values it, { $least } carries { $least_part } for a share of
            { $least_share }, and { $most } carries { $most_part } for a share of { $most_share }.
       *[no] The result is uneven: of the whole, as each values it, { $least } gets { $least_part } for a share of
            { $least_share }, and { $most } gets { $most_part } for a share of { $most_share }.
    }
efficient =
    { $terms ->
        [yes] No other division on these terms is better for one person and worse for none.
       *[no] No other division is better for one person and worse for none.
    }

## Turns and ties.

first_turn = { $person } had the first turn.
first_turns = { $person } had the first turn, followed by { $people }.
turns_listed = The turns were given in a list.
starter_given = Who picks first was given.
turns_by_shares = The turns follow the shares, and between equal shares { $order }.
turns_by_order = That follows from { $order }.
order_of_list = the order in which the people are listed
order_from_first = the list of people, read from { $person } on
order_of_names = the order of the people's names
holder_wins_ties = A holder wins a tie, unless a cash limit stands in the way.
order_of_lot = a lot drawn from the text “{ $lot }”
tie_won =
    { $sets ->
        [yes] { $people } tied for “{ $item }”, with what goes with it, and it goes to { $person }.
       *[no] { $people } tied for “{ $item }”, and it goes to { $person }.
    }
tie =
    { $sets ->
        [yes] { $people } tied for “{ $item }”, with what goes with it.
       *[no] { $people } tied for “{ $item }”.
    }
more_ties =
    { $count ->
        [one] There was a tie for 1 other item too.
       *[other] There were ties for { $count } other items too.
    }
tie_rule =
    { $limits ->
        [yes] Any ties were settled so as to fit the cash limits, and otherwise by { $order }.
       *[no] Any ties were settled so as to keep the payments small, and otherwise by { $order }.
    }
equal_divisions = If two divisions were equally good, the choice follows from { $order }.

## How one person fares.

keeps =
    { $count ->
        [one] { $person } keeps 1 item: { $items }.
       *[other] { $person } keeps { $count } items: { $items }.
    }
receives =
    { $count ->
        [0] { $person } receives no item.
        [one] { $person } receives 1 item: { $items }.
       *[other] { $person } receives { $count } items: { $items }.
    }
takes_on =
    { $count ->
        [0] { $person } takes on no item.
        [one] { $person } takes on 1 item: { $items }.
       *[other] { $person } takes on { $count } items: { $items }.
    }
is_paid = { $to } receives { $sum } from { $from }.
can_pay =
    { $later ->
        [yes] { $person } can pay at most { $sum } at once.
       *[no] { $person } can pay at most { $sum }.
    }
best_rank =
    { $count ->
        [0] { $person } gets a first choice.
        [one] { $person } ranks 1 item above the best one that { $person } gets.
       *[other] { $person } ranks { $count } items above the best one that { $person } gets.
    }
standing = { $market ->
        [yes] At market value,
       *[no] As { $person } values it,
    } { $person }'s { $cash ->
        [yes] part, money included,
        [apart] part of the things and chores
       *[no] part
    } { $burden ->
        [yes] is a burden of
       *[no] comes to
    } { $own } out of { $whole } in all.
standing_in_percent = That is { $part }, where { $person }'s share is { $share }.
content =
    { $frame ->
        [market] Leaving the money aside, { $person } would gain nothing by swapping with anyone.
        [market_unequal] Leaving the money aside, { $person } has no reason to envy anyone, given the size of each share.
        [own_unequal] { $person } has no reason to envy anyone, given the size of each share.
       *[own] { $person } would gain nothing by swapping with anyone.
    }
envies = { $basis ->
        [appraisals] Leaving the money aside, { $person } would rather have { $other }'s items
        [bids] { $person } would rather have { $other }'s items and money
       *[none] { $person } would rather have { $other }'s items
    }{ $equal ->
        [yes] .
       *[no] , given the size of each share.
    }
envy_amount = As { $person } values them, the difference is { $sum }.
envy_is_rounding = That is only the rounding.
envy_ends_without =
    { $sets ->
        [yes] That would not be so without “{ $item }” and what goes with it.
       *[no] That would not be so without “{ $item }”.
    }

## What an honest person is sure of, and the known way to cheat.

sure_of_share_and_no_envy = Whatever the others state, a person who states their true values gets at least their share by
    those values, and has no cause to envy anyone, but for rounding.
sure_of_share_at_keepers_figures = Whatever the others state, a person who states their true values gets at least their
    share, with each promised item counted at its keeper's figure, but for rounding.
sure_of_share_at_agreed_figures = Whatever the others state, a person who states their true values gets at least their
    share, but for rounding. What was not open to bids counts in that as it does in the tables above.
sure_but_for_advances = An advance is never paid back. Where it is more than that person's share, the others get less than
    theirs.
sure_of_nothing_after_trades = The trades are the people's own choice, so the method promises nothing of them.
sure_of_market_share =
    { $sale ->
        [yes] Whatever anyone states, the payments give everyone their share, but for rounding. What people get counts at
            its market value, and what is sold at its price, which may be less. That may be less than their share by their
            own values.
       *[no] Whatever anyone states, everyone gets their share of the market value, but for rounding. That may be less than
            their share by their own values.
    }
sure_of_little_envy =
    { $sets ->
        [yes] Whatever the others state, a person who states their true values envies nobody by more than one item or set.
            That one may be large.
       *[no] Whatever the others state, a person who states their true values envies nobody by more than one item. That one
            item may be large.
    }
sure_of_limit = Nobody pays more than their cash limit. Where a limit holds a payment back, the others are not sure of
    their share.
sure_of_nothing = With unequal shares or promised items, and no money, nobody is sure of any share.
risk =
    { $way ->
        [limit] Someone can gain by stating a lower limit than is true.
        [keeper] A keeper gains by putting a low figure on what they keep, so each promised item needs one agreed value.
        [bids] Someone who knows the others' values can gain by stating values close to theirs, so values are best given
            unseen.
        [appraisals] Picking first can be an advantage, and a market value that is too low favours whoever gets the item.
       *[none] Someone can win an item by claiming to care for nothing else.
    }

## Before you sign.

limits_may_cost = Because of the cash limits, not every item goes where it is worth most. Somebody may be worse off for
    that. If more money can be raised, settle again with higher limits.
slip_from_amount = { $person } puts { $own } on “{ $item }”, while its agreed amount is { $amount }. Check that no digit is
    missing or extra.
slip_from_others = { $person } puts { $own } on “{ $item }”, which is far from everyone else's figure. Check that no digit
    is missing or extra.
advances_repaid = The estate is too small for everyone to keep their advances, so they count as loans, and may be paid back.
lender_must_consent = To move a mortgage or any other debt into another name needs the lender's consent. Until then, whoever
    borrowed stays liable. This may bear on { $items }.
scheme_must_consent = To split or move a pension needs the scheme's consent, and often a court's order. If any of these is
    one, get that first: { $items }.
debt_set_aside = Nobody takes on { $items }, because nobody wants what it is owed on. The debt remains. Give that item a sale
    price, or say who gets it, and settle again.
value_set_aside = Nobody wants { $items }, so nobody gets any of the agreed value. To share that, give a sale price, and
    settle again.
no_instalments_needed = There are no instalments, because nobody owes more than their cash limit. To spread a payment, give
    its payer a limit of what they can pay at once.
shortfall_is_open = The cash limits leave { $people } short of a full share, by { $sum } in all. Agree whether and when that
    is to be paid.
trade_over_limit = With the trades, { $person } pays { $sum } at once, which is more than { $person }'s cash limit.
debts_exceed_assets = The debts are { $sum } more than all that there is to divide, and this agreement has the people bear
    that themselves. Heirs may not have to, so take advice first.
gets_unwanted = { $person } gets “{ $item }” and is charged for it, but put no value on it, while somebody else did. If that
    is not meant, say who is to get it, and settle again.
instalments_start_early = The first instalment is due before the other payments. Check both dates.
interest_starts_elsewhen = Interest runs from one period before the first instalment, which is not when the other payments
    are due. If it should run from then, put the first instalment one period after that day.
like_rooms = These look like rooms, and nothing here limits how many one person gets. To give each person one room and a
    part of the rent, use /rent, or the command “crossout rent”.
named_like_debt = By its name, { $items } may be owed, but it counts as worth having. If it is a debt, say so, and settle again.
parted_debt = “{ $debt }” { $debt_sold ->
        [yes] is paid from the sale,
       *[no] goes to { $debtor },
    } while “{ $item }” { $item_sold ->
        [yes] is sold.
       *[no] goes to { $owner }.
    } If that debt is owed on that item, say that the two go together, and settle again.
kept_too_cheaply = { $keeper } keeps “{ $item }” at { $own }, while { $rival } values it at { $other }. Only the keeper's
    figure counts, and the lower it is, the less the others get. Agree on one value for it, and settle again.
kept_too_cheaply_unseen = { $keeper } keeps “{ $item }”, and put a much lower value on it than somebody else did. Only the
    keeper's figure counts, and the lower it is, the less the others get. Agree on one value for it before you sign.
partly_priced = “{ $priced }” could not be sold, because it goes with “{ $unpriced }”, which has no sale price. If they may
    be sold, give each a price; a debt's is below 0.
promises_limit_fairness = Promised items may limit how fair this can be. If one need not count towards a share, leave it
    out of the list. If it need not be kept, let it be divided too.
needs_money =
    { $chores ->
        [yes] This division does not come out even. Take turns from week to week; or let each person say in money what it
            is worth to be spared each item, and even it out with payments.
       *[no] This division does not come out even. If money can change hands, whoever gets more can pay the others, by each
            person's own values or by market values.
    }
one_item_outweighs = For { $person }, “{ $item }” outweighs all the other items together.
below_own_share = If the people's own values are sums of money, then by those values this leaves { $people } with less than
    a full share. The payments even out only the market values.
bids_would_be_better = If the people's own values are sums of money, then paying by those, in place of the market values,
    would be better for { $people } and worse for nobody.
trade_would_help = Passing { $moves } would suit somebody better, and nobody worse. It is left to you, as it may cause envy.
item_to_person = “{ $item }” to { $person }
