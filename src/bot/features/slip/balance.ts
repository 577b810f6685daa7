import { readPlayAccount } from '../../../play/ledger.js'
import { hasWallet, type Player } from '../../../players/players.js'
import { readFunds } from '../../../wallet/funds.js'
import type { BotDeps } from '../../telegram/context.js'

/** What the player can stake in their present mode. For real money it throws while Polygon cannot be read. */
export async function readBalance(deps: BotDeps, player: Player): Promise<bigint> {
  return player.moneyMode === 'real' && hasWallet(player)
    ? (await readFunds(deps, player)).available
    : (await readPlayAccount(deps.db, player.id)).balance
}
