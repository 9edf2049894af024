all_decided = Ya se había acordado quién recibe cada partida.
nash_proved =
    { $equal ->
        [yes] En estas condiciones, el reparto hace lo más grande posible el producto de los totales de las personas, cada
            uno según su propia valoración. Esa regla favorece un resultado equilibrado.
       *[no] El total de cada persona, según su propia valoración, se elevó a una potencia igual a su cuota. En estas
            condiciones, el reparto hace lo más grande posible el producto de esas potencias. Esa regla favorece un
            resultado proporcional a las cuotas.
    }
nash_found =
    { $equal ->
        [yes] El reparto se eligió para que fuera grande el producto de los totales de las personas, cada uno según su
            propia valoración. Esa regla favorece un resultado equilibrado. Había demasiadas posibilidades para probarlas
            todas.
       *[no] El total de cada persona, según su propia valoración, se elevó a una potencia igual a su cuota, y el reparto se
            eligió para que fuera grande el producto de esas potencias. Esa regla favorece un resultado proporcional a las
            cuotas. Había demasiadas posibilidades para probarlas todas.
    }
all_compared = Se compararon las formas de repartir las partidas, para encontrar una sin desperdicio y, de ser posible, sin
    envidia.
picks_and_exchanges = El programa eligió por turnos para cada persona, empezando por su mejor opción, y después
    intercambió partidas cuando eso mejoraba el resultado.
traded_afterwards =
    { $basis ->
        [decided] Primero se acordó quién recibe cada partida.
        [bids] Primero se repartieron las partidas según las ofertas de las personas, con pagos de compensación.
        [appraisals] Primero el programa eligió por turnos para cada persona, con pagos para compensar los valores de mercado.
       *[none] Primero se repartieron las partidas según las valoraciones propias de las personas, sin dinero.
    } Después se hicieron los intercambios. Lo que sigue se refiere al reparto tras los intercambios.
holders_keep = Primero, cada persona conservó lo que tiene ahora, salvo que otra lo valorara más, y en la medida en que podía
    pagarlo.
picks_in_turn = El programa eligió por turnos, para cada persona, la partida que más cuenta para ella.
picks_within_limits = El programa eligió por turnos, para cada persona, la partida que más cuenta para ella, pasando por alto lo
    que le haría superar su límite de pago, así como lo que podía venderse y no valía nada para esa persona. Lo que quedó
    después se destinó a la venta, o fue para alguien que podía pagarlo o que estaba más cerca de poder hacerlo.
picks_leave_unwanted = Nadie eligió una partida que pudiera venderse y a la que no diera ningún valor.
highest_bids =
    { $chores ->
        [yes] Cada partida es para la persona a la que menos le molesta.
       *[no] Cada partida es para quien más la valora.
    }
highest_bids_on_terms = { $rest ->
        [yes] De lo que quedaba por repartir, cada
       *[no] Cada
    } { $sets ->
        [yes] partida, o serie de partidas que van juntas,
       *[no] partida
    } es para { $chores ->
        [yes] la persona a la que menos le molesta
       *[no] quien más la valora
    }{ $sold ->
        [yes] , salvo que venderla dé un resultado igual o mejor.
       *[no] .
    }
limits_overruled = Debido a los límites de pago, no todas las partidas van a quien más las valora.
best_within_limits = De todos los repartos que respetan los límites, este es el mejor para quien sale peor en relación con su
    cuota, salvo por un posible redondeo.
best_found_within_limits = De los repartos que se probaron, este es el mejor para quien sale peor en relación con su cuota.
gap_in_money = Con toda certeza, ningún otro reparto que respete los límites podría mejorar en más de { $sum } la situación
    de quien sale peor.
gap_in_welfare = Según esa regla, ningún otro reparto supera a este en más de un { $part }. Por tanto, ninguno podría
    aumentar en más de ese porcentaje los totales de todas las personas a la vez, según sus propias valoraciones.

evened = Con los pagos, cada persona tiene su cuota { $whole ->
        [money] de las sumas de dinero, que se compensaron aparte
        [market] del valor de mercado de las partidas
        [burden] de la carga, según la valoran quienes la asumen
       *[own] de lo que valen las partidas para quienes las reciben
    }{ $sold ->
        [yes] , contando por su precio lo que se vende
       *[no] {""}
    }{ $rounded ->
        [yes] , salvo por el redondeo de los pagos.
       *[no] .
    }
