import { Hono } from 'hono'
import { z } from 'zod'
import { RpcError } from './chain/anvil.js'

type Run = (method: string, params: unknown[]) => Promise<unknown>

const Call = z.object({
  id: z.union([z.string(), z.number()]).nullish(),
  method: z.string(),
  params: z.array(z.unknown()).nullish(),
})

/** Serves single and batched calls. An RpcError from `run` is sent as it is, and any other is hidden. */
export function jsonRpcApp(run: Run): Hono {
  return new Hono().post('*', async (c) => {
    const body: unknown = await c.req.json().catch(() => undefined)
    if (body === undefined) return c.json(failure(null, new RpcError('parse error', -32700)))
    if (!Array.isArray(body)) return c.json(await answer(run, body))
    if (body.length === 0) return c.json(failure(null, new RpcError('empty batch', -32600)))
    const replies: object[] = []
    for (const call of body) replies.push(await answer(run, call))
    return c.json(replies)
  })
}

export function unknownMethod(method: string): RpcError {
  return new RpcError(`the method ${method} does not exist/is not available`, -32601)
}

export function acceptParam<Output>(schema: z.ZodType<Output>, param: unknown): Output {
  const parsed = schema.safeParse(param)
  if (!parsed.success) throw new RpcError('invalid argument 0', -32602)
  return parsed.data
}

async function answer(run: Run, body: unknown): Promise<object> {
  const call = Call.safeParse(body)
  if (!call.success) return failure(null, new RpcError('invalid request', -32600))
  const { id = null, method, params } = call.data
  try {
    return { jsonrpc: '2.0', id, result: await run(method, params ?? []) }
  } catch (error) {
    return failure(id, error instanceof RpcError ? error : new RpcError('internal error', -32603))
  }
}

function failure(id: string | number | null, { code, message, data }: RpcError): object {
  return { jsonrpc: '2.0', id, error: { code, message, data } }
}
