settle_table = Les personnes et ce qu’elles partagent
settle_terms = Les conditions
settle_totals = Ce qu’il y a
settle_agreement = L’accord
settle_template = Obtenir un tableau vierge à remplir
settle_working = Calcul en cours…
settle_hint =
    { $numbers ->
        [chores] Chaque nombre indique à quel point la tâche pèse à cette personne.
        [ranks] Chaque nombre est un rang, et 1 désigne ce que l’on souhaite le plus. Laissez vide ce qui n’est pas
            souhaité.
        [bids] Le nombre d’une personne indique ce que l’élément vaut pour elle, en argent.
       *[values] Le nombre d’une personne indique ce que l’élément vaut pour elle, en argent ou en points.
    }
settle_hint_debts = Une dette n’a pas besoin de signe moins : indiquez que c’en est une.

settle_way_question =
    { $turns ->
        [yes] Comment choisirez-vous à tour de rôle ?
       *[no] Comment les valeurs seront-elles données ?
    }
settle_way_together = Ici, ouvertement
settle_way_in_turn = Ici, tour à tour et en secret
settle_way_apart = Chaque personne sur son téléphone, en secret
settle_advice_in_turn = Dressez la liste, puis faites circuler cet appareil. L’accord n’indique les valeurs de personne,
    même si les paiements en donnent une idée.
settle_advice_apart = Dressez la liste ici, sans valeurs. Choisissez ensuite le mode de partage, et obtenez un lien pour
    chaque personne.
settle_advice_turns = Saisissez au moins un objet, puis créez le groupe ci-dessous. Vous pourrez ensuite faire le tour des
    lieux et ajouter des objets avec des photos. Une valeur n’est nécessaire que si de l’argent doit rétablir l’équilibre.
settle_secrets_stay = Les valeurs données en secret restent masquées.
settle_erase_secrets = Les effacer
settle_erased_secrets = Les valeurs secrètes ont été effacées.
settle_begin_turn =
    { $done ->
        [yes] ✓ { $person } a terminé. Modifier ses valeurs
       *[no] { $person } : saisir mes valeurs
    }
settle_turn = { $person }, à vous
settle_as_before = comme avant
settle_higher_is_worse = Plus le nombre est élevé, plus c’est pénible.
settle_give_worth =
    { $of ->
        [all] Indiquez la valeur de l’ensemble.
        [place] Indiquez la valeur d’une place.
       *[piece] Indiquez la valeur d’une unité.
    }
settle_my_limit = Le maximum que je peux payer, s’il y a un plafond
settle_may_show = Les autres peuvent voir mes valeurs
settle_hide_values = Masquer mes valeurs
settle_cancel = Annuler
settle_fill_marked = Saisissez un nombre dans chaque champ signalé. Saisissez 0 si cela ne vaut rien pour vous.
settle_changed_values = Les valeurs données par { $person } ont été modifiées.

settle_money_question = Peut-il y avoir des paiements ?
settle_money =
    { $money ->
        [bids] Oui, selon nos valeurs personnelles.
        [appraisals] Oui, selon les valeurs convenues.
       *[none] Non.
    }
settle_money_means =
    { $money ->
        [bids] Chaque élément revient à la personne qui l’estime le plus, et des soultes rétablissent l’équilibre.
        [appraisals] Ce qui n’est pas décidé est choisi à tour de rôle, et des soultes rétablissent l’équilibre.
       *[none] Les éléments sont répartis aussi également que possible. Les dettes et les sommes d’argent sont équilibrées à
            part.
    }
settle_money_in_turns =
    { $money ->
        [appraisals] Il en faut une pour chaque objet, et des soultes rétablissent l’équilibre à la fin.
       *[none] Personne ne paie pour ses choix. Les dettes et les sommes d’argent sont équilibrées à part.
    }
settle_ranks = Nos nombres sont des rangs : 1 désigne ce que l’on souhaite le plus
settle_first_question =
    { $picks ->
        [yes] À quotes-parts égales, qui choisit d’abord ?
       *[no] Toutes choses égales par ailleurs, qui l’emporte en cas d’égalité ?
    }
settle_first_listed = La première personne de la liste
settle_draw_lots = Tirage au sort
settle_shares = Quotes-parts, si elles sont inégales
settle_shares_hint = Par exemple 2 et 1, 60 % et 40 %, ou 2/3 et 1/3.
settle_share_of = Quote-part pour { $person }
settle_limit_question = Quelqu’un a-t-il un plafond de paiement ?
settle_limit_of = { $person } peut payer au plus
settle_no_limit = Pas de plafond
settle_answered_unseen = { $person } a répondu en secret.
settle_limit_apart = Chaque personne peut l’indiquer avec son propre lien.
settle_limit_in_turn = Chaque personne peut aussi l’indiquer en secret, à son tour.
settle_limit_costs = Un plafond peut faire perdre à une personne un élément qu’elle estime le plus.
settle_cannot_pay = Si quelqu’un ne peut pas payer tout de suite
settle_instalments = Ce qui dépasse un plafond est payé par échéances
settle_instalments_field =
    { $field ->
        [first] Date de la première
        [months] Intervalle en mois
        [rate] Intérêt annuel, en %
       *[count] Nombre d’échéances
    }
