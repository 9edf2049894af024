### What the people agree to.

title_property = Agreement to divide property
title_tasks = Agreement to share tasks and costs
agree_to_divide = { $people } agree to divide the items below between them, as set out here.
agree_to_share = { $people } agree to share the items below between them, as set out here.
party = { $person }: { $description }
shares_equal = Their shares are equal.
shares_unequal = Their shares are { $shares }.
share_for = { $share } for { $person }
closing = This was worked out from what was entered. The program cannot check that it is right. It is not
    legal or tax advice. By signing, each says that they have read all of “{ $title }” above, and agree to it.
# A translation says here, after a space, that a language model made it and that no lawyer has reviewed it.
translation_notice = {""}
signature_date = Date

heading_who_gets = Who gets what
heading_handovers = What changes hands
heading_trades = Trades made afterwards
heading_funds = How the funds are split
heading_instalments = Instalments
heading_sale = What is to be sold
heading_payments = Payments
heading_warnings = Before you sign
heading_division = How it was divided
heading_remarks = Remarks
heading_sheet = How the sheet was read
heading_values = How the values were given

## One person's table.

rows_things = Things
rows_things_sum = Things in all
rows_things_net = Things less debts
rows_chores = Chores
rows_chores_sum = Chores in all
rows_funds = Funds
rows_funds_sum = Funds in all
rows_debts = Debts and burdens
rows_debts_sum = Debts and burdens in all
rows_advances = Advances and loans
rows_advances_sum = Advances and loans in all
rows_credits = Credits
rows_credits_sum = Credits in all
rows_money = Money
rows_money_sum = Money in all
row_no_item = No item
row_total = Total
row_in_all = In all
row_sale =
    { $receives ->
        [yes] From the sale
       *[no] Towards what the sale leaves owing
    }
row_from =
    { $what ->
        [trade] From { $person }, for a trade
        [later] From { $person }, in instalments
       *[now] From { $person }
    }
row_to =
    { $what ->
        [trade] To { $person }, for a trade
        [later] To { $person }, in instalments
       *[now] To { $person }
    }
note_rank = { $person }'s choice number { $rank }
note_tax = { $sum } less { $rate } tax
note_traded = { $count } by a trade
note_agreed_at =
    { $count ->
        [one] agreed at { $sum }
       *[other] agreed at { $sum } each
    }
reason =
    { $reason ->
        [agreed] as agreed
        [outside_shares] outside the shares, so it counts as 0
        [highest_bid] highest bid
        [tie] a tie; nobody bid more
        [holder_wins_tie] stays with its holder
        [cash_limits] because of the cash limits
        [picked] picked in turn
        [must_be_sold] sold as agreed
        [sells_for_more] fetches more than any bid
        [unwanted] nobody wants it
        [stays_with_holder] stays with its holder
        [drawn_on] shared, as its holder cannot pay all in cash
        [evens_out] to even the shares out
        [taken_on] taken on, as the funds do not cover the debts
        [traded] by a trade
       *[fairest] by the fairest division found
    }
reason_minds_least = minded least
reason_goes_with = goes with “{ $item }”
reason_owed_on =
    { $paid ->
        [yes] owed on “{ $item }”, and paid on its sale
       *[no] owed on “{ $item }”
    }
reason_advance = an advance, had already
reason_loan = a loan, owed to the estate
reason_credit = due off the top
measure_net = Value, less any debt
measure_market = Market value
measure_own = Own value
measure_burden = Own burden

kept_together = These were kept together: { $items }.
set_aside = Nobody gets these, and they are set aside: { $items }.
advances_count = An advance has been had already, so it counts towards that person's total.
loans_count = A loan has been had already, so it counts towards the borrower's total. { $settled ->
        [yes] It is settled by this agreement, and is no longer owed once the payments are made.
       *[no] The cash limits leave a surplus with a borrower, stated under the payments. This agreement does not write off
            that much of the loan.
    }
credits_count = A credit is taken off that person's total, so that they get that much more of the rest.
debts_follow_items = Whoever gets an item takes on any debt that the sheet lists against it.
debts_bind_no_lender = Whoever takes on a debt is to pay it. This does not bind the lender, who may still hold any
    borrower to it.

passes =
    { $burden ->
        [yes] { $to } takes over from { $from }: { $item }.
       *[no] { $from } hands over to { $to }: { $item }.
    }
given_up_for_sale = { $from } gives up for the sale: { $item }.
trade =
    { $price ->
        [pays] After the division, { $from } agreed to pass “{ $item }” to { $to }, who pays { $from } { $sum }.
        [paid] After the division, { $from } agreed to pass “{ $item }” to { $to }, whom { $from } pays { $sum }.
       *[none] After the division, { $from } agreed to pass “{ $item }” to { $to }, with no payment.
    }
trade_includes = With it goes: { $items }.
trades_are_counted = The tables and the payments in this agreement already count these trades. Nobody else's things or
    money changed.

## Funds.

measure_fund =
    { $taxed ->
        [yes] Before tax
       *[no] Amount
    }
table_debts_paid = Debts that are paid from the funds
measure_owed = Owed
note_net = { $rate } of this goes in tax
row_pays_debt = To pay “{ $item }”
row_part_of_fund =
    { $stays ->
        [yes] Stays with { $person }
       *[no] To { $person }
    }

## A sale.