uneven =
    { $count ->
        [one] Los límites de pago impiden que los pagos lo compensen todo: { $people } queda en peor situación que con su
            cuota completa.
       *[other] Los límites de pago impiden que los pagos lo compensen todo: { $people } quedan en peor situación que con su
            cuota completa.
    }
uneven_after_trades =
    { $count ->
        [one] Tras los intercambios, { $people } queda con menos que su cuota completa, según las cifras de las tablas
            anteriores.
       *[other] Tras los intercambios, { $people } quedan con menos que su cuota completa, según las cifras de las tablas
            anteriores.
    }
advance_is_kept =
    { $count ->
        [one] En anticipos, { $people } ya ha recibido más que su cuota completa, y los conserva. Las demás personas se
            reparten el resto.
       *[other] En anticipos, { $people } ya han recibido más que sus respectivas cuotas completas, y los conservan. Las
            demás personas se reparten el resto.
    }
things_alone = Lo que aquí se dice de las valoraciones propias se refiere solo a los bienes y las tareas, con las deudas que
    recaigan sobre ellos.
not_counted = Lo que queda fuera del reparto o se entrega fuera de las cuotas cuenta como 0 en todo esto: { $items }.
counted_after_tax = Un fondo sujeto a impuestos cuenta por lo que queda después de pagarlos: { $items }.
no_envy =
    { $frame ->
        [market] Dejando aparte los pagos, nadie preferiría la parte de otra persona.
        [market_unequal] Dejando aparte los pagos, y teniendo en cuenta que las cuotas son desiguales, nadie preferiría la
            parte de otra persona.
        [own_unequal] Según sus propias valoraciones, y teniendo en cuenta que las cuotas son desiguales, nadie preferiría
            la parte de otra persona.
       *[own] Según sus propias valoraciones, nadie preferiría la parte de otra persona.
    }
no_envy_but_rounding =
    { $equal ->
        [yes] Según sus propias valoraciones, nadie preferiría la parte de otra persona, salvo por el redondeo de los pagos.
       *[no] Según sus propias valoraciones, y teniendo en cuenta que las cuotas son desiguales, nadie preferiría la parte
            de otra persona, salvo por el redondeo de los pagos.
    }
envious =
    { $frame ->
        [market] Dejando aparte los pagos, para { $people } sería preferible la parte de otra persona.
        [market_unequal] Dejando aparte los pagos, y teniendo en cuenta que las cuotas son desiguales, para { $people }
            sería preferible la parte de otra persona.
        [own_unequal] Para { $people }, según sus propias valoraciones y teniendo en cuenta que las cuotas son desiguales,
            sería preferible la parte de otra persona.
       *[own] Para { $people }, según sus propias valoraciones, sería preferible la parte de otra persona.
    }
envy_by_one =
    { $sets ->
        [yes] En cada caso, esa preferencia desaparecería si se quitara una sola partida, o una serie de partidas que van
            juntas.
       *[no] En cada caso, esa preferencia desaparecería si se quitara una sola partida.
    }
envy_by_many = Ninguna partida explica por sí sola toda esa diferencia.
proportional = { $chores ->
        [yes] Nadie carga con más que
       *[no] Cada persona recibe al menos
    } su cuota del total, según su propia valoración{ $sold ->
        [yes] , contando por su precio lo que se vende
       *[no] {""}
    }{ $rounded ->
        [yes] , salvo por el redondeo de los pagos.
       *[no] .
    }
short = Según su propia valoración del total, { $sold ->
        [yes] y contando por su precio lo que se vende, { $people }
       *[no] { $people }
    } { $chores ->
        [yes] { $count ->
                [one] carga con más
               *[other] cargan con más
            }
       *[no] { $count ->
                [one] recibe menos
               *[other] reciben menos
            }
    } que su cuota.
lopsided =
    { $chores ->
        [yes] El resultado es desigual: del total, según lo valora cada persona, { $least } carga con el { $least_part },
            cuando su cuota es del { $least_share }, y { $most } carga con el { $most_part }, cuando su cuota es del
            { $most_share }.
       *[no] El resultado es desigual: del total, según lo valora cada persona, { $least } recibe el { $least_part }, cuando
            su cuota es del { $least_share }, y { $most } recibe el { $most_part }, cuando su cuota es del { $most_share }.
    }
efficient =
    { $terms ->
        [yes] En estas condiciones, ningún otro reparto es mejor para una persona sin ser peor para otra.
       *[no] Ningún otro reparto es mejor para una persona sin ser peor para otra.
    }

