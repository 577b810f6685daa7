command-wallet = Dirección y saldos

button-wallet = 👛 Cartera
button-copy-address = Copiar dirección
wallet-title = <b>Tu cartera</b>
wallet-azuro-closed = ⚠️ <b>Azuro no acepta apuestas</b> por ahora, así que el dinero que envíes aquí no se podrá apostar. Puedes seguir usando /claim y /withdraw.
wallet-balances =
    <b>{ $usdt } USDT</b>
    { $pol } POL para comisiones de red
wallet-reserved = Hay { $amount } USDT reservados para lo que has confirmado y sigue en curso.
wallet-warning = ⚠️ Envía solo USDT o POL, y solo por la red <b>Polygon</b>. El bot no puede ver ni usar nada enviado por otra red.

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
    <b>{ $amount }</b> por Polygon a
    { $address }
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

button-save-address = Guardar esta dirección

button-security = 🛡 Seguridad

button-limits = ⚖️ Límites
