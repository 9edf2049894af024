group_cannot_open = No se puede abrir el grupo
group_try_again = Reintentar
group_link_cut_short = Este enlace está incompleto. Cópielo entero del mensaje en el que llegó, o pídalo de nuevo.
group_link_replaced = Este enlace se ha sustituido, y el grupo continúa. O bien su invitación se volvió a usar, o bien quien
    organiza creó un enlace nuevo o quitó a esta persona de la lista. Pida su enlace a quien organiza.
group_not_found = No hay ningún grupo para este enlace. Quien organiza lo ha borrado, ha caducado, o el enlace se copió mal.
    Si imprimió o guardó el acuerdo, este sigue en pie.
group_out_of_date = No hay conexión con el servicio, así que esto puede no estar al día. La página sigue intentándolo.
group_lead_closed = El grupo está cerrado, y este es su acuerdo.
group_kept_as_member = { $title } (como { $person })
group_kept_as_organiser = { $title } (lo organiza usted)

group_between = Entre { $people }.
group_rent = El alquiler de toda la vivienda es de { $rent }.
group_shares_equal = Las cuotas son iguales.
group_shares = Las cuotas son de { $shares }.
group_share_of = { $share } para { $person }
group_shares_room = { $person } comparte habitación con { $other }.
group_method =
    { $money ->
        [bids] Cada partida es para quien más la valora y puede pagarla, y unos pagos compensan la diferencia.
        [appraisals] Las partidas se eligen por turnos, y unos pagos igualan los valores de mercado.
       *[none] No hay pagos de dinero.
    }
group_first = { $person } tiene prioridad, en los turnos y en los empates.
group_lot = Los turnos y los empates siguen el sorteo «{ $lot }».
group_lot_at_close = Los turnos y los empates se deciden por un sorteo, que se hace al cierre.
group_instalments =
    { $count ->
        [one] Lo que supere el límite de pago de una persona se paga en { $count } plazo, el { $date }.
       *[other] Lo que supere el límite de pago de una persona se paga en { $count } plazos a partir del { $date }.
    }
group_instalments_with_interest =
    { $count ->
        [one] Lo que supere el límite de pago de una persona se paga en { $count } plazo, el { $date }, con un interés del
            { $rate } anual.
       *[other] Lo que supere el límite de pago de una persona se paga en { $count } plazos a partir del { $date }, con un
            interés del { $rate } anual.
    }
group_due = Fecha límite de pago: { $due }.

group_whole_list = La lista completa
group_fact_chore = Una tarea.
group_fact_chore_asked = Una tarea: diga cuánto le molesta.
group_fact_debt = Es una deuda.
group_fact_burden = Es una deuda, así que resta a quien la asuma.
group_fact_fund = Dinero que se puede dividir.
group_fact_pieces =
    { $worth ->
        [all] Hay { $count }: indique el valor del conjunto.
        [each] Hay { $count }: indique el valor de una unidad.
       *[unasked] Hay { $count }.
    }
group_fact_places =
    { $worth ->
        [all] Capacidad para { $count }: indique el valor de toda la habitación.
        [each] Capacidad para { $count }: indique el valor de una plaza.
       *[unasked] Capacidad para { $count }.
    }
group_fact_followers = Esto incluye también: { $items }.
group_item_owed = { $item } (deuda de { $amount })
group_fact_takers =
    { $kind ->
        [advance] Anticipo ya recibido por { $people }.
        [loan] Suma debida al patrimonio a repartir por { $people }.
        [credit] Se debe devolver a { $people }.
        [split] Se divide entre { $people }.
       *[promised] Partida prometida a { $people }.
    }
group_fact_outside = Esto no cuenta en las cuotas.
group_fact_holder = Ahora está en manos de { $person }.
group_fact_goes_with = Esto va con: { $items }.
group_fact_tax = El { $rate } se pierde en impuestos.
group_fact_sold = Para vender.
group_fact_sold_for = Para vender, por aproximadamente { $price }.
group_fact_could_sell = Se podría vender por { $price }.
group_fact_sold_unless =
    { $money ->
        [appraisals] Esto se vende por { $price }, salvo que alguien le dé más de 0.
       *[bids] Esto se vende por { $price }, salvo que alguien lo valore en esa suma o más.
    }
group_fact_agreed_value =
    { $worth ->
        [all] Valor acordado: { $amount } en total.
        [each] Valor acordado: { $amount } por unidad.
       *[single] Valor acordado: { $amount }.
    }
