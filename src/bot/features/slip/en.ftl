command-slip = Your bet slip

button-slip = 🧾 Slip
button-max = Max
button-add-pick = + Add pick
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
slip-stale = ⚠️ { $feed } is not answering, so these odds are stale.
slip-remove-which = Tap the pick to remove.
leg-closed = 🔒 closed
leg-moved = { $odds } { $arrow } was { $was }
pick-same-game =
    A slip takes one pick from each game, and two from the same game cannot be combined.

    <b>{ $game }</b>
    On your slip: { $held }
    New: { $wanted }
pick-combo-barred = { $feed } does not allow <b>{ $market }</b> ({ $game }) in a combo. Bet your picks as singles, or leave it out.
pick-slip-full = Your slip is full: it takes { $max } picks at most. Remove one first.
combos-title = <b>{ $feed }'s ready-made combos.</b> Loading one replaces your slip.
combos-none = { $feed } has no ready-made combos right now. Make your own by picking from several games.
combo-heading = <b>Combo { $number }</b> at { $odds }
combo-gone = That combo is no longer offered. Here are the current ones.

tail-loaded = Those picks are now your slip, at today's odds.
tail-gone = That bet is no longer open, so it cannot be tailed.
    .play = That bet is not for points or is no longer open, so it cannot be tailed here.
slip-balance = Balance <b>{ $amount } USDT</b>
    .play = Balance <b>{ POINTS($amount) }</b>
slip-returns = Returns: { $returns }
button-preset = { $amount } USDT
    .play = { POINTS($amount) }
