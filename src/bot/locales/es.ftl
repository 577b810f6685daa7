### Model-translated from en.ftl. Messages are Telegram HTML, and variables arrive escaped and formatted.

## Everywhere

play-money = 🧪 <b>Dinero de prueba.</b> Nunca envíes fondos reales aquí.
button-home = 🏠 Inicio
button-back = ‹ Atrás
button-cancel = Cancelar
button-refresh = ↻ Actualizar
azuro-down = Azuro no responde, así que no se pueden leer sus partidos ni sus cuotas. No ha cambiado nada. Prueba dentro de un minuto.
azuro-closed = Azuro no acepta apuestas por ahora y no sé cuándo volverá. Tu dinero no depende de ello: los resultados siguen llegando, y /claim y /withdraw funcionan.
polygon-down = Ahora no se puede leer Polygon ni comprobar los saldos. No se ha firmado nada y tu dinero sigue donde estaba. Prueba más tarde.
fault = Algo ha fallado de nuestro lado. Mira /bets y /wallet para ver cómo está todo y vuelve a intentarlo.
slow-down = Vas más rápido de lo que puedo seguir. Espera unos segundos y vuelve a intentarlo.
not-understood = No lo he entendido. Escribe un equipo o una liga para buscar, o mira /help.
dialog-cancelled = Cancelado. Ya no espero que escribas nada.
input-late = Ese mensaje me llegó demasiado tarde y lo he ignorado. Envíalo otra vez si sigue en pie.
secret-pasted =
    ⚠️ Eso parecía una clave privada o una frase semilla. No la he guardado y { $deleted ->
        [yes] he borrado el mensaje
       *[no] no he podido borrarla, así que bórrala tú
    }.

    Sideline nunca las pide. Si era real, ha pasado por Telegram: mueve sus fondos a una cartera nueva.
tap-confirmed = Confirmado
tap-already-confirmed = Ya lo has confirmado. Solo se hace una vez.
tap-outdated = Esta ficha está desfasada y no se ha firmado nada. Usa la más reciente o pide una nueva.
tap-unknown = Ese botón no es para ti o ya no funciona. No se ha firmado nada. Envía /start para seguir.

## Start

welcome =
    <b>Te damos la bienvenida a Sideline</b>
    Apuestas deportivas en USDT sobre Polygon, a través de Pinwin y Azuro.

    🔑 Sideline te crea una cartera y <b>custodia su clave</b>, cifrada. Solo firma lo que tú confirmas, pero confías en quien gestiona este bot. Guarda aquí solo lo que puedas permitirte perder.

    Para seguir, confirma que tienes <b>18 años o más</b> y que puedes apostar donde vives. Azuro excluye algunos países, entre ellos EE. UU.
button-join = Tengo 18 o más y puedo apostar
button-decline = No
declined = Entonces Sideline no es para ti, y no se ha creado ninguna cartera. Si has pulsado sin querer, envía /start.
joined = ✅ Tu cartera está lista. Ingresa USDT y elige un partido en /sports. Es buen momento para fijar con /limits cuánto juegas.
joined-azuro-closed = ✅ Tu cartera está lista. Es buen momento para fijar con /limits cuánto juegas.
home-title = <b>Sideline</b>
home-balance = Saldo: <b>{ $amount } USDT</b>
home-open-bets = Apuestas abiertas: { $count }
home-to-claim = Por cobrar: <b>{ $amount } USDT</b>
home-empty-wallet = Tu cartera está vacía. Abre Cartera para ver su dirección.
home-top-games = Partidos destacados:
help =
    <b>Cómo funciona Sideline</b>
    1. Envía USDT y un poco de POL por Polygon a tu /wallet.
    2. Busca un partido en /sports o /live, o escribe el nombre de un equipo.
    3. Pulsa un resultado, pulsa o escribe un importe, lee la ficha y confirma.
    4. Te aviso del resultado. Pulsa Cobrar para recibir un premio o un reembolso.

    /slip muestra tus selecciones, /bets tus apuestas y /claim cobra todo lo pendiente.
    /withdraw saca dinero y /limits pone freno a tus apuestas.
    /inspect dice qué es una dirección y /tx explica una transacción.
    /stats tiene tu balance. /settings, el formato de cuotas, la tolerancia y el idioma. /privacy dice qué se guarda.

    El bot custodia la clave de tu cartera. Nunca pide una clave, una frase semilla ni un código de acceso de Telegram.
privacy =
    <b>Qué guarda Sideline</b>
    Tu id de Telegram, tu idioma y tus ajustes, la dirección de tu cartera y su clave cifrada, tu boleto, apuestas y transacciones, tus límites, direcciones guardadas y secreto de autenticación cifrado, y tu nombre en los grupos donde compartes.

    Azuro y los proveedores de datos de la cadena ven tu dirección y tus apuestas, y Pinwin ve selecciones e importes. Las apuestas son públicas en la cadena, con tu dirección y sin tu nombre.

    Con la cartera vacía y sin apuestas abiertas puedes borrar tu cuenta. Tu id sigue en un descanso o una autoexclusión hasta que acabe, y dos días en el gas patrocinado y los secretos borrados.

command-start = Inicio
command-sports = Deportes y ligas
command-live = Partidos en juego
command-search = Buscar un equipo o una liga
command-slip = Tu boleto
command-bets = Tus apuestas
command-claim = Cobrar premios y reembolsos
command-wallet = Dirección y saldos
command-stats = Beneficio, aciertos, historial
command-settings = Cuotas, tolerancia, idioma
command-cancel = Dejar de escribir una respuesta
command-help = Cómo funciona
command-privacy = Qué se guarda

## Wallet

button-wallet = 👛 Cartera
button-copy-address = Copiar dirección
wallet-title = <b>Tu cartera</b>
wallet-azuro-closed = ⚠️ <b>Azuro no acepta apuestas</b> por ahora, así que el dinero que envíes aquí no se podrá apostar. Puedes seguir usando /claim y /withdraw.
wallet-balances =
    <b>{ $usdt } USDT</b>
    { $pol } POL para comisiones de red
wallet-reserved = Hay { $amount } USDT reservados para lo que has confirmado y sigue en curso.
balance-unknown = Ahora no se puede leer tu saldo. Prueba más tarde.
wallet-warning = ⚠️ Envía solo USDT o POL, y solo por la red <b>Polygon</b>. El bot no puede ver ni usar nada enviado por otra red.

## Browsing

