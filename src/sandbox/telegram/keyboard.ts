import { z } from 'zod'
import { isLinkable } from './entity.js'
import { encoded } from './params.js'
import { badRequest } from './refusal.js'

const MAX_BUTTONS = 100
const MAX_IN_ROW = 8
const MAX_KEYBOARD_BYTES = 10_000
const MAX_DATA_BYTES = 64
const MAX_COPY_TEXT = 256

// Strict, so that a kind of button that the sandbox cannot press is refused rather than shown dead.
const buttonSchema = z.strictObject({
  text: z.string(),
  style: z.enum(['success', 'danger', 'primary']).optional(),
  callback_data: z.string().optional(),
  url: z.string().optional(),
  copy_text: z.object({ text: z.string() }).optional(),
  switch_inline_query: z.string().optional(),
  disabled: z.object({}).optional(),
})

export type Button = z.output<typeof buttonSchema>

type Markup = { inline_keyboard?: Button[][] | undefined }

export const markupSchema: z.ZodType<Markup> = encoded(
  z.object({ inline_keyboard: z.array(z.array(buttonSchema)).optional() }),
)

export function readKeyboard(markup: Markup | undefined): Button[][] {
  const rows = (markup?.inline_keyboard ?? []).filter((row) => row.length > 0)
  const buttons = rows.flat()
  buttons.forEach(checkButton)
  if (
    buttons.length > MAX_BUTTONS ||
    rows.some((row) => row.length > MAX_IN_ROW) ||
    Buffer.byteLength(JSON.stringify(rows)) > MAX_KEYBOARD_BYTES
  ) {
    throw badRequest('reply markup is too long')
  }
  return rows
}

function checkButton(button: Button): void {
  const { text, callback_data: data, url, copy_text: copy, switch_inline_query: query, disabled } = button
  const malformed = (reason: string): Error => badRequest(`can't parse inline keyboard button: ${reason}`)
  const actions = [data, url, copy, query, disabled].filter((action) => action !== undefined)
  if (!text.trim()) throw malformed('Button text must be non-empty')
  if (actions.length === 0) throw malformed('Text buttons are unallowed in the inline keyboard')
  if (actions.length > 1) throw badRequest('BUTTON_TYPE_INVALID')
  if (data === '' || Buffer.byteLength(data ?? '') > MAX_DATA_BYTES) throw badRequest('BUTTON_DATA_INVALID')
  if (copy && (!copy.text || [...copy.text].length > MAX_COPY_TEXT)) {
    throw badRequest('BUTTON_COPY_TEXT_INVALID')
  }
  if (url !== undefined && !isLinkable(url)) {
    throw badRequest(`inline keyboard button URL '${url}' is invalid: Wrong HTTP URL`)
  }
}
