command-deposit = Ingresar, desde Polygon u otra red
button-deposit = Ingresar desde otra red
button-from-swig = Desde mi cartera Swig
button-copy-memo = Copiar memo
button-deposit-status = ¿Dónde está?
button-deposit-again = Reintentar
button-new-deposit = Nuevo ingreso
button-sent-nothing = No he enviado nada
button-stop-waiting = Dejar de esperarlo

## The questions

bridge-polygon =
    <b>Ingresar</b>
    En <b>Polygon</b>, envía USDT directamente a tu cartera:
bridge-which-network = ¿Tienes los USDT o USDC en otra red? No los envíes a esa dirección. Elige la red y te consigo una dirección allí.
bridge-which-token = ¿Qué token vas a enviar por { $network }?
bridge-token-not-taken = No acepto { $token } en { $network }. Elige otro token, o vuelve y elige otra red.
bridge-how-much = ¿Cuántos { $token } vas a enviar por { $network }? Escribe un importe o toca uno.
bridge-which-refund =
    <b>{ $amount } en { $network }</b>
    Envíame una dirección de reembolso: una tuya en { $network }. Si el ingreso falla, el dinero vuelve allí. No des la de un exchange, que podría no abonártelo.
bridge-solana-unchecked = No puedo detectar una errata en una dirección de Solana, así que pégala.

## Refusals

bridge-in-play-mode = Estás jugando con puntos, que no necesitan ingresos. Para ingresar dinero real, envía antes /real.
bridge-no-swig = Este bot no está configurado para carteras Swig. Elige Solana y envía el dinero desde la app de tu cartera.
bridge-typed-unclear = No lo he entendido. Indica como mucho un importe, un token, una red y una dirección de reembolso, como <code>/deposit 50 usdt tron T…</code>, o usa los botones.
bridge-typed-other-token = Desde otras redes solo acepto USDT y USDC. Cambia antes tus monedas por uno de los dos.
bridge-typed-other-network = No acepto ingresos desde esa red. Envía el dinero por una de las que muestra /deposit.
bridge-typed-no-max = No puedo ver cuánto tienes allí. Escribe el importe con un número.
bridge-refund-wrong-network = Eso no es una dirección de { $network }. Cópiala de nuevo desde tu cartera.
bridge-refund-bad-checksum = Esa dirección de { $network } no pasa su suma de control, así que tiene una errata. Cópiala de nuevo desde tu cartera.
bridge-refund-no-checksum = Esa forma de dirección de { $network } no tiene suma de control. Envía la que empieza por UQ o EQ.
bridge-refund-testnet = Esa dirección es de la red de pruebas de { $network }. Envía una de la red principal.
bridge-refund-unspendable = Eso es el contrato de un token o una dirección de quema en { $network }, y el reembolso se perdería. Envía una dirección tuya.
bridge-refund-deposit-address = Esa es una dirección de 1Click que te di para pagar, y el reembolso podría perderse. Envía una dirección tuya.
bridge-below-minimum = Es demasiado poco. Ahora el mínimo desde { $network } es { $least }, así que escribe un importe mayor.
bridge-above-maximum = El máximo por ingreso es { $most }. Escribe un importe menor.
bridge-too-dear = 🛑 El puente pide una comisión de { $fee } USDT, y acepto como mucho { $most } USDT, así que no muestro ninguna dirección. Prueba más tarde o usa otra red.
bridge-not-listed = El puente no acepta { $token } en { $network } por ahora. Vuelve y elige otro token u otra red.
bridge-declined = El puente, 1Click, no ha querido cotizar eso. Escribe otro importe, revisa tu dirección de reembolso o prueba más tarde.
bridge-unverified = 🛑 La cotización del puente no ha pasado mis comprobaciones, así que no muestro ninguna dirección. No envíes nada. Prueba más tarde o ingresa por Polygon.
bridge-wallet-changed = Has cambiado de cartera mientras pedía la dirección, así que la he descartado. Inténtalo de nuevo.
bridge-wait = Son muchas cotizaciones en poco tiempo. Inténtalo de nuevo en { $seconds } s.
bridge-unknown = Ya no tengo registro de ese ingreso. Mira tu saldo en /wallet.
erase-barred-bridge = Un ingreso desde otra red aún puede llegar a esta cartera. Espéralo, o ábrelo en /deposit e indica que no lo esperas.

## The address

