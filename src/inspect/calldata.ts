import { type Abi, decodeAbiParameters, type Hex, isHex, toFunctionSelector, toFunctionSignature } from 'viem'
import { foreignText } from '../domain/foreign-text.js'
import { knownErrors, knownFunctions } from './signatures.js'

const MAX_TEXT = 200
const MAX_NESTING = 3

/** Numbers are decimal strings. */
export type Value = string | boolean | Value[] | { [name: string]: Value }

export interface Decoded {
  selector: string
  /** Absent, with no arguments, when the selector is unknown or the rest does not fit it. */
  name?: string
  signature?: string
  args: { name: string; type: string; value: Value }[]
  /** The call that a Safe, a timelock or an upgrade passes on. */
  inner?: Decoded
}

export const decodeCall = (data: Hex): Decoded => decode(knownFunctions, data, MAX_NESTING)

export const decodeRevert = (data: Hex): Decoded => decode(knownErrors, data, 0)

function decode(abi: Abi, data: Hex, nesting: number): Decoded {
  const selector = data.slice(0, 10).toLowerCase()
  const item = abi.find((each) => each.type === 'function' && toFunctionSelector(each) === selector)
  if (item?.type !== 'function') return { selector, args: [] }
  let values: readonly unknown[]
  try {
    values = decodeAbiParameters(item.inputs, `0x${data.slice(10)}`)
  } catch {
    return { selector, args: [] }
  }
  const args = item.inputs.map(({ name = '', type }, index) => ({ name, type, value: plain(values[index]) }))
  const passed = args.find(({ name }) => name === 'data')?.value
  return {
    selector,
    name: item.name,
    signature: toFunctionSignature(item),
    args,
    ...(nesting > 0 && isHex(passed) && passed.length >= 10 && { inner: decode(abi, passed, nesting - 1) }),
  }
}

function plain(value: unknown): Value {
  if (typeof value === 'boolean' || isHex(value)) return value
  if (Array.isArray(value)) return value.map(plain)
  if (typeof value === 'object' && value !== null)
    return Object.fromEntries(Object.entries(value).map(([name, each]) => [name, plain(each)]))
  return foreignText(String(value), MAX_TEXT)
}

export function valueText(value: Value): string {
  if (typeof value !== 'object') return String(value)
  if (Array.isArray(value)) return `[${value.map(valueText).join(', ')}]`
  const fields = Object.entries(value).map(([name, each]) => `${name}: ${valueText(each)}`)
  return `{${fields.join(', ')}}`
}

/** A call, and then each call inside it. */
export const unwrapCalls = (call: Decoded | undefined): Decoded[] =>
  call ? [call, ...unwrapCalls(call.inner)] : []