button-sports = 🏟 Deportes
button-live = 🔴 En vivo
button-today = 📅 Hoy
button-popular = 🔥 Populares
button-search = 🔎 Buscar
button-combos = 🧩 Combis
button-favourites = ⭐ Ligas
button-favourite = ☆ Favorita
button-unfavourite = ⭐ Favorita
button-order-popular = Por popularidad
button-order-time = Por hora
button-all-markets = Los { $count } mercados
when-any = Todos
when-today = Hoy
when-tomorrow = Mañana
when-live = En vivo
sports-title = <b>Elige un deporte</b>
all-sports = <b>Todos los deportes</b>
choose-league = Elige una liga.
choose-league-or-country = Elige una liga destacada o un país.
choose-market = Elige un mercado.
list-subtitle =
    { $when ->
        [today] Hoy (UTC)
        [tomorrow] Mañana (UTC)
        [live] En juego
       *[any] Partidos
    }, { $order ->
        [popular] por popularidad
       *[time] por hora de inicio
    }
no-games = Ahora no hay partidos aquí. Vuelve atrás y mira en otro sitio.
no-games-here = No hay partidos. Prueba otro día o vuelve atrás.
no-markets = Este partido no tiene mercados abiertos ahora. Mira más tarde.
game-live = 🔴 En vivo
game-paused = ⏸ Apuestas en pausa
game-over = Terminado
game-closed = Este partido ya no admite apuestas. Vuelve atrás para buscar otro.
game-unknown = Azuro no ofrece ese partido. Vuelve atrás para ver qué hay.
market-gone = Ese mercado se ha cerrado. Vuelve atrás para ver los demás.
live-following = Estas cuotas se actualizan solas hasta las { $until }.
live-ended = Estas cuotas ya no se actualizan. Pulsa Actualizar para ver las últimas.
suspended-legend = 🔒 significa suspendido.
stale = ⚠️ Azuro no responde y esto está desactualizado: es de las { $since }.
favourites-title = <b>Tus ligas favoritas</b>
favourites-empty = Ninguna de tus ligas favoritas tiene partidos ahora. Para añadir una, ábrela y pulsa ☆ Favorita.
search-prompt = Escribe un equipo o una liga.
search-length = Para buscar, escribe un equipo o una liga de { $min } a { $max } caracteres.
search-title = Resultados para <b>{ $text }</b>
search-nothing = Nada coincide con <b>{ $text }</b>. Prueba con menos palabras u otra grafía, o mira los deportes.
search-more = Hay { $count } más. Añade una palabra para afinar.

## The slip

button-slip = 🧾 Boleto
button-max = Máx.
button-other = Otro
button-add-pick = + Añadir
button-remove = ✕ Quitar
button-remove-some = ✕ Quitar una selección
button-remove-closed = Quitar las cerradas
button-clear = Vaciar
button-as-singles = Apostar como simples
button-as-combo = Apostar como combinada
button-replace = Cambiar por { $outcome }
button-load-combo = Cargar la combinada { $number } a { $odds }
slip-title =
    <b>Tu boleto</b> · { $kind ->
        [combo] combinada de { $count }
        [singles] { $count } simples
       *[single] simple
    }
slip-empty = Tu boleto está vacío. Abre un partido, pulsa un resultado y elige el importe.
slip-combo-odds = Cuota combinada <b>{ $odds }</b>
slip-choose-stake =
    { $kind ->
        [singles] Pulsa o escribe el importe de cada selección.
       *[other] Pulsa un importe o escríbelo.
    }
slip-has-closed = Hay una selección cerrada o suspendida, y no se puede apostar este boleto. Quítala o mira de nuevo en un momento.
slip-stale = ⚠️ Azuro no responde y estas cuotas están desactualizadas.
slip-remove-which = Pulsa la selección que quieres quitar.
leg-closed = 🔒 cerrada
leg-moved = { $odds } { $arrow } antes { $was }
leg-odds-lowest = { $odds } (mín. { $lowest })
leg-void = anulada
pick-closed = Ese resultado está suspendido o cerrado y no se puede elegir. Elige otro o mira de nuevo en un momento.
pick-same-game =
    Un boleto admite una selección por partido, y dos del mismo partido no se pueden combinar.

    <b>{ $game }</b>
    En tu boleto: { $held }
    Nueva: { $wanted }
pick-combo-barred = Azuro no admite <b>{ $market }</b> ({ $game }) en una combinada. Apuesta tus selecciones como simples o déjala fuera.
pick-slip-full = Tu boleto está lleno: admite { $max } selecciones como máximo. Quita una antes.
combos-title = <b>Combinadas preparadas por Azuro.</b> Cargar una sustituye tu boleto.
combos-none = Azuro no tiene combinadas preparadas ahora. Haz la tuya eligiendo en varios partidos.
combo-heading = <b>Combinada { $number }</b> a { $odds }
combo-gone = Esa combinada ya no se ofrece. Estas son las actuales.
combo-of = Combinada de { $count }

## Amounts

stake-prompt = Escribe el importe en USDT, por ejemplo <code>7,50</code>, o <code>max</code>.
amount-not-a-number = Eso no es un importe. Escribe un número como <code>5</code> o <code>7,50</code>.
amount-negative = Un importe no puede ser negativo. Escríbelo sin el signo menos.
amount-zero = El importe debe ser mayor que cero. Escribe uno más alto.
amount-exponent = No leo exponentes en los importes. Escribe el número entero, por ejemplo <code>1000</code>.
amount-too-precise = Tiene demasiados decimales: USDT admite 6. Escríbelo con menos.
amount-malformed = No puedo leer ese número. Usa cifras y como mucho una coma o un punto decimal, por ejemplo <code>1250,50</code>.
amount-ambiguous = Es ambiguo: ¿quieres decir { $small } o { $large }? Indica cuál, sin separador de miles.

## The card

button-confirm-bet = Confirmar apuesta
button-stake = Apostar { $amount } USDT
button-without-pinwin = Repetir con una orden creada aquí
button-back-to-slip = Volver al boleto
card-title =
    { $count ->
        [one] <b>Confirma tu apuesta</b>
       *[other] <b>Confirma tus { $count } apuestas</b>
    }
card-odds = Cuota <b>{ $odds }</b>, mínima aceptada { $lowest } (tolerancia del { $slippage }%)
card-slippage = Tolerancia del { $slippage }%
card-terms =
    Importe <b>{ $stake } USDT</b>, comisión { $fee }
    Paga <b>{ $returns } USDT</b> si gana
card-singles-terms =
    Importe { $count } × { $each } = <b>{ $stake } USDT</b>, comisión { $fee }
    Paga <b>{ $returns } USDT</b> si ganan todas
