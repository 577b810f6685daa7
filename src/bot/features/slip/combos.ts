import { Composer } from 'grammy'
import type { Cached } from '../../../clients/cache.js'
import { priceOfLegs } from '../../../domain/pricing.js'
import type { SlipLeg } from '../../../domain/slip.js'
import { shortKey } from '../../../domain/text.js'
import { changeSlip } from '../../../picks/slips.js'
import { type BotDeps, onTap, type PlayerContext } from '../../telegram/context.js'
import { lines, paragraphs } from '../../ui/html.js'
import { legList } from '../../ui/legs.js'
import { paginate } from '../../ui/paging.js'
import { button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { staleNote } from '../browse/labels.js'
import { backButton, homeAction } from '../start/actions.js'
import { combosAction, loadComboAction, slipButton } from './actions.js'
import { showSlip } from './handlers.js'

/** Azuro gives its combos no id, so a button names one by its picks. */
const comboKey = (legs: readonly SlipLeg[]): string =>
  shortKey(...legs.map((leg) => `${leg.conditionId}:${leg.outcomeId}`).sort())

export function comboHandlers(deps: BotDeps): Composer<PlayerContext> {
  return new Composer<PlayerContext>(
    onTap(combosAction, async (ctx, { page }) =>
      ctx.show(combosScreen(ctx.t, await deps.gameLists.combos(), page)),
    ),
    onTap(loadComboAction, async (ctx, { combo }) => {
      const combos = await deps.gameLists.combos()
      const legs = combos.value.find((legs) => comboKey(legs) === combo)
      if (!legs) {
        ctx.toast(ctx.t.plain('combo-gone'), 'alert')
        return ctx.show(combosScreen(ctx.t, combos, 0))
      }
      await changeSlip(deps.db, ctx.player, () => ({ legs, mode: 'combo' }))
      return showSlip(deps, ctx)
    }),
  )
}

function combosScreen(t: Translator, combos: Cached<SlipLeg[][]>, page: number): Screen {
  const size = combos.value.some((legs) => legs.length > 10) ? 1 : 3
  const numbered = combos.value.map((legs, index) => ({
    legs,
    terms: { number: index + 1, odds: t.odds(priceOfLegs(t.moneyMode, legs)) },
  }))
  const { items, pager } = paginate(numbered, page, size, (page) => combosAction.data({ page }))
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
        button(t.plain('button-load-combo', terms), loadComboAction.data({ combo: comboKey(legs) })),
      ]),
      pager,
      [backButton(t, homeAction.data({})), slipButton(t)],
    ],
  }
}
