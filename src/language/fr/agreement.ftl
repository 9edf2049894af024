title_property = Accord de partage de biens
title_tasks = Accord de partage des tâches et des frais
agree_to_divide = { $people } conviennent de se partager les éléments ci-dessous, selon les termes du présent accord.
agree_to_share = { $people } conviennent de se répartir les éléments ci-dessous, selon les termes du présent accord.
party = { $person } : { $description }
shares_equal = Leurs quotes-parts sont égales.
shares_unequal = Leurs quotes-parts sont les suivantes : { $shares }.
share_for = { $share } pour { $person }
closing = Ce document a été établi à partir des données saisies. Le programme ne peut pas en vérifier l’exactitude. Il ne
    s’agit pas d’un conseil juridique ou fiscal. En signant, chaque personne déclare avoir lu en entier le document
    « { $title } » ci-dessus, et l’accepter.
translation_notice = {" "}Ce texte a été traduit par un modèle de langage, et n’a pas été relu par un juriste.
signature_date = Date

heading_who_gets = Qui reçoit quoi
heading_handovers = Ce qui change de mains
heading_trades = Échanges faits après le partage
heading_funds = Répartition des avoirs
heading_instalments = Échéances
heading_sale = Ce qui doit être vendu
heading_payments = Paiements
heading_warnings = Avant de signer
heading_division = Comment le partage a été fait
heading_remarks = Remarques
heading_sheet = Comment le tableau a été lu
heading_values = Comment les valeurs ont été données

rows_things = Biens
rows_things_sum = Total des biens
rows_things_net = Biens, dettes déduites
rows_chores = Tâches
rows_chores_sum = Total des tâches
rows_funds = Avoirs
rows_funds_sum = Total des avoirs
rows_debts = Dettes et charges
rows_debts_sum = Total des dettes et charges
rows_advances = Avances et prêts
rows_advances_sum = Total des avances et prêts
rows_credits = Créances
rows_credits_sum = Total des créances
rows_money = Sommes d’argent
rows_money_sum = Total des sommes d’argent
row_no_item = Aucun élément
row_total = Total
row_in_all = Au total
row_sale =
    { $receives ->
        [yes] Part du produit de la vente
       *[no] Contribution à ce qui reste dû après la vente
    }
row_from =
    { $what ->
        [trade] Somme due par { $person }, pour un échange
        [later] Somme due par { $person }, par échéances
       *[now] Somme due par { $person }
    }
row_to =
    { $what ->
        [trade] Somme due à { $person }, pour un échange
        [later] Somme due à { $person }, par échéances
       *[now] Somme due à { $person }
    }
note_rank = choix nº { $rank } pour { $person }
note_tax = { $sum } moins { $rate } d’impôt
note_traded = dont { $count } par échange
note_agreed_at =
    { $count ->
        [one] valeur convenue de { $sum }
       *[other] valeur convenue de { $sum } l’unité
    }
reason =
    { $reason ->
        [agreed] comme convenu
        [outside_shares] élément hors quotes-parts, donc compté pour 0
        [highest_bid] offre la plus élevée
        [tie] égalité, personne n’a offert plus
        [holder_wins_tie] élément laissé à qui le détient
        [cash_limits] en raison des plafonds de paiement
        [picked] choix à tour de rôle
        [must_be_sold] vente convenue
        [sells_for_more] prix de vente supérieur à toute offre
        [unwanted] personne n’en veut
        [stays_with_holder] élément laissé à qui le détient
        [drawn_on] avoir partagé, car la personne qui le détient ne peut pas tout payer comptant
        [evens_out] pour équilibrer les parts
        [taken_on] prise en charge, car les avoirs ne couvrent pas les dettes
        [traded] par échange
       *[fairest] selon le partage le plus équitable trouvé
    }
reason_minds_least = à qui cela pèse le moins
reason_goes_with = élément lié à « { $item } »
reason_owed_on =
    { $paid ->
        [yes] dette liée à « { $item } », payée lors de la vente
       *[no] dette liée à « { $item } »
    }
reason_advance = avance déjà reçue
reason_loan = prêt, dû à la masse à partager
reason_credit = créance à prélever avant le partage
measure_net = Valeur, dettes déduites
measure_market = Valeur vénale
measure_own = Valeur personnelle
measure_burden = Charge ressentie

kept_together = Ces éléments sont restés ensemble : { $items }.
set_aside = Ce qui suit ne revient à personne et reste hors partage : { $items }.
advances_count = Une avance a déjà été reçue : elle compte donc dans le total de la personne concernée.
loans_count = Un prêt a déjà été reçu : il compte donc dans le total de la personne qui a emprunté. { $settled ->
        [yes] Il est réglé par le présent accord, et n’est plus dû une fois les paiements effectués.
       *[no] Les plafonds de paiement laissent à une personne qui a emprunté un excédent, indiqué sous « Paiements ». Le
            présent accord n’efface pas cette partie du prêt.
    }
