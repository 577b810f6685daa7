import type { Game } from '../../../domain/catalogue.js'
import { priceOfLegs } from '../../../domain/pricing.js'
import type { SlipLeg } from '../../../domain/slip.js'
import { clip } from '../../../domain/text.js'
import type { TypedBet } from '../../../domain/typed-bet.js'
import type { ResolvedSentence } from '../../../picks/typed-bets.js'
import { bold, type Html, html, join, lines, moment, paragraphs } from '../../ui/html.js'
import { legList } from '../../ui/legs.js'
import { type Button, button, type Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { sportsButton } from '../browse/actions.js'
import { gameButton } from '../browse/labels.js'
import { typedBetAction } from '../place-bet/actions.js'
import { barredText } from '../slip/screens.js'
import { homeButton } from '../start/actions.js'

const MAX_GAME_BUTTONS = 4

const footer = (t: Translator): Button[] => [homeButton(t), sportsButton(t)]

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
  const oneGame = all.every(({ gameId }) => gameId === all[0]?.gameId) ? all[0] : undefined
  const oneMarket = oneGame !== undefined && all.every(({ market }) => market === oneGame.market)
  const kickoff = ({ startsAt }: SlipLeg): Html | false => startsAt !== undefined && moment(startsAt * 1000)
  const spelledOut = (legs: SlipLeg[], index: number): Html =>
    oneGame
      ? html`${index + 1}. ${clip(legs[0]?.market ?? '', 100)}: ${clip(legs[0]?.outcome ?? '', 100)}`
      : legList(legs, {
          mark: (_leg, at) => (at === 0 ? `${index + 1}.` : '+'),
          note: (leg) => (legs.length === 1 && kickoff(leg)) || '',
          room: 2_400 / choices.length,
          plain: true,
        })
  const answer = (legs: SlipLeg[], choice: number): Button => {
    const name = legs
      .map((leg) => `${leg.outcome}${tellApart(leg, legs.length === 1 ? all : [])}`)
      .join(' + ')
    const odds = t.odds(priceOfLegs(t.moneyMode, legs))
    return button(
      `${oneMarket ? '' : `${choice + 1}. `}${name} · ${odds}`,
      typedBetAction.data({ key, choice }),
      'primary',
    )
  }
  return {
    text: paragraphs(
      t(missing ? 'sentence-nearest' : 'sentence-which'),
      lines(
        oneGame && join(' · ', [bold(oneGame.game), kickoff(oneGame)]),
        ...(oneMarket ? [oneGame.market] : choices.map(spelledOut)),
      ),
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

/** Where another answer has the same outcome, the start of whatever differs: the game, or else the market. */
function tellApart(leg: SlipLeg, all: readonly SlipLeg[]): string {
  const twin = all.find((other) => other !== leg && other.outcome === leg.outcome)
  if (!twin) return ''
  return `, ${(twin.gameId === leg.gameId ? leg.market : leg.game.replace(/ – .*/, '')).split(' ').slice(0, 2).join(' ')}`
}
