button-codes-on = Turn on authenticator codes
button-codes-off = Turn off authenticator codes
button-copy-secret = Copy setup key
button-export = Export key
button-export-file = Send me a keystore file
button-export-key = Show the key for 60 s
button-confirm-erase = Erase it for good
security-screen =
    <b>Security</b>
    Authenticator codes: <b>{ $codes ->
        [on] on
       *[off] off
    }</b>

    With codes on, a withdrawal, an export or turning them off needs a code from your authenticator app. They protect your money if somebody gets into your Telegram. If you lose the app, I cannot turn them off.
secret-coming = One moment…
secret-remains = ⚠️ I could not delete a message in this chat that holds a key, code or passphrase. Please delete it yourself.
codes-setup =
    In your authenticator app, add a time-based account with this setup key, and keep a copy somewhere safe:
    { $secret }

    I will delete this message in 3 minutes.
code-prompt = Type the 6 digits that your authenticator app shows for Sideline. This is never a Telegram login code. I will delete your message.
code-malformed = That is not 6 digits.
code-used = That code has been used. Wait for the next one.
code-wrong = That code is wrong. Tries left: { $left }.
code-locked = Too many wrong codes. You can try again at { $time }.
challenge-expired = That came too long after I asked, so I have deleted it and done nothing. Start again from your wallet.
typed-before-restart = I was restarting when you typed an earlier message, and cannot tell what it answered, so I have done nothing with it. Send it again if it still applies.
done-enable-codes = ✅ Authenticator codes are on.
done-disable-codes = Authenticator codes are off.
export-warning =
    <b>Export your key</b>
    Whoever has it controls this wallet for good, and it passes through Telegram's servers. A keystore file is the safer form, because it is encrypted with a passphrase that you choose.
export-locked = Your withdrawals are locked to your address book, and an exported key would get round that. Unlock it first, which takes 24 hours.
export-key =
    Your private key. Never share it. I will delete this message in 60 seconds.
    { $key }
passphrase-prompt = Make up a passphrase of { $min } characters or more for the file, and type it. Do not use a password that you use elsewhere. I will delete your message and keep no copy.
passphrase-short = That passphrase is too short.
export-file-sent = Your keystore is the file above. It opens with your passphrase in wallets that import JSON keystores, and in Foundry's cast.
erase-warning =
    <b>Erase your account?</b>
    This deletes your key, bets, limits and settings for good. Anything sent to this address later is lost, and so are any crumbs of POL in it. A time-out or exclusion stays in force, and if you have limits you cannot bet again for 24 hours.
erase-barred-funds = Your wallet is not empty, and erasing would destroy its key. Use /withdraw to send out all your USDT and POL first.
erase-barred-bets = You have a bet that is open or not yet claimed. Wait for its result and /claim it first.
erase-barred-busy = A bet or transaction of yours is not final yet. Try again in a few minutes.
erased = Your account is erased. Do not send anything to its address.
