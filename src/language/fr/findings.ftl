all_decided = L’attribution de chaque élément avait déjà été convenue.
nash_proved =
    { $equal ->
        [yes] Dans ces conditions, le partage rend aussi grand que possible le produit des totaux personnels, multipliés
            entre eux. Cette règle favorise un résultat équilibré.
       *[no] Le total personnel de chaque personne a été élevé à la puissance de sa quote-part. Dans ces conditions, le
            partage rend le produit de ces puissances aussi grand que possible. Cette règle favorise un résultat
            proportionnel aux quotes-parts.
    }
nash_found =
    { $equal ->
        [yes] Le partage a été choisi de façon que le produit des totaux personnels, multipliés entre eux, soit élevé. Cette
            règle favorise un résultat équilibré. Les possibilités étaient trop nombreuses pour être toutes essayées.
       *[no] Le total personnel de chaque personne a été élevé à la puissance de sa quote-part, et le partage a été choisi de
            façon que le produit de ces puissances soit grand. Cette règle favorise un résultat proportionnel aux
            quotes-parts. Les possibilités étaient trop nombreuses pour être toutes essayées.
    }
all_compared = Les façons de partager les éléments ont été comparées, pour en trouver une sans gaspillage et, si possible,
    sans que personne envie la part d’autrui.
picks_and_exchanges = Le programme a choisi pour chaque personne à tour de rôle, en commençant par son meilleur choix,
    puis a échangé des éléments lorsque c’était utile.
traded_afterwards =
    { $basis ->
        [decided] L’attribution de chaque élément a d’abord été convenue.
        [bids] Les éléments ont d’abord été partagés selon les offres, avec des soultes pour rétablir l’équilibre.
        [appraisals] Le programme a d’abord choisi pour chaque personne à tour de rôle, avec des soultes pour équilibrer les
            valeurs vénales.
       *[none] Les éléments ont d’abord été partagés selon les valeurs personnelles, sans paiement.
    } Les échanges ont eu lieu ensuite. Ce qui suit porte sur le partage après les échanges.
holders_keep = Chaque personne a d’abord gardé ce qu’elle détient, sauf si une autre y attachait une valeur plus élevée, et
    dans la mesure où elle pouvait le payer.
picks_in_turn = Le programme a choisi pour chaque personne, à tour de rôle, l’élément qui compte le plus pour elle.
picks_within_limits = Le programme a choisi pour chaque personne, à tour de rôle, l’élément qui compte le plus pour elle, en
    laissant de côté ce qui lui aurait fait dépasser son plafond de paiement, ainsi que ce qui pouvait être vendu et ne
    valait rien pour elle. Ce qui restait ensuite a été destiné à la vente, ou attribué à une personne qui pouvait le payer
    ou qui en était le plus près.
picks_leave_unwanted = Aucune personne n’a choisi un élément qui pouvait être vendu et ne valait rien pour elle.
highest_bids =
    { $chores ->
        [yes] Chaque élément revient à la personne à qui il pèse le moins.
       *[no] Chaque élément revient à la personne qui lui donne la plus haute valeur.
    }
highest_bids_on_terms = { $rest ->
        [yes] Parmi ce qui restait à partager, chaque
       *[no] Chaque
    } { $sets ->
        [yes] élément, ou ensemble d’éléments liés,
       *[no] élément
    } revient à la personne { $chores ->
        [yes] à qui il pèse le moins
       *[no] qui lui donne la plus haute valeur
    }{ $sold ->
        [yes] , sauf si sa vente est au moins aussi avantageuse.
       *[no] .
    }
limits_overruled = En raison des plafonds de paiement, les éléments ne vont pas tous là où ils ont le plus de valeur.
best_within_limits = De tous les partages qui respectent les plafonds, celui-ci est le meilleur pour la personne la moins
    bien servie au regard de sa quote-part, aux arrondis près.
best_found_within_limits = Des partages qui ont été essayés, celui-ci est le meilleur pour la personne la moins bien servie
    au regard de sa quote-part.
