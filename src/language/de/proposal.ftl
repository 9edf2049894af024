owed_on = Schuld auf { $item }
separate_part_of = Eigener Teil an { $item }
unnamed_line = Position { $number }
unnamed_person = Person { $number }
line_of_sheet =
    { $has_tabs ->
        [yes] { $tab }, Zeile { $number }
       *[no] Zeile { $number }
    }

layout_is_open = Jede Zeile wird als Position gelesen. Falls jede Zeile eine Person ist, geben Sie das oberhalb der Tabelle
    an. Falls sie das Gebot einer Person ist, geben Sie an, welche Spalte diese Person nennt.
people_and_items_may_swap = Prüfen Sie, ob Personen und Positionen vertauscht sind.
decimal_mark_is_open = Keine Zelle zeigt, ob das Zeichen in „{ $text }“ die Tausender oder die Dezimalstellen abtrennt. Prüfen
    Sie die Beträge.
column_may_be_no_persons = Die Spalte „{ $heading }“ wird als Person gelesen, unterscheidet sich aber von den anderen.
column_seems_counts = Die Spalte „{ $heading }“ wird als Stückzahl der Positionen gelesen.
column_may_be_names = Die Spalte „{ $heading }“ wird ausgelassen, enthält aber vielleicht die Namen der Positionen.
column_is_left_out = Die Spalte „{ $heading }“ wird ausgelassen. Falls sie zu einer Person gehört oder einen Wert oder eine
    Schuld enthält, geben Sie das an.
column_comes_off =
    { $own ->
        [yes] Die Spalte „{ $heading }“ wird vom Wert abgezogen. Sie wird als eigener Teil der Person gelesen, der die
            Position gehört, könnte aber eine Schuld sein.
       *[no] Die Spalte „{ $heading }“ wird vom Wert abgezogen. Sie wird als Schuld gelesen, könnte aber der eigene Teil einer
            Person sein.
    }
concealed_is_left_out = Was in der Arbeitsmappe ausgeblendet oder durchgestrichen ist, wird ausgelassen: { $names }.
figures_seem_ranks = Die Zahlen werden als Ränge gelesen, mit 1 als größtem Wunsch. Falls mehr besser ist, sind es Werte.
figures_seem_awards = Die Beträge werden als das gelesen, was jede Person erhält. Sie könnten auch das sein, was jede Person
    jetzt hat, oder ihre eigenen Werte.
items_seem_chores = Die Positionen werden als Aufgaben gelesen; eine höhere Zahl ist also schlechter.
ticks_seem_wishes = Eine Markierung wird als „das hätte ich gern“ gelesen. Sie könnte auch bedeuten, dass die Person die
    Position erhält.
marks_may_be_wishes = Eine Markierung wird als „diese Person erhält es“ gelesen. Sie könnte auch nur bedeuten, dass die Person
    es gern hätte.
people_are_from_cells = Die Personen stammen aus „{ $heading }“: { $people }. Prüfen Sie, ob niemand fehlt und ob jeder
    Eintrag eine Person ist.
word_seems_joint = Unter „{ $heading }“ wird „{ $word }“ als { $people } gemeinsam gelesen und nicht als Person. Falls es eine
    Person ist, geben Sie das bei der Bedeutung von „{ $word }“ an.
column_seems_joint = Die Spalte „{ $heading }“ wird als das gelesen, was { $people } gemeinsam gehört, und die beiden anderen
    als das, was jede Person jetzt hat. Falls es eine Person ist, fügen Sie sie hinzu, und geben Sie an, was jede Spalte enthält.
column_seems_recipients = Die Spalte „{ $heading }“ wird als Angabe gelesen, wer die jeweilige Position erhält.
column_seems_holders = Die Spalte „{ $heading }“ wird als Angabe gelesen, wer die Position jetzt hat, und sagt niemandem etwas zu.
    Falls sie sagt, wer die Position erhalten soll, geben Sie das an.
column_names_people = Die Spalte „{ $heading }“ nennt Personen und wird nicht verwendet. Falls sie sagt, wer eine Position hat
    oder erhält, geben Sie das an.
words_name_nobody = Niemand heißt so: { $words }. Prüfen Sie, was gemeint ist.
rows_seem_totals =
    { $count ->
        [one] Die Zeile { $names } wird als Summe gelesen und ausgelassen. Prüfen Sie, ob das stimmt.
       *[other] Die Zeilen { $names } werden als Summen gelesen und ausgelassen. Prüfen Sie, ob das stimmt.
    }
