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
setting-odds = Odds format
setting-slippage = Slippage
setting-language = Language
setting-notices = Tell me about
button-time-zone = Time zone: { $zone }
time-prompt = What time is it where you are? Type it as <code>18:45</code>. Today and Tomorrow will follow it. Set it again when your clocks change.
time-unreadable = I cannot read that as a time. Type it as <code>18:45</code>, <code>6:45 pm</code> or <code>UTC+2</code>.
time-which = That may be before or after noon. Which time is it there?