first_turn = { $person } tuvo el primer turno.
first_turns = { $person } tuvo el primer turno, y después el turno pasó a { $people }.
turns_listed = Los turnos se indicaron en una lista.
starter_given = Se indicó de antemano quién elige primero.
turns_by_shares = Los turnos se determinan por las cuotas y, entre cuotas iguales, por { $order }.
turns_by_order = Esto se determinó por { $order }.
order_of_list = el orden en que figuran las personas en la lista
order_from_first = la lista de personas, leída a partir de { $person }
order_of_names = el orden de los nombres de las personas
holder_wins_ties = En caso de empate gana quien ya tiene la partida, salvo que lo impida un límite de pago.
order_of_lot = un sorteo hecho a partir del texto «{ $lot }»
tie_won =
    { $sets ->
        [yes] Hubo un empate entre { $people } por la partida «{ $item }» y lo que va con ella, y es para { $person }.
       *[no] Hubo un empate entre { $people } por la partida «{ $item }», que es para { $person }.
    }
tie =
    { $sets ->
        [yes] Hubo un empate entre { $people } por la partida «{ $item }» y lo que va con ella.
       *[no] Hubo un empate entre { $people } por la partida «{ $item }».
    }
more_ties =
    { $count ->
        [one] También hubo un empate por otra partida.
       *[other] También hubo empates por otras { $count } partidas.
    }
tie_rule =
    { $limits ->
        [yes] Los empates, si los hubo, se resolvieron para ajustarse a los límites de pago y, en lo demás, por { $order }.
       *[no] Los empates, si los hubo, se resolvieron de modo que los pagos fueran pequeños y, en lo demás, por { $order }.
    }
equal_divisions = Si dos repartos eran igual de buenos, la elección se determinó por { $order }.

keeps =
    { $count ->
        [one] { $person } conserva { $count } partida: { $items }.
       *[other] { $person } conserva { $count } partidas: { $items }.
    }
receives =
    { $count ->
        [0] { $person } no recibe ninguna partida.
        [one] { $person } recibe { $count } partida: { $items }.
       *[other] { $person } recibe { $count } partidas: { $items }.
    }
takes_on =
    { $count ->
        [0] { $person } no asume ninguna partida.
        [one] { $person } asume { $count } partida: { $items }.
       *[other] { $person } asume { $count } partidas: { $items }.
    }
is_paid = { $to } recibe { $sum } de { $from }.
can_pay =
    { $later ->
        [yes] { $person } puede pagar al contado { $sum } como máximo.
       *[no] { $person } puede pagar { $sum } como máximo.
    }
best_rank =
    { $count ->
        [0] { $person } recibe una partida que puso en primer lugar.
        [one] { $person } pone { $count } partida por delante de la mejor que recibe.
       *[other] { $person } pone { $count } partidas por delante de la mejor que recibe.
    }
standing = { $market ->
        [yes] A valor de mercado, la parte de { $person }
       *[no] Según la valoración de { $person }, su parte
    }{ $cash ->
        [yes] , incluido el dinero,
        [apart] {" "}en los bienes y las tareas
       *[no] {""}
    } { $burden ->
        [yes] supone una carga de
       *[no] asciende a
    } { $own }, de un total de { $whole }.
standing_in_percent = Eso es el { $part }, y la cuota de { $person } es del { $share }.
content =
    { $frame ->
        [market] Dejando aparte el dinero, { $person } no ganaría nada si intercambiara su parte con la de otra persona.
        [market_unequal] Dejando aparte el dinero, { $person } no tiene motivo para envidiar a nadie, dado el tamaño de cada
            cuota.
        [own_unequal] { $person } no tiene motivo para envidiar a nadie, dado el tamaño de cada cuota.
       *[own] { $person } no ganaría nada si intercambiara su parte con la de otra persona.
    }
envies = { $basis ->
        [appraisals] Dejando aparte el dinero, { $person } preferiría las partidas de { $other }
        [bids] { $person } preferiría las partidas y el dinero de { $other }
       *[none] { $person } preferiría las partidas de { $other }
    }{ $equal ->
        [yes] .
       *[no] , dado el tamaño de cada cuota.
    }
envy_amount = Según la valoración de { $person }, la diferencia es de { $sum }.
envy_is_rounding = Eso se debe solo al redondeo.
envy_ends_without =
    { $sets ->
        [yes] No sería así sin la partida «{ $item }» y lo que va con ella.
       *[no] No sería así sin «{ $item }».
    }