totals_do_not_add_up =
    { $count ->
        [one] Die Zeile { $names } wird als Summe gelesen und ausgelassen. Die Positionen ergeben eine andere Summe. Prüfen Sie, ob eine Zahl fehlt oder falsch gelesen wurde.
       *[other] Die Zeilen { $names } werden als Summen gelesen und ausgelassen. Die Positionen ergeben nicht die Zahlen bei { $wrong }. Prüfen Sie, ob eine Zahl fehlt oder falsch gelesen wurde.
    }
rows_may_be_totals =
    { $count ->
        [one] Die Zeile { $names } wird als Position gelesen, ist aber vielleicht aus anderen Zeilen berechnet.
       *[other] Die Zeilen { $names } werden als Positionen gelesen, sind aber vielleicht aus anderen Zeilen berechnet.
    }
rows_seem_debts =
    { $count ->
        [one] Die Zeile { $names } hat kein Minuszeichen, wird aber als Schuld gelesen.
       *[other] Die Zeilen { $names } haben kein Minuszeichen, werden aber als Schulden gelesen.
    }
rows_may_be_debts = Für { $names } nennen alle denselben oder fast denselben Betrag. Falls das eine Schuld oder ein teilbares
    Guthaben ist, geben Sie das an.
row_seems_advances = Die Zeile { $names } wird als das gelesen, was jede Person bereits erhalten hat.
row_seems_limits = Die Zeile { $names } wird als das gelesen, was jede Person höchstens zahlen kann.
row_seems_shares = Die Zeile { $names } wird als Anteil jeder Person gelesen.
rows_have_no_figure =
    { $count ->
        [one] Die Zeile { $names } enthält keine Zahl und wird ausgelassen.
       *[other] Die Zeilen { $names } enthalten keine Zahl und werden ausgelassen.
    }
rows_may_be_no_rooms =
    { $count ->
        [one] Die Zeile { $names } wird als Zimmer gelesen, könnte aber eine Rechnung oder die Budgets enthalten.
       *[other] Die Zeilen { $names } werden als Zimmer gelesen, könnten aber Rechnungen oder die Budgets enthalten.
    }
rows_are_marked =
    { $count ->
        [one] Die Position { $names } ist unter „{ $heading }“ mit „{ $mark }“ markiert und wird wie die übrigen aufgeteilt.
            Lassen Sie sie aus, falls das nicht sein soll.
       *[other] Die Positionen { $names } sind unter „{ $heading }“ mit „{ $mark }“ markiert und werden wie die übrigen
            aufgeteilt. Lassen Sie diejenigen aus, bei denen das nicht sein soll.
    }
remarks_name_somebody = Hier nennt eine Anmerkung eine Person: { $names }. Das allein ändert nichts. Geben Sie es deshalb an,
    falls die Position dieser Person gehört oder von ihr bezahlt wurde.
figure_is_rough = „{ $text }“ wird als { $figure } gelesen.
word_counts_as_zero = „{ $text }“ wird als Wert 0 gelesen.
room_is_shared =
    { $whole ->
        [yes] Gilt eine Zahl für { $names } für einen Platz darin oder für das ganze Zimmer? Sie wird auf das ganze Zimmer
            bezogen, da die Zahlen dann zusammen die Miete ergeben.
       *[no] Gilt eine Zahl für { $names } für einen Platz darin oder für das ganze Zimmer? Sie wird auf einen Platz bezogen.
    }
title_seems_rent = Die Miete für die ganze Wohnung wird aus „{ $text }“ übernommen. Prüfen Sie den Betrag.
places_are_spare = Die Zimmer haben mehr Plätze, als es Personen gibt. Es kann also sein, dass jemand für einen Platz zahlt
    und das ganze Zimmer hat. Falls eine Spalte für ein Paar steht, lassen Sie „{ $heading }“ aus.
debt_seems_owed_on = Es wird angenommen, dass die Schuld „{ $debt }“ zur Position „{ $item }“ gehört. Wer diese Position
    erhält, übernimmt also die Schuld.
tabs_seem_peoples = Jedes dieser Blätter wird als die eigenen Werte einer Person gelesen: { $people }.
tab_is_added = Das Blatt „{ $tab }“ wird als Fortsetzung derselben Liste gelesen.
tab_is_left_out = Das Blatt „{ $tab }“ enthält ebenfalls eine Liste und wird ausgelassen.

