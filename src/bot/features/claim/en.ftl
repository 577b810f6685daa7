command-claim = Collect wins and refunds

button-claim-again = Claim again
button-confirm-claim = Confirm claim
claim-title = <b>Confirm your claim</b>
claim-item = #{ $betId } { $name }: { $amount }
claim-terms = Pays <b>{ $amount } USDT</b> into your wallet
claim-left-out = Left out because already paid: { $count }
claim-cut-for-gas = The network fee of claiming them all at once cannot be covered right now, so the largest go first.
claim-left-over = Left for your next /claim: { $count }
claim-differs = ⚠️ Pinwin's transaction did not match (<code>{ $field }</code>), so it will not be sent. This one was built here.
claim-nothing = There is nothing to claim. I will tell you when a bet wins or is refunded.
claim-already-paid = That has already been paid into your wallet, so there is nothing to claim.
claim-not-ready = The pool cannot pay this yet: the result has not reached the chain. Try again in a few minutes.
claim-under-way = A claim for this is already on its way. Its card shows how it is going.
claim-no-gas = Not enough POL: you are { $missing } POL short of the claim's network fee. Add POL to your wallet. The money stays yours until then.
claim-fees-too-high = Polygon's fees are above this bot's cap right now, so nothing was signed. The money stays yours: /claim again when they have fallen.
claim-cancelled = Cancelled. Nothing was signed, and you can /claim whenever you like.
claim-sending-title = ⏳ <b>Claiming</b>
claim-paid-title = ✅ <b>Claimed: { $amount } USDT paid into your wallet</b>
claim-failed-title = 🚫 <b>Not claimed</b>
claim-failed-footer = Whatever is due stays yours. Claim again to collect it.
claim-abandoned = This claim's transaction got stuck, and there is nothing left for it to collect into this wallet. Its bets may have been claimed again, collected outside the bot or sent away. /wallet shows your balance.
claim-paid-elsewhere = The transaction went through, but paid nothing into your wallet. The pool pays whoever holds a bet's token, so it may have been sent to another address. Open the transaction to see.
claim-fallback = If that cannot be done, your wallet pays it: about { $gas } POL at today's rate.
claim-own-pol = The network fee could not be paid for you this time, so your wallet pays it.
claim-unknown-title = ❔ <b>Claim: outcome not known</b>
claim-other-wallet =
    This is not the wallet in use. The POL must go, on Polygon, to the one that made the bet:
    { $address }
