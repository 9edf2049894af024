regions = CA CH
respelling = {""}

sum_of_money = { $number } { $currency }
sum_with_suffix = { $number } { $currency }
negative = -{ $figure }
percentage = { $number } %
cell_separator = ;
date =
    { $day ->
        [1] 1er { $month } { $year }
       *[other] { $day } { $month } { $year }
    }
month =
    { $month ->
        [1] janvier
        [2] février
        [3] mars
        [4] avril
        [5] mai
        [6] juin
        [7] juillet
        [8] août
        [9] septembre
        [10] octobre
        [11] novembre
       *[12] décembre
    }

list_more =
    { $count ->
        [one] { $count } autre
       *[other] { $count } autres
    }
quoted = « { $name } »
pieces = { $count } × { $item }
part_of = { $item }, à hauteur de { $part }
told_apart = { $name } ({ $id })
unnamed_item = élément { $position }
unnamed_room = chambre { $position }
somebody = au moins une personne