award_is_uneven = Die Teile von „{ $item }“ ergeben zusammen nicht das Ganze. Vergeben wird alles, im Verhältnis dieser Teile.
blank_counts_at_amount = Wo der Wert einer Person fehlt, gilt für sie der vereinbarte Wert der Position. Falls eine leere
    Zelle 0 bedeutet, geben Sie das an.
figures_differ = Eine Schuld oder eine bereits entschiedene Position zählt mit einem einzigen Betrag, die Personen nennen aber
    verschiedene. Prüfen Sie den verwendeten Betrag. Falls die Spalten zeigen, was jede Person hat, und nicht, wie sie es
    einschätzt, geben Sie das an.
most_figures_are_unused = Die meisten Zahlen der Tabelle werden nicht verwendet. Prüfen Sie, was jede Spalte bedeutet.
several_currencies = Die Beträge lauten auf verschiedene Währungen: { $signs }. Es wird nichts umgerechnet; geben Sie deshalb
    alle in derselben Währung an.

no_items = Keine Zeile ist eine Position. Geben Sie an, welche Zeilen Positionen sind und in welcher Spalte ihre Namen stehen.
too_few_people = Es sind mindestens zwei Personen nötig. Fügen Sie sie hinzu, oder geben Sie an, welche Spalte zu wem gehört.
people_need_names = Geben Sie jeder Person einen eigenen Namen.
column_is_nobodys = Geben Sie an, zu wem diese Spalte gehört.
formula_has_no_value = Zu dieser Formel ist kein Wert gespeichert. Geben Sie den Betrag ein, oder speichern Sie die
    Arbeitsmappe erneut in einem Tabellenprogramm.
figure_is_merged = Diese Zelle ist mit der darüber verbunden. Geben Sie jeder Position eine eigene Zahl.
number_unread = „{ $text }“ lässt sich nicht wie die anderen Zahlen der Tabelle lesen. Berichtigen Sie den Eintrag, oder ändern
    Sie das Dezimalzeichen.
no_number = „{ $text }“ ist keine Zahl. Berichtigen Sie den Eintrag, oder geben Sie an, was er bedeutet.
percentage_among_sums = Zwischen Beträgen steht ein Prozentsatz. Tragen Sie den Betrag ein, der gemeint ist.
no_person = „{ $text }“ bezeichnet keine der Personen. Berichtigen Sie den Eintrag, oder geben Sie an, was er bedeutet.
no_share = „{ $text }“ ist kein Anteil. Schreiben Sie zum Beispiel 2 oder 60% oder 1/3.
row_is_nobodys = Diese Zeile teilt niemandem etwas zu. Sie braucht eine Zahl in der Spalte einer Person oder den Namen einer
    Person und eine Zahl.
no_count = Eine Anzahl muss eine ganze Zahl von 1 bis 65535 sein.
no_one_rent = Die Zeile mit der Miete muss einen einzigen Betrag enthalten, der über 0 liegt.
shares_make_no_whole = Geben Sie jeder Person einen Anteil. Prozentangaben oder Brüche müssen zusammen ein Ganzes ergeben.
two_opinions = Diese Person hat für die Position bereits eine andere Zahl. Behalten Sie nur eine ihrer Spalten.
cells_disagree = Diese Zellen sagen Verschiedenes über dieselbe Position. Bringen Sie sie in Übereinstimmung.
value_is_blank = Einige Werte fehlen. Tragen Sie sie ein, oder geben Sie an, dass eine leere Zelle 0 bedeutet.
has_no_figure = Die Position „{ $item }“ braucht einen Betrag. Geben Sie einen ein, oder lassen Sie die Zeile aus.
whose_is_it = Geben Sie an, wen die Position „{ $item }“ betrifft.
is_no_room = Die Position „{ $item }“ kann nur ein Zimmer sein, mit einem Platz für jede Person, der es zugesagt ist. Ändern
    Sie die Position, oder lassen Sie sie aus.
goes_with_no_item = Die Position „{ $item }“ gehört zu einer Zeile, die keine andere Position ist. Wählen Sie eine andere oder
    keine.
name_too_long = „{ $text }“ hat mehr als { $most } Zeichen. Kürzen Sie den Eintrag.
line_is_refused = Die Position „{ $item }“ lässt sich so nicht aufteilen. Der Grund, auf Englisch: { $reason }
estate_is_refused = So lässt sich das nicht aufteilen. Der Grund, auf Englisch: { $reason }
