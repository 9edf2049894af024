### How this language writes sums, dates and names. The pages have these too. $region is such as CH, or "none".

# Those that the pages offer besides the language itself.
regions = US
# Letters that a region writes otherwise, and what it writes for them, with a space between.
respelling = {""}

# $letters is whether the currency ends in a letter, as CHF does.
sum_of_money =
    { $letters ->
        [yes] { $number } { $currency }
       *[no] { $currency }{ $number }
    }
sum_with_suffix = { $number }{ $currency }
negative = -{ $figure }
percentage = { $number }%
# Between the cells of CSV. It is a semicolon anyway where the decimal mark is a comma.
cell_separator = ,
date =
    { $region ->
        [US] { $month } { $day }, { $year }
       *[other] { $day } { $month } { $year }
    }
month =
    { $month ->
        [1] January
        [2] February
        [3] March
        [4] April
        [5] May
        [6] June
        [7] July
        [8] August
        [9] September
        [10] October
        [11] November
       *[12] December
    }

list_more = { $count } more
quoted = “{ $name }”
pieces = { $count } × { $item }
part_of = { $part } of { $item }
told_apart = { $name } ({ $id })
unnamed_item = item { $position }
unnamed_room = room { $position }
somebody = at least one person