table_sale = To be sold
measure_sale = Expected to bring
sell_together = They will sell this together.
sale_pays_debts = Any debt or cost is paid from the price first.
sale_difference =
    { $equal ->
        [yes] If the sale brings more or less than expected, after its costs, the difference is shared equally.
       *[no] If the sale brings more or less than expected, after its costs, the difference is shared by the shares above.
    }
sale_settled_again = If the sale brings more or less than expected, after its costs, the money is worked out again with
    the real price, by the same rules. Who gets each thing stays as it is.
sale_arranged_by = Who is to arrange the sale, and by when: ____________________

## Payments.

receives_from_sale = { $person } receives { $sum } from the sale.
pays_for_sale = { $person } pays { $sum } towards the debts and costs that the sale leaves.
pays = { $from } pays { $to } { $sum }.
pays_for_trade = { $from } pays { $to } { $sum } for the trade of “{ $item }”.
no_payments =
    { $funds ->
        [yes] Nobody pays anybody else.
       *[no] No money changes hands.
    }
no_payments_now = Nothing is paid at once.
pays_in_instalments =
    { $count ->
        [one] { $from } pays { $to } { $sum } later, in one instalment.
       *[other] { $from } pays { $to } { $sum } later, in { $count } instalments.
    }
with_interest =
    { $months ->
        [one] Interest at { $rate } a year adds { $sum }. Each instalment has one month's interest on what is still owed.
       *[other] Interest at { $rate } a year adds { $sum }. Each instalment has { $months } months' interest on what is
            still owed.
    }
interest_from = Interest runs from { $date }.
table_instalments = { $from } to { $to }
measure_instalment = To pay
note_interest = of which interest { $sum }
due_on_date = Payment is due by { $date }.
due_in_words = When payment is due: { $words }.
due_blank = When payment is due: ____________________
shortfall = That leaves a shortfall of { $short }, and a surplus of { $over }.
sum_for = { $sum } for { $person }
shortfall_unpaid = This agreement does not say that the shortfall is to be paid. If it is, write here when and how:
    ____________________

## A group.

values_by_link = Each person's values were sent with a link of their own, and the service showed them to nobody else, not
    even to the organiser. It cannot know what people told each other. The result was worked out once from those values.
    Whoever gave values for everything can see through that link what it comes to by them.
replaces_earlier =
    { $traded ->
        [yes] This takes the place of an earlier agreement of the group. Those whom the trades touch accepted them.{ $bids ->
            [yes] {" "}The other payments rest on the winning figures, which the earlier agreement lists. Keep the two together.
           *[no] {""}
        }
       *[no] This takes the place of an earlier agreement of the group, which everyone agreed to reopen. People knew that
            result when they answered again.
    }
closed_without = The deadline passed with no answer from { $person } to the list as it now stands. { $earlier ->
        [yes] What { $person } said earlier stands for the items that have not changed.
       *[no] { $rooms ->
            [yes] So { $person } counts as having no preference.
           *[no] So { $person } counts as wanting no item, and keeps their share of any money.
        }
    }
answer_has_lapsed = What { $person } said earlier does not stand for { $items }, since the list changed there. For that,
    { $person } counts as having no wish.
asked_for_nothing = { $person } chose to ask for no item.
link_replaced = The organiser replaced { $person }'s link before the close. { $person } should sign only if { $person }
    gave the values that were used.
disclosure =
    { $basis ->
        [bids] The result lists nobody's values, but some follow from it. Whoever gets an item usually valued it most. From
            the payments and their own values, each person can work out what the others' winning values add up to. So the
            value of whoever wins only one item can be known exactly. Where a cash limit held a payment back, that payment
            is the limit.
        [shown_bids] A winning figure is shown to everyone, and a losing one is not. Whoever gets an item usually valued it
            most. Where a cash limit held a payment back, that payment is the limit.
        [appraisals] The result lists nobody's values, and the payments follow from the market values alone. Who gets what
            hints at who wanted what. Where a cash limit held a payment back, that payment is the limit.
        [turns] Everyone sees each pick as it is made. A wish list is not shown, but the picks that it makes are.
        [crossout] Everyone sees who takes what in each turn, which gives much of both rankings away. The rankings
            themselves are shown to the two only if both agree, and never to anybody else.
        [rent] The result lists nobody's values, but some follow from it. The rents show roughly how much more each person
            values their own room than the others. Where a budget held a rent down, that rent is the budget.
       *[none] The result lists nobody's values. Who gets what, and what is said of its fairness, hints at who wanted what.
    }

## Spreadsheets. In English, programs go by the headings and the kinds.

tab_agreement = Agreement
tab_figures = Figures
page_of_pages = Page { $page } of { $pages }
entry_heading =
    { $heading ->
        [kind] kind
        [item] item
        [from] from
        [to] to
        [amount] amount
       *[appraisal] appraisal
    }
entry_kind =
    { $kind ->
        [item] item
        [kept] kept
        [thing] thing
        [chore] chore
        [debt] debt
        [fund] fund
        [advance] advance
        [loan] loan
        [credit] credit
        [room] room
        [sold] sold
        [from_sale] from_sale
        [shortfall] shortfall
        [paid] paid
        [set_aside] set_aside
        [payment] payment
        [instalment] instalment
        [interest] interest
        [title] title
        [heading] heading
        [text] text
        [signature] signature
       *[other] { $kind }
    }