bridge-send = <b>Envía { $amount } por { $network }</b>, sin usar otro token ni otra red, a
bridge-memo = ⚠️ Añade este memo o el dinero se pierde: { $memo }
bridge-conditions = Deben llegar al menos <b>{ $least }</b> antes de <b>{ $time }</b>. No uses la dirección después, ni dos veces.
bridge-terms =
    Comisión: { $fee } USDT
    Unos <b>{ $amountOut } USDT</b>, y al menos { $minAmountOut }, llegan luego a tu cartera de Polygon en unos { $minutes } min:
bridge-custody =
    Por el camino, el dinero lo tiene 1Click, de NEAR Intents, y no este bot. Si es poco, llega tarde o falla, 1Click lo devuelve, menos { $refundFee ->
        [unknown] una comisión
       *[known] { $refundFee }
    }, a

## Its progress

bridge-state-waiting = ⏳ <b>Esperando { $amount } en { $network }.</b> 1Click aún no ha visto nada. Deben llegar al menos { $least } a la dirección que te di antes de { $time }.
bridge-state-short =
    ⚠️ <b>Tu ingreso en { $network } se ha quedado corto.</b> Necesita al menos { $least }. Envía el resto a la misma dirección antes de { $time }, o no hagas nada y 1Click lo devolverá entonces a
    { $refundTo }
bridge-missing = 1Click tiene { $received }, así que faltan { $missing }.
bridge-past-deadline-waiting = ⌛ <b>Ha pasado el plazo para enviar { $amount } por { $network }.</b> No envíes nada a esa dirección. Si ya lo hiciste, te avisaré cuando 1Click informe de ello.
bridge-past-deadline-short =
    ⚠️ <b>Tu ingreso en { $network } se ha quedado corto</b>, y su plazo ha pasado. No envíes nada más. 1Click debería devolverlo a
    { $refundTo }
bridge-left-wallet-waiting = ⚠️ <b>La dirección para { $amount } en { $network } paga a una cartera que has dejado.</b> No le envíes nada. Pide otra con /deposit.
bridge-left-wallet-short =
    ⚠️ <b>Tu ingreso en { $network } se ha quedado corto</b>, y pagaría a una cartera que has dejado. No envíes nada más. Después de { $time }, 1Click debería devolverlo a
    { $refundTo }
bridge-state-processing = ⏳ <b>Tu ingreso desde { $network } está en camino</b>, a través de 1Click, de NEAR Intents. Te avisaré cuando Polygon lo muestre.
bridge-state-overdue = ❔ <b>Tu ingreso desde { $network } se retrasa.</b> Tras una hora no lo he visto en Polygon, y aún no se sabe el resultado. No lo envíes otra vez. Sigo pendiente de él.
bridge-state-failed =
    🚫 <b>1Click dice que tu ingreso desde { $network } ha fallado.</b> Aún no ha informado de un reembolso, y sigo pendiente de él. El reembolso iría a
    { $refundTo }
bridge-state-expired = ⌛ <b>La dirección para { $amount } en { $network } ha caducado</b>, y 1Click no vio dinero en ella. No le envíes nada. Si ya lo hiciste, te avisaré cuando 1Click informe de ello.
bridge-state-refunded =
    ↩️ <b>Tu ingreso desde { $network } se ha reembolsado</b>, según 1Click. No puedo comprobarlo, así que búscalo en
    { $refundTo }
bridge-refunded-amount = Dice haber devuelto { $amount }.
bridge-state-arrived = ✅ <b>Tu ingreso desde { $network } ha llegado</b>
bridge-paid-out = { $paidOut } USDT en Polygon · { $link }
bridge-underpaid = ⚠️ Es menos que los { $promised } USDT que prometió 1Click.
bridge-from-swig = Enviado desde tu Swig · { $link }
bridge-reference = Para reclamar al soporte de NEAR Intents o al operador de este bot{ $support }, indica su dirección de ingreso, pero no le envíes nada más: { $reference }
bridge-dismissed = Ya no esperas este ingreso. Si llega a moverse dinero, te avisaré igualmente.

## For admins

bridge-admin-failing = ⚠️ Una cotización de 1Click no ha pasado la comprobación de <code>{ $field }</code>, así que el jugador no vio ninguna dirección. Ejecuta <code>sideline doctor</code>.
bridge-admin-passing = ✅ Las cotizaciones de 1Click vuelven a pasar las comprobaciones.
