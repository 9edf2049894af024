draft_setup_title = Les objets et les règles
draft_result_title = Le draft
draft_items = Les objets
draft_guessing = Pour les autres, donnez votre meilleure estimation. Face à une seule personne, vous pouvez faire plusieurs
    hypothèses en ajoutant une personne pour chacune.
draft_opened_link = L’ordre que vous avez apporté a été ouvert à la place de votre draft.
draft_shifted =
    Un choix appartient à la personne dont c’est le tour. { $count ->
        [one] Ce changement a donc attribué { $count } choix déjà fait à quelqu’un d’autre.
       *[other] Ce changement a donc attribué { $count } choix déjà faits à quelqu’un d’autre.
    } Si ce n’est pas voulu, revenez en arrière.

draft_you_are = Vous êtes
draft_order = Ordre des tours
draft_straight = Simple : 1 2 3, 1 2 3
draft_snake = Serpentin : 1 2 3, 3 2 1
draft_listed = L’ordre que vous avez apporté
draft_first = Qui commence
draft_habit = Les autres choisissent
draft_shrewdly = Habilement, en anticipant
draft_greedily = Simplement leurs préférés
draft_columns_are = Les autres colonnes sont
draft_are_people = D’autres personnes
draft_are_guesses = Des hypothèses sur une même personne
draft_guess_is = L’hypothèse « { $guess } » est
draft_unlikely = Peu probable
draft_possible = Possible
draft_likely = Probable
draft_very_likely = Très probable
draft_seats = Les places, dans l’ordre de la première manche
draft_move =
    { $way ->
        [up] Faire monter { $person }
       *[down] Faire descendre { $person }
    }
draft_turns =
    { $has_more ->
        [yes] Les tours : { $turns } …
       *[no] Les tours : { $turns }.
    }
draft_opponent = Adversaire
draft_other_opponent = L’autre
draft_side =
    { $is_you ->
        [yes] { $person } (vous)
       *[no] { $person }
    }

draft_round = Manche { $number }
draft_pick_of = Choix { $number } sur { $count }
draft_your_turn = C’est votre tour.
draft_their_turn = Touchez ce que prend { $person }.
draft_over = Le draft est terminé.
draft_working = Calcul de votre meilleur choix…
draft_take = Prendre { $item }
draft_outlook =
    Si les autres choisissent comme vous le prévoyez, { $is_average ->
        [yes] vous finissez avec { $score } en moyenne
       *[no] vous finissez avec { $score }
    }, et aucun choix ne fait mieux.
draft_unproved = C’est un bon choix. Il y a trop de suites possibles pour prouver que c’est le meilleur.
draft_chances = Vos hypothèses, d’après les choix déjà faits : { $chances }.
draft_too_hard = Ce draft a trop de suites possibles pour calculer un conseil. Vous pouvez tout de même saisir chaque choix.
draft_try_again = Réessayer
draft_took =
    { $is_you ->
        [yes] Vous avez pris { $item }.
       *[no] { $person } a pris { $item }.
    }
draft_wait =
    { $count ->
        [one] Encore { $count } choix, puis ce sera votre tour.
       *[other] Encore { $count } choix, puis ce sera votre tour.
    }
draft_no_more_turns = Vous n’avez plus de tour.
draft_find = Chercher un objet
draft_undo = Annuler
draft_redo = Rétablir
draft_more_items =
    { $count ->
        [one] Et { $count } autre objet : cherchez-le par son nom.
       *[other] Et { $count } autres objets : cherchez-les par leur nom.
    }
draft_unlisted = Choix { $number }, retiré de la liste

draft_points =
    { $count ->
        [one] { $number } pt
       *[other] { $number } pts
    }
draft_rank = rang { $rank }
draft_worth = { $sum } pour vous
draft_a_best_pick = un choix optimal
draft_costs = vous coûte { $sum }
draft_taken_by =
    { $is_you ->
        [yes] vous revient
       *[no] revient à { $person }
    }

turns_numbers_are = Les nombres sont
turns_own_values = Les valeurs de chaque personne
turns_own_ranks = Les rangs de chaque personne
turns_one_value = Une valeur pour tout le monde
turns_one_ranking = Un classement pour tout le monde
turns_of_ranks = 1 désigne l’objet le plus désiré, et ce qui n’a pas de rang vient en dernier. Sans aucun rang, c’est
    l’ordre de la liste qui compte. Sur 10 objets, le meilleur vaut 10 points, le suivant 9, et ainsi de suite.
turns_added = Le tableau a été ajouté.
turns_replaced = La liste a été remplacée.
turns_link_damaged = Ce lien est tronqué ou endommagé, et n’a donc pas pu être ouvert.
turns_one_row = Il n’y a là qu’une ligne. Copiez aussi les lignes des objets, et collez le tout en une fois.

turns_empty = Collez ou ouvrez un tableau, ou saisissez les personnes et les objets.
turns_same_name = Deux personnes ont le même nom. Distinguez-les.
turns_long_person = Le nom de la personne { $number } est trop long. Raccourcissez-le.
turns_unnamed_item = Donnez un nom à chaque objet.
turns_long_item = Le nom « { $start }… » est trop long. Raccourcissez-le.
turns_bad_count = La quantité pour « { $item } » doit être un nombre entier supérieur à 0.
turns_value_missing =
    Saisissez la valeur de « { $item } » pour { $is_alike ->
        [yes] tout le monde
       *[no] { $person }
    } : 0 si cela ne vaut rien.
turns_no_number =
    { $is_rank ->
        [yes] Le rang
       *[no] La valeur
    } de « { $item } » pour { $is_alike ->
        [yes] tout le monde
       *[no] { $person }
    } n’est pas un nombre. Saisissez un nombre tel que 12.
turns_rank_too_low =
    Le rang de « { $item } » pour { $is_alike ->
        [yes] tout le monde
       *[no] { $person }
    } doit être supérieur à 0 : le meilleur est 1.
turns_too_many_digits =
    { $is_rank ->
        [yes] Le rang
       *[no] La valeur
    } de « { $item } » pour { $is_alike ->
        [yes] tout le monde
       *[no] { $person }
    } a plus de { $most } chiffres. Arrondissez ce nombre, ou changez d’unité.
turns_too_many =
    Cette page accepte jusqu’à { $most } objets, et il y en a { $count }.{ $fits_elsewhere ->
        [yes] {" "}Les pages Draft et Partager en acceptent davantage.
       *[no] {""}
    }

turns_service_takes_fewer = Ce service est réglé pour accepter moins d’objets. Retirez-en quelques-uns.
turns_out_of_memory = Cela demande plus de mémoire que le service n’en a. Retirez quelques objets.
turns_no_burdens = Les valeurs inférieures à 0 ne sont pas admises ici, et « { $item } » est une charge pour { $person }.
turns_total_is_zero = On compare ici des parts du total de chaque personne, et la somme des valeurs est de 0 pour
    { $person }.
turns_unworkable = Ce calcul est impossible avec ces valeurs.

turns_spelt_out = Les tours : { $turns }
turns_start_group = Créer un groupe
turns_play_here = Choisir sur cet appareil
turns_of_group = Dans un groupe, chaque personne choisit sur son propre téléphone. Le groupe reçoit les noms et cet ordre,
    mais aucune valeur.
turns_too_many_for_group = Un groupe ne peut pas avoir autant d’objets. Choisissez plutôt sur cet appareil.
turns_no_groups = Ce service ne conserve pas de groupes. Choisissez plutôt sur cet appareil.
turns_group_label = { $people } (vous organisez)
