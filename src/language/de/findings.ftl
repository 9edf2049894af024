all_decided = Wer welche Position erhält, war bereits vereinbart.
nash_proved =
    { $equal ->
        [yes] Multipliziert man die Gesamtsummen, die sich für die Personen nach ihren eigenen Werten ergeben, ist das
            Produkt bei dieser Aufteilung so groß, wie es unter diesen Bedingungen sein kann. Diese Regel begünstigt ein
            ausgeglichenes Ergebnis.
       *[no] Die Gesamtsumme jeder Person nach ihren eigenen Werten wurde mit ihrem Anteil potenziert. Das Produkt dieser
            Potenzen ist bei dieser Aufteilung so groß, wie es unter diesen Bedingungen sein kann. Diese Regel begünstigt ein
            Ergebnis im Verhältnis der Anteile.
    }
nash_found =
    { $equal ->
        [yes] Die Aufteilung wurde so gewählt, dass die Gesamtsummen der Personen nach ihren eigenen Werten, miteinander
            multipliziert, ein großes Produkt ergeben. Diese Regel begünstigt ein ausgeglichenes Ergebnis. Es gab zu viele
            Möglichkeiten, um alle zu prüfen.
       *[no] Die Gesamtsumme jeder Person nach ihren eigenen Werten wurde mit ihrem Anteil potenziert, und die Aufteilung
            wurde so gewählt, dass das Produkt dieser Potenzen groß ist. Diese Regel begünstigt ein Ergebnis im Verhältnis
            der Anteile. Es gab zu viele Möglichkeiten, um alle zu prüfen.
    }
all_compared = Die möglichen Aufteilungen wurden verglichen, um eine zu finden, bei der kein Wert verschenkt wird und nach
    Möglichkeit kein Neid entsteht.
picks_and_exchanges = Das Programm hat reihum für die Personen gewählt, jeweils die beste Position zuerst, und dann getauscht,
    wo das half.
traded_afterwards =
    { $basis ->
        [decided] Zunächst wurde vereinbart, wer welche Position erhält.
        [bids] Zunächst wurden die Positionen nach den Geboten aufgeteilt, mit Zahlungen zum Ausgleich.
        [appraisals] Zunächst hat das Programm reihum für die Personen gewählt, mit Zahlungen zum Ausgleich ihrer Verkehrswerte.
       *[none] Zunächst wurden die Positionen nach den eigenen Werten der Personen aufgeteilt, ohne Geld.
    } Danach wurde getauscht. Das Folgende bezieht sich auf die Aufteilung nach dem Tausch.
holders_keep = Zuerst behielt jede Person, was sie jetzt hat, sofern keine andere es höher bewertete und soweit sie dafür
    zahlen konnte.
picks_in_turn = Das Programm hat reihum für jede Person die Position gewählt, die für sie am meisten zählt.
picks_within_limits = Das Programm hat reihum für jede Person die Position gewählt, die für sie am meisten zählt.
    Übergangen wurde dabei,
    was die Person über ihre Zahlungsgrenze gebracht hätte, und was verkauft werden konnte und ihr nichts wert war. Was dann
    übrig blieb, wurde zum Verkauf bestimmt oder ging an eine Person, die es sich leisten konnte oder dem am nächsten kam.
picks_leave_unwanted = Keine Person wählte eine Position, die verkauft werden konnte und ihr nichts wert war.
highest_bids =
    { $chores ->
        [yes] Jede Position geht an die Person, der sie am wenigsten ausmacht.
       *[no] Jede Position geht an die Person, die sie am höchsten bewertet.
    }
highest_bids_on_terms = { $rest ->
        [yes] Von dem, was noch aufzuteilen war, geht jede { $sets ->
                [yes] Position oder zusammengehörige Einheit
               *[no] Position
            }
       *[no] Jede { $sets ->
                [yes] Position oder zusammengehörige Einheit
               *[no] Position
            } geht
    } an die Person, { $chores ->
        [yes] der sie am wenigsten ausmacht
       *[no] die sie am höchsten bewertet
    }{ $sold ->
        [yes] , es sei denn, ein Verkauf bringt ebenso viel oder mehr.
       *[no] .
    }
limits_overruled = Wegen der Zahlungsgrenzen geht nicht jede Position dorthin, wo sie am meisten wert ist.
best_within_limits = Von allen Aufteilungen innerhalb der Grenzen ist diese, von Rundungen abgesehen, die beste für die
    Person, die gemessen an ihrem Anteil am schlechtesten abschneidet.
