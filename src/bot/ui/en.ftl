### Words that more than one feature uses. Messages are Telegram HTML, and variables arrive escaped and formatted.
### In play mode a message's .play wording is used, if it has one. $feed is Azuro or Polymarket.
### POINTS($amount) gives "1 point" or "5 points".

## Everywhere

demo-banner = 🧪 <b>Play money.</b> Never send real funds here.
mode-banner = 💵 <b>Real money</b>
    .play = 🎲 <b>Play money</b> · { $feed } odds
button-home = 🏠 Home
button-cancel = Cancel
button-refresh = ↻ Refresh
azuro-down = { $feed } is not answering, so its games and odds cannot be read. Nothing was changed. Try again in a minute.
azuro-closed = Azuro is not taking bets at present, and I cannot tell when it will again. Your money does not depend on it: results still come, and /claim and /withdraw work.
service-down = { $service } is not answering, so that could not be done. Nothing was changed. Try again later.
polygon-down = { $chain } cannot be read right now, so balances cannot be checked. Nothing was signed, and your money is where it was. Try again later.
fault = Something went wrong on our side. Look at /bets and /wallet to see where things stand, then try again.
    .play = Something went wrong on our side. Look at /bets and /points to see where things stand, then try again.
slow-down = That is faster than I can follow. Please wait a few seconds and try again.
not-understood = I did not understand that. Type a team or a league to search, or see /help.
input-late = That message reached me too late to act on, so I ignored it. Send it again if you still mean it.
secret-pasted =
    ⚠️ That looked like a private key or a seed phrase. I did not store it, and { $deleted ->
        [yes] I have deleted the message
       *[no] I could not delete it, so please delete it yourself
    }.

    Sideline never asks for one. If it was real, it has passed through Telegram: move its funds to a new wallet.
tap-confirmed = Confirmed
tap-already-confirmed = You have already confirmed this. It happens only once.
tap-outdated = This card is out of date, so nothing was signed. Use the newest card, or ask for a new one.
    .play = This card is out of date, so nothing was staked. Use the newest card, or ask for a new one.
tap-unknown = That button is not for you or no longer works. Nothing was signed. Send /start to go on.
    .play = That button is not for you or no longer works. Send /start to go on.

## Wallet

balance-unknown = Your balance cannot be read right now. Try again later.

## Browsing

button-sports = 🏟 Sports
button-live = 🔴 Live
button-today = 📅 Today

## The slip

button-other = Other
button-remove = ✕ Remove
button-remove-some = ✕ Remove a pick
pick-closed = That outcome is suspended or closed, so it cannot be picked. Choose another, or look again in a moment.
combo-of = Combo of { $count }

## The card

card-valid-until = Good until { $time }
card-expired = ⏱ That card had expired, so nothing was signed. This is a fresh one.
    .play = ⏱ That card had expired or its odds had fallen, so nothing was staked. This is a fresh one.
card-cancelled = Cancelled. Nothing was signed.
    .play = Cancelled. Nothing was staked.
card-too-late-to-cancel = You have already confirmed this, so it cannot be cancelled. The card shows how it is going.
source-direct = Built here, not by Pinwin.
source-pinwin-down = Built here, because Pinwin is not answering.
source-pinwin-refused = Built here, because Pinwin would not take the request.
source-pinwin-differs = Built here, because Pinwin's version did not match.
payload-title = <b>What you are signing</b>
payload-source =
    Source: { $source ->
        [pinwin] Pinwin, checked field by field
       *[here] built here
    }
payload-url = Posted to: { $url }

## Bets and results

button-bets = 📋 My bets

## Claims

button-claim = Claim { $amount } USDT
transaction-waiting = Waiting until { $chain } has made it final…
transaction-too-late = I could not sign it in time, so I dropped it.
transaction-no-gas = Your wallet does not have enough { $coin } for the network fee.
transaction-fees-too-high = { $chain }'s fees are above this bot's cap right now, so it was not sent.
transaction-would-revert = { $chain } would refuse it as things now stand, so it was not sent.
transaction-restored = The bot's records were restored from a backup, so I cannot tell whether this was sent. Check /wallet before you try again.
transaction-reverted = The transaction failed on { $chain } and moved nothing.
transaction-displaced = Another transaction from your wallet took its place.

