import type { ConversationFlavor } from '@grammyjs/conversations'
import type { Context, MiddlewareFn } from 'grammy'
import type { BettingDeps } from '../../betting/deps.js'
import type { Ethereum } from '../../clients/ethereum.js'
import type { HttpClient } from '../../clients/http-client.js'
import type { Moralis } from '../../clients/moralis.js'
import type { StakeWise } from '../../clients/stakewise.js'
import type { Subscan } from '../../clients/subscan/subscan.js'
import type { Listener } from '../../db/listener.js'
import type { MoneyMode } from '../../domain/money-mode.js'
import type { BridgeServices } from '../../funding/bridge/deps.js'
import type { RoleSources } from '../../inspect/role-logs.js'
import type { PlayDeps } from '../../play/deps.js'
import type { Player, WalletHolder } from '../../players/players.js'
import type { Presence } from '../../players/presence.js'
import type { Session } from '../../players/session.js'
import type { Feature } from '../features/feature.js'
import type { Action } from '../ui/action.js'
import type { Screen } from '../ui/screen.js'
import { type Translator, type Translators, translatorFor } from '../ui/translator.js'

/** There is one of these for each mode. They differ in their games and their words. */
export interface BotDeps extends BettingDeps, PlayDeps, BridgeServices {
  inMode(moneyMode: MoneyMode): BotDeps
  /** False with REAL_MONEY=off: no wallet is made, and no bet is taken for money. */
  realMoney: boolean
  /** Real money is on, or the database has wallets from when it was. Without this, Polygon is never called. */
  walletsInUse: boolean
  /** Where browsers and agents reach this bot. */
  publicUrl: string | undefined
  /** Players can connect their own wallets: real money is on, and there is a PUBLIC_URL. */
  mayConnect: boolean
  features: readonly Feature[]
  translators: Translators
  http: HttpClient
  listener: Listener
  presence: Presence
  /** Set when the operator has given its keys. */
  moralis: Moralis | undefined
  /** Set when the operator has given ETHEREUM_RPC_URL. */
  ethereum: Ethereum | undefined
  /** Set when the operator has given SUBSCAN_API_KEY. */
  subscan: Subscan | undefined
  /** Set when the operator has given STAKEWISE_API_URL, and a way to reach Ethereum. */
  stakewise: StakeWise | undefined
  roleSources: RoleSources
}

/** For strangers and groups, who have no mode of their own. */
export const defaultDeps = (deps: BotDeps): BotDeps => deps.inMode(deps.realMoney ? 'real' : 'play')

export interface Replying {
  t: Translator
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
    session?: Session
    /** The topic of the dialog that was open when this text came, as it was stored. */
    asked?: string
    /** The topic of the dialog that this message answers. */
    answering?: string | undefined
  }

/** Someone with an account, in their private chat. */
export type PlayerContext = VisitorContext & { player: Player }

/** A player who has a wallet, in either mode. */
export type WalletContext = VisitorContext & { player: WalletHolder }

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

export const hasAccount = (ctx: VisitorContext): ctx is PlayerContext => ctx.player !== undefined

export const holdsWallet = (ctx: VisitorContext): ctx is WalletContext => Boolean(ctx.player?.address)

/** False for a player who is still in real-money mode after the operator has turned that off. */
export const isModeOpen = ({ realMoney }: BotDeps, { moneyMode }: Player): boolean =>
  realMoney || moneyMode === 'play'

/** From here on the update is this player's, and is answered in their words for this mode. */
export function speakTo<P extends Player>(
  deps: BotDeps,
  ctx: VisitorContext,
  player: P,
  moneyMode = player.moneyMode,
): VisitorContext & { player: P } {
  return Object.assign(ctx, { player, t: translatorFor(deps.inMode(moneyMode).translators, player) })
}

export function breakEnd({ session }: VisitorContext, now: number): Date | undefined {
  return session?.excludedUntil && session.excludedUntil.getTime() > now ? session.excludedUntil : undefined
}

/** Whether the betting screens are open to this player: they are not on a break, and their mode is on. */
export function mayBet(deps: BotDeps, ctx: PlayerContext): boolean {
  return !breakEnd(ctx, deps.now()) && isModeOpen(deps, ctx.player)
}
