title_property = Vereinbarung über die Aufteilung von Vermögen
title_tasks = Vereinbarung über die Aufteilung von Aufgaben und Kosten
agree_to_divide = { $people } vereinbaren, die folgenden Positionen so untereinander aufzuteilen, wie es hier
    festgehalten ist.
agree_to_share = { $people } vereinbaren, sich die folgenden Positionen so zu teilen, wie es hier festgehalten ist.
party = { $person }: { $description }
shares_equal = Die Anteile sind gleich groß.
shares_unequal = Die Anteile betragen { $shares }.
share_for = { $share } für { $person }
closing = Dieses Ergebnis wurde aus den eingegebenen Angaben berechnet. Ob sie stimmen, kann das Programm nicht prüfen. Es
    handelt sich nicht um Rechts- oder Steuerberatung. Mit der Unterschrift erklärt jede Person, den vorstehenden Text
    „{ $title }“ vollständig gelesen zu haben und ihm zuzustimmen.
translation_notice = {" "}Dieser Text wurde von einem Sprachmodell übersetzt und ist nicht anwaltlich geprüft.
signature_date = Datum

heading_who_gets = Wer was erhält
heading_handovers = Was auf wen übergeht
heading_trades = Nachträglicher Tausch
heading_funds = Wie die Guthaben aufgeteilt werden
heading_instalments = Raten
heading_sale = Was verkauft werden soll
heading_payments = Zahlungen
heading_warnings = Bevor Sie unterschreiben
heading_division = Wie aufgeteilt wurde
heading_remarks = Anmerkungen
heading_sheet = Wie die Tabelle gelesen wurde
heading_values = Wie die Werte angegeben wurden

rows_things = Gegenstände
rows_things_sum = Gegenstände insgesamt
rows_things_net = Gegenstände abzüglich Schulden
rows_chores = Aufgaben
rows_chores_sum = Aufgaben insgesamt
rows_funds = Guthaben
rows_funds_sum = Guthaben insgesamt
rows_debts = Schulden und Lasten
rows_debts_sum = Schulden und Lasten insgesamt
rows_advances = Vorempfänge und Darlehen
rows_advances_sum = Vorempfänge und Darlehen insgesamt
rows_credits = Vorabansprüche
rows_credits_sum = Vorabansprüche insgesamt
rows_money = Geld
rows_money_sum = Geld insgesamt
row_no_item = Keine Position
row_total = Gesamtsumme
row_in_all = Insgesamt
row_sale =
    { $receives ->
        [yes] Aus dem Verkauf
       *[no] Beitrag zur Restschuld nach dem Verkauf
    }
row_from =
    { $what ->
        [trade] Von { $person }, für einen Tausch
        [later] Von { $person }, in Raten
       *[now] Von { $person }
    }
row_to =
    { $what ->
        [trade] An { $person }, für einen Tausch
        [later] An { $person }, in Raten
       *[now] An { $person }
    }
note_rank = Wunsch Nr. { $rank } von { $person }
note_tax = { $sum } abzüglich { $rate } Steuer
note_traded = { $count } durch Tausch
note_agreed_at =
    { $count ->
        [one] vereinbarter Wert { $sum }
       *[other] vereinbarter Wert je { $sum }
    }
reason =
    { $reason ->
        [agreed] wie vereinbart
        [outside_shares] außerhalb der Anteile, daher mit 0 angesetzt
        [highest_bid] höchstes Gebot
        [tie] Gleichstand; niemand bot mehr
        [holder_wins_tie] bleibt im bisherigen Besitz
        [cash_limits] wegen der Zahlungsgrenzen
        [picked] reihum gewählt
        [must_be_sold] Verkauf wie vereinbart
        [sells_for_more] Erlös höher als jedes Gebot
        [unwanted] von niemandem gewünscht
        [stays_with_holder] bleibt im bisherigen Besitz
        [drawn_on] geteilt, da die Person, die das Guthaben hat, nicht alles in Geld zahlen kann
        [evens_out] zum Ausgleich der Anteile
        [taken_on] übernommen, da die Guthaben die Schulden nicht decken
        [traded] durch Tausch
       *[fairest] nach der fairsten gefundenen Aufteilung
    }
