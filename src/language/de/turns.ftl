took_turns =
    { $crossout ->
        [yes] Jede Person hat die Gegenstände verdeckt in eine Rangfolge gebracht. Dann wurde so aufgeteilt, als hätten beide
            reihum gewählt, jeweils in Kenntnis beider Rangfolgen und so geschickt wie möglich. Das ist die
            crossout-Strategie.
       *[no] Die Beteiligten haben reihum gewählt, persönlich oder über eine eigene Wunschliste.
    }
picked_alone = Nur { $person } hat Züge gemacht.
turns_in_pattern = Das ergibt sich aus { $order }. { $pattern ->
        [snake] Jede zweite Runde lief in umgekehrter Reihenfolge.
        [thue_morse] Die Züge folgten der ausgewogenen Reihenfolge A, B, B, A, B, A, A, B und so weiter.
       *[alternating] Jede Runde lief in derselben Reihenfolge.
    }
traded_after_turns = Danach wurde getauscht. Das Folgende bezieht sich auf die Aufteilung nach dem Tausch.
picked_unasked = Niemand hat Wünsche angegeben, deshalb hat das Programm entschieden, wer { $items } erhält. Es ging nach
    den vereinbarten Werten und der Reihenfolge der Züge. Wenn Sie lieber selbst entscheiden, geben Sie an, wer was erhält,
    oder wählen Sie selbst reihum.
value_not_picked = Niemand hat { $items } gewählt, deshalb erhält niemand etwas vom vereinbarten Wert. Vereinbaren Sie, was damit
    geschehen soll, und ergänzen Sie das hier, bevor Sie unterschreiben.

turns_promise_little = Es ist ein Vorteil, früher zu wählen, und ebenso, die Wünsche der anderen zu kennen. { $money ->
        [yes] Ein zu niedriger Verkehrswert begünstigt die Person, die die Position wählt.
       *[no] Reihum zu wählen sichert niemandem einen Anteil am Wert der Gegenstände zu.
    }
crossout_is_stable = Wenn beide Rangfolgen der Wahrheit entsprechen, könnte keine der beiden Personen in irgendeinem Zug mit
    einer anderen Wahl besser abschneiden, solange die andere geschickt wählt. { $money ->
        [yes] Eine wahre Rangfolge berücksichtigt den Verkehrswert, der einem für jeden Gegenstand angerechnet wird.
       *[no] Das setzt voraus, dass der Wert eines Gegenstands für eine Person nicht davon abhängt, was sie sonst erhält.
    }
crossout_leaves_little_envy = Was auch immer die andere Person angibt: Wer die wahre Rangfolge angibt, würde nicht tauschen
    wollen, wenn die andere Person einen Gegenstand weniger hätte. Dieser eine Gegenstand kann stark ins Gewicht fallen.
crossout_promises_no_more = Keiner Person ist die Hälfte dessen zugesichert, was ihr die Gegenstände wert sind, und ein Tausch
    mehrerer Gegenstände kann immer noch beiden nützen. Auch ist es nicht immer am günstigsten, die wahre Rangfolge
    anzugeben: Wer die der anderen Person kennt, kann sich mit einer falschen einen Vorteil verschaffen.

board_title = crossout-Brett
board_goes_to = { $letter }: geht an { $person }
board_axis = von { $person } stärker gewünscht →
board_key = An den Achsen ist 1, 2, 3… die Reihenfolge des Streichens; A1, B2… zeigt, wer den Gegenstand in welchem Zug nimmt.
board_gets = { $person } erhält { $items }.

picks_by_link = Die Züge und die Wunschliste jeder Person wurden über einen eigenen Link gesendet. Der Dienst hat die
    Wunschlisten niemandem sonst gezeigt, auch nicht der organisierenden Person.
rankings_by_link = Die Rangfolge jeder Person wurde über einen eigenen Link gesendet, und das Ergebnis wurde einmal aus beiden
    berechnet. Was die Beteiligten einander gesagt haben, kann der Dienst nicht wissen.
turns_cut_short = Die Frist lief ab, als { $person } noch zu wählen hatte. Soweit es eine Wunschliste von { $person } gab,
    wurde von da an nach dieser gewählt.
changed_under_wishes = Die organisierende Person hat { $items } geändert, nachdem eine Wunschliste gesendet worden war. Was
    geändert wird, fällt von jeder Wunschliste, bis diese erneut gesendet wird.
took_no_more = In Zug { $turn } hat { $person } entschieden, nichts mehr zu nehmen.
missed_turns =
    { $count ->
        [one] { $person } hat einen Zug verpasst, weil die Zeit dafür abgelaufen war.
       *[other] { $person } hat { $count } Züge verpasst, weil die Zeit dafür abgelaufen war.
    }
