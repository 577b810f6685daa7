command-claim = Cobrar premios y reembolsos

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
claim-abandoned = La transacción de este cobro se quedó atascada, y ya no le queda nada que cobrar en esta cartera. Puede que sus apuestas se cobraran de nuevo, se cobraran fuera del bot o se enviaran a otra dirección. /wallet muestra tu saldo.
claim-paid-elsewhere = La transacción se completó, pero no pagó nada a tu cartera. El fondo paga a quien tiene el token de la apuesta, así que puede que se haya enviado a otra dirección. Abre la transacción para verlo.
claim-fallback = Si no es posible, la paga tu cartera: unos { $gas } POL al precio de hoy.
claim-own-pol = Esta vez no se pudo pagar la comisión de red por ti, así que la paga tu cartera.
claim-unknown-title = ❔ <b>Cobro: resultado desconocido</b>
claim-other-wallet =
    No es la cartera en uso. El POL debe ir, por Polygon, a la que hizo la apuesta:
    { $address }