reason_minds_least = als am wenigsten lästig bewertet
reason_goes_with = gehört zu „{ $item }“
reason_owed_on =
    { $paid ->
        [yes] lastet auf „{ $item }“ und wird beim Verkauf getilgt
       *[no] lastet auf „{ $item }“
    }
reason_advance = Vorempfang, bereits erhalten
reason_loan = Darlehen, der Teilungsmasse geschuldet
reason_credit = vorab zu erhalten
measure_net = Wert nach etwaigen Schulden
measure_market = Verkehrswert
measure_own = Eigener Wert
measure_burden = Empfundene Last

kept_together = Diese Positionen wurden nicht getrennt: { $items }.
set_aside = Folgendes erhält niemand, es bleibt unverteilt: { $items }.
advances_count = Einen Vorempfang hat die betreffende Person bereits erhalten. Er zählt deshalb zu ihrer Gesamtsumme.
loans_count = Ein Darlehen hat die betreffende Person bereits erhalten. Es zählt deshalb zu ihrer Gesamtsumme. { $settled ->
        [yes] Es wird durch diese Vereinbarung ausgeglichen und ist nicht mehr geschuldet, sobald die Zahlungen geleistet sind.
       *[no] Wegen der Zahlungsgrenzen bleibt einer Person, die ein Darlehen erhalten hat, ein Überschuss; er ist bei den
            Zahlungen genannt. In dieser Höhe wird das Darlehen durch diese Vereinbarung nicht erlassen.
    }
credits_count = Ein Vorabanspruch wird von der Gesamtsumme der betreffenden Person abgezogen, sodass sie vom Übrigen
    entsprechend mehr erhält.
debts_follow_items = Wer eine Position erhält, übernimmt auch jede Schuld, die in der Tabelle dazu aufgeführt ist.
debts_bind_no_lender = Wer eine Schuld übernimmt, hat sie zu bezahlen. Die Gläubigerseite ist daran nicht gebunden: Sie kann
    sich weiterhin an jede Person halten, die die Schuld eingegangen ist.

passes =
    { $burden ->
        [yes] { $to } übernimmt von { $from }: { $item }.
       *[no] { $from } übergibt an { $to }: { $item }.
    }
given_up_for_sale = { $from } gibt zum Verkauf heraus: { $item }.
trade =
    { $price ->
        [pays] Nach der Aufteilung hat { $from } zugestimmt, „{ $item }“ an { $to } abzugeben. { $to } zahlt dafür { $sum }
            an { $from }.
        [paid] Nach der Aufteilung hat { $from } zugestimmt, „{ $item }“ an { $to } abzugeben. { $from } zahlt außerdem
            { $sum } an { $to }.
       *[none] Nach der Aufteilung hat { $from } zugestimmt, „{ $item }“ ohne Zahlung an { $to } abzugeben.
    }
trade_includes = Mit übertragen wird Folgendes: { $items }.
trades_are_counted = In den Tabellen und Zahlungen dieser Vereinbarung ist jeder hier genannte Tausch bereits berücksichtigt.
    Für alle anderen hat sich weder an den Gegenständen noch am Geld etwas geändert.

measure_fund =
    { $taxed ->
        [yes] Vor Steuern
       *[no] Betrag
    }
table_debts_paid = Schulden, die aus den Guthaben bezahlt werden
measure_owed = Geschuldet
note_net = davon gehen { $rate } als Steuer ab
row_pays_debt = Zur Begleichung von „{ $item }“
row_part_of_fund =
    { $stays ->
        [yes] Bleibt bei { $person }
       *[no] An { $person }
    }

table_sale = Zu verkaufen
measure_sale = Erwarteter Erlös
sell_together = Die Beteiligten verkaufen dies gemeinsam.
sale_pays_debts = Etwaige Schulden und Kosten werden zuerst aus dem Erlös bezahlt.
sale_difference =
    { $equal ->
        [yes] Bringt der Verkauf nach Abzug seiner Kosten mehr oder weniger ein als erwartet, wird die Differenz zu gleichen
            Teilen aufgeteilt.
       *[no] Bringt der Verkauf nach Abzug seiner Kosten mehr oder weniger ein als erwartet, wird die Differenz nach den oben
            genannten Anteilen aufgeteilt.
    }
