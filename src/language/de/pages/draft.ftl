draft_setup_title = Die Gegenstände und die Regeln
draft_result_title = Der Draft
draft_items = Die Gegenstände
draft_guessing = Schätzen Sie die Werte der anderen, so gut Sie können. Bei nur einer Gegenseite können Sie für jede von
    mehreren Vermutungen eine Person hinzufügen.
draft_opened_link = Die mitgebrachte Reihenfolge wurde anstelle Ihres Drafts geöffnet.
draft_shifted =
    Eine Wahl gehört der Person, die am Zug ist. { $count ->
        [one] Durch diese Änderung ist daher { $count } frühere Wahl an jemand anderen gegangen.
       *[other] Durch diese Änderung sind daher { $count } frühere Wahlen an jemand anderen gegangen.
    } Wenn das nicht gewollt ist, nehmen Sie die Änderung zurück.

draft_you_are = Sie sind
draft_order = Reihenfolge der Züge
draft_straight = Der Reihe nach: 1 2 3, 1 2 3
draft_snake = Schlange: 1 2 3, 3 2 1
draft_listed = Die mitgebrachte Reihenfolge
draft_first = Wer beginnt
draft_habit = Die anderen wählen
draft_shrewdly = Klug und vorausschauend
draft_greedily = Einfach ihre Favoriten
draft_columns_are = Die anderen Spalten sind
draft_are_people = Andere Personen
draft_are_guesses = Vermutungen zu einer Gegenseite
draft_guess_is = Die Vermutung „{ $guess }“ ist
draft_unlikely = Unwahrscheinlich
draft_possible = Möglich
draft_likely = Wahrscheinlich
draft_very_likely = Sehr wahrscheinlich
draft_seats = Die Plätze, in der Reihenfolge der ersten Runde
draft_move =
    { $way ->
        [up] { $person } nach oben verschieben
       *[down] { $person } nach unten verschieben
    }
draft_turns =
    { $has_more ->
        [yes] Die Züge: { $turns } …
       *[no] Die Züge: { $turns }.
    }
draft_opponent = Gegenseite
draft_other_opponent = Andere Seite
draft_side =
    { $is_you ->
        [yes] { $person } (Sie)
       *[no] { $person }
    }

draft_round = Runde { $number }
draft_pick_of = Zug { $number } von { $count }
draft_your_turn = Sie sind am Zug.
draft_their_turn = Tippen Sie an, was { $person } nimmt.
draft_over = Der Draft ist zu Ende.
draft_working = Ihre beste Wahl wird berechnet…
draft_take = { $item } nehmen
draft_outlook =
    Wenn die anderen so wählen, wie Sie es erwarten, { $is_average ->
        [yes] haben Sie am Ende im Durchschnitt { $score }
       *[no] haben Sie am Ende { $score }
    }, und keine Wahl bringt mehr.
draft_unproved = Das ist eine gute Wahl. Es gibt zu viele mögliche Verläufe, um zu beweisen, dass sie die beste ist.
draft_chances = Ihre Vermutungen nach den bisherigen Zügen: { $chances }.
draft_too_hard = Dieser Draft hat zu viele mögliche Verläufe, um einen Rat zu berechnen. Sie können trotzdem jede Wahl
    eintragen.
draft_try_again = Erneut versuchen
draft_took =
    { $is_you ->
        [yes] Sie haben { $item } genommen.
       *[no] { $person } hat { $item } genommen.
    }
draft_wait =
    { $count ->
        [one] Noch { $count } Zug, dann sind Sie an der Reihe.
       *[other] Noch { $count } Züge, dann sind Sie an der Reihe.
    }
draft_no_more_turns = Sie haben keinen Zug mehr.
draft_find = Gegenstand suchen
draft_undo = Rückgängig
draft_redo = Wiederholen
draft_more_items =
    { $count ->
        [one] Und { $count } weiterer Gegenstand: Suchen Sie nach dem Namen.
       *[other] Und { $count } weitere Gegenstände: Suchen Sie nach dem Namen.
    }
draft_unlisted = Zug { $number }, nicht mehr in der Liste

draft_points =
    { $count ->
        [one] { $number } Punkt
       *[other] { $number } Punkte
    }
