### What the people agree to.

title_property = Agreement to divide property
title_tasks = Agreement to share tasks and costs
agree_to_divide = { $people } agree to divide the items below between them, as set out here.
agree_to_share = { $people } agree to share the items below between them, as set out here.
shares_equal = Their shares are equal.
shares_unequal = Their shares are { $shares }.
share_for = { $share } for { $person }
closing = This was worked out from the figures that were entered. The program cannot check that they are right. It is no
    legal or tax advice. By signing, each says that they have read all of “{ $title }” above, and agree to it.
signature_date = Date

heading_who_gets = Who gets what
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
rows_debts = Debts and burdens
rows_debts_sum = Debts and burdens in all
rows_money = Money
row_no_item = No item
row_items_sum = Items in all
row_net_sum = Things less debts
row_to_receive = Money to receive
row_to_pay = Money to pay
row_total = Total
row_promised = { $item } (promised)
row_agreed_at =
    { $count ->
        [one] { $item }, agreed at { $sum }
       *[other] { $item }, agreed at { $sum } each
    }
measure_net = Value, less any debt
measure_market = Market value
measure_own = Own value
measure_burden = Own burden

kept_together = These were kept together: { $items }.
debts_follow_items = Whoever gets an item takes on any debt that the sheet lists against it.
debts_bind_no_lender = Whoever takes on a debt is to pay it. This does not bind the lender, who may still hold any
    borrower to it.

## A sale.

table_sale = To be sold
measure_sale = Expected to bring
row_sale_sum = In all
sell_together = They will sell this together.
sale_pays_debts = Any debt or cost is paid from the price first.
sale_difference =
    { $equal ->
        [yes] If the sale brings more or less than expected, after its costs, the difference is shared equally.
       *[no] If the sale brings more or less than expected, after its costs, the difference is shared by the shares above.
    }
sale_arranged_by = Who is to arrange the sale, and by when: ____________________

## Payments.

receives_from_sale = { $person } receives { $sum } from the sale.
pays_for_sale = { $person } pays { $sum } towards the cost of the sale.
pays = { $from } pays { $to } { $sum }.
no_payments = No money changes hands.
due_on_date = Payment is due by { $date }.
due_in_words = When payment is due: { $words }.
due_blank = When payment is due: ____________________
shortfall = That leaves a shortfall of { $short }, and a surplus of { $over }.
sum_for = { $sum } for { $person }
shortfall_unpaid = This agreement does not say that the shortfall is to be paid. If it is, write here when and how:
    ____________________

## A group.

values_by_link = Each person's values were sent with a link of their own, and the service showed them to nobody else, not
    even to the organiser. It cannot know what people told each other. The result was worked out once. Each can see through
    that link what it comes to by their own values.
link_replaced = The organiser replaced { $person }'s link before the close. { $person } should sign only if { $person }
    gave the values that were used.
disclosure =
    { $basis ->
        [bids] The result lists nobody's values, but some follow from it. Whoever gets an item usually valued it most. From
            the payments and their own values, each person can work out what the others' winning values add up to. Where
            a cash limit held a payment back, that payment is the limit.
        [appraisals] The result lists nobody's values, and the payments follow from the market values alone. Who gets what
            hints at who wanted what. Where a cash limit held a payment back, that payment is the limit.
        [rent] The result lists nobody's values, but some follow from it. The rents show roughly how much more each person
            values their own room than the others. Where a budget held a rent down, that rent is the budget.
       *[none] The result lists nobody's values. Who gets what, and what is said of its fairness, hints at who wanted what.
    }
