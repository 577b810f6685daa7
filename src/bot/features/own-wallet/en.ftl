button-get-held = Have the bot hold a wallet too
button-use-held = Switch to the bot's wallet
button-use-own = Switch to my own wallet
other-wallet-held = The wallet that I hold for you has { $usdt } USDT and { $pol } POL. Withdraw takes from that one.
other-wallet-own = Your own wallet has { $usdt } USDT and { $pol } POL.
no-held-wallet = You bet from your own wallet, so I hold no key and no money of yours. To move money, use your wallet's own app.