card-approval = Antes autoriza { $amount } USDT al relayer de Azuro
card-valid-until = Válida hasta las { $time }
card-moved =
    ⚠️ { $count ->
        [one] La cuota ha cambiado
       *[other] Han cambiado las cuotas de { $count } selecciones
    }: { $moves }
card-repeats = ⚠️ Ya tienes abierta una apuesta idéntica. Azuro puede anular la repetida.
card-expired = ⏱ Esa ficha había caducado y no se firmó nada. Esta es nueva.
card-expired-toast = Esa ficha había caducado. No se ha firmado nada.
card-cancelled = Cancelado. No se ha firmado nada.
card-too-late-to-cancel = Ya lo has confirmado y no se puede cancelar. La ficha muestra cómo va.
card-payload-file = Lo que vas a firmar no cabe en un mensaje. Está completo en el archivo { $name } de arriba.
source-direct = Creada aquí, no por Pinwin.
source-pinwin-down = Creada aquí, porque Pinwin no responde.
source-pinwin-refused = Creada aquí, porque Pinwin no aceptó la petición.
source-pinwin-differs = Creada aquí, porque la versión de Pinwin no coincidía.
payload-title = <b>Lo que vas a firmar</b>
payload-source =
    Origen: { $source ->
        [pinwin] Pinwin, comprobado campo por campo
       *[here] creado aquí
    }
payload-url = Se envía a: { $url }
payload-digest = Hash: { $digest }
payload-approval = Antes, esta autorización. Se reduce si entretanto entra una apuesta tuya anterior.

refused-slip-changed = Tu boleto cambió mientras lo calculaba. Elige el importe otra vez.
refused-paused = El operador de este bot ha pausado las apuestas nuevas, y no se ha firmado nada. Tu boleto se conserva y puedes seguir usando /claim y /withdraw.
refused-suspended =
    Azuro ha suspendido las apuestas a { $count ->
        [one] esta selección. Quítala
       *[other] estas selecciones. Quítalas
    } o vuelve a mirar en un momento. No se ha firmado nada.
refused-combo-suspended = Azuro no acepta ahora estas selecciones como combinada. Apuéstalas como simples, cambia una o vuelve a mirar en un momento.
refused-odds-too-high = Esta cuota combinada supera lo que admiten los contratos de Azuro. Quita una selección.
refused-below-minimum = El importe mínimo de Azuro para esta apuesta es { $limit } USDT. Elige al menos eso.
refused-above-maximum = El importe máximo de Azuro para esta apuesta es { $limit } USDT. Elige eso o menos.
refused-no-funds = No tienes suficientes USDT: hacen falta { $needed } y dispones de { $available }. Baja el importe o ingresa USDT en tu cartera.
refused-no-gas = No tienes suficiente POL: esta apuesta necesita antes una autorización en Polygon y te faltan { $missing } POL para su comisión de red. Ingresa POL en tu cartera.
refused-fee-too-high = El relayer de Azuro pide una comisión de { $fee } USDT, por encima del tope de { $cap } de este bot. Prueba más tarde.
refused-mismatch =
    🛑 La orden de Pinwin no coincide con tu apuesta: <code>{ $field }</code> es incorrecto o está fuera de los límites.

    No se ha autorizado ni firmado nada. Puedes empezar de nuevo con una orden creada aquí.

## After Confirm

progress-title =
    ⏳ { $count ->
        [one] <b>Realizando tu apuesta</b>
       *[other] <b>Realizando tus apuestas</b>
    }
receipt-title =
    ✅ { $count ->
        [one] <b>Apuesta realizada</b>
       *[other] <b>{ $count } apuestas realizadas</b>
    }
not-placed-title = 🚫 <b>No realizada</b>
partly-placed-title = <b>{ $placed } de { $count } apuestas realizadas</b>
progress-corrected = ⚠️ <b>Corrección.</b> La cadena contradice lo que te dije de esta apuesta.
receipt-odds = Cuota <b>{ $odds }</b>
receipt-link = Apuesta #{ $betId } · { $link }
waiting-signing = Firmando la orden…
waiting-approval = Autorizando USDT en Polygon…
waiting-azuro = Enviada a Azuro. Esperando a que llegue a la cadena…
waiting-unknown = Aún no se sabe si ha entrado, y tu importe sigue reservado. No la repitas: sigo comprobando, y la orden caduca a las { $until }.
waiting-reverted = La transacción de Azuro falló y puede reintentarla. Aún no se sabe si entrará, y tu importe sigue reservado. La orden caduca a las { $until }.
not-placed-footer = No se ha cobrado ese importe. Vuelve al boleto para intentarlo de nuevo.
not-placed-too-late = No pude firmarla y enviarla a tiempo, y la descarté para no apostar con cuotas viejas.
not-placed-no-funds = Tu cartera ya no tiene suficientes USDT.
not-placed-no-gas = Tu cartera no tiene suficiente POL para la autorización.
not-placed-approval-failed = La autorización de USDT falló en Polygon.
not-placed-allowance-gone = Tu autorización al relayer de Azuro ha bajado desde la ficha, que no mostraba ninguna nueva.
not-placed-nonce-used = Tu cartera ya había usado su número de orden.
not-placed-expired = La orden caducó, y la cadena demuestra que nunca se usó.
rejected-odds = Azuro la rechazó: la cuota bajó de la mínima que aceptas.
rejected-closed = Azuro la rechazó: el mercado se suspendió o se cerró.
rejected-stake = Azuro la rechazó: el importe supera lo que admite este mercado. Uno menor puede valer.
rejected-risk = Azuro la rechazó por sus límites de riesgo, que se relajan tras una pausa.
rejected-allowance = Azuro la rechazó: la autorización al relayer era demasiado baja.
rejected-fee = Azuro la rechazó: la comisión de su relayer ha subido.
rejected-order = Azuro la rechazó: no aceptó la firma o la caducidad de la orden.
rejected-transaction = Azuro la rechazó: su transacción falló en Polygon.
rejected-cancelled = Azuro canceló la orden antes de que llegara a la cadena.
rejected-other = Azuro la rechazó y dijo: { $said }

## Bets and results

button-bets = 📋 Apuestas
tab-open = Abiertas ({ $count })
tab-claimable = A cobrar ({ $count })
tab-settled = Resueltas ({ $count })
bets-title =
    { $tab ->
        [claimable] <b>Apuestas por cobrar</b>
        [settled] <b>Apuestas resueltas</b>
       *[open] <b>Apuestas abiertas</b>
    }
bets-none =
    { $tab ->
        [claimable] No hay nada que cobrar.
        [settled] Aún no se ha resuelto ninguna apuesta.
       *[open] No tienes apuestas abiertas.
    }
