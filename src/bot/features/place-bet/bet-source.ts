import type { QuoteRow } from '../../../db/schema/betting.js'
import type { PlayCard } from '../../../db/schema/play.js'
import type { MoneyMode } from '../../../domain/money-mode.js'
import type { SlipLeg } from '../../../domain/slip.js'
import type { TypedBet } from '../../../domain/typed-bet.js'
import { saveTypedBet } from '../../../picks/typed-bets.js'
import type { BotDeps } from '../../telegram/context.js'
import { gameAction } from '../browse/actions.js'
import { slipAction } from '../slip/actions.js'
import { stakeData, typedBetAction, withoutPinwinAction } from './actions.js'

/** Where a bet's picks come from, which is the slip or a sentence, and how a screen leads back to them. */
export interface BetSource {
  /** Undefined for the slip. */
  legs?: SlipLeg[] | undefined
  /** The player's message that named the picks. */
  typedIn?: number | undefined
  /** The topic of the dialog that asks for their stake. */
  topic: string
  back: string
  stakeData(stake: bigint, moneyMode: MoneyMode): string
  withoutPinwinData(stake: bigint): string
}

export const SLIP: BetSource = {
  topic: 'stake',
  back: slipAction.data({}),
  stakeData: (stake, moneyMode) => stakeData(moneyMode, stake),
  withoutPinwinData: (stake) => withoutPinwinAction.data({ stake }),
}

export function typedSource({ key, choices, typedIn }: TypedBet, choice: number): BetSource {
  const legs = choices[choice] ?? []
  return {
    legs,
    typedIn,
    topic: typedBetAction.data({ key, choice }),
    back: gameAction.data({ gameId: legs[0]?.gameId ?? '0' }),
    stakeData: (stake) => typedBetAction.data({ key, choice, stake }),
    withoutPinwinData: (stake) => typedBetAction.data({ key, choice, stake, withoutPinwin: 'd' }),
  }
}

/** For offering a card's picks again. */
export async function sourceOfCard(
  { db, moneyMode }: BotDeps,
  card: QuoteRow | PlayCard,
): Promise<BetSource> {
  if (card.fromSlip) return SLIP
  const choices = [card.bets.flatMap((bet) => bet.legs)]
  return typedSource(
    await saveTypedBet(db, { id: card.playerId, moneyMode }, { choices, typedIn: card.typedIn ?? undefined }),
    0,
  )
}
