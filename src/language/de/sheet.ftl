row = Zeile { $number }
row_named = Zeile { $number } ({ $text })
column = Spalte { $number }
column_named = Spalte { $number } ({ $text })

nothing_left_out = Aus der Tabelle wurde nichts ausgelassen.
left_out =
    { $why ->
        [title] Ausgelassen, da oberhalb der Überschriften: { $lines }.
        [asked] Wie gewünscht ausgelassen: { $lines }.
        [summary] Als Summen oder Anmerkungen ausgelassen: { $lines }.
        [concealed] Ausgelassen, da ausgeblendet oder durchgestrichen: { $lines }.
        [total] Als Summen ausgelassen: { $lines }.
        [text] Als Überschriften oder Anmerkungen ausgelassen: { $lines }.
        [shares] Ausgelassen, da andere Anteile angegeben wurden: { $lines }.
        [limits] Ausgelassen, da andere Grenzen angegeben wurden: { $lines }.
        [stranger] Ausgelassen, da keine der beteiligten Personen: { $lines }.
       *[other] Ausgelassen: { $lines }.
    }
read_layout =
    { $layout ->
        [rows] Die Tabelle wurde so gelesen, dass jede Person eine Zeile hat.
        [long] Die Tabelle wurde so gelesen, dass jeder Wert eine Zeile hat.
       *[lists] Die Tabelle wurde so gelesen, dass jede Person eine Liste hat.
    }
read_column =
    { $role ->
        [appraisals] Die Angaben unter { $heading } wurden als Verkehrswerte gelesen.
        [kept] Den Angaben unter { $heading } wurde entnommen, wer was behält.
        [sale] Die Angaben unter { $heading } wurden als möglicher Verkaufserlös der Positionen gelesen.
       *[qualifier] Gleichnamige Positionen wurden nach den Angaben unter { $heading } unterschieden.
    }
read_owed =
    { $from ->
        [all] Die Beträge unter { $heading } wurden von jedem Wert abgezogen.
        [awards] Die Beträge unter { $heading } wurden vom Wert der jeweiligen Position abgezogen.
       *[market] Die Beträge unter { $heading } wurden nur von den Verkehrswerten abgezogen, da die Zahlen der Personen keine
            Geldbeträge sind.
    }
read_together = Zusammen belassen: { $pairs }.
one_with_other = { $one } mit { $other }
read_limits = Als Höchstbetrag gelesen, den jede Person zahlen kann: { $lines }.
read_rent = Als Gesamtmiete gelesen: { $lines }.
read_shares = Aus { $lines } wurden die Anteile entnommen: { $shares }.
read_debts = Als Schuld gezählt: { $lines }.
read_decimal_mark =
    { $mark ->
        [comma] Als Dezimalzeichen wurde das Komma angenommen.
       *[point] Als Dezimalzeichen wurde der Punkt angenommen.
    }
read_decimal_example =
    { $mark ->
        [comma] Als Dezimalzeichen wurde das Komma angenommen; { $text } bedeutet also { $number }.
       *[point] Als Dezimalzeichen wurde der Punkt angenommen; { $text } bedeutet also { $number }.
    }
read_percentages = Prozentangaben wurden als Punkte gelesen: 25% zählt als 25.
read_awards = Die Zahl jeder Person wurde als ihr Teil am Wert der jeweiligen Position gelesen, abzüglich etwaiger Schulden
    darauf.
read_ranks = Die Zahlen wurden als Ränge gelesen: 1 ist der größte Wunsch.
read_blanks =
    { $count ->
        [one] Eine leere Zelle wurde als { $worth } gelesen.
       *[other] { $count } leere Zellen wurden als { $worth } gelesen.
    }
read_encoding = Der Text ist nicht in UTF-8 gespeichert und wurde als { $encoding } gelesen. Prüfen Sie Umlaute und Akzente in
    den Namen.
read_sheet =
    { $count ->
        [0] Gelesen wurde das Blatt { $sheet }.
       *[other] Gelesen wurde das Blatt { $sheet }. Nicht gelesen: { $unread }.
    }
unconfirmed = Die Tabelle ließ eine Frage offen (auf Englisch): { $question } Da sie nicht beantwortet wurde, wurde Folgendes
    angenommen (auf Englisch): „{ $answer }“.
