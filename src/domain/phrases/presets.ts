import { type AmountProblem, parseAmount } from '../amount.js'
import type { MoneyMode } from '../money-mode.js'
import { roundPointsDown } from '../points.js'
import { MAX_PRESETS } from '../preferences.js'

export type TypedPresets =
  { kind: 'presets'; amounts: bigint[] } | { kind: 'too-many'; count: number } | AmountProblem

/** Reads a list of stakes for the slip's buttons, and sorts it. "Max" is left out, since it has a button anyway. */
export function parsePresets(text: string, moneyMode: MoneyMode): TypedPresets {
  const list = text.replace(/\s*usdt/gi, '')
  // A comma between digits is a decimal comma. One before a space, or one of several, separates amounts.
  const words = list.split(/^\d+(,\d+){2,}$/.test(list) ? ',' : /,?[\s;]+/).filter(Boolean)
  if (words.length > MAX_PRESETS) return { kind: 'too-many', count: words.length }
  const amounts = new Set<bigint>()
  for (const typed of words.map(parseAmount)) {
    if (typed.kind !== 'amount') return typed
    if (typed.value === 'max') continue
    if (moneyMode === 'play' && typed.value !== roundPointsDown(typed.value)) return { kind: 'too-precise' }
    amounts.add(typed.value)
  }
  return { kind: 'presets', amounts: [...amounts].sort((a, b) => Number(a - b)) }
}
