title_property = Acuerdo de reparto de bienes
title_tasks = Acuerdo de reparto de tareas y gastos
agree_to_divide = { $people } acuerdan repartirse las partidas que siguen, tal como aquí se establece.
agree_to_share = { $people } acuerdan distribuirse las partidas que siguen, tal como aquí se establece.
party = { $person }: { $description }
shares_equal = Sus cuotas son iguales.
shares_unequal = Sus cuotas son: { $shares }.
share_for = { $share } para { $person }
closing = Este acuerdo se calculó a partir de los datos facilitados. El programa no puede comprobar que sean correctos. No
    constituye asesoramiento jurídico ni fiscal. Al firmar, cada persona declara que ha leído íntegramente el documento
    «{ $title }» que antecede y que lo acepta.
translation_notice = {" "}Este texto fue traducido por un modelo de lenguaje de inteligencia artificial y no ha sido revisado
    por ningún profesional de la abogacía.
signature_date = Fecha

heading_who_gets = Qué recibe cada persona
heading_handovers = Lo que cambia de manos
heading_trades = Intercambios posteriores
heading_funds = Cómo se dividen los fondos
heading_instalments = Plazos
heading_sale = Lo que se venderá
heading_payments = Pagos
heading_warnings = Antes de firmar
heading_division = Cómo se hizo el reparto
heading_remarks = Observaciones
heading_sheet = Cómo se leyó la hoja
heading_values = Cómo se dieron las valoraciones

rows_things = Bienes
rows_things_sum = Total de bienes
rows_things_net = Bienes menos deudas
rows_chores = Tareas
rows_chores_sum = Total de tareas
rows_funds = Fondos
rows_funds_sum = Total de fondos
rows_debts = Deudas y cargas
rows_debts_sum = Total de deudas y cargas
rows_advances = Anticipos y préstamos
rows_advances_sum = Total de anticipos y préstamos
rows_credits = Créditos a favor
rows_credits_sum = Total de créditos a favor
rows_money = Dinero
rows_money_sum = Total de dinero
row_no_item = Ninguna partida
row_total = Total
row_in_all = En total
row_sale =
    { $receives ->
        [yes] Recibe de la venta
       *[no] Aporta para lo que se deba tras la venta
    }
row_from =
    { $what ->
        [trade] Recibe de { $person }, por un intercambio
        [later] Recibe de { $person }, a plazos
       *[now] Recibe de { $person }
    }
row_to =
    { $what ->
        [trade] Paga a { $person }, por un intercambio
        [later] Paga a { $person }, a plazos
       *[now] Paga a { $person }
    }
note_rank = preferencia número { $rank } de { $person }
note_tax = { $sum } menos el { $rate } de impuestos
note_traded = { $count } por un intercambio
note_agreed_at =
    { $count ->
        [one] valor acordado: { $sum }
       *[other] valor acordado: { $sum } por unidad
    }
reason =
    { $reason ->
        [agreed] según lo acordado
        [outside_shares] fuera de las cuotas, por lo que cuenta como 0
        [highest_bid] oferta más alta
        [tie] empate; nadie ofreció más
        [holder_wins_tie] sigue en las mismas manos
        [cash_limits] debido a los límites de pago
        [picked] elección por turnos
        [must_be_sold] venta acordada
        [sells_for_more] su venta da más que cualquier oferta
        [unwanted] no interesa a nadie
        [stays_with_holder] sigue en las mismas manos
        [drawn_on] se divide, pues quien tiene este fondo no puede pagar todo al contado
        [evens_out] para ajustar el reparto a las cuotas
        [taken_on] se asume, pues los fondos no cubren las deudas
        [traded] por un intercambio
       *[fairest] según el reparto más justo que se encontró
    }
reason_minds_least = para quien lo ve como menor carga
reason_goes_with = va con «{ $item }»
reason_owed_on =
    { $paid ->
        [yes] deuda sobre «{ $item }», que se paga con su venta
       *[no] deuda sobre «{ $item }»
    }
reason_advance = anticipo, ya recibido
reason_loan = préstamo, que se debe al patrimonio a repartir
reason_credit = se le debe antes de repartir
measure_net = Valor, menos posibles deudas
measure_market = Valor de mercado
measure_own = Valoración propia
measure_burden = Carga según su valoración

