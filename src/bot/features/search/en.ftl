command-search = Find a team or league

search-prompt = Type a team or a league.
search-length = To search, type a team or a league in { $min } to { $max } characters.
search-title = Results for <b>{ $text }</b>
search-nothing = Nothing matches <b>{ $text }</b>. Try fewer words or another spelling, or browse the sports.
search-more = { $count } more found. Add a word to narrow it down.
