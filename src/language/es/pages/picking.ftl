picking_lead_turns = Elijan por turnos, cada persona en su propio teléfono.
picking_lead_crossout = Cada persona ordena los objetos sin que la otra lo vea.

picking_method =
    { $method ->
        [crossout] Cada persona ordena los objetos en secreto, y los turnos se calculan a partir de eso.
       *[turns] Se elige por turnos.
    }
picking_order =
    { $order ->
        [snake] El orden es en serpiente: cada ronda va en sentido contrario a la anterior.
        [alternating] Cada ronda sigue el mismo orden.
        [thue_morse] Los turnos van A, B, B, A, B, A, A, B, y así sucesivamente.
       *[other] Una cuota mayor da más turnos.
    }
picking_order_listed = Los turnos siguen el orden { $people }, y así sucesivamente.
picking_first = Empieza { $person }.
picking_seats_by_lot = Los puestos siguen el sorteo «{ $lot }».
picking_seats_undrawn = Un sorteo decide los puestos.
picking_turn_lasts = Un turno dura { $duration }.
picking_money =
    { $money ->
        [appraisals] Al final, unos pagos igualan los valores acordados.
       *[none] Nadie paga por los objetos.
    }
picking_leftovers = Lo que nadie elige se vende si tiene precio de venta y, si no, queda fuera del reparto.

picking_listing = Añadir objetos y fotos
picking_photos = Fotos
picking_photo_advice = La foto se reduce en este dispositivo, y se omite dónde y cuándo se tomó.
picking_new_thing = Otro objeto
picking_new_value = Su valor acordado
picking_take_photo = Tomar una foto
picking_choose_photo = Elegir una foto
picking_new_photo = Foto del objeto
picking_add = Añadir
picking_added = Objeto añadido: { $item }.
picking_no_name = Dé un nombre al objeto.
picking_bad_value = Indique su valor acordado con un número sencillo, como 250.
picking_bad_photo = Este navegador no puede leer ese archivo como foto. Tome otra, o elija un JPEG o un PNG.
picking_tap_for_photo = Toque un objeto para ponerle una foto
picking_erase_photo = Borrar la foto
picking_remove = Quitar de la lista
picking_remove_warning = ¿Quitar «{ $item }» de la lista?
picking_back = Volver a la lista

picking_open_place_advice = Abra su espacio para elegir en sus turnos, o para dejar una lista de deseos.
picking_wish_list = Mi lista de deseos, para cuando no esté
picking_rank_all = Toque todos los objetos en orden, empezando por el que más quiere.
picking_rank_wishes = Toque los objetos que quiere, empezando por el que más quiere.
picking_charged = Lo que reciba se le carga por su valor acordado, así que téngalo en cuenta.
picking_ranked =
    { $count ->
        [one] { $count } objeto ordenado
       *[other] { $count } objetos ordenados
    }
picking_ranked_and_left =
    { $count ->
        [one] { $count } objeto ordenado, { $left } por ordenar
       *[other] { $count } objetos ordenados, { $left } por ordenar
    }
picking_your_order = Su orden de preferencia
picking_drag_advice = Para mover un objeto, arrástrelo por su asa o use sus flechas.
picking_move_up = Subir { $item }
picking_move_down = Bajar { $item }
picking_unrank = Quitar { $item } del orden
picking_add_rest = Añadir todos los demás al final
picking_want_none = No quiero ninguno de los objetos
picking_away = No estaré: elegir de esta lista en cuanto sea mi turno
picking_pass_after_list = Cuando no quede nada de esta lista, no elijo más
picking_limit = Lo máximo que puede pagar de una vez, si hay un límite
picking_bad_limit = Indique lo máximo que puede pagar con un número sencillo, como 1500.
picking_unranked = Ordene todos los objetos. Toque los que faltan ({ $count }), o añádalos todos al final.
picking_wish_list_use =
    { $use ->
        [spent] No queda nada de la lista, así que no puede elegir por usted.
        [at_once] La lista elige por usted en cuanto sea su turno.
        [when_late] La lista elige por usted cuando se acabe el tiempo de su turno.
       *[never] Es solo un recordatorio, salvo que marque que no estará.
    }

