edit-ended-card = You edited your message, so this card has ended. Nothing was signed.
    .play = You edited your message, so this card has ended. Nothing was staked.
edit-too-late = You had already confirmed that, so the edit changes nothing. The card shows how it is going.
edit-ignored = That edit changes nothing, since things have moved on. Say the whole request again in a new message.
