button-share = Compartir mis apuestas
button-unshare = Dejar de compartir
button-show-amounts = Mostrar importes
button-hide-amounts = Ocultar importes
button-open-private = Abrir el chat privado
button-post-here = Publicar en este tema
button-settled-only = Solo resueltas
button-placed-too = También nuevas
button-any-stake = Todo
button-tail = Copiar esta apuesta
button-claim-privately = Cobrar en privado
button-see-odds = Ver las cuotas
group-greeting =
    <b>Sideline</b> permite a este grupo ver cómo se resuelven las apuestas deportivas de sus miembros. Se apuesta en un chat privado conmigo, con 18 años o más. Aquí nunca se mueve dinero.

    Pulsa <b>Compartir mis apuestas</b> para que se publiquen aquí las selecciones, la cuota y el resultado de tus próximas apuestas. Los importes quedan ocultos salvo que los muestres, y puedes dejarlo cuando quieras.

    /leaderboard clasifica a quienes comparten, /games muestra los partidos destacados y los administradores tienen /settings. /season es una liga de pronósticos con puntos, sin dinero.
    .play =
        <b>Sideline</b> organiza una liga de pronósticos para este grupo, con partidos reales y solo con puntos. Se apuesta en un chat privado conmigo, con 18 años o más.

        Pulsa <b>Compartir mis apuestas</b> para entrar en la tabla y que se publiquen aquí las selecciones, la cuota y el resultado de tus próximas apuestas. Puedes dejarlo cuando quieras.

        /season tiene la tabla, /games muestra los partidos destacados y los administradores tienen /settings.
group-private-command = Eso es para nuestro chat privado.
group-admins-only = Solo los administradores del grupo pueden cambiar sus ajustes. Si lo eres, hazme administrador también para que pueda comprobarlo.
group-settings =
    <b>Ajustes del grupo</b>, para administradores

    Se publica en: <b>{ $where ->
        [here] este tema
        [elsewhere] otro tema
       *[chat] este chat
    }</b>
    Se publican: <b>{ $placed ->
        [yes] apuestas nuevas y resueltas
       *[no] apuestas resueltas
    }</b>
    Importe mínimo para publicar: <b>{ $minStake } USDT</b>
    .play =
        <b>Ajustes del grupo</b>, para administradores

        Se publica en: <b>{ $where ->
            [here] este tema
            [elsewhere] otro tema
           *[chat] este chat
        }</b>
        Se publican: <b>{ $placed ->
            [yes] apuestas nuevas y resueltas
           *[no] apuestas resueltas
        }</b>
group-games = <b>Partidos destacados.</b> Cada uno se abre en tu chat privado conmigo.
group-no-games = { $feed } no tiene partidos ahora. Prueba más tarde.
group-command-games = Partidos destacados
group-command-leaderboard = Quién va en cabeza
group-command-settings = Ajustes del grupo, para administradores
group-command-help = Qué hace este bot y cómo compartir
sharing-on = Estás compartiendo. Las apuestas que hagas desde ahora, en tu chat privado conmigo, se publicarán aquí.
sharing-off = No estás compartiendo. No se publicará aquí nada más tuyo.
amounts-on = Tus importes y premios se mostrarán aquí.
amounts-off = Tus importes y premios no se mostrarán aquí.
amounts-not-sharing = No compartes tus apuestas aquí. Pulsa antes Compartir mis apuestas.
post-headline =
    <b>{ $name }</b> { $state ->
        [won] ganó a { $odds }
        [lost] perdió a { $odds }
        [void] tiene anulada una apuesta a { $odds }
        [cashed-out] cerró una apuesta a { $odds }
       *[open] tiene abierta una apuesta a { $odds }
    }
post-correction = Corrección:
post-amounts = · importe { $stake } USDT
    .play = · importe { POINTS($stake) }
post-amounts-paid = · importe { $stake }, paga { $payout } USDT
    .play = · importe { $stake }, paga { POINTS($payout) }
leaderboard-title =
    🏆 <b>Clasificación</b> · { $period }
    Por retorno de cada 1 apostado
leaderboard-row = { $place }. <b>{ $name }</b> { $rate } (ganadas: { $won } de { $bets })
leaderboard-empty = No se resolvió ninguna apuesta compartida en este periodo. Para participar, envía /help y pulsa Compartir mis apuestas.
inline-bet-title = Mi apuesta a { $odds }: { $picks }
inline-bet = <b>Mi apuesta</b> a { $odds }
