settle_table = Die Personen und was sie aufteilen
settle_terms = Die Bedingungen
settle_totals = Was vorhanden ist
settle_agreement = Die Vereinbarung
settle_template = Leere Tabelle zum Ausfüllen holen
settle_working = Wird berechnet…
settle_hint =
    { $numbers ->
        [chores] Jede Zahl gibt an, wie lästig der Person die Aufgabe ist.
        [ranks] Jede Zahl ist ein Rang, und 1 ist der größte Wunsch. Lassen Sie aus, was nicht gewünscht ist.
        [bids] Die Zahl einer Person gibt an, was ihr die Position wert ist, in Geld.
       *[values] Die Zahl einer Person gibt an, was ihr die Position wert ist, in Geld oder in Punkten.
    }
settle_hint_debts = Eine Schuld braucht kein Minuszeichen: Geben Sie an, dass es eine ist.

settle_way_question =
    { $turns ->
        [yes] Wie wählen Sie reihum?
       *[no] Wie werden die Werte angegeben?
    }
settle_way_together = Hier, offen
settle_way_in_turn = Hier, nacheinander und verdeckt
settle_way_apart = Jede Person am eigenen Handy, verdeckt
settle_advice_in_turn = Erstellen Sie die Liste und reichen Sie dieses Gerät herum. Die Vereinbarung nennt die Werte keiner
    Person, doch Zahlungen lassen Rückschlüsse darauf zu.
settle_advice_apart = Erstellen Sie hier die Liste, ohne Werte. Wählen Sie dann, wie aufgeteilt wird, und holen Sie für jede
    Person einen Link.
settle_advice_turns = Geben Sie mindestens einen Gegenstand ein und erstellen Sie unten die Gruppe. Danach können Sie
    herumgehen und Gegenstände mit Fotos hinzufügen. Ein Wert ist nur nötig, wenn mit Geld ausgeglichen werden soll.
settle_secrets_stay = Verdeckt angegebene Werte bleiben verborgen.
settle_erase_secrets = Diese Werte löschen
settle_erased_secrets = Die verdeckten Werte wurden gelöscht.
settle_begin_turn =
    { $done ->
        [yes] ✓ { $person } ist fertig. Werte ändern
       *[no] { $person }: meine Werte eingeben
    }
settle_turn = { $person } ist an der Reihe
settle_as_before = wie zuvor
settle_higher_is_worse = Eine höhere Zahl ist schlechter.
settle_give_worth =
    { $of ->
        [all] Geben Sie den Wert des Ganzen an.
        [place] Geben Sie den Wert eines Platzes an.
       *[piece] Geben Sie den Wert eines Stücks an.
    }
settle_my_limit = So viel kann ich höchstens zahlen, falls es eine Grenze gibt
settle_may_show = Die anderen dürfen meine Werte sehen
settle_hide_values = Meine Werte verbergen
settle_cancel = Abbrechen
settle_fill_marked = Geben Sie in jedes markierte Feld eine Zahl ein. Geben Sie 0 ein, wenn Ihnen etwas nichts wert ist.
settle_changed_values = Die Werte von { $person } wurden geändert.

settle_money_question = Darf Geld fließen?
settle_money =
    { $money ->
        [bids] Ja, nach unseren eigenen Werten.
        [appraisals] Ja, nach den vereinbarten Werten.
       *[none] Nein.
    }
settle_money_means =
    { $money ->
        [bids] Jede Position geht an die Person, die sie am höchsten bewertet, und Zahlungen gleichen das aus.
        [appraisals] Was nicht entschieden ist, wird reihum gewählt, und Zahlungen gleichen das aus.
       *[none] Die Positionen werden so gleichmäßig wie möglich verteilt. Schulden und Geldbeträge werden gesondert
            ausgeglichen.
    }
settle_money_in_turns =
    { $money ->
        [appraisals] Jeder Gegenstand braucht einen solchen Wert, und am Ende gleichen Zahlungen die Unterschiede aus.
       *[none] Niemand zahlt für das Gewählte. Schulden und Geldbeträge werden gesondert ausgeglichen.
    }
