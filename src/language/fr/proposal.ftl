owed_on = Dette liée à { $item }
separate_part_of = Part personnelle dans { $item }
unnamed_line = Élément { $number }
unnamed_person = Personne { $number }
line_of_sheet =
    { $has_tabs ->
        [yes] { $tab }, ligne { $number }
       *[no] ligne { $number }
    }

layout_is_open = Chaque ligne est lue comme un élément. Si chaque ligne est une personne, indiquez-le au-dessus du tableau.
    Si c’est l’offre d’une personne, indiquez quelle colonne nomme cette personne.
people_and_items_may_swap = Vérifiez que les personnes et les éléments n’ont pas été intervertis.
decimal_mark_is_open = Aucune cellule ne montre si, dans « { $text } », le signe sépare les milliers ou les décimales.
    Vérifiez les montants.
column_may_be_no_persons = La rubrique « { $heading } » est lue comme une personne, mais elle ne ressemble pas aux autres.
column_seems_counts = La rubrique « { $heading } » est lue comme la quantité de chaque élément.
column_may_be_names = La rubrique « { $heading } » est écartée, mais c’est peut-être elle qui nomme les éléments.
column_is_left_out = La rubrique « { $heading } » est écartée. Si c’est celle d’une personne, ou s’il s’agit d’une valeur ou
    d’une dette, indiquez-le.
column_comes_off =
    { $own ->
        [yes] La rubrique « { $heading } » est déduite de la valeur. Elle est lue comme la part personnelle de qui possède
            l’élément, mais il peut s’agir d’une dette.
       *[no] La rubrique « { $heading } » est déduite de la valeur. Elle est lue comme une dette, mais il peut s’agir de la
            part personnelle de quelqu’un.
    }
concealed_is_left_out = Ce qui est masqué ou barré dans le classeur est écarté : { $names }.
figures_seem_ranks = Les nombres sont lus comme des rangs, 1 désignant ce que l’on souhaite le plus. Si un nombre plus élevé
    est meilleur, ce sont des valeurs.
figures_seem_awards = Les montants sont lus comme ce que reçoit chaque personne. Il peut s’agir de ce que chacune détient
    actuellement, ou de ses valeurs personnelles.
items_seem_chores = Les éléments sont lus comme des tâches : plus le nombre est élevé, plus c’est pénible.
ticks_seem_wishes = Une marque est lue comme « je le voudrais ». Elle peut signifier que la personne reçoit l’élément.
marks_may_be_wishes = Une marque est lue comme « cette personne le reçoit ». Elle peut signifier seulement que la personne le
    voudrait.
people_are_from_cells = Les personnes sont tirées de la rubrique « { $heading } » : { $people }. Vérifiez qu’il ne manque
    personne, et que chaque nom désigne bien une personne.
word_seems_joint = Sous « { $heading } », la mention « { $word } » est lue comme { $people } ensemble, et non comme une
    personne. S’il s’agit d’une personne, indiquez-le là où l’on précise ce que signifie « { $word } ».
column_seems_joint = La rubrique « { $heading } » est lue comme ce que { $people } possèdent ensemble, et les deux autres comme
    ce que chaque personne détient aujourd’hui. S’il s’agit d’une personne, ajoutez-la, et indiquez ce que contient chaque rubrique.
column_seems_recipients = La rubrique « { $heading } » est lue comme indiquant qui reçoit chaque élément.
column_seems_holders = La rubrique « { $heading } » est lue comme indiquant qui détient chaque élément aujourd’hui, et ne promet rien
    à personne. Si elle dit qui doit le recevoir, indiquez-le.
column_names_people = La rubrique « { $heading } » nomme des personnes, et n’est pas utilisée. Si elle dit qui détient un
    élément ou qui le reçoit, indiquez-le.
words_name_nobody = Vérifiez ce qu’il faut entendre par { $words }, car personne ne s’appelle ainsi.
rows_seem_totals =
    { $count ->
        [one] L’entrée { $names } est lue comme un total, et écartée. Vérifiez que c’est bien le cas.
       *[other] Les entrées { $names } sont lues comme des totaux, et écartées. Vérifiez que c’est bien le cas.
    }
