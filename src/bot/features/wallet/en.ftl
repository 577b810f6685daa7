command-wallet = Address and balances

button-wallet = 👛 Wallet
button-copy-address = Copy address
wallet-title = <b>Your wallet</b>
wallet-azuro-closed = ⚠️ <b>Azuro is not taking bets</b> at present, so money sent here cannot be bet. You can still /claim and /withdraw.
wallet-balances =
    <b>{ $usdt } USDT</b>
    { $pol } POL for network fees
wallet-reserved = { $amount } USDT is reserved for what you have confirmed and is still on its way.
wallet-warning = ⚠️ Send USDT, and POL for fees, and only on the <b>Polygon</b> network. USDC can be converted. If you have used another network, see /recover.

button-withdraw = ↗ Withdraw
button-allowance = Allowance
button-revoke = Revoke
button-confirm-withdrawal = Confirm withdrawal
button-confirm-allowance = Confirm allowance
button-confirm-anyway = Confirm withdrawal anyway
deposit = 💰 Deposit received: <b>{ $amount }</b> · { $link }
wallet-allowance = Azuro's relayer may take up to { $amount } USDT for your bets.
call-withdrawal-title = <b>Confirm your withdrawal</b>
withdrawal-summary =
    <b>{ $amount }</b> on { $chain } to
    { $address }
withdrawal-doubtful = 🛑 <b>Are you sure?</b> This address may be unable to use or return what you send it on { $chain }. Go on only if its owner has told you that it can.
call-withdrawal-sending = ⏳ <b>Withdrawing</b>
call-withdrawal-done = ✅ <b>Withdrawal sent</b>
call-withdrawal-failed = 🚫 <b>Not withdrawn</b>
allowance-screen =
    <b>Allowance: { $amount } USDT</b>
    That is what Azuro's relayer may take from your wallet for bets that you sign.

    Normally each bet approves only what it needs. A standing allowance makes bets faster and saves their network fee until it is used up, but a fault in Azuro's relayer could take that much. Choose an amount in USDT, or revoke it.
allowance-prompt = Type the allowance in USDT, up to { $max }.
call-allowance-title = <b>Confirm the allowance</b>
allowance-summary = Azuro's relayer may take up to <b>{ $amount } USDT</b> for your bets.
allowance-revoke-summary = Azuro's relayer may take nothing until you approve it again.
call-allowance-sending = ⏳ <b>Setting the allowance</b>
call-allowance-done = ✅ <b>Allowance set</b>
call-allowance-failed = 🚫 <b>Allowance not changed</b>
call-no-funds = You have { $available } USDT available, which is not enough for that. Choose a smaller amount.
call-no-gas = Not enough { $coin }: you are { $missing } { $coin } short of the network fee. Add { $coin } to your wallet.
call-fees-too-high = { $chain }'s fees are above this bot's cap right now, so nothing was signed. Try again when they have fallen.
call-would-revert = { $chain } would refuse that transaction, so there is nothing to confirm. The address may not accept it: try another.
call-busy = A bet or another transaction of yours is still on its way, and needs this to stay as it is. Try again when it has finished.
call-not-in-book = Withdrawals are locked to your address book, and that address is not in it or is still waiting. Add it there, and it works 24 hours later.

button-save-address = Save this address

button-security = 🛡 Security

call-outcome-open = ❔ <b>Outcome not known</b>
call-corrected = ⚠️ <b>Correction.</b> The chain has overruled what I told you of this withdrawal.
wallet-moving = You have a second wallet that you are moving to. What is in it is not counted here until you switch.
button-revoke-cashout = Revoke the cash-out approval
cashout-approved =
    <b>Cash-out: approved</b>
    Azuro's cash-out contract may take your bet tokens, for cash-outs that you sign.
cashout-revoke-summary = Azuro's cash-out contract may take none of your bets until you approve it again.
cashout-at-risk = ⚠️ The code of Azuro's cash-out contract has changed, and you have approved it to take your bets. The change may be harmless. To be safe, revoke the approval.
allowance-at-risk = ⚠️ The code of { $name } has changed, and Azuro's relayer may take up to <b>{ $amount } USDT</b> from your wallet. The change may be harmless. To be safe, revoke the allowance.
watched-usdt = USDT
watched-lp = Azuro's pool
watched-core = Azuro's core contract
watched-relayer = Azuro's relayer
outflow =
    ⚠️ <b>{ $amount } left your wallet</b>, and I have no record of sending it. It went to
    { $address } · { $link }
outflow-advice = If that was you, with an exported key, all is well. If not, somebody else has your key or is using an approval: move what is left to a fresh wallet.
outflow-before-restore = That was after the backup which I was restored from, so it may be a withdrawal that you made here. If it was not, move what is left to a fresh wallet.
wallet-real-money-off = ⚠️ <b>This bot no longer takes real-money bets, so do not deposit.</b> You can still claim, withdraw and export your key.
wallet-own-title = <b>Your wallet</b>, whose key only you have
wallet-own-note = Bets use its USDT on <b>Polygon</b>, and you sign each one. To move money, use your wallet's own app.
wallet-other-tokens = Also <b>{ $amounts }</b>, which you can /convert to USDT
deposit-other-token = Bets are in USDT only, so convert it or send it back.
button-convert = ⇄ Convert
button-convert-to-usdt = Convert to USDT
call-no-token = You have { $available } available for that. Choose a smaller amount.
call-no-pol = You can send { $available } at most, after the network fee. Choose a smaller amount.
call-swap-title = <b>Confirm your conversion</b>
button-confirm-swap = Confirm conversion
swap-summary =
    <b>{ $amount }</b> for about <b>{ $quoted }</b>, on Uniswap
    At least { $least } will arrive, or the swap is not made.
swap-received = <b>{ $received }</b> for { $amount }
call-swap-sending = ⏳ <b>Converting</b>
call-swap-done = ✅ <b>Converted</b>
call-swap-failed = 🚫 <b>Not converted</b>
swap-failed-footer = The price may have moved. You can /convert again. If its approval went through, that is under /wallet, Allowance.
swap-approved =
    <b>Uniswap: { $amount }</b>
    Its router may take that much, for a conversion that was not made.
swap-revoke-summary = Uniswap's router may take none of your { $token } until you approve it again.
button-revoke-swap = Revoke Uniswap's { $token }
call-none = You have no { $token } available on Polygon. /wallet shows what you do have, and /recover looks on other networks.
wallet-other-tokens-own = Also <b>{ $amounts }</b>, which you can swap to USDT in your wallet's app
