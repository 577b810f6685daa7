### Words that more than one feature uses. Messages are Telegram HTML, and variables arrive escaped and formatted.

## Everywhere

demo-banner = 🧪 <b>Dinero de prueba.</b> Nunca envíes fondos reales aquí.
mode-banner = 💵 <b>Dinero real</b>
    .play = 🎲 <b>Dinero de juego</b> · cuotas de { $feed }
button-home = 🏠 Inicio
button-cancel = Cancelar
button-refresh = ↻ Actualizar
azuro-down = { $feed } no responde, así que no se pueden leer sus partidos ni sus cuotas. No ha cambiado nada. Prueba dentro de un minuto.
azuro-closed = Azuro no acepta apuestas por ahora y no sé cuándo volverá. Tu dinero no depende de ello: los resultados siguen llegando, y /claim y /withdraw funcionan.
service-down = { $service } no responde, así que no se ha podido hacer. No ha cambiado nada. Prueba más tarde.
polygon-down = Ahora no se puede leer { $chain } ni comprobar los saldos. No se ha firmado nada y tu dinero sigue donde estaba. Prueba más tarde.
fault = Algo ha fallado de nuestro lado. Mira /bets y /wallet para ver cómo está todo y vuelve a intentarlo.
    .play = Algo ha fallado por nuestra parte. Mira /bets y /points para ver cómo está todo, y vuelve a intentarlo.
slow-down = Vas más rápido de lo que puedo seguir. Espera unos segundos y vuelve a intentarlo.
not-understood = No lo he entendido. Escribe un equipo o una liga para buscar, o mira /help.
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
    .play = Esta ficha ya no vale, así que no se ha apostado nada. Usa la más reciente o pide otra.
tap-unknown = Ese botón no es para ti o ya no funciona. No se ha firmado nada. Envía /start para seguir.
    .play = Ese botón no es para ti o ya no funciona. Envía /start para seguir.

## Wallet

balance-unknown = Ahora no se puede leer tu saldo. Prueba más tarde.

## Browsing

button-sports = 🏟 Deportes
button-live = 🔴 En vivo
button-today = 📅 Hoy

## The slip

button-other = Otro
button-remove = ✕ Quitar
button-remove-some = ✕ Quitar una selección
pick-closed = Ese resultado está suspendido o cerrado y no se puede elegir. Elige otro o mira de nuevo en un momento.
combo-of = Combinada de { $count }

## The card

card-valid-until = Válida hasta las { $time }
card-expired = ⏱ Esa ficha había caducado y no se firmó nada. Esta es nueva.
    .play = ⏱ Esa ficha había caducado o su cuota había bajado, así que no se ha apostado nada. Esta es nueva.
card-cancelled = Cancelado. No se ha firmado nada.
    .play = Cancelado. No se ha apostado nada.
card-too-late-to-cancel = Ya lo has confirmado y no se puede cancelar. La ficha muestra cómo va.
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

## Bets and results

button-bets = 📋 Apuestas

## Claims

button-claim = Cobrar { $amount } USDT
transaction-waiting = Esperando a que sea definitiva en { $chain }…
transaction-too-late = No pude firmarla a tiempo y la descarté.
transaction-no-gas = Tu cartera no tiene suficiente { $coin } para la comisión de red.
transaction-fees-too-high = Las comisiones de { $chain } superan ahora el tope de este bot, así que no se envió.
transaction-would-revert = Tal como están las cosas { $chain } la rechazaría, así que no se envió.
transaction-restored = Los datos del bot se restauraron de una copia, y no sé si esto se envió. Mira /wallet antes de intentarlo de nuevo.
transaction-reverted = La transacción falló en { $chain } y no movió nada.
transaction-displaced = Otra transacción de tu cartera ocupó su lugar.

## Stats

period-week = 7 días
period-month = 30 días
period-all = Siempre

## Deposits and withdrawals

fee-own = Comisión de red de unos { $gas } { $coin } como mucho, al precio actual
fee-sponsored = No pagas la comisión de red.

## The address book

button-book = Agenda

## Limits

