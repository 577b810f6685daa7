import type { Context, Next } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { z } from 'zod'

/** Any site that the user has open can send requests to loopback, or point its own name at it. */
export async function guard(c: Context, next: Next): Promise<void> {
  const { host, hostname } = new URL(c.req.url)
  const origin = c.req.header('origin')
  if (!['127.0.0.1', 'localhost', '[::1]'].includes(hostname) || (origin && origin !== `http://${host}`)) {
    throw new HTTPException(403, { message: 'The sandbox answers only its own page, on loopback.' })
  }
  if (c.req.method === 'POST' && !/^application\/json\s*(;|$)/i.test(c.req.header('content-type') ?? '')) {
    throw new HTTPException(415, { message: 'Send JSON.' })
  }
  await next()
  c.header('cache-control', 'no-store')
  c.header('x-content-type-options', 'nosniff')
  c.header('content-security-policy', "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'")
}

export async function body<Schema extends z.ZodType>(c: Context, schema: Schema): Promise<z.output<Schema>> {
  const parsed = schema.safeParse(await c.req.json().catch(() => undefined))
  if (!parsed.success) throw new HTTPException(400, { message: z.prettifyError(parsed.error) })
  return parsed.data
}
