group_cannot_open = Die Gruppe lässt sich nicht öffnen
group_try_again = Erneut versuchen
group_link_cut_short = Dieser Link ist unvollständig. Kopieren Sie ihn ganz aus der Nachricht, in der er kam, oder bitten
    Sie erneut darum.
group_link_replaced = Dieser Link wurde ersetzt, und die Gruppe besteht weiter. Entweder wurde seine Einladung erneut
    benutzt, oder die organisierende Person hat einen neuen Link erstellt oder diese Person von der Liste genommen. Bitten
    Sie die organisierende Person um Ihren Link.
group_not_found = Zu diesem Link gibt es keine Gruppe. Die organisierende Person hat sie gelöscht, sie ist abgelaufen, oder
    der Link wurde falsch kopiert. Wenn Sie die Vereinbarung gedruckt oder gespeichert haben, bleibt diese bestehen.
group_out_of_date = Der Dienst ist nicht erreichbar, daher ist dieser Stand vielleicht veraltet. Die Seite versucht es
    weiter.
group_lead_closed = Die Gruppe ist geschlossen, und dies ist ihre Vereinbarung.
group_kept_as_member = { $title } (als { $person })
group_kept_as_organiser = { $title } (von Ihnen organisiert)

group_between = Zwischen { $people }.
group_rent = Die Miete für die ganze Wohnung beträgt { $rent }.
group_shares_equal = Die Anteile sind gleich.
group_shares = Die Anteile betragen { $shares }.
group_share_of = { $share } für { $person }
group_shares_room = { $person } teilt ein Zimmer mit { $other }.
group_method =
    { $money ->
        [bids] Jede Position geht an die Person, die sie am höchsten bewertet und bezahlen kann, und Zahlungen schaffen den
            Ausgleich.
        [appraisals] Die Positionen werden reihum gewählt, und Zahlungen gleichen die Verkehrswerte aus.
       *[none] Es fließt kein Geld.
    }
group_first = { $person } hat den Vortritt, beim Wählen und bei Gleichstand.
group_lot = Über Reihenfolge und Gleichstände entscheidet das Los „{ $lot }“.
group_lot_at_close = Über Reihenfolge und Gleichstände entscheidet ein Los, das beim Schließen gezogen wird.
group_instalments =
    { $count ->
        [one] Was über der Zahlungsgrenze einer Person liegt, wird in { $count } Rate am { $date } gezahlt.
       *[other] Was über der Zahlungsgrenze einer Person liegt, wird in { $count } Raten ab dem { $date } gezahlt.
    }
group_instalments_with_interest =
    { $count ->
        [one] Was über der Zahlungsgrenze einer Person liegt, wird in { $count } Rate am { $date } gezahlt, mit { $rate }
            Zinsen im Jahr.
       *[other] Was über der Zahlungsgrenze einer Person liegt, wird in { $count } Raten ab dem { $date } gezahlt, mit
            { $rate } Zinsen im Jahr.
    }
group_due = Zu zahlen bis: { $due }.

group_whole_list = Die ganze Liste
group_fact_chore = Eine Aufgabe.
group_fact_chore_asked = Eine Aufgabe: Geben Sie an, wie lästig sie Ihnen ist.
group_fact_debt = Das ist eine Schuld.
group_fact_burden = Das ist eine Schuld und geht daher zulasten der Person, die sie übernimmt.
group_fact_fund = Geld, das sich aufteilen lässt.
group_fact_pieces =
    { $worth ->
        [all] { $count } Stück: Geben Sie den Wert von allem zusammen an.
        [each] { $count } Stück: Geben Sie den Wert eines Stücks an.
       *[unasked] { $count } Stück.
    }
group_fact_places =
    { $worth ->
        [all] Platz für { $count }: Geben Sie den Wert des ganzen Zimmers an.
        [each] Platz für { $count }: Geben Sie den Wert eines Platzes an.
       *[unasked] Platz für { $count }.
    }
group_fact_followers = Damit verbunden: { $items }.
group_item_owed = { $item } (Schuld von { $amount })
group_fact_takers =
    { $kind ->
        [advance] Bereits an { $people } gegangen.
        [loan] Von { $people } an die Teilungsmasse zu zahlen.
        [credit] An { $people } zurückzuzahlen.
        [split] Aufgeteilt zwischen { $people }.
       *[promised] Zugesagt an { $people }.
    }
