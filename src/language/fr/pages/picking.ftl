picking_lead_turns = Choisissez à tour de rôle, chaque personne sur son téléphone.
picking_lead_crossout = Chaque personne classe les objets, sans que l’autre le voie.

picking_method =
    { $method ->
        [crossout] Chaque personne classe les objets en secret, et les tours en sont déduits.
       *[turns] Vous choisissez à tour de rôle.
    }
picking_order =
    { $order ->
        [snake] L’ordre est en serpentin : chaque manche repart en sens inverse de la précédente.
        [alternating] Chaque manche suit le même ordre.
        [thue_morse] Les tours suivent l’ordre A, B, B, A, B, A, A, B, et ainsi de suite.
       *[other] Une quote-part plus grande donne plus de tours.
    }
picking_order_listed = Les tours suivent l’ordre { $people }, et ainsi de suite.
picking_first = { $person } commence.
picking_seats_by_lot = Les places suivent le tirage au sort « { $lot } ».
picking_seats_undrawn = Un tirage au sort décide des places.
picking_turn_lasts = Un tour dure { $duration }.
picking_money =
    { $money ->
        [appraisals] À la fin, des soultes équilibrent les valeurs convenues.
       *[none] Personne ne paie les objets.
    }
picking_leftovers = Ce que personne ne prend est vendu s’il y a un prix de vente, et sinon reste hors partage.

picking_listing = Ajouter des objets et des photos
picking_photos = Photos
picking_photo_advice = La photo est réduite sur cet appareil, et le lieu et la date de la prise de vue en sont retirés.
picking_new_thing = Un autre objet
picking_new_value = Sa valeur convenue
picking_take_photo = Prendre une photo
picking_choose_photo = Choisir une photo
picking_new_photo = Photo de l’objet
picking_add = Ajouter
picking_added = Objet ajouté : { $item }.
picking_no_name = Donnez un nom à l’objet.
picking_bad_value = Indiquez sa valeur convenue par un simple nombre, comme 250.
picking_bad_photo = Ce navigateur ne peut pas lire ce fichier comme une photo. Prenez-en une autre, ou choisissez un JPEG ou
    un PNG.
picking_tap_for_photo = Touchez un objet pour lui ajouter une photo
picking_erase_photo = Effacer la photo
picking_remove = Retirer de la liste
picking_remove_warning = Retirer « { $item } » de la liste ?
picking_back = Retour à la liste

picking_open_place_advice = Ouvrez votre espace pour choisir à votre tour, ou pour laisser une liste de souhaits.
picking_wish_list = Ma liste de souhaits, en cas d’absence
picking_rank_all = Touchez tous les objets dans l’ordre, en commençant par celui que vous voulez le plus.
picking_rank_wishes = Touchez les objets que vous voulez, en commençant par celui que vous voulez le plus.
picking_charged = Ce que vous recevez vous est compté à sa valeur convenue : tenez-en compte.
picking_ranked =
    { $count ->
        [one] { $count } objet classé
       *[other] { $count } objets classés
    }
picking_ranked_and_left =
    { $count ->
        [one] { $count } objet classé, encore { $left } à classer
       *[other] { $count } objets classés, encore { $left } à classer
    }
picking_your_order = Votre classement
picking_drag_advice = Pour déplacer un objet, faites-le glisser par sa poignée, ou utilisez ses flèches.
picking_move_up = Monter { $item }
picking_move_down = Descendre { $item }
picking_unrank = Retirer { $item } du classement
picking_add_rest = Ajouter tous les autres à la fin
picking_want_none = Je ne veux aucun des objets
picking_away = Je ne serai pas là : choisir dans cette liste dès que c’est mon tour
picking_pass_after_list = Quand il ne reste rien de cette liste, je ne prends plus rien
picking_limit = Le maximum que vous pouvez payer en une fois, s’il y a un plafond
picking_bad_limit = Indiquez le maximum que vous pouvez payer par un simple nombre, comme 1500.
picking_unranked = Classez tous les objets. Il en reste { $count } à toucher ; vous pouvez aussi tout ajouter à la fin.
picking_wish_list_use =
    { $use ->
        [spent] Il n’y reste rien, elle ne peut donc pas choisir pour vous.
        [at_once] Elle choisit pour vous dès que c’est votre tour.
        [when_late] Elle choisit pour vous quand votre temps pour un tour est écoulé.
       *[never] Ce n’est qu’un aide-mémoire, sauf si vous cochez que vous ne serez pas là.
    }

