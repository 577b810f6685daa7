dialog-cancelled = Cancelled. I am no longer waiting for you to type anything.

help =
    <b>How Sideline works</b>
    1. Send USDT and a little POL on Polygon to your /wallet.
    2. Find a game in /sports or /live, or type a team's name.
    3. Tap an outcome, tap or type a stake, read the card and confirm.
    4. I tell you the result. Tap Claim to collect a win or a refund.

    Or just say it: <code>10 on Arsenal</code>. /bet has more examples, and /teams the teams that you follow.

    /slip shows your picks, /bets your bets, and /claim collects all that is due.
    /withdraw sends money out, /convert swaps USDC or POL, and /limits keeps your betting in bounds.
    /deposit adds USDT, from Polygon or another network. /recover looks for money that you sent on the wrong network.
    /inspect says what an address is, and /tx explains a transaction.
    /stats has your record. /settings has the odds format, slippage and language. /privacy says what is stored.
    /play switches to points, which need no deposit, and /real switches back.

    The bot holds the key of any wallet that it makes for you. It never asks for a key, a seed phrase or a Telegram login code.
    .play =
        <b>How Sideline works</b>
        1. Find a game in /sports, or type a team's name.
        2. Tap an outcome, tap or type a stake in points, and confirm.
        3. I tell you the result, and pay a win or a refund at once.

        Or just say it: <code>50 on Arsenal</code>. /bet has more examples, and /teams the teams that you follow.

        /points shows your balance, /slip your picks, /bets your bets and /stats your record.
        /limits gives you a break. /settings has the odds format and language. /privacy says what is stored.

        For a league with friends, add me to a group and send /season there.
privacy =
    <b>What Sideline stores</b>
    Your Telegram id, language and settings, when you were last here, your wallet's address and its encrypted key, the address of any wallet of your own, your slip, followed teams, bets, points and transactions, your deposits' quotes and refund addresses, any Swig that you linked, your limits, saved addresses, security log, agents' hashed tokens and encrypted authenticator secret, and your first name in groups where you share.

    Azuro and the chain data providers see your address and your bets, and Pinwin sees picks and stakes. If you deposit from another network, NEAR Intents sees your address and the refund address, and a Solana provider sees any Swig. Bets are public on chain, under your address and not your name.

    With an empty wallet and no open bets you can erase your account. Your wallet is then retired and never deleted: its address and encrypted key are kept without your id, so that the operator{ $support } can still give you the key. Your id stays on a time-out or exclusion until it ends, and for two days on sponsored gas and deleted secrets.
    .play =
        <b>What Sideline stores for play money</b>
        Your Telegram id, language and settings, when you were last here, your points, slip, bets, followed teams and agents' hashed tokens, and your first name in groups where you share. { $feed } is asked about games, and is told nothing of you.

        You can erase your account. Your id stays on a time-out or exclusion until it ends.
command-cancel = Stop typing an answer
command-help = How it works
command-privacy = What is stored

button-unshare-all = Stop sharing in every group
sharing-off-everywhere = You are no longer sharing your bets in any group.

button-erase = Erase my account
