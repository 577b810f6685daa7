import { expect, it } from 'vitest'
import { answers } from '../chaos/simulated-player.js'

const card = (to) => ({
  text: `Confirm your withdrawal\n0.50 USDT on Polygon to\n${to}\nThis cannot be undone.`,
  buttons: [[{ text: 'Confirm withdrawal' }]],
})

it('has the chaos player take only the withdrawal card that it asked for, or an apology', () => {
  const own = /Confirm your withdrawal\n.*\n0xaaa/
  expect(answers(card('0xaaa'), own)).toBe(true)
  expect(answers(card('0xbbb'), own)).toBe(false)
  expect(answers({ text: 'Polygon is not answering', buttons: [] }, own)).toBe(true)
})
