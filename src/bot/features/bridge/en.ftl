command-deposit = Deposit, from Polygon or another network
button-deposit = Deposit from another network
button-from-swig = From my Swig wallet
button-copy-memo = Copy memo
button-deposit-status = Where is it?
button-deposit-again = Try again
button-new-deposit = New deposit
button-sent-nothing = I have sent nothing
button-stop-waiting = Stop waiting for it

## The questions

bridge-polygon =
    <b>Deposit</b>
    On <b>Polygon</b>, send USDT straight to your wallet:
bridge-which-network = Is your USDT or USDC on another network? Do not send it to that address. Choose the network, and I will get you an address there.
bridge-which-token = Which token will you send on { $network }?
bridge-token-not-taken = I do not take { $token } on { $network }. Choose another token, or go back for another network.
bridge-how-much = How much { $token } will you send on { $network }? Type an amount, or tap one.
bridge-which-refund =
    <b>{ $amount } on { $network }</b>
    Send me a refund address: one of your own on { $network }. If the deposit fails, the money goes back there. Do not give an exchange's address, which may not credit it to you.
bridge-solana-unchecked = I cannot spot a typing error in a Solana address, so paste it.

## Refusals

bridge-in-play-mode = You are playing for points, which need no deposit. To deposit real money, send /real first.
bridge-no-swig = This bot is not set up for Swig wallets. Choose Solana, and send the money from your wallet's app.
bridge-typed-unclear = I could not read that. Give at most one amount, token, network and refund address, such as <code>/deposit 50 usdt tron T…</code>, or use the buttons.
bridge-typed-other-token = From other networks I take only USDT and USDC. Swap your coins for one of those first.
bridge-typed-other-network = I do not take deposits from that network. Send the money on one that /deposit lists.
bridge-typed-no-max = I cannot see what you have there. Type the amount as a number.
bridge-refund-wrong-network = That is not an address on { $network }. Copy it again from your wallet.
bridge-refund-bad-checksum = That { $network } address fails its checksum, so it has a typing error. Copy it again from your wallet.
bridge-refund-no-checksum = That form of { $network } address has no checksum. Send the one that begins with UQ or EQ.
bridge-refund-testnet = That address is for { $network }'s test network. Send one for the main network.
bridge-refund-unspendable = That is a token's contract or a burn address on { $network }, so a refund to it would be lost. Send an address of your own.
bridge-refund-deposit-address = That is an address of 1Click's that I gave you to pay, so a refund to it could be lost. Send an address of your own.
bridge-below-minimum = That is too little. The least from { $network } is { $least } at present, so type a larger amount.
bridge-above-maximum = The most for one deposit is { $most }. Type a smaller amount.
bridge-too-dear = 🛑 The bridge asks a fee of { $fee } USDT for that, and I accept { $most } USDT at most, so I show no address. Try later, or use another network.
bridge-not-listed = The bridge does not take { $token } on { $network } at present. Go back and choose another token or network.
bridge-declined = The bridge, 1Click, would not quote for that. Type another amount, check your refund address, or try later.
bridge-unverified = 🛑 The bridge's quote failed my checks, so I show no address. Send nothing. Try again later, or deposit on Polygon.
bridge-wallet-changed = You changed wallets while I was getting the address, so I dropped it. Try again.
bridge-wait = That is many quotes in a short time. Try again in { $seconds } s.
bridge-unknown = I no longer have a record of that deposit. Look at /wallet for your balance.
erase-barred-bridge = A deposit from another network may still pay this wallet. Wait for it, or open it under /deposit and say that you are not waiting.

## The address

bridge-send = <b>Send { $amount } on { $network }</b>, and no other token or network, to
bridge-memo = ⚠️ Add this memo, or the money is lost: { $memo }
bridge-conditions = At least <b>{ $least }</b> must get there by <b>{ $time }</b>. Do not use the address after that, or twice.
bridge-terms =
    Fee: { $fee } USDT
    About <b>{ $amountOut } USDT</b>, and at least { $minAmountOut }, then reaches your Polygon wallet in about { $minutes } min:
bridge-custody =
    On the way, NEAR Intents' 1Click holds the money, not this bot. If it is short, late or fails, 1Click refunds it, less { $refundFee ->
        [unknown] a fee
       *[known] { $refundFee }
    }, to

## Its progress

bridge-state-waiting = ⏳ <b>Waiting for { $amount } on { $network }.</b> 1Click has seen nothing yet. At least { $least } must reach the address that I gave you by { $time }.
bridge-state-short =
    ⚠️ <b>Your deposit on { $network } is short.</b> It needs at least { $least }. Send the rest to the same address by { $time }, or do nothing and 1Click then refunds it to
    { $refundTo }
bridge-missing = 1Click has { $received }, so { $missing } is missing.
bridge-past-deadline-waiting = ⌛ <b>The time to send { $amount } on { $network } has passed.</b> Send nothing to that address. If you already have, I will tell you when 1Click reports it.
bridge-past-deadline-short =
    ⚠️ <b>Your deposit on { $network } is short</b>, and its deadline has passed. Send nothing more. 1Click should refund it to
    { $refundTo }
bridge-left-wallet-waiting = ⚠️ <b>The address for { $amount } on { $network } pays a wallet that you have left.</b> Send nothing to it. Use /deposit for a new one.
bridge-left-wallet-short =
    ⚠️ <b>Your deposit on { $network } is short</b>, and it would pay a wallet that you have left. Send nothing more. After { $time }, 1Click should refund it to
    { $refundTo }
bridge-state-processing = ⏳ <b>Your deposit from { $network } is on its way</b>, through NEAR Intents' 1Click. I will tell you when Polygon shows it.
bridge-state-overdue = ❔ <b>Your deposit from { $network } is late.</b> After an hour I have not seen it on Polygon, and its outcome is not yet known. Do not send it again. I am still following it.
bridge-state-failed =
    🚫 <b>1Click says that your deposit from { $network } failed.</b> It has not yet reported a refund, and I am still following it. A refund would go to
    { $refundTo }
bridge-state-expired = ⌛ <b>The address for { $amount } on { $network } has expired</b>, and 1Click saw no money there. Send nothing to it. If you already have, I will tell you when 1Click reports it.
bridge-state-refunded =
    ↩️ <b>Your deposit from { $network } was refunded</b>, 1Click says. I cannot check that, so look for it at
    { $refundTo }
bridge-refunded-amount = It reports sending back { $amount }.
bridge-state-arrived = ✅ <b>Your deposit from { $network } has arrived</b>
bridge-paid-out = { $paidOut } USDT on Polygon · { $link }
bridge-underpaid = ⚠️ That is less than the { $promised } USDT that 1Click promised.
bridge-from-swig = Sent from your Swig · { $link }
bridge-reference = To take it up with NEAR Intents' support or this bot's operator{ $support }, quote its deposit address, but send nothing more there: { $reference }
bridge-dismissed = You are not waiting for this one. If money does move, I will still tell you.

## For admins

bridge-admin-failing = ⚠️ A quote from 1Click failed its check on <code>{ $field }</code>, so the player was shown no address. Run <code>sideline doctor</code>.
bridge-admin-passing = ✅ Quotes from 1Click pass their checks again.
