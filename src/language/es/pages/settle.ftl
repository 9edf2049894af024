settle_table = Las personas y lo que reparten
settle_terms = Las condiciones
settle_totals = Lo que hay
settle_agreement = El acuerdo
settle_template = Obtener una hoja en blanco para completar
settle_working = Calculando…
settle_hint =
    { $numbers ->
        [chores] Cada número indica cuánto le molesta la tarea a esa persona.
        [ranks] Cada número es un puesto, y el 1 es lo más deseado. Deje en blanco lo que no se desee.
        [bids] El número de cada persona es lo que la partida vale para ella, en dinero.
       *[values] El número de cada persona es lo que la partida vale para ella, en dinero o en puntos.
    }
settle_hint_debts = Una deuda no necesita signo menos: indique que lo es.

settle_way_question =
    { $turns ->
        [yes] ¿Cómo elegirán por turnos?
       *[no] ¿Cómo se darán los valores?
    }
settle_way_together = Aquí, a la vista
settle_way_in_turn = Aquí, por turnos y en secreto
settle_way_apart = Cada persona en su teléfono, en secreto
settle_advice_in_turn = Haga la lista y pase este dispositivo de mano en mano. El acuerdo no recoge los valores de nadie,
    aunque los pagos dan pistas sobre ellos.
settle_advice_apart = Haga aquí la lista, sin valores. Después elija cómo se reparte y obtenga un enlace para cada persona.
settle_advice_turns = Escriba uno o más objetos y cree el grupo abajo. Después podrá recorrer el lugar y añadir objetos con
    fotos. Solo hace falta un valor si se va a compensar con dinero.
settle_secrets_stay = Los valores dados en secreto siguen ocultos.
settle_erase_secrets = Borrarlos
settle_erased_secrets = Se borraron los valores secretos.
settle_begin_turn =
    { $done ->
        [yes] ✓ { $person } ha terminado. Cambiar sus valores
       *[no] { $person }: escribir mis valores
    }
settle_turn = Turno de { $person }
settle_as_before = como antes
settle_higher_is_worse = Un número más alto es peor.
settle_give_worth =
    { $of ->
        [all] Indique el valor del conjunto.
        [place] Indique el valor de una plaza.
       *[piece] Indique el valor de una unidad.
    }
settle_my_limit = Lo máximo que puedo pagar, si hay un límite
settle_may_show = Los demás pueden ver mis valores
settle_hide_values = Ocultar mis valores
settle_cancel = Cancelar
settle_fill_marked = Escriba un número en cada campo marcado. Escriba 0 si para usted no vale nada.
settle_changed_values = Se cambiaron los valores de { $person }.

settle_money_question = ¿Puede haber pagos?
settle_money =
    { $money ->
        [bids] Sí, según nuestras propias valoraciones.
        [appraisals] Sí, según los valores acordados.
       *[none] No.
    }
settle_money_means =
    { $money ->
        [bids] Cada partida es para quien más la valora, y se compensa con pagos.
        [appraisals] Lo que no está decidido se elige por turnos, y se compensa con pagos.
       *[none] Las partidas se reparten de la forma más pareja posible. Las deudas y las sumas de dinero se compensan
            aparte.
    }
settle_money_in_turns =
    { $money ->
        [appraisals] Cada objeto necesita uno, y al final se compensa con pagos.
       *[none] Nadie paga por lo que elige. Las deudas y las sumas de dinero se compensan aparte.
    }
settle_ranks = Nuestros números son puestos: el 1 es lo más deseado
settle_first_question =
    { $picks ->
        [yes] Con cuotas iguales, ¿quién elige primero?
       *[no] Si todo lo demás es igual, ¿quién gana un empate?
    }
settle_first_listed = Quien encabeza la lista
settle_draw_lots = Por sorteo
settle_shares = Cuotas, si son desiguales
settle_shares_hint = Por ejemplo, 2 y 1, 60 % y 40 %, o 2/3 y 1/3.
settle_share_of = Cuota de { $person }
settle_limit_question = ¿Alguien tiene un límite de pago?
settle_limit_of = { $person } puede pagar como máximo
settle_no_limit = Sin límite
settle_answered_unseen = { $person } ha respondido en secreto.
settle_limit_apart = Cada persona puede indicarlo con su propio enlace.
settle_limit_in_turn = Cada persona también puede indicarlo en secreto, en su turno.
settle_limit_costs = Un límite puede hacer que una persona pierda una partida aunque sea quien más la valora.
settle_cannot_pay = Si alguien no puede pagar de inmediato
settle_instalments = Lo que supere un límite se paga a plazos
settle_instalments_field =
    { $field ->
        [first] El primero vence el
        [months] Meses entre plazos
        [rate] Interés anual, en %
       *[count] Número de plazos
    }
