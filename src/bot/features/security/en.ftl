button-codes-on = Turn on authenticator codes
button-codes-off = Turn off authenticator codes
button-copy-secret = Copy setup key
button-export = Export key
button-export-file = Send me a keystore file
button-export-key = Show the key for 60 s
security-screen =
    <b>Security</b>
    Authenticator codes: <b>{ $codes ->
        [on] on
       *[off] off
    }</b>

    With codes on, a withdrawal, an export, a standing allowance, erasure, and every change here or in the address book needs a code from your authenticator app. They protect your money if somebody gets into your Telegram.
codes-setup =
    In your authenticator app, add a time-based account with this setup key, and keep a copy somewhere safe:
    { $secret }

    I will delete this message in 3 minutes.
code-prompt = Type the 6 digits that your authenticator app shows for Sideline, within 5 minutes. This is never a Telegram login code. I will delete your message.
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
    This deletes your bets, limits and settings for good. Your wallet is retired: I stop using it, but keep its encrypted key, so that the operator{ $support } can give it to you if money ever reaches it. A time-out or exclusion stays in force, and if you have limits you cannot bet again for 24 hours.
erase-barred-funds = Your wallet is not empty. Use /withdraw to send out all your USDT, USDC and POL first.
erase-barred-bets = You have a bet that is open or not yet claimed. Wait for its result and /claim it first.
erase-barred-busy = A bet or transaction of yours is not final yet. Try again in a few minutes.
erased =
    Your account is erased. Do not send anything to its address. If money reaches it all the same, give the operator{ $support } this address and ask for its key:
    { $address }
code-for-withdraw = 🔐 This code is to <b>withdraw</b>:
code-for-allowance = 🔐 This code is to <b>set an allowance</b>:
code-for-enable-codes = 🔐 This code is to <b>turn on authenticator codes</b>.
code-for-disable-codes = 🔐 This code is to <b>turn off authenticator codes</b>.
code-for-export-file = 🔐 This code is to <b>export your key</b> as a file.
code-for-export-key = 🔐 This code is to <b>export your key</b> and show it here.
code-for-erase = 🔐 This code is to <b>erase your account</b>.
code-for-lock = 🔐 This code is to <b>lock withdrawals</b> to your address book.
code-for-unlock = 🔐 This code is to <b>unlock withdrawals</b> in 24 hours.
code-for-save-address =
    🔐 This code is to <b>save this address</b> as { $label }:
    { $address }
code-for-remove-address =
    🔐 This code is to <b>remove this address</b> from your book:
    { $address }
code-for-switch-wallet =
    🔐 This code is to <b>switch to your fresh wallet</b>:
    { $address }
button-lost-authenticator = I have lost my authenticator
button-start-totp-wait = Start the 7-day wait
button-keep-codes = Cancel: keep codes on
lost-authenticator =
    <b>Lost your authenticator?</b>
    I can turn codes off after 7 days. The wait gives you time to cancel, if it is somebody else who asks. Until then you can bet and /claim, but not withdraw or export without a code.
totp-ending = ⚠️ Your authenticator was reported lost, so codes will be turned off at { $time }. If that was not you, tap Cancel and secure your Telegram account.
totp-removed = Authenticator codes are now off, because yours was reported lost 7 days ago. You can turn them on again under /wallet, Security.
account-repaired = ⚠️ Somebody changed my records of your safeguards, and the operator has put your account back in use. To be safe, your address book is now empty and locked, so a withdrawal takes 24 hours. Check it and your codes under /wallet, Security.
button-security-log = Log
security-latest = <b>Latest</b>
security-log-title = <b>Exports, changes and withdrawals</b>
security-log-empty = There have been none.
event-enable-codes = Codes turned on
event-disable-codes = Codes turned off
event-lock = Withdrawals locked
event-unlock = Unlocking asked for
event-keep-lock = Unlocking cancelled
event-save-address = Saved as { $label }: { $address }
event-remove-address = Removed from the book: { $address }
event-export-file = Key exported as a file
event-export-key = Key exported in the chat
event-operator-export = Key exported by the operator
event-operator-repair = Safeguards repaired by the operator
event-totp-loss-reported = Authenticator reported lost
event-totp-loss-cancelled = Report of a lost authenticator cancelled
event-totp-removed = Codes turned off after the wait
event-withdrawal = Withdrawal of { $amount } confirmed, to { $address }
event-allowance = Allowance of { $amount } confirmed
event-switch-wallet = Moved to the wallet { $address }
erase-barred-next-wallet = The fresh wallet that you are moving to is not empty. Finish the move from /wallet, and then /withdraw.
code-for-start-move = 🔐 This code is to <b>make a fresh wallet</b> to move to.
code-for-new-agent-token = 🔐 This code is to <b>make a token for an agent</b>.
event-agent-token-made = Token made for { $label }
event-agent-token-revoked = Token of { $label } revoked
code-for-connect-wallet =
    🔐 This code is to <b>connect this wallet</b> as your own:
    { $address }
event-connect-wallet = Own wallet connected: { $address }
event-disconnect-wallet = Own wallet disconnected: { $address }
erase-warning-own-wallet =
    <b>Erase your account?</b>
    This deletes your bets, limits and settings for good. Your own wallet keeps its money and any approvals that it has given, so revoke those first if you like. A time-out or exclusion stays in force, and if you have limits you cannot bet again for 24 hours.
erased-own-wallet = Your account is erased. Your own wallet is as it was.
event-recovery = Withdrawal of { $amount } on { $chain } confirmed, to { $address }