bets-in-flight = ⏳ Todavía en curso: { $count }. Mira la ficha para ver cómo va.
results-delayed = ⚠️ Los resultados van con retraso: ni el índice de Azuro ni Polygon los dan desde { $since }. Los publicaré en cuanto uno responda.
bet-heading-open = <b>Apuesta #{ $betId } abierta</b>
bet-heading-won = 🎉 <b>Apuesta #{ $betId } ganada</b>
bet-heading-lost = <b>Apuesta #{ $betId } perdida</b>
bet-heading-void = <b>Apuesta #{ $betId } anulada</b>
bet-heading-cashed-out = <b>Apuesta #{ $betId } cerrada antes de tiempo</b>
bet-more-legs = y { $count } más
bet-money-open = { $stake } USDT a { $odds }, paga { $payout } USDT si gana
bet-money-won =
    { $stake } USDT a { $odds }, { $paid ->
        [yes] pagó
       *[no] paga
    } <b>{ $payout } USDT</b>
bet-money-lost = { $stake } USDT a { $odds }
bet-money-void =
    { $paid ->
        [yes] Reembolsado
       *[no] Reembolso pendiente
    }: <b>{ $payout } USDT</b>
bet-money-cashed-out = { $stake } USDT a { $odds }, pagó <b>{ $payout } USDT</b>
result-corrected =
    ⚠️ <b>Corrección.</b> Azuro ha cambiado { $was ->
        [won] una apuesta que daba por ganada
        [lost] una apuesta que daba por perdida
       *[other] un resultado anterior
    }. Esto lo sustituye.

## Claims

button-claim = Cobrar { $amount } USDT
button-claim-again = Cobrar de nuevo
button-confirm-claim = Confirmar cobro
claim-title = <b>Confirma tu cobro</b>
claim-item = #{ $betId } { $name }: { $amount }
claim-terms = Ingresa <b>{ $amount } USDT</b> en tu cartera
claim-left-out = Excluidas por estar ya pagadas: { $count }
claim-cut-for-gas = Ahora no se puede cubrir la comisión de red de cobrarlas todas a la vez, así que van primero las mayores.
claim-left-over = Quedan para tu próximo /claim: { $count }
claim-differs = ⚠️ La transacción de Pinwin no coincidía (<code>{ $field }</code>) y no se enviará. Esta se ha creado aquí.
claim-nothing = No hay nada que cobrar. Te avisaré cuando una apuesta gane o se reembolse.
claim-already-paid = Eso ya se ha ingresado en tu cartera, así que no hay nada que cobrar.
claim-not-ready = El fondo aún no puede pagarlo: el resultado no ha llegado a la cadena. Prueba en unos minutos.
claim-under-way = Ya hay un cobro de esto en curso. Su ficha muestra cómo va.
claim-no-gas = No tienes suficiente POL: te faltan { $missing } POL para la comisión de red del cobro. Ingresa POL en tu cartera. El dinero sigue siendo tuyo mientras tanto.
claim-fees-too-high = Las comisiones de Polygon superan ahora el tope de este bot, así que no se ha firmado nada. El dinero sigue siendo tuyo: usa /claim cuando bajen.
claim-cancelled = Cancelado. No se ha firmado nada, y puedes usar /claim cuando quieras.
claim-sending-title = ⏳ <b>Cobrando</b>
claim-paid-title = ✅ <b>Cobrado: { $amount } USDT ingresados en tu cartera</b>
claim-failed-title = 🚫 <b>No cobrado</b>
claim-failed-footer = Lo pendiente sigue siendo tuyo. Cobra de nuevo para recibirlo.

transaction-waiting = Esperando a que sea definitiva en Polygon…
transaction-too-late = No pude firmarla a tiempo y la descarté.
transaction-no-gas = Tu cartera no tiene suficiente POL para la comisión de red.
transaction-fees-too-high = Las comisiones de Polygon superan ahora el tope de este bot, así que no se envió.
transaction-would-revert = Tal como están las cosas Polygon la rechazaría, así que no se envió.
transaction-restored = Los datos del bot se restauraron de una copia, y no sé si esto se envió. Mira /wallet antes de intentarlo de nuevo.
transaction-reverted = La transacción falló en Polygon y no movió nada.
transaction-displaced = Otra transacción de tu cartera ocupó su lugar.

## Cash-out

button-cashout = 💵 Cerrar apuesta
button-cashout-again = Pedir otra oferta
button-confirm-cashout = Confirmar cierre
cashout-title = <b>¿Cerrar la apuesta #{ $betId }?</b>
cashout-terms = Recibes ahora al menos <b>{ $amount } USDT</b> y renuncias a lo que la apuesta llegue a ganar.
cashout-approval = Antes permite al contrato de cierre de Azuro tomar los tokens (NFT) de tus apuestas. Se hace una sola vez y cuesta un poco de POL.
cashout-no-offer = Azuro no tiene ahora una oferta de cierre para esta apuesta. Sigue en pie y puedes preguntar más tarde.
cashout-under-way = Ya hay un cierre de esta apuesta en curso. Su ficha muestra cómo va.
cashout-mismatch = 🛑 La oferta de Azuro no cuadra: <code>{ $field }</code> es incorrecto o está fuera de los límites. No se ha firmado nada y la apuesta sigue en pie. Pregunta más tarde.
cashout-no-gas = No tienes suficiente POL: el primer cierre necesita una autorización en Polygon y te faltan { $missing } POL para su comisión de red. Ingresa POL en tu cartera.
cashout-cancelled = Cancelado. No se ha firmado nada y la apuesta sigue en pie.
cashout-sending-title = ⏳ <b>Cerrando la apuesta #{ $betId }</b> por { $amount } USDT
cashout-paid-title = ✅ <b>Cerrada: { $amount } USDT ingresados en tu cartera</b> por la apuesta #{ $betId }
cashout-failed-title = 🚫 <b>La apuesta #{ $betId } no se ha cerrado</b>
cashout-waiting = Firmada. Aún no se sabe el desenlace: espero a Polygon, y la orden caduca a las { $until }.
cashout-failed-too-late = La oferta caducó antes de que pudiera firmarla y enviarla.
cashout-failed-no-gas = Tu cartera no tiene suficiente POL para la autorización.
cashout-failed-approval-failed = La autorización falló en Polygon.
cashout-failed-expired = La orden caducó, y la cadena demuestra que nunca se usó.
cashout-failed-rejected = Azuro la rechazó. { $said }
cashout-failed-footer = La apuesta sigue en pie.

## Stats

