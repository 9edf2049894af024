reading_under_way = Lecture du tableau…
reading_too_large = Ce tableau a plus de lignes ou de colonnes que le service n’en lit, ou une ligne trop longue. Copiez
    seulement la liste dans un nouveau tableau.
reading_too_many = Cette page n’accepte que des listes de moins de { $most } éléments.
reading_try_again = Réessayer
reading_leave = Quitter ce tableau
reading_title = Est-ce bien le sens de votre tableau ?
reading_lead = Chaque menu montre une supposition. Changez celles qui sont fausses et corrigez les cellules au besoin. Votre
    fichier reste tel quel.
reading_like_rooms = Cela ressemble à des chambres. Pour partager un logement, { $link }.
reading_rent_link = utilisez la page Loyer
reading_faults = À corriger, ici ou ensuite
reading_doubts = À vérifier
reading_show = Montrer
reading_choose = Choisir
reading_replace = C’est exact : remplacer ma liste
reading_add = Ajouter à ma liste
reading_go_on = Continuer et compléter dans la liste
reading_confirm = C’est exact

reading_people = Les personnes
reading_person_label = Personne { $number } du tableau
reading_no_person = { $name } n’est pas une personne
reading_add_person = Ajouter une personne
reading_new_person = Nouvelle personne
reading_everybody = Tout le monde

reading_only_tab = Votre tableau
reading_tab = Onglet « { $tab } »
reading_use_tab = Utiliser « { $tab } »
reading_turned = Chaque ligne est une personne
reading_place =
    { $kind ->
        [cell] Cellule { $place }
        [row] Ligne { $place }
       *[column] Colonne { $place }
    }{ $has_tabs ->
        [yes] {" "}de l’onglet { $tab }
       *[no] {""}
    }
reading_role =
    { $role ->
        [name] Nom de l’élément
        [amount] Valeur convenue
        [owed] Dette sur ce bien
        [separate] Part personnelle
        [holder] Qui l’a actuellement
        [to] Qui le reçoit
        [count] Quantité
        [sale] Prix de vente possible
        [remarks] Remarques à imprimer
        [person] À qui est cette ligne
        [implied] Calculé d’après le reste
       *[nothing] Ne pas utiliser
    }
reading_room_role =
    { $role ->
        [name] Nom de la chambre
        [count] Places
        [to] Promise à
        [person] À qui est cette ligne
       *[nothing] Ne pas utiliser
    }
reading_own_role =
    { $role ->
       *[values] { $person } : valeurs personnelles
        [award] { $person } : reçoit
        [holds] { $person } : détient
        [ranks] { $person } : rangs, 1 est le meilleur
        [ticks] { $person } : souhaits cochés
        [list] { $person } : liste d’éléments
        [separate] { $person } : part personnelle
    }
reading_rows_person = La personne de la ligne
reading_somebody_elses = D’une autre personne…
reading_kind =
    { $kind ->
        [heading] En-tête
        [total] Total
        [shares] Les quotes-parts
        [limits] Plafonds de paiement
       *[nothing] Ne pas utiliser
    }
reading_room_kind =
    { $kind ->
        [thing] Chambre
        [heading] En-tête
        [total] Total
        [rent] Le loyer
        [limits] Budgets
       *[nothing] Ne pas utiliser
    }
reading_fate_title = Attribution
reading_fate_label = Attribution : { $place }
reading_fate_as_cells = selon ses cellules
reading_fate_to =
    { $kind ->
        [account] concerne { $person }
        [room] promise à { $person }
       *[item] revient à { $person }
    }
reading_fate_outside = à { $person }, hors quotes-parts
reading_fate_sold = à vendre
reading_fate_with = avec { $item }
reading_fate_with_another = avec un autre élément

reading_word_means = « { $word } » signifie
reading_unchosen = Choisir…
reading_sense =
    { $means ->
        [everyone] Tout le monde, à parts égales
        [sold] À vendre
        [zero] Une valeur de 0
       *[nothing] Rien, comme une cellule vide
    }
reading_somebody_else = Une autre personne
reading_blanks = Une valeur vide signifie
reading_blanks_unsaid = Sans avis
reading_blanks_zero = 0 : aucun intérêt
reading_one_figure = S’il faut un seul montant, prendre
reading_mean = La moyenne
reading_highest = Le plus élevé
reading_lowest = Le plus bas
reading_recipients = Celui de qui reçoit le bien
reading_room_figure = Pour une chambre partagée, un montant vaut pour
reading_one_place = Une place
reading_whole_room = Toute la chambre
reading_pieces_figure = S’il y en a plusieurs, un montant vaut pour
reading_one_piece = Une unité
reading_all_pieces = L’ensemble
reading_decimal = Les nombres s’écrivent

reading_outcome = Ce qui en résulte
reading_one_list = C’est une seule liste pour tout le monde.
reading_between = Personnes concernées : { $people }.
reading_person_terms =
    { $person }{ $has_share ->
        [yes] {" "}(quote-part { $share })
       *[no] {""}
    }{ $has_limit ->
        [yes] {" "}(peut payer { $limit })
       *[no] {""}
    }
reading_nobody = Aucun nom n’est encore indiqué.
reading_no_items = Aucune ligne n’est lue comme un élément. Il faut une ligne par élément, sous les en-têtes.
reading_rent = Le loyer est de { $rent }.
reading_unused = Ce qui n’est pas utilisé
reading_whole_tab = Tout l’onglet « { $tab } »
reading_more_unused = et { $count } de plus
reading_only_sums_unused = Seulement des montants qui découlent du reste.
reading_all_used = Toutes les cellules sont utilisées.