group_fact_outside = Das wird nicht auf die Anteile angerechnet.
group_fact_holder = Derzeit bei { $person }.
group_fact_goes_with = Gehört zu: { $items }.
group_fact_tax = Für Steuern gehen { $rate } ab.
group_fact_sold = Soll verkauft werden.
group_fact_sold_for = Soll verkauft werden, für etwa { $price }.
group_fact_could_sell = Ein Verkauf könnte { $price } bringen.
group_fact_sold_unless =
    { $money ->
        [appraisals] Das wird für { $price } verkauft, sofern niemand mehr als 0 dafür angibt.
       *[bids] Das wird für { $price } verkauft, sofern niemand es mindestens so hoch bewertet.
    }
group_fact_agreed_value =
    { $worth ->
        [all] Vereinbarter Wert: insgesamt { $amount }.
        [each] Vereinbarter Wert: je { $amount }.
       *[single] Vereinbarter Wert: { $amount }.
    }
group_fact_market_value = Verkehrswert: { $amount }.
group_fact_value_agreed = Der Wert ist vereinbart.

group_change = Liste, Bedingungen oder Frist ändern
group_send_links = Die Links verschicken
group_send_links_advice = Schicken Sie jeder Person ihren eigenen Link und keinen anderen. { $method ->
        [turns] Die Wunschlisten der anderen sehen Sie nie.
        [crossout] Die Rangfolgen der anderen sehen Sie nie.
       *[sealed] Die Werte der anderen sehen Sie nie.
    } Wenn Sie selbst teilnehmen, wählen Sie „Das bin ich“ neben Ihrem Namen.
group_only_here = Diese Links führen zu „{ $host }“ und lassen sich daher nur auf diesem Computer öffnen. Für andere muss
    der Dienst unter einer Adresse laufen, die sie erreichen können. Öffnen Sie diese Seite unter jener Adresse, und geben
    Sie die Links weiter, die sie dort zeigt.
group_this_is_me = Das bin ich
group_this_is_me_named = Das bin ich: { $person }
group_new_link = Link verloren? Neuen erstellen
group_new_link_for = Link verloren? Neuen erstellen für { $person }
group_new_link_warning = Einen neuen Link für { $person } erstellen? Der alte funktioniert dann nicht mehr, und alle Werte,
    die { $person } angegeben hat, werden gelöscht. Alle sehen, dass Sie das getan haben.
group_tell_everyone = Allen Bescheid geben
group_tell_everyone_advice = Jede Person sieht die Vereinbarung jetzt über ihren eigenen Link.
group_organiser_link = Ihr Link als organisierende Person
group_organiser_link_advice = Dieses Gerät merkt ihn sich. Bewahren Sie auch eine Kopie nur für sich auf: Nur mit diesem
    Link lässt sich die Liste ändern.
group_erase = Gruppe löschen
group_erase_warning = Diese Gruppe löschen, mit den Werten aller und einer etwaigen Vereinbarung? Das lässt sich nicht
    rückgängig machen.
group_erased = Die Gruppe ist gelöscht
group_go_home = Zur Startseite

group_copy_link = Link kopieren
group_copy_link_for =
    { $whose ->
        [own] Link kopieren für mich
        [organiser] Link kopieren für die organisierende Person
       *[person] Link kopieren für { $person }
    }
group_link_for =
    { $whose ->
        [own] Link für mich
        [organiser] Link für die organisierende Person
       *[person] Link für { $person }
    }
group_copied = Kopiert.
group_copy_by_hand = Kopieren Sie ihn von hier.
group_share_link = Teilen
group_share_link_for =
    { $whose ->
        [own] Link für mich teilen
        [organiser] Link für die organisierende Person teilen
       *[person] Link für { $person } teilen
    }
group_qr = QR-Code
group_qr_for =
    { $whose ->
        [own] QR-Code für mich
        [organiser] QR-Code für die organisierende Person
       *[person] QR-Code für { $person }
    }
group_qr_picture =
    { $whose ->
        [own] QR-Code des Links für mich
        [organiser] QR-Code des Links für die organisierende Person
       *[person] QR-Code des Links für { $person }
    }

