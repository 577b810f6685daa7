command-connect = Bet from your own wallet
button-connect = 👛 Use my own wallet
button-open-connect = Connect a wallet
button-use-wallet = Use this wallet
button-disconnect = Disconnect it
connect-help = /connect lets you bet from your own wallet, whose key I never see.
connect-welcome =
    <b>Bet from your own wallet</b>
    Your money and your key stay with you, and you sign each bet in your wallet. Bets are in USDT on Polygon, through Pinwin and Azuro.

    To go on, confirm that you are <b>18 or over</b> and allowed to bet where you live. Azuro bars some countries, the USA among them.
connect-intro =
    <b>Connect your own wallet</b>
    Open the page below and sign in with MetaMask, Trust, Rabby, Vultisig or another wallet. That only proves that the address is yours: it costs nothing and moves nothing. I will then ask you here.

    The link is for you alone, and works for { $minutes } minutes.
connect-current =
    Another wallet would take the place of the one that you have connected. You can still claim its open bets, but revoke its approvals first, in /wallet.
    { $address }
connect-question =
    <b>Is this your wallet?</b>
    { $address }

    It has just signed in with your link. Check the whole address in your wallet app. If you use it, new bets come from it, and bets that it makes elsewhere on Azuro can show here too, and in groups where you share.
connect-done =
    ✅ Connected. New bets come from your own wallet:
    { $address }
connect-cancelled = Cancelled. That wallet was not connected. Send /connect for a new link.
connect-outdated = That request has been answered or has expired, so nothing was changed. Send /connect for a new link.
connect-held =
    I have the key of this wallet, so it would not be yours alone. Send /connect again, and choose another account.
    { $address }
connect-taken =
    This wallet is connected to another Telegram account. Disconnect it or erase the account there, or send /connect again and choose another.
    { $address }
button-see-approvals = See and revoke them
button-disconnect-anyway = Disconnect anyway
connect-approvals-left = ⚠️ This wallet may still have approvals for Azuro's contracts. Disconnecting does not end them, and I will no longer show them or warn you about them.