settle_particulars = Para el acuerdo, si lo desea
settle_title = Título
settle_currency = Moneda
settle_currency_hint = Por ejemplo, € o MXN
settle_due = Pagar a más tardar
settle_due_hint = Por ejemplo, el 1 de marzo
settle_remarks = Cualquier otra cosa que deba decir
settle_left_out = Este acuerdo no incluye: { $items }.

rent_hint = Cada número es el alquiler que esa persona cree que vale la habitación. Conviene que los números de cada persona
    sumen el alquiler total.
rent_title = El alquiler
rent_whole = Alquiler de toda la vivienda
rent_rounding = Redondear el alquiler de cada persona al múltiplo más cercano de
rent_smallest_coin = la moneda más pequeña
rent_budget_question = ¿Alguien tiene un presupuesto limitado?
rent_couples_question = ¿Hay personas que deban compartir habitación?
rent_shares_with = { $person } comparte con
rent_anyone = Cualquiera, o nadie
rent_due_hint = Por ejemplo, el día 1 de cada mes

settle_need_list =
    { $rooms ->
        [yes] Pegue o abra una hoja, o escriba las personas y las habitaciones.
       *[no] Pegue o abra una hoja, o escriba las personas y las partidas.
    }
settle_need_names = Ponga un nombre a cada persona.
settle_same_name = Dos personas tienen el mismo nombre. Distíngalas.
settle_need_item_names =
    { $rooms ->
        [yes] Ponga un nombre a cada habitación.
       *[no] Ponga un nombre a cada partida.
    }
settle_need_money = Indique en «Las condiciones» si puede haber pagos.
settle_need_money_in_turns = Indique en «Las condiciones» si se compensa con dinero.
settle_need_two = Ese método es para dos personas. Opte por elegir por turnos.
settle_need_everyone = El acuerdo aparecerá aquí cuando todas las personas hayan escrito sus valores.
settle_no_number =
    { $field ->
        [count] La cantidad de «{ $item }» no es un número.
        [amount] El valor acordado de «{ $item }» no es un número.
        [tax] El impuesto sobre «{ $item }» no es un número.
        [sale] El precio de venta de «{ $item }» no es un número.
        [price] El precio de «{ $item }» no es un número.
        [part] La parte de { $person } en «{ $item }» no es un número.
        [rank] El puesto que { $person } da a «{ $item }» no es un número.
        [limit] El límite de pago de { $person } no es un número.
        [rent] El alquiler no es un número.
        [instalments] La cantidad de plazos no es un número.
        [months] El intervalo en meses entre plazos no es un número.
        [interest] El interés no es un número.
       *[value] El valor que { $person } da a «{ $item }» no es un número.
    }
settle_number_example = Escriba uno como { $example }.
settle_two_currencies = «{ $sum }» está en una moneda distinta de { $currency }. No se convierte nada, así que indique todos los importes en
    una sola.
settle_negative =
    { $field ->
        [limit] El límite de pago de { $person } no puede ser menor que 0.
        [instalments] El número de plazos no puede ser menor que 0.
        [months] El intervalo en meses entre plazos no puede ser menor que 0.
        [interest] El interés no puede ser menor que 0.
       *[rent] El alquiler no puede ser menor que 0.
    }
settle_not_whole =
    { $field ->
        [instalments] La cantidad de plazos debe ser un número entero de 1 a { $most }.
        [months] El intervalo en meses entre plazos debe ser un número entero de 1 a { $most }.
       *[count] La cantidad de «{ $item }» debe ser un número entero de 1 a { $most }.
    }
settle_rate_too_high =
    { $field ->
        [tax] El impuesto sobre «{ $item }» debe ser menor del 100 %.
       *[interest] El interés debe ser menor del 100 %.
    }
