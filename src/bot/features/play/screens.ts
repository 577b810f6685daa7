import type { PlayAccount, PlayEntry } from '../../../db/schema/play.js'
import { formatPoints, STARTING_POINTS, TOP_UP_TO } from '../../../domain/points.js'
import { nextTopUpAt } from '../../../play/ledger.js'
import { type Html, join, lines, moment, paragraphs } from '../../ui/html.js'
import { button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { betsButton } from '../bets/actions.js'
import { breakAction } from '../limits/actions.js'
import { homeButton } from '../start/actions.js'

const rules = (t: Translator): Html => t('points-rules', { floor: TOP_UP_TO })

export const playIntro = (t: Translator): Html =>
  lines(t('play-started', { points: STARTING_POINTS }), rules(t))

export const formatChange = (amount: bigint): string => `${amount > 0n ? '+' : ''}${formatPoints(amount)}`

export function pointsScreen(t: Translator, account: PlayAccount, entries: readonly PlayEntry[]): Screen {
  const line = ({ at, kind, amount, betId }: PlayEntry): Html =>
    join(' · ', [moment(at, 'dt'), t(`entry-${kind}`, { betId: String(betId) }), formatChange(amount)])
  return {
    text: paragraphs(
      lines(
        t('points-title', { amount: account.balance }),
        account.balance < TOP_UP_TO &&
          t('points-next-top-up', { floor: TOP_UP_TO, time: moment(nextTopUpAt(account), 'dt') }),
      ),
      rules(t),
      lines(...entries.map(line)),
    ),
    keyboard: [[betsButton(t), button(t.plain('button-break'), breakAction.data({}))], [homeButton(t)]],
  }
}