group_secret = Ihr Kennwort
group_secret_advice = Wenn Sie es vergessen oder nie eines gewählt haben, bitten Sie die organisierende Person um einen
    neuen Link.
group_secret_choose = Wählen Sie ein Kennwort
group_closed_without_you = Die Gruppe wurde ohne Sie geschlossen. Öffnen Sie Ihren Bereich, um eine Änderung vorzuschlagen
    oder auf einen Vorschlag zu antworten.
group_secret_optional = Ein Kennwort, falls Sie mit diesem Link vielleicht auf einem anderen Gerät weitermachen
group_open_place = Meinen Bereich öffnen
group_own_link = Ihr privater Link
group_own_link_advice = Dieses Gerät merkt ihn sich. Bewahren Sie eine Kopie nur für sich auf, falls Sie auf einem anderen
    zurückkommen: Er öffnet Ihren Bereich.
group_spent = Dieser Link wurde schon benutzt
group_spent_elsewhere = Dieser Link für { $person } wurde auf einem anderen Gerät oder in einem anderen Browser benutzt,
    ohne Kennwort. Öffnen Sie ihn dort, oder nehmen Sie den privaten Link, der dort angezeigt wurde.
group_spent_remedy =
    { $closed ->
        [yes] So sehen Sie, was die Vereinbarung für Sie ergibt. Wenn das nicht Sie waren, unterschreiben Sie nicht.
       *[no] Wenn Sie beides verloren haben oder das nicht Sie waren, bitten Sie die organisierende Person um einen neuen
            Link.
    }

group_answer_heading =
    { $method ->
        [turns] { $person }, Ihre Wunschliste
        [crossout] { $person }, Ihre Rangfolge
       *[sealed] { $person }, Ihre Werte
    }
group_started_again = Alle haben einem Neubeginn zugestimmt, daher gilt die frühere Vereinbarung nicht mehr.
group_changed_since = Seit Ihrer Antwort geändert
group_unseen = Die anderen sehen nicht, was Sie hier eintragen, auch nicht die organisierende Person.
group_way_values = Ich gebe eigene Werte an
group_way_ranking = Ich bringe die Gegenstände in eine Rangfolge
group_way_no_things = Ich möchte keine Gegenstände
group_way_share_only = Ich möchte meinen Anteil und keine Gegenstände
group_hint =
    { $kind ->
        [rent] Geben Sie an, welche Miete Ihnen jedes Zimmer wert ist. Es hilft, wenn Ihre Zahlen zusammen die ganze Miete
            ergeben.
        [bids] Geben Sie in Geld an, was Ihnen jede Position wert ist. Wenn Sie sie erhalten, zählt sie mit diesem Betrag.
            Geben Sie 0 ein, wenn Sie sie nicht möchten.
        [appraisals] Geben Sie an, was Ihnen jede Position wert ist. In dieser Reihenfolge wählen Sie, und jede zählt mit
            ihrem Verkehrswert.
        [chores] Geben Sie an, wie lästig Ihnen jede Aufgabe ist. Eine höhere Zahl ist schlimmer.
        [ranking] Nummerieren Sie die Gegenstände, die Sie möchten, mit 1 für den, den Sie am liebsten hätten. Lassen Sie
            die anderen leer.
        [pass] Sie verlangen keine Position und behalten Ihren Anteil an etwaigem Geld. Sie können trotzdem eine Aufgabe
            erhalten oder etwas, das sonst niemand bezahlen kann.
       *[none] Geben Sie in Punkten oder in Geld an, was Ihnen jede Position wert ist. Geben Sie 0 ein, wenn Sie sie nicht
            möchten.
    }
group_all_decided = Alles ist entschieden. Prüfen Sie die Liste, und senden Sie sie ab, um das zu bestätigen.
group_as_agreed = vereinbart
group_total = Ihre Werte ergeben zusammen { $total }
group_total_beside_rent = Ihre Werte ergeben zusammen { $total }; die Miete beträgt { $rent }
group_blanks = (noch { $count } offen)
group_limit_rent = Die höchste Miete, die Sie zahlen können
group_limit_asked = Was Sie den anderen höchstens zahlen können. Eine Zahlungsgrenze kann Sie eine Position kosten, die Sie
    am höchsten bewerten.
