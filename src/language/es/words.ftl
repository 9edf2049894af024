regions = MX
respelling = {""}

sum_of_money =
    { $region ->
        [ES] { $number } { $currency }
        [none] { $number } { $currency }
       *[other] { $letters ->
            [yes] { $currency } { $number }
           *[no] { $currency }{ $number }
        }
    }
sum_with_suffix = { $number } { $currency }
negative = -{ $figure }
percentage =
    { $region ->
        [ES] { $number } %
        [none] { $number } %
       *[other] { $number }%
    }
cell_separator = ,
date = { $day } de { $month } de { $year }
month =
    { $month ->
        [1] enero
        [2] febrero
        [3] marzo
        [4] abril
        [5] mayo
        [6] junio
        [7] julio
        [8] agosto
        [9] septiembre
        [10] octubre
        [11] noviembre
       *[12] diciembre
    }

list_more = { $count } más
quoted = «{ $name }»
pieces = { $count } × { $item }
part_of = { $part } de { $item }
told_apart = { $name } ({ $id })
unnamed_item = partida { $position }
unnamed_room = habitación { $position }
somebody = al menos una persona
