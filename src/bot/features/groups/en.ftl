button-share = Share my bets
button-unshare = Stop sharing
button-show-amounts = Show my amounts
button-hide-amounts = Hide my amounts
button-open-private = Open the private chat
button-post-here = Post in this topic
button-settled-only = Settled bets only
button-placed-too = Placed bets too
button-any-stake = Any
button-tail = Tail this bet
button-claim-privately = Claim in private
button-see-odds = See the odds
group-greeting =
    <b>Sideline</b> lets this group see each other's sports bets settle. Bets are made in a private chat with me, by people who are 18 or over. Money never moves here.

    Tap <b>Share my bets</b> to have the picks, odds and result of your future bets posted here. Amounts stay hidden unless you show them, and you can stop at any time.

    /leaderboard ranks those who share, /games lists the top games, and admins have /settings. /season is a tipping league for points, with no money.
    .play =
        <b>Sideline</b> runs a tipping league for this group, on real games and for points only. Bets are made in a private chat with me, by people who are 18 or over.

        Tap <b>Share my bets</b> to be in the table, and to have the picks, odds and result of your future bets posted here. You can stop at any time.

        /season has the table, /games lists the top games, and admins have /settings.
group-private-command = That is for our private chat.
group-admins-only = Only this group's admins can change its settings. If you are one, make me an admin too, so that I can check.
group-settings =
    <b>Group settings</b>, for admins

    Posts go to: <b>{ $where ->
        [here] this topic
        [elsewhere] another topic
       *[chat] this chat
    }</b>
    Posted: <b>{ $placed ->
        [yes] placed and settled bets
       *[no] settled bets
    }</b>
    Minimum stake for a post: <b>{ $minStake } USDT</b>
    .play =
        <b>Group settings</b>, for admins

        Posts go to: <b>{ $where ->
            [here] this topic
            [elsewhere] another topic
           *[chat] this chat
        }</b>
        Posted: <b>{ $placed ->
            [yes] placed and settled bets
           *[no] settled bets
        }</b>
group-games = <b>Top games.</b> Each opens in your private chat with me.
group-no-games = { $feed } has no games right now. Try again later.
group-command-games = Top games
group-command-leaderboard = Who is ahead
group-command-settings = Group settings, for admins
group-command-help = What this bot does, and sharing
sharing-on = You are sharing. Bets that you place from now on, in your private chat with me, will be posted here.
sharing-off = You are not sharing. Nothing more of yours will be posted here.
amounts-on = Your stakes and returns will be shown here.
amounts-off = Your stakes and returns will not be shown here.
amounts-not-sharing = You are not sharing your bets here. Tap Share my bets first.
post-headline =
    <b>{ $name }</b> { $state ->
        [won] won at { $odds }
        [lost] lost at { $odds }
        [void] has a void bet at { $odds }
        [cashed-out] cashed out a bet at { $odds }
       *[open] has a bet open at { $odds }
    }
post-correction = Correction:
post-amounts = · stake { $stake } USDT
    .play = · stake { POINTS($stake) }
post-amounts-paid = · stake { $stake }, returns { $payout } USDT
    .play = · stake { $stake }, returns { POINTS($payout) }
leaderboard-title =
    🏆 <b>Leaderboard</b> · { $period }
    By return for each 1 staked
leaderboard-row = { $place }. <b>{ $name }</b> { $rate } ({ $won } won of { $bets })
leaderboard-empty = No shared bet was settled in this period. To take part, send /help and tap Share my bets.
inline-bet-title = My bet at { $odds }: { $picks }
inline-bet = <b>My bet</b> at { $odds }
