button-fresh-wallet = Move to a fresh wallet
button-start-move = Make the fresh wallet
button-continue-move = Continue the move
button-move-token = Move my { $token }
button-switch-wallet = Switch to the fresh wallet
move-intro =
    <b>Move to a fresh wallet</b>
    A key that has been exported controls its wallet for good. If you have exported yours, or somebody else may have it, I can make you a new wallet. You move your USDT and POL into it, and then switch. Your history, limits and safeguards stay.
move-progress =
    <b>Your fresh wallet</b>
    { $address }

    Still in the old one: { $usdt } USDT and { $pol } POL.
move-funds-first = Move that first, and then you can switch.
move-ready = Nothing of value is left on Polygon, so you can switch.
move-done = ✅ You are on your fresh wallet. Its address is in /wallet. Send nothing more to the old one, and change it wherever you have saved it.
button-switch-anyway = Switch and leave the rest
move-stuck-claim = If a claim has been on its way for more than two minutes, send /claim to try it again.
move-anyway = You can also switch now. Money and bets in the old wallet then stay there, and you reach them only with its key: export it first, or ask the operator{ $support } for it later.
retired-wallet-funded =
    💰 There is money in a wallet that you have left:
    { $address }
    I no longer use it, but its key is kept. Use your exported key, or ask the operator{ $support } for it.
move-real-money-off = This bot no longer makes wallets. To make your money safe, /withdraw it to one of your own.