gap_in_money = Il est certain qu’aucun autre partage respectant les plafonds ne pourrait apporter à la personne la moins bien
    servie un supplément de plus de { $sum }.
gap_in_welfare = Selon cette règle, aucun autre partage n’est meilleur de plus de { $part }. Aucun ne pourrait donc augmenter
    davantage le total personnel de tout le monde à la fois.

evened = Avec les paiements, chaque personne a sa quote-part { $whole ->
        [money] des sommes d’argent, qui ont été équilibrées à part
        [market] de la valeur vénale des éléments
        [burden] de la charge, telle que l’évaluent les personnes qui l’assument
       *[own] de ce que valent les éléments pour les personnes qui les reçoivent
    }{ $sold ->
        [yes] , ce qui est vendu comptant pour son prix
       *[no] {""}
    }{ $rounded ->
        [yes] , à l’arrondi des paiements près.
       *[no] .
    }
uneven =
    { $count ->
        [one] Les plafonds empêchent les paiements de rétablir l’équilibre : { $people } s’en sort moins bien qu’avec sa
            quote-part entière.
       *[other] Les plafonds empêchent les paiements de rétablir l’équilibre : { $people } s’en sortent moins bien qu’avec
            leur quote-part entière.
    }
uneven_after_trades =
    { $count ->
        [one] Après les échanges, { $people } a moins que sa quote-part entière, d’après les chiffres des tableaux ci-dessus.
       *[other] Après les échanges, { $people } ont moins que leur quote-part entière, d’après les chiffres des tableaux
            ci-dessus.
    }
advance_is_kept =
    { $count ->
        [one] { $people } a reçu des avances supérieures à sa quote-part entière, et les garde. Les autres se partagent le
            reste.
       *[other] { $people } ont reçu des avances supérieures à leurs quotes-parts respectives, et les gardent. Les autres se
            partagent le reste.
    }
things_alone = Ce qui est dit ici des valeurs personnelles ne concerne que les biens et les tâches, avec les dettes qui y
    sont éventuellement liées.
not_counted = Ce qui reste hors partage, ou est attribué hors quotes-parts, compte pour 0 dans tous ces calculs : { $items }.
counted_after_tax = Un avoir soumis à l’impôt compte pour ce qu’il en reste après impôt : { $items }.
no_envy =
    { $frame ->
        [market] Paiements mis à part, personne ne préférerait la part de quelqu’un d’autre.
        [market_unequal] Paiements mis à part, et compte tenu des quotes-parts inégales, personne ne préférerait la part de
            quelqu’un d’autre.
        [own_unequal] Selon ses propres valeurs, et compte tenu des quotes-parts inégales, personne ne préférerait la part de
            quelqu’un d’autre.
       *[own] Selon ses propres valeurs, personne ne préférerait la part de quelqu’un d’autre.
    }
no_envy_but_rounding =
    { $equal ->
        [yes] Selon ses propres valeurs, personne ne préférerait la part de quelqu’un d’autre, à l’arrondi des paiements
            près.
       *[no] Selon ses propres valeurs, et compte tenu des quotes-parts inégales, personne ne préférerait la part de
            quelqu’un d’autre, à l’arrondi des paiements près.
    }
envious =
    { $frame ->
        [market] Paiements mis à part, il serait préférable pour { $people } d’avoir la part de quelqu’un d’autre.
        [market_unequal] Paiements mis à part, et compte tenu des quotes-parts inégales, il serait préférable pour
            { $people } d’avoir la part de quelqu’un d’autre.
        [own_unequal] Selon les valeurs propres à chaque personne, et compte tenu des quotes-parts inégales, il serait
            préférable pour { $people } d’avoir la part de quelqu’un d’autre.
       *[own] Selon les valeurs propres à chaque personne, il serait préférable pour { $people } d’avoir la part de quelqu’un
            d’autre.
    }
envy_by_one =
    { $sets ->
        [yes] Chaque préférence de ce genre disparaîtrait si l’on retirait un seul élément ou ensemble.
       *[no] Chaque préférence de ce genre disparaîtrait si l’on retirait un seul élément.
    }