totals_do_not_add_up =
    { $count ->
        [one] L’entrée { $names } est lue comme un total, et écartée. Les éléments donnent une somme différente. Vérifiez qu’aucun chiffre ne manque et qu’aucun n’est mal lu.
       *[other] Les entrées { $names } sont lues comme des totaux, et écartées. Les éléments ne donnent pas les chiffres de { $wrong }. Vérifiez qu’aucun chiffre ne manque et qu’aucun n’est mal lu.
    }
rows_may_be_totals =
    { $count ->
        [one] L’entrée { $names } est lue comme un élément, mais elle est peut-être calculée à partir d’autres lignes.
       *[other] Les entrées { $names } sont lues comme des éléments, mais elles sont peut-être calculées à partir d’autres
            lignes.
    }
rows_seem_debts =
    { $count ->
        [one] L’entrée { $names } n’a pas de signe moins, mais elle est lue comme une dette.
       *[other] Les entrées { $names } n’ont pas de signe moins, mais elles sont lues comme des dettes.
    }
rows_may_be_debts = Tout le monde donne le même montant, ou presque, pour { $names }. S’il s’agit d’une dette, ou d’argent
    qui peut être divisé, indiquez-le.
row_seems_advances = Le programme lit { $names } comme ce que chaque personne a déjà reçu.
row_seems_limits = Le programme lit { $names } comme le maximum que chaque personne peut payer.
row_seems_shares = Le programme lit { $names } comme la quote-part de chaque personne.
rows_have_no_figure =
    { $count ->
        [one] L’entrée { $names } n’a aucun chiffre, et elle est écartée.
       *[other] Les entrées { $names } n’ont aucun chiffre, et elles sont écartées.
    }
rows_may_be_no_rooms =
    { $count ->
        [one] L’entrée { $names } est lue comme une chambre, mais il peut s’agir d’une facture ou des budgets.
       *[other] Les entrées { $names } sont lues comme des chambres, mais il peut s’agir de factures ou des budgets.
    }
rows_are_marked =
    { $count ->
        [one] L’entrée { $names } porte la mention « { $mark } » sous « { $heading } », et elle est partagée comme le reste.
            Écartez-la si elle ne doit pas l’être.
       *[other] Les entrées { $names } portent la mention « { $mark } » sous « { $heading } », et elles sont partagées comme
            le reste. Écartez celles qui ne doivent pas l’être.
    }
remarks_name_somebody = Pour { $names }, une remarque nomme quelqu’un. Elle ne change rien : si l’élément est à cette
    personne, ou si elle l’a payé, indiquez-le.
figure_is_rough = La mention « { $text } » est lue comme { $figure }.
word_counts_as_zero = La mention « { $text } » est lue comme une valeur de 0.
room_is_shared =
    { $whole ->
        [yes] Un chiffre donné pour { $names } porte-t-il sur une place, ou sur la chambre entière ? Il est lu comme portant
            sur la chambre entière, car la somme des chiffres est alors égale au loyer.
       *[no] Un chiffre donné pour { $names } porte-t-il sur une place, ou sur la chambre entière ? Il est lu comme portant
            sur une place.
    }
title_seems_rent = Le loyer de tout le logement est tiré de « { $text } ». Vérifiez ce montant.
places_are_spare = Les chambres ont plus de places qu’il n’y a de personnes : quelqu’un pourrait donc payer une place et
    avoir toute la chambre. Si une colonne représente un couple, écartez « { $heading } ».
debt_seems_owed_on = La dette « { $debt } » est considérée comme liée à l’élément « { $item } » : quiconque reçoit celui-ci
    la prend donc en charge.
tabs_seem_peoples = Chacun de ces onglets est lu comme les valeurs personnelles d’une personne : { $people }.
tab_is_added = L’onglet « { $tab } » est lu comme la suite de la même liste.
tab_is_left_out = L’onglet « { $tab } » contient lui aussi une liste, et il est écarté.

