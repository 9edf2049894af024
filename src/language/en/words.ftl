### Lists, dates and names.

list = { $others } and { $last }
list_more = { $count } more
date = { $day } { $month ->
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
    } { $year }
quoted = “{ $name }”
pieces = { $count } × { $item }
part_of = { $part } of { $item }
told_apart = { $name } ({ $id })
unnamed_item = item { $position }
unnamed_room = room { $position }
somebody = at least one person