limit-bet = Importe por apuesta
limit-stake-day = Jugado/día
limit-stake-week = Jugado/sem.
limit-stake-month = Jugado/mes
limit-loss-day = Pérdida/día
limit-loss-week = Pérdida/sem.
limit-loss-month = Pérdida/mes
sponsor-returns = Se ha agotado el cupo de comisiones que se pagan por ti. Vuelve: { $time }.
tampered = 🛑 Otra persona ha cambiado los datos de tu cuenta, así que no he firmado nada. No deposites por ahora. El operador{ $support } está avisado, y puede arreglarlo o darte tu clave.
contract-changed = Un contrato que gestiona las apuestas ha cambiado su código, así que no doy ninguna autorización hasta que el operador lo revise. No se ha firmado nada. Aún puedes revocar y usar /claim y /withdraw.
transaction-unknown = Aún no se conoce el resultado. No lo envíes de nuevo: lo estoy buscando en { $chain }.
transaction-not-in-book = Las retiradas se limitaron a tu agenda antes de que pudiera firmarse.
transaction-contract-changed = Un contrato que gestiona las apuestas acaba de cambiar su código, así que no lo he firmado.
transaction-unwanted = Ya no hacía falta, así que no lo he firmado.
transaction-cancelled = Estaba atascada en { $chain } y no podía salir tal como estaba, así que la he cancelado. No movió nada.
transaction-not-sent = Los datos del bot se restauraron de una copia, y { $chain } muestra que esto nunca se envió.
transaction-unauthentic = Otra persona ha cambiado mi registro de esto, así que no firmo nada más. El operador está avisado. Mira /wallet antes de intentarlo de nuevo.
tap-lost-in-restore = Me han restaurado de una copia, y no sé si habías confirmado esta tarjeta. Mira /bets y /wallet antes de intentarlo de nuevo.
    .play = Me han restaurado de una copia que no tiene esta ficha, así que no te ha costado puntos. Mira /bets.
transaction-stuck = Las comisiones de { $chain } han subido, y está esperando a que bajen. Para enviarlo ya, añade unos { $missing } { $coin } a tu cartera.
tap-other-mode = Ese botón es de dinero de juego y estás en modo de dinero real. No se ha hecho nada. Envía /play para cambiar.
    .play = Ese botón es del modo de dinero real y estás jugando con puntos. No se ha hecho nada. Envía /slip para seguir.
token-pasted =
    ⚠️ Eso parecía el token de un agente, que va en los ajustes de tu agente. No lo he guardado y { $deleted ->
        [yes] he borrado el mensaje
       *[no] no he podido borrarlo, así que bórralo tú
    }. Si otros lo han visto, revócalo en /agent.
card-own-wallet = 👛 Para tu propia cartera, { $address }
about-own-wallet = 👛 <i>Esto se refiere a tu propia cartera.</i>
about-held-wallet = 🔑 <i>Esto se refiere a la cartera que te custodio.</i>
transaction-from-page = Esperando a que tu propia cartera la envíe y a que { $chain } la haga definitiva…
transaction-not-signed = No se le pidió a tiempo a tu cartera: la página se cerró o no se llegó a abrir.
transaction-called-off = La cancelaste antes de que se le pidiera a tu cartera.
transaction-not-seen = Se pidió a tu cartera que la enviara, y no la he visto en { $chain }. Si tu cartera aún la tiene pendiente, todavía puede surtir efecto. Compruébalo allí antes de repetirla.
transaction-mined = Ya está en un bloque. { $chain } tarda unos { $minutes } minutos en hacerlo definitivo, y esta tarjeta lo dirá entonces.
transaction-untraceable = Mis datos de esta cartera en { $chain } están incompletos, así que no sé si esto se envió y no firmo nada más para ello. Mira qué encuentra /recover antes de repetirlo.
asset-amount-unclear = No puedo leer eso como un único importe de { $token }. Escríbelo con seis decimales como mucho y sin separador de miles, o escribe <code>todo</code>. Tres decimales también podrían ser miles, así que añade un cero: 1,2340 para 1,234.
lookup-wait = Son muchas consultas. Vuelve a intentarlo en { $seconds } s.
lookup-busy = Estoy con otras consultas. Vuelve a intentarlo en unos segundos.
