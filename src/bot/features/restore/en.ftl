backup-undated = an unknown time
restored =
    ⚠️ <b>The bot was restored from a backup</b> of { $time }. Your money is on Polygon and was not touched, and I am reading what happened since from there. A card that you confirmed after the backup no longer updates: /bets and /wallet show how it ended.

    Your limits, breaks and safeguards date from that backup: if you changed any later, set them again. Agents' tokens have ended. If you moved to a fresh wallet since, check your address in /wallet. New bets wait until the operator allows them. /claim and /withdraw work.
    .play = ⚠️ <b>The bot was restored from a backup</b> of { $time }. Your points, bets and breaks date from then: if you began a break later, set it again in /limits. New bets wait until the operator allows them.
wallet-found =
    The backup lacked a wallet that you have used since. I have its key again, and you can switch to it:
    { $address }
admin-restored = ⏸ <b>Restored from a backup</b> of { $time }. Players are told that their limits and safeguards date from then. New bets are paused until you run <code>sideline resume</code>.