picking_starting = Inicio de los turnos
picking_start_advice = Empiece cuando cada persona tenga su enlace.
picking_clock_starts = El reloj corre desde ese momento.
picking_start_fixes = Después del inicio aún puede añadir objetos, pero las personas, sus cuotas y el orden quedan fijos.
picking_start = Empezar los turnos
picking_start_warning = ¿Empezar los turnos ahora?
picking_not_started = Quien organiza aún no ha iniciado los turnos.
picking_people = Las personas
picking_progress =
    { $state ->
        [taken] ha elegido { $count }
        [joined] ✓ se ha unido
       *[absent] aún no se ha unido
    }{ $passed ->
        [yes] , y no elige más
       *[no] {""}
    }
picking_closes_itself = El grupo se cierra solo cuando no queda nada, o nadie elige más.
picking_closes_from = A partir del { $time } se puede cerrar antes, y entonces las listas de deseos eligen en los turnos que
    queden.
picking_no_deadline = Si alguien no vuelve, quien organiza puede fijar una fecha límite, tras la cual se puede cerrar sin
    esa persona.

picking_things = Los objetos
picking_left = Lo que queda
picking_your_turn = Turno { $turn }: le toca a usted. Toque un objeto.
picking_their_turn = Turno { $turn }: elige { $person }.
picking_title = Su turno – { $title }
picking_next = Después: { $people }.
picking_passed = Sin más turnos: { $people }.
picking_pieces_left = aún { $count }
picking_time_left = Tiempo restante: { $time }
picking_hours_left = Tiempo restante: { $hours ->
        [one] { $hours } hora
       *[other] { $hours } horas
    } { $minutes ->
        [one] { $minutes } minuto
       *[other] { $minutes } minutos
    }
picking_clock_waits = Nadie ha elegido desde hace un rato, así que el reloj espera a esta elección.
picking_take = Elegir
picking_take_later = Podrá elegir este objeto cuando sea su turno.
picking_turn_over = El turno en el que abrió esto ha terminado. Elegir este objeto usaría su turno siguiente.
picking_gone = Este objeto ya se ha elegido.
picking_pass = No elijo más
picking_pass_warning = ¿No elegir más objetos? No tendrá ningún turno más.
picking_last_to_pass = Solo usted sigue eligiendo. Los turnos terminarán, y nadie podrá elegir ya lo que queda.
picking_not_sent_yet = No hay conexión con el servicio, así que puede que su elección aún no conste. La página sigue
    intentándolo.
picking_refused =
    { $code ->
        [item_taken] Alguien acaba de elegir eso. Elija otra cosa.
        [list_changed] La lista acaba de cambiar, así que no se eligió nada. Mire de nuevo y luego elija.
        [group_closed] Los turnos han terminado, así que esto no se eligió.
       *[not_your_turn] Ese turno ha terminado, así que esto no se eligió.
    }

picking_story_so_far = Lo que ya se ha elegido
picking_story = Cómo fueron los turnos
picking_as_if = Estos son los turnos que jugarían si cada persona conociera el orden de la otra y eligiera lo mejor posible.
    Se planifican del último al primero: un objeto que solo quiere una persona puede esperar sin riesgo.
picking_took = { $person } eligió «{ $item }».
picking_you_took = Usted eligió «{ $item }».
picking_takes = { $person } elige «{ $item }».
picking_you_take = Usted elige «{ $item }».
picking_your_choice = Es su preferencia número { $rank }.
picking_missed = Se acabó el tiempo para { $person }.
picking_takes_no_more = { $person } no elige más.
picking_swaps_after = Los intercambios vinieron después.

picking_board = El tablero
picking_board_advice = El tablero es una imagen de sus dos órdenes de preferencia, completos. Se muestra a ambas personas, y
    solo si las dos aceptan.
picking_board_other =
    { $agreed ->
        [yes] { $person } ha aceptado.
       *[no] { $person } no ha aceptado por ahora.
    }
picking_board_agree = Acepto mostrar el tablero
picking_board_withdraw = Ya no acepto
picking_board_picture = El tablero de crossout: cada objeto se sitúa según cuánto lo quiere cada persona.
picking_board_key = Cuanto más a la derecha o más arriba está un objeto, más se desea. Por turnos, cada persona tacha lo que
    menos quiere, y la otra lo recibe.
