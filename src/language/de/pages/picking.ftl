picking_lead_turns = Wählen Sie reihum, jede Person auf dem eigenen Telefon.
picking_lead_crossout = Beide bringen die Gegenstände in eine Rangfolge, ohne dass die andere Person sie sieht.

picking_method =
    { $method ->
        [crossout] Beide bringen die Gegenstände verdeckt in eine Rangfolge, und daraus werden die Züge berechnet.
       *[turns] Sie wählen reihum.
    }
picking_order =
    { $order ->
        [snake] Die Reihenfolge ist eine Schlange: Jede Runde geht den Weg zurück, den die vorige gekommen ist.
        [alternating] Jede Runde hat dieselbe Reihenfolge.
        [thue_morse] Die Züge folgen dem Muster A, B, B, A, B, A, A, B und so weiter.
       *[other] Wer einen größeren Anteil hat, hat mehr Züge.
    }
picking_order_listed = Die Reihenfolge der Züge ist { $people } und so weiter.
picking_first = { $person } beginnt.
picking_seats_by_lot = Die Plätze in der Reihe folgen dem Los „{ $lot }“.
picking_seats_undrawn = Über die Plätze in der Reihe entscheidet das Los.
picking_turn_lasts = Ein Zug dauert { $duration }.
picking_money =
    { $money ->
        [appraisals] Am Ende gleichen Zahlungen die vereinbarten Werte aus.
       *[none] Niemand zahlt für die Gegenstände.
    }
picking_leftovers = Was niemand nimmt, wird verkauft, wenn es einen Verkaufspreis hat, und bleibt sonst unverteilt.

picking_listing = Gegenstände und Fotos hinzufügen
picking_photos = Fotos
picking_photo_advice = Ein Foto wird auf diesem Gerät verkleinert, und Ort und Zeit der Aufnahme werden weggelassen.
picking_new_thing = Weiterer Gegenstand
picking_new_value = Sein vereinbarter Wert
picking_take_photo = Foto aufnehmen
picking_choose_photo = Foto auswählen
picking_new_photo = Foto des Gegenstands
picking_add = Hinzufügen
picking_added = Hinzugefügt: { $item }.
picking_no_name = Geben Sie dem Gegenstand einen Namen.
picking_bad_value = Geben Sie den vereinbarten Wert als einfache Zahl an, etwa 250.
picking_bad_photo = Dieser Browser kann die Datei nicht als Foto lesen. Nehmen Sie ein neues auf, oder wählen Sie ein JPEG
    oder PNG.
picking_tap_for_photo = Tippen Sie auf einen Gegenstand, um ihm ein Foto zu geben
picking_erase_photo = Foto löschen
picking_remove = Von der Liste nehmen
picking_remove_warning = „{ $item }“ von der Liste nehmen?
picking_back = Zurück zur Liste

picking_open_place_advice = Öffnen Sie Ihren Bereich, um zu wählen, wenn Sie am Zug sind, oder um eine Wunschliste zu
    hinterlegen.
picking_wish_list = Meine Wunschliste, falls ich nicht da bin
picking_rank_all = Tippen Sie alle Gegenstände der Reihe nach an, zuerst den, den Sie am liebsten hätten.
picking_rank_wishes = Tippen Sie die Gegenstände an, die Sie möchten, zuerst den, den Sie am liebsten hätten.
picking_charged = Was Sie erhalten, wird Ihnen zum vereinbarten Wert angerechnet. Bedenken Sie das.
picking_ranked =
    { $count ->
        [one] { $count } Gegenstand eingereiht
       *[other] { $count } Gegenstände eingereiht
    }
picking_ranked_and_left =
    { $count ->
        [one] { $count } Gegenstand eingereiht, noch { $left } offen
       *[other] { $count } Gegenstände eingereiht, noch { $left } offen
    }
picking_your_order = Ihre Rangfolge
picking_drag_advice = Ziehen Sie einen Gegenstand an seinem Griff, oder verschieben Sie ihn mit den Pfeilen.
picking_move_up = { $item } nach oben verschieben
picking_move_down = { $item } nach unten verschieben
picking_unrank = { $item } aus der Rangfolge nehmen
picking_add_rest = Alle übrigen hinten anfügen
picking_want_none = Ich möchte keinen der Gegenstände
picking_away = Ich werde nicht da sein: aus dieser Liste wählen, sobald ich am Zug bin
picking_pass_after_list = Wenn von dieser Liste nichts mehr übrig ist, nehme ich nichts mehr
picking_limit = Was Sie höchstens auf einmal zahlen können, falls es eine Grenze gibt
picking_bad_limit = Geben Sie als einfache Zahl an, was Sie höchstens zahlen können, etwa 1500.
picking_unranked = Bringen Sie alle Gegenstände in eine Rangfolge. Tippen Sie die übrigen an (noch { $count }), oder fügen
    Sie alle hinten an.
picking_wish_list_use =
    { $use ->
        [spent] Nichts darauf ist noch übrig, daher kann sie nicht für Sie wählen.
        [at_once] Sie wählt für Sie, sobald Sie am Zug sind.
        [when_late] Sie wählt für Sie, wenn Ihre Zeit für einen Zug abgelaufen ist.
       *[never] Sie ist nur eine Gedächtnisstütze, außer Sie kreuzen an, dass Sie nicht da sein werden.
    }

