import { type GraphQLSchema, graphql } from 'graphql'
import { Hono } from 'hono'
import { z } from 'zod'
import type { Chain } from '../chain/chain.js'
import type { Head } from '../chain/miner.js'
import type { Catalogue } from './catalogue.js'
import type { Ledger } from './ledger.js'
import type { BetId } from './oracle.js'
import { acceptBody } from './request.js'
import { orderOn, testFor, type Where } from './subgraph-filter.js'
import { buildRow, type Row } from './subgraph-row.js'
import { betsSchema } from './subgraph-schema.js'

const Query = z.object({
  query: z.string(),
  variables: z.record(z.string(), z.unknown()).nullish(),
  operationName: z.string().nullish(),
})

type BetsArguments = {
  first: number
  skip: number
  where?: Where | null
  orderBy?: string | null
  orderDirection?: 'asc' | 'desc' | null
  subgraphError: 'allow' | 'deny'
}
type View = { rows: Map<string, Row>; head: Head }
type Override = { fields: Record<string, unknown>; block: number; timestamp: number }

/** The bets subgraph, and the ways in which it goes wrong. */
export class Subgraph {
  readonly #schema: GraphQLSchema = betsSchema()
  readonly #rows = new Map<string, Row>()
  readonly #overrides = new Map<string, Override>()
  #frozen: View | undefined
  #failing = false

  constructor(
    private readonly chain: Chain,
    catalogue: Catalogue,
    ledger: Ledger,
  ) {
    ledger.on('changed', (bet) => this.#rows.set(String(bet.betId), buildRow(bet, ledger, catalogue)))
  }

  freeze(on: boolean): void {
    this.#frozen = on
      ? (this.#frozen ?? { rows: new Map(this.#rows), head: this.chain.miner.head })
      : undefined
  }

  failing(on: boolean): void {
    this.#failing = on
  }

  /** The change is dated to the next block, so a reader that has seen the current one still finds it. */
  override(betId: BetId, fields: Record<string, unknown> | undefined): void {
    const block = this.chain.miner.head.number + 1
    this.#overrides.set(String(betId), { fields: fields ?? {}, block, timestamp: this.chain.clock.seconds() })
  }

  app(): Hono {
    return new Hono().post('/', async (c) => {
      const { query, variables, operationName } = await acceptBody(Query, c)
      const { rows, head } = this.#frozen ?? { rows: this.#rows, head: this.chain.miner.head }
      const rootValue = {
        v3Bets: (args: BetsArguments) => this.#bets(rows, args),
        _meta: { block: head, deployment: 'sandbox', hasIndexingErrors: this.#failing },
      }
      return c.json(
        await graphql({
          schema: this.#schema,
          source: query,
          rootValue,
          variableValues: variables,
          operationName,
        }),
      )
    })
  }

  #bets(rows: Map<string, Row>, args: BetsArguments): Row[] {
    const { first, skip } = args
    if (this.#failing && args.subgraphError !== 'allow') throw new Error('indexing_error')
    if (first < 0 || first > 1000)
      throw new Error(`The \`first\` argument must be between 0 and 1000, but is ${first}`)
    if (skip < 0 || skip > 5000)
      throw new Error(`The \`skip\` argument must be between 0 and 5000, but is ${skip}`)
    const found = [...rows]
      .map(([betId, row]) => overridden(row, this.#overrides.get(betId)))
      .filter(testFor(args.where ?? {}))
      .sort(orderOn(args.orderBy ?? 'id'))
    if (args.orderDirection === 'desc') found.reverse()
    return found.slice(skip, skip + first)
  }
}

function overridden(row: Row, override: Override | undefined): Row {
  if (!override) return row
  return {
    ...row,
    _updatedAt: String(Math.max(Number(row._updatedAt), override.timestamp)),
    ...override.fields,
    changeBlock: Math.max(row.changeBlock, override.block),
  }
}
