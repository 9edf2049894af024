regions = AT CH LI
respelling =
    { $region ->
        [CH] ß ss
        [LI] ß ss
       *[other] {""}
    }

sum_of_money =
    { $region ->
        [AT] { $currency } { $number }
        [CH] { $currency } { $number }
        [LI] { $currency } { $number }
       *[other] { $number } { $currency }
    }
sum_with_suffix = { $number } { $currency }
negative = -{ $figure }
percentage =
    { $region ->
        [CH] { $number }%
        [LI] { $number }%
       *[other] { $number } %
    }
cell_separator = ;
date = { $day }. { $month } { $year }
month =
    { $month ->
        [1] { $region ->
            [AT] Jänner
           *[other] Januar
        }
        [2] Februar
        [3] März
        [4] April
        [5] Mai
        [6] Juni
        [7] Juli
        [8] August
        [9] September
        [10] Oktober
        [11] November
       *[12] Dezember
    }

list_more = { $count } weitere
quoted = „{ $name }“
pieces = { $count } × { $item }
part_of = { $part } von { $item }
told_apart = { $name } ({ $id })
unnamed_item = Position { $position }
unnamed_room = Zimmer { $position }
somebody = mindestens eine Person
