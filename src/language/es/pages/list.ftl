list_people = Las personas
list_nameless_person = persona { $number }
list_person_name = Nombre de la persona { $number }
list_name = Nombre
list_add_person = Añadir una persona
list_remove_person = Quitar a la persona { $number }
list_removed_person = Se quitó a { $person }.

list_undo = Deshacer
list_dismiss = Cerrar
list_put_back = Restaurar
list_removed_item = Se quitó «{ $item }».
list_pasted = Se pegaron algunos valores.
list_cleared = Se vació la página.
list_sheet_taken =
    { $added ->
        [yes] Se añadió la hoja.
       *[no] Se sustituyó la lista.
    }
list_opened = Se abrió el trabajo guardado.
list_brought_back = Se recuperó el trabajo anterior.

list_paste = Pegue aquí una hoja de cálculo
list_paste_hint = Pegue aquí una hoja de cálculo o una lista, o escriba abajo.
list_open = Abrir una hoja o un trabajo guardado
list_save = Guardar en un archivo
list_start_again = Empezar de nuevo
list_bring_back = Recuperar mi trabajo anterior
list_reread = Cambiar cómo se lee mi hoja
list_file_name =
    { $page ->
        [settle] repartir
        [rent] alquiler
       *[other] { $page }
    }
list_too_large = Esta página admite archivos de hasta 16 MB.
list_saved_without = El archivo no incluye los valores que se dieron en secreto. Se quedan solo en este dispositivo.
list_unkept = Este dispositivo no puede conservar todo este trabajo. Deje abierta esta pestaña o guarde el trabajo en un
    archivo.
list_damaged = Este archivo de trabajo guardado está dañado, por lo que no se pudo abrir.
list_other_page = Este trabajo se guardó en la página «{ $page ->
        [settle] Repartir
        [rent] Alquiler
        [draft] Draft
        [explore] Explorar
       *[other] { $page }
    }». Ábralo allí.
list_newer = Este trabajo se guardó con una versión más reciente de crossout. Ábralo con esa versión.
list_show_me = Ver dónde
list_try_again = Reintentar

list_title =
    { $rooms ->
        [yes] Las habitaciones
       *[no] Las partidas
    }
list_keys = La tecla Intro pasa a la celda siguiente, y las flechas sirven para desplazarse.
list_column =
    { $column ->
        [room] Habitación
        [sleeps] Plazas
        [figures] Cifras por
        [promised] Prometida a
        [kind] Qué es
        [agreed] Valor acordado
        [sum] Importe
        [to] Para quién
        [whose] De quién
        [count] Cantidad
        [rank] Puesto
        [value] Valor
       *[item] Partida
    }
list_kind =
    { $kind ->
        [debt] Deuda
        [fund] Fondo a repartir
        [chore] Tarea
        [burden] Carga
        [advance] Anticipo recibido
        [loan] Préstamo debido a los demás
        [credit] Crédito a favor de alguien
        [out] Fuera del acuerdo
       *[thing] Bien
    }
list_nameless_item =
    { $room ->
        [yes] habitación { $number }
       *[no] partida { $number }
    }
list_item_name =
    { $room ->
        [yes] Nombre de la habitación { $number }
       *[no] Nombre de la partida { $number }
    }
list_item_name_hint =
    { $room ->
        [yes] Nombre
       *[no] Nombre
    }
list_control =
    { $control ->
        [kind] Tipo de { $item }
        [agreed] Valor acordado de { $item }
        [value] Valor de { $item }
        [rank] Puesto de { $item }
        [count] Cantidad de { $item }
        [sleeps] Plazas en { $item }
        [figures] Las cifras de { $item } son por
        [sale] Precio de venta de { $item }
        [tax] Impuesto sobre { $item }
        [with] { $item }: va con
        [holder] { $item }: en poder de
        [to] { $item }: para quién
        [promised] { $item }: habitación prometida a
        [whose] { $item }: de quién
        [remark] Observación sobre { $item }
        [remove] Quitar { $item }
       *[more] Más sobre { $item }
    }
list_value_to = Valor de { $item } para { $person }
list_as_agreed = acordado
list_on_its_own = por separado
list_with = con { $item }
list_follows = Sigue a su partida
list_fate =
    { $fate ->
        [nobody] Nadie
        [several] Varias personas
        [choose] Elegir…
        [split] Se divide
        [sold] Se vende
       *[open] Sin decidir
    }
list_unfold = Más
list_part = Parte de { $person }
list_part_of = Parte de { $person } en { $item }
list_promised_to = Prometida a { $person }
list_figures_for = Las cifras son por
list_for_each =
    { $room ->
        [yes] una plaza
       *[no] una unidad
    }
list_for_all =
    { $room ->
        [yes] toda la habitación
       *[no] el conjunto
    }
list_sale = Posible precio de venta, menos gastos
list_no_sale = sin venta
list_holder = Ahora en poder de
list_no_holder = Nadie, o todos
list_goes = Se asigna
list_tax = Impuesto al retirarlo, en %
list_outside = Queda fuera de las cuotas, como un legado
list_remark = Observación para el acuerdo

list_fact_split = se divide así: { $parts }
list_fact_pieces =
    { $all ->
        [yes] cantidad: { $count }, con cifras por el conjunto
       *[no] cantidad: { $count }, con cifras por unidad
    }
list_fact_count =
    { $all ->
        [yes] cantidad: { $count }, con cifras por el conjunto
       *[no] cantidad: { $count }, con cifras por unidad
    }
list_fact_with = va con { $item }
list_fact_holder = en poder de { $person }
list_fact_to = para { $person }
list_fact_sold = se vende
list_fact_sale = posible precio de venta: { $sum }
list_fact_tax = impuesto del { $rate } %
list_fact_outside = fuera de las cuotas

list_balance =
    { $brief ->
        [yes] Los totales
       *[no] El balance
    }
list_balance_agreed = Valor acordado
list_balance_rank = Puesto para { $person }
list_balance_total =
    { $kind ->
        [room] Total de habitaciones
        [fund] Total de fondos
        [debt] Total de deudas
        [chore] Total de tareas
        [advance] Total de anticipos
        [loan] Total de préstamos
        [credit] Total de créditos a favor
       *[thing] Total de bienes
    }
list_balance_unshown =
    { $count ->
        [one] (no se muestra { $count } línea)
       *[other] (no se muestran { $count } líneas)
    }
list_balance_net = Patrimonio a repartir