award_is_uneven = La somme des parts de l’élément « { $item } » n’est pas égale au tout. Il est attribué en entier, en
    proportion de ces parts.
blank_counts_at_amount = Lorsque la valeur d’une personne est laissée vide, c’est la valeur convenue de l’élément qui compte
    pour elle. Si une cellule vide signifie 0, indiquez-le.
figures_differ = Une dette, ou ce qui est déjà décidé, compte pour un montant unique, mais les personnes en donnent de
    différents. Vérifiez le montant retenu. Si les colonnes disent ce que chaque personne détient, et non ce qu’elle estime,
    indiquez-le.
most_figures_are_unused = La plupart des nombres du tableau ne sont pas utilisés. Vérifiez à quoi correspond chaque colonne.
several_currencies = Les montants sont dans des devises différentes : { $signs }. Rien n’est converti : écrivez-les donc tous
    dans la même.

no_items = Aucune ligne n’est un élément. Indiquez quelles lignes en sont, et quelle colonne contient leurs noms.
too_few_people = Il faut au moins deux personnes. Ajoutez-les, ou indiquez à qui est chaque colonne.
people_need_names = Donnez à chaque personne un nom distinct.
column_is_nobodys = Indiquez à qui est cette colonne.
formula_has_no_value = Cette formule n’a pas de valeur enregistrée. Saisissez le montant, ou enregistrez de nouveau le
    classeur dans un tableur.
figure_is_merged = Cette cellule est fusionnée avec celle du dessus. Donnez à chaque élément son propre chiffre.
number_unread = Le nombre « { $text } » ne peut pas être lu comme les autres nombres du tableau. Corrigez-le, ou changez de
    séparateur décimal.
no_number = Le texte « { $text } » n’est pas un nombre. Corrigez-le, ou indiquez ce qu’il signifie.
percentage_among_sums = Un pourcentage figure parmi des montants. Écrivez le montant qu’il représente.
no_person = Le texte « { $text } » ne désigne personne. Corrigez-le, ou indiquez ce qu’il signifie.
no_share = Le texte « { $text } » n’est pas une quote-part. Écrivez par exemple 2 ou 60 % ou 1/3.
row_is_nobodys = Cette ligne n’attribue rien à personne. Il lui faut un chiffre dans la colonne d’une personne, ou le nom
    d’une personne et un chiffre.
no_count = Une quantité doit être un nombre entier de 1 à 65535.
no_one_rent = La ligne du loyer doit contenir un seul montant, supérieur à 0.
shares_make_no_whole = Donnez une quote-part à chaque personne. Si ce sont des pourcentages ou des fractions, leur somme doit
    former un tout.
two_opinions = Cette personne a déjà un autre chiffre pour cet élément. Ne gardez qu’une de ses colonnes.
cells_disagree = Ces cellules disent des choses différentes d’un même élément. Faites-les concorder.
value_is_blank = Certaines valeurs manquent. Complétez-les, ou indiquez qu’une cellule vide signifie 0.
has_no_figure = Il faut un montant pour « { $item } ». Saisissez-en un, ou écartez cette ligne.
whose_is_it = Indiquez à qui est l’élément « { $item } ».
is_no_room = L’élément « { $item } » ne peut être qu’une chambre, avec une place pour chaque personne à qui elle est promise.
    Modifiez-le, ou écartez-le.
goes_with_no_item = L’élément « { $item } » va avec une ligne qui n’est pas un autre élément. Choisissez-en une autre, ou
    aucune.
name_too_long = Le nom « { $text } » compte plus de { $most } caractères. Raccourcissez-le.
line_is_refused = L’élément « { $item } » ne peut pas être partagé en l’état. En voici la raison, en anglais : { $reason }
estate_is_refused = Le partage ne peut pas être fait en l’état. En voici la raison, en anglais : { $reason }