envy_by_many = Aucun élément ne suffit, à lui seul, à expliquer tout cela.
proportional = { $chores ->
        [yes] Aucune personne ne supporte plus que
       *[no] Chaque personne reçoit au moins
    } sa quote-part du tout, tel qu’elle l’évalue{ $sold ->
        [yes] , ce qui est vendu comptant pour son prix
       *[no] {""}
    }{ $rounded ->
        [yes] , à l’arrondi des paiements près.
       *[no] .
    }
short = Sur le tout, tel que chaque personne l’évalue, { $sold ->
        [yes] ce qui est vendu comptant pour son prix, { $people }
       *[no] { $people }
    } { $chores ->
        [yes] { $count ->
                [one] supporte plus que sa
               *[other] supportent plus que leur
            }
       *[no] { $count ->
                [one] reçoit moins que sa
               *[other] reçoivent moins que leur
            }
    } quote-part.
lopsided =
    { $chores ->
        [yes] Le résultat est déséquilibré : sur le tout, tel que chaque personne l’évalue, { $least } supporte
            { $least_part } pour une quote-part de { $least_share }, et { $most } supporte { $most_part } pour une quote-part
            de { $most_share }.
       *[no] Le résultat est déséquilibré : sur le tout, tel que chaque personne l’évalue, { $least } reçoit { $least_part }
            pour une quote-part de { $least_share }, et { $most } reçoit { $most_part } pour une quote-part de
            { $most_share }.
    }
efficient =
    { $terms ->
        [yes] Dans ces conditions, aucun autre partage n’est meilleur pour une personne sans être moins bon pour une autre.
       *[no] Aucun autre partage n’est meilleur pour une personne sans être moins bon pour une autre.
    }

first_turn = { $person } a eu le premier tour.
first_turns = { $person } a eu le premier tour, puis la main est passée à { $people }.
turns_listed = Les tours ont été fixés par une liste.
starter_given = La personne qui choisit en premier a été désignée d’avance.
turns_by_shares = Les tours sont déterminés par les quotes-parts et, à quotes-parts égales, par { $order }.
turns_by_order = Cela a été déterminé par { $order }.
order_of_list = l’ordre des personnes dans la liste
order_from_first = la liste des personnes, lue en commençant par { $person }
order_of_names = l’ordre des noms des personnes
holder_wins_ties = En cas d’égalité, la personne qui détient l’élément l’emporte, sauf si un plafond de paiement s’y oppose.
order_of_lot = un tirage au sort effectué à partir du texte « { $lot } »
tie_won =
    { $sets ->
        [yes] { $people } étaient à égalité pour l’élément « { $item } », avec ce qui l’accompagne, et il revient à
            { $person }.
       *[no] { $people } étaient à égalité pour l’élément « { $item } », qui revient à { $person }.
    }
tie =
    { $sets ->
        [yes] { $people } étaient à égalité pour l’élément « { $item } », avec ce qui l’accompagne.
       *[no] { $people } étaient à égalité pour l’élément « { $item } ».
    }
more_ties =
    { $count ->
        [one] Il y a aussi eu égalité pour { $count } autre élément.
       *[other] Il y a aussi eu égalité pour { $count } autres éléments.
    }
tie_rule =
    { $limits ->
        [yes] Les égalités éventuelles ont été tranchées de façon à respecter les plafonds de paiement et, pour le reste, par
            { $order }.
       *[no] Les égalités éventuelles ont été tranchées de façon à limiter les paiements et, pour le reste, par { $order }.
    }
equal_divisions = Si deux partages se valaient, le choix a été déterminé par { $order }.

keeps =
    { $count ->
        [one] { $person } garde { $count } élément : { $items }.
       *[other] { $person } garde { $count } éléments : { $items }.
    }
receives =
    { $count ->
        [0] { $person } ne reçoit aucun élément.
        [one] { $person } reçoit { $count } élément : { $items }.
       *[other] { $person } reçoit { $count } éléments : { $items }.
    }
