import { findBets } from '../../../betting/bet-lists.js'
import { CASHOUT_FLOW } from '../../../betting/cashout/own-wallet-cashouts.js'
import { CLAIM_FLOW } from '../../../betting/claim/claim-card.js'
import { BET_FLOW } from '../../../betting/place/own-wallet-orders.js'
import type { CardName } from '../../../domain/transaction.js'
import { CALL_FLOW } from '../../../wallet/own/own-transactions.js'
import { findOwnCard, type OwnCard, type PageFlow } from '../../../wallet/own/page-flow.js'
import { readTransaction } from '../../../wallet/transaction-rows.js'
import type { BotDeps } from '../../telegram/context.js'
import { type Html, lines, paragraphs } from '../../ui/html.js'
import { formatCallPayload, ownWalletText } from '../../ui/transaction-text.js'
import type { Translator } from '../../ui/translator.js'
import { cashoutProgressScreen, formatCashout } from '../cashout/screens.js'
import { drawClaimProgress } from '../claim/handlers.js'
import { loadProgress } from '../place-bet/notices.js'
import { progressScreen } from '../place-bet/progress-screen.js'
import { callProgressScreen } from '../wallet/call-screens.js'

/** One kind of card on the page: how it is signed, and how it is drawn. The page shows the same text as the chat. */
export interface PageCard<Row extends OwnCard = OwnCard> {
  flow: PageFlow<Row, BotDeps>
  draw(deps: BotDeps, t: Translator, card: Row): Promise<Html>
}

/** Checks that the two parts are for the same kind of row. `loadPageCard` then keeps each with rows of its own table. */
const define = <Row extends OwnCard>(pageCard: PageCard<Row>): PageCard => pageCard as unknown as PageCard

const PAGE_CARDS: Record<CardName, PageCard> = {
  bet: define({
    flow: BET_FLOW,
    draw: async (deps, t, quote) =>
      progressScreen(t, await loadProgress(deps, quote), deps.settings.azuroApiUrl, () => true).text,
  }),
  cashout: define({
    flow: CASHOUT_FLOW,
    async draw({ db, settings }, t, cashout) {
      const [bet] = cashout.state === 'confirmed' ? await findBets(db, cashout.playerId, [cashout.betId]) : []
      return bet
        ? formatCashout(t, cashout, bet, settings.azuroApiUrl)
        : cashoutProgressScreen(t, cashout).text
    },
  }),
  claim: define({
    flow: CLAIM_FLOW,
    async draw(deps, t, claim) {
      const call = { kind: 'claim' as const, betIds: claim.items.map((item) => item.betId) }
      const { text } = await drawClaimProgress(deps, t, claim)
      return paragraphs(text, lines(ownWalletText(t, claim), formatCallPayload(t, call)))
    },
  }),
  call: define({
    flow: CALL_FLOW,
    async draw({ db }, t, card) {
      const transaction = await readTransaction(db, card.transactionId)
      return paragraphs(
        transaction && callProgressScreen(t, card, transaction).text,
        lines(ownWalletText(t, card), formatCallPayload(t, card.call)),
      )
    },
  }),
}

export type LoadedCard = PageCard & { card: OwnCard }

export async function loadPageCard(
  { db }: BotDeps,
  name: CardName,
  id: string,
): Promise<LoadedCard | undefined> {
  const card = await findOwnCard(db, PAGE_CARDS[name].flow, id)
  return card && { ...PAGE_CARDS[name], card }
}