settle_ranks = Unsere Zahlen sind Ränge: 1 ist der größte Wunsch
settle_first_question =
    { $picks ->
        [yes] Wer wählt bei gleichen Anteilen zuerst?
       *[no] Wer hat bei Gleichstand Vorrang, wenn sonst alles gleich ist?
    }
settle_first_listed = Wer zuerst in der Liste steht
settle_draw_lots = Das Los entscheidet
settle_shares = Anteile, falls sie ungleich sind
settle_shares_hint = Zum Beispiel 2 und 1, 60 % und 40 % oder 2/3 und 1/3.
settle_share_of = Anteil von { $person }
settle_limit_question = Gibt es für jemanden eine Zahlungsgrenze?
settle_limit_of = { $person } kann höchstens zahlen
settle_no_limit = Keine Grenze
settle_answered_unseen = { $person } hat verdeckt geantwortet.
settle_limit_apart = Jede Person kann das über ihren eigenen Link angeben.
settle_limit_in_turn = Jede Person kann das auch verdeckt angeben, wenn sie an der Reihe ist.
settle_limit_costs = Eine Grenze kann eine Person eine Position kosten, die sie am höchsten bewertet.
settle_cannot_pay = Falls jemand nicht sofort zahlen kann
settle_instalments = Was über einer Grenze liegt, wird in Raten gezahlt
settle_instalments_field =
    { $field ->
        [first] Die erste ist fällig am
        [months] Abstand in Monaten
        [rate] Jahreszins, in %
       *[count] Anzahl der Raten
    }
settle_particulars = Für die Vereinbarung, wenn Sie möchten
settle_title = Titel
settle_currency = Währung
settle_currency_hint = Etwa € oder CHF
settle_due = Zahlbar bis
settle_due_hint = Etwa 1. März
settle_remarks = Was sonst noch darin stehen soll
settle_left_out = Von dieser Vereinbarung ausgenommen: { $items }.

rent_hint = Jede Zahl ist die Miete, die das Zimmer nach Ansicht dieser Person wert ist. Es hilft, wenn die Zahlen jeder
    Person zusammen die Gesamtmiete ergeben.
rent_title = Die Miete
rent_whole = Miete der ganzen Wohnung
rent_rounding = Die Miete jeder Person runden auf
rent_smallest_coin = die kleinste Münze
rent_budget_question = Hat jemand ein begrenztes Budget?
rent_couples_question = Müssen bestimmte Personen ein Zimmer teilen?
rent_shares_with = { $person } teilt mit
rent_anyone = Egal wem, oder niemandem
rent_due_hint = Etwa zum Ersten jedes Monats

settle_need_list =
    { $rooms ->
        [yes] Fügen Sie eine Tabelle ein oder öffnen Sie eine, oder geben Sie die Personen und die Zimmer ein.
       *[no] Fügen Sie eine Tabelle ein oder öffnen Sie eine, oder geben Sie die Personen und die Positionen ein.
    }
settle_need_names = Geben Sie jeder Person einen Namen.
settle_same_name = Zwei Personen haben denselben Namen. Machen Sie die Namen unterscheidbar.
settle_need_item_names =
    { $rooms ->
        [yes] Geben Sie jedem Zimmer einen Namen.
       *[no] Geben Sie jeder Position einen Namen.
    }
settle_need_money = Geben Sie unter „Die Bedingungen“ an, ob Geld fließen darf.
settle_need_money_in_turns = Geben Sie unter „Die Bedingungen“ an, ob mit Geld ausgeglichen wird.
settle_need_two = Dieses Verfahren ist für zwei Personen. Wählen Sie stattdessen reihum.
settle_need_everyone = Die Vereinbarung erscheint hier, sobald alle ihre Werte eingegeben haben.
settle_no_number =
    { $field ->
        [count] Die Anzahl von „{ $item }“ ist keine Zahl.
        [amount] Der vereinbarte Wert von „{ $item }“ ist keine Zahl.
        [tax] Die Steuer auf „{ $item }“ ist keine Zahl.
        [sale] Der Verkaufserlös von „{ $item }“ ist keine Zahl.
        [price] Der Preis von „{ $item }“ ist keine Zahl.
        [part] Der Teil von { $person } an „{ $item }“ ist keine Zahl.
        [rank] Der Rang von „{ $item }“ bei { $person } ist keine Zahl.
        [limit] Die Zahlungsgrenze von { $person } ist keine Zahl.
        [rent] Die Miete ist keine Zahl.
        [instalments] Die Anzahl der Raten ist keine Zahl.
        [months] Der Abstand der Raten in Monaten ist keine Zahl.
        [interest] Der Zinssatz ist keine Zahl.
       *[value] Der Wert von „{ $item }“ für { $person } ist keine Zahl.
    }
