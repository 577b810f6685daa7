import type { Logger } from 'pino'
import { z } from 'zod'
import { CORE } from '../../chain/contracts.js'
import { chunk } from '../../domain/chunk.js'
import { ServiceError } from '../../domain/service-error.js'
import type { HttpClient } from '../http-client.js'
import { describeIssue, parseRows } from '../schemas.js'
import { betRow, type IndexedBet } from './bet-rows.js'

export const AZURO_BETS_URL =
  'https://thegraph.onchainfeed.org/subgraphs/name/azuro-protocol/azuro-api-polygon-v3'

const PAGE_SIZE = 500

/** A reply is parsed and handed on in parts of this many rows. Parsing a whole one would hold up taps for some 50 ms. */
const ROWS_PER_PART = 100

const BETS_QUERY = `query Bets($first: Int!, $where: V3_Bet_filter!) {
  _meta { block { number timestamp } hasIndexingErrors }
  v3Bets(first: $first, where: $where, orderBy: id, orderDirection: asc) {
    id betId nonce actor status result rawAmount odds rawPayout
    isRedeemed isCashedOut freebetId createdTxHash createdBlockTimestamp resolvedBlockTimestamp
    cashout { rawPayout }
    selections { odds result outcome { outcomeId title condition { conditionId title status gameId } } }
  }
}`

const reply = z.object({
  _meta: z.object({
    block: z.object({ number: z.number().int(), timestamp: z.number().nullish() }),
    hasIndexingErrors: z.boolean(),
  }),
  v3Bets: z.array(z.unknown()),
})

const rowId = z.object({ id: z.string() })

export interface IndexPage {
  /** The block that the index had reached when it answered, and that block's time in Unix seconds. */
  block: number
  time: number | undefined
  bets: IndexedBet[]
}

/** Azuro's bets subgraph. Reading throws ServiceError when it is down, answers with errors or has failed. */
export interface BetsIndex {
  /** Everybody's bets that changed in or after this block. */
  changedSince(block: number): AsyncGenerator<IndexPage>
  byIds(betIds: readonly string[]): AsyncGenerator<IndexPage>
}

export function createBetsIndex(http: HttpClient, url: string, log: Logger): BetsIndex {
  const service = http.service("Azuro's index")

  async function read(where: object): Promise<z.infer<typeof reply>> {
    // It is loaded here, since it brings all of `graphql` with it, and a bot for points never asks the index.
    const { ClientError, GraphQLClient } = await import('graphql-request')
    const client = new GraphQLClient(url, { fetch: service.fetch })
    const data = await client.request(BETS_QUERY, { first: PAGE_SIZE, where }).catch((error: Error) => {
      if (error instanceof ServiceError) throw error
      const status = error instanceof ClientError ? error.response.status : undefined
      if (status && status >= 300) throw new ServiceError(service.name, `answered HTTP ${status}`, { status })
      // graphql-request appends the whole request and reply to its message.
      throw new ServiceError(service.name, `failed: ${error.message.split(': {')[0]}`)
    })
    const parsed = reply.safeParse(data)
    if (!parsed.success)
      throw new ServiceError(service.name, `sent an unknown shape: ${describeIssue(parsed.error)}`)
    if (parsed.data._meta.hasIndexingErrors)
      throw new ServiceError(service.name, 'reports that it has failed')
    return parsed.data
  }

  async function* pages(where: object): AsyncGenerator<IndexPage> {
    let after = ''
    for (;;) {
      const { _meta, v3Bets } = await read({ ...where, id_gt: after })
      // An empty reply is handed on too, since it tells how far the index has come.
      for (const rows of v3Bets.length > 0 ? chunk(v3Bets, ROWS_PER_PART) : [[]]) {
        // Bet numbers are only unique within one core.
        const bets = parseRows('bet', rows, betRow, log).filter(({ core }) => core === CORE.toLowerCase())
        yield { block: _meta.block.number, time: _meta.block.timestamp ?? undefined, bets }
      }
      if (v3Bets.length < PAGE_SIZE) return
      const last = v3Bets.flatMap((row) => rowId.safeParse(row).data?.id ?? []).at(-1)
      if (!last || last === after) throw new ServiceError(service.name, 'does not page')
      after = last
    }
  }

  return {
    changedSince: (block) => pages({ _change_block: { number_gte: block } }),
    byIds: (betIds) => pages({ betId_in: betIds }),
  }
}
