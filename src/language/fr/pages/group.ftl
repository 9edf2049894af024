group_cannot_open = Impossible d’ouvrir le groupe
group_try_again = Réessayer
group_link_cut_short = Ce lien est incomplet. Copiez-le en entier depuis le message qui le contenait, ou redemandez-le.
group_link_replaced = Ce lien a été remplacé, et le groupe continue. Soit son invitation a servi de nouveau, soit la
    personne qui organise a créé un nouveau lien ou retiré cette personne de la liste. Demandez votre lien à la personne qui
    organise.
group_not_found = Aucun groupe ne correspond à ce lien. La personne qui organise l’a effacé, il a expiré, ou le lien a été
    mal copié. Si vous avez imprimé ou enregistré l’accord, celui-ci tient toujours.
group_out_of_date = Le service est injoignable : ceci n’est peut-être plus à jour. La page continue d’essayer.
group_lead_closed = Le groupe est clos, et voici son accord.
group_kept_as_member = { $title } (en tant que { $person })
group_kept_as_organiser = { $title } (vous l’organisez)

group_between = Entre { $people }.
group_rent = Le loyer de tout le logement est de { $rent }.
group_shares_equal = Les quotes-parts sont égales.
group_shares = Les quotes-parts sont de { $shares }.
group_share_of = { $share } pour { $person }
group_shares_room = { $person } partage une chambre avec { $other }.
group_method =
    { $money ->
        [bids] Chaque élément revient à la personne qui l’estime le plus et peut le payer, et des soultes rétablissent
            l’équilibre.
        [appraisals] Les éléments sont choisis à tour de rôle, et des soultes équilibrent les valeurs vénales.
       *[none] Aucune somme n’est versée.
    }
group_first = { $person } passe d’abord, pour les tours comme en cas d’égalité.
group_lot = Les tours et les égalités suivent le tirage au sort « { $lot } ».
group_lot_at_close = Les tours et les égalités sont réglés par un tirage au sort, fait à la clôture.
group_instalments =
    { $count ->
        [one] Ce qui dépasse le plafond de paiement d’une personne est payé en { $count } échéance, le { $date }.
       *[other] Ce qui dépasse le plafond de paiement d’une personne est payé en { $count } échéances à partir du { $date }.
    }
group_instalments_with_interest =
    { $count ->
        [one] Ce qui dépasse le plafond de paiement d’une personne est payé en { $count } échéance, le { $date }, au taux de
            { $rate } par an.
       *[other] Ce qui dépasse le plafond de paiement d’une personne est payé en { $count } échéances à partir du { $date },
            au taux de { $rate } par an.
    }
group_due = Date limite de paiement : { $due }.

group_whole_list = Toute la liste
group_fact_chore = Une tâche.
group_fact_chore_asked = Une tâche : dites à quel point elle vous pèse.
group_fact_debt = C’est une dette.
group_fact_burden = C’est une dette : elle compte en moins pour qui la reprend.
group_fact_fund = De l’argent qui peut être divisé.
group_fact_pieces =
    { $worth ->
        [all] Il y en a { $count } : indiquez la valeur de l’ensemble.
        [each] Il y en a { $count } : indiquez la valeur à l’unité.
       *[unasked] Il y en a { $count }.
    }
group_fact_places =
    { $worth ->
        [all] Couchage pour { $count } : indiquez la valeur de toute la chambre.
        [each] Couchage pour { $count } : indiquez la valeur d’une place.
       *[unasked] Couchage pour { $count }.
    }
group_fact_followers = Cela comprend aussi : { $items }.
group_item_owed = { $item } (dette de { $amount })
group_fact_takers =
    { $kind ->
        [advance] Avance déjà reçue par { $people }.
        [loan] Somme due à la masse à partager par { $people }.
        [credit] À rembourser à { $people }.
        [split] À diviser entre { $people }.
       *[promised] Élément promis à { $people }.
    }
group_fact_outside = Cela ne compte pas dans les quotes-parts.
group_fact_holder = Actuellement chez { $person }.
group_fact_goes_with = Cela va avec : { $items }.
group_fact_tax = L’impôt en retire { $rate }.
group_fact_sold = À vendre.
group_fact_sold_for = À vendre, pour environ { $price }.
group_fact_could_sell = Une vente pourrait rapporter { $price }.
group_fact_sold_unless =
    { $money ->
        [appraisals] Cet élément est vendu { $price }, sauf si quelqu’un lui donne plus de 0.
       *[bids] Cet élément est vendu { $price }, sauf si quelqu’un l’estime à ce prix ou plus.
    }
group_fact_agreed_value =
    { $worth ->
        [all] Valeur convenue : { $amount } en tout.
        [each] Valeur convenue : { $amount } l’unité.
       *[single] Valeur convenue : { $amount }.
    }
