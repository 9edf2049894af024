page_home = Fair aufteilen
page_settle = Aufteilen
page_turns = Reihum wählen
page_rent = Miete
page_group = Gruppe
page_draft = Draft
page_explore = Erkunden
page_docs = API
lead_home = Was haben Sie vor?
lead_settle = Bringen Sie Ihre eigene Tabelle mit oder geben Sie die Liste ein, und Sie erhalten eine Vereinbarung zum
    Unterschreiben.
lead_rent = Geben Sie an, was jedes Zimmer jeder Person wert ist, und Sie erhalten Mieten, bei denen niemand tauschen möchte.
lead_group = Jede Person gibt ihre Werte an, ohne dass die anderen sie sehen.
lead_draft = Geben Sie jede Wahl ein, sobald sie fällt, und sehen Sie Ihre beste Wahl, bevor Sie sie treffen.
lead_explore = Teilen Sie eine Mahlzeit, indem alle reihum so geschickt wie möglich wählen.
pages = Seiten
language = Sprache
old_browser = Dieser Browser ist zu alt für diese Seiten. Nötig ist Safari 17.2, Chrome oder Edge 120 oder Firefox 117.
no_script = Diese Seiten benötigen JavaScript, die API nicht.
privacy = Was Sie eingeben, wird zur Berechnung an diesen Dienst gesendet und nie protokolliert. Der Dienst speichert nur die
    Listen und Werte, die per Link angegeben werden, und zwar verschlüsselt. Ihre Arbeit wird auf diesem Gerät gespeichert,
    doch ein Browser kann sie löschen: Safari tut das nach sieben Tagen ohne Nutzung. Speichern Sie Wichtiges als Datei.
erase = Meine gesamte Arbeit von diesem Gerät löschen
erase_warning = Ihre gesamte Arbeit und die Links zu Gruppen von diesem Gerät löschen? Dateien, die Sie gespeichert haben, und
    die Gruppen selbst bleiben erhalten.

home_settle = Teilen Sie einen Nachlass, das Vermögen eines Paares, einen Haushalt oder die Aufgaben auf, gemeinsam oder jede
    Person am eigenen Handy. Am Ende steht eine Vereinbarung zum Unterschreiben: wer was erhält und wer an wen zahlt.
home_turns = Die Gegenstände brauchen keine Preise. Listen Sie sie mit Fotos auf und wählen Sie reihum, jede Person am eigenen
    Handy. Oder bringen Sie sie, wenn Sie zu zweit sind, einfach in eine Rangfolge.
home_rent = Teilen Sie sich eine Wohnung. Finden Sie heraus, wer welches Zimmer bekommt und bei welchen Mieten niemand
    tauschen möchte.
home_draft = Sie wählen mit anderen reihum. Geben Sie jede Wahl ein, sobald sie fällt, und sehen Sie Ihre beste Wahl, bevor
    Sie sie treffen.
home_explore = Der Aufsatz von Levine und Stange über das Teilen einer Mahlzeit: das crossout-Brett, die Wolke der Ergebnisse,
    Strategien und Zugfolgen. Die Seite dazu ist auf Englisch.
home_groups = Ihre Gruppen auf diesem Gerät

pager_rows = Zeilen { $first } bis { $last } von { $count }
pager_earlier = Vorherige
pager_later = Nächste

