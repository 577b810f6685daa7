leg-odds-lowest = { $odds } (min { $lowest })

stake-prompt = Type your stake in USDT, such as <code>7.50</code>, or <code>max</code>.
    .play = Type your stake in points, such as <code>50</code>, or <code>max</code>.
amount-negative = An amount cannot be negative. Type it without the minus sign.
amount-zero = The amount must be more than zero. Type a larger one.
amount-exponent = I do not read exponents in amounts. Write the number out, such as <code>1000</code>.
amount-too-precise = That has too many decimals: USDT has 6. Type it with fewer.
    .play = That has too many decimals: points have 2. Type it with fewer.
amount-malformed = I cannot read that number. Use digits and at most one decimal point or comma, such as <code>1250.50</code>.
amount-ambiguous = That is ambiguous: do you mean { $small } or { $large }? Say which, with no thousands separator.

button-confirm-bet = Confirm bet
button-stake = Stake { $amount } USDT
    .play = Stake { $amount }
button-without-pinwin = Start again with an order built here
button-back-to-slip = Back to the slip
card-title =
    { $count ->
        [one] <b>Confirm your bet</b>
       *[other] <b>Confirm your { $count } bets</b>
    }
    .play =
        { $count ->
            [one] <b>Confirm your play bet</b>
           *[other] <b>Confirm your { $count } play bets</b>
        }
card-odds = Odds <b>{ $odds }</b>, lowest accepted { $lowest } ({ $slippage }% slippage)
card-slippage = Slippage { $slippage }%
card-terms =
    Stake <b>{ $stake } USDT</b>, fee { $fee }
    Returns <b>{ $returns } USDT</b> if it wins
card-singles-terms =
    Stake { $count } × { $each } = <b>{ $stake } USDT</b>, fee { $fee }
    Returns <b>{ $returns } USDT</b> if all win
card-approval = First approves { $amount } USDT for Azuro's relayer
card-moved =
    ⚠️ { $count ->
        [one] The odds have moved
       *[other] The odds of { $count } picks have moved
    }: { $moves }
card-repeats = ⚠️ You already have an identical open bet. Azuro may void a repeat.
card-expired-toast = That card had expired. Nothing was signed.
    .play = That card no longer held. Nothing was staked.
card-payload-file = What you are signing is too long for a message. It is whole in the file { $name } above.
payload-digest = Digest: { $digest }
payload-approval = First, this approval. It shrinks if an earlier bet of yours lands meanwhile.
refused-slip-changed = Your slip changed while I was pricing it. Choose the stake again.
refused-paused = New bets are paused by this bot's operator, and nothing was signed. Your slip is kept, and you can still /claim and /withdraw.
    .play = New bets are paused by this bot's operator, and nothing was staked. Your slip is kept, and open bets still settle.
refused-suspended =
    Azuro has suspended betting on { $count ->
        [one] this pick. Remove it
       *[other] these picks. Remove them
    }, or look again in a moment. Nothing was signed.
refused-combo-suspended = Azuro is not taking these picks as one combo for now. Bet them as singles, change one, or look again in a moment.
refused-odds-too-high = These combined odds are higher than Azuro's contracts can hold. Remove a pick.
refused-below-minimum = Azuro's minimum stake for this bet is { $limit } USDT. Choose at least that.
refused-above-maximum = Azuro's maximum stake for this bet is { $limit } USDT. Choose that or less.
refused-no-funds = Not enough USDT: this needs { $needed } and you have { $available } available. Lower the stake, or add USDT to your wallet.
refused-no-gas = Not enough POL: this bet first needs an approval on Polygon, and you are { $missing } POL short of its network fee. Add POL to your wallet.
refused-fee-too-high = Azuro's relayer is asking a fee of { $fee } USDT, over this bot's cap of { $cap }. Try again later.
refused-mismatch =
    🛑 Pinwin's order does not match your bet: <code>{ $field }</code> is wrong or out of bounds.

    Nothing was approved or signed. You can start again with an order built here.

