took_turns =
    { $crossout ->
        [yes] Cada persona ordenó en secreto los objetos según su preferencia. Después se repartieron como si las dos
            hubieran elegido por turnos, conociendo ambos órdenes de preferencia y eligiendo lo mejor posible. Esa es la
            estrategia crossout.
       *[no] Las personas eligieron por turnos, directamente o mediante su propia lista de deseos.
    }
picked_alone = Solo { $person } eligió en algún turno.
turns_in_pattern = Esto se determinó por { $order }. { $pattern ->
        [snake] Una de cada dos rondas siguió el orden inverso.
        [thue_morse] Los turnos siguieron el orden equilibrado A, B, B, A, B, A, A, B, y así sucesivamente.
       *[alternating] Todas las rondas siguieron el mismo orden.
    }
traded_after_turns = Después se hicieron los intercambios. Lo que sigue se refiere al reparto tras los intercambios.
picked_unasked = Nadie indicó lo que quiere, así que el programa decidió quién recibe { $items }. Se guio por los valores
    acordados y el orden de los turnos. Si prefieren decidirlo, indiquen quién recibe qué, o elijan por turnos por su cuenta.
value_not_picked = Nadie eligió { $items }, así que nadie recibe nada de su valor acordado. Acuerden qué se hará con ello y
    añádanlo aquí antes de firmar.

turns_promise_little = Elegir antes es una ventaja, y también lo es saber qué quieren las demás personas. { $money ->
        [yes] Un valor de mercado demasiado bajo favorece a quien elige la partida.
       *[no] Elegir por turnos no garantiza a nadie una cuota de lo que valen los objetos.
    }
crossout_is_stable = Si ambos órdenes de preferencia son verdaderos, ninguna de las dos personas podría salir mejor eligiendo
    otra cosa en algún turno, siempre que la otra elija bien. { $money ->
        [yes] Un orden de preferencia verdadero tiene en cuenta el valor de mercado que se carga a la persona por cada objeto.
       *[no] Esto supone que lo que un objeto vale para una persona no depende de qué más reciba.
    }
crossout_leaves_little_envy = Declare lo que declare la otra persona, quien da su verdadero orden de preferencia no querría
    intercambiar su parte con ella, si esta tuviera un objeto menos. Ese objeto puede ser de mucho valor.
crossout_promises_no_more = No se garantiza a nadie la mitad de lo que valen los objetos según su valoración, y aún puede que
    un intercambio de varios objetos convenga a ambas personas. Tampoco es siempre lo mejor dar el orden de preferencia
    verdadero: quien conozca el de la otra persona puede sacar ventaja si da uno falso.

board_title = Tablero de crossout
board_goes_to = { $letter }: para { $person }
board_axis = { $person } lo quiere más →
board_key = En los ejes, 1, 2, 3… son el orden en que se tacha, y A1, B2… indican quién toma el objeto y en qué turno.
board_gets = { $person } recibe { $items }.

picks_by_link = Las elecciones y la lista de deseos de cada persona se enviaron con su propio enlace. El servicio no mostró
    las listas de deseos a nadie más, ni siquiera a quien organiza.
rankings_by_link = El orden de preferencia de cada persona se envió con su propio enlace, y el resultado se calculó una sola
    vez a partir de los dos. El servicio no puede saber qué se dijeron las personas entre sí.
turns_cut_short = La fecha límite pasó cuando a { $person } aún le faltaba elegir. A partir de entonces se eligió en su
    nombre con su lista de deseos, si la tenía.
changed_under_wishes = Quien organiza cambió { $items } después de que se enviara una lista de deseos. Lo que se cambia sale
    de todas las listas de deseos hasta que cada una se envía de nuevo.
took_no_more = En el turno { $turn }, { $person } decidió no tomar nada más.
missed_turns =
    { $count ->
        [one] { $person } perdió { $count } turno, porque se agotó el tiempo.
       *[other] { $person } perdió { $count } turnos, porque se agotó el tiempo.
    }