picking_starting = Das Wählen starten
picking_start_advice = Starten Sie, sobald alle ihren Link haben.
picking_clock_starts = Von da an läuft die Uhr.
picking_start_fixes = Nach dem Start können Sie noch Gegenstände hinzufügen, aber die Personen, ihre Anteile und die
    Reihenfolge stehen fest.
picking_start = Wählen starten
picking_start_warning = Das Wählen jetzt starten?
picking_not_started = Die organisierende Person hat das Wählen noch nicht gestartet.
picking_people = Die Personen
picking_progress =
    { $state ->
        [taken] hat { $count } genommen
        [joined] ✓ ist dabei
       *[absent] ist noch nicht dabei
    }{ $passed ->
        [yes] {" "}und nimmt nichts mehr
       *[no] {""}
    }
picking_closes_itself = Die Gruppe schließt sich von selbst, wenn nichts mehr übrig ist oder niemand mehr etwas nimmt.
picking_closes_from = Ab dem { $time } kann sie schon vorher geschlossen werden, und die Wunschlisten übernehmen dann die
    restlichen Züge.
picking_no_deadline = Wenn jemand nicht zurückkommt, kann die organisierende Person eine Frist setzen, nach der sich die
    Gruppe auch so schließen lässt.

picking_things = Die Gegenstände
picking_left = Was übrig ist
picking_your_turn = Zug { $turn }: Sie sind dran. Tippen Sie auf einen Gegenstand.
picking_their_turn = Zug { $turn }: { $person } wählt.
picking_title = Sie sind dran – { $title }
picking_next = Danach: { $people }.
picking_passed = Wer nichts mehr nimmt: { $people }.
picking_pieces_left = noch { $count }
picking_time_left = Verbleibende Zeit: { $time }
picking_hours_left = Verbleibende Zeit: { $hours ->
        [one] { $hours } Stunde
       *[other] { $hours } Stunden
    } { $minutes ->
        [one] { $minutes } Minute
       *[other] { $minutes } Minuten
    }
picking_clock_waits = Seit einer Weile hat niemand gewählt, daher wartet die Uhr auf diese Wahl.
picking_take = Nehmen
picking_take_later = Sie können diesen Gegenstand nehmen, wenn Sie am Zug sind.
picking_turn_over = Der Zug, in dem Sie dies geöffnet haben, ist vorbei. Wenn Sie den Gegenstand nehmen, verbraucht das
    Ihren nächsten.
picking_gone = Dieser Gegenstand ist vergeben.
picking_pass = Ich nehme nichts mehr
picking_pass_warning = Keine Gegenstände mehr nehmen? Sie kommen dann nicht mehr an die Reihe.
picking_last_to_pass = Außer Ihnen wählt niemand mehr. Die Wahl ist damit beendet, und was übrig ist, kann danach niemand mehr nehmen.
picking_not_sent_yet = Der Dienst ist nicht erreichbar, daher ist Ihre Wahl vielleicht noch nicht erfasst. Die Seite
    versucht es weiter.
picking_refused =
    { $code ->
        [item_taken] Das wurde gerade vergeben. Wählen Sie etwas anderes.
        [list_changed] Die Liste hat sich gerade geändert, daher wurde nichts genommen. Sehen Sie noch einmal nach, und
            wählen Sie dann.
        [group_closed] Das Wählen ist beendet, daher wurde dies nicht genommen.
       *[not_your_turn] Dieser Zug ist vorbei, daher wurde dies nicht genommen.
    }

picking_story_so_far = Was vergeben ist
picking_story = Wie die Züge verliefen
picking_as_if = Das sind die Züge, die Sie beide machen würden, wenn Sie die Rangfolge der jeweils anderen Person kennen und
    so gut wie möglich wählen würden. Sie sind vom letzten zum ersten geplant: Ein Gegenstand, den nur eine Person möchte,
    kann gefahrlos warten.
picking_took = { $person } hat „{ $item }“ genommen.
picking_you_took = Sie haben „{ $item }“ genommen.
picking_takes = { $person } nimmt „{ $item }“.
picking_you_take = Sie nehmen „{ $item }“.
picking_your_choice = Das ist bei Ihnen auf Rang { $rank }.
picking_missed = Für { $person } ist die Zeit abgelaufen.
picking_takes_no_more = { $person } nimmt nichts mehr.
picking_swaps_after = Getauscht wurde erst danach.

picking_board = Das Brett
picking_board_advice = Das Brett ist ein Bild Ihrer beiden vollständigen Rangfolgen. Es wird Ihnen beiden gezeigt, und nur,
    wenn beide zustimmen.
picking_board_other =
    { $agreed ->
        [yes] { $person } hat zugestimmt.
       *[no] { $person } hat bisher nicht zugestimmt.
    }
picking_board_agree = Ich stimme zu, das Brett zu zeigen
picking_board_withdraw = Ich stimme nicht mehr zu
picking_board_picture = Das crossout-Brett: Jeder Gegenstand steht dort, wo es dem Wunsch beider Personen danach entspricht.
picking_board_key = Je weiter rechts oder oben ein Gegenstand steht, desto begehrter ist er. Abwechselnd streicht jede
    Person, was sie am wenigsten möchte, und die andere erhält es.
