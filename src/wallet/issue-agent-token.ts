import { addAgentToken, listAgentTokens, MAX_AGENT_TOKENS } from '../players/agent-tokens.js'
import { lockPlayAccount } from '../players/play-lock.js'
import { hasWallet, type Player } from '../players/players.js'
import { lockWallet } from '../players/wallet-lock.js'
import type { WalletDeps } from './deps.js'

export type IssuedToken = { kind: 'made'; name: string; token: string } | { kind: 'needs-code' | 'too-many' }

/** With TOTP on it needs a code, since a token outlasts the theft of a chat. */
export function issueAgentToken(
  { db, signer, now }: WalletDeps,
  player: Player,
  stem: string,
): Promise<IssuedToken> {
  return db.transaction(async (tx) => {
    await lockWallet(tx, player.id)
    await lockPlayAccount(tx, player.id)
    if ((await listAgentTokens(tx, player.id)).length >= MAX_AGENT_TOKENS) return { kind: 'too-many' }
    if (hasWallet(player) && !(await signer.allowAgentToken(tx, player.id))) return { kind: 'needs-code' }
    return { kind: 'made', ...(await addAgentToken(tx, player.id, stem, now())) }
  })
}