settle_particulars = Pour l’accord, si vous le souhaitez
settle_title = Titre
settle_currency = Devise
settle_currency_hint = Par exemple € ou CHF
settle_due = À payer au plus tard
settle_due_hint = Par exemple le 1er mars
settle_remarks = Autres mentions à y faire figurer
settle_left_out = Cet accord ne porte pas sur : { $items }.

rent_hint = Chaque nombre est le loyer que vaut la chambre selon cette personne. Il est utile que les nombres de chaque
    personne aient pour somme le loyer total.
rent_title = Le loyer
rent_whole = Loyer de tout le logement
rent_rounding = Arrondir le loyer de chaque personne au multiple le plus proche de
rent_smallest_coin = la plus petite pièce
rent_budget_question = Quelqu’un a-t-il un budget limité ?
rent_couples_question = Certaines personnes doivent-elles partager une chambre ?
rent_shares_with = { $person } partage avec
rent_anyone = N’importe qui, ou personne
rent_due_hint = Par exemple le 1er de chaque mois

settle_need_list =
    { $rooms ->
        [yes] Collez ou ouvrez un tableau, ou saisissez les personnes et les chambres.
       *[no] Collez ou ouvrez un tableau, ou saisissez les personnes et les éléments.
    }
settle_need_names = Donnez un nom à chaque personne.
settle_same_name = Deux personnes portent le même nom. Distinguez-les.
settle_need_item_names =
    { $rooms ->
        [yes] Donnez un nom à chaque chambre.
       *[no] Donnez un nom à chaque élément.
    }
settle_need_money = Indiquez sous « Les conditions » s’il peut y avoir des paiements.
settle_need_money_in_turns = Indiquez sous « Les conditions » si de l’argent rétablit l’équilibre.
settle_need_two = Cette méthode est prévue pour deux personnes. Choisissez plutôt à tour de rôle.
settle_need_everyone = L’accord apparaîtra ici quand tout le monde aura saisi ses valeurs.
settle_no_number =
    { $field ->
        [count] La quantité pour « { $item } » n’est pas un nombre.
        [amount] La valeur convenue pour « { $item } » n’est pas un nombre.
        [tax] L’impôt sur « { $item } » n’est pas un nombre.
        [sale] Le prix de vente pour « { $item } » n’est pas un nombre.
        [price] Le prix pour « { $item } » n’est pas un nombre.
        [part] La part qui revient à { $person } dans « { $item } » n’est pas un nombre.
        [rank] Le rang donné par { $person } à « { $item } » n’est pas un nombre.
        [limit] Le plafond de paiement pour { $person } n’est pas un nombre.
        [rent] Le loyer n’est pas un nombre.
        [instalments] Le nombre d’échéances saisi n’est pas un nombre.
        [months] L’intervalle en mois entre les échéances n’est pas un nombre.
        [interest] Le taux d’intérêt n’est pas un nombre.
       *[value] La valeur donnée par { $person } à « { $item } » n’est pas un nombre.
    }
settle_number_example = Saisissez par exemple { $example }.
settle_two_currencies = « { $sum } » est dans une autre monnaie que { $currency }. Rien n’est converti : indiquez tous les montants dans
    une seule monnaie.
settle_negative =
    { $field ->
        [limit] Le plafond de paiement pour { $person } ne peut pas être inférieur à 0.
        [instalments] Le nombre d’échéances ne peut pas être inférieur à 0.
        [months] L’intervalle en mois entre les échéances ne peut pas être inférieur à 0.
        [interest] Le taux d’intérêt ne peut pas être inférieur à 0.
       *[rent] Le loyer ne peut pas être inférieur à 0.
    }
settle_not_whole =
    { $field ->
        [instalments] Le nombre d’échéances doit être un entier de 1 à { $most }.
        [months] L’intervalle en mois entre les échéances doit être un entier de 1 à { $most }.
       *[count] La quantité pour « { $item } » doit être un entier de 1 à { $most }.
    }
settle_rate_too_high =
    { $field ->
        [tax] L’impôt sur « { $item } » doit être inférieur à 100 %.
       *[interest] Le taux d’intérêt doit être inférieur à 100 %.
    }