## Stats

period-week = 7 days
period-month = 30 days
period-all = All time

## Deposits and withdrawals

fee-own = Network fee about { $gas } { $coin } at most, at today's rate
fee-sponsored = The network fee is paid for you.

## The address book

button-book = Address book

## Limits

limit-bet = Stake per bet
limit-stake-day = Stake/day
limit-stake-week = Stake/week
limit-stake-month = Stake/month
limit-loss-day = Loss/day
limit-loss-week = Loss/week
limit-loss-month = Loss/month
sponsor-returns = The allowance of fees that are paid for you is used up. It returns at { $time }.
tampered = 🛑 My records of your account have been changed by somebody else, so I have signed nothing. Do not deposit for now. The operator{ $support } has been told, and can put it right or give you your key.
contract-changed = A contract that handles bets has changed its code, so I give no approval until the operator has checked it. Nothing was signed. You can still revoke, /claim and /withdraw.
transaction-unknown = The outcome is not yet known. Do not send it again: I am looking for it on { $chain }.
transaction-not-in-book = Withdrawals were locked to your address book before it could be signed.
transaction-contract-changed = A contract that handles bets has just changed its code, so I did not sign it.
transaction-unwanted = It was no longer needed, so I did not sign it.
transaction-cancelled = It was stuck on { $chain } and could not go through as it was, so I cancelled it. It moved nothing.
transaction-not-sent = The bot's records were restored from a backup, and { $chain } shows that this was never sent.
transaction-unauthentic = My record of this has been changed by somebody else, so I sign nothing more for it. The operator has been told. Check /wallet before you try again.
tap-lost-in-restore = I was restored from a backup, and cannot tell whether you had confirmed this card. Check /bets and /wallet before you try again.
    .play = I was restored from a backup that lacks this card, so it took none of your points. See /bets.
transaction-stuck = { $chain }'s fees have risen, and it is waiting for them to fall. To send it now, add about { $missing } { $coin } to your wallet.
tap-other-mode = That button is for play money, and you are in real-money mode. Nothing was done. Send /play to switch.
    .play = That button is from real-money mode, and you are playing for points. Nothing was done. Send /slip to go on.
token-pasted =
    ⚠️ That looked like an agent's token, which belongs in your agent's settings. I did not store it, and { $deleted ->
        [yes] I have deleted the message
       *[no] I could not delete it, so please delete it yourself
    }. If others have seen it, revoke it in /agent.
card-own-wallet = 👛 For your own wallet, { $address }
about-own-wallet = 👛 <i>This is about your own wallet.</i>
about-held-wallet = 🔑 <i>This is about the wallet that I hold for you.</i>
transaction-from-page = Waiting for your own wallet to send it, and for { $chain } to make it final…
transaction-not-signed = Your wallet was not asked in time: the page was closed, or never opened.
transaction-called-off = You cancelled it before your wallet was asked.
transaction-not-seen = Your wallet was asked to send it, and I have not seen it on { $chain }. If your wallet still has it waiting, it can yet take effect. Check there before you try again.
transaction-mined = It is in a block. { $chain } takes about { $minutes } minutes to make that final, and this card will then say so.
transaction-untraceable = My records of this wallet on { $chain } are incomplete, so I cannot tell whether this was sent, and I sign nothing more for it. See what /recover finds before you try again.
asset-amount-unclear = I cannot read that as one amount of { $token }. Type it with at most six decimals and no thousands separator, or type <code>all</code>. Three decimals could also be thousands, so add a zero: 1.2340 for 1.234.
lookup-wait = That is a lot of look-ups. Try again in { $seconds } s.
lookup-busy = I am busy with other look-ups. Try again in a few seconds.