group_fact_market_value = Valeur vénale : { $amount }.
group_fact_value_agreed = La valeur est convenue.

group_change = Modifier la liste, les conditions ou la date limite
group_send_links = Envoyer les liens
group_send_links_advice = Envoyez à chaque personne son propre lien, et aucun autre. { $method ->
        [turns] Vous ne verrez jamais leurs listes de souhaits.
        [crossout] Vous ne verrez jamais leurs classements.
       *[sealed] Vous ne verrez jamais leurs valeurs.
    } Si vous participez aussi, utilisez « C’est moi » à côté de votre nom.
group_only_here = Ces liens mènent à « { $host } » : ils ne s’ouvrent donc que sur cet ordinateur. Pour les autres
    personnes, le service doit se trouver à une adresse qu’elles peuvent joindre. Ouvrez cette page à cette adresse, et
    distribuez les liens qu’elle affiche.
group_this_is_me = C’est moi
group_this_is_me_named = C’est moi : { $person }
group_new_link = Lien perdu ? En créer un autre
group_new_link_for = Lien perdu ? En créer un autre pour { $person }
group_new_link_warning = Créer un nouveau lien pour { $person } ? L’ancien ne fonctionnera plus, et toute valeur donnée par
    { $person } sera effacée. Tout le monde verra que vous l’avez fait.
group_tell_everyone = Prévenir tout le monde
group_tell_everyone_advice = Chaque personne voit maintenant l’accord par son propre lien.
group_organiser_link = Votre lien pour organiser
group_organiser_link_advice = Cet appareil le retient. Gardez-en aussi une copie pour vous : seul ce lien permet de modifier
    la liste.
group_erase = Effacer le groupe
group_erase_warning = Effacer ce groupe, avec les valeurs de tout le monde et tout accord éventuel ? C’est irréversible.
group_erased = Le groupe est effacé
group_go_home = Aller à la page d’accueil

group_copy_link = Copier le lien
group_copy_link_for =
    { $whose ->
        [own] Copier le lien pour moi
        [organiser] Copier le lien pour la personne qui organise
       *[person] Copier le lien pour { $person }
    }
group_link_for =
    { $whose ->
        [own] Lien pour moi
        [organiser] Lien pour la personne qui organise
       *[person] Lien pour { $person }
    }
group_copied = Copié.
group_copy_by_hand = Copiez-le ici.
group_share_link = Envoyer
group_share_link_for =
    { $whose ->
        [own] Envoyer le lien pour moi
        [organiser] Envoyer le lien pour la personne qui organise
       *[person] Envoyer le lien pour { $person }
    }
group_qr = Code QR
group_qr_for =
    { $whose ->
        [own] Code QR pour moi
        [organiser] Code QR pour la personne qui organise
       *[person] Code QR pour { $person }
    }
group_qr_picture =
    { $whose ->
        [own] Code QR du lien pour moi
        [organiser] Code QR du lien pour la personne qui organise
       *[person] Code QR du lien pour { $person }
    }

group_secret = Votre mot secret
group_secret_advice = Si vous l’avez oublié, ou n’en avez jamais choisi, demandez un nouveau lien à la personne qui
    organise.
group_secret_choose = Choisissez un mot secret
group_closed_without_you = Le groupe a été clos sans vous. Ouvrez votre espace pour proposer une modification, ou pour
    répondre à une proposition.
group_secret_optional = Un mot secret, au cas où vous continueriez avec ce lien sur un autre appareil
group_open_place = Ouvrir mon espace
group_own_link = Votre lien privé
group_own_link_advice = Cet appareil le retient. Gardez-en une copie pour vous, au cas où vous reviendriez sur un autre : il
    ouvre votre espace.
group_spent = Ce lien a déjà servi
group_spent_elsewhere = Ce lien pour { $person } a servi sur un autre appareil ou navigateur, sans mot secret. Ouvrez-le
    là-bas, ou utilisez le lien privé qui y a été affiché.
group_spent_remedy =
    { $closed ->
        [yes] Vous verrez ainsi ce que l’accord donne pour vous. Si ce n’était pas vous, ne signez pas.
       *[no] Si vous avez perdu les deux, ou si ce n’était pas vous, demandez un nouveau lien à la personne qui organise.
    }

group_answer_heading =
    { $method ->
        [turns] { $person }, votre liste de souhaits
        [crossout] { $person }, votre classement
       *[sealed] { $person }, vos valeurs
    }
