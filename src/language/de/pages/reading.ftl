reading_under_way = Die Tabelle wird gelesen…
reading_too_large = Diese Tabelle hat mehr Zeilen oder Spalten, als der Dienst liest, oder eine zu lange Zeile. Kopieren Sie
    nur die Liste in eine neue Tabelle.
reading_too_many = Diese Seite nimmt nur weniger als { $most } Positionen an.
reading_try_again = Erneut versuchen
reading_leave = Diese Tabelle verlassen
reading_title = Ist Ihre Tabelle so gemeint?
reading_lead = Jedes Menü zeigt eine Vermutung. Ändern Sie, was nicht stimmt, und berichtigen Sie Zellen nach Bedarf. Ihre
    Datei bleibt, wie sie ist.
reading_like_rooms = Das sieht nach Zimmern aus. Wenn Sie eine Wohnung teilen möchten, { $link }.
reading_rent_link = nutzen Sie die Seite „Miete“
reading_faults = Zu berichtigen, hier oder danach
reading_doubts = Einen Blick wert
reading_show = Zeigen
reading_choose = Auswählen
reading_replace = Stimmt so: meine Liste ersetzen
reading_add = Zu meiner Liste hinzufügen
reading_go_on = Weiter, den Rest in der Liste ergänzen
reading_confirm = Stimmt so

reading_people = Die Personen
reading_person_label = Person { $number } in der Tabelle
reading_no_person = { $name } ist keine Person
reading_add_person = Person hinzufügen
reading_new_person = Person
reading_everybody = Alle

reading_only_tab = Ihre Tabelle
reading_tab = Blatt „{ $tab }“
reading_use_tab = „{ $tab }“ verwenden
reading_turned = Jede Zeile ist eine Person
reading_place =
    { $kind ->
        [cell] Zelle { $place }
        [row] Zeile { $place }
       *[column] Spalte { $place }
    }{ $has_tabs ->
        [yes] {" "}im Blatt { $tab }
       *[no] {""}
    }
reading_role =
    { $role ->
        [name] Bezeichnung
        [amount] Vereinbarter Wert
        [owed] Schuld darauf
        [separate] Eigener Teil
        [holder] Wer es jetzt hat
        [to] Wer es erhält
        [count] Anzahl
        [sale] Möglicher Verkaufserlös
        [remarks] Anmerkungen zum Drucken
        [person] Wessen Zeile das ist
        [implied] Aus dem Rest errechnet
       *[nothing] Nicht verwendet
    }
reading_room_role =
    { $role ->
        [name] Name des Zimmers
        [count] Schlafplätze
        [to] Zugesagt an
        [person] Wessen Zeile das ist
       *[nothing] Nicht verwendet
    }
reading_own_role =
    { $role ->
       *[values] { $person }: eigene Werte
        [award] { $person }: erhält
        [holds] { $person }: hat jetzt
        [ranks] { $person }: Ränge, 1 ist der beste
        [ticks] { $person }: angekreuzte Wünsche
        [list] { $person }: Liste von Positionen
        [separate] { $person }: eigener Teil
    }
reading_rows_person = Die Person der Zeile
reading_somebody_elses = Von jemand anderem…
reading_kind =
    { $kind ->
        [heading] Überschrift
        [total] Summe
        [shares] Die Anteile
        [limits] Zahlungsgrenzen
       *[nothing] Nicht verwendet
    }
reading_room_kind =
    { $kind ->
        [thing] Zimmer
        [heading] Überschrift
        [total] Summe
        [rent] Die Miete
        [limits] Budgets
       *[nothing] Nicht verwendet
    }
reading_fate_title = Wohin es geht
reading_fate_label = Wohin es geht: { $place }
reading_fate_as_cells = wie in den Zellen
reading_fate_to =
    { $kind ->
        [account] betrifft { $person }
        [room] zugesagt an { $person }
       *[item] geht an { $person }
    }
reading_fate_outside = gehört { $person }, außerhalb der Anteile
reading_fate_sold = wird verkauft
reading_fate_with = mit { $item }
reading_fate_with_another = mit einer anderen Position

reading_word_means = „{ $word }“ bedeutet
reading_unchosen = Auswählen…
reading_sense =
    { $means ->
        [everyone] Alle, zu gleichen Teilen
        [sold] Wird verkauft
        [zero] Einen Wert von 0
       *[nothing] Nichts, wie eine leere Zelle
    }
reading_somebody_else = Eine andere Person
reading_blanks = Ein leerer Wert bedeutet
reading_blanks_unsaid = Keine Meinung
reading_blanks_zero = 0: nicht gewünscht
reading_one_figure = Wo ein einziger Betrag nötig ist, gilt
reading_mean = Der Durchschnitt
reading_highest = Der höchste
reading_lowest = Der niedrigste
reading_recipients = Der Wert der Person, die es erhält
reading_room_figure = Bei einem geteilten Zimmer gilt eine Zahl für
reading_one_place = Einen Platz
reading_whole_room = Das ganze Zimmer
reading_pieces_figure = Bei mehreren Stücken gilt eine Zahl für
reading_one_piece = Ein Stück
reading_all_pieces = Alle zusammen
reading_decimal = Schreibweise der Zahlen

reading_outcome = Was sich daraus ergibt
reading_one_list = Dies ist eine einzige Liste für alle.
reading_between = Beteiligt: { $people }.
reading_person_terms =
    { $person }{ $has_share ->
        [yes] {" "}(Anteil { $share })
       *[no] {""}
    }{ $has_limit ->
        [yes] {" "}(kann { $limit } zahlen)
       *[no] {""}
    }
reading_nobody = Noch ist niemand genannt.
reading_no_items = Keine Zeile wird als Position gelesen. Eine Tabelle braucht unter den Überschriften eine Zeile für jede
    Position.
reading_rent = Die Miete beträgt { $rent }.
reading_unused = Nicht verwendet
reading_whole_tab = Das ganze Blatt „{ $tab }“
reading_more_unused = und { $count } mehr
reading_only_sums_unused = Nur Beträge, die sich aus dem Rest ergeben.
reading_all_used = Jede Zelle wird verwendet.