button-stats = 📈 Balance
button-history = Historial (CSV)
period-week = 7 días
period-month = 30 días
period-all = Siempre
stats-title = <b>Tu balance</b> · { $period }
stats-figures =
    Apuestas resueltas: { $bets }
    Apostado: { $staked } USDT, comisiones { $fees }
    Devuelto: { $returned } USDT
    Beneficio: <b>{ $profit } USDT</b>
stats-strike-rate = Aciertos: { $rate }% (ganadas: { $won }, perdidas: { $lost })
stats-none = No se resolvió ninguna apuesta tuya en este periodo.
stats-chart = Beneficio en USDT, apuesta a apuesta
history-sent = Tu historial está en el archivo de arriba. Apuestas incluidas: { $count }.
history-empty = Aún no tienes apuestas, así que no hay historial que enviar.

## Inspecting

command-inspect = Qué es una dirección y quién la controla
command-tx = Explicar una transacción
button-control = Quién controla mi dinero
control-intro =
    Este bot custodia la clave de tu cartera, así que su operador puede mover lo que contiene. Tu dinero también pasa por estos contratos. Quien puede sustituir el código de un contrato puede cambiar lo que hace con ese dinero.
control-details = Pulsa un contrato para ver su implementación y sus roles.
pinned-usdt = USDT
pinned-lp = Fondo de Azuro (LP)
pinned-core = Núcleo de Azuro
pinned-relayer = Relayer de Azuro
inspect-usage = Envía /inspect y una dirección de Polygon: 0x y 40 caracteres, copiados tal cual. Te diré qué es y quién la controla.
inspect-wait = Son muchas consultas. Vuelve a intentarlo en { $seconds } s.
inspect-busy = Estoy con otras consultas. Vuelve a intentarlo en unos segundos.
inspect-outage = Ahora no puedo leer Polygon, así que no tengo respuesta. Vuelve a intentarlo más tarde.
inspect-progress = Leyendo el historial de roles: { $done } de { $total } bloques…
inspect-more = … y { $count } más.
inspect-implementation = Implementación: { $address }
inspect-renounced = Su propietario es la dirección cero.
inspect-is-usdt = ✅ Este es el USDT que usa Sideline.
inspect-not-usdt = ⚠️ Este no es el USDT que usa Sideline, se llame como se llame.
inspect-partial = ⚠️ Esta respuesta es parcial: puede que otros también tengan control.
inspect-caveat = <i>Un contrato puede imitar estas respuestas o tener poderes que no reconozco.</i>
kind-account = Una cuenta normal, sin código en Polygon.
kind-delegated = Una cuenta con clave, delegada (EIP-7702) en { $delegate }.
kind-safe = Responde como un Safe: firmas necesarias, { $threshold } de { $owners }.
kind-safe-modules = Responde como un Safe: firmas necesarias, { $threshold } de { $owners }, pero sus módulos no necesitan firmas.
kind-multisig = Responde como un MultiSigWallet: firmas necesarias, { $threshold } de { $owners }.
kind-token = El contrato de un token que dice llamarse { $name }.
kind-contract = Un contrato.
kind-timelock =
    Un timelock: los cambios esperan { $count } { $unit ->
        [day] d
        [hour] h
        [minute] min
       *[second] s
    }.
proxy-transparent = Su código se puede sustituir (proxy transparente).
proxy-uups = Su código se puede sustituir (proxy UUPS).
proxy-eip1967 = Un proxy EIP-1967. No sé quién puede sustituir su código.
proxy-beacon = Su código se puede sustituir (proxy con beacon).
proxy-matic = Su código se puede sustituir (proxy de Matic).
proxy-zeppelinos = Su código se puede sustituir (proxy de ZeppelinOS).
proxy-clone = Un proxy mínimo, atado para siempre a una implementación.
relation-proxy-admin = Administrador del proxy
relation-beacon = Beacon
relation-owner = Propietario
relation-admin = Administrador
relation-signer = Firmante
relation-module = Módulo
outline-loop = (cierra un bucle)
outline-repeat = (ver arriba)
outline-unfollowed = (sin examinar)
roles-title = <b>Roles</b> de { $address }
roles-role = { $name }, lo concede { $admin }. Miembros encontrados: { $count }
roles-none = Nunca se ha concedido ninguno.
roles-unread = No he podido leer su historial, así que pueden faltar miembros.
roles-covered = Solo he buscado en los bloques { $blocks }, así que pueden faltar miembros.
tx-usage = Envía /tx y, en el mismo mensaje, el hash de una transacción (0x y 64 caracteres) o su enlace de Polygonscan.
tx-not-found = No encuentro esa transacción en Polygon. Puede ser de otra red o demasiado reciente: vuelve a intentarlo en un minuto. Si era una clave privada, mueve sus fondos a una cartera nueva.
tx-status-pending = ⏳ <b>Pendiente</b>: aún no tiene recibo.
tx-status-success = ✅ <b>Completada</b> en el bloque { $block }
tx-status-reverted = ❌ <b>Revertida</b> en el bloque { $block }. Solo se gastó la comisión.
tx-reason = Motivo: { $reason }
tx-revert-out-of-gas = Agotó todo su gas.
tx-revert-no-reason = El contrato no dio ningún motivo.
tx-revert-unknown = No he podido reproducir el fallo, así que no sé el motivo.
tx-from = De: { $address }
tx-to = Para: { $address }
tx-created = Creó el contrato { $address }
tx-value = Valor: { $pol } POL
tx-fee = Comisión de red: { $pol } POL
tx-call = Llamada: { $name }
tx-inner-call = Llamada interna: { $name }
tx-unknown-call = Una llamada que no reconozco: { $selector }
tx-your-wallet = tu cartera
tx-unlimited = una cantidad ilimitada de
tx-other-token = { $amount } { $symbol } (no es el USDT de Sideline: token { $token })
tx-item = el artículo { $id } de { $token }
tx-other-events = Otros eventos: { $count }
effect-transfer = • Transferencia: { $amount } de { $from } a { $to }
effect-approval = • Autorización: { $spender } puede gastar { $amount } de { $owner }
effect-operator = • Autorización: { $spender } puede mover todos los artículos de { $token } de { $owner }
effect-operator-removed = • Autorización: { $spender } ya no puede mover artículos de { $token } de { $owner }
effect-bet = • Apuesta #{ $betId }: { $amount } USDT a { $odds } de { $bettor }
effect-payout = • Pago de la apuesta #{ $betId }: { $amount } USDT a { $bettor }
effect-cashout = • Cierre de la apuesta #{ $betId }: { $amount } USDT a { $bettor }

## Settings