key_needed = Dieser Dienst benötigt einen API-Schlüssel
key_use = Schlüssel verwenden
key_refused = Dieser Schlüssel wurde abgelehnt. Versuchen Sie es erneut.
unreachable = Der Dienst ist nicht erreichbar. Prüfen Sie die Verbindung und versuchen Sie es erneut.
odd_status = Der Dienst hat mit { $status } geantwortet. Versuchen Sie es gleich noch einmal.
problem =
    { $code ->
        [work_limit] Es gibt zu viele Möglichkeiten, um das genau zu berechnen. Versuchen Sie es mit weniger Positionen.
        [limit_exceeded] Das ist mehr, als der Dienst annimmt. Versuchen Sie es mit weniger Positionen oder Personen oder mit
            kürzeren Namen und Zahlen.
        [body_too_large] Das ist zu groß für den Dienst. Versuchen Sie es mit weniger Positionen.
        [overloaded] Der Dienst ist ausgelastet. Versuchen Sie es gleich noch einmal.
        [groups_unavailable] Dieser Dienst speichert keine Gruppen. Geben Sie die Werte stattdessen nacheinander auf diesem
            Gerät ein.
        [malformed_body] Das lässt sich nicht lesen. Falls es eine Datei ist, speichern Sie sie erneut als Arbeitsmappe oder
            als CSV.
        [unsupported_media_type] Diese Art von Datei lässt sich nicht lesen, oder die Datei ist beschädigt. Speichern Sie sie
            erneut als Arbeitsmappe oder als CSV, ohne Passwort.
        [request_timeout] Das Senden hat zu lange gedauert. Prüfen Sie die Verbindung und versuchen Sie es erneut.
        [wrong_secret] Das ist nicht das Kennwort. Falls es verloren ist, bitten Sie die organisierende Person um einen neuen
            Link.
        [too_many_tries] Es wurden zu viele falsche Kennwörter eingegeben. Versuchen Sie es in 15 Minuten erneut.
        [not_found] Das ist beim Dienst nicht oder nicht mehr vorhanden.
        [already_answered] Mit diesem Link wurden bereits Werte angegeben. Nutzen Sie den privaten Link, der dabei angezeigt
            wurde, oder bitten Sie die organisierende Person um einen neuen.
        [group_closed] Die Gruppe ist geschlossen, deshalb lässt sich darin nichts ändern. Laden Sie die Seite neu, um das
            Ergebnis zu sehen.
        [group_open] Die Gruppe ist offen und hat deshalb noch keine Vereinbarung.
        [list_changed] Die Liste oder die Bedingungen haben sich geändert. Laden Sie die Seite neu und prüfen Sie zuerst
            beides.
        [values_changed] Ihre Werte wurden inzwischen geändert, vielleicht auf einem anderen Gerät. Laden Sie die Seite neu,
            um sie zu sehen.
        [proposal_ended] Dieser Vorschlag wurde bereits beantwortet, oder das Ergebnis hat sich geändert.
        [not_your_turn] Sie sind nicht am Zug.
        [item_taken] Das ist schon vergeben. Wählen Sie etwas anderes.
        [turns_started] Die Züge haben begonnen. Deshalb müssen die Personen, ihre Anteile, die Reihenfolge, die Regelung zum
            Geld und das bereits Gewählte unverändert bleiben.
        [not_agreed] Zuerst müssen beide Personen zustimmen, das Brett zu zeigen.
        [not_all_answered] Die Gruppe kann noch nicht geschlossen werden: Nicht alle haben geantwortet oder ihre Züge gehabt.
        [result_not_seen] Die Gruppe kann erst gelöscht werden, wenn alle das Ergebnis gesehen haben und Zeit hatten, es zu
            sichern, oder 30 Tage nach ihrer Schließung.
        [too_many_groups] Es werden gerade schneller Gruppen erstellt, als dieser Dienst erlaubt. Versuchen Sie es später
            erneut.
        [database_unavailable] Der Dienst erreicht seine Datenbank nicht, deshalb wurde das vielleicht nicht gespeichert. Sie
            können es bedenkenlos erneut versuchen.
        [storage_full] Der Dienst hat keinen Speicherplatz mehr, deshalb wurde das nicht gespeichert. Was zuvor gespeichert
            wurde, ist sicher.
        [internal] Im Dienst ist ein Fehler aufgetreten, oder was er hierzu gespeichert hat, ist beschädigt. Wenden Sie sich
            an die Stelle, die ihn betreibt.
       *[other] Der Dienst kann das so nicht verwenden. Prüfen Sie Ihre Eingaben.
    }
