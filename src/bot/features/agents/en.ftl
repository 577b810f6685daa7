command-agent = Let an AI agent propose bets
button-agents = My agents
button-new-token = New token
button-copy-token = Copy the token
button-revoke-token = Revoke { $name }
button-rename-token = Rename { $name }
agents-title =
    <b>Your agents</b>
    An AI agent with a token can see your balance and bets, and send you cards to confirm here. It can never confirm one itself, take anything out or change a setting.
agents-none = You have no tokens.
agent-used = <b>{ $name }</b>, last used { $time }
agent-unused = <b>{ $name }</b>, never used
agent-token =
    The token for <b>{ $name }</b>:
    { $token }

    In your agent, add the MCP server { $url } with this as its bearer token. I delete this message in three minutes, and cannot show the token again.
agent-too-many = You can have { $max } tokens at most. Revoke one first.
agent-revoked = Revoked. That token no longer works.
agent-name-prompt = Type a name for this agent, of up to { $max } characters. Its cards will carry it.
agent-proposes = 🤖 Proposed by your agent <b>{ $name }</b>. Confirm it only if you want it.
agent-name = Agent
agent-name-refused = That name is too long, or has no letter or digit.
agent-proposal-expired = ⏱ That proposal is out of date, so nothing was done. Ask your agent for another.
agent-picks-not-on-slip = Your agent's picks are not on your slip. To try them again, ask it for another card.
agent-card-first = Your agent's card is open, so I cannot tell what that amount is for, and have done nothing. Confirm or cancel the card first. For another stake on it, ask your agent.
agent-help = /agent lets an AI agent propose bets for you to confirm.
