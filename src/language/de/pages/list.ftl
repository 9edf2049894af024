list_people = Die Personen
list_nameless_person = Person { $number }
list_person_name = Name von Person { $number }
list_name = Name
list_add_person = Person hinzufügen
list_remove_person = Person { $number } entfernen
list_removed_person = { $person } wurde entfernt.

list_undo = Rückgängig
list_dismiss = Schließen
list_put_back = Wiederherstellen
list_removed_item = „{ $item }“ wurde entfernt.
list_pasted = Werte wurden eingefügt.
list_cleared = Die Seite wurde geleert.
list_sheet_taken =
    { $added ->
        [yes] Die Tabelle wurde hinzugefügt.
       *[no] Die Liste wurde ersetzt.
    }
list_opened = Die gespeicherte Arbeit wurde geöffnet.
list_brought_back = Die frühere Arbeit wurde zurückgeholt.

list_paste = Tabelle hier einfügen
list_paste_hint = Fügen Sie hier eine Tabelle oder Liste ein, oder tippen Sie unten.
list_open = Tabelle oder gespeicherte Arbeit öffnen
list_save = Arbeit als Datei speichern
list_start_again = Neu beginnen
list_bring_back = Meine frühere Arbeit zurückholen
list_reread = Ändern, wie meine Tabelle gelesen wird
list_file_name =
    { $page ->
        [settle] aufteilen
        [rent] miete
       *[other] { $page }
    }
list_too_large = Diese Seite nimmt Dateien bis 16 MB an.
list_saved_without = Die Datei enthält die verdeckt angegebenen Werte nicht. Sie bleiben nur auf diesem Gerät.
list_unkept = Dieses Gerät kann nicht die ganze Arbeit aufbewahren. Lassen Sie diesen Tab offen, oder speichern Sie die
    Arbeit als Datei.
list_damaged = Diese Datei mit gespeicherter Arbeit ist beschädigt und konnte deshalb nicht geöffnet werden.
list_other_page = Diese Arbeit wurde auf der Seite „{ $page ->
        [settle] Aufteilen
        [rent] Miete
        [draft] Draft
        [explore] Erkunden
       *[other] { $page }
    }“ gespeichert. Öffnen Sie sie dort.
list_newer = Diese Arbeit wurde mit einer neueren Version von crossout gespeichert. Öffnen Sie sie dort.
list_show_me = Stelle zeigen
list_try_again = Erneut versuchen

list_title =
    { $rooms ->
        [yes] Die Zimmer
       *[no] Die Positionen
    }
list_keys = Die Eingabetaste führt zur nächsten Zelle, die Pfeiltasten in jede Richtung.
list_column =
    { $column ->
        [room] Zimmer
        [sleeps] Plätze
        [figures] Zahlen gelten für
        [promised] Zugesagt an
        [kind] Art
        [agreed] Vereinbarter Wert
        [sum] Betrag
        [to] Geht an
        [whose] Betrifft
        [count] Anzahl
        [rank] Rang
        [value] Wert
       *[item] Position
    }
list_kind =
    { $kind ->
        [debt] Schuld
        [fund] Guthaben
        [chore] Aufgabe
        [burden] Last
        [advance] Vorempfang
        [loan] Darlehen (den anderen geschuldet)
        [credit] Vorabanspruch einer Person
        [out] Ausgenommen
       *[thing] Gegenstand
    }
list_nameless_item =
    { $room ->
        [yes] Zimmer { $number }
       *[no] Position { $number }
    }
list_item_name =
    { $room ->
        [yes] Name von Zimmer { $number }
       *[no] Name von Position { $number }
    }
list_item_name_hint =
    { $room ->
        [yes] Name des Zimmers
       *[no] Bezeichnung
    }
list_control =
    { $control ->
        [kind] Art von { $item }
        [agreed] Vereinbarter Wert von { $item }
        [value] Wert von { $item }
        [rank] Rang von { $item }
        [count] Anzahl von { $item }
        [sleeps] Schlafplätze in { $item }
        [figures] Die Zahlen zu { $item } gelten für
        [sale] Verkaufserlös von { $item }
        [tax] Steuer auf { $item }
        [with] { $item }: gehört zu
        [holder] { $item }: derzeit bei
        [to] { $item }: geht an
        [promised] { $item }: zugesagt an
        [whose] { $item }: betrifft
        [remark] Anmerkung zu { $item }
        [remove] { $item } entfernen
       *[more] Mehr zu { $item }
    }
list_value_to = Wert von { $item } für { $person }
list_as_agreed = vereinbart
list_on_its_own = gehört zu nichts
list_with = mit { $item }
list_follows = Folgt der zugehörigen Position
list_fate =
    { $fate ->
        [nobody] Niemanden
        [several] Mehrere Personen
        [choose] Wählen…
        [split] Wird geteilt
        [sold] Wird verkauft
       *[open] Noch offen
    }
list_unfold = Mehr
list_part = Teil von { $person }
list_part_of = Teil von { $person } an { $item }
list_promised_to = Zugesagt an { $person }
list_figures_for = Die Zahlen gelten für
list_for_each =
    { $room ->
        [yes] einen Platz
       *[no] ein Stück
    }
list_for_all =
    { $room ->
        [yes] das ganze Zimmer
       *[no] alle zusammen
    }
list_sale = Möglicher Verkaufserlös nach Kosten
list_no_sale = kein Verkauf
list_holder = Derzeit bei
list_no_holder = Niemandem oder allen
list_goes = Wird zugeteilt
list_tax = Steuer bei Auszahlung, in %
list_outside = Zählt nicht zu den Anteilen, wie ein Vermächtnis
list_remark = Anmerkung für die Vereinbarung

list_fact_split = geteilt im Verhältnis { $parts }
list_fact_pieces =
    { $all ->
        [yes] { $count } Stück, Zahlen für alle zusammen
       *[no] { $count } Stück, Zahlen je Stück
    }
list_fact_count =
    { $all ->
        [yes] Anzahl: { $count }, Zahlen für alle zusammen
       *[no] Anzahl: { $count }, Zahlen je Einheit
    }
list_fact_with = gehört zu { $item }
list_fact_holder = derzeit bei { $person }
list_fact_to = geht an { $person }
list_fact_sold = wird verkauft
list_fact_sale = möglicher Verkaufserlös: { $sum }
list_fact_tax = Steuer { $rate } %
list_fact_outside = außerhalb der Anteile

list_balance =
    { $brief ->
        [yes] Die Summen
       *[no] Die Aufstellung
    }
list_balance_agreed = Vereinbart
list_balance_rank = Rang bei { $person }
list_balance_total =
    { $kind ->
        [room] Zimmer insgesamt
        [fund] Guthaben insgesamt
        [debt] Schulden insgesamt
        [chore] Aufgaben insgesamt
        [advance] Vorempfänge insgesamt
        [loan] Darlehen insgesamt
        [credit] Vorabansprüche insgesamt
       *[thing] Gegenstände insgesamt
    }
list_balance_unshown =
    { $count ->
        [one] ({ $count } Zeile wird nicht angezeigt)
       *[other] ({ $count } Zeilen werden nicht angezeigt)
    }
list_balance_net = Teilungsmasse
