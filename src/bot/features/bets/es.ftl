command-bets = Tus apuestas

leg-void = anulada

tab-open = Abiertas ({ $count })
tab-claimable = A cobrar ({ $count })
tab-settled = Resueltas ({ $count })
bets-title =
    { $tab ->
        [claimable] <b>Apuestas por cobrar</b>
        [settled] <b>Apuestas resueltas</b>
       *[open] <b>Apuestas abiertas</b>
    }
bets-none =
    { $tab ->
        [claimable] No hay nada que cobrar.
        [settled] Aún no se ha resuelto ninguna apuesta.
       *[open] No tienes apuestas abiertas.
    }
bets-in-flight = ⏳ Todavía en curso: { $count }. Mira la ficha para ver cómo va.
results-delayed = ⚠️ Los resultados van con retraso: ni el índice de Azuro ni Polygon los dan desde { $since }. Los publicaré en cuanto uno responda.
bet-heading-open = <b>Apuesta #{ $betId } abierta</b>
bet-heading-won = 🎉 <b>Apuesta #{ $betId } ganada</b>
bet-heading-lost = <b>Apuesta #{ $betId } perdida</b>
bet-heading-void = <b>Apuesta #{ $betId } anulada</b>
bet-heading-cashed-out = <b>Apuesta #{ $betId } cerrada antes de tiempo</b>
bet-more-legs = y { $count } más
bet-money-open = { $stake } USDT a { $odds }, paga { $payout } USDT si gana
    .play = { POINTS($stake) } a { $odds }, paga { POINTS($payout) } si gana
bet-money-won =
    { $stake } USDT a { $odds }, { $paid ->
        [yes] pagó
       *[no] paga
    } <b>{ $payout } USDT</b>
    .play = Importe de { POINTS($stake) } a { $odds }, pagó <b>{ POINTS($payout) }</b>
bet-money-lost = { $stake } USDT a { $odds }
    .play = { POINTS($stake) } a { $odds }
bet-money-void =
    { $paid ->
        [yes] Reembolsado
       *[no] Reembolso pendiente
    }: <b>{ $payout } USDT</b>
    .play = Devuelto: <b>{ POINTS($payout) }</b>
bet-money-cashed-out = { $stake } USDT a { $odds }, pagó <b>{ $payout } USDT</b>
result-corrected =
    ⚠️ <b>Corrección.</b> Azuro ha cambiado { $was ->
        [won] una apuesta que daba por ganada
        [lost] una apuesta que daba por perdida
       *[other] un resultado anterior
    }. Esto lo sustituye.

button-cashout = 💵 Cerrar apuesta

button-stats = 📈 Balance
leg-postponed = ⚠️ Aplazado al { $time }