best_found_within_limits = Von den geprüften Aufteilungen ist diese die beste für die Person, die gemessen an ihrem Anteil am
    schlechtesten abschneidet.
gap_in_money = Sicher ist: Keine andere Aufteilung innerhalb der Grenzen könnte der Person, die am schlechtesten abschneidet,
    mehr als { $sum } zusätzlich bringen.
gap_in_welfare = Nach dieser Regel ist keine andere Aufteilung um mehr als { $part } besser. Keine könnte also die
    Gesamtsummen aller Personen nach deren eigenen Werten zugleich stärker erhöhen.

evened = Mit den Zahlungen { $whole ->
        [money] hat jede Person ihren Anteil an den gesondert ausgeglichenen Geldbeträgen
        [market] hat jede Person ihren Anteil am Verkehrswert der Positionen
        [burden] trägt jede Person ihren Anteil an der Last, so wie diejenigen sie bewerten, die sie übernehmen
       *[own] hat jede Person ihren Anteil an dem, was die Positionen denen wert sind, die sie erhalten
    }{ $rounded ->
        [yes] , abgesehen von der Rundung der Zahlungen.
       *[no] .
    }{ $sold ->
        [yes] {" "}Was verkauft wird, zählt dabei mit seinem Preis.
       *[no] {""}
    }
uneven =
    { $count ->
        [one] Wegen der Zahlungsgrenzen schaffen die Zahlungen keinen vollen Ausgleich: { $people } steht schlechter da als
            mit dem vollen Anteil.
       *[other] Wegen der Zahlungsgrenzen schaffen die Zahlungen keinen vollen Ausgleich: { $people } stehen schlechter da als
            mit dem vollen Anteil.
    }
uneven_after_trades =
    { $count ->
        [one] Nach dem Tausch hat { $people } laut den Zahlen in den Tabellen oben weniger als den vollen Anteil.
       *[other] Nach dem Tausch haben { $people } laut den Zahlen in den Tabellen oben weniger als den vollen Anteil.
    }
advance_is_kept =
    { $count ->
        [one] { $people } hat an Vorempfängen mehr als den vollen Anteil erhalten und behält sie. Die anderen teilen den Rest
            unter sich auf.
       *[other] { $people } haben an Vorempfängen jeweils mehr als den vollen Anteil erhalten und behalten sie. Die anderen
            teilen den Rest unter sich auf.
    }
things_alone = Was hier über die eigenen Werte der Personen gesagt wird, betrifft nur die Gegenstände und Aufgaben samt
    etwaigen Schulden darauf.
not_counted = Was unverteilt bleibt oder außerhalb der Anteile vergeben wird, ist bei alledem mit 0 angesetzt: { $items }.
counted_after_tax = Ein zu versteuerndes Guthaben zählt mit dem Betrag, der nach Abzug der Steuer bleibt: { $items }.
no_envy =
    { $frame ->
        [market] Lässt man die Zahlungen außer Acht, hätte niemand lieber den Teil einer anderen Person.
        [market_unequal] Lässt man die Zahlungen außer Acht und berücksichtigt die ungleichen Anteile, hätte niemand lieber
            den Teil einer anderen Person.
        [own_unequal] Nach den eigenen Werten und unter Berücksichtigung der ungleichen Anteile hätte niemand lieber den Teil
            einer anderen Person.
       *[own] Nach den eigenen Werten hätte niemand lieber den Teil einer anderen Person.
    }
no_envy_but_rounding =
    { $equal ->
        [yes] Nach den eigenen Werten hätte niemand lieber den Teil einer anderen Person, abgesehen von der Rundung der
            Zahlungen.
       *[no] Nach den eigenen Werten und unter Berücksichtigung der ungleichen Anteile hätte niemand lieber den Teil einer
            anderen Person, abgesehen von der Rundung der Zahlungen.
    }
envious =
    { $frame ->
        [market] Lässt man die Zahlungen außer Acht, wäre für { $people } der Teil einer anderen Person besser als der eigene.
        [market_unequal] Lässt man die Zahlungen außer Acht und berücksichtigt die ungleichen Anteile, wäre für { $people }
            der Teil einer anderen Person besser als der eigene.
        [own_unequal] Nach den eigenen Werten und unter Berücksichtigung der ungleichen Anteile wäre für { $people } der Teil
            einer anderen Person besser als der eigene.
       *[own] Nach den eigenen Werten wäre für { $people } der Teil einer anderen Person besser als der eigene.
    }