kept_together = Estas partidas se mantuvieron juntas: { $items }.
set_aside = Nadie recibe lo siguiente, que queda fuera del reparto: { $items }.
advances_count = Un anticipo ya se ha recibido, por lo que cuenta en el total de la persona que lo recibió.
loans_count = Un préstamo ya se ha recibido, por lo que cuenta en el total de la persona que lo recibió. { $settled ->
        [yes] Se salda con este acuerdo, y deja de deberse una vez hechos los pagos.
       *[no] Los límites de pago dejan un excedente en manos de una persona que recibió un préstamo, como se indica en el
            apartado de pagos. Este acuerdo no perdona esa parte del préstamo.
    }
credits_count = Un crédito a favor de una persona se resta de su total, de modo que, al repartir el resto, su parte
    aumente en esa misma cantidad.
debts_follow_items = Quien recibe una partida asume cualquier deuda que la hoja indique sobre ella.
debts_bind_no_lender = Quien asume una deuda debe pagarla. Esto no obliga a quien prestó el dinero, que puede seguir
    reclamándolo a cualquier persona que haya contraído la deuda.

passes =
    { $burden ->
        [yes] { $to } asume, en lugar de { $from }: { $item }.
       *[no] { $from } entrega a { $to }: { $item }.
    }
given_up_for_sale = { $from } entrega para la venta: { $item }.
trade =
    { $price ->
        [pays] Tras el reparto, { $from } aceptó ceder «{ $item }» a { $to }. A cambio, { $to } paga { $sum } a { $from }.
        [paid] Tras el reparto, { $from } aceptó ceder «{ $item }» a { $to }. Además, { $from } paga { $sum } a { $to }.
       *[none] Tras el reparto, { $from } aceptó ceder «{ $item }» a { $to }, sin pago alguno.
    }
trade_includes = Con esa partida va también lo siguiente: { $items }.
trades_are_counted = Las tablas y los pagos de este acuerdo ya tienen en cuenta estos intercambios. No cambiaron los bienes
    ni el dinero de nadie más.

measure_fund =
    { $taxed ->
        [yes] Antes de impuestos
       *[no] Importe
    }
table_debts_paid = Deudas que se pagan con los fondos
measure_owed = Importe adeudado
note_net = el { $rate } de este importe se destina a impuestos
row_pays_debt = Para pagar «{ $item }»
row_part_of_fund =
    { $stays ->
        [yes] Sigue en manos de { $person }
       *[no] Para { $person }
    }

table_sale = Para vender
measure_sale = Ingreso previsto
sell_together = Las personas que firman lo venderán conjuntamente.
sale_pays_debts = Con el precio se paga primero cualquier deuda o gasto.
sale_difference =
    { $equal ->
        [yes] Si la venta, descontados sus gastos, da más o menos de lo previsto, la diferencia se reparte por igual.
       *[no] Si la venta, descontados sus gastos, da más o menos de lo previsto, la diferencia se reparte según las cuotas
            indicadas arriba.
    }
sale_settled_again = Si la venta, descontados sus gastos, da más o menos de lo previsto, los importes se calculan de nuevo
    con el precio real y con las mismas reglas. No cambia quién recibe cada bien.
sale_arranged_by = Quién se encargará de la venta, y con qué fecha límite: ____________________

receives_from_sale = { $person } recibe { $sum } de la venta.
pays_for_sale = { $person } aporta { $sum } para las deudas y los gastos que queden tras la venta.
pays = { $from } paga { $sum } a { $to }.
pays_for_trade = { $from } paga { $sum } a { $to } por el intercambio de «{ $item }».
no_payments =
    { $funds ->
        [yes] Nadie paga nada a otra persona.
       *[no] No hay ninguna entrega de dinero.
    }
no_payments_now = No se paga nada al contado.
pays_in_instalments =
    { $count ->
        [one] { $from } paga { $sum } a { $to } más adelante, en un solo plazo.
       *[other] { $from } paga { $sum } a { $to } más adelante, en { $count } plazos.
    }
with_interest =
    { $months ->
        [one] Los intereses, al { $rate } anual, añaden { $sum }. Cada plazo incluye un mes de intereses sobre lo que aún se
            debe.
       *[other] Los intereses, al { $rate } anual, añaden { $sum }. Cada plazo incluye { $months } meses de intereses sobre
            lo que aún se debe.
    }
interest_from = Los intereses corren desde el { $date }.
table_instalments = { $from } paga a { $to }
measure_instalment = A pagar
note_interest = incluye { $sum } de intereses
due_on_date = El pago debe hacerse a más tardar el { $date }.
due_in_words = Vencimiento del pago: { $words }.
due_blank = Vencimiento del pago: ____________________
shortfall = Queda así un déficit de { $short }, y un excedente de { $over }.
sum_for = { $sum } para { $person }
shortfall_unpaid = Este acuerdo no establece que el déficit deba pagarse. Si debe pagarse, escriba aquí cuándo y cómo:
    ____________________