takes_on =
    { $count ->
        [0] { $person } ne prend en charge aucun élément.
        [one] { $person } prend en charge { $count } élément : { $items }.
       *[other] { $person } prend en charge { $count } éléments : { $items }.
    }
is_paid = { $to } reçoit { $sum }, que lui verse { $from }.
can_pay =
    { $later ->
        [yes] { $person } peut payer au plus { $sum } immédiatement.
       *[no] { $person } peut payer au plus { $sum }.
    }
best_rank =
    { $count ->
        [0] { $person } obtient un élément que son classement place en tête.
        [one] { $person } classe { $count } élément avant le meilleur de ceux qui lui reviennent.
       *[other] { $person } classe { $count } éléments avant le meilleur de ceux qui lui reviennent.
    }
standing = { $market ->
        [yes] En valeur vénale,
       *[no] Selon les valeurs données par { $person },
    } { $cash ->
        [yes] la part qui revient à { $person }, argent compris,
        [apart] la part des biens et des tâches qui revient à { $person }
       *[no] la part qui revient à { $person }
    } { $burden ->
        [yes] représente une charge de
       *[no] s’élève à
    } { $own } sur un total de { $whole }.
standing_in_percent = Cela fait { $part }, et { $person } a une quote-part de { $share }.
content =
    { $frame ->
        [market] Argent mis à part, { $person } ne gagnerait rien à échanger sa part avec qui que ce soit.
        [market_unequal] Argent mis à part, { $person } n’a de raison d’envier personne, compte tenu de chaque quote-part.
        [own_unequal] { $person } n’a de raison d’envier personne, compte tenu de chaque quote-part.
       *[own] { $person } ne gagnerait rien à échanger sa part avec qui que ce soit.
    }
envies = { $basis ->
        [appraisals] Argent mis à part, { $person } préférerait avoir les éléments qui reviennent à { $other }
        [bids] { $person } préférerait avoir les éléments et l’argent qui reviennent à { $other }
       *[none] { $person } préférerait avoir les éléments qui reviennent à { $other }
    }{ $equal ->
        [yes] .
       *[no] , compte tenu de chaque quote-part.
    }
envy_amount = Selon les valeurs données par { $person }, la différence est de { $sum }.
envy_is_rounding = Cela ne tient qu’à l’arrondi.
envy_ends_without =
    { $sets ->
        [yes] Ce ne serait pas le cas sans l’élément « { $item } » et ce qui l’accompagne.
       *[no] Ce ne serait pas le cas sans l’élément « { $item } ».
    }

sure_of_share_and_no_envy = Quoi que déclarent les autres, une personne qui déclare ses vraies valeurs reçoit au moins sa
    quote-part selon ces valeurs, et n’a de raison d’envier personne, aux arrondis près.
sure_of_share_at_keepers_figures = Quoi que déclarent les autres, une personne qui déclare ses vraies valeurs reçoit au moins
    sa quote-part, aux arrondis près, chaque élément promis comptant pour le chiffre donné par la personne qui le garde.
sure_of_share_at_agreed_figures = Quoi que déclarent les autres, une personne qui déclare ses vraies valeurs reçoit au moins
    sa quote-part, aux arrondis près. Ce qui n’était pas ouvert aux offres y est compté comme dans les tableaux ci-dessus.
sure_but_for_advances = Une avance n’est jamais remboursée. Lorsqu’elle dépasse la quote-part de la personne qui l’a reçue,
    les autres reçoivent moins que la leur.
sure_of_nothing_after_trades = Les échanges relèvent du choix des personnes elles-mêmes : la méthode ne promet donc rien à
    leur sujet.
sure_of_market_share =
    { $sale ->
        [yes] Quelles que soient les déclarations, les paiements donnent à chaque personne sa quote-part, aux arrondis près.
            Ce qui est reçu compte pour sa valeur vénale, et ce qui est vendu pour son prix, qui peut être inférieur. Une
            personne peut ainsi avoir moins que sa quote-part selon ses propres valeurs.
       *[no] Quelles que soient les déclarations, chaque personne reçoit sa quote-part de la valeur vénale, aux arrondis
            près. Cela peut être moins que sa quote-part selon ses propres valeurs.
    }
