### How a sheet was read.

row = row { $number }
row_named = row { $number } ({ $text })
column = column { $number }
column_named = column { $number } ({ $text })

nothing_left_out = Nothing in the sheet was left out.
left_out =
    { $why ->
        [title] Left out { $lines }, above the header.
        [asked] Left out { $lines }, as asked.
        [summary] Left out { $lines }: totals or remarks.
        [concealed] Left out { $lines }: hidden or struck out.
        [total] Left out { $lines }: totals.
        [text] Left out { $lines }: headings or remarks.
        [shares] Left out { $lines }: other shares were given.
        [limits] Left out { $lines }: other limits were given.
        [stranger] Left out { $lines }: not among the people.
       *[other] Left out { $lines }.
    }
read_layout =
    { $layout ->
        [rows] Read the table as a row for each person.
        [long] Read the table as a row for each value.
       *[lists] Read the table as a list for each person.
    }
read_column =
    { $role ->
        [appraisals] Read { $heading } as market values.
        [kept] Read { $heading } as who keeps what.
        [sale] Read { $heading } as what each item would fetch.
       *[qualifier] Told items of the same name apart by { $heading }.
    }
read_owed =
    { $from ->
        [all] Took { $heading } off every value.
        [awards] Took { $heading } off each item's value.
       *[market] Took { $heading } off the market values alone, since the people's numbers are no sums of money.
    }
read_together = Kept { $pairs }.
one_with_other = { $one } with { $other }
read_limits = Read { $lines } as the most that each can pay.
read_rent = Read { $lines } as the whole rent.
read_shares = Read { $lines } as the shares: { $shares }.
read_debts = Counted { $lines } as owed.
read_decimal_mark =
    { $mark ->
        [comma] Took the decimal mark to be a comma.
       *[point] Took the decimal mark to be a point.
    }
read_decimal_example =
    { $mark ->
        [comma] Took the decimal mark to be a comma, so { $text } is { $number }.
       *[point] Took the decimal mark to be a point, so { $text } is { $number }.
    }
read_percentages = Read percentages as points: 25% is 25.
read_awards = Read each person's number as their part of that item's value, less any debt on it.
read_ranks = Read the numbers as ranks: 1 is the most wanted.
read_blanks =
    { $count ->
        [one] Read 1 blank as { $worth }.
       *[other] Read { $count } blanks as { $worth }.
    }
read_encoding = The text is not UTF-8, and was read as { $encoding }. Check any accents in the names.
read_sheet =
    { $count ->
        [0] Read the sheet { $sheet }.
       *[other] Read the sheet { $sheet }, and nothing from { $unread }.
    }
unconfirmed = The sheet left a question open. { $question } It was not answered, so this was assumed: “{ $answer }”.
