### Everything that a player reads. Messages are Telegram HTML, and variables arrive escaped and formatted.

## Everywhere

play-money = 🧪 <b>Play money.</b> Never send real funds here.
button-home = 🏠 Home
button-back = ‹ Back
button-cancel = Cancel
button-refresh = ↻ Refresh
azuro-down = Azuro is not answering, so its games and odds cannot be read. Nothing was changed. Try again in a minute.
azuro-closed = Azuro is not taking bets at present, and I cannot tell when it will again. Your money does not depend on it: results still come, and /claim and /withdraw work.
polygon-down = Polygon cannot be read right now, so balances cannot be checked. Nothing was signed, and your money is where it was. Try again later.
fault = Something went wrong on our side. Look at /bets and /wallet to see where things stand, then try again.
slow-down = That is faster than I can follow. Please wait a few seconds and try again.
not-understood = I did not understand that. Type a team or a league to search, or see /help.
dialog-cancelled = Cancelled. I am no longer waiting for you to type anything.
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
tap-unknown = That button is not for you or no longer works. Nothing was signed. Send /start to go on.

## Start

welcome =
    <b>Welcome to Sideline</b>
    Bet on sports in USDT on Polygon, through Pinwin and Azuro.

    🔑 Sideline makes a wallet for you and <b>holds its key</b>, encrypted. It signs only what you confirm, but you are trusting whoever runs this bot. Keep here only what you can afford to lose.

    To go on, confirm that you are <b>18 or over</b> and allowed to bet where you live. Azuro bars some countries, the USA among them.
button-join = I am 18 or over and allowed to bet
button-decline = No
declined = Then Sideline is not for you, and no wallet was made. If that was a slip of the thumb, send /start.
joined = ✅ Your wallet is ready. Put some USDT in it, then pick a game in /sports. Now is a good time to set /limits on what you stake.
joined-azuro-closed = ✅ Your wallet is ready. Now is a good time to set /limits on what you stake.
home-title = <b>Sideline</b>
home-balance = Balance: <b>{ $amount } USDT</b>
home-open-bets = Open bets: { $count }
home-to-claim = To claim: <b>{ $amount } USDT</b>
home-empty-wallet = Your wallet is empty. Open Wallet for its address.
home-top-games = Top games:
help =
    <b>How Sideline works</b>
    1. Send USDT and a little POL on Polygon to your /wallet.
    2. Find a game in /sports or /live, or type a team's name.
    3. Tap an outcome, tap or type a stake, read the card and confirm.
    4. I tell you the result. Tap Claim to collect a win or a refund.

    /slip shows your picks, /bets your bets, and /claim collects all that is due.
    /withdraw sends money out, and /limits keeps your betting in bounds.
    /inspect says what an address is, and /tx explains a transaction.
    /stats has your record. /settings has the odds format, slippage and language. /privacy says what is stored.

    The bot holds your wallet's key. It never asks for a key, a seed phrase or a Telegram login code.
privacy =
    <b>What Sideline stores</b>
    Your Telegram id, language and settings, your wallet's address and its encrypted key, your slip, bets and transactions, your limits, saved addresses and encrypted authenticator secret, and your first name in groups where you share.

    Azuro and the chain data providers see your address and your bets, and Pinwin sees picks and stakes. Bets are public on chain, under your address and not your name.

    With an empty wallet and no open bets you can erase your account. Your id stays on a time-out or exclusion until it ends, and for two days on sponsored gas and deleted secrets.

command-start = Home
command-sports = Browse sports and leagues
command-live = Games in play
command-search = Find a team or league
command-slip = Your bet slip
command-bets = Your bets
command-claim = Collect wins and refunds
command-wallet = Address and balances
command-stats = Profit, strike rate, history
command-settings = Odds, slippage, language
command-cancel = Stop typing an answer
command-help = How it works
command-privacy = What is stored

## Wallet

button-wallet = 👛 Wallet
button-copy-address = Copy address
wallet-title = <b>Your wallet</b>
wallet-azuro-closed = ⚠️ <b>Azuro is not taking bets</b> at present, so money sent here cannot be bet. You can still /claim and /withdraw.
wallet-balances =
    <b>{ $usdt } USDT</b>
    { $pol } POL for network fees