settle_need_whose = Indique de quién es la partida «{ $item }».
settle_need_parts = Indique qué parte de «{ $item }» recibe cada persona.
settle_need_sale = Escriba el posible precio de venta de «{ $item }».
settle_need_sum = Escriba el importe de «{ $item }».
settle_need_one_value = Escriba para «{ $item }» el valor único que todas las personas aceptan.
settle_need_agreed = Escriba el valor acordado de «{ $item }».
settle_need_value = { $person } aún no tiene un valor para «{ $item }». Escriba 0 si la partida no vale nada.
settle_ranks_no_money = Los puestos no son sumas de dinero. Elija otras condiciones o dé valores.
settle_need_share = Dé a { $person } una cuota mayor que 0, como 2 o 60 % o 1/3.
settle_shares_not_whole = Las cuotas suman { $percent }. Deben sumar el total.
rent_need_rent = Escriba en «Las condiciones» el alquiler de toda la vivienda, por ejemplo { $example }.
settle_need_instalments = Indique cuántos plazos hay.
settle_need_first_day = Elija la fecha del primer plazo.
settle_item_refused =
    { $field ->
        [with] La partida «{ $item }» no puede ir con esa otra. Elija otra, o ninguna.
        [amount] La partida «{ $item }» contiene menos que las deudas que van con ella. Déjelas por separado.
        [figures_for] Una cifra de «{ $item }» no se puede dividir en importes iguales, uno por unidad. Dé las cifras por
            una unidad.
        [to] La partida «{ $item }» no se puede asignar así, porque esa persona tiene otra habitación o la partida va con
            otra.
        [name] El nombre «{ $item }» es demasiado largo. Acórtelo.
        [description] La observación sobre «{ $item }» es demasiado larga. Acórtela.
       *[other] A la partida «{ $item }» le falta una cifra, o no se puede asignar como se indica.
    }
settle_term_refused =
    { $field ->
        [people] Lo que se vende deja una deuda mayor de lo que se puede pagar entre todos. Suba un límite o asigne la
            partida a alguien.
        [unit] El alquiler no se puede dividir en importes tan redondos. Elija un redondeo más fino.
        [currency] Indique la moneda con un símbolo o código corto, como € o CHF.
        [title] El título es demasiado largo. Acórtelo.
       *[remarks] Lo demás que debe decir el acuerdo es demasiado largo. Acórtelo.
    }
settle_swap_refused = Un intercambio ya no encaja, porque el resultado ha cambiado. Retírelo.

settle_before_signing = Antes de firmar
settle_print = Imprimir el acuerdo
settle_download =
    { $format ->
        [xlsx] Descargar como hoja de cálculo
       *[csv] Descargar como CSV
    }
settle_file_name = acuerdo
settle_owned_or_owed = ¿La partida «{ $item }» es un bien o una deuda?
settle_owed_on = Una deuda sobre «{ $item }»
settle_owed_alone = Una deuda, por separado
settle_owned = Un bien: vale la pena tenerlo
settle_is_owed_on = ¿La deuda «{ $debt }» recae sobre «{ $item }»?
settle_go_together = Sí: van juntas
settle_pay_later = Pagar a plazos
settle_swap = Intercambiar una partida
settle_swap_means = Dos personas pueden acordar que una partida pase de una a la otra. Los bienes y el dinero de las demás
    no cambian.
settle_swap_item = Qué partida
settle_swap_offer =
    { $piece ->
        [yes] { $item }, una unidad (de { $person })
       *[no] { $item } (de { $person })
    }
settle_swap_taker = Pasa a
settle_swap_price = Lo que esa persona paga a cambio
settle_swap_free = Nada
settle_make_swap = Hacer este intercambio
settle_swaps = Intercambios
settle_swapped =
    { $paid ->
        [yes] { $giver } cede «{ $item }» a { $taker } por { $price }.
       *[no] { $giver } cede «{ $item }» a { $taker }.
    }
settle_take_back = Retirarlo
settle_took_back = Se retiró un intercambio.

settle_compare = Comparar con otros métodos, sin pagos
settle_compare_only = Solo para comparar.
settle_compare_unprinted = Ninguno de estos resultados es su acuerdo, y ninguno se imprime.
settle_other =
    { $way ->
        [fairest] El orden de turnos más justo
        [undercut] Rebaja
        [leximin] Lo mejor para quien sale peor
        [adjusted_winner] Ganador ajustado
        [contested_pile] Montón en disputa
        [envy_cycle] Una por una
       *[turns] Por turnos
    }