group_started_again = Tout le monde a accepté de recommencer : l’accord précédent ne tient donc plus.
group_changed_since = Ce qui a changé depuis votre réponse
group_unseen = Les autres ne voient pas ce que vous indiquez ici, et la personne qui organise non plus.
group_way_values = Je donne mes valeurs personnelles
group_way_ranking = Je classe les biens
group_way_no_things = Je ne veux aucun bien
group_way_share_only = Je veux ma quote-part, et aucun bien
group_hint =
    { $kind ->
        [rent] Dites quel loyer vaut chaque chambre à vos yeux. Il est utile que le total de vos montants soit égal au loyer
            entier.
        [bids] Dites ce que chaque élément vaut pour vous, en argent. S’il vous revient, il compte pour cette somme.
            Saisissez 0 si vous n’en voulez pas.
        [appraisals] Dites ce que chaque élément vaut pour vous. Vous choisirez dans cet ordre, et l’élément compte pour sa
            valeur vénale.
        [chores] Dites à quel point chaque tâche vous pèse. Plus le nombre est élevé, pire c’est.
        [ranking] Numérotez les biens que vous voulez, avec 1 pour celui que vous voulez le plus. Laissez les autres cases
            vides.
        [pass] Vous ne demandez aucun élément, et gardez votre quote-part de l’argent, s’il y en a. Vous pouvez tout de même
            recevoir une tâche, ou ce que personne d’autre ne peut payer.
       *[none] Dites ce que chaque élément vaut pour vous, en points ou en argent. Saisissez 0 si vous n’en voulez pas.
    }
group_all_decided = Tout est décidé. Vérifiez la liste, et envoyez-la pour dire que c’est fait.
group_as_agreed = convenue
group_total = Le total de vos valeurs est de { $total }
group_total_beside_rent = Le total de vos valeurs est de { $total } ; le loyer est de { $rent }
group_blanks = (encore { $count } à remplir)
group_limit_rent = Le loyer le plus élevé que vous pouvez payer
group_limit_asked = Le maximum que vous pouvez payer aux autres. Un plafond peut vous faire perdre un élément que vous
    estimez le plus.
group_no_limit = Sans plafond
group_bad_ranks = Numérotez au moins un bien, et donnez à chacun son propre numéro, comme 1, 2 ou 3.
group_bad_values = Indiquez un simple nombre dans chaque case signalée, comme 0 ou { $example }.
group_send =
    { $method ->
        [turns] Envoyer ma liste de souhaits
        [crossout] Envoyer mon classement
       *[sealed] Envoyer mes valeurs
    }
group_save = Enregistrer et finir plus tard
group_unsent = Vos modifications ne sont pas encore envoyées.
group_saved = Enregistré, à finir plus tard. Ce n’est pas encore envoyé comme votre réponse.
group_sent =
    { $method ->
        [turns] Votre liste de souhaits est bien reçue.
        [crossout] Votre classement est bien reçu. Vous pouvez le modifier jusqu’à la clôture du groupe.
       *[sealed] Vos valeurs sont bien reçues. Vous pouvez les modifier jusqu’à la clôture du groupe.
    }
group_send_again =
    { $method ->
        [turns] Votre liste précédente compte toujours, sauf pour les objets qui ont changé. Vérifiez-la, et renvoyez-la.
        [crossout] Votre classement précédent est repris. Vérifiez-le, et renvoyez-le.
       *[sealed] Vos valeurs précédentes sont reprises. Vérifiez-les, et renvoyez-les.
    }
group_list_changed = La liste a changé avant l’arrivée de vos valeurs, qui ne sont donc pas enregistrées. Vérifiez-la, et
    renvoyez-les.
group_values_changed = Ces valeurs ne sont pas enregistrées, car vous en avez enregistré d’autres depuis, sur un autre
    appareil ou dans un autre onglet.
group_show_saved = Afficher les autres
group_use_typed = Utiliser plutôt celles-ci
group_not_saved_yet = Pas encore enregistré : le service est injoignable. Laissez cette page ouverte, et elle réessaiera.

group_who_answered = Qui a répondu
group_progress =
    { $state ->
        [answered] ✓ a répondu
        [again] doit encore répondre de nouveau
       *[silent] n’a pas encore répondu
    }
group_progress_replaced = (lien remplacé)
group_closing = Clôture du groupe
group_waiting_for = On attend encore { $people }.
group_all_answered = Tout le monde a répondu.
group_no_deadline = Il n’y a pas de date limite.
group_closes_from = À partir du { $time }, le groupe peut être clos sans les réponses manquantes. { $rent ->
        [yes] Toute personne qui n’a pas répondu est alors réputée sans préférence entre les chambres pour lesquelles elle
            n’a pas donné de valeur, ou qui ont changé depuis.
       *[no] Toute personne qui n’a pas répondu garde sa quote-part de l’argent, s’il y en a, et est réputée ne pas vouloir
            les éléments pour lesquels elle n’a pas donné de valeur, ou qui ont changé depuis.
    }
