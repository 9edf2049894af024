title_rent = Accord de partage des chambres et du loyer
agree_to_rent = { $people } conviennent de partager un logement dont le loyer est de { $rent }, selon les termes du présent
    accord.
heading_rooms = Chambres et loyers
rent_binds_no_landlord = Le présent accord vaut entre les personnes qui le signent. Il ne change rien à ce que chacune
    d’elles doit au bailleur.
has_room =
    { $sign ->
        [less] { $person } occupe « { $room } », et les autres lui versent { $rent }.
        [same] { $person } occupe « { $room } » et ne paie rien.
       *[more] { $person } occupe « { $room } » et paie { $rent }.
    }
shares_room =
    { $sign ->
        [less] { $person } partage « { $room } » avec { $people }, et reçoit { $rent } de la part des autres.
        [same] { $person } partage « { $room } » avec { $people }, et ne paie rien.
       *[more] { $person } partage « { $room } » avec { $people }, et paie { $rent }.
    }

room_is_promised = La chambre « { $room } » a été promise à { $people }.
room_must_be_shared = { $people } devaient partager une chambre.
rooms_worth_most =
    { $bound ->
        [yes] Dans la mesure où cela le permet, les chambres sont attribuées de façon à avoir, au total, la plus grande
            valeur.
       *[no] Les chambres sont attribuées de façon à avoir, au total, la plus grande valeur.
    }
rent_envy_of_the_bound = Les chambres étant ainsi attribuées, aucune répartition du loyer ne satisfait tout le monde. Avec
    celle-ci, seule une personne à qui une chambre a été promise, ou qui devait en partager une, préférerait la chambre de
    quelqu’un d’autre, compte tenu de son loyer, aux arrondis près.
rent_no_envy = Selon ses propres valeurs, personne ne préférerait la chambre de quelqu’un d’autre, compte tenu de son loyer.
rent_envy_by_rounding = Avant l’arrondi des loyers, personne n’aurait préféré la chambre de quelqu’un d’autre, compte tenu de
    son loyer. Après l’arrondi, quelqu’un la préférerait.
fairest_rents = Pour ces chambres, parmi tous les loyers qui { $conditions ->
        [unpaid] ne suscitent aucune envie et ne sont pas inférieurs à 0,
        [budgets] ne suscitent aucune envie et respectent au mieux les budgets,
        [both] ne suscitent aucune envie, ne sont pas inférieurs à 0 et respectent au mieux les budgets,
       *[none] ne suscitent aucune envie,
    } ceux-ci sont les meilleurs pour la personne dont le gain est le plus faible, aux arrondis près. Le gain d’une personne
    est ce que sa chambre vaut pour elle, moins le loyer de cette chambre.
could_swap =
    { $budgets ->
        [yes] Certaines personnes pourraient échanger chambres et loyers sans y gagner ni y perdre. Ce sont les budgets, et
            l’ordre des personnes dans la liste, qui ont tranché.
       *[no] Certaines personnes pourraient échanger chambres et loyers sans y gagner ni y perdre. C’est l’ordre des
            personnes dans la liste qui a tranché.
    }
sure_of_no_envy_of_rooms = { $bound ->
        [yes] Quoi que déclarent les autres, une personne qui est libre d’avoir n’importe quelle chambre, et qui déclare ses
            vraies valeurs, n’a de raison d’envier personne, aux arrondis près.
       *[no] Quoi que déclarent les autres, une personne qui déclare ses vraies valeurs n’a de raison d’envier personne, aux
            arrondis près.
    } Une personne qui connaît les valeurs des autres peut faire baisser son propre loyer en déclarant d’autres valeurs, ou
    un budget inférieur à la réalité : mieux vaut donc donner les valeurs en secret.

over_own_budget = Le loyer dû par { $person } dépasse de { $sum } son budget.
room_worth = Pour { $person }, la chambre « { $room } » vaut { $worth }.
room_compared = La chambre « { $room } » coûte { $cost_sign ->
        [less] { $cost } de moins,
        [same] autant,
       *[more] { $cost } de plus,
    } et vaut { $worth_sign ->
        [less] { $worth } de moins
        [same] autant
       *[more] { $worth } de plus
    } pour { $person }.
best_room =
    { $sign ->
        [more] { $person } gagnerait donc { $sum } de plus avec { $rooms }, ce qui ne tient qu’à l’arrondi.
        [waived] { $person } gagnerait donc { $sum } de plus avec { $rooms }, si { $person } était libre d’avoir
            n’importe quelle chambre.
        [same] À ces loyers, { $person } trouverait donc tout autant son compte avec { $rooms }, et aucune chambre ne lui
            conviendrait mieux.
       *[less] Avec ces loyers, toute autre chambre louée conviendrait donc moins bien à { $person }.
    }

over_budgets =
    { $cause ->
        [sum] La somme des budgets est inférieure au loyer.
        [rounding] Aucune répartition du loyer en multiples de { $unit } ne respecte les budgets.
        [unpaid] Avec ces chambres, aucune répartition en loyers de 0 ou plus ne respecte les budgets sans susciter d’envie.
       *[envy] Avec ces chambres, aucune répartition du loyer ne respecte les budgets sans susciter d’envie.
    } Ne vous engagez pas à payer plus que vous ne le pouvez.
whose_budgets = Ces loyers dépassent au moins un budget : { $oversteps }. L’accord peut être signé si chaque budget concerné
    est relevé d’autant.
whose_budgets_unseen = Les budgets sont confidentiels. Toute personne dont le loyer dépasse le budget devrait relever
    celui-ci au niveau de ce loyer.
figures_seem_for_whole_rooms = Chaque chiffre donné pour { $rooms } a été pris pour la valeur d’une place dans la chambre. Or
    la somme des chiffres est égale au loyer, comme s’ils portaient sur la chambre entière. Si c’est le cas, indiquez-le, ou
    donnez la valeur d’une place.
overstep = de { $sum } pour { $person }
paid_to_live =
    { $count ->
        [one] { $people } reçoit de l’argent pour occuper une chambre.
       *[other] { $people } reçoivent de l’argent pour occuper une chambre.
    } D’après les valeurs données, l’écart entre les chambres est trop grand pour que le loyer puisse le compenser. Vérifiez
    ces valeurs.
odd_places = Les places d’une même chambre ont des loyers différents, car chaque loyer est un multiple de { $unit }.
left_empty = Ce qui reste inoccupé : { $rooms }. Les loyers ci-dessus couvrent tout le logement.
place_in = une place dans « { $room } »
other_rent_in_sheet = Le tableau indique un loyer de { $stated }, mais c’est un loyer de { $rent } qui a été partagé, comme
    demandé.
