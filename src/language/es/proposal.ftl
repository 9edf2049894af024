owed_on = Deuda sobre { $item }
separate_part_of = Parte propia de { $item }
unnamed_line = Partida { $number }
unnamed_person = Persona { $number }
line_of_sheet =
    { $has_tabs ->
        [yes] { $tab }, línea { $number }
       *[no] línea { $number }
    }

layout_is_open = Cada fila se lee como una partida. Si cada fila es una persona, indíquelo encima de la hoja. Si es la oferta
    de una persona, indique qué columna nombra a esa persona.
people_and_items_may_swap = Compruebe que no se hayan tomado las personas por partidas, y al revés.
decimal_mark_is_open = Ninguna celda aclara si el signo de «{ $text }» separa los miles o los decimales. Compruebe los
    importes.
column_may_be_no_persons = «{ $heading }» se lee como una persona, pero no se parece a las demás.
column_seems_counts = «{ $heading }» se lee como el número de unidades de cada partida.
column_may_be_names = «{ $heading }» se omite, pero puede que contenga los nombres de las partidas.
column_is_left_out = «{ $heading }» se omite. Si es de una persona, o es un valor o una deuda, indíquelo.
column_comes_off =
    { $own ->
        [yes] «{ $heading }» se resta del valor. Se lee como la parte propia, que va aparte, de la persona propietaria, pero
            puede ser una deuda.
       *[no] «{ $heading }» se resta del valor. Se lee como una deuda, pero puede ser la parte propia de alguien, que va
            aparte.
    }
concealed_is_left_out = Se omite lo que está oculto o tachado en el libro: { $names }.
figures_seem_ranks = Los números se leen como puestos, y el 1 es lo más deseado. Si un número más alto es mejor, son
    valoraciones.
figures_seem_awards = Los importes se leen como lo que recibe cada persona. Pueden ser lo que cada una tiene ahora, o sus
    valoraciones propias.
items_seem_chores = Las partidas se leen como tareas, así que un número más alto es peor.
ticks_seem_wishes = Una marca se lee como «me gustaría tenerlo». Puede significar que la persona recibe la partida.
marks_may_be_wishes = Una marca se lee como «esta persona lo recibe». Puede significar solo que a la persona le gustaría
    tenerlo.
people_are_from_cells = Las personas se toman de «{ $heading }»: { $people }. Compruebe que no falte nadie y que cada nombre
    sea el de una persona.
word_seems_joint = En «{ $heading }», «{ $word }» se lee como { $people } en conjunto, y no como una persona. Si es una
    persona, indíquelo donde se pregunta qué significa «{ $word }».
column_seems_joint = «{ $heading }» se lee como lo que { $people } tienen en común, y sus propias columnas como lo que cada
    persona tiene ahora. Si es una persona, añádala e indique qué contiene cada columna.
column_seems_recipients = Se entiende que «{ $heading }» indica quién recibe cada partida.
column_seems_holders = Se entiende que «{ $heading }» indica quién tiene ahora cada partida, y no promete nada a nadie. Si dice quién
    debe recibirla, indíquelo.
column_names_people = «{ $heading }» nombra a personas, y no se usa. Si dice quién tiene una partida o quién la recibe,
    indíquelo.
words_name_nobody = Compruebe qué se quiere decir con { $words }, porque nadie se llama así.
rows_seem_totals =
    { $count ->
        [one] { $names } se lee como un total y se omite. Compruebe que es así.
       *[other] { $names } se leen como totales y se omiten. Compruebe que es así.
    }
totals_do_not_add_up =
    { $count ->
        [one] { $names } se lee como un total y se omite. Las partidas dan otra suma. Compruebe si falta alguna cifra o si se ha leído mal.
       *[other] { $names } se leen como totales y se omiten. Las partidas no suman las cifras de { $wrong }. Compruebe si falta alguna cifra o si se ha leído mal.
    }
rows_may_be_totals =
    { $count ->
        [one] { $names } se lee como una partida, pero puede que se calcule a partir de otras filas.
       *[other] { $names } se leen como partidas, pero puede que se calculen a partir de otras filas.
    }
rows_seem_debts =
    { $count ->
        [one] { $names } no lleva signo menos, pero se lee como una deuda.
       *[other] { $names } no llevan signo menos, pero se leen como deudas.
    }
rows_may_be_debts = Todas las personas dan el mismo importe, o casi, para { $names }. Si se trata de una deuda, o de dinero
    que se puede dividir, indíquelo.
row_seems_advances = Lo que figura en { $names } se lee como lo que cada persona ya ha recibido.
row_seems_limits = Lo que figura en { $names } se lee como lo máximo que puede pagar cada persona.
row_seems_shares = Lo que figura en { $names } se lee como la cuota de cada persona.
rows_have_no_figure =
    { $count ->
        [one] { $names } no tiene ninguna cifra, y se omite.
       *[other] { $names } no tienen ninguna cifra, y se omiten.
    }
rows_may_be_no_rooms =
    { $count ->
        [one] { $names } se lee como una habitación, pero puede ser una factura o los presupuestos.
       *[other] { $names } se leen como habitaciones, pero pueden ser facturas o los presupuestos.
    }