group_no_limit = Unbegrenzt
group_bad_ranks = Nummerieren Sie mindestens einen Gegenstand, und geben Sie jedem eine eigene Zahl, etwa 1, 2 oder 3.
group_bad_values = Geben Sie in jedes markierte Feld eine einfache Zahl ein, etwa 0 oder { $example }.
group_send =
    { $method ->
        [turns] Meine Wunschliste senden
        [crossout] Meine Rangfolge senden
       *[sealed] Meine Werte senden
    }
group_save = Speichern und später fortsetzen
group_unsent = Ihre Änderungen sind noch nicht gesendet.
group_saved = Gespeichert, um später weiterzumachen. Das ist noch nicht als Ihre Antwort gesendet.
group_sent =
    { $method ->
        [turns] Ihre Wunschliste ist eingegangen.
        [crossout] Ihre Rangfolge ist eingegangen. Sie können sie ändern, bis die Gruppe geschlossen wird.
       *[sealed] Ihre Werte sind eingegangen. Sie können sie ändern, bis die Gruppe geschlossen wird.
    }
group_send_again =
    { $method ->
        [turns] Ihre frühere Liste gilt weiter, außer für Gegenstände, die sich geändert haben. Prüfen Sie sie, und senden
            Sie sie erneut.
        [crossout] Ihre frühere Rangfolge ist eingetragen. Prüfen Sie sie, und senden Sie sie erneut.
       *[sealed] Ihre früheren Werte sind eingetragen. Prüfen Sie sie, und senden Sie sie erneut.
    }
group_list_changed = Die Liste hat sich geändert, bevor Ihre Werte ankamen, daher sind sie nicht gespeichert. Prüfen Sie die
    Liste, und senden Sie die Werte erneut.
group_values_changed = Diese Werte sind nicht gespeichert, weil Sie inzwischen andere gespeichert haben, auf einem anderen
    Gerät oder in einem anderen Tab.
group_show_saved = Die anderen anzeigen
group_use_typed = Stattdessen diese nehmen
group_not_saved_yet = Noch nicht gespeichert: Der Dienst ist nicht erreichbar. Lassen Sie diese Seite offen, dann versucht
    sie es erneut.

group_who_answered = Wer geantwortet hat
group_progress =
    { $state ->
        [answered] ✓ hat geantwortet
        [again] muss noch erneut antworten
       *[silent] hat noch nicht geantwortet
    }
group_progress_replaced = (Link ersetzt)
group_closing = Die Gruppe schließen
group_waiting_for = Es wird noch auf { $people } gewartet.
group_all_answered = Alle haben geantwortet.
group_no_deadline = Es gibt keine Frist.
group_closes_from = Ab dem { $time } kann die Gruppe auch ohne die fehlenden Antworten geschlossen werden. { $rent ->
        [yes] Wer nicht geantwortet hat, gilt dann als ohne Vorliebe unter den Zimmern, für die kein Wert angegeben wurde
            oder die sich seither geändert haben.
       *[no] Wer nicht geantwortet hat, behält den eigenen Anteil an etwaigem Geld und gilt als nicht interessiert an den
            Positionen, für die kein Wert angegeben wurde oder die sich seither geändert haben.
    }
group_close = Gruppe schließen und Vereinbarung erhalten
group_close_warning = Die Vereinbarung jetzt berechnen? Danach ändert sie sich nur durch einen Tausch oder wenn alle einem
    Neubeginn zustimmen.

group_own_part = Was sich für Sie ergibt
group_no_total = Für einige Positionen der Liste, wie sie beim Schließen war, haben Sie keinen Wert angegeben. Daher gibt es
    keine Summe nach Ihren eigenen Werten. Die Vereinbarung sagt, was Sie erhalten und zahlen.
group_no_total_wanted = Sie wollten keine Position, daher gibt es keine Summe nach Ihren eigenen Werten. Die Vereinbarung sagt, was Sie
    erhalten und zahlen.
group_only_you = Diesen Teil sehen nur Sie.
group_sold_at_price = Was verkauft wird, zählt mit seinem Preis.
group_values_given = Die Werte, die Sie angegeben haben
group_choice = Rang { $rank }
group_limit_given = Was Sie höchstens zahlen können
group_agreement = Die Vereinbarung
group_keep_copy = Bewahren Sie eine Kopie auf. Die organisierende Person kann die Gruppe löschen, sobald alle Zeit hatten,
    dies zu lesen, und die Gruppe läuft am { $time } ab.
