command-settings = Odds, slippage, language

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

button-auto-claim-on = Auto-claim is on
button-auto-claim-off = Auto-claim is off
topic-deposit = Deposits