group_fact_market_value = Valor de mercado: { $amount }.
group_fact_value_agreed = El valor está acordado.

group_change = Cambiar la lista, las condiciones o la fecha límite
group_send_links = Enviar los enlaces
group_send_links_advice = Envíe a cada persona su propio enlace, y ningún otro. { $method ->
        [turns] Usted nunca verá sus listas de deseos.
        [crossout] Usted nunca verá sus órdenes de preferencia.
       *[sealed] Usted nunca verá sus valoraciones.
    } Si también participa, use «Soy yo» junto a su nombre.
group_only_here = Estos enlaces llevan a «{ $host }», así que solo se abren en este equipo. Para otras personas, el servicio
    debe estar en una dirección a la que puedan acceder. Abra esta página en esa dirección y reparta los enlaces que
    muestre.
group_this_is_me = Soy yo
group_this_is_me_named = Soy yo: { $person }
group_new_link = ¿Enlace perdido? Crear otro
group_new_link_for = ¿Enlace perdido? Crear otro para { $person }
group_new_link_warning = ¿Crear un enlace nuevo para { $person }? El anterior dejará de funcionar, y se borrará cualquier
    valoración que haya dado { $person }. Todo el grupo verá que usted lo hizo.
group_tell_everyone = Avisar a todo el grupo
group_tell_everyone_advice = Cada persona ve ahora el acuerdo con su propio enlace.
group_organiser_link = Su enlace para organizar
group_organiser_link_advice = Este dispositivo lo recuerda. Guarde también una copia solo para usted: únicamente este enlace
    permite cambiar la lista.
group_erase = Borrar el grupo
group_erase_warning = ¿Borrar este grupo, con todas las valoraciones y cualquier acuerdo? Esto no se puede deshacer.
group_erased = El grupo se ha borrado
group_go_home = Ir a la página de inicio

group_copy_link = Copiar enlace
group_copy_link_for =
    { $whose ->
        [own] Copiar enlace para mí
        [organiser] Copiar enlace para quien organiza
       *[person] Copiar enlace para { $person }
    }
group_link_for =
    { $whose ->
        [own] Enlace para mí
        [organiser] Enlace para quien organiza
       *[person] Enlace para { $person }
    }
group_copied = Copiado.
group_copy_by_hand = Cópielo de aquí.
group_share_link = Compartir
group_share_link_for =
    { $whose ->
        [own] Compartir el enlace para mí
        [organiser] Compartir el enlace para quien organiza
       *[person] Compartir el enlace para { $person }
    }
group_qr = Código QR
group_qr_for =
    { $whose ->
        [own] Código QR para mí
        [organiser] Código QR para quien organiza
       *[person] Código QR para { $person }
    }
group_qr_picture =
    { $whose ->
        [own] Código QR del enlace para mí
        [organiser] Código QR del enlace para quien organiza
       *[person] Código QR del enlace para { $person }
    }

group_secret = Su palabra secreta
group_secret_advice = Si la ha olvidado, o nunca eligió una, pida un enlace nuevo a quien organiza.
group_secret_choose = Elija una palabra secreta
group_closed_without_you = El grupo se cerró sin usted. Abra su espacio para proponer un cambio o responder a una propuesta.
group_secret_optional = Una palabra secreta, por si continúa con este enlace en otro dispositivo
group_open_place = Abrir mi espacio
group_own_link = Su enlace privado
group_own_link_advice = Este dispositivo lo recuerda. Guarde una copia solo para usted, por si vuelve desde otro: este
    enlace abre su espacio.
group_spent = Este enlace ya se ha usado
group_spent_elsewhere = Este enlace de { $person } se usó en otro dispositivo o navegador, sin palabra secreta. Ábralo allí,
    o use el enlace privado que se mostró allí.
group_spent_remedy =
    { $closed ->
        [yes] Así verá lo que el acuerdo supone para usted. Si no fue usted, no firme.
       *[no] Si ha perdido ambos, o no fue usted, pida un enlace nuevo a quien organiza.
    }

group_answer_heading =
    { $method ->
        [turns] { $person }, su lista de deseos
        [crossout] { $person }, su orden de preferencia
       *[sealed] { $person }, sus valoraciones
    }