settle_number_example = Geben Sie eine Zahl wie { $example } ein.
settle_two_currencies = „{ $sum }“ hat eine andere Währung als { $currency }. Es wird nichts umgerechnet; geben Sie daher alle Beträge in
    einer Währung an.
settle_negative =
    { $field ->
        [limit] Die Zahlungsgrenze von { $person } darf nicht unter 0 liegen.
        [instalments] Die Anzahl der Raten darf nicht unter 0 liegen.
        [months] Der Abstand der Raten in Monaten darf nicht unter 0 liegen.
        [interest] Der Zinssatz darf nicht unter 0 liegen.
       *[rent] Die Miete darf nicht unter 0 liegen.
    }
settle_not_whole =
    { $field ->
        [instalments] Die Anzahl der Raten muss eine ganze Zahl von 1 bis { $most } sein.
        [months] Der Abstand der Raten in Monaten muss eine ganze Zahl von 1 bis { $most } sein.
       *[count] Die Anzahl von „{ $item }“ muss eine ganze Zahl von 1 bis { $most } sein.
    }
settle_rate_too_high =
    { $field ->
        [tax] Die Steuer auf „{ $item }“ muss unter 100 % liegen.
       *[interest] Der Zinssatz muss unter 100 % liegen.
    }
settle_need_whose = Geben Sie an, wen die Position „{ $item }“ betrifft.
settle_need_parts = Geben Sie an, wer welchen Teil von „{ $item }“ erhält.
settle_need_sale = Geben Sie den möglichen Verkaufserlös von „{ $item }“ ein.
settle_need_sum = Geben Sie den Betrag von „{ $item }“ ein.
settle_need_one_value = Geben Sie für „{ $item }“ den einen Wert ein, über den sich alle einig sind.
settle_need_agreed = Geben Sie den vereinbarten Wert von „{ $item }“ ein.
settle_need_value = { $person } hat noch keinen Wert für „{ $item }“. Geben Sie 0 ein, wenn die Position nichts wert ist.
settle_ranks_no_money = Ränge sind keine Geldbeträge. Wählen Sie andere Bedingungen, oder geben Sie Werte an.
settle_need_share = Geben Sie { $person } einen Anteil über 0, etwa 2 oder 60 % oder 1/3.
settle_shares_not_whole = Die Anteile ergeben zusammen { $percent }. Sie müssen ein Ganzes ergeben.
rent_need_rent = Geben Sie unter „Die Bedingungen“ die Miete der ganzen Wohnung ein, etwa { $example }.
settle_need_instalments = Geben Sie die Anzahl der Raten an.
settle_need_first_day = Wählen Sie den Tag der ersten Rate.
settle_item_refused =
    { $field ->
        [with] Die Position „{ $item }“ kann nicht zu jener Position gehören. Wählen Sie eine andere oder keine.
        [amount] Die Position „{ $item }“ enthält weniger als die Schulden, die zu ihr gehören. Lassen Sie diese für sich
            stehen.
        [figures_for] Eine Zahl zu „{ $item }“ lässt sich nicht in gleiche Beträge je Stück teilen. Geben Sie die Zahlen für
            ein Stück an.
        [to] Die Position „{ $item }“ kann nicht dorthin gehen, weil diese Person ein anderes Zimmer hat oder die Position
            zu einer anderen gehört.
        [name] Der Name „{ $item }“ ist zu lang. Kürzen Sie ihn.
        [description] Die Anmerkung zu „{ $item }“ ist zu lang. Kürzen Sie sie.
       *[other] Der Position „{ $item }“ fehlt eine Zahl, oder sie kann nicht wie angegeben zugeteilt werden.
    }
