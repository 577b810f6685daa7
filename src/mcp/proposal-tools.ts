import { z } from 'zod'
import { offerClaim } from '../betting/claim/offer-claim.js'
import { quoteSlip } from '../betting/place/quote.js'
import { dropProposedClaims, proposedBetNotice, proposedClaimNotice } from '../betting/proposed-cards.js'
import type { Proposal } from '../db/schema/agents.js'
import { formatUsdt, sum, usdt } from '../domain/amount.js'
import { CARD_ID } from '../domain/card-id.js'
import type { Notice } from '../domain/notice.js'
import { formatOdds } from '../domain/odds.js'
import { PRICING } from '../domain/pricing.js'
import { checkSlip, MAX_PICKS, type Selection, type SlipLeg } from '../domain/slip.js'
import { findLeg } from '../picks/slips.js'
import { quotePlayBet } from '../play/quote-play-bet.js'
import { hasWallet } from '../players/players.js'
import { addProposal, findProposal } from '../players/proposals.js'
import { type Agent, describeMode } from './agent.js'
import { digits } from './game-tools.js'
import { describeProposal } from './proposal-status.js'
import { refuse } from './refusals.js'
import { defineTool, type Tool, ToolError } from './tool.js'

const stakeText = z
  .string()
  .trim()
  .regex(/^\d{1,12}(\.\d{1,6})?$/, 'must be a decimal with a point and no unit or separator, such as "7.50"')

async function send(
  { deps, token }: Agent,
  kind: Proposal['kind'],
  card: { id: string; expiresAt: Date },
  notice: Notice,
): Promise<object> {
  return {
    proposal_id: await addProposal(deps.db, token, { kind, cardId: card.id }, notice, deps.now()),
    status: 'waiting',
    expires_at: card.expiresAt,
    ...describeMode(kind === 'play-bet' ? 'play' : 'real'),
  }
}

async function findLegs({ deps }: Agent, picks: readonly Selection[]): Promise<SlipLeg[]> {
  const found = await Promise.all(picks.map((pick) => findLeg(deps, pick)))
  const legs = found.map((each) => each?.leg ?? refuse({ kind: 'closed' }))
  const refusal = checkSlip(legs, 'combo')
  return refusal ? refuse(refusal) : legs
}

async function proposeBet(agent: Agent, picks: readonly Selection[], stake: bigint): Promise<object> {
  const { deps, player } = agent
  if (deps.moneyMode === 'real' && !deps.realMoney)
    throw new ToolError(
      'This bot no longer takes real-money bets. The player can send /play in the chat to bet points.',
    )
  const request = { stake, legs: await findLegs(agent, picks) }
  const terms = ([bet]: readonly { odds: bigint }[]): object => ({
    stake: formatUsdt(stake),
    odds: bet && formatOdds(bet.odds, 'decimal'),
    returns: bet && formatUsdt(PRICING[deps.moneyMode].payout(stake, bet.odds)),
  })
  if (deps.moneyMode === 'real' && hasWallet(player)) {
    const quoted = await quoteSlip(deps, player, request)
    if (quoted.kind !== 'quoted') return refuse(quoted)
    return {
      ...(await send(agent, 'bet', quoted.quote, proposedBetNotice(quoted))),
      ...terms(quoted.quote.bets),
    }
  }
  const quoted = await quotePlayBet(deps, player, request)
  if (quoted.kind !== 'quoted') return refuse(quoted)
  const { card } = quoted
  return {
    ...(await send(agent, 'play-bet', card, { kind: 'proposed-play-progress', cardId: card.id })),
    ...terms(card.bets),
  }
}

export function proposeBetTool(agent: Agent): Tool {
  return defineTool({
    name: 'propose_bet',
    description:
      'Sends the player a card for one bet: a single, or a combo of picks from different games. Nothing is staked unless they confirm it in their chat within two minutes. It replaces any bet card that they have open.',
    input: z.object({
      picks: z
        .array(z.object({ condition_id: digits, outcome_id: digits }))
        .min(1)
        .max(MAX_PICKS),
      stake: stakeText.describe("In the unit of the player's mode, which get_balance gives"),
      mode: z
        .enum(['real', 'play'])
        .optional()
        .describe('If given, the call is refused while the player is in the other mode'),
    }),
    readOnly: false,
    run({ picks, stake, mode = agent.deps.moneyMode }) {
      const { moneyMode } = agent.deps
      if (mode !== moneyMode)
        throw new ToolError(
          `The player is in ${moneyMode} mode, so no card was sent. Ask them which they want.`,
        )
      if (usdt(stake) === 0n) throw new ToolError('The stake must be more than zero.')
      return proposeBet(
        agent,
        picks.map((pick) => ({ conditionId: pick.condition_id, outcomeId: pick.outcome_id })),
        usdt(stake),
      )
    },
  })
}

export function proposeClaimTool(agent: Agent): Tool {
  const { deps, player } = agent
  return defineTool({
    name: 'propose_claim',
    description:
      'Sends the player a card that claims their USDT wins and refunds into their own wallet. Nothing happens unless they confirm it. Points need no claim.',
    input: z.object({
      bet_ids: z.array(digits).min(1).max(20).optional().describe('By default, all that are due'),
    }),
    readOnly: false,
    async run({ bet_ids: betIds }) {
      if (!hasWallet(player))
        throw new ToolError('Points are paid by themselves, so there is nothing to claim.')
      const offer = await offerClaim(deps.inMode('real'), player, { betIds })
      if (offer.kind !== 'offered') return refuse(offer)
      const { claim } = offer
      await dropProposedClaims(deps.db, player.id)
      const terms = {
        amount: formatUsdt(sum(claim.items.map(({ amount }) => amount))),
        bet_ids: claim.items.map(({ betId }) => betId),
      }
      return { ...(await send(agent, 'claim', claim, proposedClaimNotice(offer))), ...terms }
    },
  })
}

export function getProposalTool({ deps, token }: Agent): Tool {
  return defineTool({
    name: 'get_proposal',
    description:
      'How a proposal stands: waiting, cancelled, expired, refused, in_progress, placed, not_placed, paid or failed. Never propose a bet again while it is waiting or in_progress.',
    input: z.object({
      proposal_id: z.string().regex(CARD_ID, 'must be the id that a proposal gave'),
    }),
    readOnly: true,
    async run({ proposal_id }) {
      const proposal = await findProposal(deps.db, token, proposal_id)
      if (!proposal)
        throw new ToolError(
          'This token has made no such proposal. Use the proposal_id that propose_bet or propose_claim gave.',
        )
      return describeProposal(deps, proposal)
    },
  })
}