button-settings = ⚙️ Ajustes
button-presets = Importes rápidos
settings =
    <b>Ajustes</b>

    Cuotas: <b>{ $format }</b>
    Tolerancia: <b>{ $slippage }%</b>. La ganancia de la cuota puede bajar hasta ese punto antes de que se rechace la apuesta.
    Idioma: <b>{ $language }</b>
    Importes rápidos: <b>{ $presets }</b>

    🔔 Pulsa un aviso para activarlo o desactivarlo.
format-decimal = Decimal
format-fractional = Fraccionaria
format-american = Americana
language-auto = Automático
language-en = English
language-es = Español
topic-won = Ganadas
topic-lost = Perdidas
topic-void = Anuladas
presets-prompt = Escribe hasta { $max } importes separados por espacios, por ejemplo <code>2 5 20</code>.
presets-too-many = Son { $count } importes, y son demasiados.

## Groups

button-share = Compartir mis apuestas
button-unshare = Dejar de compartir
button-unshare-all = Dejar de compartir en todos los grupos
button-show-amounts = Mostrar importes
button-hide-amounts = Ocultar importes
button-open-private = Abrir el chat privado
button-post-here = Publicar en este tema
button-settled-only = Solo resueltas
button-placed-too = También nuevas
button-any-stake = Todo
button-tail = Copiar esta apuesta
button-claim-privately = Cobrar en privado
button-see-odds = Ver las cuotas
group-greeting =
    <b>Sideline</b> permite a este grupo ver cómo se resuelven las apuestas deportivas de sus miembros. Se apuesta en un chat privado conmigo, con 18 años o más. Aquí nunca se mueve dinero.

    Pulsa <b>Compartir mis apuestas</b> para que se publiquen aquí las selecciones, la cuota y el resultado de tus próximas apuestas. Los importes quedan ocultos salvo que los muestres, y puedes dejarlo cuando quieras.

    /leaderboard clasifica a quienes comparten, /games muestra los partidos destacados y los administradores tienen /settings.
group-private-command = Eso es para nuestro chat privado.
group-admins-only = Solo los administradores del grupo pueden cambiar sus ajustes. Si lo eres, hazme administrador también para que pueda comprobarlo.
group-settings =
    <b>Ajustes del grupo</b>, para administradores

    Se publica en: <b>{ $where ->
        [here] este tema
        [elsewhere] otro tema
       *[chat] este chat
    }</b>
    Se publican: <b>{ $placed ->
        [yes] apuestas nuevas y resueltas
       *[no] apuestas resueltas
    }</b>
    Importe mínimo para publicar: <b>{ $minStake } USDT</b>
group-games = <b>Partidos destacados.</b> Cada uno se abre en tu chat privado conmigo.
group-no-games = Azuro no tiene partidos ahora. Prueba más tarde.
group-command-games = Partidos destacados
group-command-leaderboard = Quién va en cabeza
group-command-settings = Ajustes del grupo, para administradores
group-command-help = Qué hace este bot y cómo compartir
sharing-on = Estás compartiendo. Las apuestas que hagas desde ahora, en tu chat privado conmigo, se publicarán aquí.
sharing-off = No estás compartiendo. No se publicará aquí nada más tuyo.
sharing-off-everywhere = Ya no compartes tus apuestas en ningún grupo.
amounts-on = Tus importes y premios se mostrarán aquí.
amounts-off = Tus importes y premios no se mostrarán aquí.
amounts-not-sharing = No compartes tus apuestas aquí. Pulsa antes Compartir mis apuestas.
post-headline =
    <b>{ $name }</b> { $state ->
        [won] ganó a { $odds }
        [lost] perdió a { $odds }
        [void] tiene anulada una apuesta a { $odds }
        [cashed-out] cerró una apuesta a { $odds }
       *[open] tiene abierta una apuesta a { $odds }
    }
post-correction = Corrección:
post-amounts = · importe { $stake } USDT
post-amounts-paid = · importe { $stake }, paga { $payout } USDT
leaderboard-title =
    🏆 <b>Clasificación</b> · { $period }
    Por retorno de cada 1 apostado
leaderboard-row = { $place }. <b>{ $name }</b> { $rate } (ganadas: { $won } de { $bets })
leaderboard-empty = No se resolvió ninguna apuesta compartida en este periodo. Para participar, envía /help y pulsa Compartir mis apuestas.
inline-bet-title = Mi apuesta a { $odds }: { $picks }
inline-bet = <b>Mi apuesta</b> a { $odds }
tail-loaded = Esas selecciones son ahora tu boleto, con las cuotas de hoy.
tail-gone = Esa apuesta ya no está abierta y no se puede copiar.

## Deposits and withdrawals

command-withdraw = Retirar USDT o POL
command-limits = Límites y descansos
button-withdraw = ↗ Retirar
button-allowance = Autorización
button-revoke = Revocar
button-all = Todo
button-confirm-withdrawal = Confirmar retirada
button-confirm-allowance = Confirmar autorización
button-confirm-anyway = Confirmar la retirada igualmente
button-auto-claim-on = Cobro automático activado
button-auto-claim-off = Cobro automático desactivado
topic-deposit = Ingresos
deposit = 💰 Ingreso recibido: <b>{ $amount }</b> · { $link }
wallet-allowance = El relayer de Azuro puede tomar hasta { $amount } USDT para tus apuestas.
fee-own = Comisión de red de unos { $gas } POL como mucho, al precio actual
fee-sponsored = No pagas la comisión de red.
withdraw-which =
    <b>Retirar</b>
    Disponible: { $usdt } USDT y { $pol } POL. ¿Qué quieres enviar?
withdraw-where = Envía la dirección de destino. Debe poder recibir en Polygon.
withdraw-where-locked = Las retiradas están limitadas a tu agenda. Elige una dirección guardada.
withdraw-how-much = ¿Cuántos { $token }? Escribe un importe o pulsa Todo. Irá a:
call-withdrawal-title = <b>Confirma tu retirada</b>
withdrawal-summary =
    <b>{ $amount }</b> por Polygon a
    { $address }