settle_need_whose = Indiquez qui l’élément « { $item } » concerne.
settle_need_parts = Indiquez qui reçoit quelle part de l’élément « { $item } ».
settle_need_sale = Saisissez le prix de vente possible pour « { $item } ».
settle_need_sum = Saisissez le montant pour « { $item } ».
settle_need_one_value = Saisissez pour « { $item } » la valeur unique dont tout le monde convient.
settle_need_agreed = Saisissez la valeur convenue pour « { $item } ».
settle_need_value = { $person } n’a pas encore de valeur pour « { $item } ». Saisissez 0 si cela ne vaut rien.
settle_ranks_no_money = Des rangs ne sont pas des sommes d’argent. Choisissez d’autres conditions, ou donnez des valeurs.
settle_need_share = Donnez à { $person } une quote-part supérieure à 0, par exemple 2 ou 60 % ou 1/3.
settle_shares_not_whole = Les quotes-parts totalisent { $percent }. Elles doivent former un tout.
rent_need_rent = Saisissez sous « Les conditions » le loyer de tout le logement, par exemple { $example }.
settle_need_instalments = Indiquez le nombre d’échéances.
settle_need_first_day = Choisissez la date de la première échéance.
settle_item_refused =
    { $field ->
        [with] L’élément « { $item } » ne peut pas aller avec cet autre élément. Choisissez-en un autre, ou aucun.
        [amount] L’élément « { $item } » contient moins que les dettes qui vont avec lui. Mettez-les à part.
        [figures_for] Un chiffre pour « { $item } » ne se divise pas en sommes égales, une par unité. Donnez les chiffres
            pour une unité.
        [to] L’élément « { $item } » ne peut pas être attribué ainsi, car cette personne a une autre chambre, ou il va avec
            un autre élément.
        [name] Le nom « { $item } » est trop long. Raccourcissez-le.
        [description] La remarque sur « { $item } » est trop longue. Raccourcissez-la.
       *[other] Il manque un chiffre à l’élément « { $item } », ou il ne peut pas être attribué comme indiqué.
    }
settle_term_refused =
    { $field ->
        [people] Ce qui est vendu laisse une dette supérieure à ce que tout le monde peut payer. Relevez un plafond, ou
            attribuez l’élément à quelqu’un.
        [unit] Le loyer ne peut pas être divisé en sommes aussi rondes. Choisissez un arrondi plus fin.
        [currency] Indiquez la devise par un symbole ou un code court, comme € ou CHF.
        [title] Le titre est trop long. Raccourcissez-le.
       *[remarks] Les autres mentions de l’accord sont trop longues. Raccourcissez-les.
    }
settle_swap_refused = Un échange ne convient plus, car le résultat a changé. Retirez-le.

settle_before_signing = Avant de signer
settle_print = Imprimer l’accord
settle_download =
    { $format ->
        [xlsx] Télécharger en classeur
       *[csv] Télécharger en CSV
    }
settle_file_name = accord
settle_owned_or_owed = L’élément « { $item } » est-il un bien ou une dette ?
settle_owed_on = Une dette liée à « { $item } »
settle_owed_alone = Une dette, à part
settle_owned = Un bien : cela a de la valeur
settle_is_owed_on = La dette « { $debt } » est-elle liée à « { $item } » ?
settle_go_together = Oui : les deux vont ensemble
settle_pay_later = Payer par échéances
settle_swap = Échanger un élément
settle_swap_means = Deux personnes peuvent convenir qu’un élément passe de l’une à l’autre. Rien ne change aux biens ni à
    l’argent des autres.
settle_swap_item = Quel élément
settle_swap_offer =
    { $piece ->
        [yes] { $item }, une unité (à { $person })
       *[no] { $item } (à { $person })
    }
settle_swap_taker = Passe à
settle_swap_price = Ce que cette personne paie en échange
settle_swap_free = Rien
settle_make_swap = Faire cet échange
settle_swaps = Échanges
settle_swapped =
    { $paid ->
        [yes] { $giver } cède « { $item } » à { $taker } pour { $price }.
       *[no] { $giver } cède « { $item } » à { $taker }.
    }
settle_take_back = Le retirer
settle_took_back = Un échange a été retiré.

settle_compare = Comparer avec d’autres méthodes, sans paiements
settle_compare_only = À titre de comparaison seulement.
settle_compare_unprinted = Aucun de ces résultats n’est votre accord, et aucun n’est imprimé.
settle_other =
    { $way ->
        [fairest] L’ordre des tours le plus équitable
        [undercut] Sous-enchère
        [leximin] Le mieux pour la personne la moins bien lotie
        [adjusted_winner] Gagnant ajusté
        [contested_pile] Pile disputée
        [envy_cycle] Un par un
       *[turns] À tour de rôle
    }
