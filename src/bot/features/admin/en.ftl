admin-sponsor-low = ⚠️ The gas sponsor has only { $balance } POL left. Send POL on Polygon to { $address }.
admin-azuro-closed = ⚠️ <b>Azuro is not taking bets:</b> its feed does not answer, or lists no game. Players are warned before they deposit. Results come from the chain, and claims and withdrawals go on. Run <code>sideline doctor</code> for the details.
admin-azuro-open = ✅ Azuro lists games again.
admin-deposit-gap = ⚠️ No Polygon provider has the logs of blocks { $from } to { $to }. Deposits made in them are in the players' wallets, but got no notice. New deposits are announced as usual. Add a provider with older history to <code>POLYGON_RPC_URL</code>, and I will read those blocks too.
admin-contract-changed =
    🛑 <b>New bets are paused: the code of { $name } has changed.</b>
    Was: { $was }
    Now: { $now }
    Claims and withdrawals go on. When you trust the change, run <code>sideline resume</code>.
admin-status =
    <b>Status</b>
    Players: { $players }
    Open bets: { $openBets }
    Orders in flight: { $ordersInFlight }
    Transactions in flight: { $transactionsInFlight }
    Notices waiting: { $unsentNotices }
admin-results-at = Results known up to { $time }
admin-no-results = Neither the bets index nor Polygon has answered yet.
admin-missing-blocks = Blocks not yet read for deposits: { $count }
admin-sponsor = Gas sponsor: { $balance } POL
admin-taking-bets = ✅ Taking bets
admin-azuro-status = ⚠️ Azuro is not taking bets
admin-paused =
    ⏸ Paused { $reason ->
        [operator] by the operator
        [restored] after a restore
       *[other] because a contract changed
    }, since { $time }
admin-tampered =
    🛑 <b>A row in the database was forged, edited or replayed.</b> Nothing was signed for it.
    Row: { $subject }
    Player: { $player }
    Somebody may be able to write to the database. Change its password. <code>sideline keys repair</code> puts a player's account back in use.
admin-backlog = ⚠️ A bet, claim or transaction has been unfinished since { $time }. Check Polygon's fees, the providers and the gas sponsor's POL.
admin-backlog-cleared = ✅ No work is overdue any more.
admin-oldest-work = Oldest unfinished work: since { $time }
admin-carried-over = ℹ️ The database was from version 0.1.0, and its rows have been authenticated as they stood. If you have not just upgraded or restored an old backup, somebody is writing to it: stop the bot.
admin-open-play-bets = Open play bets: { $openPlayBets }
admin-real-money-off = 🎲 Real money is off