settle_term_refused =
    { $field ->
        [people] Nach dem Verkauf bleibt eine Schuld, die höher ist, als alle zusammen zahlen können. Erhöhen Sie eine
            Grenze, oder geben Sie die Position einer Person.
        [unit] Die Miete lässt sich nicht in so runde Beträge teilen. Wählen Sie eine feinere Rundung.
        [currency] Geben Sie die Währung als kurzes Zeichen oder Kürzel an, etwa € oder CHF.
        [title] Der Titel ist zu lang. Kürzen Sie ihn.
       *[remarks] Was sonst noch in der Vereinbarung stehen soll, ist zu lang. Kürzen Sie es.
    }
settle_swap_refused = Ein Tausch passt nicht mehr, weil sich das Ergebnis geändert hat. Nehmen Sie ihn zurück.

settle_before_signing = Bevor Sie unterschreiben
settle_print = Vereinbarung drucken
settle_download =
    { $format ->
        [xlsx] Als Arbeitsmappe herunterladen
       *[csv] Als CSV herunterladen
    }
settle_file_name = vereinbarung
settle_owned_or_owed = Ist die Position „{ $item }“ Vermögen oder eine Schuld?
settle_owed_on = Eine Schuld auf „{ $item }“
settle_owed_alone = Eine Schuld, für sich
settle_owned = Vermögen: Es hat einen Wert
settle_is_owed_on = Lastet die Schuld „{ $debt }“ auf „{ $item }“?
settle_go_together = Ja, beides gehört zusammen
settle_pay_later = In Raten zahlen
settle_swap = Eine Position tauschen
settle_swap_means = Zwei Personen können vereinbaren, dass eine Position von der einen auf die andere übergeht. An den
    Gegenständen und am Geld der anderen ändert sich nichts.
settle_swap_item = Welche Position
settle_swap_offer =
    { $piece ->
        [yes] { $item }, ein Stück (von { $person })
       *[no] { $item } (von { $person })
    }
settle_swap_taker = Geht über auf
settle_swap_price = Was diese Person dafür zahlt
settle_swap_free = Nichts
settle_make_swap = So tauschen
settle_swaps = Tausch
settle_swapped =
    { $paid ->
        [yes] { $giver } überlässt { $taker } die Position „{ $item }“ für { $price }.
       *[no] { $giver } überlässt { $taker } die Position „{ $item }“.
    }
settle_take_back = Zurücknehmen
settle_took_back = Ein Tausch wurde zurückgenommen.

settle_compare = Mit anderen Verfahren ohne Zahlungen vergleichen
settle_compare_only = Nur zum Vergleich.
settle_compare_unprinted = Nichts davon ist Ihre Vereinbarung, und nichts davon wird gedruckt.
settle_other =
    { $way ->
        [fairest] Die fairste Zugfolge
        [undercut] Unterbieten
        [leximin] Das Beste für die schlechter gestellte Person
        [adjusted_winner] Gewinn mit Ausgleich
        [contested_pile] Umstrittener Stapel
        [envy_cycle] Eins nach dem anderen
       *[turns] Reihum wählen
    }
settle_other_aim =
    { $way ->
        [fairest] Beide wählen ebenso geschickt, in der Reihenfolge, die den kleineren Teil am größten macht.
        [undercut] Eine Person schlägt eine Hälfte vor, und die andere nimmt an oder nimmt etwas weniger.
        [leximin] Der kleinere der beiden Teile ist so groß wie möglich.
        [adjusted_winner] Die Teile sind genau gleich, doch eine Position muss womöglich geteilt oder verkauft werden.
        [contested_pile] Beide nennen gleichzeitig einen Favoriten und wählen reihum unter dem, was beide nennen.
        [envy_cycle] Jede Position geht an eine Person, die von niemandem beneidet wird.
       *[turns] Beide wählen reihum, jeweils so geschickt wie möglich.
    }