envy_by_one =
    { $sets ->
        [yes] Das wäre jeweils nicht mehr so, wenn eine einzige Position oder zusammengehörige Einheit wegfiele.
       *[no] Das wäre jeweils nicht mehr so, wenn eine einzige Position wegfiele.
    }
envy_by_many = Das lässt sich nicht vollständig auf eine einzelne Position zurückführen.
proportional = { $chores ->
        [yes] Keine Person trägt nach ihrer eigenen Bewertung mehr als
       *[no] Jede Person erhält nach ihrer eigenen Bewertung mindestens
    } ihren Anteil am Ganzen{ $rounded ->
        [yes] , abgesehen von der Rundung der Zahlungen.
       *[no] .
    }{ $sold ->
        [yes] {" "}Was verkauft wird, zählt dabei mit seinem Preis.
       *[no] {""}
    }
short = Nach eigener Bewertung { $chores ->
        [yes] { $count ->
                [one] trägt { $people } mehr
               *[other] tragen { $people } mehr
            }
       *[no] { $count ->
                [one] erhält { $people } weniger
               *[other] erhalten { $people } weniger
            }
    } als den eigenen Anteil am Ganzen{ $sold ->
        [yes] , wenn man Verkauftes mit seinem Preis ansetzt.
       *[no] .
    }
lopsided =
    { $chores ->
        [yes] Das Ergebnis ist unausgeglichen: Nach jeweils eigener Bewertung trägt { $least } { $least_part } des Ganzen bei
            einem Anteil von { $least_share }, und { $most } trägt { $most_part } bei einem Anteil von { $most_share }.
       *[no] Das Ergebnis ist unausgeglichen: Nach jeweils eigener Bewertung erhält { $least } { $least_part } des Ganzen bei
            einem Anteil von { $least_share }, und { $most } erhält { $most_part } bei einem Anteil von { $most_share }.
    }
efficient =
    { $terms ->
        [yes] Unter diesen Bedingungen ist keine andere Aufteilung für eine Person besser, ohne für eine andere schlechter zu
            sein.
       *[no] Keine andere Aufteilung ist für eine Person besser, ohne für eine andere schlechter zu sein.
    }

first_turn = { $person } hatte den ersten Zug.
first_turns = { $person } hatte den ersten Zug, gefolgt von { $people }.
turns_listed = Die Züge waren in einer Liste vorgegeben.
starter_given = Wer zuerst wählt, war vorgegeben.
turns_by_shares = Die Züge richten sich nach den Anteilen und bei gleichen Anteilen nach { $order }.
turns_by_order = Das ergibt sich aus { $order }.
order_of_list = der Reihenfolge der Personen in der Liste
order_from_first = der Liste der Personen, beginnend bei { $person }
order_of_names = der Reihenfolge der Namen
holder_wins_ties = Bei Gleichstand hat Vorrang, wer die Position jetzt hat, sofern keine Zahlungsgrenze entgegensteht.
order_of_lot = dem Los, das anhand des Textes „{ $lot }“ gezogen wurde
tie_won =
    { $sets ->
        [yes] Bei „{ $item }“ samt allem, was dazugehört, lagen { $people } gleichauf; die Position geht an { $person }.
       *[no] Bei „{ $item }“ lagen { $people } gleichauf; die Position geht an { $person }.
    }
tie =
    { $sets ->
        [yes] Bei „{ $item }“ samt allem, was dazugehört, lagen { $people } gleichauf.
       *[no] Bei „{ $item }“ lagen { $people } gleichauf.
    }
more_ties =
    { $count ->
        [one] Auch bei einer weiteren Position gab es Gleichstand.
       *[other] Auch bei { $count } weiteren Positionen gab es Gleichstand.
    }
tie_rule =
    { $limits ->
        [yes] Bei etwaigem Gleichstand wurde so entschieden, dass es zu den Zahlungsgrenzen passt, und im Übrigen nach
            { $order }.
       *[no] Bei etwaigem Gleichstand wurde so entschieden, dass die Zahlungen klein bleiben, und im Übrigen nach { $order }.
    }
equal_divisions = Falls zwei Aufteilungen gleich gut waren, ergibt sich die Wahl aus { $order }.

keeps =
    { $count ->
        [one] { $person } behält eine Position: { $items }.
       *[other] { $person } behält { $count } Positionen: { $items }.
    }
receives =
    { $count ->
        [0] { $person } erhält keine Position.
        [one] { $person } erhält eine Position: { $items }.
       *[other] { $person } erhält { $count } Positionen: { $items }.
    }
