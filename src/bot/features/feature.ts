import type { Api, Middleware } from 'grammy'
import type { MoneyMode } from '../../domain/money-mode.js'
import type { Notice, NoticeKinds } from '../../domain/notice.js'
import type { Language } from '../../domain/preferences.js'
import type { Unsent } from '../../jobs/outbox.js'
import type { PeriodicJob } from '../../jobs/periodic-job.js'
import type { Prune } from '../../jobs/pruning.js'
import type { Worker } from '../../jobs/worker.js'
import type { Player, WalletHolder } from '../../players/players.js'
import type { ErasureCheck } from '../../wallet/erasure.js'
import type { BotDeps, PlayerContext, VisitorContext, WalletContext } from '../telegram/context.js'
import type { Html } from '../ui/html.js'
import type { Delivery, RenderedNotice } from '../ui/rendered-notice.js'
import type { Translator } from '../ui/translator.js'

/**
 * Where in an update's path a feature's handlers stand. `telegram/middleware.ts` runs these in this order. They are built
 * once for each mode, and an update meets those of its sender's mode.
 */
export interface Handlers {
  /** Like `wallet`, but it runs before the open dialog, which must never be handed a code or a passphrase. */
  walletBeforeDialog?: Middleware<WalletContext>
  /** A player's update, before an open dialog can store what was typed. */
  beforeDialog?: Middleware<PlayerContext>
  /** A player who is not on a break. */
  betting?: Middleware<PlayerContext>
  /** Anyone in a private chat, with an account or without. */
  anyone?: Middleware<VisitorContext>
  /** Someone with no account. Their update goes no further. */
  stranger?: Middleware<VisitorContext>
  /** Any player, during a time-out or self-exclusion too. */
  account?: Middleware<PlayerContext>
  /** A player with a wallet, in either mode and during a break too. It always has real money's deps and words. */
  wallet?: Middleware<WalletContext>
  /** What no other handler has taken, from a player who is not on a break. */
  leftover?: Middleware<PlayerContext>
  group?: Middleware<VisitorContext>
  inline?: Middleware<VisitorContext>
}

/** A payload of t.me/<bot>?start=. People save these links, so never change one. */
export type DeepLink = PlayerLink | WalletLink

interface PlayerLink {
  pattern: RegExp
  /** Whether it works during a time-out or self-exclusion. */
  duringBreak: boolean
  /** It is given the pattern's first two groups. */
  open(deps: BotDeps, ctx: PlayerContext, first: string, second: string): Promise<unknown>
}

/** It works wherever a `wallet` handler does. */
interface WalletLink {
  pattern: RegExp
  openWallet(deps: BotDeps, ctx: WalletContext): Promise<unknown>
}

type Rendering = RenderedNotice | undefined

/** Puts one kind of notice into words. Undefined if there is no longer anything to say, or it is muted. */
export type NoticeRenderer<Kind extends keyof NoticeKinds = keyof NoticeKinds> =
  | {
      /** The mode whose deps and words `toPlayer` is given. By default it is the mode that the player is in. */
      moneyMode?(player: Player): MoneyMode
      toPlayer(
        deps: BotDeps,
        t: Translator,
        player: Player,
        notice: Notice<Kind>,
      ): Rendering | Promise<Rendering>
    }
  /** About real money, whichever mode the player is in. */
  | {
      toWalletHolder(
        deps: BotDeps,
        t: Translator,
        player: WalletHolder,
        notice: Notice<Kind>,
      ): Rendering | Promise<Rendering>
    }
  /** For someone who may have no account, so it chooses its own words. */
  | {
      toVisitor(
        deps: BotDeps,
        player: Player | undefined,
        notice: Notice<Kind>,
      ): Promise<(RenderedNotice & { t: Translator }) | undefined>
    }
  /** An admin need not be a player. */
  | { toAdmin(t: Translator, notice: Notice<Kind>): Html }
  | GroupRenderer

/** A group's notices are merged, so this is given all that are waiting, and sends them itself. */
export interface GroupRenderer {
  toGroup(
    deps: BotDeps,
    api: Api,
    chat: { id: number; botName: string },
    unsent: readonly [Unsent, ...Unsent[]],
  ): Promise<Delivery>
}

/** `app/deps.ts` says which settings meet each need. */
export type Need = 'wallets' | 'public-url' | 'connecting' | 'bridge' | 'swig' | 'subscan' | 'staking'

/** Everything that the app needs to know of one feature. Every part that is not optional must be given, even as empty. */
export interface Feature<Kinds extends keyof NoticeKinds = never> {
  handlers(deps: BotDeps): Handlers
  /** Filled in by `app/features.ts` for a feature that it lists as `optional`. */
  needs?: Need
  /** Buttons whose `betting` handlers only show games. They get a cached session, and so need no query. */
  browsingActions?: readonly { name: string }[]
  /** For the menu, in its order. Each needs the message `command-<name>`, or `group-command-<name>`. */
  commands: { private: readonly string[]; group: readonly string[] }
  deepLinks: readonly DeepLink[]
  notices: { [Kind in Kinds]: NoticeRenderer<Kind> }
  /** `deps` are real money's, and `api` is for messages that nobody has just asked for. */
  jobs(deps: BotDeps, api: Api): (Worker | PeriodicJob)[]
  prune: Prune | null
  blocksErasure: ErasureCheck | null
  /** A Fluent file for each language. */
  words: Record<Language, URL>
}

/** Checks a feature's parts, and keeps in its type the kinds of notice that it renders. */
export function defineFeature<Kinds extends keyof NoticeKinds = never>(
  feature: Feature<Kinds>,
): Feature<Kinds> {
  return feature
}

export function menuCommands(features: readonly Feature[], chat: 'private' | 'group'): string[] {
  return features.flatMap((feature) => feature.commands[chat])
}

export function erasureChecks(features: readonly Feature[]): ErasureCheck[] {
  return features.flatMap((feature) => feature.blocksErasure ?? [])
}