rows_are_marked =
    { $count ->
        [one] La partida { $names } lleva la marca «{ $mark }» en «{ $heading }», y se reparte como las demás. Omítala si no
            debe repartirse.
       *[other] Las partidas { $names } llevan la marca «{ $mark }» en «{ $heading }», y se reparten como las demás. Omita
            las que no deban repartirse.
    }
remarks_name_somebody = Junto a { $names } hay una observación que nombra a alguien. Eso no cambia nada, así que indique si
    la partida es de esa persona, o si esa persona la pagó.
figure_is_rough = «{ $text }» se toma como { $figure }.
word_counts_as_zero = «{ $text }» se toma como un valor de 0.
room_is_shared =
    { $whole ->
        [yes] ¿Las cifras de { $names } son por una plaza o por toda la habitación? Se leen como cifras por toda la
            habitación, porque así suman el alquiler.
       *[no] ¿Las cifras de { $names } son por una plaza o por toda la habitación? Se leen como cifras por una plaza.
    }
title_seems_rent = El alquiler de toda la vivienda se toma de «{ $text }». Compruebe ese importe.
places_are_spare = En las habitaciones hay más plazas que personas, así que alguien podría pagar una plaza y tener toda la
    habitación. Si una columna representa a una pareja, omita «{ $heading }».
debt_seems_owed_on = Se entiende que la deuda «{ $debt }» va con «{ $item }», así que quien reciba esa partida asume la deuda.
tabs_seem_peoples = Cada una de estas pestañas se lee como las valoraciones propias de una persona: { $people }.
tab_is_added = La pestaña «{ $tab }» se lee como continuación de la misma lista.
tab_is_left_out = La pestaña «{ $tab }» también tiene una lista, y se omite.

award_is_uneven = Las partes de «{ $item }» no suman el total. Se reparte todo, en proporción a esas partes.
blank_counts_at_amount = Si la valoración de una persona está en blanco, cuenta para ella el valor acordado de la partida. Si
    un valor en blanco significa 0, indíquelo.
figures_differ = Una deuda, o lo que ya está decidido, cuenta por un único importe, pero las personas dan importes distintos.
    Compruebe el que se toma. Si las columnas dicen lo que tiene cada persona, y no lo que opina, indíquelo.
most_figures_are_unused = La mayoría de los números de la hoja no se usan. Compruebe qué es cada columna.
several_currencies = Los importes están en distintas monedas: { $signs }. No se hace ninguna conversión, así que escríbalos
    todos en una sola.

no_items = Ninguna fila es una partida. Indique qué filas lo son y en qué columna están sus nombres.
too_few_people = Hacen falta al menos dos personas. Añádalas, o indique de quién es cada columna.
people_need_names = Ponga a cada persona un nombre distinto.
column_is_nobodys = Indique de quién es esta columna.
formula_has_no_value = Esta fórmula no tiene un valor guardado. Escriba el importe, o vuelva a guardar el libro con un
    programa de hojas de cálculo.
figure_is_merged = Esta celda está combinada con la de arriba. Dé a cada partida su propia cifra.
number_unread = «{ $text }» no se puede leer como los demás números de la hoja. Corríjalo, o cambie el separador decimal.
no_number = «{ $text }» no es un número. Corríjalo, o indique qué significa.
percentage_among_sums = Hay un porcentaje entre los importes. Escriba el importe al que equivale.
no_person = «{ $text }» no nombra a nadie. Corríjalo, o indique qué significa.
no_share = «{ $text }» no es una cuota. Escriba una como 2, 60% o 1/3.
row_is_nobodys = Esta fila no da nada a nadie. Necesita una cifra en la columna de una persona, o el nombre de una persona y
    una cifra.
no_count = La cantidad debe ser un número entero de 1 a 65535.
no_one_rent = La fila del alquiler debe tener un solo importe, mayor que 0.
shares_make_no_whole = Dé una cuota a cada persona. Si son porcentajes o fracciones, deben sumar el total.
two_opinions = Esta persona ya tiene otra cifra para la partida. Deje solo una de sus columnas.
cells_disagree = Estas celdas dicen cosas distintas de una misma partida. Haga que coincidan.
value_is_blank = Hay valores en blanco. Complételos, o indique que un valor en blanco significa 0.
has_no_figure = La partida «{ $item }» necesita un importe. Escríbalo, u omita su fila.
whose_is_it = Indique de quién es la partida «{ $item }».
is_no_room = La partida «{ $item }» solo puede ser una habitación, con una plaza para cada persona a la que se haya
    prometido. Cámbiela u omítala.
goes_with_no_item = La partida «{ $item }» va con una fila que no es otra partida. Elija otra, o ninguna.
name_too_long = «{ $text }» tiene más de { $most } caracteres. Acorte ese texto.
line_is_refused = La partida «{ $item }» no se puede repartir tal como está. El motivo, en inglés: { $reason }
estate_is_refused = Esto no se puede repartir tal como está. El motivo, en inglés: { $reason }