withdrawal-name = La dirección de abajo es la de <b>{ $name }</b>.
withdrawal-saved = En tu agenda como <b>{ $label }</b>.
withdrawal-lookalike = 🛑 Esta dirección solo se parece a una que conoces, { $known }. <b>No es la misma</b>. Los estafadores crean direcciones así: compara cada carácter.
withdrawal-only-on-ethereum = 🛑 Es un contrato en Ethereum y no existe en Polygon, así que su dueño podría no acceder al dinero enviado aquí.
withdrawal-ethereum-unchecked = ⚠️ No he podido comprobar si es un contrato en Ethereum.
withdrawal-warning = Revisa la dirección entera. Una retirada no se puede deshacer.
withdrawal-doubtful = 🛑 <b>¿Seguro?</b> Puede que esta dirección no pueda usar ni devolver lo que le envíes por Polygon. Sigue solo si su dueño te ha dicho que puede.
call-withdrawal-sending = ⏳ <b>Retirando</b>
call-withdrawal-done = ✅ <b>Retirada enviada</b>
call-withdrawal-failed = 🚫 <b>No retirado</b>
allowance-screen =
    <b>Autorización: { $amount } USDT</b>
    Es lo que el relayer de Azuro puede tomar de tu cartera para las apuestas que firmes.

    Normalmente cada apuesta autoriza solo lo que necesita. Una autorización permanente agiliza las apuestas y ahorra su comisión de red hasta agotarse, pero un fallo del relayer de Azuro podría llevarse esa cantidad. Elige un importe en USDT o revócala.
allowance-prompt = Escribe la autorización en USDT, hasta { $max }.
call-allowance-title = <b>Confirma la autorización</b>
allowance-summary = El relayer de Azuro puede tomar hasta <b>{ $amount } USDT</b> para tus apuestas.
allowance-revoke-summary = El relayer de Azuro no puede tomar nada hasta que vuelvas a autorizarlo.
call-allowance-sending = ⏳ <b>Fijando la autorización</b>
call-allowance-done = ✅ <b>Autorización fijada</b>
call-allowance-failed = 🚫 <b>La autorización no ha cambiado</b>
call-no-funds = Dispones de { $available } USDT, y no alcanza. Elige un importe menor.
call-no-pol = Puedes enviar { $available } como mucho, descontada la comisión de red. Elige un importe menor.
call-no-gas = No tienes suficiente POL: te faltan { $missing } POL para la comisión de red. Ingresa POL en tu cartera.
call-fees-too-high = Las comisiones de Polygon superan ahora el tope de este bot, así que no se ha firmado nada. Prueba cuando bajen.
call-would-revert = Polygon rechazaría esa transacción, así que no hay nada que confirmar. Puede que la dirección no la acepte: prueba otra.
call-busy = Tienes en curso una apuesta u otra transacción que necesita que esto siga igual. Prueba cuando haya terminado.
call-not-in-book = Las retiradas están limitadas a tu agenda, y esa dirección no está o sigue en espera. Añádela y funcionará 24 horas después.
address-not-an-address = Eso no es una dirección. Una dirección de Polygon es 0x y 40 caracteres más.
address-bad-checksum = Esa dirección no supera su suma de control: tiene algún carácter mal. Cópiala otra vez de la cartera.
address-zero-address = Esa es la dirección cero, y el dinero enviado allí se destruye. Usa otra.
address-own-address = Esa es la dirección de esta misma cartera. Usa la dirección a la que quieres que llegue el dinero.
address-token-contract = Eso es el contrato de un token o una herramienta, no una cartera, y el dinero enviado allí se pierde. Usa la dirección de una cartera.
address-azuro-contract = Eso es un contrato de Azuro, y el dinero enviado allí se pierde. Usa la dirección de una cartera.
address-other-network = Eso parece una dirección de { $network }. Sideline solo envía por Polygon, donde las direcciones empiezan por 0x.
address-other-chain = Ese enlace pide la cadena { $chainId }, y Sideline solo envía por Polygon (137). Si la cartera funciona también en Polygon, envía solo su dirección.
address-other-token = Ese enlace pide otro token o una llamada a un contrato. Envía solo la dirección de la cartera.
address-no-names = Este bot no está configurado para consultar nombres ENS. Envía la dirección 0x.
address-names-down = Ahora no se puede leer Ethereum ni consultar ese nombre. Prueba otra vez o envía la dirección 0x.
address-unknown-name = Ese nombre ENS no tiene dirección. Revisa cómo se escribe o envía la dirección 0x.

## The address book

button-book = Agenda
button-add-address = + Añadir dirección
button-save-address = Guardar esta dirección
button-lock = 🔒 Limitar retiradas a esta agenda
button-unlock = Desbloquear en 24 horas
button-keep-lock = Cancelar el desbloqueo
book-title = <b>Agenda de direcciones</b>
book-empty = Está vacía.
book-prompt = Envía la dirección y, si quieres, un nombre después de un espacio.
book-default-label = Dirección { $number }
book-full = La agenda está llena: admite { $max } direcciones. Quita una antes.
book-usable-from = ⏳ Utilizable desde { $time }
book-unlocked = Puedes limitar las retiradas a estas direcciones. Añadir una o desbloquear tardará entonces 24 horas, y mientras tanto no se puede exportar la clave.
book-locked = 🔒 Las retiradas están limitadas a estas direcciones.
book-unlocking = 🔒 Las retiradas están limitadas a estas direcciones hasta { $time }.
address-waiting = ⚠️ Se ha añadido { $address } a tu agenda, y podrá recibir retiradas desde { $time }. Si no has sido tú, pulsa Cancelar y protege tu cuenta de Telegram.
unlock-waiting = ⚠️ Tus retiradas se desbloquearán: { $time }. Si no lo has pedido tú, pulsa Cancelar y protege tu cuenta de Telegram.

## Security

button-security = 🛡 Seguridad
button-codes-on = Activar los códigos de autenticación
button-codes-off = Desactivar los códigos
button-copy-secret = Copiar la clave de configuración
button-export = Exportar clave
button-export-file = Enviarme un archivo keystore
button-export-key = Mostrar la clave 60 s
button-erase = Borrar mi cuenta
button-confirm-erase = Borrarla para siempre
security-screen =
    <b>Seguridad</b>
    Códigos de autenticación: <b>{ $codes ->
        [on] activados
       *[off] desactivados
    }</b>

    Con los códigos activados, retirar, exportar o desactivarlos exige un código de tu aplicación de autenticación. Protegen tu dinero si alguien entra en tu Telegram. Si pierdes la aplicación, no puedo desactivarlos.
secret-coming = Un momento…
secret-remains = ⚠️ No he podido borrar un mensaje de este chat que contiene una clave, un código o una frase de paso. Bórralo tú, por favor.
codes-setup =
    En tu aplicación de autenticación, añade una cuenta basada en tiempo con esta clave de configuración, y guarda una copia en un lugar seguro:
    { $secret }

    Borraré este mensaje en 3 minutos.
