import { z } from 'zod'
import { badRequest } from './refusal.js'

type Upload = { name: string; bytes: Buffer }

export type Params = { fields: Record<string, unknown>; uploads: Map<string, Upload> }

const LONE_SURROGATE = /\p{Surrogate}/u

/** Forms and query strings carry numbers, booleans and objects as JSON text. */
export function encoded<Schema extends z.ZodType>(schema: Schema): z.ZodType<z.output<Schema>> {
  return z.preprocess((value: unknown): unknown => {
    try {
      return typeof value === 'string' ? JSON.parse(value) : value
    } catch {
      return value
    }
  }, schema)
}

export const integer: z.ZodType<number> = encoded(z.int())
export const flag: z.ZodType<boolean> = encoded(z.boolean())

export function parseFields<Schema extends z.ZodType>(schema: Schema, params: Params): z.output<Schema> {
  const parsed = schema.safeParse(params.fields)
  if (parsed.success) return parsed.data
  throw badRequest(`can't parse field "${parsed.error.issues[0]?.path.join('.')}"`)
}

export async function readParams(request: Request): Promise<Params> {
  const type = request.headers.get('content-type') ?? ''
  const body = Buffer.from(await request.arrayBuffer())
  const params: Params = { fields: Object.fromEntries(new URL(request.url).searchParams), uploads: new Map() }
  const boundary = /^multipart\/form-data;.*boundary="?([^";]+)/i.exec(type)?.[1]
  if (boundary) readMultipart(body, boundary, params)
  else if (type.startsWith('application/json')) Object.assign(params.fields, readJson(decode(body)))
  else Object.assign(params.fields, Object.fromEntries(new URLSearchParams(decode(body))))
  return params
}

export function requireUtf8(value: unknown): void {
  if (typeof value === 'string' && LONE_SURROGATE.test(value)) {
    throw badRequest('strings must be encoded in UTF-8')
  }
  if (typeof value === 'object' && value !== null) Object.values(value).forEach(requireUtf8)
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text || '{}')
  } catch {
    throw badRequest("can't parse JSON object")
  }
}

function decode(bytes: Buffer): string {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    throw badRequest('strings must be encoded in UTF-8')
  }
}

// grammY leaves file names unquoted, which Telegram accepts and `Request.formData` does not.
function readMultipart(body: Buffer, boundary: string, params: Params): void {
  for (const part of `\r\n${body.toString('latin1')}`.split(`\r\n--${boundary}`).slice(1, -1)) {
    const headEnd = part.indexOf('\r\n\r\n')
    const head = decode(Buffer.from(part.slice(0, headEnd), 'latin1'))
    const bytes = Buffer.from(part.slice(headEnd + 4), 'latin1')
    const field = /;\s*name="([^"]*)"/i.exec(head)?.[1]
    const name = /;\s*filename="?([^";\r\n]*)/i.exec(head)?.[1]
    if (field === undefined) throw badRequest('wrong multipart/form-data')
    if (name === undefined) params.fields[field] = decode(bytes)
    else params.uploads.set(field, { name, bytes })
  }
}
