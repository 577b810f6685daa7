import { parseUnits } from 'viem'
import type { Row } from './subgraph-row.js'
import { BET_FIELDS } from './subgraph-schema.js'

export type Where = Record<string, unknown>
type Test = (row: Row) => boolean
type Key = bigint | string | null

/** Turns a V3_Bet_filter into a test. Text is matched exactly, so a checksummed address finds nothing. */
export function testFor(where: Where): Test {
  if ('or' in where && Object.keys(where).length > 1)
    throw new Error("Cannot mix column filters with 'or' operator at the same level")
  return every(Object.entries(where).map(([name, value]) => clause(name, value)))
}

export function orderOn(field: string): (a: Row, b: Row) => number {
  return (a, b) =>
    compare(toKey(field, a[field]), toKey(field, b[field])) || compare(String(a.id), String(b.id))
}

function clause(name: string, value: unknown): Test {
  if (name === 'and') return every((value as Where[]).map(testFor))
  if (name === 'or') return some((value as Where[]).map(testFor))
  if (name === '_change_block')
    return (row) => row.changeBlock >= (value as { number_gte: number }).number_gte

  const [, field = '', operator] = /^(.+?)(?:_(not_in|not|in|gte|gt|lte|lt))?$/.exec(name) ?? []
  const actual = (row: Row): Key => toKey(field, row[field])
  if (operator === 'in' || operator === 'not_in') {
    const listed = new Set((value as unknown[]).map((each) => toKey(field, each)))
    return (row) => listed.has(actual(row)) === (operator === 'in')
  }
  const wanted = toKey(field, value)
  if (!operator || operator === 'not') return (row) => (actual(row) === wanted) === !operator
  const allowed = [operator.startsWith('g') ? 1 : -1, ...(operator.endsWith('e') ? [0] : [])]
  return (row) => actual(row) !== null && allowed.includes(compare(actual(row), wanted))
}

function every(tests: Test[]): Test {
  return (row) => tests.every((test) => test(row))
}

function some(tests: Test[]): Test {
  return (row) => tests.some((test) => test(row))
}

/** Numbers compare as numbers and ids as text: the id ending in _10 comes before the one ending in _2. */
function toKey(field: string, value: unknown): Key {
  if (value === null || value === undefined) return null
  const type = BET_FIELDS[field] ?? ''
  if (type.startsWith('BigDecimal')) return parseUnits(String(value), 18)
  return /^(Big)?Int/.test(type) ? BigInt(String(value)) : String(value)
}

/** Nulls come last, as in Postgres. */
function compare(a: Key, b: Key): number {
  if (a === b) return 0
  return b === null || (a !== null && a < b) ? -1 : 1
}
