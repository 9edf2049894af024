list_people = Les personnes
list_nameless_person = personne { $number }
list_person_name = Nom de la personne { $number }
list_name = Nom
list_add_person = Ajouter une personne
list_remove_person = Retirer la personne { $number }
list_removed_person = Vous avez retiré { $person }.

list_undo = Annuler
list_dismiss = Fermer
list_put_back = Rétablir
list_removed_item = Vous avez retiré « { $item } ».
list_pasted = Des valeurs ont été collées.
list_cleared = La page a été vidée.
list_sheet_taken =
    { $added ->
        [yes] Le tableau a été ajouté.
       *[no] La liste a été remplacée.
    }
list_opened = Le travail enregistré a été ouvert.
list_brought_back = Le travail précédent a été rétabli.

list_paste = Collez un tableau ici
list_paste_hint = Collez ici un tableau ou une liste, ou écrivez ci-dessous.
list_open = Ouvrir un tableau ou un travail enregistré
list_save = Enregistrer dans un fichier
list_start_again = Recommencer
list_bring_back = Rétablir mon travail précédent
list_reread = Modifier la lecture de mon tableau
list_file_name =
    { $page ->
        [settle] partager
        [rent] loyer
       *[other] { $page }
    }
list_too_large = Cette page accepte les fichiers jusqu’à 16 Mo.
list_saved_without = Le fichier ne contient pas les valeurs données en secret. Elles restent uniquement sur cet appareil.
list_unkept = Cet appareil ne peut pas conserver tout ce travail. Gardez cet onglet ouvert, ou enregistrez le travail dans
    un fichier.
list_damaged = Ce fichier de travail enregistré est endommagé et n’a donc pas pu être ouvert.
list_other_page = Ce travail a été enregistré sur la page « { $page ->
        [settle] Partager
        [rent] Loyer
        [draft] Draft
        [explore] Explorer
       *[other] { $page }
    } ». Ouvrez-le sur cette page-là.
list_newer = Ce travail a été enregistré par une version plus récente de crossout. Ouvrez-le avec cette version.
list_show_me = Voir où
list_try_again = Réessayer

list_title =
    { $rooms ->
        [yes] Les chambres
       *[no] Les éléments
    }
list_keys = La touche Entrée passe à la cellule suivante, et les flèches servent à se déplacer.
list_column =
    { $column ->
        [room] Chambre
        [sleeps] Places
        [figures] Chiffres pour
        [promised] Promise à
        [kind] Nature
        [agreed] Valeur convenue
        [sum] Montant
        [to] Revient à
        [whose] Concerne
        [count] Quantité
        [rank] Rang
        [value] Valeur
       *[item] Élément
    }
list_kind =
    { $kind ->
        [debt] Dette
        [fund] Avoir à partager
        [chore] Tâche
        [burden] Charge
        [advance] Avance reçue
        [loan] Prêt dû aux autres
        [credit] Créance d’une personne
        [out] Hors accord
       *[thing] Bien
    }
list_nameless_item =
    { $room ->
        [yes] chambre { $number }
       *[no] élément { $number }
    }
list_item_name =
    { $room ->
        [yes] Nom de la chambre { $number }
       *[no] Nom de l’élément { $number }
    }
list_item_name_hint =
    { $room ->
        [yes] Nom de la chambre
       *[no] Nom de l’élément
    }
list_control =
    { $control ->
        [kind] { $item } : nature
        [agreed] { $item } : valeur convenue
        [value] { $item } : valeur
        [rank] { $item } : rang
        [count] { $item } : quantité
        [sleeps] { $item } : nombre de places
        [figures] { $item } : les chiffres valent pour
        [sale] { $item } : prix de vente
        [tax] Impôt sur { $item }
        [with] { $item } : va avec
        [holder] { $item } : actuellement chez
        [to] { $item } : revient à
        [promised] { $item } : chambre promise à
        [whose] { $item } : concerne
        [remark] Remarque sur { $item }
        [remove] Retirer { $item }
       *[more] Plus de détails sur { $item }
    }
list_value_to = { $item } : valeur pour { $person }
list_as_agreed = convenue
list_on_its_own = à part
list_with = avec { $item }
list_follows = Suit l’élément associé
list_fate =
    { $fate ->
        [nobody] Personne
        [several] Plusieurs personnes
        [choose] Choisir…
        [split] À diviser
        [sold] À vendre
       *[open] À décider
    }
list_unfold = Plus
list_part = Part pour { $person }
list_part_of = { $item } : part pour { $person }
list_promised_to = Promise à { $person }
list_figures_for = Les chiffres valent pour
list_for_each =
    { $room ->
        [yes] une place
       *[no] une unité
    }
list_for_all =
    { $room ->
        [yes] toute la chambre
       *[no] l’ensemble
    }
list_sale = Prix de vente possible, frais déduits
list_no_sale = pas de vente
list_holder = Actuellement chez
list_no_holder = Personne, ou tout le monde
list_goes = S’attribue
list_tax = Impôt au retrait, en %
list_outside = Hors quotes-parts, comme un legs
list_remark = Remarque pour l’accord

list_fact_split = répartition : { $parts }
list_fact_pieces =
    { $all ->
        [yes] quantité : { $count }, chiffres pour l’ensemble
       *[no] quantité : { $count }, chiffres à l’unité
    }
list_fact_count =
    { $all ->
        [yes] quantité : { $count }, chiffres pour l’ensemble
       *[no] quantité : { $count }, chiffres à l’unité
    }
list_fact_with = va avec { $item }
list_fact_holder = actuellement chez { $person }
list_fact_to = revient à { $person }
list_fact_sold = à vendre
list_fact_sale = prix de vente possible : { $sum }
list_fact_tax = impôt de { $rate } %
list_fact_outside = hors quotes-parts

list_balance =
    { $brief ->
        [yes] Les totaux
       *[no] Le bilan
    }
list_balance_agreed = Valeur convenue
list_balance_rank = Rang pour { $person }
list_balance_total =
    { $kind ->
        [room] Total des chambres
        [fund] Total des avoirs
        [debt] Total des dettes
        [chore] Total des tâches
        [advance] Total des avances
        [loan] Total des prêts
        [credit] Total des créances
       *[thing] Total des biens
    }
list_balance_unshown =
    { $count ->
        [one] ({ $count } ligne n’est pas affichée)
       *[other] ({ $count } lignes ne sont pas affichées)
    }
list_balance_net = Masse à partager
