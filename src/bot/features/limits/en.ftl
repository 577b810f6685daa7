amount-not-a-number = That is not an amount. Type a number such as <code>5</code> or <code>7.50</code>.

command-limits = Limits and breaks
    .play = Take a break

button-no-limit = No limit
button-break = Take a break
button-confirm-break = Confirm the break
button-confirm-raise = Confirm raise: { $name }
button-cancel-raise = Cancel raise: { $name }
limits-title = <b>Your limits</b>
limits-none = You have set none.
limits-rules = A day, a week and a month are the last 24 hours, 7 days and 30 days. Open bets count as lost. A lower limit holds at once. A higher one waits 24 hours, and you then confirm it here.
limit-line = { $name }: <b>{ $amount } USDT</b>
limit-line-left = { $name }: <b>{ $amount } USDT</b>, { $left } left
limit-raise-waiting = ⏳ You can confirm { $amount } USDT from { $time }
limit-removal-waiting = ⏳ You can confirm its removal from { $time }
limit-prompt = Type your limit in USDT for <b>{ $name }</b>.
breaks-screen =
    <b>Take a break</b>
    A time-out lasts from a day to six weeks, and a self-exclusion six months or more. Either stops betting, tailing and your posts in groups. You can still claim and withdraw.
    .play =
        <b>Take a break</b>
        A time-out lasts from a day to six weeks, and a self-exclusion six months or more. Either stops all your betting in this bot, and your posts in groups. Open bets still settle.
break-day = 1 day
break-week = 1 week
break-month = 30 days
break-six-weeks = 6 weeks
break-six-months = 6 months
break-year = 1 year
break-five-years = 5 years
break-warning = <b>Stop betting for { $length }?</b> It lasts until { $time }, and <b>cannot be undone</b> or shortened.
on-break = ⏸ You are on a break from betting until { $time }. You can still /claim and /withdraw.
    .play = ⏸ You are on a break from betting until { $time }. Open bets still settle, and your points are kept.
amount-limit-or-stake = Is that another limit, or a stake? Nothing was changed. Choose where to go, and give it there.
button-limits = ⚖️ Limits
