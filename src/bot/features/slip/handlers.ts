import { Composer } from 'grammy'
import { unlessOutage } from '../../../chain/rpc.js'
import { ODDS_STEP } from '../../../domain/odds.js'
import { PRESETS_KEY } from '../../../domain/preferences.js'
import { unlessDown } from '../../../domain/service-error.js'
import { type Selection, type Slip, type SlipLeg, type SlipMode, withLeg } from '../../../domain/slip.js'
import { priceLegs } from '../../../picks/prices.js'
import { changeSlip, findLeg, readSlip, removeLegs } from '../../../picks/slips.js'
import { tailBet } from '../../../picks/tail.js'
import type { Player } from '../../../players/players.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { type Html, paragraphs } from '../../ui/html.js'
import { ifQuick } from '../../ui/if-quick.js'
import { sportsButton } from '../browse/actions.js'
import {
  clearAction,
  modeAction,
  pickAction,
  pickAsSingleAction,
  removalsAction,
  removeAction,
  removeClosedAction,
  replaceAction,
  slipAction,
  slipButton,
} from './actions.js'
import { readBalance } from './balance.js'
import { barredText, pickRefusedScreen, removalsScreen, slipScreen } from './screens.js'

export function slipHandlers(deps: BotDeps): Composer<PlayerContext> {
  const { db } = deps
  const composer = new Composer<PlayerContext>()
  composer.command('slip', (ctx) => showSlip(deps, ctx))
  composer.use(
    onTap(slipAction, (ctx) => showSlip(deps, ctx)),
    onTap(pickAction, (ctx, { seen, ...selection }) => addPick(deps, ctx, selection, { seen })),
    onTap(replaceAction, (ctx, selection) => addPick(deps, ctx, selection, { replace: true })),
    onTap(pickAsSingleAction, (ctx, selection) =>
      addPick(deps, ctx, selection, { replace: true, mode: 'singles' }),
    ),
    onTap(removalsAction, async (ctx, { page }) =>
      ctx.show(removalsScreen(ctx.t, (await readSlip(db, ctx.player)).legs, page)),
    ),
    onTap(removeAction, async (ctx, selection) => {
      await removeLegs(db, ctx.player, [selection])
      await showSlip(deps, ctx)
    }),
    onTap(removeClosedAction, async (ctx) => {
      const priced = await priceLegs(deps, (await readSlip(db, ctx.player)).legs)
      await removeLegs(
        db,
        ctx.player,
        priced.filter((leg) => !leg.open),
      )
      await showSlip(deps, ctx)
    }),
    onTap(clearAction, async (ctx) => {
      await changeSlip(db, ctx.player, () => ({ legs: [] }))
      await showSlip(deps, ctx)
    }),
    onTap(modeAction, async (ctx, { mode }) => {
      const change = await changeSlip(db, ctx.player, () => ({ mode }))
      await showSlip(deps, ctx, change.kind === 'combo-barred' ? barredText(ctx.t, change.barred) : undefined)
    }),
  )
  return composer
}

function peekBalance(deps: BotDeps, { player }: PlayerContext): Promise<bigint | undefined> {
  return ifQuick(readBalance(deps, player).catch(unlessOutage))
}

const presetsOf = ({ preferences, moneyMode }: Player): bigint[] => preferences[PRESETS_KEY[moneyMode]]

/** Shows the slip at the feed's current odds, with moves and closed picks pointed out. */
export async function showSlip(deps: BotDeps, ctx: PlayerContext, note?: Html): Promise<void> {
  const { legs, mode } = await readSlip(deps.db, ctx.player)
  const [priced, balance] = await Promise.all([
    priceLegs(deps, legs).catch(unlessDown),
    legs.length > 0 ? peekBalance(deps, ctx) : undefined,
  ])
  await ctx.show(
    slipScreen(ctx.t, {
      legs: priced ?? legs.map((leg) => ({ ...leg, open: true })),
      mode,
      balance,
      presets: presetsOf(ctx.player),
      note: paragraphs(note, !priced && ctx.t('slip-stale')),
    }),
  )
}

export async function addPick(
  deps: BotDeps,
  ctx: PlayerContext,
  selection: Selection,
  how: { seen?: bigint | undefined; replace?: boolean; mode?: SlipMode } = {},
): Promise<unknown> {
  const { t, player } = ctx
  const [found, balance] = await Promise.all([findLeg(deps, selection), peekBalance(deps, ctx)])
  if (!found) {
    return ctx.show({
      text: t('pick-closed'),
      keyboard: [[sportsButton(t), slipButton(t)]],
    })
  }
  const { leg, stale } = found
  const seen = how.seen ? how.seen * ODDS_STEP : leg.odds
  const change = await changeSlip(deps.db, player, ({ legs, mode }: Slip) => ({
    legs: withLeg(
      legs.filter((held) => !how.replace || held.gameId !== leg.gameId),
      { ...leg, odds: seen },
    ),
    mode: how.mode ?? mode,
  }))
  if (change.kind !== 'changed') return ctx.show(pickRefusedScreen(t, change, leg))
  if (change.slip.legs.length > 1 || stale) return showSlip(deps, ctx)
  // The only pick has just been read, which spares the feed two requests on the commonest tap.
  const priced = { ...leg, open: true, ...(seen !== leg.odds && { was: seen }) }
  return ctx.show(slipScreen(t, { legs: [priced], mode: 'combo', balance, presets: presetsOf(player) }))
}

/** Adds all of these, or none. */
export async function addPicks(
  deps: BotDeps,
  ctx: PlayerContext,
  picks: readonly SlipLeg[],
): Promise<unknown> {
  const change = await changeSlip(deps.db, ctx.player, ({ legs }) => ({
    legs: picks.reduce(withLeg, legs),
  }))
  if (change.kind === 'changed') return showSlip(deps, ctx)
  const clashing =
    picks.find(({ gameId }) => change.kind === 'same-game' && gameId === change.held.gameId) ?? picks[0]
  return clashing && ctx.show(pickRefusedScreen(ctx.t, change, clashing))
}

/** Replaces the slip with the picks of somebody's open bet. */
export async function showTailedSlip(deps: BotDeps, ctx: PlayerContext, alias: string): Promise<void> {
  await showSlip(deps, ctx, ctx.t((await tailBet(deps, ctx.player.id, alias)) ? 'tail-loaded' : 'tail-gone'))
}