settle_other_envy = Ohne Zahlungen ist keine Aufteilung dieser Positionen neidfrei.
settle_other_refused = Dieses Verfahren kann diese Positionen nicht aufteilen.
settle_would_start = { $person } würde beginnen.
settle_part_of = einen Teil von { $item }
settle_would_get =
    { $any ->
        [yes]
            { $valued ->
                [yes] { $person } bekäme { $items } ({ $percent } des Ganzen, nach eigener Bewertung).
               *[no] { $person } bekäme { $items }.
            }
       *[no]
            { $valued ->
                [yes] { $person } bekäme nichts ({ $percent } des Ganzen, nach eigener Bewertung).
               *[no] { $person } bekäme nichts.
            }
    }

settle_method_question = Wie wird aufgeteilt?
settle_method =
    { $method ->
        [turns] Wir wählen reihum.
        [crossout] Wir beide bringen die Gegenstände in eine Rangfolge.
       *[sealed] Nach Werten.
    }
settle_method_means =
    { $method ->
        [turns] Jede Person wählt am eigenen Handy, über Minuten oder Tage.
        [crossout] Die Züge werden dann berechnet, als würden beide bestmöglich wählen.
       *[sealed] Jede Person gibt verdeckt an, was ihr die Gegenstände wert sind.
    }
settle_order_question = Die Reihenfolge der Züge
settle_order_usual =
    { $snake ->
        [yes] Schlange (hin und zurück); bei ungleichen Anteilen nach diesen
       *[no] Abwechselnd; bei ungleichen Anteilen nach diesen
    }
settle_order_snake = Immer als Schlange (hin und zurück)
settle_order_alternating = Immer abwechselnd
settle_order_kept = Wie beim Erstellen der Gruppe festgelegt
settle_who_first = Wer wählt zuerst?
settle_turn_time = Die Zeit für einen Zug
settle_no_time_limit = So lange wie nötig
settle_invitation =
    { $turns ->
        [yes] Jede Person erhält einen Link. Sobald die Gruppe erstellt ist, können Sie weitere Gegenstände hinzufügen und
            jedem ein Foto geben.
       *[no] Jede Person erhält einen Link und füllt die Liste verdeckt aus. Sie können die Liste ändern, bis die Gruppe
            geschlossen wird.
    }
settle_not_sent = Die Werte, Ränge und Grenzen, die auf dieser Seite für Personen stehen, werden nicht gesendet. Jede Person
    gibt ihre eigenen an.
settle_deadline = Eine Frist, nach der die Gruppe auch ohne Verspätete geschlossen werden kann
settle_need_deadline = Geben Sie für die Frist Tag und Uhrzeit an, oder lassen Sie sie leer.
settle_make_group =
    { $again ->
        [yes] Neue Gruppe erstellen
       *[no] Für jede Person einen Link holen
    }
settle_group_label = { $title } (von Ihnen organisiert)
settle_open_group = Öffnen Sie die Gruppe, die Sie erstellt haben
settle_change_there = { $link }. Ändern Sie ihre Liste dort.
settle_back_to_group = Zurück zur Gruppe
settle_with_no_change = { $link }, ohne Änderung.
settle_changing_lead = Ändern Sie die Liste und die Bedingungen der Gruppe. Für die anderen ändert sich nichts, bis Sie
    speichern.
settle_changing_turns = Die Züge haben begonnen. Sie können die Zeit für einen Zug, die Frist und die Gegenstände ändern,
    die noch niemand genommen hat. Ein geänderter Gegenstand fehlt auf der Wunschliste jeder Person, bis sie diese erneut
    sendet.
settle_changing_values = Alle behalten ihre Werte und sehen, was sich geändert hat. Alle müssen ihre Werte erneut senden, es
    sei denn, Sie ändern nur den Titel, die Frist oder den Namen einer Person. Tut eine Person das nicht, zählt ihr Wert für
    eine geänderte Position nicht, auch wenn Sie nur deren Namen ändern. Eine Person, die Sie von der Liste nehmen, verliert
    ihren Link und ihre Werte.
settle_save_changes = Änderungen speichern
settle_overtaken = Die Gruppe hat sich geändert, seit Sie diese Seite geöffnet haben, deshalb wurde nichts gespeichert.
    Öffnen Sie sie in einem neuen Tab erneut, und nehmen Sie Ihre Änderungen dort vor.
