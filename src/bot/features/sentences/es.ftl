command-bet = Apostar con una frase
group-command-bet = Apostar con una frase y confirmar en privado
sentence-examples =
    Di un importe y una selección, por ejemplo:
    <code>/bet 10 al Betis</code>
    <code>/bet 5 empate Betis Sevilla</code>
    <code>/bet más de 2,5 Betis 10</code>
sentence-in-group = Abre nuestro chat privado para ver esa apuesta. No se apuesta nada hasta que la confirmes allí.
sentence-which = <b>¿Cuál quieres?</b>
sentence-nearest = <b>Eso no se ofrece ahora.</b> Estas son las más cercanas. Toca una solo si la quieres en su lugar.
sentence-stake = Importe: { $amount } USDT. Antes verás la tarjeta.
    .play = Importe: { POINTS($amount) }. Antes verás la tarjeta.
sentence-more = Hay más. Nombra los dos equipos o la línea, o abre el partido.
sentence-tap-first = Toca antes una de las respuestas de arriba, o vuelve a escribir la apuesta entera.
sentence-not-offered = Eso no se ofrece ahora, así que no he preparado ninguna apuesta. Mira lo que hay abierto.
sentence-too-open = Varias de esas selecciones pueden significar más de una cosa. Nombra los dos equipos y el lado de cada una, o añádelas al boleto de una en una.
sentence-same-game = No se pueden combinar dos selecciones del mismo partido. Pídelas de una en una.
sentence-unknown-words = No he entendido <b>{ $words }</b>, así que no he preparado ninguna apuesta.
sentence-negation = Eso dice lo que no debe pasar, y yo nunca elijo un lado por ti. Di a qué quieres apostar.
sentence-two-stakes = Ahí hay más de un importe y no sé cuál apuestas. Pon un solo importe por mensaje.
sentence-no-game = No he encontrado ningún partido, así que no he preparado ninguna apuesta. Revisa el nombre o mira los deportes.
sentence-too-long = Una apuesta admite { $max } caracteres como máximo.
sentence-gone = Esa petición ya no vale y no se ha firmado nada. Vuelve a pedirla.
    .play = Esa petición ya no vale y no se ha apostado nada. Pídela de nuevo.