code-prompt = Escribe las 6 cifras que tu aplicación de autenticación muestra para Sideline. Nunca es un código de acceso de Telegram. Borraré tu mensaje.
code-malformed = Eso no son 6 cifras.
code-used = Ese código ya se ha usado. Espera al siguiente.
code-wrong = Ese código es incorrecto. Intentos restantes: { $left }.
code-locked = Demasiados códigos incorrectos. Podrás volver a intentarlo: { $time }.
challenge-expired = Eso llegó mucho después de que lo pidiera, así que lo he borrado sin hacer nada. Empieza de nuevo desde tu cartera.
done-enable-codes = ✅ Los códigos de autenticación están activados.
done-disable-codes = Los códigos de autenticación están desactivados.
export-warning =
    <b>Exportar tu clave</b>
    Quien la tenga controla esta cartera para siempre, y pasa por los servidores de Telegram. Un archivo keystore es la forma más segura, porque va cifrado con una frase de paso que eliges tú.
export-locked = Tus retiradas están limitadas a tu agenda, y una clave exportada se saltaría ese límite. Desbloquéala antes, lo que tarda 24 horas.
export-key =
    Tu clave privada. No la compartas nunca. Borraré este mensaje en 60 segundos.
    { $key }
passphrase-prompt = Inventa una frase de paso de { $min } caracteres o más para el archivo y escríbela. No uses una contraseña que uses en otro sitio. Borraré tu mensaje y no guardaré copia.
passphrase-short = Esa frase de paso es demasiado corta.
export-file-sent = Tu keystore es el archivo de arriba. Se abre con tu frase de paso en las carteras que importan keystores JSON y en cast, de Foundry.
erase-warning =
    <b>¿Borrar tu cuenta?</b>
    Se eliminan para siempre tu clave, tus apuestas, tus límites y tus ajustes. Lo que se envíe después a esta dirección se pierde, igual que los restos de POL que tenga. Un descanso o una autoexclusión siguen en vigor, y si tienes límites no podrás volver a apostar en 24 horas.
erase-barred-funds = Tu cartera no está vacía, y borrarla destruiría su clave. Usa antes /withdraw para sacar todos tus USDT y POL.
erase-barred-bets = Tienes una apuesta abierta o sin cobrar. Espera su resultado y usa antes /claim.
erase-barred-busy = Tienes una apuesta o una transacción que aún no es definitiva. Prueba en unos minutos.
erased = Tu cuenta se ha borrado. No envíes nada a su dirección.

## Limits

button-limits = ⚖️ Límites
button-set-limits = ⚖️ Fijar mis límites
button-no-limit = Sin límite
button-break = Descansar
button-confirm-break = Confirmar el descanso
button-confirm-raise = Confirmar subida: { $name }
button-cancel-raise = Cancelar subida: { $name }
limits-title = <b>Tus límites</b>
limits-none = No has fijado ninguno.
limits-rules = Un día, una semana y un mes son las últimas 24 horas, 7 días y 30 días. Las apuestas abiertas cuentan como perdidas. Un límite más bajo rige al momento. Uno más alto espera 24 horas, y luego lo confirmas aquí.
limit-bet = Importe por apuesta
limit-stake-day = Jugado/día
limit-stake-week = Jugado/sem.
limit-stake-month = Jugado/mes
limit-loss-day = Pérdida/día
limit-loss-week = Pérdida/sem.
limit-loss-month = Pérdida/mes
limit-line = { $name }: <b>{ $amount } USDT</b>
limit-line-left = { $name }: <b>{ $amount } USDT</b>, quedan { $left }
limit-raise-waiting = ⏳ Podrás confirmar { $amount } USDT desde { $time }
limit-removal-waiting = ⏳ Podrás confirmar su eliminación desde { $time }
limit-prompt = Escribe tu límite en USDT para <b>{ $name }</b>.
refused-over-limit = Eso superaría tu propio límite, { $name }: { $amount } USDT, del que quedan { $left }. No se ha firmado nada. Mira /limits.
breaks-screen =
    <b>Tómate un descanso</b>
    Un descanso dura de un día a seis semanas, y una autoexclusión seis meses o más. Ambos impiden apostar, copiar apuestas y publicar las tuyas en grupos. Puedes seguir cobrando y retirando.
break-day = 1 día
break-week = 1 semana
break-month = 30 días
break-six-weeks = 6 semanas
break-six-months = 6 meses
break-year = 1 año
break-five-years = 5 años
break-warning = <b>¿Dejar de apostar durante { $length }?</b> Dura hasta { $time } y <b>no se puede deshacer</b> ni acortar.
on-break = ⏸ Estás en un descanso de las apuestas hasta { $time }. Puedes seguir usando /claim y /withdraw.

## For admins

admin-sponsor-low = ⚠️ Al patrocinador de gas solo le quedan { $balance } POL. Envía POL por Polygon a { $address }.
admin-azuro-closed = ⚠️ <b>Azuro no acepta apuestas:</b> su feed no responde o no tiene partidos. Se avisa a los jugadores antes de que ingresen. Los resultados llegan de la cadena, y los cobros y las retiradas siguen. Ejecuta <code>sideline doctor</code> para ver los detalles.
admin-azuro-open = ✅ Azuro vuelve a tener partidos.
admin-deposit-gap = ⚠️ Ningún proveedor de Polygon tiene los registros de los bloques { $from } a { $to }. Los ingresos hechos en ellos están en las carteras de los jugadores, pero no se avisaron. Los nuevos se avisan como siempre. Añade a <code>POLYGON_RPC_URL</code> un proveedor con más historial y leeré también esos bloques.
admin-contract-changed =
    🛑 <b>Apuestas nuevas en pausa: el código de { $name } ha cambiado.</b>
    Antes: { $was }
    Ahora: { $now }
    Los cobros y las retiradas siguen. Cuando confíes en el cambio, ejecuta <code>sideline resume</code>.
admin-status =
    <b>Estado</b>
    Jugadores: { $players }
    Apuestas abiertas: { $openBets }
    Órdenes en curso: { $ordersInFlight }
    Transacciones en curso: { $transactionsInFlight }
    Avisos pendientes: { $unsentNotices }
admin-results-at = Resultados conocidos hasta { $time }
admin-no-results = Ni el índice de apuestas ni Polygon han respondido aún.
admin-missing-blocks = Bloques sin leer en busca de ingresos: { $count }
admin-sponsor = Patrocinador de gas: { $balance } POL
admin-taking-bets = ✅ Aceptando apuestas
admin-azuro-status = ⚠️ Azuro no acepta apuestas
admin-paused =
    ⏸ En pausa { $reason ->
        [operator] por el operador
       *[other] porque cambió un contrato
    }, desde { $time }
