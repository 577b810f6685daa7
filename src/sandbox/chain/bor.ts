import { Hono } from 'hono'
import { type Address, type Hex, toHex } from 'viem'
import { z } from 'zod'
import { RpcError } from './anvil.js'
import type { Chain } from './chain.js'
import { BASE_FEE, SUGGESTED_TIP } from './pool.js'

const Call = z.object({
  id: z.union([z.string(), z.number()]).nullish(),
  method: z.string(),
  params: z.array(z.unknown()).nullish(),
})

/** A JSON-RPC front for anvil with the fees, pool and error texts of Polygon's node. */
export function borApp(chain: Chain): Hono {
  return new Hono().post('*', async (c) => {
    const body: unknown = await c.req.json().catch(() => undefined)
    if (body === undefined) return c.json(failure(null, new RpcError('parse error', -32700)))
    if (!Array.isArray(body)) return c.json(await answer(chain, body))
    if (body.length === 0) return c.json(failure(null, new RpcError('empty batch', -32600)))
    const replies: object[] = []
    for (const call of body) replies.push(await answer(chain, call))
    return c.json(replies)
  })
}

async function answer(chain: Chain, body: unknown): Promise<object> {
  const call = Call.safeParse(body)
  if (!call.success) return failure(null, new RpcError('invalid request', -32600))
  const { id = null, method, params } = call.data
  try {
    return { jsonrpc: '2.0', id, result: await run(chain, method, params ?? []) }
  } catch (error) {
    return failure(id, inBorsWords(error, method))
  }
}

async function run({ rpc, pool, miner, clock }: Chain, method: string, params: unknown[]): Promise<unknown> {
  switch (method) {
    case 'eth_maxPriorityFeePerGas':
      return toHex(SUGGESTED_TIP)
    case 'eth_gasPrice':
      return toHex(BASE_FEE + SUGGESTED_TIP)
    // anvil would fill in a tip that bor refuses.
    case 'eth_fillTransaction':
      throw new RpcError('Method not found', -32601)
    case 'eth_sendRawTransaction': {
      const hash = await miner.between(() => pool.add(params[0] as Hex))
      await miner.mine()
      return hash
    }
    case 'eth_sendTransaction': {
      const hash = await rpc(method, params)
      await miner.mine()
      return hash
    }
    case 'eth_getTransactionByHash':
      return miner.between(async () => pool.describe(String(params[0]) as Hex) ?? rpc(method, params))
    case 'eth_getTransactionCount':
      if (params[1] !== 'pending') return rpc(method, params)
      return toHex(await miner.between(() => pool.pendingNonce(params[0] as Address)))
    // Passed through, this would be undone by the next block, which takes its time from the clock.
    case 'evm_increaseTime':
      clock.skip(Number(params[0]))
      await miner.mine()
      return Number(params[0])
    default:
      return rpc(method, params)
  }
}

function inBorsWords(error: unknown, method: string): RpcError {
  if (!(error instanceof RpcError)) return new RpcError('internal error', -32603)
  if (error.code === -32601)
    return new RpcError(`the method ${method} does not exist/is not available`, -32601)
  if (/insufficient funds|OutOfFunds/i.test(error.message) && error.code !== -32000)
    return new RpcError('insufficient funds for gas * price + value')
  const allowance = /gas required exceeds allowance: (\d+)/.exec(error.message)
  if (allowance) return new RpcError(`gas required exceeds allowance (${allowance[1]})`)
  const range = /block height is (\d+) but requested was (\d+)/.exec(error.message)
  if (range)
    return new RpcError(Number(range[2]) > Number(range[1]) ? 'header not found' : 'missing trie node')
  return error.code === -32003 ? new RpcError(error.message) : error
}

function failure(id: string | number | null, { code, message, data }: RpcError): object {
  return { jsonrpc: '2.0', id, error: { code, message, data } }
}
