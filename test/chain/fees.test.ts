import fc from 'fast-check'
import { parseEther, parseGwei } from 'viem'
import { expect, it } from 'vitest'
import { bumpFees, firstFees } from '../../src/chain/fees.js'

const marketAt = (gwei) => {
  const [base, tip] = [parseGwei(String(gwei)), parseGwei('30')]
  return { going: base + tip, maxPriorityFeePerGas: tip, maxFeePerGas: base * 2n + tip }
}

it('signs nothing while the going rate would cost more than nodes accept', () => {
  expect(firstFees(marketAt(400), 3_000_000n)).toBeUndefined()
  expect(firstFees(marketAt(400), 2_000_000n).maxFeePerGas).toBe(parseGwei('500'))
})

it("bumps by a node's 10% or not at all, and never past the wallet's POL or 1 POL", () => {
  const run = fc.property(
    fc.array(fc.nat(1_200), { minLength: 2, maxLength: 30 }),
    fc.bigInt(21_000n, 800_000n),
    fc.bigInt(0n, parseEther('2')),
    ([start, ...later], gas, pol) => {
      const attempts = [firstFees(marketAt(start), gas)]
      for (const base of later) {
        const [last, next] = [attempts.at(-1), bumpFees(attempts, marketAt(base), gas, pol)]
        if (!next) continue
        for (const field of ['maxFeePerGas', 'maxPriorityFeePerGas'])
          expect(next[field] * 10n).toBeGreaterThanOrEqual(last[field] * 11n)
        expect(next.maxFeePerGas * gas <= pol && next.maxFeePerGas * gas <= parseEther('1')).toBe(true)
        attempts.push(next)
      }
    },
  )
  fc.assert(run, { seed: 1, numRuns: 300 })
})