takes_on =
    { $count ->
        [0] { $person } übernimmt keine Position.
        [one] { $person } übernimmt eine Position: { $items }.
       *[other] { $person } übernimmt { $count } Positionen: { $items }.
    }
is_paid = { $to } erhält { $sum } von { $from }.
can_pay =
    { $later ->
        [yes] { $person } kann höchstens { $sum } sofort zahlen.
       *[no] { $person } kann höchstens { $sum } zahlen.
    }
best_rank =
    { $count ->
        [0] Für { $person } geht ein Erstwunsch in Erfüllung.
        [one] { $person } stuft eine Position höher ein als die beste, die { $person } erhält.
       *[other] { $person } stuft { $count } Positionen höher ein als die beste, die { $person } erhält.
    }
standing = { $market ->
        [yes] Nach Verkehrswerten ergibt der Teil von { $person }
       *[no] Nach den Werten von { $person } ergibt der eigene Teil
    }{ $cash ->
        [yes] {" "}einschließlich Geld
        [apart] {" "}an den Gegenständen und Aufgaben
       *[no] {""}
    } { $burden ->
        [yes] eine Last von
       *[no] einen Wert von
    } { $own }, bei insgesamt { $whole }.
standing_in_percent = Das sind { $part }; der Anteil von { $person } beträgt { $share }.
content =
    { $frame ->
        [market] Lässt man das Geld außer Acht, hätte { $person } nichts davon, mit einer anderen Person zu tauschen.
        [market_unequal] Lässt man das Geld außer Acht, hat { $person } gemessen an der Größe der Anteile keinen Grund,
            jemanden zu beneiden.
        [own_unequal] { $person } hat gemessen an der Größe der Anteile keinen Grund, jemanden zu beneiden.
       *[own] { $person } hätte nichts davon, mit einer anderen Person zu tauschen.
    }
envies = { $basis ->
        [appraisals] Lässt man das Geld außer Acht, hätte { $person } lieber die Positionen von { $other }
        [bids] { $person } hätte lieber die Positionen und das Geld von { $other }
       *[none] { $person } hätte lieber die Positionen von { $other }
    }{ $equal ->
        [yes] .
       *[no] , gemessen an der Größe der Anteile.
    }
envy_amount = Nach den Werten von { $person } beträgt der Unterschied { $sum }.
envy_is_rounding = Das liegt nur an der Rundung.
envy_ends_without =
    { $sets ->
        [yes] Ohne „{ $item }“ und das, was dazugehört, wäre das nicht so.
       *[no] Ohne „{ $item }“ wäre das nicht so.
    }

sure_of_share_and_no_envy = Was auch immer die anderen angeben: Eine Person, die ihre wahren Werte angibt, erhält nach diesen
    Werten mindestens ihren Anteil und hat keinen Grund, jemanden zu beneiden, von Rundungen abgesehen.
sure_of_share_at_keepers_figures = Was auch immer die anderen angeben: Eine Person, die ihre wahren Werte angibt, erhält
    mindestens ihren Anteil, von Rundungen abgesehen. Jede zugesagte Position zählt dabei mit dem Wert der Person, die sie
    behält.
sure_of_share_at_agreed_figures = Was auch immer die anderen angeben: Eine Person, die ihre wahren Werte angibt, erhält
    mindestens ihren Anteil, von Rundungen abgesehen. Worauf nicht geboten werden konnte, zählt dabei wie in den Tabellen
    oben.
sure_but_for_advances = Ein Vorempfang wird nie zurückgezahlt. Übersteigt er den Anteil der betreffenden Person, erhalten die
    anderen weniger als ihren Anteil.
sure_of_nothing_after_trades = Einen Tausch beschließen die Beteiligten selbst; das Verfahren sichert dafür also nichts zu.
sure_of_market_share =
    { $sale ->
        [yes] Was auch immer angegeben wird: Durch die Zahlungen erhält jede Person ihren Anteil, von Rundungen abgesehen.
            Was jemand erhält, zählt mit dem Verkehrswert, und was verkauft wird, mit dem Preis, der niedriger sein kann.
            Nach den eigenen Werten einer Person kann das weniger als ihr Anteil sein.
       *[no] Was auch immer angegeben wird: Jede Person erhält ihren Anteil am Verkehrswert, von Rundungen abgesehen. Nach
            ihren eigenen Werten kann das weniger als ihr Anteil sein.
    }
