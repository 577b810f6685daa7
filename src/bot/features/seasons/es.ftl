group-command-season = La tabla de la liga, con puntos
button-start-season = Empezar una temporada
button-end-season = Terminar la temporada
button-confirm-end-season = Terminarla ya
button-play-privately = 🎲 Jugar
season-none = Este grupo aún no tiene temporada. En ella todos empiezan igualados y apuestan puntos a partidos reales, y gana quien tenga más ganancia al final. Puede empezarla un administrador.
season-started =
    🏁 <b>Ha empezado la temporada { $number }.</b> Todos empiezan igualados y gana quien logre más ganancia.

    Pulsa <b>Compartir mis apuestas</b> para entrar y luego <b>Jugar</b>. Tus importes cuentan hasta { POINTS($purse) } más tu ganancia en esta temporada, tuvieras lo que tuvieras antes. /season muestra la tabla, y la publico cada semana.
season-title = 🏆 <b>Temporada { $number }</b> · desde el { $since }
season-picture-title = Temporada { $number } · dinero de juego
season-column-won = Ganadas
season-column-profit = Ganancia, puntos
season-row = { $place }. <b>{ $name }</b> { $profit } (ganadas: { $won } de { $bets })
season-empty = Aún no hay nadie. Pulsa Compartir mis apuestas para entrar.
season-round-up = 📰 <b>Temporada { $number }: el resumen de la semana</b>
season-best-of-week = Lo mejor de la semana: <b>{ $names }</b>, { POINTS($profit) }.
season-quiet-week = Esta semana no se ha resuelto ninguna apuesta.
season-over = 🏆 <b>La temporada { $number } ha terminado</b>
season-winner =
    { $count ->
        [one] Gana
       *[other] Ganan a la par
    } <b>{ $names }</b>, con { POINTS($profit) }.
season-no-winner = No hay a quién nombrar: no se resolvió ninguna apuesta, o quien ganó ya no aparece aquí.
season-end-warning = <b>¿Terminar la temporada { $number }?</b> La tabla queda como está, y las apuestas aún abiertas no cuentan en ella.
season-ending = Un administrador ha terminado la temporada { $number }.
season-kept = Cancelado. No ha cambiado nada.
season-admins-only = Solo los administradores del grupo pueden empezar o terminar una temporada. Si lo eres, hazme administrador también para que pueda comprobarlo.
season-already-running = Ya hay una temporada en marcha. Envía /season para ver su tabla.
season-not-running = Esa temporada no está en marcha. Envía /season para ver cómo están las cosas.
season-in-private = Una temporada es una liga para un grupo de amigos. Añádeme a un grupo y envía allí /season.
