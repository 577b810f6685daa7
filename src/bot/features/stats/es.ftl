command-stats = Beneficio, aciertos, historial

button-history = Historial (CSV)
stats-title = <b>Tu balance</b> · { $period }
stats-figures =
    Apuestas resueltas: { $bets }
    Apostado: { $staked } USDT, comisiones { $fees }
    Devuelto: { $returned } USDT
    Beneficio: <b>{ $profit } USDT</b>
    .play =
        Apuestas resueltas: { $bets }
        Apostado: { POINTS($staked) }
        Recibido: { POINTS($returned) }
        Ganancia: <b>{ POINTS($profit) }</b>
stats-strike-rate = Aciertos: { $rate }% (ganadas: { $won }, perdidas: { $lost })
stats-none = No se resolvió ninguna apuesta tuya en este periodo.
stats-chart = Beneficio en USDT, apuesta a apuesta
    .play = Beneficio en puntos, apuesta a apuesta
history-sent = Tu historial está en el archivo de arriba. Apuestas incluidas: { $count }.
history-empty = Aún no tienes apuestas, así que no hay historial que enviar.
