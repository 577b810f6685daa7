import type { ConversationFlavor } from '@grammyjs/conversations'
import type { Context, MiddlewareFn } from 'grammy'
import type { BettingDeps } from '../betting/betting.js'
import type { Ethereum } from '../chain/ethereum.js'
import type { RoleSources } from '../chain/inspect/role-logs.js'
import type { Player } from '../players/players.js'
import type { Visit } from '../players/visit.js'
import type { Action } from './action.js'
import type { Screen } from './screen.js'
import type { Voice, Voices } from './voice.js'

export interface BotDeps extends BettingDeps {
  voices: Voices
  adminIds: readonly number[]
  /** Set when the operator has given ETHEREUM_RPC_URL. */
  ethereum: Ethereum | undefined
  roleSources: RoleSources
  /** Marks every screen, for a demo that is reached through real Telegram. */
  playMoney: boolean
}

export interface Replying {
  t: Voice
  /** Edits the message that was tapped, the first time, or else sends a new one. Returns the message's id. */
  show(screen: Screen): Promise<number>
  /** Always a new message. */
  send(screen: Screen): Promise<number>
  /** Sets the answer to a tap. An alert must be dismissed; a toast fades. */
  toast(text: string, kind?: 'alert'): void
}

/** Anyone who writes to the bot. */
export type VisitorContext = ConversationFlavor<Context> &
  Replying & {
    player?: Player
    visit?: Visit
    /** The topic of the dialog that this message answers. */
    answering?: string
  }

/** Someone with an account, in their private chat. */
export type PlayerContext = VisitorContext & { player: Player }

export function onTap<C extends Context, T>(
  action: Action<T>,
  handle: (ctx: C, values: T) => unknown,
): MiddlewareFn<C> {
  return (ctx, next) => {
    const data = ctx.callbackQuery?.data
    const values = data?.includes(action.name) ? action.parse(data) : undefined
    return values === undefined ? next() : handle(ctx, values)
  }
}
