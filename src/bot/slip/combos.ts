import { Composer } from 'grammy'
import type { Cached } from '../../azuro/cache.js'
import { changeSlip } from '../../betting/slips.js'
import { combinedOdds } from '../../domain/odds.js'
import type { SlipLeg } from '../../domain/slip.js'
import { shortKey } from '../../domain/text.js'
import { combosAction } from '../browse/actions.js'
import { staleNote } from '../browse/labels.js'
import { type BotDeps, onTap, type PlayerContext } from '../context.js'
import { lines, paragraphs } from '../html.js'
import { legList } from '../legs.js'
import { pageOf } from '../paging.js'
import { button, type Screen } from '../screen.js'
import { backButton, homeAction } from '../start/actions.js'
import type { Voice } from '../voice.js'
import { loadComboAction, slipButton } from './actions.js'
import { showSlip } from './slip.js'

/** Azuro gives its combos no id, so a button names one by its picks. */
const keyOf = (legs: readonly SlipLeg[]): string =>
  shortKey(...legs.map((leg) => `${leg.conditionId}:${leg.outcomeId}`).sort())

export function readyCombos(deps: BotDeps): Composer<PlayerContext> {
  return new Composer<PlayerContext>(
    onTap(combosAction, async (ctx, { page }) =>
      ctx.show(combosScreen(ctx.t, await deps.listings.combos(), page)),
    ),
    onTap(loadComboAction, async (ctx, { combo }) => {
      const combos = await deps.listings.combos()
      const legs = combos.value.find((legs) => keyOf(legs) === combo)
      if (!legs) {
        ctx.toast(ctx.t.plain('combo-gone'), 'alert')
        return ctx.show(combosScreen(ctx.t, combos, 0))
      }
      await changeSlip(deps.db, ctx.player.id, () => ({ legs, mode: 'combo' }))
      return showSlip(deps, ctx)
    }),
  )
}

function combosScreen(t: Voice, combos: Cached<SlipLeg[][]>, page: number): Screen {
  const size = combos.value.some((legs) => legs.length > 10) ? 1 : 3
  const numbered = combos.value.map((legs, index) => ({
    legs,
    terms: { number: index + 1, odds: t.odds(combinedOdds(legs.map((leg) => leg.odds))) },
  }))
  const { items, pager } = pageOf(numbered, page, size, (page) => combosAction.data({ page }))
  return {
    text: paragraphs(
      t(items.length > 0 ? 'combos-title' : 'combos-none'),
      ...items.map(({ legs, terms }) =>
        lines(
          t('combo-heading', terms),
          legList(legs, { mark: () => '•', note: (leg) => t.odds(leg.odds), room: 2_100 / size }),
        ),
      ),
      staleNote(t, combos),
    ),
    keyboard: [
      ...items.map(({ legs, terms }) => [
        button(t.plain('button-load-combo', terms), loadComboAction.data({ combo: keyOf(legs) })),
      ]),
      pager,
      [backButton(t, homeAction.data({})), slipButton(t)],
    ],
  }
}