sure_of_little_envy =
    { $sets ->
        [yes] Quoi que déclarent les autres, si une personne déclare ses vraies valeurs, son envie de la part d’autrui ne
            tient jamais à plus d’un élément ou ensemble. Celui-ci peut être important.
       *[no] Quoi que déclarent les autres, si une personne déclare ses vraies valeurs, son envie de la part d’autrui ne
            tient jamais à plus d’un élément. Cet élément peut être important.
    }
sure_of_limit = Personne ne paie plus que son plafond de paiement. Lorsqu’un plafond limite un paiement, les autres n’ont pas
    la certitude de recevoir leur quote-part.
sure_of_nothing = Avec des quotes-parts inégales ou des éléments promis, et sans paiements, personne n’a la certitude de
    recevoir une part donnée.
risk =
    { $way ->
        [limit] Une personne peut tirer avantage à déclarer un plafond inférieur à la réalité.
        [keeper] Une personne a avantage à donner un chiffre bas pour ce qu’elle garde : il faut donc une valeur convenue
            unique pour chaque élément promis.
        [bids] Une personne qui connaît les valeurs des autres peut tirer avantage à déclarer des valeurs proches des leurs :
            mieux vaut donc donner les valeurs en secret.
        [appraisals] Choisir en premier peut être un avantage, et une valeur vénale trop basse favorise la personne qui
            reçoit l’élément.
       *[none] Une personne peut remporter un élément en prétendant ne tenir à rien d’autre.
    }

limits_may_cost = En raison des plafonds de paiement, les éléments ne vont pas tous là où ils ont le plus de valeur.
    Quelqu’un peut y perdre. S’il est possible de réunir plus d’argent, refaites le partage avec des plafonds plus élevés.
slip_from_amount = { $person } évalue « { $item } » à { $own }, alors que le montant convenu est de { $amount }. Vérifiez
    qu’il n’y a pas un chiffre en moins ou en trop.
slip_from_others = { $person } évalue « { $item } » à { $own }, ce qui est loin de toutes les autres évaluations. Vérifiez
    qu’il n’y a pas un chiffre en moins ou en trop.
advances_repaid = La masse à partager est trop faible pour que tout le monde garde ses avances : celles-ci comptent donc
    comme des prêts, et peuvent donner lieu à remboursement.
lender_must_consent = Pour mettre un prêt hypothécaire ou toute autre dette au nom d’une autre personne, il faut le
    consentement du prêteur. D’ici là, quiconque a emprunté continue d’en répondre. Cela peut concerner { $items }.
scheme_must_consent = Pour partager ou transférer des droits à la retraite, il faut le consentement de l’organisme de
    retraite, et souvent une décision de justice. Si de tels droits figurent dans ce qui suit, faites d’abord ces démarches :
    { $items }.
debt_set_aside = Personne ne prend en charge { $items }, car personne ne veut de l’élément auquel la dette est liée. La dette
    subsiste. Donnez un prix de vente à cet élément, ou indiquez qui le reçoit, puis refaites le partage.
value_set_aside = Personne ne souhaite recevoir { $items } : personne ne reçoit donc rien de la valeur convenue. Pour
    partager celle-ci, indiquez un prix de vente, puis refaites le partage.
no_instalments_needed = Il n’y a pas d’échéances, car personne ne doit plus que son plafond de paiement. Pour étaler un
    paiement, donnez à la personne qui le doit un plafond égal à ce qu’elle peut payer immédiatement.
shortfall_is_open = En raison des plafonds de paiement, il manque en tout { $sum } à { $people } par rapport à une quote-part
    entière. Décidez ensemble si cette somme doit être payée, et quand.
trade_over_limit = Avec les échanges, { $person } paie { $sum } immédiatement, ce qui dépasse son plafond de paiement.
debts_exceed_assets = Les dettes dépassent de { $sum } tout ce qu’il y a à partager, et le présent accord met cette somme à
    la charge des parties elles-mêmes. Les personnes qui héritent n’y sont pas forcément tenues : prenez d’abord conseil.
