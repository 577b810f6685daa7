command-real = Switch to real money
real-money-off =
    This bot no longer takes real-money bets. Your wallet is as it was: results still come, and you can /claim, /withdraw and export your key in /wallet.

    To go on picking games, for points, send /play.