credits_count = Une créance est déduite du total de la personne à qui elle est due, afin que cette personne reçoive d’autant
    plus sur le reste.
debts_follow_items = Quiconque reçoit un élément prend en charge toute dette que le tableau y rattache.
debts_bind_no_lender = Quiconque prend en charge une dette doit la payer. Cela n’engage pas le prêteur, qui peut encore en
    réclamer le paiement à toute personne ayant emprunté.

passes =
    { $burden ->
        [yes] { $from } transfère à { $to }, qui en assume la charge : { $item }.
       *[no] { $from } remet à { $to } : { $item }.
    }
given_up_for_sale = { $from } remet en vue de la vente : { $item }.
trade =
    { $price ->
        [pays] Après le partage, { $from } a accepté de céder « { $item } » à { $to }. Pour cet échange, { $to } verse
            { $sum } à { $from }.
        [paid] Après le partage, { $from } a accepté de céder « { $item } » à { $to }. Pour cet échange, { $from } verse en
            outre { $sum } à { $to }.
       *[none] Après le partage, { $from } a accepté de céder « { $item } » à { $to }, sans paiement.
    }
trade_includes = L’échange comprend aussi : { $items }.
trades_are_counted = Les tableaux et les paiements du présent accord tiennent déjà compte de ces échanges. Rien n’a changé
    aux biens ni à l’argent des autres personnes.

measure_fund =
    { $taxed ->
        [yes] Avant impôt
       *[no] Montant
    }
table_debts_paid = Dettes à payer sur les avoirs
measure_owed = Montant dû
note_net = dont { $rate } d’impôt
row_pays_debt = Pour payer « { $item } »
row_part_of_fund =
    { $stays ->
        [yes] Part conservée par { $person }
       *[no] Part revenant à { $person }
    }

table_sale = À vendre
measure_sale = Produit attendu
sell_together = Les parties procéderont ensemble à cette vente.
sale_pays_debts = Les dettes et les frais éventuels sont d’abord payés sur le prix.
sale_difference =
    { $equal ->
        [yes] Si la vente rapporte, frais déduits, plus ou moins que prévu, la différence est répartie à parts égales.
       *[no] Si la vente rapporte, frais déduits, plus ou moins que prévu, la différence est répartie selon les quotes-parts
            ci-dessus.
    }
sale_settled_again = Si la vente rapporte, frais déduits, plus ou moins que prévu, les sommes sont recalculées avec le prix
    réel, selon les mêmes règles. L’attribution de chaque bien reste inchangée.
sale_arranged_by = Qui doit organiser la vente, et dans quel délai : ____________________

receives_from_sale = { $person } reçoit { $sum } sur le produit de la vente.
pays_for_sale = { $person } verse { $sum } au titre des dettes et des frais qui restent après la vente.
pays = { $from } verse { $sum } à { $to }.
pays_for_trade = { $from } verse { $sum } à { $to } pour l’échange portant sur « { $item } ».
no_payments =
    { $funds ->
        [yes] Personne ne verse rien à personne d’autre.
       *[no] Aucune somme d’argent ne change de mains.
    }
no_payments_now = Rien n’est à payer immédiatement.
pays_in_instalments =
    { $count ->
        [one] { $from } versera plus tard { $sum } à { $to }, en une seule échéance.
       *[other] { $from } versera plus tard { $sum } à { $to }, en { $count } échéances.
    }
with_interest =
    { $months ->
        [one] Les intérêts, au taux de { $rate } par an, y ajoutent { $sum }. Chaque échéance comprend un mois d’intérêts sur
            ce qui reste dû.
       *[other] Les intérêts, au taux de { $rate } par an, y ajoutent { $sum }. Chaque échéance comprend { $months } mois
            d’intérêts sur ce qui reste dû.
    }
interest_from = Les intérêts courent à compter du { $date }.
table_instalments = Versements dus par { $from } à { $to }
measure_instalment = À payer
note_interest = dont { $sum } d’intérêts
due_on_date = Le paiement est dû au plus tard le { $date }.
due_in_words = Le paiement est dû comme suit : { $words }.
due_blank = Date à laquelle le paiement est dû : ____________________
shortfall = Il en résulte un manque de { $short }, et un excédent de { $over }.
sum_for = { $sum } pour { $person }
shortfall_unpaid = Le présent accord ne dit pas que ce manque doit être payé. S’il doit l’être, indiquez ici quand et
    comment : ____________________

