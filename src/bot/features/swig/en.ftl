button-copy-key = Copy the key
button-check-role = Check the role
button-other-swig = Use another Swig
button-return-sol = Send back { $sol }
button-confirm-top-up = Confirm top-up
button-confirm-return = Confirm return

## Setting up

swig-setup =
    <b>Top up from a Swig wallet</b>
    This Solana key is mine, and I use it for you alone:
    { $key }

    1. In your Swig, add it as an Ed25519 authority, with a recurring limit on USDC or USDT and permission for the token program. Give it nothing more: whoever controls this bot could spend up to that limit.
    2. Send the key about 0.01 SOL. You pay Solana's fees from that, up to { $fee } a top-up, and can have the rest back.
    3. Send me your Swig's account address.
swig-linked = The Swig that you gave me is { $address }
swig-address-not-found = Solana has no account at that address. Copy your Swig's account address again.
swig-address-not-a-swig = That Solana address is not a Swig's account. A Swig has two addresses: give the one that holds its roles, not the one that holds its money.
swig-address-unreadable = That Swig has a kind of role that I cannot read, so I will not use it. You can still /deposit from Solana with your wallet's app.
swig-role-no-role = My key has no role in that Swig. Add one as below, without sessions, and check again.
swig-role-root-role = 🛑 My key has a root role in that Swig, or may manage its roles. I will not use that much power. Remove the role, and give the key a limited one.
swig-role-no-limit = 🛑 My key's role has no limit on USDC or USDT that I can use. Replace it with one that has a recurring limit for any destination.
swig-role-no-token-program = My key's role may not call the token program, so it cannot move tokens. Add that permission, and check again.

## Choosing an amount

swig-title = <b>Top up from your Swig</b>
swig-spendable = My role: { $limit }. The Swig holds { $balance }.
swig-key-sol = My key has { $sol } of yours for fees, and a top-up takes up to { $fee }:
swig-how-much = How much { $token } do you want to top up? Type an amount, or tap one.
swig-which-token = Which token do you want to send?
swig-no-limit-for-token = My role has no limit for { $token }, so I cannot send it. Choose the other token, or add a limit in your Swig.
swig-refused-over-limit = That is over my role's limit, which has { $left } left. Type a smaller amount, or wait for the limit to renew.
swig-refused-over-whole-limit = That is over my role's limit, which has { $left } left. Type a smaller amount, or raise the limit in your Swig.
swig-refused-over-balance = Your Swig holds only { $balance }. Type a smaller amount, or add to it first.
swig-refused-no-sol = My key is { $missing } short of Solana's fee and least balance. Send SOL to the key below, and type the amount again.
swig-refused-busy = Another transfer of yours is still on its way on Solana. Try again when it has finished.
swig-refused-address-lock = Withdrawals are locked to your address book, and your own wallet is not usable there. Add it, or switch to the wallet that I hold in /wallet.
swig-refused-no-sol-left = My key has no SOL of yours to send back. See /deposit to top up.

## The card

swig-confirm-top-up = <b>Confirm your top-up</b>
swig-confirm-sol-return = <b>Confirm the return of your SOL</b>
swig-top-up-summary = <b>{ $amount }</b> from your Swig on Solana
swig-return-summary =
    <b>{ $sol }</b> from my key to the Swig wallet at
    { $to }
swig-card-limit = My role before this: { $left }
swig-card-fee = Solana's fee is up to { $fee }, from the SOL that you sent to my key.
swig-state-sending = ⏳ <b>Sending</b>
swig-state-sent = ✅ <b>Sent</b>
swig-state-refused = 🚫 <b>Not sent</b>
swig-state-unknown = ❔ <b>Outcome not known</b>
swig-sending-advice = The outcome is not known until Solana has made it final. Do not send it again.
swig-unknown-advice = I cannot tell whether this was sent, and will not sign it again. Look at your Swig before you try again. If money reaches the bridge, I will tell you.
swig-failure-too-late = I could not sign it in time, so nothing moved. You can /deposit again.
swig-failure-role-changed = My role in your Swig changed or no longer covers it, so I signed nothing. See /deposit for what is left.
swig-failure-not-allowed = Your wallet, a break or a safeguard changed before I could sign it, so nothing moved. See /wallet.
swig-failure-reverted = It failed on Solana and moved nothing but its fee. Check your Swig's role and balance, and /deposit again.
swig-failure-rejected = Solana refused it, and it has now expired, so nothing moved. Check your Swig's role and balance, and /deposit again.
swig-failure-lapsed = Solana did not include it before it expired, so nothing moved. You can /deposit again.

## Limits and /inspect

swig-limit-recurring = { $left } left of { $amount } every { $window } or so
swig-limit-once = { $left } left, which does not renew
swig-limit-mint = in base units of { $mint }
swig-limit-destination = only to { $destination }
swig-minutes = { $count } min
swig-hours = { $count } hours
swig-days = { $count } days
swig-inspect =
    <b>Swig wallet on Solana</b>
    { $address }
    Its money is at { $walletAddress }
    Roles: { $count }
swig-role = <b>Role { $id }</b>
swig-held-by-program = held by a program
swig-sessions = with sessions
swig-my-key = my key for you
swig-power-root = Root: it may do anything, with no limit.
swig-power-manager = It may change roles or close the Swig, so no limit binds it.
swig-power-unlimited = It may spend anything, with no limit, but not change roles.
swig-no-limits = It has no allowance of SOL or tokens.
swig-programs-any = Programs: any
swig-programs-curated = Programs: Swig's curated list
swig-programs-none = Programs: none
swig-programs-listed = Programs: { $programs }
swig-token-program = the token program
swig-other-permissions = It has other permissions too, which are not shown.
swig-more-roles = Roles that do not fit here: { $count }
