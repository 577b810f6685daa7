import type { ResolvedSentence } from '../../../betting/place/typed-bets.js'
import type { Game } from '../../../domain/catalogue.js'
import { combinedOdds } from '../../../domain/odds.js'
import type { SlipLeg } from '../../../domain/slip.js'
import { clip } from '../../../domain/text.js'
import type { TypedBet } from '../../../domain/typed-bet.js'
import { bold, type Html, join, lines, moment, paragraphs } from '../../ui/html.js'
import { legList } from '../../ui/legs.js'
import { type Button, button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { sportsAction } from '../browse/actions.js'
import { gameButton } from '../browse/labels.js'
import { typedBetAction } from '../place-bet/actions.js'
import { barredText } from '../slip/screens.js'
import { homeButton } from '../start/actions.js'

const MAX_GAME_BUTTONS = 4

const footer = (t: Translator): Button[] => [
  homeButton(t),
  button(t.plain('button-sports'), sportsAction.data({ page: 0 })),
]

const gameRows = (games: readonly Game[]): Button[][] =>
  games.slice(0, MAX_GAME_BUTTONS).map((game) => [gameButton(game)])

export function examplesScreen(t: Translator, note?: Html): Screen {
  return { text: paragraphs(note, t('sentence-examples')), keyboard: [footer(t)] }
}

/** Why a sentence led to no bet, with the games that it seems to be about. */
export function noBetScreen(
  t: Translator,
  sentence: Exclude<ResolvedSentence, { kind: 'search' | 'picked' | 'question' }>,
): Screen {
  if (sentence.kind === 'no-combo') {
    const { refusal } = sentence
    const text = refusal.kind === 'combo-barred' ? barredText(t, refusal.barred) : t('sentence-same-game')
    return { text, keyboard: [footer(t)] }
  }
  const text =
    sentence.kind === 'unclear'
      ? paragraphs(
          t(`sentence-${sentence.why}`, { words: clip(sentence.words.join(' '), 80) }),
          t('sentence-examples'),
        )
      : t(`sentence-${sentence.kind}`)
  return { text, keyboard: [...gameRows(sentence.games), footer(t)] }
}

/** One button for each bet that the sentence may mean. They are numbered and spelled out unless they share a market. */
export function questionScreen(
  t: Translator,
  { key, choices, stake }: TypedBet,
  { missing, more, games }: Extract<ResolvedSentence, { kind: 'question' }>,
): Screen {
  const all = choices.flat()
  const [first] = all
  const shared =
    first && all.every(({ gameId, market }) => gameId === first.gameId && market === first.market) && first
  const kickoff = ({ startsAt }: SlipLeg): Html | false => startsAt !== undefined && moment(startsAt * 1000)
  const spelledOut = (legs: SlipLeg[], index: number): Html =>
    legList(legs, {
      mark: (_leg, at) => (at === 0 ? `${index + 1}.` : '+'),
      note: (leg) => join(' · ', [t.odds(leg.odds), legs.length === 1 && kickoff(leg)]),
      room: 2_400 / choices.length,
      plain: true,
    })
  const answer = (legs: SlipLeg[], choice: number): Button => {
    const name = legs.map((leg) => leg.outcome).join(' + ')
    const odds = t.odds(combinedOdds(legs.map((leg) => leg.odds)))
    return button(
      `${shared ? '' : `${choice + 1}. `}${name} · ${odds}`,
      typedBetAction.data({ key, choice }),
      'primary',
    )
  }
  return {
    text: paragraphs(
      t(missing ? 'sentence-nearest' : 'sentence-which'),
      shared
        ? lines(join(' · ', [bold(shared.game), kickoff(shared)]), shared.market)
        : lines(...choices.map(spelledOut)),
      stake?.kind === 'amount' && stake.value !== 'max' && t('sentence-stake', { amount: stake.value }),
      more && t('sentence-more'),
    ),
    keyboard: [
      ...choices.map((legs, choice) => [answer(legs, choice)]),
      ...(missing || more ? gameRows(games) : []),
      footer(t),
    ],
  }
}