values_by_link = Les valeurs de chaque personne ont été envoyées par un lien qui lui était propre, et le service ne les a
    montrées à personne d’autre, pas même à la personne qui organise. Il ne peut pas savoir ce que les personnes se sont dit
    entre elles. Le résultat a été calculé une seule fois à partir de ces valeurs. Quiconque a donné une valeur à tout peut
    voir, par ce lien, ce que le résultat représente selon ses valeurs.
replaces_earlier =
    { $traded ->
        [yes] Le présent accord remplace un accord antérieur du groupe. Les personnes concernées par les échanges les ont
            acceptés.{ $bids ->
            [yes] {" "}Les autres paiements reposent sur les offres gagnantes, qui figurent dans l’accord antérieur.
                Conservez les deux accords ensemble.
           *[no] {""}
        }
       *[no] Le présent accord remplace un accord antérieur du groupe, que tout le monde a accepté de rouvrir. Les personnes
            en connaissaient le résultat lorsqu’elles ont répondu de nouveau.
    }
closed_without = À l’expiration du délai, { $person } n’avait pas répondu à la liste dans son état actuel. { $earlier ->
        [yes] Les réponses données auparavant par { $person } restent valables pour les éléments qui n’ont pas changé.
       *[no] { $rooms ->
            [yes] Aucune préférence n’est donc retenue pour { $person }.
           *[no] Aucun élément n’est donc considéré comme souhaité par { $person }, qui garde sa quote-part de l’argent, s’il
                y en a.
        }
    }
answer_has_lapsed = Les réponses données auparavant par { $person } ne valent pas pour { $items }, car la liste a changé sur
    ce point. Aucun souhait n’est retenu à cet égard pour { $person }.
asked_for_nothing = { $person } a choisi de ne demander aucun élément.
link_replaced = Avant la clôture, la personne qui organise a remplacé le lien destiné à { $person }. { $person } ne devrait
    signer que si c’est bien { $person } qui a donné les valeurs utilisées.
disclosure =
    { $basis ->
        [bids] Le résultat n’indique les valeurs de personne, mais certaines s’en déduisent. La personne qui reçoit un
            élément est en général celle qui lui a donné la plus haute valeur. À partir des paiements et de ses propres
            valeurs, chaque personne peut calculer la somme des valeurs gagnantes des autres. La valeur donnée par une
            personne qui ne remporte qu’un élément peut donc être connue exactement. Lorsqu’un plafond a limité un paiement,
            ce paiement est égal au plafond.
        [shown_bids] Une offre gagnante est montrée à tout le monde, une offre perdante ne l’est pas. La personne qui reçoit
            un élément est en général celle qui lui a donné la plus haute valeur. Lorsqu’un plafond a limité un paiement, ce
            paiement est égal au plafond.
        [appraisals] Le résultat n’indique les valeurs de personne, et les paiements découlent des seules valeurs vénales.
            L’attribution des éléments laisse deviner qui souhaitait quoi. Lorsqu’un plafond a limité un paiement, ce
            paiement est égal au plafond.
        [turns] Tout le monde voit chaque choix au moment où il est fait. Une liste de souhaits n’est pas montrée, mais les
            choix qui en résultent le sont.
        [crossout] Tout le monde voit qui prend quoi à chaque tour, ce qui révèle une bonne partie des deux classements. Les
            classements eux-mêmes ne sont montrés aux deux personnes que si toutes deux y consentent, et ne le sont jamais à
            personne d’autre.
        [rent] Le résultat n’indique les valeurs de personne, mais certaines s’en déduisent. Les loyers montrent à peu près
            de combien chaque personne estime sa chambre au-dessus des autres chambres. Lorsqu’un budget a limité un loyer,
            ce loyer est égal au budget.
       *[none] Le résultat n’indique les valeurs de personne. L’attribution des éléments, et ce qui est dit de son équité,
            laissent deviner qui souhaitait quoi.
    }

tab_agreement = Accord
tab_figures = Chiffres
page_of_pages = Page { $page } sur { $pages }
entry_heading =
    { $heading ->
        [kind] type
        [item] élément
        [from] de
        [to] à
        [amount] montant
       *[appraisal] valeur vénale
    }
entry_kind =
    { $kind ->
        [item] élément
        [kept] élément conservé
        [thing] bien
        [chore] tâche
        [debt] dette
        [fund] avoir
        [advance] avance
        [loan] prêt
        [credit] créance
        [room] chambre
        [sold] vente
        [from_sale] produit de la vente
        [shortfall] manque
        [paid] dette payée
        [set_aside] hors partage
        [payment] paiement
        [instalment] échéance
        [interest] intérêts
        [title] titre
        [heading] intertitre
        [text] texte
        [signature] signature
       *[other] { $kind }
    }
