reading_under_way = Leyendo la hoja…
reading_too_large = Esta hoja tiene más filas o columnas de las que lee el servicio, o una línea demasiado larga. Copie solo
    la lista en una hoja nueva.
reading_too_many = Esta página solo admite menos de { $most } partidas.
reading_try_again = Reintentar
reading_leave = Dejar esta hoja
reading_title = ¿Es esto lo que quiere decir su hoja?
reading_lead = Cada menú muestra una suposición. Cambie las que no sean correctas y corrija las celdas que haga falta. Su
    archivo queda como está.
reading_like_rooms = Esto parece una lista de habitaciones. Para compartir una vivienda, { $link }.
reading_rent_link = use la página Alquiler
reading_faults = Hay que corregirlo, aquí o después
reading_doubts = Conviene revisarlo
reading_show = Mostrar
reading_choose = Elegir
reading_replace = Es correcto: sustituir mi lista
reading_add = Añadir a mi lista
reading_go_on = Seguir y completar el resto en la lista
reading_confirm = Es correcto

reading_people = Las personas
reading_person_label = Persona { $number } de la hoja
reading_no_person = { $name } no es una persona
reading_add_person = Añadir a alguien
reading_new_person = Persona
reading_everybody = Todo el mundo

reading_only_tab = Su hoja
reading_tab = Pestaña «{ $tab }»
reading_use_tab = Usar «{ $tab }»
reading_turned = Cada fila es una persona
reading_place =
    { $kind ->
        [cell] Celda { $place }
        [row] Fila { $place }
       *[column] Columna { $place }
    }{ $has_tabs ->
        [yes] {" "}de la pestaña { $tab }
       *[no] {""}
    }
reading_role =
    { $role ->
        [name] Nombre de la partida
        [amount] Valor acordado
        [owed] Deuda sobre el bien
        [separate] Parte propia
        [holder] Quién lo tiene ahora
        [to] Quién lo recibe
        [count] Cantidad
        [sale] Posible precio de venta
        [remarks] Notas para imprimir
        [person] De quién es la fila
        [implied] Se calcula del resto
       *[nothing] No se usa
    }
reading_room_role =
    { $role ->
        [name] Nombre de la habitación
        [count] Plazas
        [to] Prometida a
        [person] De quién es la fila
       *[nothing] No se usa
    }
reading_own_role =
    { $role ->
       *[values] { $person }: valoraciones propias
        [award] { $person }: lo que recibe
        [holds] { $person }: lo que tiene
        [ranks] { $person }: puestos, 1 es el mejor
        [ticks] { $person }: deseos marcados
        [list] { $person }: lista de partidas
        [separate] { $person }: parte propia
    }
reading_rows_person = La persona de la fila
reading_somebody_elses = De otra persona…
reading_kind =
    { $kind ->
        [heading] Encabezado
        [total] Total
        [shares] Las cuotas
        [limits] Límites de pago
       *[nothing] No se usa
    }
reading_room_kind =
    { $kind ->
        [thing] Habitación
        [heading] Encabezado
        [total] Total
        [rent] El alquiler
        [limits] Presupuestos
       *[nothing] No se usa
    }
reading_fate_title = Destino
reading_fate_label = Destino: { $place }
reading_fate_as_cells = según sus celdas
reading_fate_to =
    { $kind ->
        [account] corresponde a { $person }
        [room] prometida a { $person }
       *[item] es para { $person }
    }
reading_fate_outside = de { $person }, fuera de las cuotas
reading_fate_sold = se vende
reading_fate_with = con { $item }
reading_fate_with_another = con otra partida

reading_word_means = «{ $word }» significa
reading_unchosen = Elegir…
reading_sense =
    { $means ->
        [everyone] Todo el mundo, por igual
        [sold] Se vende
        [zero] Un valor de 0
       *[nothing] Nada, como una celda vacía
    }
reading_somebody_else = Otra persona
reading_blanks = Un valor en blanco significa
reading_blanks_unsaid = Sin opinión
reading_blanks_zero = 0: no interesa
reading_one_figure = Si hace falta un solo importe, tomar
reading_mean = El promedio
reading_highest = El más alto
reading_lowest = El más bajo
reading_recipients = El de quien recibe el bien
reading_room_figure = En una habitación compartida, la cifra es por
reading_one_place = Una plaza
reading_whole_room = Toda la habitación
reading_pieces_figure = Si hay varias unidades, la cifra es por
reading_one_piece = Una unidad
reading_all_pieces = Todas juntas
reading_decimal = Los números se escriben

reading_outcome = Lo que resulta
reading_one_list = Es una sola lista para todo el mundo.
reading_between = Participan: { $people }.
reading_person_terms =
    { $person }{ $has_share ->
        [yes] {" "}(cuota { $share })
       *[no] {""}
    }{ $has_limit ->
        [yes] {" "}(puede pagar { $limit })
       *[no] {""}
    }
reading_nobody = Aún no se ha nombrado a nadie.
reading_no_items = Ninguna fila se lee como partida. Hace falta una fila por partida, debajo de los encabezados.
reading_rent = El alquiler es de { $rent }.
reading_unused = Lo que no se usa
reading_whole_tab = Toda la pestaña «{ $tab }»
reading_more_unused = y { $count } más
reading_only_sums_unused = Solo importes que se deducen del resto.
reading_all_used = Se usan todas las celdas.
