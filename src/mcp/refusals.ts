import type { ClaimOffer } from '../betting/claim/offer-claim.js'
import type { QuoteRefusal } from '../betting/place/quote.js'
import { formatUsdt } from '../domain/amount.js'
import type { SlipRefusal } from '../domain/slip.js'
import type { PlayRefusal } from '../play/play-card.js'
import { ToolError } from './tool.js'

type Refusal =
  | QuoteRefusal
  | PlayRefusal
  | SlipRefusal
  | Exclude<ClaimOffer, { kind: 'offered' }>
  | { kind: 'empty-slip' | 'slip-changed' | 'closed' }

function explain(refusal: Refusal): string {
  switch (refusal.kind) {
    case 'excluded':
      return `The player is on a break from betting until ${refusal.until.toISOString()}. Propose no bet before then.`
    case 'paused':
      return "New bets are paused by the bot's operator. Try again later."
    case 'over-limit':
      return `That would pass a limit that the player has set, which leaves ${formatUsdt(refusal.left)} USDT. Stay within that.`
    case 'no-funds':
      return `That needs ${formatUsdt(refusal.needed)} USDT and the player has ${formatUsdt(refusal.available)} available. Lower the stake.`
    case 'no-points':
      return `That needs ${formatUsdt(refusal.needed)} points and the player has ${formatUsdt(refusal.balance)}. Lower the stake.`
    case 'below-minimum':
      return `The least stake is ${'limit' in refusal ? `${formatUsdt(refusal.limit)} USDT` : '1 point'}. Raise the stake.`
    case 'above-maximum':
      return `The most that this bet takes is ${formatUsdt(refusal.limit)} USDT. Lower the stake.`
    case 'too-precise':
      return 'Points have two decimals. Round the stake.'
    case 'odds-too-high':
    case 'slip-full':
      return 'That combo is too large. Leave out a pick.'
    case 'same-game':
      return 'Two picks from one game cannot be combined. Propose them one at a time.'
    case 'combo-barred':
      return `The pick of condition ${refusal.barred.conditionId} is not allowed in a combo. Propose it alone.`
    case 'empty-slip':
    case 'closed':
    case 'suspended':
      return 'A pick is unknown, closed or suspended. Read get_odds again.'
    case 'slip-changed':
      return 'The player was busy with a bet of their own. Try again in a moment.'
    case 'no-gas':
      return 'The wallet has too little POL for the network fee. Ask the player to look at /wallet.'
    case 'fee-too-high':
    case 'fees-too-high':
      return "Fees are above this bot's cap right now. Try again later."
    case 'mismatch':
      return `Pinwin's order did not match the bet in its ${refusal.field}. Ask the player to make the bet in the chat, where it can be built without Pinwin.`
    case 'nothing':
    case 'already-paid':
      return 'There is nothing to claim among those bets. list_bets with the status "claimable" shows what is due.'
    case 'not-ready':
      return 'The result is not on chain yet. Try again in a few minutes.'
    case 'under-way':
      return 'A claim is under way already. Wait for it to end.'
  }
}

export function refuse(refusal: Refusal): never {
  throw new ToolError(explain(refusal))
}