group_agreement_language = Sprache der Vereinbarung
group_download = Herunterladen
group_file = vereinbarung

group_proposals = Die Vereinbarung ändern
group_propose = Eine Änderung vorschlagen
group_propose_advice = Einem Tausch müssen die beiden Personen zustimmen, die er betrifft. Einem Neubeginn müssen alle
    zustimmen.
group_swap_item = Welche Position
group_swap_taker = Geht an
group_swap_price = Was diese Person dafür zahlt
group_bad_price = Der Preis ist keine Zahl. Geben Sie eine ein, etwa 250, oder lassen Sie das Feld leer.
group_propose_swap = Diesen Tausch vorschlagen
group_propose_restart = Neubeginn vorschlagen
group_proposes_swap = { $person } schlägt einen Tausch vor.
group_trade =
    { $has_giver ->
        [yes] Die Position „{ $item }“ geht von { $giver } an { $taker }.
       *[no] Die Position „{ $item }“ geht an { $taker }.
    } { $payment ->
        [pays] { $taker } zahlt dafür { $price }.
        [paid] { $taker } erhält für die Übernahme { $price }.
       *[none] Dafür wird nichts gezahlt.
    }
group_proposes_restart = { $person } schlägt vor, dass alle ihre Werte neu angeben. Die Vereinbarung und jeder Tausch dazu
    gelten dann nicht mehr.
group_deadline_stays = Die Frist bleibt, daher kann die Gruppe ohne diejenigen geschlossen werden, die zu spät sind.
group_proposal_state =
    { $state ->
        [accepted] Der Vorschlag wurde angenommen.
        [undone] Der Vorschlag wurde angenommen und beim Neubeginn der Gruppe aufgehoben.
        [declined] Der Vorschlag wurde abgelehnt.
       *[lapsed] Der Vorschlag ist hinfällig, weil sich die Vereinbarung geändert hat.
    }
group_accept = Annehmen
group_decline = Ablehnen
group_withdraw = Zurückziehen

group_history = Was bisher geschah
group_event_time = { $time }:
group_event =
    { $event ->
        [created] Die Gruppe wurde erstellt.
        [joined] Die Einladung für { $person } wurde benutzt.
        [answered] { $person } hat geantwortet.
        [reset] Die organisierende Person hat den Link für { $person } ersetzt.
        [closed] Die Gruppe wurde geschlossen.
        [proposed] { $person } hat eine Änderung vorgeschlagen.
        [accepted] { $person } hat einen Vorschlag angenommen.
        [declined] { $person } hat einen Vorschlag abgelehnt.
        [traded] Die Vereinbarung wurde durch einen Tausch geändert.
        [started] Das Wählen wurde gestartet.
        [reopened] Die Gruppe wurde wieder geöffnet.
       *[changed] Die organisierende Person hat etwas geändert.
    }
group_line_changed =
    { $how ->
        [added] Hinzugefügt: { $name }.
        [removed] Entfernt: { $name }.
       *[changed] Geändert bei { $name }: { $fields }.
    }
group_terms_changed = Geändert bei den Bedingungen: { $fields }.
group_field =
    { $field ->
        [name] Name
        [description] Bemerkung
        [share] Anteil
        [kind] Art
        [amount] vereinbarter Wert
        [count] Anzahl
        [figures_for] Wertangabe je Stück oder insgesamt
        [to] Zuteilung
        [with] Zugehörigkeit
        [holder] derzeitiger Verbleib
        [sale] Verkaufspreis
        [sell] Verkauf
        [tax] Steuer
        [counts] Anrechnung auf die Anteile
        [money] Ausgleich in Geld
        [method] Art der Aufteilung
        [order] Reihenfolge der Liste
        [turn_order] Reihenfolge der Züge
        [pick_seconds] Zeit für einen Zug
        [first] Vortritt
        [lot] Los
        [rent] Miete
        [unit] Rundung
        [title] Titel
        [currency] Währung
        [language] Sprache
        [due] Zahlungstermin
        [remarks] Bemerkungen
        [instalments] Raten
        [deadline] Frist
       *[other] sonstige Angaben
    }
group_download_earlier = Frühere Vereinbarung { $number } herunterladen
group_earlier_file = fruehere-vereinbarung-{ $number }