sale_settled_again = Bringt der Verkauf nach Abzug seiner Kosten mehr oder weniger ein als erwartet, werden die Geldbeträge
    mit dem tatsächlichen Preis nach denselben Regeln neu berechnet. Wer welchen Gegenstand erhält, bleibt unverändert.
sale_arranged_by = Wer sich um den Verkauf kümmert und bis wann: ____________________

receives_from_sale = { $person } erhält { $sum } aus dem Verkauf.
pays_for_sale = { $person } zahlt { $sum } für die Schulden und Kosten, die nach dem Verkauf offenbleiben.
pays = { $from } zahlt { $sum } an { $to }.
pays_for_trade = { $from } zahlt { $sum } an { $to } für den Tausch von „{ $item }“.
no_payments =
    { $funds ->
        [yes] Niemand zahlt etwas an eine andere Person.
       *[no] Es fließt kein Geld.
    }
no_payments_now = Es ist nichts sofort zu zahlen.
pays_in_instalments =
    { $count ->
        [one] { $from } zahlt später { $sum } in einer Rate an { $to }.
       *[other] { $from } zahlt später { $sum } in { $count } Raten an { $to }.
    }
with_interest =
    { $months ->
        [one] Hinzu kommen Zinsen von { $rate } im Jahr, insgesamt { $sum }. Jede Rate enthält die Zinsen für einen Monat auf
            den noch offenen Betrag.
       *[other] Hinzu kommen Zinsen von { $rate } im Jahr, insgesamt { $sum }. Jede Rate enthält die Zinsen für { $months }
            Monate auf den noch offenen Betrag.
    }
interest_from = Die Zinsen laufen ab dem { $date }.
table_instalments = Von { $from } an { $to }
measure_instalment = Zu zahlen
note_interest = davon Zinsen { $sum }
due_on_date = Die Zahlung ist bis zum { $date } zu leisten.
due_in_words = Wann zu zahlen ist: { $words }.
due_blank = Wann zu zahlen ist: ____________________
shortfall = Damit bleibt ein Fehlbetrag von { $short } sowie ein Überschuss von { $over }.
sum_for = { $sum } bei { $person }
shortfall_unpaid = Diese Vereinbarung legt nicht fest, dass der Fehlbetrag zu zahlen ist. Soll er gezahlt werden, tragen Sie
    hier ein, wann und wie: ____________________

values_by_link = Die Werte jeder Person wurden über einen eigenen Link gesendet, und der Dienst hat sie niemandem sonst
    gezeigt, auch nicht der organisierenden Person. Was die Beteiligten einander gesagt haben, kann er nicht wissen. Das
    Ergebnis wurde einmal aus diesen Werten berechnet. Wer für alles Werte angegeben hat, kann über den eigenen Link sehen,
    worauf sich das Ergebnis nach diesen Werten beläuft.
replaces_earlier =
    { $traded ->
        [yes] Diese Vereinbarung ersetzt eine frühere Vereinbarung der Gruppe. Wer von einem Tausch betroffen ist, hat ihm
            zugestimmt.{ $bids ->
            [yes] {" "}Die übrigen Zahlungen beruhen auf den erfolgreichen Geboten, die in der früheren Vereinbarung stehen.
                Bewahren Sie beide Vereinbarungen zusammen auf.
           *[no] {""}
        }
       *[no] Diese Vereinbarung ersetzt eine frühere Vereinbarung der Gruppe, die mit Zustimmung aller wieder geöffnet wurde.
            Die Beteiligten kannten das frühere Ergebnis, als sie erneut antworteten.
    }
