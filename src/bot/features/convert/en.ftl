command-convert = Swap USDC or POL to USDT
convert-which =
    <b>Convert</b>
    Swap to USDT for bets, or a little USDT to POL for network fees.

    You have { $usdt } USDT and { $pol } POL.
convert-how-much = How much { $token } do you want to convert to { $into }? Type an amount, or tap one.
convert-not-offered = I convert USDC, USDC.e or POL to USDT, and USDT to POL. Say how much you give, such as <code>/convert 50 usdc</code>, or choose below.
convert-approval = First approves exactly { $amount } for Uniswap's router
convert-deadline = The swap lapses at { $time }
convert-no-quote = Uniswap cannot make that swap right now, so nothing was signed. Try again later, or /withdraw it.
convert-too-much-for-pol = POL is only for network fees, so I convert up to { $most } USDT at a time. Type a smaller amount.
convert-too-little = The least that I convert is { $least }. Type a larger amount.
convert-off-par = 🛑 Uniswap offers { $quoted } for { $amount }, which is more than 1% from one for one. Nothing was signed. Type a smaller amount, try later, or /withdraw it.
convert-thin-pool = 🛑 Uniswap offers { $quoted } for { $amount }, which is more than 3% from its price for a small trade. Nothing was signed. Type a smaller amount.
convert-other-unit = Give the amount in { $token }, which is what you would hand over. To convert something else, tap Cancel.
convert-pol-kept = You can convert { $available } at most, since I keep { $kept } for network fees.
