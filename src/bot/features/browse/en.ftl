command-sports = Browse sports and leagues
command-live = Games in play

button-popular = 🔥 Popular
button-favourite = ☆ Favourite
button-unfavourite = ⭐ Favourite
button-order-popular = Sort by popularity
button-order-time = Sort by kick-off
button-all-markets = All { $count } markets
when-any = All
when-today = Today
when-tomorrow = Tomorrow
when-live = Live
sports-title = <b>Choose a sport</b>
all-sports = <b>All sports</b>
choose-league = Choose a league.
choose-league-or-country = Choose a top league or a country.
choose-market = Choose a market.
list-subtitle =
    { $when ->
        [today] Today ({ $zone })
        [tomorrow] Tomorrow ({ $zone })
        [live] In play
       *[any] Games
    }, { $order ->
        [popular] most popular first
       *[time] by kick-off
    }
no-games = There are no games here right now. Go back and look elsewhere.
no-games-here = No games. Try another day or go back.
no-markets = This game has no open markets right now. Look again later.
game-live = 🔴 Live
game-paused = ⏸ Betting paused
game-over = Finished
game-closed = This game takes no more bets. Go back to find another.
game-unknown = { $feed } does not list that game. Go back to see what is on.
market-gone = That market has closed. Go back to see the others.
live-following = These odds update by themselves until { $until }.
live-ended = These odds are no longer updating. Tap Refresh for the latest.
suspended-legend = 🔒 means suspended.
stale = ⚠️ { $feed } is not answering, so this is stale: it dates from { $since }.
favourites-title = <b>Your favourite leagues</b>
favourites-empty = None of your favourite leagues has games right now. To add one, open a league and tap ☆ Favourite.
choose-market-group = Choose a kind of market.
market-group-main = Main
market-group-goals = Goals, totals
market-group-handicaps = Handicaps
market-group-combined = Combined
market-group-half1 = 1st half
market-group-half2 = 2nd half
market-group-halves = Halves
market-group-corners = Corners
market-group-cards = Cards
market-group-other = Other
game-begun = Bets on this game closed at kick-off. Go back to find another.
