command-bets = Your bets

leg-void = void

tab-open = Open ({ $count })
tab-claimable = Unpaid ({ $count })
tab-settled = Settled ({ $count })
bets-title =
    { $tab ->
        [claimable] <b>Bets to claim</b>
        [settled] <b>Settled bets</b>
       *[open] <b>Open bets</b>
    }
bets-none =
    { $tab ->
        [claimable] There is nothing to claim.
        [settled] No bet has been settled yet.
       *[open] You have no open bets.
    }
bets-in-flight = ⏳ Still being placed: { $count }. See the card for progress.
results-delayed = ⚠️ Results are delayed: neither Azuro's index nor Polygon has given any since { $since }. I will post them as soon as one does.
bet-heading-open = <b>Bet #{ $betId } is open</b>
bet-heading-won = 🎉 <b>Bet #{ $betId } won</b>
bet-heading-lost = <b>Bet #{ $betId } lost</b>
bet-heading-void = <b>Bet #{ $betId } is void</b>
bet-heading-cashed-out = <b>Bet #{ $betId } was cashed out</b>
bet-more-legs = and { $count } more
bet-money-open = Stake { $stake } USDT at { $odds }, returns { $payout } USDT if it wins
    .play = Stake { POINTS($stake) } at { $odds }, returns { POINTS($payout) } if it wins
bet-money-won =
    Stake { $stake } USDT at { $odds }, { $paid ->
        [yes] paid
       *[no] pays
    } <b>{ $payout } USDT</b>
    .play = Stake { POINTS($stake) } at { $odds }, paid <b>{ POINTS($payout) }</b>
bet-money-lost = Stake { $stake } USDT at { $odds }
    .play = Stake { POINTS($stake) } at { $odds }
bet-money-void =
    { $paid ->
        [yes] Refunded
       *[no] Refund due
    }: <b>{ $payout } USDT</b>
    .play = Refunded: <b>{ POINTS($payout) }</b>
bet-money-cashed-out = Stake { $stake } USDT at { $odds }, paid <b>{ $payout } USDT</b>
result-corrected =
    ⚠️ <b>Correction.</b> Azuro has changed { $was ->
        [won] an earlier win
        [lost] an earlier loss
       *[other] an earlier result
    }. This replaces it.

button-cashout = 💵 Cash out

button-stats = 📈 Stats
leg-postponed = ⚠️ Postponed to { $time }
