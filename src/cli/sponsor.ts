import { setTimeout as sleep } from 'node:timers/promises'
import type { Address } from 'viem'
import { loadSponsorKey } from '../app/sponsor-key.js'
import { CHAIN_ID, USDT } from '../chain/contracts.js'
import { listProviders } from '../chain/providers.js'
import { unlessOutage } from '../chain/rpc.js'
import { connectRpc } from '../clients/connect-rpc.js'
import { createHttpClient } from '../clients/http-client.js'
import type { Db } from '../db/database.js'
import { parseAddress } from '../domain/address.js'
import { readAssetAmount } from '../domain/phrases/asset-amount.js'
import { SetupError } from '../domain/setup-error.js'
import { formatToken } from '../domain/tokens.js'
import { leavesOutcomeOpen, type TransactionFailure } from '../domain/transaction.js'
import { openSponsorOrders, type SponsorOrders } from '../signer/operator.js'
import { checkDestination } from '../wallet/offer-call.js'
import { queueSponsorWithdrawal, SPONSOR_WITHDRAWAL_LIFE_MS } from '../wallet/sponsor-withdrawal.js'
import { readTransaction } from '../wallet/transaction-rows.js'
import { withDatabase } from './with-database.js'

const WAIT_MS = 60_000
const POLL_MS = 300

const REFUSALS = {
  'would-revert': 'That address does not accept POL. Give another.',
  'fees-too-high': "Polygon's fees are above the bot's cap. Try again when they have fallen.",
}

const FAILURES: Partial<Record<TransactionFailure, string>> = {
  ...REFUSALS,
  'no-gas':
    'Either the running bot has another GAS_SPONSOR_KEY than this command, or the sponsor no longer has that much.',
  unwanted: 'The same amount has just been sent to that address. If you want it twice, order it again.',
}

export function withdrawFromSponsor(amount: string, address: string): Promise<void> {
  const typed = readAssetAmount(amount, 'POL')
  if (typed === undefined)
    throw new SetupError(
      'Give an amount of POL with at most six decimals and no thousands separator, such as 12.5, or "all". A number such as 1.500 has two readings.',
    )
  return withDatabase(async ({ config, db, log }) => {
    const key = await loadSponsorKey(config)
    if (!key) throw new SetupError('There is no sponsor: GAS_SPONSOR_KEY is not set.')
    const sponsor = await openSponsorOrders(key)
    const to = readDestination(address, sponsor)
    const now = Date.now
    const rpc = connectRpc(createHttpClient(config), listProviders(config), { log, now })
    const result = await queueSponsorWithdrawal({ db, rpc, now }, sponsor, { to, typed }).catch(unlessOutage)
    if (!result) throw new SetupError('Polygon cannot be read, so nothing was queued. Run "sideline doctor".')
    if (result.kind === 'too-much')
      throw new SetupError(
        `The sponsor can send ${formatToken(result.available, 'pol')} at most, after the network fee. Nothing was queued.`,
      )
    if (result.kind !== 'queued') throw new SetupError(`${REFUSALS[result.kind]} Nothing was queued.`)
    console.log(
      `Queued ${formatToken(result.amount, 'pol')} to ${to}. Waiting for the running bot to send it…`,
    )
    console.log(await awaitOutcome(db, result.id))
  })
}

function readDestination(text: string, sponsor: SponsorOrders): Address {
  const typed = parseAddress(text, { chainId: CHAIN_ID, token: USDT })
  if (typed.kind === 'bad-checksum')
    throw new SetupError('That address fails its checksum, so a character in it is wrong. Copy it again.')
  if (typed.kind !== 'address') throw new SetupError('Give a Polygon address: 0x and 40 more characters.')
  if (checkDestination(sponsor, typed.address))
    throw new SetupError(
      "That is the sponsor itself, the zero address or a contract at which POL would be lost. Give a wallet's address.",
    )
  return typed.address
}

async function awaitOutcome(db: Db, id: number): Promise<string> {
  const giveUpAt = Date.now() + WAIT_MS
  for (;;) {
    const row = await readTransaction(db, id)
    if (row?.state === 'done') return `Sent, in ${row.hash}`
    if (row?.state === 'failed' && !leavesOutcomeOpen(row.failure))
      throw new SetupError(
        `It was not sent. ${(row.failure && FAILURES[row.failure]) ?? 'See "sideline balance sponsor", and try again.'}`,
      )
    if (Date.now() > giveUpAt)
      throw new SetupError(
        `The outcome is not yet known, so do not order it again. A bot that runs with this sponsor within ${SPONSOR_WITHDRAWAL_LIFE_MS / 60_000} minutes signs it, and otherwise it is dropped. Follow it with "sideline balance sponsor".`,
      )
    await sleep(POLL_MS)
  }
}