wallet-reserved = { $amount } USDT is reserved for what you have confirmed and is still on its way.
balance-unknown = Your balance cannot be read right now. Try again later.
wallet-warning = ⚠️ Send only USDT or POL, and only on the <b>Polygon</b> network. The bot cannot see or use anything sent on another network.

## Browsing

button-sports = 🏟 Sports
button-live = 🔴 Live
button-today = 📅 Today
button-popular = 🔥 Popular
button-search = 🔎 Search
button-combos = 🧩 Combos
button-favourites = ⭐ Leagues
button-favourite = ☆ Favourite
button-unfavourite = ⭐ Favourite
button-order-popular = Sort by popularity
button-order-time = Sort by kick-off
button-all-markets = All { $count } markets
when-any = All
when-today = Today
when-tomorrow = Tomorrow
when-live = Live
sports-title = <b>Choose a sport</b>
all-sports = <b>All sports</b>
choose-league = Choose a league.
choose-league-or-country = Choose a top league or a country.
choose-market = Choose a market.
list-subtitle =
    { $when ->
        [today] Today (UTC)
        [tomorrow] Tomorrow (UTC)
        [live] In play
       *[any] Games
    }, { $order ->
        [popular] most popular first
       *[time] by kick-off
    }
no-games = There are no games here right now. Go back and look elsewhere.
no-games-here = No games. Try another day or go back.
no-markets = This game has no open markets right now. Look again later.
game-live = 🔴 Live
game-paused = ⏸ Betting paused
game-over = Finished
game-closed = This game takes no more bets. Go back to find another.
game-unknown = Azuro does not list that game. Go back to see what is on.
market-gone = That market has closed. Go back to see the others.
live-following = These odds update by themselves until { $until }.
live-ended = These odds are no longer updating. Tap Refresh for the latest.
suspended-legend = 🔒 means suspended.
stale = ⚠️ Azuro is not answering, so this is stale: it dates from { $since }.
favourites-title = <b>Your favourite leagues</b>
favourites-empty = None of your favourite leagues has games right now. To add one, open a league and tap ☆ Favourite.
search-prompt = Type a team or a league.
search-length = To search, type a team or a league in { $min } to { $max } characters.
search-title = Results for <b>{ $text }</b>
search-nothing = Nothing matches <b>{ $text }</b>. Try fewer words or another spelling, or browse the sports.
search-more = { $count } more found. Add a word to narrow it down.

## The slip

button-slip = 🧾 Slip
button-max = Max
button-other = Other
button-add-pick = + Add pick
button-remove = ✕ Remove
button-remove-some = ✕ Remove a pick
button-remove-closed = Remove closed picks
button-clear = Clear
button-as-singles = Bet as singles
button-as-combo = Bet as one combo
button-replace = Replace with { $outcome }
button-load-combo = Load combo { $number } at { $odds }
slip-title =
    <b>Your slip</b> · { $kind ->
        [combo] combo of { $count }
        [singles] { $count } singles
       *[single] single
    }
slip-empty = Your slip is empty. Open a game and tap an outcome, then choose your stake.
slip-combo-odds = Combo odds <b>{ $odds }</b>
slip-choose-stake =
    { $kind ->
        [singles] Tap or type the stake for each pick.
       *[other] Tap a stake, or type one.
    }
slip-has-closed = A pick is closed or suspended, so this slip cannot be bet. Remove it, or look again in a moment.
slip-stale = ⚠️ Azuro is not answering, so these odds are stale.
slip-remove-which = Tap the pick to remove.
leg-closed = 🔒 closed
leg-moved = { $odds } { $arrow } was { $was }
leg-odds-lowest = { $odds } (min { $lowest })
leg-void = void
pick-closed = That outcome is suspended or closed, so it cannot be picked. Choose another, or look again in a moment.
pick-same-game =
    A slip takes one pick from each game, and two from the same game cannot be combined.

    <b>{ $game }</b>
    On your slip: { $held }
    New: { $wanted }