gets_unwanted = { $person } reçoit l’élément « { $item } », qui est imputé sur sa part, mais ne lui a donné aucune valeur,
    contrairement à quelqu’un d’autre. Si ce n’est pas voulu, indiquez qui doit le recevoir, puis refaites le partage.
instalments_start_early = La première échéance tombe avant les autres paiements. Vérifiez les deux dates.
interest_starts_elsewhen = Les intérêts commencent à courir une période avant la première échéance, ce qui ne correspond pas
    à la date où les autres paiements sont dus. S’ils doivent courir à compter de cette date, fixez la première échéance une
    période après celle-ci.
like_rooms = Ces éléments ressemblent à des chambres, et rien ici ne limite le nombre qu’une personne en reçoit. Pour
    attribuer à chaque personne une chambre et une partie du loyer, utilisez /rent, ou la commande « crossout rent ».
named_like_debt = D’après le nom, il pourrait s’agir d’une somme due, mais le calcul y voit un bien de valeur : { $items }.
    Si c’est une dette, indiquez-le, puis refaites le partage.
parted_debt = La dette « { $debt } » { $debt_sold ->
        [yes] est payée sur le produit de la vente,
       *[no] revient à { $debtor },
    } tandis que l’élément « { $item } » { $item_sold ->
        [yes] est vendu.
       *[no] revient à { $owner }.
    } Si cette dette est liée à cet élément, indiquez que les deux vont ensemble, puis refaites le partage.
kept_too_cheaply = { $keeper } garde l’élément « { $item } » pour { $own }, mais { $rival } l’évalue à { $other }. Seul
    compte le chiffre de la personne qui le garde, et plus il est bas, moins les autres reçoivent. Convenez d’une valeur
    unique pour cet élément, puis refaites le partage.
kept_too_cheaply_unseen = { $keeper } garde l’élément « { $item } », et lui a donné une valeur bien plus basse que ne l’a
    fait quelqu’un d’autre. Seul compte le chiffre de la personne qui le garde, et plus il est bas, moins les autres
    reçoivent. Convenez d’une valeur unique pour cet élément avant de signer.
partly_priced = L’élément « { $priced } » n’a pas pu être vendu, car il va avec l’élément « { $unpriced } », qui n’a pas de
    prix de vente. S’ils peuvent être vendus, donnez un prix à chacun ; celui d’une dette est inférieur à 0.
promises_limit_fairness = Les éléments promis peuvent limiter l’équité du partage. Si l’un d’eux n’a pas à compter dans une
    part, retirez-le de la liste. S’il n’a pas à être gardé, laissez-le entrer lui aussi dans le partage.
needs_money =
    { $chores ->
        [yes] Ce partage n’est pas équilibré. Alternez d’une semaine à l’autre ; ou bien demandez à chaque personne ce que
            vaut pour elle, en argent, d’être dispensée de chaque élément, et rétablissez l’équilibre par des paiements.
       *[no] Ce partage n’est pas équilibré. Si des paiements sont possibles, quiconque reçoit davantage peut verser une
            soulte aux autres, selon les valeurs personnelles ou selon les valeurs vénales.
    }
one_item_outweighs = Pour { $person }, l’élément « { $item } » compte plus que tous les autres réunis.
below_own_share = Si les valeurs personnelles sont des sommes d’argent, alors, selon ces valeurs, ce partage laisse à
    { $people } moins qu’une quote-part entière. Les paiements n’équilibrent que les valeurs vénales.
bids_would_be_better = Si les valeurs personnelles sont des sommes d’argent, calculer les paiements d’après elles, et non
    d’après les valeurs vénales, serait plus avantageux pour { $people } et ne désavantagerait personne.
trade_would_help = Céder { $moves } conviendrait mieux à quelqu’un, sans désavantager personne. La décision vous est laissée,
    car cela peut susciter de l’envie.
item_to_person = « { $item } » à { $person }