draft_rank = Rang { $rank }
draft_worth = { $sum } für Sie
draft_a_best_pick = eine beste Wahl
draft_costs = kostet Sie { $sum }
draft_taken_by =
    { $is_you ->
        [yes] von Ihnen genommen
       *[no] von { $person } genommen
    }

turns_numbers_are = Die Zahlen sind
turns_own_values = Eigene Werte jeder Person
turns_own_ranks = Eigene Ränge jeder Person
turns_one_value = Ein Wert für alle
turns_one_ranking = Eine Rangfolge für alle
turns_of_ranks = 1 steht für den größten Wunsch, und was keinen Rang hat, kommt zuletzt. Ganz ohne Ränge zählt die
    Reihenfolge der Liste. Von 10 Gegenständen ist der beste 10 Punkte wert, der nächste 9 und so weiter.
turns_added = Die Tabelle wurde hinzugefügt.
turns_replaced = Die Liste wurde ersetzt.
turns_link_damaged = Dieser Link ist unvollständig oder beschädigt und ließ sich deshalb nicht öffnen.
turns_one_row = Das ist nur eine Zeile. Kopieren Sie auch die Zeilen der Gegenstände, und fügen Sie alles zusammen ein.

turns_empty = Fügen Sie eine Tabelle ein oder öffnen Sie eine, oder geben Sie die Personen und die Gegenstände ein.
turns_same_name = Zwei Personen haben denselben Namen. Machen Sie die Namen unterscheidbar.
turns_long_person = Der Name von Person { $number } ist zu lang. Kürzen Sie ihn.
turns_unnamed_item = Geben Sie jedem Gegenstand einen Namen.
turns_long_item = Der Name „{ $start }…“ ist zu lang. Kürzen Sie ihn.
turns_bad_count = Die Anzahl von „{ $item }“ muss eine ganze Zahl über 0 sein.
turns_value_missing =
    Geben Sie den Wert von „{ $item }“ für { $is_alike ->
        [yes] alle
       *[no] { $person }
    } ein: 0, wenn es nichts wert ist.
turns_no_number =
    { $is_rank ->
        [yes] Der Rang
       *[no] Der Wert
    } von „{ $item }“ für { $is_alike ->
        [yes] alle
       *[no] { $person }
    } ist keine Zahl. Geben Sie eine Zahl wie 12 ein.
turns_rank_too_low =
    Der Rang von „{ $item }“ für { $is_alike ->
        [yes] alle
       *[no] { $person }
    } muss über 0 liegen: Der beste ist 1.
turns_too_many_digits =
    { $is_rank ->
        [yes] Der Rang
       *[no] Der Wert
    } von „{ $item }“ für { $is_alike ->
        [yes] alle
       *[no] { $person }
    } hat mehr als { $most } Ziffern. Runden Sie, oder verwenden Sie eine andere Einheit.
turns_too_many =
    Diese Seite nimmt bis zu { $most } Gegenstände an, und dies sind { $count }.{ $fits_elsewhere ->
        [yes] {" "}„Draft“ und „Aufteilen“ nehmen mehr an.
       *[no] {""}
    }

turns_service_takes_fewer = Dieser Dienst ist auf weniger Gegenstände eingestellt. Nehmen Sie einige heraus.
turns_out_of_memory = Das braucht mehr Speicher, als der Dienst hat. Nehmen Sie einige Gegenstände heraus.
turns_no_burdens = Hier sind keine Werte unter 0 möglich, und „{ $item }“ ist für { $person } eine Last.
turns_total_is_zero = Hier werden Anteile an der Summe jeder Person verglichen, und die Werte von { $person } ergeben
    zusammen 0.
turns_unworkable = Für diese Werte lässt sich das nicht berechnen.

turns_spelt_out = Die Züge: { $turns }
turns_start_group = Gruppe starten
turns_play_here = Auf diesem Gerät wählen
turns_of_group = In einer Gruppe wählt jede Person auf dem eigenen Telefon. Die Gruppe erhält die Namen und diese
    Reihenfolge, aber keine Werte.
turns_too_many_for_group = Eine Gruppe kann nicht so viele Gegenstände haben. Wählen Sie stattdessen auf diesem Gerät.
turns_no_groups = Dieser Dienst führt keine Gruppen. Wählen Sie stattdessen auf diesem Gerät.
turns_group_label = { $people } (Sie organisieren)
