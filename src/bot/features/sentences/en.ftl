command-bet = Bet in a sentence
group-command-bet = Bet in a sentence, confirmed in private
sentence-examples =
    Say a stake and a pick, such as:
    <code>/bet 10 on Arsenal</code>
    <code>/bet 5 draw Arsenal Chelsea</code>
    <code>/bet over 2.5 Arsenal 10</code>
sentence-in-group = Open our private chat to see that bet. Nothing is placed until you confirm it there.
sentence-which = <b>Which do you mean?</b>
sentence-nearest = <b>That is not offered right now.</b> These are the nearest. Tap one only if you want it instead.
sentence-stake = Stake { $amount } USDT. You will see the card first.
    .play = Stake { POINTS($amount) }. You will see the card first.
sentence-more = There are more. Name both teams or the line, or open the game.
sentence-tap-first = Tap one of the answers above first, or say the whole bet again.
sentence-not-offered = That is not offered right now, so I have made no bet of it. Look at what is open.
sentence-too-open = Several of those picks could mean more than one thing. Name both teams and the side for each, or add them to your slip one at a time.
sentence-same-game = Two picks from the same game cannot be combined. Ask for them one at a time.
sentence-unknown-words = I did not understand <b>{ $words }</b>, so I have made no bet of it.
sentence-negation = That says what should not happen, and I never choose a side for you. Say what you want to bet on.
sentence-two-stakes = That has more than one amount, and I cannot tell which is the stake. Give one stake in a message.
sentence-no-game = I found no game for that, so I have made no bet of it. Check the name, or browse the sports.
sentence-too-long = A bet takes { $max } characters at most.
sentence-gone = That request is out of date, and nothing was signed. Ask again.
    .play = That request is out of date, and nothing was staked. Ask again.
