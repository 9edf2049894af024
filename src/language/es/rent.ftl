title_rent = Acuerdo de reparto de habitaciones y alquiler
agree_to_rent = { $people } acuerdan compartir una vivienda cuyo alquiler es de { $rent }, tal como aquí se establece.
heading_rooms = Habitaciones y alquileres
rent_binds_no_landlord = Este acuerdo rige entre las personas que lo firman. No cambia lo que cada una debe a la parte
    arrendadora.
has_room =
    { $sign ->
        [less] { $person } ocupa «{ $room }» y recibe { $rent } de las demás personas.
        [same] { $person } ocupa «{ $room }» y no paga nada.
       *[more] { $person } ocupa «{ $room }» y paga { $rent }.
    }
shares_room =
    { $sign ->
        [less] { $person } comparte «{ $room }» con { $people }, y recibe { $rent } de las demás personas.
        [same] { $person } comparte «{ $room }» con { $people }, y no paga nada.
       *[more] { $person } comparte «{ $room }» con { $people }, y paga { $rent }.
    }

room_is_promised = Se había prometido «{ $room }» a { $people }.
room_must_be_shared = Estaba previsto que { $people } compartieran habitación.
rooms_worth_most =
    { $bound ->
        [yes] En la medida en que eso lo permite, las habitaciones se asignan de modo que su valor total sea el mayor posible.
       *[no] Las habitaciones se asignan de modo que su valor total sea el mayor posible.
    }
rent_envy_of_the_bound = Con las habitaciones así asignadas, no hay alquileres que dejen conformes a todas las personas. Con
    estos, solo alguien a quien se prometió una habitación, o que debía compartirla, preferiría la de otra persona con el
    alquiler correspondiente, salvo por un posible redondeo.
rent_no_envy = Según sus propias valoraciones, nadie preferiría la habitación de otra persona con el alquiler correspondiente.
rent_envy_by_rounding = Antes de redondear los alquileres, nadie habría preferido la habitación de otra persona con el
    alquiler correspondiente. Tras el redondeo, alguien sí la preferiría.
fairest_rents = De todos los alquileres posibles para estas habitaciones que { $conditions ->
        [unpaid] no causan envidia ni son menores que 0,
        [budgets] no causan envidia y se ajustan todo lo posible a los presupuestos,
        [both] no causan envidia, no son menores que 0 y se ajustan todo lo posible a los presupuestos,
       *[none] no causan envidia,
    } estos son los mejores para quien obtiene el menor beneficio, salvo por un posible redondeo. El beneficio de una
    persona es lo que su habitación vale para ella, menos el alquiler.
could_swap =
    { $budgets ->
        [yes] Algunas personas podrían intercambiar habitaciones y alquileres, y quedar igual de bien. Lo decidieron los
            presupuestos y el orden en que figuran las personas en la lista.
       *[no] Algunas personas podrían intercambiar habitaciones y alquileres, y quedar igual de bien. Lo decidió el orden en
            que figuran las personas en la lista.
    }
sure_of_no_envy_of_rooms = { $bound ->
        [yes] Declaren lo que declaren las demás personas, quien puede optar a cualquier habitación y declara sus
            valoraciones verdaderas no tiene motivo para envidiar a nadie, salvo por el redondeo.
       *[no] Declaren lo que declaren las demás personas, quien declara sus valoraciones verdaderas no tiene motivo para
            envidiar a nadie, salvo por el redondeo.
    } Quien conozca las valoraciones de las demás personas puede rebajar su propio alquiler si declara valoraciones que no
    son las suyas, o un presupuesto inferior al verdadero, por lo que conviene dar las valoraciones en secreto.

over_own_budget = El alquiler de { $person } supera en { $sum } su presupuesto.
room_worth = Para { $person }, «{ $room }» vale { $worth }.
room_compared = «{ $room }» cuesta { $cost_sign ->
        [less] { $cost } menos,
        [same] lo mismo,
       *[more] { $cost } más,
    } y para { $person } vale { $worth_sign ->
        [less] { $worth } menos.
        [same] lo mismo.
       *[more] { $worth } más.
    }
best_room =
    { $sign ->
        [more] Por tanto, a { $person } le iría mejor con { $rooms }, por una diferencia de { $sum }, que se debe solo al
            redondeo.
        [waived] Por tanto, a { $person } le iría mejor con { $rooms }, por una diferencia de { $sum }, si { $person }
            pudiera optar a cualquier habitación.
        [same] Por tanto, con estos alquileres, a { $person } le iría igual de bien con { $rooms }, y con ninguna habitación
            le iría mejor.
       *[less] Por tanto, con estos alquileres, a { $person } le iría peor con cualquier otra de las habitaciones ocupadas.
    }

over_budgets =
    { $cause ->
        [sum] Los presupuestos suman menos que el alquiler.
        [rounding] No hay alquileres en múltiplos de { $unit } que se ajusten a los presupuestos.
        [unpaid] Con estas habitaciones, no hay alquileres de 0 o más que se ajusten a los presupuestos sin causar envidia.
       *[envy] Con estas habitaciones, no hay alquileres que se ajusten a los presupuestos sin causar envidia.
    } No firme por más de lo que puede pagar.
whose_budgets = Estos alquileres superan algún presupuesto: { $oversteps }. Pueden firmarse si cada uno de esos presupuestos
    se aumenta en esa cantidad.
whose_budgets_unseen = Los presupuestos son privados. Quien tenga un alquiler superior a su presupuesto tendría que subir el
    presupuesto hasta ese alquiler.
figures_seem_for_whole_rooms = Cada cifra de { $rooms } se tomó como el valor de una sola plaza. Pero las cifras suman el
    alquiler como si fueran por la habitación entera. Si lo son, indíquelo o dé el valor de una plaza.
overstep = el de { $person } en { $sum }
paid_to_live =
    { $count ->
        [one] En vez de pagar, { $people } recibe dinero por ocupar una habitación.
       *[other] En vez de pagar, { $people } reciben dinero por ocupar una habitación.
    } Según las valoraciones dadas, las habitaciones difieren más de lo que el alquiler puede compensar. Compruebe esas
    valoraciones.
odd_places = Las plazas de una misma habitación tienen alquileres distintos, porque cada alquiler es múltiplo de { $unit }.
left_empty = Sin ocupar: { $rooms }. Los alquileres indicados arriba cubren toda la vivienda.
place_in = una plaza en «{ $room }»
other_rent_in_sheet = La hoja indica un alquiler de { $stated }, pero se repartió uno de { $rent }, tal como se pidió.