group_started_again = Todo el grupo aceptó empezar de nuevo, así que el acuerdo anterior ya no rige.
group_changed_since = Cambios desde que respondió
group_unseen = Las demás personas no ven lo que usted pone aquí, y quien organiza tampoco.
group_way_values = Doy mis propias valoraciones
group_way_ranking = Ordeno los bienes por preferencia
group_way_no_things = No quiero ningún bien
group_way_share_only = Quiero mi cuota, y ningún bien
group_hint =
    { $kind ->
        [rent] Diga qué alquiler vale para usted cada habitación. Conviene que sus cifras sumen el alquiler total.
        [bids] Diga cuánto vale para usted cada partida, en dinero. Si la recibe, cuenta por esa suma. Escriba 0 si no la
            quiere.
        [appraisals] Diga cuánto vale para usted cada partida. Elegirá en ese orden, y cada una cuenta por su valor de
            mercado.
        [chores] Diga cuánto le molesta cada tarea. Un número más alto es peor.
        [ranking] Numere los bienes que quiere, con el 1 para el que más quiere. Deje los demás en blanco.
        [pass] No pide ninguna partida y conserva su cuota del dinero que haya. Aun así puede tocarle una tarea, o lo que
            nadie más pueda pagar.
       *[none] Diga cuánto vale para usted cada partida, en puntos o en dinero. Escriba 0 si no la quiere.
    }
group_all_decided = Todo está decidido. Revise la lista y envíela para indicar que lo ha hecho.
group_as_agreed = lo acordado
group_total = Sus valoraciones suman { $total }
group_total_beside_rent = Sus valoraciones suman { $total }; el alquiler es de { $rent }
group_blanks = ({ $count } por completar)
group_limit_rent = El alquiler máximo que puede pagar
group_limit_asked = Lo máximo que puede pagar a las demás personas. Un límite puede costarle una partida que usted valora
    más que nadie.
group_no_limit = Sin límite
group_bad_ranks = Numere al menos un bien, y dé a cada uno un número distinto, como 1, 2 o 3.
group_bad_values = Escriba un número sencillo en cada casilla marcada, como 0 o { $example }.
group_send =
    { $method ->
        [turns] Enviar mi lista de deseos
        [crossout] Enviar mi orden
       *[sealed] Enviar mis valoraciones
    }
group_save = Guardar y terminar después
group_unsent = Sus cambios aún no se han enviado.
group_saved = Guardado, para terminarlo después. Aún no se ha enviado como su respuesta.
group_sent =
    { $method ->
        [turns] Su lista de deseos se ha recibido.
        [crossout] Su orden de preferencia se ha recibido. Puede cambiarlo hasta que se cierre el grupo.
       *[sealed] Sus valoraciones se han recibido. Puede cambiarlas hasta que se cierre el grupo.
    }
group_send_again =
    { $method ->
        [turns] Su lista anterior sigue contando, salvo para los objetos que hayan cambiado. Revísela y envíela de nuevo.
        [crossout] Su orden de preferencia anterior ya está puesto. Revíselo y envíelo de nuevo.
       *[sealed] Sus valoraciones anteriores ya están puestas. Revíselas y envíelas de nuevo.
    }
group_list_changed = La lista cambió antes de que llegaran sus valoraciones, así que no se han guardado. Revísela y envíelas
    de nuevo.
group_values_changed = Estas valoraciones no se han guardado, porque entretanto usted guardó otras, en otro dispositivo o en
    otra pestaña.
group_show_saved = Mostrar las otras
group_use_typed = Usar estas en su lugar
group_not_saved_yet = Aún no se ha guardado: no hay conexión con el servicio. Deje esta página abierta, y lo intentará de
    nuevo.

group_who_answered = Quién ha respondido
group_progress =
    { $state ->
        [answered] ✓ ha respondido
        [again] aún debe responder de nuevo
       *[silent] aún no ha respondido
    }
group_progress_replaced = (enlace sustituido)
group_closing = Cierre del grupo
group_waiting_for = Se espera la respuesta de { $people }.
group_all_answered = Todo el grupo ha respondido.
group_no_deadline = No hay fecha límite.
group_closes_from = A partir del { $time }, el grupo se puede cerrar sin las respuestas que falten. { $rent ->
        [yes] Se entiende entonces que quien no respondió no tiene preferencia entre las habitaciones que no valoró, o que
            han cambiado desde entonces.
       *[no] Quien no respondió conserva su cuota del dinero que haya, y se entiende que no quiere las partidas que no
            valoró, o que han cambiado desde entonces.
    }
group_close = Cerrar el grupo y obtener el acuerdo
group_close_warning = ¿Calcular el acuerdo ahora? Después solo cambia por un intercambio, o si todo el grupo acepta empezar
    de nuevo.