settle_other_aim =
    { $way ->
        [fairest] Les deux choisissent tout aussi habilement, dans l’ordre qui rend la plus petite part la plus grande
            possible.
        [undercut] Une personne propose une moitié, et l’autre l’accepte ou prend un peu moins.
        [leximin] La plus petite des deux parts est aussi grande que possible.
        [adjusted_winner] Les parts sont exactement égales, mais il faudra peut-être partager ou vendre un élément.
        [contested_pile] Les deux nomment en même temps leur élément préféré, puis choisissent à tour de rôle parmi ceux que
            les deux ont nommés.
        [envy_cycle] Chaque élément revient à une personne que nul n’envie.
       *[turns] Les deux choisissent à tour de rôle, aussi habilement que possible.
    }
settle_other_envy = Sans paiements, aucun partage de ces éléments n’est exempt d’envie.
settle_other_refused = Cette méthode ne peut pas partager ces éléments.
settle_would_start = { $person } commencerait.
settle_part_of = une partie de l’élément { $item }
settle_would_get =
    { $any ->
        [yes]
            { $valued ->
                [yes] { $person } recevrait { $items } ({ $percent } du tout, selon ses propres valeurs).
               *[no] { $person } recevrait { $items }.
            }
       *[no]
            { $valued ->
                [yes] { $person } ne recevrait rien ({ $percent } du tout, selon ses propres valeurs).
               *[no] { $person } ne recevrait rien.
            }
    }

settle_method_question = Comment se fera le partage ?
settle_method =
    { $method ->
        [turns] Nous choisissons à tour de rôle.
        [crossout] Nous classons les objets, à deux.
       *[sealed] Selon les valeurs.
    }
settle_method_means =
    { $method ->
        [turns] Chaque personne choisit sur son téléphone, en quelques minutes ou sur plusieurs jours.
        [crossout] Les tours sont ensuite calculés comme si les deux choisissaient au mieux.
       *[sealed] Chaque personne indique en secret ce que les biens valent pour elle.
    }
settle_order_question = L’ordre des tours
settle_order_usual =
    { $snake ->
        [yes] En serpentin (aller-retour) ; selon les quotes-parts si elles sont inégales
       *[no] En alternance ; selon les quotes-parts si elles sont inégales
    }
settle_order_snake = Toujours en serpentin (aller-retour)
settle_order_alternating = Toujours en alternance
settle_order_kept = Comme fixé à la création du groupe
settle_who_first = Qui choisit d’abord ?
settle_turn_time = Le temps pour un tour
settle_no_time_limit = Le temps qu’il faut
settle_invitation =
    { $turns ->
        [yes] Chaque personne reçoit un lien. Une fois le groupe créé, vous pourrez ajouter des objets et joindre une photo
            à chacun.
       *[no] Chaque personne reçoit un lien et remplit la liste en secret. Vous pouvez modifier la liste jusqu’à la clôture
            du groupe.
    }
settle_not_sent = Les valeurs, rangs et plafonds que cette page contient pour les personnes ne sont pas envoyés. Chaque
    personne donne les siens.
settle_deadline = Une date limite, après laquelle le groupe peut être clos sans les retardataires
settle_need_deadline = Indiquez le jour et l’heure de la date limite, ou laissez-la vide.
settle_make_group =
    { $again ->
        [yes] Créer un nouveau groupe
       *[no] Obtenir un lien par personne
    }
settle_group_label = { $title } (vous l’organisez)
settle_open_group = Ouvrez le groupe que vous avez créé
settle_change_there = { $link }. C’est là que sa liste se modifie.
settle_back_to_group = Retour au groupe
settle_with_no_change = { $link }, sans modification.
settle_changing_lead = Modifiez la liste et les conditions du groupe. Rien ne change pour les autres tant que vous n’avez
    pas enregistré.
settle_changing_turns = Les tours ont commencé. Vous pouvez modifier le temps pour un tour, la date limite et les objets que
    personne n’a pris. Un objet modifié sort de la liste de souhaits de chaque personne, jusqu’à ce qu’elle la renvoie.
settle_changing_values = Chaque personne garde ses valeurs et voit ce qui a changé. Elle doit les renvoyer, sauf si vous ne
    modifiez que le titre, la date limite ou le nom d’une personne. À défaut, sa valeur pour un élément que vous modifiez,
    même de nom seulement, ne comptera pas. Toute personne que vous retirez de la liste perd son lien et ses valeurs.
settle_save_changes = Enregistrer les modifications
settle_overtaken = Le groupe a changé depuis que vous avez ouvert cette page, et rien n’a donc été enregistré. Rouvrez-le
    dans un nouvel onglet, et faites-y vos modifications.
