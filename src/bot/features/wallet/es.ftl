command-wallet = Dirección y saldos

button-wallet = 👛 Cartera
button-copy-address = Copiar dirección
wallet-title = <b>Tu cartera</b>
wallet-azuro-closed = ⚠️ <b>Azuro no acepta apuestas</b> por ahora, así que el dinero que envíes aquí no se podrá apostar. Puedes seguir usando /claim y /withdraw.
wallet-balances =
    <b>{ $usdt } USDT</b>
    { $pol } POL para comisiones de red
wallet-reserved = Hay { $amount } USDT reservados para lo que has confirmado y sigue en curso.
wallet-warning = ⚠️ Envía USDT, y POL para comisiones, y solo por la red <b>Polygon</b>. Los USDC se pueden convertir. Si has usado otra red, mira /recover.

button-withdraw = ↗ Retirar
button-allowance = Autorización
button-revoke = Revocar
button-confirm-withdrawal = Confirmar retirada
button-confirm-allowance = Confirmar autorización
button-confirm-anyway = Confirmar la retirada igualmente
deposit = 💰 Ingreso recibido: <b>{ $amount }</b> · { $link }
wallet-allowance = El relayer de Azuro puede tomar hasta { $amount } USDT para tus apuestas.
call-withdrawal-title = <b>Confirma tu retirada</b>
withdrawal-summary =
    <b>{ $amount }</b> por { $chain } a
    { $address }
withdrawal-doubtful = 🛑 <b>¿Seguro?</b> Puede que esta dirección no pueda usar ni devolver lo que le envíes por { $chain }. Sigue solo si su dueño te ha dicho que puede.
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
call-no-gas = No tienes suficiente { $coin }: te faltan { $missing } { $coin } para la comisión de red. Ingresa { $coin } en tu cartera.
call-fees-too-high = Las comisiones de { $chain } superan ahora el tope de este bot, así que no se ha firmado nada. Prueba cuando bajen.
call-would-revert = { $chain } rechazaría esa transacción, así que no hay nada que confirmar. Puede que la dirección no la acepte: prueba otra.
call-busy = Tienes en curso una apuesta u otra transacción que necesita que esto siga igual. Prueba cuando haya terminado.
call-not-in-book = Las retiradas están limitadas a tu agenda, y esa dirección no está o sigue en espera. Añádela y funcionará 24 horas después.

button-save-address = Guardar esta dirección

button-security = 🛡 Seguridad

call-outcome-open = ❔ <b>Resultado desconocido</b>
call-corrected = ⚠️ <b>Corrección.</b> La cadena contradice lo que te dije de esta retirada.
wallet-moving = Tienes una segunda cartera a la que te estás mudando. Lo que contiene no se cuenta aquí hasta que cambies a ella.
button-revoke-cashout = Revocar el permiso de cierre
cashout-approved =
    <b>Cierre de apuestas: autorizado</b>
    El contrato de cierre de Azuro puede tomar los tokens de tus apuestas, para los cierres que firmes.
cashout-revoke-summary = El contrato de cierre de Azuro no puede tomar ninguna de tus apuestas hasta que vuelvas a autorizarlo.
cashout-at-risk = ⚠️ El código del contrato de cierre de Azuro ha cambiado, y lo has autorizado a tomar tus apuestas. El cambio puede ser inofensivo. Por seguridad, revoca la autorización.
allowance-at-risk = ⚠️ Ha cambiado el código de un contrato ({ $name }), y el relayer de Azuro puede tomar hasta <b>{ $amount } USDT</b> de tu cartera. El cambio puede ser inofensivo. Por seguridad, revoca la autorización.
watched-usdt = USDT
watched-lp = el fondo de Azuro
watched-core = el contrato principal de Azuro
watched-relayer = el relayer de Azuro
outflow =
    ⚠️ <b>Han salido { $amount } de tu cartera</b>, y no me consta haberlos enviado. Han ido a
    { $address } · { $link }
outflow-advice = Si fuiste tú, con una clave exportada, todo está bien. Si no, alguien tiene tu clave o está usando una autorización: pasa lo que queda a una cartera nueva.
outflow-before-restore = Fue después de la copia de la que me restauraron, así que puede ser una retirada que hiciste aquí. Si no lo fue, pasa lo que queda a una cartera nueva.
wallet-real-money-off = ⚠️ <b>Este bot ya no acepta apuestas con dinero real, así que no deposites.</b> Aún puedes cobrar, retirar y exportar tu clave.
wallet-own-title = <b>Tu cartera</b>, cuya clave solo tienes tú
wallet-own-note = Las apuestas usan sus USDT en <b>Polygon</b>, y tú firmas cada una. Para mover dinero, usa la app de tu cartera.
wallet-other-tokens = También <b>{ $amounts }</b>, que con /convert puedes pasar a USDT
deposit-other-token = Solo se apuesta en USDT, así que conviértelo o retíralo.
button-convert = ⇄ Convertir
button-convert-to-usdt = Convertir a USDT
call-no-token = Tienes { $available } disponibles para eso. Elige un importe menor.
call-no-pol = Puedes enviar { $available } como máximo, descontada la comisión de red. Elige un importe menor.
call-swap-title = <b>Confirma tu conversión</b>
button-confirm-swap = Confirmar conversión
swap-summary =
    <b>{ $amount }</b> por unos <b>{ $quoted }</b>, en Uniswap
    Llegarán al menos { $least }, o no se hará el cambio.
swap-received = <b>{ $received }</b> por { $amount }
call-swap-sending = ⏳ <b>Convirtiendo</b>
call-swap-done = ✅ <b>Convertido</b>
call-swap-failed = 🚫 <b>No convertido</b>
swap-failed-footer = Puede que el precio haya cambiado. Puedes usar /convert otra vez. Si su aprobación se hizo, está en /wallet, Autorización.
swap-approved =
    <b>Uniswap: { $amount }</b>
    Su router puede tomar esa cantidad, por una conversión que no se hizo.
swap-revoke-summary = El router de Uniswap no podrá tomar tus { $token } hasta que vuelvas a aprobarlo.
button-revoke-swap = Revocar { $token } de Uniswap
call-none = No tienes { $token } disponible en Polygon. /wallet muestra lo que sí tienes, y /recover busca en otras redes.
wallet-other-tokens-own = También <b>{ $amounts }</b>, que puedes cambiar a USDT en la app de tu cartera
