button-confirm-play-bet = Confirm play bet
play-terms =
    Stake <b>{ POINTS($stake) }</b>
    Returns <b>{ POINTS($returns) }</b> if it wins
play-singles-terms =
    Stake { $count } × { $each } = <b>{ POINTS($stake) }</b>
    Returns <b>{ POINTS($returns) }</b> if all win
play-receipt-numbers =
    { $count ->
        [one] Bet
       *[other] Bets
    } { $numbers }
play-odds-too-high = The odds of a play bet go up to { $odds }. Remove a pick.
play-below-minimum = The least stake is 1 point. Choose at least that.
play-no-points = Not enough points: this needs { $needed } and you have { $balance }. Lower the stake. Below { $floor }, you are topped up once a week.