sure_of_little_envy =
    { $sets ->
        [yes] Was auch immer die anderen angeben: Eine Person, die ihre wahren Werte angibt, beneidet niemanden um mehr als
            eine Position oder zusammengehörige Einheit. Diese eine kann stark ins Gewicht fallen.
       *[no] Was auch immer die anderen angeben: Eine Person, die ihre wahren Werte angibt, beneidet niemanden um mehr als
            eine Position. Diese eine Position kann stark ins Gewicht fallen.
    }
sure_of_limit = Keine Person zahlt mehr, als ihre Zahlungsgrenze erlaubt. Wo eine Grenze eine Zahlung beschränkt, ist den
    anderen ihr Anteil nicht sicher.
sure_of_nothing = Bei ungleichen Anteilen oder zugesagten Positionen ist ohne Geld niemandem ein Anteil sicher.
risk =
    { $way ->
        [limit] Wer eine niedrigere Grenze angibt als die wahre, kann sich einen Vorteil verschaffen.
        [keeper] Wer etwas behält, hat einen Vorteil davon, es niedrig zu bewerten. Deshalb braucht jede zugesagte Position
            einen einheitlichen, vereinbarten Wert.
        [bids] Wer die Werte der anderen kennt, kann sich mit Angaben nahe an diesen Werten einen Vorteil verschaffen.
            Deshalb gibt man die Werte am besten verdeckt an.
        [appraisals] Zuerst zu wählen kann ein Vorteil sein, und ein zu niedriger Verkehrswert begünstigt die Person, die die
            Position erhält.
       *[none] Wer vorgibt, auf nichts anderes Wert zu legen, kann sich eine Position verschaffen.
    }

limits_may_cost = Wegen der Zahlungsgrenzen geht nicht jede Position dorthin, wo sie am meisten wert ist. Dadurch steht
    womöglich jemand schlechter da. Lässt sich mehr Geld aufbringen, teilen Sie mit höheren Grenzen erneut auf.
slip_from_amount = { $person } bewertet „{ $item }“ mit { $own }, der vereinbarte Wert beträgt aber { $amount }. Prüfen Sie,
    ob eine Ziffer fehlt oder zu viel ist.
slip_from_others = { $person } bewertet „{ $item }“ mit { $own } und weicht damit weit von allen anderen ab. Prüfen Sie, ob
    eine Ziffer fehlt oder zu viel ist.
advances_repaid = Die Teilungsmasse ist zu klein, als dass alle ihre Vorempfänge behalten könnten. Diese zählen deshalb als
    Darlehen und sind unter Umständen zurückzuzahlen.
lender_must_consent = Um eine Hypothek oder eine andere Schuld auf eine andere Person zu übertragen, ist die Zustimmung der
    Gläubigerseite nötig. Bis dahin haftet weiterhin, wer die Schuld eingegangen ist. Das kann Folgendes betreffen:
    { $items }.
scheme_must_consent = Um eine Altersvorsorge zu teilen oder zu übertragen, ist die Zustimmung der Vorsorgeeinrichtung nötig,
    oft auch eine gerichtliche Entscheidung. Holen Sie dies zuerst ein, falls Folgendes eine Altersvorsorge umfasst:
    { $items }.
debt_set_aside = Niemand übernimmt { $items }, weil niemand die damit belastete Position möchte. Die Schuld bleibt bestehen.
    Geben Sie für diese Position einen Verkaufspreis an oder legen Sie fest, wer sie erhält, und teilen Sie erneut auf.
value_set_aside = Niemand möchte { $items }, deshalb erhält niemand etwas vom vereinbarten Wert. Um ihn aufzuteilen, geben
    Sie einen Verkaufspreis an und teilen Sie erneut auf.
no_instalments_needed = Es gibt keine Raten, weil niemand mehr schuldet, als die eigene Zahlungsgrenze erlaubt. Um eine
    Zahlung auf Raten zu verteilen, geben Sie für die zahlende Person als Grenze an, was sie sofort zahlen kann.
shortfall_is_open = Wegen der Zahlungsgrenzen bleibt für { $people } gegenüber dem vollen Anteil ein Fehlbetrag von insgesamt
    { $sum }. Vereinbaren Sie, ob und wann er zu zahlen ist.
trade_over_limit = Einschließlich Tausch zahlt { $person } sofort { $sum } und damit mehr, als die Zahlungsgrenze von
    { $person } erlaubt.
debts_exceed_assets = Die Schulden übersteigen alles, was aufzuteilen ist, um { $sum }, und nach dieser Vereinbarung tragen
    die Beteiligten diesen Betrag selbst. Wer erbt, muss das möglicherweise nicht. Lassen Sie sich deshalb zuerst beraten.
