import type { BettingDeps } from '../betting/deps.js'
import type { Ethereum } from '../clients/ethereum.js'
import type { Subscan } from '../clients/subscan/subscan.js'
import type { AgentToken } from '../db/schema/agents.js'
import type { MoneyMode } from '../domain/money-mode.js'
import type { PlayDeps } from '../play/deps.js'
import type { Player } from '../players/players.js'

export interface McpDeps extends BettingDeps, PlayDeps {
  inMode(moneyMode: MoneyMode): McpDeps
  realMoney: boolean
  walletsInUse: boolean
  subscan: Subscan | undefined
  ethereum: Ethereum | undefined
}

/** Who is calling, for the length of one request. `deps` are those of the mode that the player is in. */
export interface Agent {
  token: AgentToken
  player: Player
  deps: McpDeps
}

/** Every reply about a player says what its amounts are in, since the player can switch at any time. */
export function describeMode(moneyMode: MoneyMode): { mode: MoneyMode; unit: string } {
  return { mode: moneyMode, unit: moneyMode === 'play' ? 'points' : 'USDT' }
}
