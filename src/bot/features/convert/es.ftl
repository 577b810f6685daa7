command-convert = Cambiar USDC o POL a USDT
convert-which =
    <b>Convertir</b>
    Cambia a USDT para apostar, o unos pocos USDT a POL para las comisiones de red.

    Tienes { $usdt } USDT y { $pol } POL.
convert-how-much = ¿Cuántos { $token } quieres convertir a { $into }? Escribe un importe o pulsa uno.
convert-not-offered = Convierto USDC, USDC.e o POL a USDT, y USDT a POL. Di cuánto entregas, como <code>/convert 50 usdc</code>, o elige abajo.
convert-approval = Antes aprueba exactamente { $amount } para el router de Uniswap
convert-deadline = El cambio caduca a las { $time }
convert-no-quote = Uniswap no puede hacer ese cambio ahora, así que no se ha firmado nada. Inténtalo más tarde o usa /withdraw.
convert-too-much-for-pol = El POL es solo para comisiones de red, así que convierto hasta { $most } USDT cada vez. Escribe un importe menor.
convert-too-little = Lo mínimo que convierto es { $least }. Escribe un importe mayor.
convert-off-par = 🛑 Uniswap ofrece { $quoted } por { $amount }, a más de un 1 % de la paridad. No se ha firmado nada. Escribe un importe menor, inténtalo más tarde o usa /withdraw.
convert-thin-pool = 🛑 Uniswap ofrece { $quoted } por { $amount }, a más de un 3 % de su precio para un cambio pequeño. No se ha firmado nada. Escribe un importe menor.
convert-other-unit = Da el importe en { $token }, que es lo que entregarías. Para convertir otra cosa, toca Cancelar.
convert-pol-kept = Puedes convertir { $available } como mucho, porque guardo { $kept } para las comisiones de red.