pick-combo-barred = Azuro does not allow <b>{ $market }</b> ({ $game }) in a combo. Bet your picks as singles, or leave it out.
pick-slip-full = Your slip is full: it takes { $max } picks at most. Remove one first.
combos-title = <b>Azuro's ready-made combos.</b> Loading one replaces your slip.
combos-none = Azuro has no ready-made combos right now. Make your own by picking from several games.
combo-heading = <b>Combo { $number }</b> at { $odds }
combo-gone = That combo is no longer offered. Here are the current ones.
combo-of = Combo of { $count }

## Amounts

stake-prompt = Type your stake in USDT, such as <code>7.50</code>, or <code>max</code>.
amount-not-a-number = That is not an amount. Type a number such as <code>5</code> or <code>7.50</code>.
amount-negative = An amount cannot be negative. Type it without the minus sign.
amount-zero = The amount must be more than zero. Type a larger one.
amount-exponent = I do not read exponents in amounts. Write the number out, such as <code>1000</code>.
amount-too-precise = That has too many decimals: USDT has 6. Type it with fewer.
amount-malformed = I cannot read that number. Use digits and at most one decimal point or comma, such as <code>1250.50</code>.
amount-ambiguous = That is ambiguous: do you mean { $small } or { $large }? Say which, with no thousands separator.

## The card

