row = la fila { $number }
row_named = la fila { $number } ({ $text })
column = la columna { $number }
column_named = la columna { $number } ({ $text })

nothing_left_out = No se omitió nada de la hoja.
left_out =
    { $why ->
        [title] Se prescindió de { $lines }, por estar encima del encabezado.
        [asked] Se prescindió de { $lines }, tal como se pidió.
        [summary] Se prescindió de { $lines }: totales u observaciones.
        [concealed] Se prescindió de { $lines }: contenido oculto o tachado.
        [total] Se prescindió de { $lines }: totales.
        [text] Se prescindió de { $lines }: encabezados u observaciones.
        [shares] Se prescindió de { $lines }: se indicaron otras cuotas.
        [limits] Se prescindió de { $lines }: se indicaron otros límites.
        [stranger] Se prescindió de { $lines }, por no figurar entre las personas.
       *[other] Se prescindió de { $lines }.
    }
read_layout =
    { $layout ->
        [rows] La tabla se leyó como una fila por persona.
        [long] La tabla se leyó como una fila por valoración.
       *[lists] La tabla se leyó como una lista por persona.
    }
read_column =
    { $role ->
        [appraisals] Se entendió que { $heading } indica los valores de mercado.
        [kept] Se entendió que { $heading } indica quién conserva qué.
        [sale] Se entendió que { $heading } indica lo que daría la venta de cada partida.
       *[qualifier] Las partidas con el mismo nombre se distinguieron por { $heading }.
    }
read_owed =
    { $from ->
        [all] Lo que figura en { $heading } se restó de todos los valores.
        [awards] Lo que figura en { $heading } se restó del valor de cada partida.
       *[market] Lo que figura en { $heading } se restó solo de los valores de mercado, porque los números de las personas
            no son sumas de dinero.
    }
read_together = Se mantuvo unido lo siguiente: { $pairs }.
one_with_other = { $one } con { $other }
read_limits = Lo que figura en { $lines } se leyó como lo máximo que puede pagar cada persona.
read_rent = Lo que figura en { $lines } se leyó como el alquiler total.
read_shares = Lo que figura en { $lines } se leyó como las cuotas: { $shares }.
read_debts = Lo que figura en { $lines } se contó como deuda.
read_decimal_mark =
    { $mark ->
        [comma] Se tomó la coma como separador decimal.
       *[point] Se tomó el punto como separador decimal.
    }
read_decimal_example =
    { $mark ->
        [comma] Se tomó la coma como separador decimal, de modo que { $text } es { $number }.
       *[point] Se tomó el punto como separador decimal, de modo que { $text } es { $number }.
    }
read_percentages = Los porcentajes se leyeron como puntos: 25% es 25.
read_awards = El número de cada persona se leyó como su parte del valor de esa partida, descontada cualquier deuda sobre ella.
read_ranks = Los números se leyeron como puestos en un orden de preferencia: el 1 es lo más deseado.
read_blanks =
    { $count ->
        [one] Se leyó { $count } celda en blanco como { $worth }.
       *[other] Se leyeron { $count } celdas en blanco como { $worth }.
    }
read_encoding = El texto no está en UTF-8, y se leyó como { $encoding }. Compruebe los acentos de los nombres.
read_sheet =
    { $count ->
        [0] Se leyó la hoja { $sheet }.
       *[other] Se leyó la hoja { $sheet }, y nada de { $unread }.
    }
unconfirmed = La hoja dejó abierta una pregunta, que se cita en inglés. { $question } Como no se respondió, se supuso lo
    siguiente (también en inglés): «{ $answer }».
