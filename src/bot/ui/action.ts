import { getAddress } from 'viem'
import { z } from 'zod'
import { CARD_ID } from '../../domain/card-id.js'
import { TOKENS } from '../../domain/tokens.js'

const MAX_BYTES = 64

/** Marks a button on a message that must stay in the chat, such as a receipt. Its screen comes as a new message. */
const APART = '+'

export const digits = z.string().regex(/^\d{1,52}$/)
export const key = z.string().regex(/^[0-9a-f]{10}$/)
export const cardId = z.string().regex(CARD_ID)
export const page = z
  .string()
  .regex(/^\d{1,4}$/)
  .transform(Number)
export const units = z
  .string()
  .regex(/^[1-9]\d{0,39}$/)
  .transform(BigInt)

/**
 * One kind of button, whose data is its name and then its values, joined by colons. Buttons stay in chats for
 * ever, so never change or reuse a format: add another.
 */
export interface Action<T> {
  name: string
  data(values: T): string
  /** Callback data is user input: undefined unless it is well formed. */
  parse(data: string): T | undefined
}

export function action<Shape extends z.ZodRawShape>(
  name: string,
  shape: Shape,
): Action<z.output<z.ZodObject<Shape>>> {
  const fields = Object.keys(shape)
  const schema = z.object(shape)
  return {
    name,
    data(values) {
      let data = name
      for (const field of fields) data += `:${(values as Record<string, unknown>)[field] ?? ''}`
      return data.endsWith(':') ? data.replace(/:+$/, '') : data
    },
    parse(data) {
      const [head, ...parts] = (isApart(data) ? data.slice(APART.length) : data).split(':')
      if (head !== name || parts.length > fields.length) return undefined
      return schema.safeParse(
        Object.fromEntries(fields.map((field, index) => [field, parts[index] || undefined])),
      ).data
    },
  }
}

export const parseActionName = (data: string): string => /^\+?([^:]*)/.exec(data)?.[1] ?? ''

export const apart = (data: string): string => `${APART}${data}`

export const isApart = (data: string): boolean => data.startsWith(APART)

export const fitsButton = (data: string): boolean => Buffer.byteLength(data) <= MAX_BYTES

export const onOff = z.enum(['on', 'off'])

export const address = z
  .string()
  .regex(/^0x[0-9a-fA-F]{40}$/)
  .transform((value) => getAddress(value.toLowerCase()))

export const token = z.enum(TOKENS)

/** An amount with six decimals, or all. */
export const typedAmount = z.union([z.literal('max'), units])