closed_without = Die Frist ist abgelaufen, ohne dass { $person } auf die Liste in ihrer jetzigen Fassung geantwortet
    hat. { $earlier ->
        [yes] Für die unveränderten Positionen gelten die früheren Angaben von { $person }.
       *[no] { $rooms ->
            [yes] Es wird deshalb angenommen, dass { $person } kein Zimmer bevorzugt.
           *[no] Es wird deshalb angenommen, dass { $person } keine Position möchte. Den eigenen Anteil an etwaigem Geld
                behält { $person }.
        }
    }
answer_has_lapsed = Die früheren Angaben von { $person } gelten nicht für { $items }, weil die Liste dort geändert wurde.
    Insoweit wird angenommen, dass { $person } keinen Wunsch hat.
asked_for_nothing = { $person } hat sich entschieden, keine Position zu beanspruchen.
link_replaced = Die organisierende Person hat den Link von { $person } ersetzt, bevor die Gruppe geschlossen wurde.
    { $person } sollte nur unterschreiben, wenn die verwendeten Werte von { $person } selbst stammen.
disclosure =
    { $basis ->
        [bids] Das Ergebnis nennt die Werte keiner Person, doch manche lassen sich daraus ableiten. Wer eine Position erhält,
            hat sie meist am höchsten bewertet. Aus den Zahlungen und den eigenen Werten kann jede Person errechnen, was die
            erfolgreichen Gebote der anderen zusammen ergeben. Erhält eine Person nur eine Position, lässt sich ihr Wert
            dafür also genau bestimmen. Wo eine Zahlungsgrenze eine Zahlung beschränkt hat, entspricht die Zahlung dieser
            Grenze.
        [shown_bids] Ein erfolgreiches Gebot wird allen gezeigt, ein unterlegenes nicht. Wer eine Position erhält, hat sie
            meist am höchsten bewertet. Wo eine Zahlungsgrenze eine Zahlung beschränkt hat, entspricht die Zahlung dieser
            Grenze.
        [appraisals] Das Ergebnis nennt die Werte keiner Person, und die Zahlungen ergeben sich allein aus den
            Verkehrswerten. Wer was erhält, lässt ahnen, wer was wollte. Wo eine Zahlungsgrenze eine Zahlung beschränkt hat,
            entspricht die Zahlung dieser Grenze.
        [turns] Alle sehen jede Wahl, sobald sie getroffen wird. Eine Wunschliste wird nicht gezeigt, wohl aber, was nach ihr
            gewählt wird.
        [crossout] Alle sehen, wer in welchem Zug was nimmt, und das verrät viel über beide Rangfolgen. Die Rangfolgen selbst
            werden den beiden nur gezeigt, wenn beide zustimmen, und niemals anderen.
        [rent] Das Ergebnis nennt die Werte keiner Person, doch manche lassen sich daraus ableiten. Die Mieten zeigen
            ungefähr, um wie viel höher jede Person das eigene Zimmer bewertet als die übrigen. Wo ein Budget eine Miete
            beschränkt hat, entspricht die Miete diesem Budget.
       *[none] Das Ergebnis nennt die Werte keiner Person. Wer was erhält und was über die Fairness gesagt wird, lässt ahnen,
            wer was wollte.
    }

tab_agreement = Vereinbarung
tab_figures = Zahlen
page_of_pages = Seite { $page } von { $pages }
entry_heading =
    { $heading ->
        [kind] Art
        [item] Position
        [from] Von
        [to] An
        [amount] Betrag
       *[appraisal] Verkehrswert
    }
entry_kind =
    { $kind ->
        [item] Position
        [kept] Behalten
        [thing] Gegenstand
        [chore] Aufgabe
        [debt] Schuld
        [fund] Guthaben
        [advance] Vorempfang
        [loan] Darlehen
        [credit] Vorabanspruch
        [room] Zimmer
        [sold] Verkauft
        [from_sale] Aus dem Verkauf
        [shortfall] Fehlbetrag
        [paid] Beglichen
        [set_aside] Unverteilt
        [payment] Zahlung
        [instalment] Rate
        [interest] Zinsen
        [title] Titel
        [heading] Überschrift
        [text] Text
        [signature] Unterschrift
       *[other] { $kind }
    }
