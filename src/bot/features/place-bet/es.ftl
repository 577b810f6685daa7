leg-odds-lowest = { $odds } (mín. { $lowest })

stake-prompt = Escribe el importe en USDT, por ejemplo <code>7,50</code>, o <code>max</code>.
    .play = Escribe tu importe en puntos, como <code>50</code>, o <code>max</code>.
amount-negative = Un importe no puede ser negativo. Escríbelo sin el signo menos.
amount-zero = El importe debe ser mayor que cero. Escribe uno más alto.
amount-exponent = No leo exponentes en los importes. Escribe el número entero, por ejemplo <code>1000</code>.
amount-too-precise = Tiene demasiados decimales: USDT admite 6. Escríbelo con menos.
    .play = Tiene demasiados decimales: los puntos tienen 2. Escríbelo con menos.
amount-malformed = No puedo leer ese número. Usa cifras y como mucho una coma o un punto decimal, por ejemplo <code>1250,50</code>.
amount-ambiguous = Es ambiguo: ¿quieres decir { $small } o { $large }? Indica cuál, sin separador de miles.

button-confirm-bet = Confirmar apuesta
button-stake = Apostar { $amount } USDT
    .play = Apostar { $amount }
button-without-pinwin = Repetir con una orden creada aquí
button-back-to-slip = Volver al boleto
card-title =
    { $count ->
        [one] <b>Confirma tu apuesta</b>
       *[other] <b>Confirma tus { $count } apuestas</b>
    }
    .play =
        { $count ->
            [one] <b>Confirma tu apuesta de juego</b>
           *[other] <b>Confirma tus { $count } apuestas de juego</b>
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
card-moved =
    ⚠️ { $count ->
        [one] La cuota ha cambiado
       *[other] Han cambiado las cuotas de { $count } selecciones
    }: { $moves }
card-repeats = ⚠️ Ya tienes abierta una apuesta idéntica. Azuro puede anular la repetida.
card-expired-toast = Esa ficha había caducado. No se ha firmado nada.
    .play = Esa ficha ya no valía. No se ha apostado nada.
card-payload-file = Lo que vas a firmar no cabe en un mensaje. Está completo en el archivo { $name } de arriba.
payload-digest = Hash: { $digest }
payload-approval = Antes, esta autorización. Se reduce si entretanto entra una apuesta tuya anterior.
refused-slip-changed = Tu boleto cambió mientras lo calculaba. Elige el importe otra vez.
refused-paused = El operador de este bot ha pausado las apuestas nuevas, y no se ha firmado nada. Tu boleto se conserva y puedes seguir usando /claim y /withdraw.
    .play = El operador de este bot ha pausado las apuestas nuevas y no se ha apostado nada. Tu boleto se conserva y las apuestas abiertas se siguen resolviendo.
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

refused-over-limit = Eso superaría tu propio límite, { $name }: { $amount } USDT, del que quedan { $left }. No se ha firmado nada. Mira /limits.
refused-still-counts = Una apuesta que Azuro rechazó sigue contando hasta las { $time }, porque aún podría entrar.
not-placed-excluded = Tu descanso empezó antes de que se firmara.
not-placed-paused = Las apuestas nuevas se pausaron antes de que se firmara.
not-placed-over-limit = Cuando iba a firmarse, habría superado uno de tus /limits.
not-placed-unauthentic = Otra persona había cambiado mi registro, así que no la he firmado. El operador está avisado.
amount-other-currency = Aquí los importes van en USDT, que sigue al dólar, y no hago conversiones. ¿Quieres decir { $amount } USDT?
    .play = Estás jugando con puntos y aquí no se apuesta dinero. ¿Quieres decir { POINTS($amount) }?
amount-over-everything = Eso es más que todo lo que tienes. Escribe 100% o menos, o un importe.
card-short-of-pol = ⚠️ A tu cartera le faltan unos { $missing } POL para la comisión de red de esa aprobación. Añade POL antes de firmar.
progress-wallet-title = ✍️ <b>Firma en tu cartera</b>
progress-withheld-title = ✋ <b>No enviada</b>
waiting-wallet = No se envía nada a Azuro hasta que firme tu cartera.
waiting-withheld = Yo no la enviaré. Pero se pidió a tu cartera que la firmara, y cualquiera que tenga esa firma podría hacerlo. Por eso tu importe sigue reservado, y vigilo la cadena, hasta que la orden caduque a las { $until }.
not-placed-not-signed = No llegó ninguna firma a tiempo. La página se cerró o no se abrió, o tu cartera no firmó.
not-placed-called-off = La cancelaste.
