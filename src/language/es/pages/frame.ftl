page_home = Repartir de forma justa
page_settle = Repartir
page_turns = Por turnos
page_rent = Alquiler
page_group = Grupo
page_draft = Draft
page_explore = Explorar
page_docs = API
lead_home = ¿Qué desea hacer?
lead_settle = Traiga su propia hoja o escriba la lista, y obtenga un acuerdo para firmar.
lead_rent = Indique cuánto vale cada habitación para cada persona, y obtenga alquileres con los que nadie preferiría cambiar.
lead_group = Cada persona da sus valoraciones sin que las demás las vean.
lead_draft = Anote cada elección en cuanto se haga, y vea cuál es su mejor opción antes de elegir.
lead_explore = Reparta una comida por turnos, en los que cada persona elige lo mejor que puede.
pages = Páginas
language = Idioma
old_browser = Este navegador es demasiado antiguo para estas páginas. Necesitan Safari 17.2, Chrome o Edge 120, o Firefox 117.
no_script = Estas páginas necesitan JavaScript. La API no.
privacy = Lo que usted escribe se envía a este servicio para hacer los cálculos, y nunca se anota en sus registros de
    actividad. El servicio solo guarda las listas y las valoraciones que se dan por enlace, y las guarda cifradas. Su trabajo
    se guarda en este dispositivo, pero un navegador puede borrarlo: Safari lo hace tras siete días sin uso. Guarde lo
    importante en un archivo.
erase = Borrar todo mi trabajo de este dispositivo
erase_warning = ¿Borrar de este dispositivo todo su trabajo y los enlaces a grupos? Se conservan los archivos que haya
    guardado y los propios grupos.

home_settle = Repartan una herencia, los bienes de una pareja, las cosas de una casa o las tareas, en un mismo lugar o cada
    quien desde su teléfono. Obtendrán un acuerdo para firmar: quién recibe qué y quién paga a quién.
home_turns = Sin poner precio a los objetos. Hagan una lista con fotos y elijan por turnos, cada quien en su teléfono. O, si
    son dos personas, basta con ordenarlos por preferencia.
home_rent = Compartan una vivienda. Averigüen quién ocupa cada habitación, y con qué alquileres nadie preferiría cambiar.
home_draft = Usted y otras personas están eligiendo por turnos. Anote cada elección en cuanto se haga, y vea cuál es su mejor
    opción antes de elegir.
home_explore = El artículo de Levine y Stange sobre cómo repartir una comida: el tablero de crossout, la nube de resultados,
    las estrategias y los órdenes de turnos. Esa página está en inglés.
home_groups = Sus grupos en este dispositivo

pager_rows = Filas { $first } a { $last }, de { $count }
pager_earlier = Anteriores
pager_later = Siguientes

key_needed = Este servicio necesita una clave de API
key_use = Usar la clave
key_refused = Esa clave fue rechazada. Inténtelo de nuevo.
unreachable = No se puede conectar con el servicio. Compruebe la conexión e inténtelo de nuevo.
odd_status = El servicio respondió { $status }. Inténtelo de nuevo en un momento.
problem =
    { $code ->
        [work_limit] Hay demasiadas posibilidades para calcularlo con exactitud. Pruebe con menos partidas.
        [limit_exceeded] Esto es más de lo que admite el servicio. Pruebe con menos partidas o personas, o con nombres y
            números más cortos.
        [body_too_large] Esto es más grande de lo que admite el servicio. Pruebe con menos partidas.
        [overloaded] El servicio está ocupado. Inténtelo de nuevo en un momento.
        [groups_unavailable] Este servicio no guarda grupos. En su lugar, escriban las valoraciones por turnos en este
            dispositivo.
        [malformed_body] Esto no se puede leer. Si es un archivo, vuelva a guardarlo como hoja de cálculo o como CSV.
        [unsupported_media_type] Este tipo de archivo no se puede leer, o el archivo está dañado. Vuelva a guardarlo como
            hoja de cálculo o como CSV, sin contraseña.
        [request_timeout] El envío tardó demasiado. Compruebe la conexión e inténtelo de nuevo.
        [wrong_secret] Esa no es la palabra secreta. Si se ha perdido, pida un enlace nuevo a quien organiza.
        [too_many_tries] Se han probado demasiadas palabras incorrectas. Inténtelo de nuevo dentro de 15 minutos.
        [not_found] El servicio no tiene esto, o ya no lo tiene.
        [already_answered] Ya se dieron valoraciones con este enlace. Use el enlace privado que se mostró entonces, o pida
            uno nuevo a quien organiza.
        [group_closed] El grupo está cerrado, así que nada puede cambiar en él. Vuelva a cargar la página para ver el
            resultado.
        [group_open] El grupo está abierto, así que todavía no tiene acuerdo.
        [list_changed] La lista o las condiciones han cambiado. Vuelva a cargar la página y revíselas primero.
        [values_changed] Sus valoraciones se han cambiado entretanto, quizá en otro dispositivo. Vuelva a cargar la página
            para verlas.
        [proposal_ended] Esa propuesta ya tiene respuesta, o el resultado ha cambiado.
        [not_your_turn] No es su turno.
        [item_taken] Alguien ya tomó eso. Elija otra cosa.
        [turns_started] Los turnos han empezado, así que no pueden cambiar las personas, sus cuotas, el orden, el dinero ni
            lo que ya se ha elegido.
        [not_agreed] Antes, las dos personas deben aceptar que se muestre el tablero.
        [not_all_answered] El grupo aún no se puede cerrar: no todas las personas han respondido o han tenido sus turnos.
        [result_not_seen] El grupo solo se puede borrar cuando todas las personas hayan visto el resultado y hayan tenido
            tiempo de guardarlo, o 30 días después de su cierre.
        [too_many_groups] Se están creando grupos más rápido de lo que permite este servicio. Inténtelo más tarde.
        [database_unavailable] El servicio no puede conectar con su base de datos, así que puede que esto no se haya
            guardado. Puede intentarlo de nuevo sin riesgo.
        [storage_full] Al servicio no le queda espacio, así que esto no se guardó. Lo que se guardó antes está a salvo.
        [internal] El servicio ha fallado, o lo que tiene guardado de esto está dañado. Avise a quien lo administra.
       *[other] El servicio no puede usar esto tal como está. Revise lo que ha escrito.
    }