gets_unwanted = { $person } erhält „{ $item }“ und bekommt die Position angerechnet, hat ihr aber, anders als eine andere
    Person, keinen Wert beigemessen. Ist das nicht gewollt, legen Sie fest, wer sie erhalten soll, und teilen Sie erneut auf.
instalments_start_early = Die erste Rate ist vor den übrigen Zahlungen fällig. Prüfen Sie beide Termine.
interest_starts_elsewhen = Der Zinslauf beginnt einen Ratenabstand vor der ersten Rate und damit nicht an dem Tag, an dem die
    übrigen Zahlungen fällig sind. Soll er an diesem Tag beginnen, legen Sie die erste Rate einen Ratenabstand danach.
like_rooms = Das sieht nach Zimmern aus, und hier ist nicht begrenzt, wie viele eine Person erhält. Soll jede Person ein
    Zimmer erhalten und einen Teil der Miete tragen, nutzen Sie /rent oder den Befehl „crossout rent“.
named_like_debt = Dem Namen nach könnte Folgendes eine Schuld sein, zählt aber als Vermögen: { $items }. Falls es eine Schuld
    ist, geben Sie das an und teilen Sie erneut auf.
parted_debt = Die Position „{ $debt }“ { $debt_sold ->
        [yes] wird aus dem Verkaufserlös bezahlt,
       *[no] geht an { $debtor },
    } während die Position „{ $item }“ { $item_sold ->
        [yes] verkauft wird.
       *[no] an { $owner } geht.
    } Falls diese Schuld auf dieser Position lastet, geben Sie an, dass beide zusammengehören, und teilen Sie erneut auf.
kept_too_cheaply = { $keeper } behält „{ $item }“ zum Wert von { $own }, während { $rival } die Position mit { $other }
    bewertet. Es zählt nur der Wert der Person, die sie behält, und je niedriger er ist, desto weniger erhalten die anderen.
    Einigen Sie sich auf einen Wert dafür und teilen Sie erneut auf.
kept_too_cheaply_unseen = { $keeper } behält „{ $item }“ und hat die Position viel niedriger bewertet, als eine andere Person
    es getan hat. Es zählt nur der Wert der Person, die sie behält, und je niedriger er ist, desto weniger erhalten die
    anderen. Einigen Sie sich auf einen Wert dafür, bevor Sie unterschreiben.
partly_priced = Die Position „{ $priced }“ konnte nicht verkauft werden, weil sie zur Position „{ $unpriced }“ gehört, die
    keinen Verkaufspreis hat. Falls beide verkauft werden dürfen, geben Sie für jede einen Preis an; der einer Schuld liegt
    unter 0.
promises_limit_fairness = Zugesagte Positionen können einschränken, wie fair das Ergebnis sein kann. Muss eine davon nicht auf
    einen Anteil angerechnet werden, nehmen Sie sie aus der Liste. Muss sie nicht behalten werden, lassen Sie sie mit
    aufteilen.
needs_money =
    { $chores ->
        [yes] Diese Aufteilung geht nicht gleichmäßig auf. Wechseln Sie sich von Woche zu Woche ab. Oder lassen Sie jede
            Person in Geld angeben, was es ihr wert ist, die jeweilige Position nicht übernehmen zu müssen, und gleichen Sie
            mit Zahlungen aus.
       *[no] Diese Aufteilung geht nicht gleichmäßig auf. Falls Geld fließen darf, kann die Person, die mehr erhält, einen
            Ausgleich an die anderen zahlen, nach den eigenen Werten jeder Person oder nach Verkehrswerten.
    }
one_item_outweighs = Für { $person } wiegt die Position „{ $item }“ schwerer als alle anderen Positionen zusammen.
below_own_share = Falls die eigenen Werte der Personen Geldbeträge sind, bleibt nach diesen Werten für { $people } weniger als
    der volle Anteil. Die Zahlungen gleichen nur die Verkehrswerte aus.
bids_would_be_better = Falls die eigenen Werte der Personen Geldbeträge sind, wären Zahlungen nach diesen Werten statt nach
    den Verkehrswerten für { $people } besser und für niemanden schlechter.
trade_would_help = Folgende Weitergabe wäre für mindestens eine Person besser und für niemanden schlechter: { $moves }. Das
    bleibt Ihnen überlassen, da es Neid auslösen kann.
item_to_person = „{ $item }“ an { $person }
