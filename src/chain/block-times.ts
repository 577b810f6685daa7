import { numberToHex } from 'viem'
import { max } from '../domain/amount.js'
import { type Rpc, RpcOutageError } from './rpc.js'

/** The bot's clock may be this far from the chain's. */
const CLOCK_MARGIN_MS = 120_000

/** The search stops when it is this close, since reading a few more blocks costs less than finding the exact one. */
const CLOSE_ENOUGH = 16n

/** When the block was made, in Unix milliseconds. */
export async function readBlockTime(rpc: Rpc, number: bigint): Promise<number> {
  const block = await rpc({ method: 'eth_getBlockByNumber', params: [numberToHex(number), false] })
  if (!block) throw new RpcOutageError('The provider lacks a block')
  return Number(block.timestamp) * 1000
}

/** A block from shortly before this moment, at or below `newest`. It looks at recent blocks first. */
export async function findBlockBefore(rpc: Rpc, moment: Date, newest: bigint): Promise<bigint> {
  const isBefore = async (number: bigint): Promise<boolean> =>
    (await readBlockTime(rpc, number)) < moment.getTime() - CLOCK_MARGIN_MS
  let [low, high] = [newest, newest]
  for (let step = CLOSE_ENOUGH * 8n; low > 0n && !(await isBefore(low)); step *= 2n)
    [low, high] = [max(low - step, 0n), low]
  while (high - low > CLOSE_ENOUGH) {
    const middle = (low + high) / 2n
    if (await isBefore(middle)) low = middle
    else high = middle
  }
  return low
}
