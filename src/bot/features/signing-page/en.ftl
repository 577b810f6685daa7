button-open-signing = Open to sign
signing-link = Open the page below, which asks your wallet. It works until { $time }.
signing-page-off = This bot's operator has turned off the page on which your own wallet signs, so this cannot go on. Cancel it, and see /wallet for a wallet that I hold.
signing-called-off = Your wallet will not be asked again.
signing-over = That has been signed or has ended, so it cannot be cancelled. The card shows how it is going.
wallet-problem-declined = ⚠️ You refused it in your wallet. Try again on the page, or cancel in the chat.
wallet-problem-other-account = ⚠️ Your wallet is on another account. Switch it to { $address }, and try again.
wallet-problem-wrong-network = ⚠️ Your wallet is on the wrong network. Let it switch to { $chain }, or add { $chain } (chain { $chainId }) to it, and try again.
wallet-problem-no-pol = ⚠️ Your wallet has too little { $coin } for the network fee. Add { $coin } on { $chain }, and try again.
wallet-problem-failed = ⚠️ Your wallet could not do it. Unlock it, answer any request that it has open, and try again.
wallet-problem-closed = ⚠️ The page was closed before your wallet had finished. Open it again to go on.
wallet-problem-no-funds = ⚠️ Your wallet no longer has enough USDT for this. Add USDT on Polygon, and try again.
wallet-problem-allowance-gone = ⚠️ Your allowance for Azuro's relayer is too low, and this card did not show an approval that large. Cancel in the chat, and ask for the bet again.
wallet-problem-contract-changed = ⚠️ A contract that handles bets has changed its code, so I ask for no approval until the operator has checked it. Cancel in the chat.
wallet-problem-would-revert = ⚠️ { $chain } would refuse this transaction now, so your wallet was not asked. It may have been done already: see the chat in a moment.
wallet-problem-reverted = ⚠️ The transaction failed on { $chain } and changed nothing. You can try again.
wallet-problem-wrong-signature = ⚠️ That signature is from another account, or is not of what I asked for, so I did not use it. Check the account in your wallet, and try again. A Safe must have all its signatures, and be on Polygon.
wallet-problem-late = ⚠️ Your signature came too late, after this had ended, so I did not send it.
page-language = en
page-choose = Choose your wallet:
page-no-wallet = This browser has no wallet. Open the page in your wallet's app, or copy the link into the browser of any wallet.
page-copy = Copy the link
page-copied = Copied
page-look-at-wallet = Answer the request in your wallet…
page-offline = The bot cannot be reached. Check your connection and try again. The chat shows how things stand.
page-polygon-down = { $chain } cannot be read right now. Try again in a moment. The chat shows how things stand.
page-unreadable = ⚠️ I could not read your wallet's answer, so I did not use it. Open the link in the chat again.
page-expired = <b>This link has expired</b>, or is not one of mine. Go back to the chat, which shows how things stand.
page-no-token = <b>Part of the link is missing.</b> Some apps cut it short. Copy the whole link from the button in the chat, and paste it into this browser.
page-connect =
    <b>Connect your wallet to Sideline</b>
    Your wallet signs a message which proves that the address is yours. It costs nothing and moves nothing.

    Go on only if you asked for this link yourself, with /connect.
# EIP-4361 allows only one line of ASCII here.
page-sign-in-statement = Connect this wallet to Sideline, for Telegram user { $userId }. This moves no money.
page-signed-in = ✅ <b>Signed in.</b> Go back to the chat to accept this wallet.
page-sent = Sent. Waiting for { $chain }…
page-finished = Nothing more is needed here. You can go back to the chat.
page-step-sign-in = Sign in
page-step-approve = Approve { $amount } USDT
page-step-approve-cashout = Approve cash-outs
page-step-bet =
    { $count ->
        [one] Sign the bet
       *[other] Sign bet { $position } of { $count }
    }
page-step-cashout = Sign the cash-out
page-step-claim = Sign and send the claim
page-step-revoke = Sign and send the revocation
page-browser-wallet = Browser wallet
signing-ended = The page is closed, and your wallet will not be asked again. I am only watching for what it may have sent already.
wallet-problem-already-asked = ⚠️ Your wallet has been asked for this once and may send it, so I do not ask again. Answer or refuse it there. If nothing was sent, cancel in the chat and start again in a few minutes.
page-step-staking = Sign and send on Ethereum