group_close = Clore le groupe et obtenir l’accord
group_close_warning = Établir l’accord maintenant ? Ensuite, il ne change que par un échange, ou si tout le monde accepte de
    recommencer.

group_own_part = Ce que cela donne pour vous
group_no_total = Vous n’avez pas donné de valeur à certains éléments de la liste telle qu’elle a été close : il n’y a donc
    pas de total selon vos valeurs personnelles. L’accord dit ce que vous recevez et payez.
group_no_total_wanted = Vous n’avez demandé aucun élément : il n’y a donc pas de total selon vos valeurs personnelles. L’accord dit ce
    que vous recevez et payez.
group_only_you = Personne d’autre que vous ne voit cette partie.
group_sold_at_price = Ce qui est vendu compte pour son prix.
group_values_given = Les valeurs que vous avez données
group_choice = Choix { $rank }
group_limit_given = Le maximum que vous pouvez payer
group_agreement = L’accord
group_keep_copy = Gardez-en une copie. La personne qui organise peut effacer le groupe une fois que tout le monde a eu le
    temps de lire ceci, et le groupe expire le { $time }.
group_agreement_language = Langue de l’accord
group_download = Télécharger
group_file = accord

group_proposals = Modifier l’accord
group_propose = Proposer une modification
group_propose_advice = Un échange doit être accepté par les deux personnes qu’il concerne. Pour recommencer, il faut que
    tout le monde accepte.
group_swap_item = Quel élément
group_swap_taker = Revient à
group_swap_price = Ce que cette personne paie
group_bad_price = Le prix n’est pas un nombre. Saisissez-en un, comme 250, ou laissez la case vide.
group_propose_swap = Proposer cet échange
group_propose_restart = Proposer de recommencer
group_proposes_swap = { $person } propose un échange.
group_trade =
    { $has_giver ->
        [yes] { $giver } cède « { $item } » à { $taker }
       *[no] L’élément « { $item } » revient à { $taker }
    }, { $payment ->
        [pays] qui paie { $price } en contrepartie.
        [paid] qui reçoit { $price } pour cette reprise.
       *[none] sans paiement.
    }
group_proposes_restart = { $person } propose que tout le monde redonne ses valeurs. L’accord et ses échanges ne tiennent
    alors plus.
group_deadline_stays = La date limite reste la même : le groupe peut donc être clos sans les retardataires.
group_proposal_state =
    { $state ->
        [accepted] La proposition a été acceptée.
        [undone] La proposition a été acceptée, puis annulée quand le groupe a recommencé.
        [declined] La proposition a été refusée.
       *[lapsed] La proposition n’a plus d’objet, car l’accord a changé.
    }
group_accept = Accepter
group_decline = Refuser
group_withdraw = Retirer

group_history = Ce qui s’est passé
group_event_time = { $time } :
group_event =
    { $event ->
        [created] Le groupe a été créé.
        [joined] L’invitation pour { $person } a été utilisée.
        [answered] { $person } a répondu.
        [reset] La personne qui organise a remplacé le lien pour { $person }.
        [closed] Le groupe a été clos.
        [proposed] { $person } a proposé une modification.
        [accepted] { $person } a accepté une proposition.
        [declined] { $person } a refusé une proposition.
        [traded] L’accord a été modifié par un échange.
        [started] Les tours ont commencé.
        [reopened] Le groupe a été rouvert.
       *[changed] La personne qui organise a fait une modification.
    }
group_line_changed =
    { $how ->
        [added] Ajout : { $name }.
        [removed] Retrait : { $name }.
       *[changed] Modification pour { $name } : { $fields }.
    }
group_terms_changed = Modification des conditions : { $fields }.
group_field =
    { $field ->
        [name] nom
        [description] remarque
        [share] quote-part
        [kind] nature
        [amount] valeur convenue
        [count] quantité
        [figures_for] valeurs à l’unité ou pour l’ensemble
        [to] attribution
        [with] rattachement
        [holder] détention actuelle
        [sale] prix de vente
        [sell] mise en vente
        [tax] impôt
        [counts] prise en compte dans les quotes-parts
        [money] recours à des paiements
        [method] mode de partage
        [order] ordre de la liste
        [turn_order] ordre des tours
        [pick_seconds] durée d’un tour
        [first] personne qui commence
        [lot] tirage au sort
        [rent] loyer
        [unit] arrondi
        [title] titre
        [currency] devise
        [language] langue
        [due] date de paiement
        [remarks] remarques
        [instalments] échéances
        [deadline] date limite
       *[other] autres détails
    }
group_download_earlier = Télécharger l’accord précédent { $number }
group_earlier_file = accord-precedent-{ $number }
