button-back = ‹ Atrás

welcome =
    <b>Te damos la bienvenida a Sideline</b>
    Apuestas deportivas en USDT sobre Polygon, a través de Pinwin y Azuro.

    🔑 Sideline te crea una cartera y <b>custodia su clave</b>, cifrada. Solo firma lo que tú confirmas, pero confías en quien gestiona este bot. Guarda aquí solo lo que puedas permitirte perder.

    Para seguir, confirma que tienes <b>18 años o más</b> y que puedes apostar donde vives. Azuro excluye algunos países, entre ellos EE. UU.
    .play =
        <b>Te damos la bienvenida a Sideline</b>
        Pronostica partidos reales con puntos, a solas o contra tus amigos. Empiezas con <b>{ POINTS($points) }</b>. No se pueden comprar, vender, enviar ni retirar.

        Para seguir, confirma que tienes <b>18 años o más</b>.
button-join = Tengo 18 o más y puedo apostar
    .play = Tengo 18 años o más
button-decline = No
declined = Entonces Sideline no es para ti, y no se ha creado ninguna cartera. Si has pulsado sin querer, envía /start.
    .play = Entonces Sideline no es para ti, y no se ha creado ninguna cuenta. Si has pulsado sin querer, envía /start.
joined = ✅ Tu cartera está lista. Ingresa USDT y elige un partido en /sports. Es buen momento para fijar con /limits cuánto juegas.
joined-azuro-closed = ✅ Tu cartera está lista. Es buen momento para fijar con /limits cuánto juegas.
home-title = <b>Sideline</b>
home-balance = Saldo: <b>{ $amount } USDT</b>
    .play = Saldo: <b>{ POINTS($amount) }</b>
home-open-bets = Apuestas abiertas: { $count }
home-to-claim = Por cobrar: <b>{ $amount } USDT</b>
home-empty-wallet = Tu cartera está vacía. Abre Cartera para ver su dirección.
home-top-games = Partidos destacados:
command-start = Inicio

button-search = 🔎 Buscar
button-combos = 🧩 Combis
button-favourites = ⭐ Ligas

button-settings = ⚙️ Ajustes

button-set-limits = ⚖️ Fijar mis límites
button-play-instead = 🎲 Prefiero jugar con puntos
real-money-off =
    Este bot ya no acepta apuestas con dinero real. Tu cartera sigue igual: los resultados siguen llegando, y puedes usar /claim, /withdraw y exportar tu clave en /wallet.

    Para seguir pronosticando, con puntos, envía /play.
