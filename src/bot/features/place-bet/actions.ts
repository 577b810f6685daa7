import { z } from 'zod'
import type { Stake } from '../../../domain/amount.js'
import type { MoneyMode } from '../../../domain/money-mode.js'
import { action, cardId, key, page, units } from '../../ui/action.js'

/** It names its mode, so that a button for points never stakes USDT. */
export const stakeAction = action('q', {
  stake: z.union([z.literal('max'), units]),
  play: z.literal('p').optional(),
})
export const withoutPinwinAction = action('qd', { stake: units })
export const otherStakeAction = action('qo', {})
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

export const stakeData = (moneyMode: MoneyMode, stake: Stake): string =>
  stakeAction.data({ stake, play: moneyMode === 'play' ? 'p' : undefined })