group_own_part = Lo que supone para usted
group_no_total = Usted no valoró algunas partidas de la lista tal como se cerró, así que no hay un total según sus propias
    valoraciones. El acuerdo dice lo que recibe y lo que paga.
group_no_total_wanted = Usted no pidió ninguna partida, así que no hay un total según sus propias valoraciones. El acuerdo dice lo que
    recibe y lo que paga.
group_only_you = Solo usted ve esta parte.
group_sold_at_price = Lo que se vende cuenta por su precio.
group_values_given = Las valoraciones que usted dio
group_choice = Preferencia { $rank }
group_limit_given = Lo máximo que puede pagar
group_agreement = El acuerdo
group_keep_copy = Guarde una copia. El grupo caduca el { $time }, y quien organiza puede borrarlo cuando todas las personas
    hayan tenido tiempo de leer esto.
group_agreement_language = Idioma del acuerdo
group_download = Descargar
group_file = acuerdo

group_proposals = Cambiar el acuerdo
group_propose = Proponer un cambio
group_propose_advice = Un intercambio deben aceptarlo las dos personas a las que afecta. Para empezar de nuevo debe aceptar
    todo el grupo.
group_swap_item = Qué partida
group_swap_taker = Pasa a
group_swap_price = Lo que paga esa persona
group_bad_price = El precio no es un número. Escriba uno, como 250, o déjelo en blanco.
group_propose_swap = Proponer este intercambio
group_propose_restart = Proponer empezar de nuevo
group_proposes_swap = { $person } propone un intercambio.
group_trade =
    { $has_giver ->
        [yes] La partida «{ $item }» pasa de { $giver } a { $taker }
       *[no] La partida «{ $item }» pasa a { $taker }
    }, { $payment ->
        [pays] que paga { $price } por ella.
        [paid] que recibe { $price } por asumirla.
       *[none] sin pago alguno.
    }
group_proposes_restart = { $person } propone que cada persona dé de nuevo sus valoraciones. El acuerdo y sus intercambios
    dejan entonces de regir.
group_deadline_stays = La fecha límite se mantiene, así que el grupo puede cerrarse sin quien se retrase.
group_proposal_state =
    { $state ->
        [accepted] La propuesta se aceptó.
        [undone] La propuesta se aceptó, y se deshizo cuando el grupo empezó de nuevo.
        [declined] La propuesta se rechazó.
       *[lapsed] La propuesta ha quedado sin efecto, porque el acuerdo cambió.
    }
group_accept = Aceptar
group_decline = Rechazar
group_withdraw = Retirar

group_history = Lo que ha ocurrido
group_event_time = { $time }:
group_event =
    { $event ->
        [created] Se creó el grupo.
        [joined] Se usó la invitación de { $person }.
        [answered] { $person } respondió.
        [reset] Quien organiza sustituyó el enlace de { $person }.
        [closed] Se cerró el grupo.
        [proposed] { $person } propuso un cambio.
        [accepted] { $person } aceptó una propuesta.
        [declined] { $person } rechazó una propuesta.
        [traded] El acuerdo cambió por un intercambio.
        [started] Empezaron los turnos.
        [reopened] Se volvió a abrir el grupo.
       *[changed] Quien organiza hizo un cambio.
    }
group_line_changed =
    { $how ->
        [added] Se añadió a la lista: { $name }.
        [removed] Se quitó de la lista: { $name }.
       *[changed] Cambios en { $name }: { $fields }.
    }
group_terms_changed = Cambios en las condiciones: { $fields }.
group_field =
    { $field ->
        [name] nombre
        [description] observación
        [share] cuota
        [kind] tipo
        [amount] valor acordado
        [count] cantidad
        [figures_for] valores por unidad o en conjunto
        [to] quién lo recibe
        [with] con qué va
        [holder] quién lo tiene ahora
        [sale] precio de venta
        [sell] si se vende
        [tax] impuesto
        [counts] si cuenta en las cuotas
        [money] si hay pagos de dinero
        [method] forma de reparto
        [order] orden de la lista
        [turn_order] orden de los turnos
        [pick_seconds] tiempo por turno
        [first] quién empieza
        [lot] sorteo
        [rent] alquiler
        [unit] redondeo
        [title] título
        [currency] moneda
        [language] idioma
        [due] fecha de pago
        [remarks] observaciones
        [instalments] plazos
        [deadline] fecha límite
       *[other] otros datos
    }
group_download_earlier = Descargar el acuerdo anterior { $number }
group_earlier_file = acuerdo-anterior-{ $number }
