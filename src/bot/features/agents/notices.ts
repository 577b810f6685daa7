import { CLAIM_CARD } from '../../../betting/claim/claim-card.js'
import { BET_CARD } from '../../../betting/place/bet-card.js'
import type { Notice } from '../../../domain/notice.js'
import { readPlayAccount } from '../../../play/ledger.js'
import { PLAY_CARD } from '../../../play/play-card.js'
import { excludedUntil } from '../../../players/exclusion.js'
import type { Player } from '../../../players/players.js'
import { findProposalOfCard } from '../../../players/proposals.js'
import { type AnyCardKind, type CardRow, findCard } from '../../../wallet/card-lifecycle.js'
import type { BotDeps } from '../../telegram/context.js'
import type { Html } from '../../ui/html.js'
import type { RenderedNotice } from '../../ui/rendered-notice.js'
import type { Screen } from '../../ui/screen.js'
import type { Translator } from '../../ui/translator.js'
import { cardScreen } from '../place-bet/bet-card-screen.js'
import { playCardScreen } from '../play-bet/screens.js'

/** The usual card under the agent's name, unless it has ended while it waited. No bet is proposed during a break. */
async function renderProposal<Row extends CardRow & { expiresAt: Date }>(
  { db, now }: BotDeps,
  t: Translator,
  { kind, playerId, cardId }: { kind: AnyCardKind<Row>; playerId: number; cardId: string },
  draw: (card: Row, mark: Html) => Screen | Promise<Screen>,
): Promise<RenderedNotice | undefined> {
  const [card, proposal] = await Promise.all([
    findCard(db, kind, playerId, cardId),
    findProposalOfCard(db, cardId),
  ])
  if (card?.state !== 'open' || !proposal || now() >= card.expiresAt.getTime()) return undefined
  if (proposal.kind !== 'claim' && (await excludedUntil(db, playerId, now()))) return undefined
  return { screen: await draw(card, t('agent-proposes', { name: proposal.agent })) }
}

export function renderProposedBet(
  deps: BotDeps,
  t: Translator,
  { id }: Player,
  { cardId, repeats }: Notice<'proposed-bet-progress'>,
): Promise<RenderedNotice | undefined> {
  return renderProposal(deps, t, { kind: BET_CARD, playerId: id, cardId }, (quote, mark) =>
    cardScreen(t, { kind: 'quoted', quote, moved: [], repeats }, deps.settings.azuroApiUrl, mark),
  )
}

export function renderProposedPlayBet(
  deps: BotDeps,
  t: Translator,
  { id }: Player,
  { cardId }: Notice<'proposed-play-progress'>,
): Promise<RenderedNotice | undefined> {
  return renderProposal(deps, t, { kind: PLAY_CARD, playerId: id, cardId }, async (card, mark) => {
    const { balance } = await readPlayAccount(deps.db, id)
    return playCardScreen(t, { kind: 'quoted', card, balance, moved: [] }, mark)
  })
}

export async function renderProposedClaim(
  deps: BotDeps,
  t: Translator,
  { id }: Player,
  { cardId, offer }: Notice<'proposed-claim-progress'>,
): Promise<RenderedNotice | undefined> {
  const { loadClaimedBets } = await import('../claim/handlers.js')
  const { claimCardScreen } = await import('../claim/screens.js')
  return renderProposal(deps, t, { kind: CLAIM_CARD, playerId: id, cardId }, async (claim, mark) =>
    claimCardScreen(t, { ...offer, claim }, await loadClaimedBets(deps, claim), mark),
  )
}
