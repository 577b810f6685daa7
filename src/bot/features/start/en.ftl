button-back = ‹ Back

welcome =
    <b>Welcome to Sideline</b>
    Bet on sports in USDT on Polygon, through Pinwin and Azuro.

    🔑 Sideline makes a wallet for you and <b>holds its key</b>, encrypted. It signs only what you confirm, but you are trusting whoever runs this bot. Keep here only what you can afford to lose.

    To go on, confirm that you are <b>18 or over</b> and allowed to bet where you live. Azuro bars some countries, the USA among them.
    .play =
        <b>Welcome to Sideline</b>
        Pick real games for points, alone or against your friends. You start with <b>{ POINTS($points) }</b>. They cannot be bought, sold, sent or withdrawn.

        To go on, confirm that you are <b>18 or over</b>.
button-join = I am 18 or over and allowed to bet
    .play = I am 18 or over
button-decline = No
declined = Then Sideline is not for you, and no wallet was made. If that was a slip of the thumb, send /start.
    .play = Then Sideline is not for you, and no account was made. If that was a slip of the thumb, send /start.
joined = ✅ Your wallet is ready. Put some USDT in it, then pick a game in /sports. Now is a good time to set /limits on what you stake.
joined-azuro-closed = ✅ Your wallet is ready. Now is a good time to set /limits on what you stake.
home-title = <b>Sideline</b>
home-balance = Balance: <b>{ $amount } USDT</b>
    .play = Balance: <b>{ POINTS($amount) }</b>
home-open-bets = Open bets: { $count }
home-to-claim = To claim: <b>{ $amount } USDT</b>
home-empty-wallet = Your wallet is empty. Open Wallet for its address.
home-top-games = Top games:
command-start = Home

button-search = 🔎 Search
button-combos = 🧩 Combos
button-favourites = ⭐ Leagues

button-settings = ⚙️ Settings

button-set-limits = ⚖️ Set my limits
button-play-instead = 🎲 Play for points instead
real-money-off =
    This bot no longer takes real-money bets. Your wallet is as it was: results still come, and you can /claim, /withdraw and export your key in /wallet.

    To go on picking games, for points, send /play.
