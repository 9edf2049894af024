title_rent = Vereinbarung über die Aufteilung von Zimmern und Miete
agree_to_rent = { $people } vereinbaren, sich eine Wohnung mit einer Miete von { $rent } so zu teilen, wie es hier
    festgehalten ist.
heading_rooms = Zimmer und Mieten
rent_binds_no_landlord = Diese Vereinbarung gilt zwischen den Personen, die sie unterschreiben. Sie ändert nichts daran, was
    jede von ihnen der Vermieterseite schuldet.
has_room =
    { $sign ->
        [less] { $person } bekommt „{ $room }“ und erhält von den anderen { $rent }.
        [same] { $person } bekommt „{ $room }“ und zahlt nichts.
       *[more] { $person } bekommt „{ $room }“ und zahlt { $rent }.
    }
shares_room =
    { $sign ->
        [less] { $person } teilt sich „{ $room }“ mit { $people } und erhält von den anderen { $rent }.
        [same] { $person } teilt sich „{ $room }“ mit { $people } und zahlt nichts.
       *[more] { $person } teilt sich „{ $room }“ mit { $people } und zahlt { $rent }.
    }

room_is_promised = Das Zimmer „{ $room }“ war { $people } zugesagt.
room_must_be_shared = { $people } sollten sich laut Vorgabe ein Zimmer teilen.
rooms_worth_most =
    { $bound ->
        [yes] Soweit es diese Vorgaben zulassen, sind die Zimmer so verteilt, dass sie insgesamt am meisten wert sind.
       *[no] Die Zimmer sind so verteilt, dass sie insgesamt am meisten wert sind.
    }
rent_envy_of_the_bound = Bei dieser Verteilung der Zimmer gibt es keine Mieten, mit denen alle zufrieden sind. Bei den hier
    genannten hätte, von Rundungen abgesehen, nur eine Person, der ein Zimmer zugesagt war oder die eines teilen sollte,
    lieber das Zimmer einer anderen Person zu dessen Miete.
rent_no_envy = Nach den eigenen Werten hätte niemand lieber das Zimmer einer anderen Person zu dessen Miete.
rent_envy_by_rounding = Vor der Rundung der Mieten hätte niemand lieber das Zimmer einer anderen Person zu dessen Miete
    gehabt. Nach der Rundung ist das bei mindestens einer Person der Fall.
fairest_rents = Von allen Mieten für diese Zimmer, die { $conditions ->
        [unpaid] keinen Neid auslösen und nicht unter 0 liegen,
        [budgets] keinen Neid auslösen und die Budgets so weit wie möglich einhalten,
        [both] keinen Neid auslösen, nicht unter 0 liegen und die Budgets so weit wie möglich einhalten,
       *[none] keinen Neid auslösen,
    } sind diese, von Rundungen abgesehen, die besten für die Person mit dem geringsten Vorteil. Der Vorteil einer Person
    ist das, was ihr das eigene Zimmer wert ist, abzüglich der Miete dafür.
could_swap =
    { $budgets ->
        [yes] Einige könnten Zimmer und Mieten tauschen und stünden ebenso gut da. Den Ausschlag gaben die Budgets und die
            Reihenfolge der Personen in der Liste.
       *[no] Einige könnten Zimmer und Mieten tauschen und stünden ebenso gut da. Den Ausschlag gab die Reihenfolge der
            Personen in der Liste.
    }
sure_of_no_envy_of_rooms = { $bound ->
        [yes] Was auch immer die anderen angeben: Eine Person, der jedes Zimmer offensteht und die ihre wahren Werte angibt,
            hat keinen Grund, jemanden zu beneiden, von Rundungen abgesehen.
       *[no] Was auch immer die anderen angeben: Eine Person, die ihre wahren Werte angibt, hat keinen Grund, jemanden zu
            beneiden, von Rundungen abgesehen.
    } Wer die Werte der anderen kennt, kann die eigene Miete senken, und zwar durch die Angabe anderer Werte oder eines
    niedrigeren Budgets als des wahren. Deshalb gibt man die Werte am besten verdeckt an.

over_own_budget = Die Miete von { $person } liegt um { $sum } über dem Budget.
room_worth = Für { $person } ist das Zimmer „{ $room }“ { $worth } wert.
room_compared = Das Zimmer „{ $room }“ kostet { $cost_sign ->
        [less] { $cost } weniger
        [same] gleich viel
       *[more] { $cost } mehr
    } und ist für { $person } { $worth_sign ->
        [less] { $worth } weniger
        [same] gleich viel
       *[more] { $worth } mehr
    } wert.
best_room =
    { $sign ->
        [more] Mit { $rooms } stünde { $person } also um { $sum } besser da, was nur an der Rundung liegt.
        [waived] Mit { $rooms } stünde { $person } also um { $sum } besser da, wenn { $person } jedes Zimmer nehmen könnte.
        [same] Bei diesen Mieten stünde { $person } also mit { $rooms } ebenso gut da und mit keinem Zimmer besser.
       *[less] Bei diesen Mieten stünde { $person } also mit jedem anderen vergebenen Zimmer schlechter da.
    }

over_budgets =
    { $cause ->
        [sum] Die Budgets ergeben zusammen weniger als die Miete.
        [rounding] Es gibt keine Mieten in Schritten von { $unit }, die zu den Budgets passen.
        [unpaid] Bei diesen Zimmern gibt es keine Mieten von 0 oder mehr, die zu den Budgets passen und keinen Neid auslösen.
       *[envy] Bei diesen Zimmern gibt es keine Mieten, die zu den Budgets passen und keinen Neid auslösen.
    } Verpflichten Sie sich nicht zu mehr, als Sie zahlen können.
whose_budgets = Diese Mieten überschreiten ein Budget: { $oversteps }. Die Vereinbarung kann unterschrieben werden, wenn jedes
    dieser Budgets um den genannten Betrag erhöht wird.
whose_budgets_unseen = Die Budgets sind vertraulich. Liegt die Miete einer Person über ihrem Budget, müsste sie es auf diese
    Miete erhöhen.
figures_seem_for_whole_rooms = Jede Zahl für { $rooms } wurde als Wert eines Platzes darin verstanden. Die Zahlen ergeben aber
    zusammen die Miete, als gälten sie für das ganze Zimmer. Falls das so ist, geben Sie es an, oder nennen Sie den Wert
    eines Platzes.
overstep = das von { $person } um { $sum }
paid_to_live =
    { $count ->
        [one] { $people } erhält Geld dafür, ein Zimmer zu nehmen.
       *[other] { $people } erhalten Geld dafür, ein Zimmer zu nehmen.
    } Nach den angegebenen Werten unterscheiden sich die Zimmer stärker, als die Miete ausgleichen kann. Prüfen Sie diese
    Werte.
odd_places = Plätze im selben Zimmer haben verschiedene Mieten, weil jede Miete ein Vielfaches von { $unit } ist.
left_empty = Unbelegt: { $rooms }. Die oben genannten Mieten decken die ganze Wohnung ab.
place_in = ein Platz in „{ $room }“
other_rent_in_sheet = Die Tabelle nennt als Miete { $stated }; aufgeteilt wurde aber wie gewünscht ein Betrag von { $rent }.