values_by_link = Las valoraciones de cada persona se enviaron con su propio enlace, y el servicio no las mostró a nadie más,
    ni siquiera a quien organiza. El servicio no puede saber qué se dijeron las personas entre sí. El resultado se calculó
    una sola vez a partir de esas valoraciones. Quien lo haya valorado todo puede ver con ese enlace a cuánto asciende el
    resultado según sus valoraciones.
replaces_earlier =
    { $traded ->
        [yes] Este acuerdo sustituye a otro anterior del grupo. Las personas afectadas por los intercambios los
            aceptaron.{ $bids ->
            [yes] {" "}Los demás pagos se basan en las cifras ganadoras, que constan en el acuerdo anterior. Guarde juntos
                los dos acuerdos.
           *[no] {""}
        }
       *[no] Este acuerdo sustituye a otro anterior del grupo, que todas las personas aceptaron reabrir. Conocían aquel
            resultado cuando volvieron a responder.
    }
closed_without = La fecha límite pasó sin que { $person } respondiera a la lista tal como está ahora. { $earlier ->
        [yes] Lo que { $person } indicó antes sigue valiendo para las partidas que no han cambiado.
       *[no] { $rooms ->
            [yes] Por eso se considera que { $person } no tiene ninguna preferencia.
           *[no] Por eso se considera que { $person } no quiere ninguna partida; conserva su cuota del dinero que haya.
        }
    }
answer_has_lapsed = Lo que { $person } indicó antes no vale para { $items }, porque la lista cambió en ese punto. A ese
    respecto, se considera que { $person } no desea nada.
asked_for_nothing = { $person } decidió no pedir ninguna partida.
link_replaced = Quien organiza sustituyó el enlace de { $person } antes del cierre. { $person } solo debería firmar si fue
    quien dio las valoraciones que se usaron.
disclosure =
    { $basis ->
        [bids] El resultado no recoge las valoraciones de nadie, pero algunas se deducen de él. Quien recibe una partida
            suele ser quien más la valoró. A partir de los pagos y de sus propias valoraciones, cada persona puede calcular
            cuánto suman las valoraciones ganadoras de las demás. Por eso puede conocerse con exactitud la valoración de
            quien gana una sola partida. Si un límite de pago redujo un pago, ese pago es igual al límite.
        [shown_bids] Una cifra ganadora se muestra a todas las personas; una perdedora, no. Quien recibe una partida suele
            ser quien más la valoró. Si un límite de pago redujo un pago, ese pago es igual al límite.
        [appraisals] El resultado no recoge las valoraciones de nadie, y los pagos se derivan solo de los valores de
            mercado. Lo que recibe cada persona da pistas sobre lo que quería cada una. Si un límite de pago redujo un pago,
            ese pago es igual al límite.
        [turns] Todas las personas ven cada elección en el momento en que se hace. Una lista de deseos no se muestra, pero
            sí las elecciones que se hacen con ella.
        [crossout] Todas las personas ven quién toma qué en cada turno, lo que revela buena parte de ambos órdenes de
            preferencia. Los órdenes en sí solo se muestran a las dos personas si ambas lo aceptan, y nunca a nadie más.
        [rent] El resultado no recoge las valoraciones de nadie, pero algunas se deducen de él. Los alquileres muestran
            aproximadamente cuánto más valora cada persona su habitación que las otras habitaciones. Si un presupuesto
            limitó un alquiler, ese alquiler es igual al presupuesto.
       *[none] El resultado no recoge las valoraciones de nadie. Lo que recibe cada persona, y lo que se dice sobre si el
            reparto es justo, da pistas sobre lo que quería cada una.
    }

tab_agreement = Acuerdo
tab_figures = Cifras
page_of_pages = Página { $page } de { $pages }
entry_heading =
    { $heading ->
        [kind] tipo
        [item] partida
        [from] de
        [to] para
        [amount] importe
       *[appraisal] valor de mercado
    }
entry_kind =
    { $kind ->
        [item] partida
        [kept] se conserva
        [thing] bien
        [chore] tarea
        [debt] deuda
        [fund] fondo
        [advance] anticipo
        [loan] préstamo
        [credit] crédito a favor
        [room] habitación
        [sold] se vende
        [from_sale] de la venta
        [shortfall] déficit
        [paid] se paga
        [set_aside] fuera del reparto
        [payment] pago
        [instalment] plazo
        [interest] intereses
        [title] título
        [heading] encabezado
        [text] texto
        [signature] firma
       *[other] { $kind }
    }