settle_other_aim =
    { $way ->
        [fairest] Eligen con la misma astucia, en el orden que hace más grande la parte menor.
        [undercut] Una persona propone una mitad, y la otra la acepta o toma un poco menos.
        [leximin] La menor de las dos partes es lo más grande posible.
        [adjusted_winner] Las partes son exactamente iguales, aunque quizá haya que compartir o vender una partida.
        [contested_pile] Las dos personas nombran a la vez su partida favorita, y eligen por turnos entre las que nombran
            ambas.
        [envy_cycle] Cada partida es para alguien a quien nadie envidia.
       *[turns] Las dos personas eligen por turnos, con la mayor astucia posible.
    }
settle_other_envy = Sin pagos, ningún reparto de estas partidas está libre de envidia.
settle_other_refused = Este método no puede repartir estas partidas.
settle_would_start = Empezaría { $person }.
settle_part_of = parte de { $item }
settle_would_get =
    { $any ->
        [yes]
            { $valued ->
                [yes] { $person } recibiría { $items } ({ $percent } del total, según su propia valoración).
               *[no] { $person } recibiría { $items }.
            }
       *[no]
            { $valued ->
                [yes] { $person } no recibiría nada ({ $percent } del total, según su propia valoración).
               *[no] { $person } no recibiría nada.
            }
    }

settle_method_question = ¿Cómo se repartirá?
settle_method =
    { $method ->
        [turns] Elegimos por turnos.
        [crossout] Somos dos y ordenamos los objetos por preferencia.
       *[sealed] Por valores.
    }
settle_method_means =
    { $method ->
        [turns] Cada persona elige en su teléfono, a lo largo de minutos o días.
        [crossout] Después se calculan los turnos, como si las dos personas eligieran lo mejor posible.
       *[sealed] Cada persona dice en secreto cuánto valen los bienes para ella.
    }
settle_order_question = El orden de los turnos
settle_order_usual =
    { $snake ->
        [yes] En serpiente (ida y vuelta); según las cuotas si son desiguales
       *[no] En alternancia; según las cuotas si son desiguales
    }
settle_order_snake = Siempre en serpiente (ida y vuelta)
settle_order_alternating = Siempre en alternancia
settle_order_kept = Como se fijó al crear el grupo
settle_who_first = ¿Quién elige primero?
settle_turn_time = El tiempo para cada turno
settle_no_time_limit = El que haga falta
settle_invitation =
    { $turns ->
        [yes] Cada persona recibe un enlace. Una vez creado el grupo, podrá añadir más objetos y poner una foto a cada uno.
       *[no] Cada persona recibe un enlace y completa la lista en secreto. Usted puede cambiar la lista hasta que se cierre
            el grupo.
    }
settle_not_sent = No se envían los valores, puestos y límites que esta página tiene para las personas. Cada persona da los
    suyos.
settle_deadline = Una fecha límite, tras la cual el grupo se puede cerrar sin quienes se retrasen
settle_need_deadline = Indique el día y la hora de la fecha límite, o déjela en blanco.
settle_make_group =
    { $again ->
        [yes] Crear un grupo nuevo
       *[no] Obtener un enlace por persona
    }
settle_group_label = { $title } (usted lo organiza)
settle_open_group = Abra el grupo que creó
settle_change_there = { $link }. Cambie allí su lista.
settle_back_to_group = Volver al grupo
settle_with_no_change = { $link }, sin cambios.
settle_changing_lead = Cambie la lista y las condiciones del grupo. Para los demás no cambia nada hasta que usted guarde.
settle_changing_turns = Los turnos han empezado. Puede cambiar el tiempo para cada turno, la fecha límite y los objetos que
    nadie ha tomado. Un objeto que cambie sale de la lista de deseos de cada persona hasta que esta la envíe de nuevo.
settle_changing_values = Cada persona conserva sus valores y ve qué ha cambiado. Debe enviarlos de nuevo, salvo que usted
    cambie solo el título, la fecha límite o el nombre de una persona. Si alguien no lo hace, no contará su valor para una
    partida que usted cambie, aunque sea solo de nombre. La persona a la que quite de la lista pierde su enlace y sus
    valores.
settle_save_changes = Guardar los cambios
settle_overtaken = El grupo ha cambiado desde que abrió esta página, así que no se guardó nada. Ábralo de nuevo en otra
    pestaña y haga allí sus cambios.
