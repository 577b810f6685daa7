button-get-held = Que el bot me custodie otra
button-use-held = Cambiar a la cartera del bot
button-use-own = Cambiar a mi propia cartera
other-wallet-held = La cartera que te custodio tiene { $usdt } USDT y { $pol } POL. Retirar saca dinero de esa.
other-wallet-own = Tu propia cartera tiene { $usdt } USDT y { $pol } POL.
no-held-wallet = Apuestas desde tu propia cartera, así que no tengo ninguna clave ni dinero tuyo. Para mover dinero, usa la app de tu cartera.
