import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { type Address, isAddress } from 'viem'
import { z } from 'zod'
import { ENVIRONMENT } from './shapes.js'

export const AnyAddress = z.custom<Address>(
  (value) => typeof value === 'string' && isAddress(value, { strict: false }),
  'must be an address',
)

/** A request that names the environment, as most must. */
export const Scoped = z.object({ environment: z.literal(ENVIRONMENT) })

/** Parses a request's input, or ends the request with a 400 that lists what is wrong with it. */
export function accept<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const parsed = schema.safeParse(input)
  if (parsed.success) return parsed.data
  const message = problems(parsed.error)
  throw new HTTPException(400, {
    res: Response.json({ statusCode: 400, error: 'Bad Request', message }, { status: 400 }),
  })
}

export async function acceptBody<Output>(schema: z.ZodType<Output>, c: Context): Promise<Output> {
  return accept(schema, await c.req.json().catch(() => undefined))
}

export function problems(error: z.ZodError): string {
  return error.issues.map((issue) => `${issue.path.join('.') || 'body'}: ${issue.message}`).join('; ')
}