sure_of_share_and_no_envy = Declaren lo que declaren las demás personas, quien declara sus valoraciones verdaderas recibe al
    menos su cuota según esas valoraciones, y no tiene motivo para envidiar a nadie, salvo por el redondeo.
sure_of_share_at_keepers_figures = Declaren lo que declaren las demás personas, quien declara sus valoraciones verdaderas
    recibe al menos su cuota, contando cada partida prometida por la cifra de quien la conserva, salvo por el redondeo.
sure_of_share_at_agreed_figures = Declaren lo que declaren las demás personas, quien declara sus valoraciones verdaderas
    recibe al menos su cuota, salvo por el redondeo. Para ello, lo que no admitía ofertas cuenta igual que en las tablas
    anteriores.
sure_but_for_advances = Un anticipo nunca se devuelve. Si supera la cuota de quien lo recibió, las demás personas reciben
    menos que la suya.
sure_of_nothing_after_trades = Los intercambios son decisión de las propias personas, por lo que el método no garantiza nada
    sobre ellos.
sure_of_market_share =
    { $sale ->
        [yes] Declare lo que declare cada persona, los pagos dan a cada una su cuota, salvo por el redondeo. Lo que reciben
            cuenta por su valor de mercado, y lo que se vende, por su precio, que puede ser menor. El resultado puede ser
            inferior a su cuota según sus propias valoraciones.
       *[no] Declare lo que declare cada persona, cada una recibe su cuota del valor de mercado, salvo por el redondeo. Eso
            puede ser menos que su cuota según sus propias valoraciones.
    }
sure_of_little_envy =
    { $sets ->
        [yes] Declaren lo que declaren las demás personas, quien declara sus valoraciones verdaderas no envidia a nadie por
            más de una partida, o una serie de partidas que van juntas. Esa partida o serie puede pesar mucho.
       *[no] Declaren lo que declaren las demás personas, quien declara sus valoraciones verdaderas no envidia a nadie por
            más de una partida. Esa partida puede pesar mucho.
    }
sure_of_limit = Nadie paga más que su límite de pago. Si un límite reduce un pago, las demás personas no tienen asegurada su
    cuota.
sure_of_nothing = Con cuotas desiguales o partidas prometidas, y sin dinero, nadie tiene asegurada ninguna cuota.
risk =
    { $way ->
        [limit] Alguien puede sacar ventaja si declara un límite inferior al verdadero.
        [keeper] Quien conserva algo saca ventaja si le pone una cifra baja, por lo que cada partida prometida necesita un
            único valor acordado.
        [bids] Quien conozca las valoraciones de las demás personas puede sacar ventaja si declara otras cercanas a ellas,
            por lo que conviene darlas en secreto.
        [appraisals] Elegir primero puede ser una ventaja, y un valor de mercado demasiado bajo favorece a quien recibe la
            partida.
       *[none] Alguien puede conseguir una partida si afirma que no le importa nada más.
    }

limits_may_cost = Debido a los límites de pago, no todas las partidas van a quien más las valora. Alguien puede salir
    perdiendo por ello. Si es posible reunir más dinero, vuelva a calcular el reparto con límites más altos.
slip_from_amount = { $person } valora «{ $item }» en { $own }, mientras que el importe acordado es de { $amount }. Compruebe
    que no falte ni sobre ningún dígito.
slip_from_others = { $person } valora «{ $item }» en { $own }, muy lejos de las cifras de todas las demás personas. Compruebe
    que no falte ni sobre ningún dígito.
advances_repaid = El patrimonio a repartir es demasiado pequeño para que todas las personas conserven sus anticipos, por lo
    que estos cuentan como préstamos y puede que haya que devolverlos.
lender_must_consent = Para poner una hipoteca o cualquier otra deuda a nombre de otra persona hace falta el consentimiento de
    quien prestó el dinero. Hasta entonces, quien contrajo la deuda sigue respondiendo de ella. Esto puede afectar a
    { $items }.
scheme_must_consent = Para dividir o traspasar una pensión hace falta el consentimiento de la entidad que la gestiona y, a
    menudo, una resolución judicial. Si algo de lo siguiente es una pensión, cumpla antes esos requisitos: { $items }.
debt_set_aside = Nadie asume { $items }, porque nadie quiere el bien sobre el que recae la deuda. La deuda sigue existiendo.
    Ponga un precio de venta a ese bien, o indique quién lo recibe, y vuelva a calcular el reparto.