picking_starting = Début des tours
picking_start_advice = Commencez quand tout le monde a son lien.
picking_clock_starts = Le temps est compté dès ce moment.
picking_start_fixes = Après le début, vous pouvez encore ajouter des objets, mais les personnes, leurs quotes-parts et
    l’ordre sont fixés.
picking_start = Commencer les tours
picking_start_warning = Commencer les tours maintenant ?
picking_not_started = La personne qui organise n’a pas encore lancé les tours.
picking_people = Les personnes
picking_progress =
    { $state ->
        [taken] en a pris { $count }
        [joined] ✓ a rejoint le groupe
       *[absent] n’a pas encore rejoint le groupe
    }{ $passed ->
        [yes] , et ne prend plus rien
       *[no] {""}
    }
picking_closes_itself = Le groupe se clôt de lui-même quand il ne reste rien, ou que personne ne prend plus rien.
picking_closes_from = À partir du { $time }, il peut être clos plus tôt, et les listes de souhaits jouent alors les tours
    restants.
picking_no_deadline = Si une personne ne revient pas, la personne qui organise peut fixer une date limite, après laquelle le
    groupe peut être clos sans l’attendre.

picking_things = Les objets
picking_left = Ce qui reste
picking_your_turn = Tour { $turn } : c’est à vous. Touchez un objet.
picking_their_turn = Tour { $turn } : { $person } choisit.
picking_title = À vous – { $title }
picking_next = Ensuite : { $people }.
picking_passed = Qui ne prend plus rien : { $people }.
picking_pieces_left = encore { $count }
picking_time_left = Temps restant : { $time }
picking_hours_left = Temps restant : { $hours ->
        [one] { $hours } heure
       *[other] { $hours } heures
    } { $minutes ->
        [one] { $minutes } minute
       *[other] { $minutes } minutes
    }
picking_clock_waits = Personne n’a choisi depuis un moment : l’horloge attend donc ce choix.
picking_take = Prendre
picking_take_later = Vous pourrez prendre cet objet quand ce sera votre tour.
picking_turn_over = Le tour pendant lequel vous avez ouvert ceci est terminé. Prendre cet objet utiliserait votre tour
    suivant.
picking_gone = Cet objet a été pris.
picking_pass = Je ne prends plus rien
picking_pass_warning = Ne plus prendre d’objets ? Vous n’aurez plus de tour.
picking_last_to_pass = Personne d’autre que vous ne choisit encore. Les tours seront terminés, et personne ne pourra plus prendre ce qui reste.
picking_not_sent_yet = Le service est injoignable : votre choix n’est peut-être pas encore enregistré. La page continue
    d’essayer.
picking_refused =
    { $code ->
        [item_taken] Cet objet vient d’être pris. Choisissez autre chose.
        [list_changed] La liste vient de changer : rien n’a donc été pris. Regardez de nouveau, puis choisissez.
        [group_closed] Les tours sont terminés : cet objet n’a donc pas été pris.
       *[not_your_turn] Ce tour est terminé : cet objet n’a donc pas été pris.
    }

picking_story_so_far = Ce qui a été pris
picking_story = Le déroulement des tours
picking_as_if = Voici les tours que vous joueriez si chaque personne connaissait le classement de l’autre et choisissait au
    mieux. Ils sont planifiés du dernier au premier : un objet qu’une seule personne veut peut attendre sans risque.
picking_took = { $person } a pris « { $item } ».
picking_you_took = Vous avez pris « { $item } ».
picking_takes = { $person } prend « { $item } ».
picking_you_take = Vous prenez « { $item } ».
picking_your_choice = C’est le numéro { $rank } de votre classement.
picking_missed = Le temps s’est écoulé pour { $person }.
picking_takes_no_more = { $person } ne prend plus rien.
picking_swaps_after = Les échanges sont venus ensuite.

picking_board = Le plateau
picking_board_advice = Le plateau est une image de vos deux classements, en entier. Il est montré à vous deux, et seulement
    si vous l’acceptez de part et d’autre.
picking_board_other =
    { $agreed ->
        [yes] { $person } a accepté.
       *[no] { $person } n’a pas accepté pour l’instant.
    }
picking_board_agree = J’accepte de montrer le plateau
picking_board_withdraw = Je n’accepte plus
picking_board_picture = Le plateau de crossout : chaque objet est placé selon l’envie qu’en a chaque personne.
picking_board_key = Plus un objet est à droite ou en haut, plus il est désiré. À tour de rôle, chaque personne raye ce
    qu’elle veut le moins, et l’autre le reçoit.
