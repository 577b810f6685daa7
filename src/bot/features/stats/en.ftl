command-stats = Profit, strike rate, history

button-history = History (CSV)
stats-title = <b>Your record</b> · { $period }
stats-figures =
    Settled bets: { $bets }
    Staked: { $staked } USDT, fees { $fees }
    Returned: { $returned } USDT
    Profit: <b>{ $profit } USDT</b>
    .play =
        Settled bets: { $bets }
        Staked: { POINTS($staked) }
        Returned: { POINTS($returned) }
        Profit: <b>{ POINTS($profit) }</b>
stats-strike-rate = Strike rate: { $rate }% ({ $won } won, { $lost } lost)
stats-none = No bet of yours was settled in this period.
stats-chart = Profit in USDT, bet by bet
    .play = Profit in points, bet by bet
history-sent = Your history is in the file above. Bets in it: { $count }.
history-empty = You have no bets yet, so there is no history to send.
