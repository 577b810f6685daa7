button-confirm-play-bet = Confirmar con puntos
play-terms =
    Importe <b>{ POINTS($stake) }</b>
    Paga <b>{ POINTS($returns) }</b> si gana
play-singles-terms =
    Importe { $count } × { $each } = <b>{ POINTS($stake) }</b>
    Pagan <b>{ POINTS($returns) }</b> si ganan todas
play-receipt-numbers =
    { $count ->
        [one] Apuesta
       *[other] Apuestas
    } { $numbers }
play-odds-too-high = La cuota de una apuesta de juego llega hasta { $odds }. Quita una selección.
play-below-minimum = El importe mínimo es 1 punto. Elige al menos eso.
play-no-points = No tienes puntos suficientes: hacen falta { $needed } y tienes { $balance }. Baja el importe. Con menos de { $floor }, se te repone una vez por semana.
