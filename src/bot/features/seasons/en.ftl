group-command-season = The league table, for points
button-start-season = Start a season
button-end-season = End the season
button-confirm-end-season = End it now
button-play-privately = 🎲 Play
season-none = This group has no season yet. In one, everybody starts level and bets points on real games, and whoever has the most profit at the end wins. An admin can start it.
season-started =
    🏁 <b>Season { $number } has started.</b> Everyone begins level, and the most profit wins.

    Tap <b>Share my bets</b> to enter, then <b>Play</b>. Your stakes count up to { POINTS($purse) } plus your profit in this season, whatever you had before. /season shows the table, and I post it every week.
season-title = 🏆 <b>Season { $number }</b> · since { $since }
season-picture-title = Season { $number } · play money
season-column-won = Won
season-column-profit = Profit, points
season-row = { $place }. <b>{ $name }</b> { $profit } ({ $won } won of { $bets })
season-empty = Nobody is in it yet. Tap Share my bets to enter.
season-round-up = 📰 <b>Season { $number }: the weekly round-up</b>
season-best-of-week = Best of the week: <b>{ $names }</b>, { POINTS($profit) }.
season-quiet-week = No bet was settled this week.
season-over = 🏆 <b>Season { $number } is over</b>
season-winner =
    { $count ->
        [one] The winner is
       *[other] The joint winners are
    } <b>{ $names }</b>, with { POINTS($profit) }.
season-no-winner = It has no winner to name: no bet was settled in it, or its winner is no longer shown here.
season-end-warning = <b>End season { $number }?</b> The table is final as it stands, and bets that are still open do not count in it.
season-ending = An admin has ended season { $number }.
season-kept = Cancelled. Nothing has changed.
season-admins-only = Only this group's admins can start or end a season. If you are one, make me an admin too, so that I can check.
season-already-running = A season is running already. Send /season for its table.
season-not-running = That season is not running. Send /season to see where things stand.
season-in-private = A season is a league for a group of friends. Add me to a group, and send /season there.
