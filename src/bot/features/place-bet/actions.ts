import { z } from 'zod'
import type { Stake } from '../../../domain/amount.js'
import type { MoneyMode } from '../../../domain/money-mode.js'
import { action, cardId, key, page, units } from '../../ui/action.js'

/** A stake's button names its mode, so that one for points never stakes USDT. */
const play = z.literal('p').optional()

export const stakeAction = action('q', { stake: z.union([z.literal('max'), units]), play })
export const withoutPinwinAction = action('qd', { stake: units })
export const otherStakeAction = action('qo', { play })
export const confirmAction = action('ok', { quoteId: cardId })
export const cancelAction = action('qx', { quoteId: cardId })
/** Puts the picks of a card that was not placed back on the slip. */
export const retryAction = action('qr', { quoteId: cardId })
/** One of the bets that a sentence may mean. Without a stake it has the sentence's. As a topic, it asks for one. */
export const typedBetAction = action('y', {
  key,
  choice: page,
  stake: z.union([z.literal('max'), units]).optional(),
  withoutPinwin: z.literal('d').optional(),
})

export const markMode = (moneyMode: MoneyMode): { play?: 'p' } => (moneyMode === 'play' ? { play: 'p' } : {})

export const stakeData = (moneyMode: MoneyMode, stake: Stake): string =>
  stakeAction.data({ stake, ...markMode(moneyMode) })
