command-recover = Find money on the wrong network
button-recover = Other networks
button-recover-asset = Send { $token } on { $chain }
button-look-again = Look again
button-recover-export = Export key
button-gas-sent = I have sent it
recover-title =
    <b>Money on other networks</b>
    Bets need USDT on Polygon. What you sent on another network is still there, at this same address:
recover-nothing = nothing found
recover-unread = ⚠️ no answer for { $assets }, so look again later
recover-no-answer = ⚠️ no answer, so look again later
recover-seen-only = which only your exported key can move
recover-choose = I can send it on that same network to an address of yours, such as an exchange's deposit address.
recover-not-set-up = This bot is not set up to look on { $networks }.
recover-by-key = I look only for USDT, USDC and each network's own coin. For any other token or network, export your key and import it into a wallet app, where the same key opens this address. The operator{ $support } can help.
recover-where = Send the address that your { $token } should go to. It must be able to receive { $token } on <b>{ $chain }</b>.
recover-no-gas = Moving { $token } on { $chain } has a network fee in { $coin }, and this wallet has too little there. First send about <b>{ $missing } { $coin }</b> on <b>{ $chain }</b> to the address below. You can take back what is left.
recover-too-much = You can send { $available } at most on { $chain }. Type a smaller amount, or <code>all</code>.
recover-none = There is no { $token } on { $chain } that is worth more than its network fee. Go back to see what is there now.
recover-doubt-contract = 🛑 It is a contract on { $chain }, and may be unable to use what you send.
recover-doubt-only-on-polygon = 🛑 It is a contract on Polygon and does not exist on { $chain }, so money sent here may be out of its owner's reach.
recover-doubt-unchecked = ⚠️ I could not check whether it is a contract that exists only on Polygon.
recover-coin-last = { $coin } pays the fees on { $chain }, so send any tokens that you have there first.
recover-warning = This goes on <b>{ $chain }</b>, not Polygon, and cannot be undone. Check the whole address. To send another amount, type it.
erase-barred-other-network = This wallet has money on another network. Send it out with /recover first.
