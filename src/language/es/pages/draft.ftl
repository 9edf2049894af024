draft_setup_title = Los objetos y las reglas
draft_result_title = El draft
draft_items = Los objetos
draft_guessing = Para las demás personas, dé su mejor estimación. Contra un solo rival, puede hacer varias suposiciones y
    añadir una persona por cada una.
draft_opened_link = Se abrió el orden que usted trajo, en lugar de su draft.
draft_shifted =
    Cada elección es de quien tiene ese turno. { $count ->
        [one] Por eso, este cambio ha pasado { $count } elección anterior a otra persona.
       *[other] Por eso, este cambio ha pasado { $count } elecciones anteriores a otra persona.
    } Si no era su intención, deshaga el cambio.

draft_you_are = Usted es
draft_order = Orden de los turnos
draft_straight = Directo: 1 2 3, 1 2 3
draft_snake = Serpiente: 1 2 3, 3 2 1
draft_listed = El orden que usted trajo
draft_first = Quién empieza
draft_habit = El resto elige
draft_shrewdly = Con astucia y previsión
draft_greedily = Simplemente sus favoritos
draft_columns_are = Las demás columnas son
draft_are_people = Otras personas
draft_are_guesses = Suposiciones sobre un solo rival
draft_guess_is = La suposición «{ $guess }» es
draft_unlikely = Poco probable
draft_possible = Posible
draft_likely = Probable
draft_very_likely = Muy probable
draft_seats = Los lugares, en el orden de la primera ronda
draft_move =
    { $way ->
        [up] Subir a { $person }
       *[down] Bajar a { $person }
    }
draft_turns =
    { $has_more ->
        [yes] Los turnos: { $turns } …
       *[no] Los turnos: { $turns }.
    }
draft_opponent = Rival
draft_other_opponent = La otra parte
draft_side =
    { $is_you ->
        [yes] { $person } (usted)
       *[no] { $person }
    }

draft_round = Ronda { $number }
draft_pick_of = Elección { $number } de { $count }
draft_your_turn = Es su turno.
draft_their_turn = Toque lo que elija { $person }.
draft_over = El draft ha terminado.
draft_working = Calculando su mejor elección…
draft_take = Elegir { $item }
draft_outlook =
    Si el resto elige como usted espera, { $is_average ->
        [yes] usted termina con { $score } en promedio
       *[no] usted termina con { $score }
    }, y ninguna elección da más.
draft_unproved = Es una buena elección. Hay demasiadas formas de seguir para demostrar que es la mejor.
draft_chances = Sus suposiciones, según lo elegido hasta ahora: { $chances }.
draft_too_hard = Este draft puede seguir de demasiadas formas para calcular un consejo. Aun así, puede anotar cada elección.
draft_try_again = Reintentar
draft_took =
    { $is_you ->
        [yes] Usted eligió { $item }.
       *[no] { $person } eligió { $item }.
    }
draft_wait =
    { $count ->
        [one] Falta { $count } elección para su turno.
       *[other] Faltan { $count } elecciones para su turno.
    }
draft_no_more_turns = No le quedan más turnos.
draft_find = Buscar un objeto
draft_undo = Deshacer
draft_redo = Rehacer
draft_more_items =
    { $count ->
        [one] Y { $count } objeto más: búsquelo por su nombre.
       *[other] Y { $count } objetos más: búsquelos por su nombre.
    }
draft_unlisted = Elección { $number }, ya no está en la lista

draft_points =
    { $count ->
        [one] { $number } punto
       *[other] { $number } puntos
    }
draft_rank = puesto { $rank }
draft_worth = { $sum } para usted
draft_a_best_pick = una elección óptima
draft_costs = le cuesta { $sum }
draft_taken_by =
    { $is_you ->
        [yes] es de usted
       *[no] es de { $person }
    }

turns_numbers_are = Los números son
turns_own_values = Las valoraciones de cada persona
turns_own_ranks = Los puestos de cada persona
turns_one_value = Un valor para todo el mundo
turns_one_ranking = Un orden de preferencia común
turns_of_ranks = 1 es lo más deseado, y lo que no tiene puesto va al final. Si no hay ningún puesto, cuenta el orden de la
    lista. De 10 objetos, el mejor vale 10 puntos, el siguiente 9, y así sucesivamente.
turns_added = Se añadió la hoja.
turns_replaced = Se sustituyó la lista.
turns_link_damaged = Ese enlace está incompleto o dañado, así que no se pudo abrir.
turns_one_row = Eso es solo una fila. Copie también las filas de los objetos y péguelas todas juntas.

turns_empty = Pegue o abra una hoja, o escriba las personas y los objetos.
turns_same_name = Dos personas tienen el mismo nombre. Distíngalas.
turns_long_person = El nombre de la persona { $number } es demasiado largo. Acórtelo.
turns_unnamed_item = Ponga un nombre a cada objeto.
turns_long_item = El nombre «{ $start }…» es demasiado largo. Acórtelo.
turns_bad_count = La cantidad de «{ $item }» debe ser un número entero mayor que 0.
turns_value_missing =
    Escriba el valor de «{ $item }» para { $is_alike ->
        [yes] todo el mundo
       *[no] { $person }
    }: 0 si no vale nada.
turns_no_number =
    { $is_rank ->
        [yes] El puesto
       *[no] El valor
    } de «{ $item }» para { $is_alike ->
        [yes] todo el mundo
       *[no] { $person }
    } no es un número. Escriba uno, como 12.
turns_rank_too_low =
    El puesto de «{ $item }» para { $is_alike ->
        [yes] todo el mundo
       *[no] { $person }
    } debe ser mayor que 0: el mejor es 1.
turns_too_many_digits =
    { $is_rank ->
        [yes] El puesto
       *[no] El valor
    } de «{ $item }» para { $is_alike ->
        [yes] todo el mundo
       *[no] { $person }
    } tiene más de { $most } dígitos. Redondéelo o use otras unidades.
turns_too_many =
    Esta página admite hasta { $most } objetos, y aquí hay { $count }.{ $fits_elsewhere ->
        [yes] {" "}Las páginas Draft y Repartir admiten más.
       *[no] {""}
    }

turns_service_takes_fewer = Este servicio está configurado para admitir menos objetos. Quite algunos.
turns_out_of_memory = Esto necesita más memoria de la que tiene el servicio. Quite algunos objetos.
turns_no_burdens = Aquí no se admiten valores menores que 0, y «{ $item }» es una carga para { $person }.
turns_total_is_zero = Aquí se comparan partes del total de cada persona, y las valoraciones de { $person } suman 0.
turns_unworkable = Esto no se puede calcular con estos valores.

turns_spelt_out = Los turnos: { $turns }
turns_start_group = Crear un grupo
turns_play_here = Elegir en este dispositivo
turns_of_group = En un grupo, cada persona elige en su propio teléfono. El grupo recibe los nombres y este orden, pero
    ningún valor.
turns_too_many_for_group = Un grupo no puede tener tantos objetos. En su lugar, elija en este dispositivo.
turns_no_groups = Este servicio no guarda grupos. En su lugar, elija en este dispositivo.
turns_group_label = { $people } (usted organiza)