progress-title =
    ⏳ { $count ->
        [one] <b>Placing your bet</b>
       *[other] <b>Placing your bets</b>
    }
receipt-title =
    ✅ { $count ->
        [one] <b>Bet placed</b>
       *[other] <b>{ $count } bets placed</b>
    }
not-placed-title = 🚫 <b>Not placed</b>
partly-placed-title = <b>{ $placed } of { $count } bets placed</b>
progress-corrected = ⚠️ <b>Correction.</b> The chain has overruled what I told you of this bet.
receipt-odds = Odds <b>{ $odds }</b>
receipt-link = Bet #{ $betId } · { $link }
waiting-signing = Signing the order…
waiting-approval = Approving USDT on Polygon…
waiting-azuro = Sent to Azuro. Waiting for it to reach the chain…
waiting-unknown = The outcome is not yet known, and your stake stays reserved. Do not bet it again: I keep checking, and the order lapses at { $until }.
waiting-reverted = Azuro's transaction failed, and it may try again. The outcome is not yet known, and your stake stays reserved. The order lapses at { $until }.
not-placed-footer = No stake was taken for that. Go back to the slip to try again.
not-placed-too-late = I could not sign and send it in time, so I dropped it rather than bet at old odds.
not-placed-no-funds = Your wallet no longer has enough USDT for it.
not-placed-no-gas = Your wallet does not have enough POL for the approval.
not-placed-approval-failed = The USDT approval failed on Polygon.
not-placed-allowance-gone = Your allowance for Azuro's relayer has dropped since the card, which showed no approval.
not-placed-nonce-used = Its order number had already been used by your wallet.
not-placed-expired = The order expired, and the chain shows that it was never used.
rejected-odds = Azuro rejected it: the odds fell below the lowest that you accept.
rejected-closed = Azuro rejected it: the market was suspended or closed.
rejected-stake = Azuro rejected it: the stake is more than this market can take. A smaller one may work.
rejected-risk = Azuro rejected it under its risk limits, which ease after a pause.
rejected-allowance = Azuro rejected it: the relayer's allowance was too low.
rejected-fee = Azuro rejected it: its relayer's fee has gone up.
rejected-order = Azuro rejected it: it would not accept the order's signature or expiry.
rejected-transaction = Azuro rejected it: its transaction failed on Polygon.
rejected-cancelled = Azuro cancelled the order before it reached the chain.
rejected-other = Azuro rejected it, and said: { $said }

refused-over-limit = That would pass your own limit, { $name }: { $amount } USDT, which leaves { $left }. Nothing was signed. See /limits.
refused-still-counts = A bet that Azuro refused still counts until { $time }, because it could yet be placed.
not-placed-excluded = Your break began before it was signed.
not-placed-paused = New bets were paused before it was signed.
not-placed-over-limit = By the time that it could be signed, it would have passed one of your /limits.
not-placed-unauthentic = My record of it had been changed by somebody else, so I did not sign it. The operator has been told.
amount-other-currency = Amounts here are in USDT, which follows the US dollar, and I do not convert. Do you mean { $amount } USDT?
    .play = You are playing for points, and no money is staked here. Do you mean { POINTS($amount) }?
amount-over-everything = That is more than all that you have. Type 100% or less, or an amount.
card-short-of-pol = ⚠️ Your wallet is about { $missing } POL short of that approval's network fee. Add POL before you sign.
progress-wallet-title = ✍️ <b>Sign in your wallet</b>
progress-withheld-title = ✋ <b>Not sent</b>
waiting-wallet = Nothing goes to Azuro until your wallet has signed.
waiting-withheld = I will not send it. But your wallet was asked to sign it, and anybody with that signature could. So your stake stays reserved, and I watch the chain, until the order lapses at { $until }.
not-placed-not-signed = No signature came in time. The page was closed or never opened, or your wallet did not sign.
not-placed-called-off = You cancelled it.