value_set_aside = Nadie quiere { $items }, así que nadie recibe nada de su valor acordado. Para repartir ese valor, indique
    un precio de venta y vuelva a calcular el reparto.
no_instalments_needed = No hay plazos, porque nadie debe más que su límite de pago. Para fraccionar un pago, indique como
    límite de quien lo hace lo que puede pagar al contado.
shortfall_is_open = Debido a los límites de pago, lo que queda para { $people } es menos que su cuota completa, con un
    déficit de { $sum } en total. Acuerden si debe pagarse y cuándo.
trade_over_limit = Con los intercambios, { $person } paga { $sum } al contado, lo que supera su límite de pago.
debts_exceed_assets = Las deudas superan en { $sum } todo el patrimonio a repartir, y según este acuerdo las propias personas
    cargan con esa diferencia. Puede que quienes heredan no tengan que hacerlo, así que busque asesoramiento antes.
gets_unwanted = { $person } recibe la partida «{ $item }» y se le carga en su cuenta, pero no le dio ningún valor, mientras
    que otra persona sí. Si no es lo que se pretende, indique quién debe recibirla y vuelva a calcular el reparto.
instalments_start_early = El primer plazo vence antes que los demás pagos. Compruebe ambas fechas.
interest_starts_elsewhen = Los intereses corren desde un periodo antes del primer plazo, fecha que no coincide con el
    vencimiento de los demás pagos. Si deben correr desde ese vencimiento, fije el primer plazo un periodo después de ese día.
like_rooms = Estas partidas parecen habitaciones, y aquí nada limita cuántas recibe una persona. Para dar a cada persona una
    habitación y una parte del alquiler, use /rent o el comando «crossout rent».
named_like_debt = Por el nombre, lo que figura como { $items } podría ser algo que se debe, pero cuenta como algo de valor.
    Si es una deuda, indíquelo y vuelva a calcular el reparto.
parted_debt = La deuda «{ $debt }» { $debt_sold ->
        [yes] se paga con la venta,
       *[no] queda a cargo de { $debtor },
    } mientras que la partida «{ $item }» { $item_sold ->
        [yes] se vende.
       *[no] es para { $owner }.
    } Si esa deuda recae sobre esa partida, indique que van juntas y vuelva a calcular el reparto.
kept_too_cheaply = { $keeper } conserva la partida «{ $item }» por { $own }, mientras que { $rival } la valora en { $other }.
    Solo cuenta la cifra de quien la conserva, y cuanto más baja es, menos reciben las demás personas. Acuerden un único
    valor para esa partida y vuelvan a calcular el reparto.
kept_too_cheaply_unseen = { $keeper } conserva la partida «{ $item }», y la valoró en mucho menos que otra persona. Solo
    cuenta la cifra de quien la conserva, y cuanto más baja es, menos reciben las demás personas. Acuerden un único valor
    para esa partida antes de firmar.
partly_priced = La partida «{ $priced }» no se pudo destinar a la venta, porque va con la partida «{ $unpriced }», que no
    tiene precio de venta. Si se pueden vender, ponga un precio a cada una; el de una deuda es menor que 0.
promises_limit_fairness = Las partidas prometidas pueden limitar lo justo que llegue a ser el reparto. Si alguna no tiene por
    qué contar en una cuota, quítela de la lista. Si no es necesario que alguien la conserve, deje que se reparta también.
needs_money =
    { $chores ->
        [yes] Este reparto no resulta equilibrado. Túrnense de una semana a otra; o bien, que cada persona diga cuánto vale
            para ella, en dinero, librarse de cada partida, y compensen la diferencia con pagos.
       *[no] Este reparto no resulta equilibrado. Si puede haber pagos, quien recibe más puede pagar a las demás personas,
            según las valoraciones propias de cada una o según los valores de mercado.
    }
one_item_outweighs = Para { $person }, la partida «{ $item }» pesa más que todas las demás juntas.
below_own_share = Si las valoraciones propias son sumas de dinero, entonces, según ellas, lo que queda para { $people } es
    menos que su cuota completa. Los pagos solo compensan los valores de mercado.
bids_would_be_better = Si las valoraciones propias son sumas de dinero, entonces pagar según ellas, en lugar de según los
    valores de mercado, sería mejor para { $people } y no sería peor para nadie.
trade_would_help = Pasar { $moves } beneficiaría a alguien sin perjudicar a nadie. La decisión queda en manos de ustedes,
    porque podría causar envidia.
item_to_person = «{ $item }» a { $person }
