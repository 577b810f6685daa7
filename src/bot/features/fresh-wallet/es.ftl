button-fresh-wallet = Mudarme a una cartera nueva
button-start-move = Crear la cartera nueva
button-continue-move = Seguir con la mudanza
button-move-token = Pasar mis { $token }
button-switch-wallet = Cambiar a la cartera nueva
move-intro =
    <b>Mudarte a una cartera nueva</b>
    Una clave exportada controla su cartera para siempre. Si has exportado la tuya, o puede tenerla otra persona, puedo crearte una cartera nueva. Pasas a ella tus USDT y tus POL, y luego cambias. Tu historial, tus límites y tus protecciones se mantienen.
move-progress =
    <b>Tu cartera nueva</b>
    { $address }

    Quedan en la antigua: { $usdt } USDT y { $pol } POL.
move-funds-first = Pásalo primero, y después podrás cambiar.
move-ready = No queda nada de valor en Polygon, así que ya puedes cambiar.
move-done = ✅ Ya estás en tu cartera nueva. Su dirección está en /wallet. No envíes nada más a la antigua, y cámbiala allí donde la tengas guardada.
button-switch-anyway = Cambiar y dejar el resto
move-stuck-claim = Si un cobro lleva más de dos minutos en camino, envía /claim para intentarlo de nuevo.
move-anyway = También puedes cambiar ya. El dinero y las apuestas de la cartera antigua se quedan allí, y solo llegarás a ellos con su clave: expórtala antes, o pídesela después al operador{ $support }.
retired-wallet-funded =
    💰 Hay dinero en una cartera que has dejado:
    { $address }
    Ya no la uso, pero su clave se conserva. Usa tu clave exportada, o pídesela al operador{ $support }.
move-real-money-off = Este bot ya no crea carteras. Para poner tu dinero a salvo, retíralo con /withdraw a una tuya.