button-confirm-bet = Confirm bet
button-stake = Stake { $amount } USDT
button-without-pinwin = Start again with an order built here
button-back-to-slip = Back to the slip
card-title =
    { $count ->
        [one] <b>Confirm your bet</b>
       *[other] <b>Confirm your { $count } bets</b>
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
card-valid-until = Good until { $time }
card-moved =
    ⚠️ { $count ->
        [one] The odds have moved
       *[other] The odds of { $count } picks have moved
    }: { $moves }
card-repeats = ⚠️ You already have an identical open bet. Azuro may void a repeat.
card-expired = ⏱ That card had expired, so nothing was signed. This is a fresh one.
card-expired-toast = That card had expired. Nothing was signed.
card-cancelled = Cancelled. Nothing was signed.
card-too-late-to-cancel = You have already confirmed this, so it cannot be cancelled. The card shows how it is going.
card-payload-file = What you are signing is too long for a message. It is whole in the file { $name } above.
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
payload-digest = Digest: { $digest }
payload-approval = First, this approval. It shrinks if an earlier bet of yours lands meanwhile.

refused-slip-changed = Your slip changed while I was pricing it. Choose the stake again.
refused-paused = New bets are paused by this bot's operator, and nothing was signed. Your slip is kept, and you can still /claim and /withdraw.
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

## After Confirm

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

## Bets and results

button-bets = 📋 My bets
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
bet-money-won =
    Stake { $stake } USDT at { $odds }, { $paid ->
        [yes] paid
       *[no] pays
    } <b>{ $payout } USDT</b>
bet-money-lost = Stake { $stake } USDT at { $odds }
bet-money-void =
    { $paid ->
        [yes] Refunded
       *[no] Refund due
    }: <b>{ $payout } USDT</b>
bet-money-cashed-out = Stake { $stake } USDT at { $odds }, paid <b>{ $payout } USDT</b>
result-corrected =
    ⚠️ <b>Correction.</b> Azuro has changed { $was ->
        [won] an earlier win
        [lost] an earlier loss
       *[other] an earlier result
    }. This replaces it.

## Claims

button-claim = Claim { $amount } USDT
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

transaction-waiting = Waiting until Polygon has made it final…
transaction-too-late = I could not sign it in time, so I dropped it.
transaction-no-gas = Your wallet does not have enough POL for the network fee.
transaction-fees-too-high = Polygon's fees are above this bot's cap right now, so it was not sent.
transaction-would-revert = Polygon would refuse it as things now stand, so it was not sent.
transaction-restored = The bot's records were restored from a backup, so I cannot tell whether this was sent. Check /wallet before you try again.
transaction-reverted = The transaction failed on Polygon and moved nothing.
transaction-displaced = Another transaction from your wallet took its place.

## Cash-out

button-cashout = 💵 Cash out
button-cashout-again = Ask for a new offer
button-confirm-cashout = Confirm cash-out
cashout-title = <b>Cash out bet #{ $betId }?</b>
cashout-terms = You get at least <b>{ $amount } USDT</b> now, and give up whatever the bet goes on to win.
cashout-approval = First lets Azuro's cash-out contract take your bet tokens (NFTs). That is needed once, and costs a little POL.
cashout-no-offer = Azuro has no cash-out offer for this bet right now. The bet stands, and you can ask again later.
cashout-under-way = A cash-out of this bet is already on its way. Its card shows how it is going.
cashout-mismatch = 🛑 Azuro's offer does not add up: <code>{ $field }</code> is wrong or out of bounds. Nothing was signed, and the bet stands. Ask again later.
cashout-no-gas = Not enough POL: a first cash-out needs an approval on Polygon, and you are { $missing } POL short of its network fee. Add POL to your wallet.
cashout-cancelled = Cancelled. Nothing was signed, and the bet stands.
cashout-sending-title = ⏳ <b>Cashing out bet #{ $betId }</b> for { $amount } USDT
cashout-paid-title = ✅ <b>Cashed out: { $amount } USDT paid into your wallet</b> for bet #{ $betId }
cashout-failed-title = 🚫 <b>Bet #{ $betId } was not cashed out</b>
cashout-waiting = Signed. The outcome is not yet known: I am waiting for Polygon, and the order lapses at { $until }.
cashout-failed-too-late = The offer ran out before I could sign and send it.
cashout-failed-no-gas = Your wallet does not have enough POL for the approval.
cashout-failed-approval-failed = The approval failed on Polygon.
cashout-failed-expired = The order expired, and the chain shows that it was never used.
cashout-failed-rejected = Azuro rejected it. { $said }
cashout-failed-footer = The bet stands.

## Stats

button-stats = 📈 Stats
button-history = History (CSV)
period-week = 7 days
period-month = 30 days
period-all = All time
stats-title = <b>Your record</b> · { $period }
stats-figures =
    Settled bets: { $bets }
    Staked: { $staked } USDT, fees { $fees }
    Returned: { $returned } USDT
    Profit: <b>{ $profit } USDT</b>
stats-strike-rate = Strike rate: { $rate }% ({ $won } won, { $lost } lost)
stats-none = No bet of yours was settled in this period.
stats-chart = Profit in USDT, bet by bet
history-sent = Your history is in the file above. Bets in it: { $count }.
history-empty = You have no bets yet, so there is no history to send.

## Inspecting

command-inspect = What an address is, and who controls it
command-tx = Explain a transaction
button-control = Who controls my money
control-intro =
    This bot holds your wallet's key, so its operator can move what is in it. Your money also passes through these contracts. Whoever can replace a contract's code can change what it does with that money.
control-details = Tap a contract for its implementation and roles.
pinned-usdt = USDT
pinned-lp = Azuro's pool (LP)
pinned-core = Azuro's core
pinned-relayer = Azuro's relayer
inspect-usage = Send /inspect and then a Polygon address: 0x and 40 characters, copied exactly. I will say what it is and who controls it.
inspect-wait = That is a lot of look-ups. Try again in { $seconds } s.
inspect-busy = I am busy with other look-ups. Try again in a few seconds.
inspect-outage = I cannot read Polygon right now, so I have no answer. Try again later.
inspect-progress = Reading the history of roles: { $done } of { $total } blocks…
inspect-more = … and { $count } more.
inspect-implementation = Implementation: { $address }
inspect-renounced = Its owner is the zero address.
inspect-is-usdt = ✅ This is the USDT that Sideline uses.
inspect-not-usdt = ⚠️ This is not the USDT that Sideline uses, whatever it calls itself.
inspect-partial = ⚠️ This answer is partial: others may also have control.
inspect-caveat = <i>A contract can imitate these answers, or hold powers that I do not recognise.</i>
kind-account = A plain account, with no code on Polygon.
kind-delegated = An account with a key, delegated (EIP-7702) to { $delegate }.
kind-safe = Answers like a Safe: { $threshold } of { $owners } owners must sign.
kind-safe-modules = Answers like a Safe: { $threshold } of { $owners } owners must sign, but its modules need no signatures.
kind-multisig = Answers like a MultiSigWallet: { $threshold } of { $owners } owners must sign.
kind-token = A token's contract, which calls itself { $name }.
kind-contract = A contract.
kind-timelock =
    A timelock: changes wait { $count } { $unit ->
        [day] d
        [hour] h
        [minute] min
       *[second] s
    }.
proxy-transparent = Its code can be replaced (transparent proxy).
proxy-uups = Its code can be replaced (UUPS proxy).
proxy-eip1967 = An EIP-1967 proxy. I cannot tell who may replace its code.
proxy-beacon = Its code can be replaced (beacon proxy).
proxy-matic = Its code can be replaced (Matic proxy).
proxy-zeppelinos = Its code can be replaced (ZeppelinOS proxy).
proxy-clone = A minimal proxy, tied for good to one implementation.
relation-proxy-admin = Proxy admin
relation-beacon = Beacon
relation-owner = Owner
relation-admin = Admin
relation-signer = Signer
relation-module = Module
outline-loop = (loops back)
outline-repeat = (see above)
outline-unfollowed = (not followed)
roles-title = <b>Roles</b> of { $address }
roles-role = { $name }, granted by { $admin }. Members found: { $count }
roles-none = None was ever granted.
roles-unread = I could not read their history, so members may be missing.
roles-covered = Only blocks { $blocks } were searched, so members may be missing.
tx-usage = Send /tx and then, in the same message, a transaction's hash (0x and 64 characters) or its Polygonscan link.
tx-not-found = I found no such transaction on Polygon. It may be on another network, or too new: try again in a minute. If that was a private key, move its funds to a new wallet.
tx-status-pending = ⏳ <b>Pending</b>: it has no receipt yet.
tx-status-success = ✅ <b>Succeeded</b> in block { $block }
tx-status-reverted = ❌ <b>Reverted</b> in block { $block }. Only the fee was spent.
tx-reason = Reason: { $reason }
tx-revert-out-of-gas = It used all of its gas.
tx-revert-no-reason = The contract gave no reason.
tx-revert-unknown = I could not replay the failure, so I do not know the reason.
tx-from = From: { $address }
tx-to = To: { $address }
tx-created = Created the contract { $address }
tx-value = Value: { $pol } POL
tx-fee = Network fee: { $pol } POL
tx-call = Call: { $name }
tx-inner-call = Inner call: { $name }
tx-unknown-call = A call that I do not recognise: { $selector }
tx-your-wallet = your wallet
tx-unlimited = unlimited
tx-other-token = { $amount } { $symbol } (not Sideline's USDT: token { $token })
tx-item = item { $id } of { $token }
tx-other-events = Other events: { $count }
effect-transfer = • Transfer: { $amount } from { $from } to { $to }
effect-approval = • Approval: { $spender } may spend { $amount } from { $owner }
effect-operator = • Approval: { $spender } may move every item of { $token } from { $owner }
effect-operator-removed = • Approval: { $spender } may no longer move items of { $token } from { $owner }
effect-bet = • Bet #{ $betId }: { $amount } USDT at { $odds } from { $bettor }
effect-payout = • Payout of bet #{ $betId }: { $amount } USDT to { $bettor }
effect-cashout = • Cash-out of bet #{ $betId }: { $amount } USDT to { $bettor }

## Settings

button-settings = ⚙️ Settings
button-presets = Stake presets
settings =
    <b>Settings</b>

    Odds: <b>{ $format }</b>
    Slippage: <b>{ $slippage }%</b>. The profit in the odds may shrink by this much before a bet is refused.
    Language: <b>{ $language }</b>
    Stake presets: <b>{ $presets }</b>

    🔔 Tap a notice to turn it on or off.
format-decimal = Decimal
format-fractional = Fractional
format-american = American
language-auto = Automatic
language-en = English
language-es = Español
topic-won = Wins
topic-lost = Losses
topic-void = Refunds
presets-prompt = Type up to { $max } stakes with spaces between them, such as <code>2 5 20</code>.
presets-too-many = That is { $count } stakes, which is too many.

## Groups

button-share = Share my bets
button-unshare = Stop sharing
button-unshare-all = Stop sharing in every group
button-show-amounts = Show my amounts
button-hide-amounts = Hide my amounts
button-open-private = Open the private chat
button-post-here = Post in this topic
button-settled-only = Settled bets only
button-placed-too = Placed bets too
button-any-stake = Any
button-tail = Tail this bet
button-claim-privately = Claim in private
button-see-odds = See the odds
group-greeting =
    <b>Sideline</b> lets this group see each other's sports bets settle. Bets are made in a private chat with me, by people who are 18 or over. Money never moves here.

    Tap <b>Share my bets</b> to have the picks, odds and result of your future bets posted here. Amounts stay hidden unless you show them, and you can stop at any time.

    /leaderboard ranks those who share, /games lists the top games, and admins have /settings.
group-private-command = That is for our private chat.
group-admins-only = Only this group's admins can change its settings. If you are one, make me an admin too, so that I can check.
group-settings =
    <b>Group settings</b>, for admins

    Posts go to: <b>{ $where ->
        [here] this topic
        [elsewhere] another topic
       *[chat] this chat
    }</b>
    Posted: <b>{ $placed ->
        [yes] placed and settled bets
       *[no] settled bets
    }</b>
    Minimum stake for a post: <b>{ $minStake } USDT</b>
group-games = <b>Top games.</b> Each opens in your private chat with me.
group-no-games = Azuro has no games right now. Try again later.
group-command-games = Top games
group-command-leaderboard = Who is ahead
group-command-settings = Group settings, for admins
group-command-help = What this bot does, and sharing
sharing-on = You are sharing. Bets that you place from now on, in your private chat with me, will be posted here.
sharing-off = You are not sharing. Nothing more of yours will be posted here.
sharing-off-everywhere = You are no longer sharing your bets in any group.
amounts-on = Your stakes and returns will be shown here.
amounts-off = Your stakes and returns will not be shown here.
amounts-not-sharing = You are not sharing your bets here. Tap Share my bets first.
post-headline =
    <b>{ $name }</b> { $state ->
        [won] won at { $odds }
        [lost] lost at { $odds }
        [void] has a void bet at { $odds }
        [cashed-out] cashed out a bet at { $odds }
       *[open] has a bet open at { $odds }
    }
post-correction = Correction:
post-amounts = · stake { $stake } USDT
post-amounts-paid = · stake { $stake }, returns { $payout } USDT
leaderboard-title =
    🏆 <b>Leaderboard</b> · { $period }
    By return for each 1 staked
leaderboard-row = { $place }. <b>{ $name }</b> { $rate } ({ $won } won of { $bets })
leaderboard-empty = No shared bet was settled in this period. To take part, send /help and tap Share my bets.
inline-bet-title = My bet at { $odds }: { $picks }
inline-bet = <b>My bet</b> at { $odds }
tail-loaded = Those picks are now your slip, at today's odds.
tail-gone = That bet is no longer open, so it cannot be tailed.

## Deposits and withdrawals

command-withdraw = Send USDT or POL out
command-limits = Limits and breaks
button-withdraw = ↗ Withdraw
button-allowance = Allowance
button-revoke = Revoke
button-all = All
button-confirm-withdrawal = Confirm withdrawal
button-confirm-allowance = Confirm allowance
button-confirm-anyway = Confirm withdrawal anyway
button-auto-claim-on = Auto-claim is on
button-auto-claim-off = Auto-claim is off
topic-deposit = Deposits
deposit = 💰 Deposit received: <b>{ $amount }</b> · { $link }
wallet-allowance = Azuro's relayer may take up to { $amount } USDT for your bets.
fee-own = Network fee about { $gas } POL at most, at today's rate
fee-sponsored = The network fee is paid for you.
withdraw-which =
    <b>Withdraw</b>
    Available: { $usdt } USDT and { $pol } POL. Which do you want to send?
withdraw-where = Send the address to withdraw to. It must be able to receive on Polygon.
withdraw-where-locked = Withdrawals are locked to your address book. Choose a saved address.
withdraw-how-much = How much { $token }? Type an amount, or tap All. It goes to:
call-withdrawal-title = <b>Confirm your withdrawal</b>
withdrawal-summary =
    <b>{ $amount }</b> on Polygon to
    { $address }
withdrawal-name = The address below is that of <b>{ $name }</b>.
withdrawal-saved = In your address book as <b>{ $label }</b>.
withdrawal-lookalike = 🛑 This address only resembles one that you know, { $known }. It is <b>not the same</b>. Scammers make such addresses: compare every character.
withdrawal-only-on-ethereum = 🛑 It is a contract on Ethereum and does not exist on Polygon, so money sent here may be out of its owner's reach.
withdrawal-ethereum-unchecked = ⚠️ I could not check whether it is a contract on Ethereum.
withdrawal-warning = Check the whole address. A withdrawal cannot be undone.
withdrawal-doubtful = 🛑 <b>Are you sure?</b> This address may be unable to use or return what you send it on Polygon. Go on only if its owner has told you that it can.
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
call-no-pol = You can send { $available } at most, after the network fee. Choose a smaller amount.
call-no-gas = Not enough POL: you are { $missing } POL short of the network fee. Add POL to your wallet.
call-fees-too-high = Polygon's fees are above this bot's cap right now, so nothing was signed. Try again when they have fallen.
call-would-revert = Polygon would refuse that transaction, so there is nothing to confirm. The address may not accept it: try another.
call-busy = A bet or another transaction of yours is still on its way, and needs this to stay as it is. Try again when it has finished.
call-not-in-book = Withdrawals are locked to your address book, and that address is not in it or is still waiting. Add it there, and it works 24 hours later.
address-not-an-address = That is not an address. A Polygon address is 0x and 40 more characters.
address-bad-checksum = That address fails its checksum, so a character in it is wrong. Copy it again from the wallet.
address-zero-address = That is the zero address, and money sent there is destroyed. Use another.
address-own-address = That is this wallet's own address. Use the address that you want the money to reach.
address-token-contract = That is the contract of a token or tool, not a wallet, and money sent there is lost. Use a wallet's address.
address-azuro-contract = That is one of Azuro's contracts, and money sent there is lost. Use a wallet's address.
address-other-network = That looks like a { $network } address. Sideline sends only on Polygon, where addresses start with 0x.
address-other-chain = That link asks for chain { $chainId }, and Sideline sends only on Polygon (137). If the wallet works on Polygon too, send its bare address.
address-other-token = That link asks for another token or for a contract call. Send the wallet's bare address.
address-no-names = This bot is not set up to look up ENS names. Send the 0x address.
address-names-down = Ethereum cannot be read right now, so that name cannot be looked up. Try again, or send the 0x address.
address-unknown-name = That ENS name has no address. Check its spelling, or send the 0x address.

## The address book

button-book = Address book
button-add-address = + Add address
button-save-address = Save this address
button-lock = 🔒 Lock withdrawals to this book
button-unlock = Unlock in 24 hours
button-keep-lock = Cancel the unlocking
book-title = <b>Address book</b>
book-empty = It is empty.
book-prompt = Send the address, and if you like a name for it after a space.
book-default-label = Address { $number }
book-full = The book is full: it holds { $max } addresses. Remove one first.
book-usable-from = ⏳ Usable from { $time }
book-unlocked = You can lock withdrawals to these addresses. Adding one or unlocking then takes 24 hours, and the key cannot be exported meanwhile.
book-locked = 🔒 Withdrawals are locked to these addresses.
book-unlocking = 🔒 Withdrawals are locked to these addresses until { $time }.
address-waiting = ⚠️ { $address } was added to your address book, and can receive withdrawals from { $time }. If that was not you, tap Cancel and secure your Telegram account.
unlock-waiting = ⚠️ Your withdrawals will be unlocked at { $time }. If you did not ask for that, tap Cancel and secure your Telegram account.

## Security

button-security = 🛡 Security
button-codes-on = Turn on authenticator codes
button-codes-off = Turn off authenticator codes
button-copy-secret = Copy setup key
button-export = Export key
button-export-file = Send me a keystore file
button-export-key = Show the key for 60 s
button-erase = Erase my account
button-confirm-erase = Erase it for good
security-screen =
    <b>Security</b>
    Authenticator codes: <b>{ $codes ->
        [on] on
       *[off] off
    }</b>

    With codes on, a withdrawal, an export or turning them off needs a code from your authenticator app. They protect your money if somebody gets into your Telegram. If you lose the app, I cannot turn them off.
secret-coming = One moment…
secret-remains = ⚠️ I could not delete a message in this chat that holds a key, code or passphrase. Please delete it yourself.
codes-setup =
    In your authenticator app, add a time-based account with this setup key, and keep a copy somewhere safe:
    { $secret }

    I will delete this message in 3 minutes.
code-prompt = Type the 6 digits that your authenticator app shows for Sideline. This is never a Telegram login code. I will delete your message.
code-malformed = That is not 6 digits.
code-used = That code has been used. Wait for the next one.
code-wrong = That code is wrong. Tries left: { $left }.
code-locked = Too many wrong codes. You can try again at { $time }.
challenge-expired = That came too long after I asked, so I have deleted it and done nothing. Start again from your wallet.
done-enable-codes = ✅ Authenticator codes are on.
done-disable-codes = Authenticator codes are off.
export-warning =
    <b>Export your key</b>
    Whoever has it controls this wallet for good, and it passes through Telegram's servers. A keystore file is the safer form, because it is encrypted with a passphrase that you choose.
export-locked = Your withdrawals are locked to your address book, and an exported key would get round that. Unlock it first, which takes 24 hours.
export-key =
    Your private key. Never share it. I will delete this message in 60 seconds.
    { $key }
passphrase-prompt = Make up a passphrase of { $min } characters or more for the file, and type it. Do not use a password that you use elsewhere. I will delete your message and keep no copy.
passphrase-short = That passphrase is too short.
export-file-sent = Your keystore is the file above. It opens with your passphrase in wallets that import JSON keystores, and in Foundry's cast.
erase-warning =
    <b>Erase your account?</b>
    This deletes your key, bets, limits and settings for good. Anything sent to this address later is lost, and so are any crumbs of POL in it. A time-out or exclusion stays in force, and if you have limits you cannot bet again for 24 hours.
erase-barred-funds = Your wallet is not empty, and erasing would destroy its key. Use /withdraw to send out all your USDT and POL first.
erase-barred-bets = You have a bet that is open or not yet claimed. Wait for its result and /claim it first.
erase-barred-busy = A bet or transaction of yours is not final yet. Try again in a few minutes.
erased = Your account is erased. Do not send anything to its address.

## Limits

button-limits = ⚖️ Limits
button-set-limits = ⚖️ Set my limits
button-no-limit = No limit
button-break = Take a break
button-confirm-break = Confirm the break
button-confirm-raise = Confirm raise: { $name }
button-cancel-raise = Cancel raise: { $name }
limits-title = <b>Your limits</b>
limits-none = You have set none.
limits-rules = A day, a week and a month are the last 24 hours, 7 days and 30 days. Open bets count as lost. A lower limit holds at once. A higher one waits 24 hours, and you then confirm it here.
limit-bet = Stake per bet
limit-stake-day = Stake/day
limit-stake-week = Stake/week
limit-stake-month = Stake/month
limit-loss-day = Loss/day
limit-loss-week = Loss/week
limit-loss-month = Loss/month
limit-line = { $name }: <b>{ $amount } USDT</b>
limit-line-left = { $name }: <b>{ $amount } USDT</b>, { $left } left
limit-raise-waiting = ⏳ You can confirm { $amount } USDT from { $time }
limit-removal-waiting = ⏳ You can confirm its removal from { $time }
limit-prompt = Type your limit in USDT for <b>{ $name }</b>.
refused-over-limit = That would pass your own limit, { $name }: { $amount } USDT, which leaves { $left }. Nothing was signed. See /limits.
breaks-screen =
    <b>Take a break</b>
    A time-out lasts from a day to six weeks, and a self-exclusion six months or more. Either stops betting, tailing and your posts in groups. You can still claim and withdraw.
break-day = 1 day
break-week = 1 week
break-month = 30 days
break-six-weeks = 6 weeks
break-six-months = 6 months
break-year = 1 year
break-five-years = 5 years
break-warning = <b>Stop betting for { $length }?</b> It lasts until { $time }, and <b>cannot be undone</b> or shortened.
on-break = ⏸ You are on a break from betting until { $time }. You can still /claim and /withdraw.

## For admins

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
       *[other] because a contract changed
    }, since { $time }
