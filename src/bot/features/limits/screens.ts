import { chunk } from '../../../domain/chunk.js'
import { DAY_MS } from '../../../domain/durations.js'
import { BREAKS, type BreakLength, LIMIT_KINDS } from '../../../domain/limit-kinds.js'
import type { LimitInUse } from '../../../players/limits.js'
import { type Html, lines, moment, paragraphs } from '../../ui/html.js'
import { button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { betsButton } from '../bets/actions.js'
import { balanceButton } from '../play/actions.js'
import { backButton, cancelButton, homeAction } from '../start/actions.js'
import { breakAction, cancelRaiseAction, confirmRaiseAction, limitAction, limitsAction } from './actions.js'

export function limitsScreen(
  t: Translator,
  limits: readonly LimitInUse[],
  now: number,
  excludedUntil: Date | undefined,
): Screen {
  const sorted = LIMIT_KINDS.flatMap((kind) => limits.filter((limit) => limit.kind === kind))
  const line = ({ kind, amount, left, raiseAt, raiseTo }: LimitInUse): Html =>
    lines(
      t(kind === 'bet' ? 'limit-line' : 'limit-line-left', { name: t(`limit-${kind}`), amount, left }),
      raiseAt &&
        t(raiseTo === null ? 'limit-removal-waiting' : 'limit-raise-waiting', {
          amount: raiseTo ?? 0n,
          time: moment(raiseAt),
        }),
    )
  const raises = sorted.flatMap(({ kind, raiseAt, raiseTo }) => {
    const name = t(`limit-${kind}`)
    const confirm = button(
      t.plain('button-confirm-raise', { name }),
      confirmRaiseAction.data({ kind, amount: raiseTo ?? undefined }),
    )
    return raiseAt
      ? [
          [raiseAt.getTime() <= now && confirm],
          [button(t.plain('button-cancel-raise', { name }), cancelRaiseAction.data({ kind }))],
        ]
      : []
  })
  const [bet, ...windows] = LIMIT_KINDS.map((kind) =>
    button(t.plain(`limit-${kind}`), limitAction.data({ kind })),
  )
  return {
    text: paragraphs(
      t('limits-title'),
      excludedUntil && t('on-break', { time: moment(excludedUntil, 'dt') }),
      sorted.length > 0 ? lines(...sorted.map(line)) : t('limits-none'),
      t('limits-rules'),
    ),
    keyboard: [
      ...raises,
      [bet],
      ...chunk(windows, 3),
      [backButton(t, homeAction.data({})), button(t.plain('button-break'), breakAction.data({}))],
    ],
  }
}

const leaveBreaks = (t: Translator): string => (t.moneyMode === 'play' ? homeAction : limitsAction).data({})

export function breaksScreen(t: Translator, excludedUntil?: Date): Screen {
  const choices = (Object.keys(BREAKS) as BreakLength[]).map((length) =>
    button(t.plain(`break-${length}`), breakAction.data({ length })),
  )
  return {
    text: paragraphs(
      excludedUntil && t('on-break', { time: moment(excludedUntil, 'dt') }),
      t('breaks-screen'),
    ),
    keyboard: [choices.slice(0, 4), choices.slice(4), [backButton(t, leaveBreaks(t))]],
  }
}

export function confirmBreakScreen(t: Translator, length: BreakLength, now: number): Screen {
  return {
    text: t('break-warning', {
      length: t(`break-${length}`),
      time: moment(now + BREAKS[length] * DAY_MS, 'dt'),
    }),
    keyboard: [
      [
        button(t.plain('button-confirm-break'), breakAction.data({ length, sure: 'yes' }), 'danger'),
        cancelButton(t, leaveBreaks(t)),
      ],
    ],
  }
}

export function onBreakScreen(t: Translator, until: Date): Screen {
  return {
    text: t('on-break', { time: moment(until, 'dt') }),
    keyboard: [[betsButton(t), balanceButton(t)]],
  }
}
