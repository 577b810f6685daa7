import { z } from 'zod'
import { entitySchema } from './entity.js'
import type { InlineResult } from './inline-queries.js'
import { markupSchema, readKeyboard } from './keyboard.js'
import { encoded, flag, integer, type Params, parseFields } from './params.js'
import { badRequest } from './refusal.js'
import { readText } from './text.js'
import type { World } from './world.js'

const MAX_RESULTS = 50
const MAX_ID_BYTES = 64
const MAX_OFFSET_BYTES = 64
const MAX_START_PARAMETER = 64
const MAX_CACHE_SECONDS = 86_400

const articleSchema = z.object({
  type: z.literal('article'),
  id: z.string(),
  title: z.string(),
  description: z.string().optional(),
  input_message_content: z.object({
    message_text: z.string(),
    parse_mode: z.string().optional(),
    entities: z.array(entitySchema).optional(),
  }),
  reply_markup: markupSchema.optional(),
})
const answerFields = z.object({
  inline_query_id: z.string(),
  results: encoded(z.array(articleSchema)).default([]),
  cache_time: integer.default(300),
  is_personal: flag.default(false),
  next_offset: z.string().default(''),
  button: encoded(z.object({ text: z.string().min(1), start_parameter: z.string() })).optional(),
})

export function answerInlineQuery(world: World, params: Params): true {
  const fields = parseFields(answerFields, params)
  if (fields.button) checkStartParameter(fields.button.start_parameter)
  if (fields.results.length > MAX_RESULTS) throw badRequest('too many inline query results specified')
  if (Buffer.byteLength(fields.next_offset) > MAX_OFFSET_BYTES) throw badRequest('NEXT_OFFSET_INVALID')
  const results = fields.results.map(readArticle)
  if (new Set(results.map(({ id }) => id)).size < results.length) throw badRequest('RESULT_ID_DUPLICATE')
  world.inlineQueries.answer(fields.inline_query_id, {
    results,
    cacheTime: Math.min(Math.max(fields.cache_time, 0), MAX_CACHE_SECONDS),
    isPersonal: fields.is_personal,
    button: fields.button,
  })
  return true
}

function readArticle(article: z.output<typeof articleSchema>): InlineResult {
  const { id, title, description, input_message_content: content } = article
  if (!id) throw badRequest('RESULT_ID_EMPTY')
  if (Buffer.byteLength(id) > MAX_ID_BYTES) throw badRequest('RESULT_ID_INVALID')
  if (!title.trim()) throw badRequest('ARTICLE_TITLE_EMPTY')
  return {
    id,
    title,
    ...(description && { description }),
    ...readText(content.message_text, content.parse_mode, content.entities),
    buttons: readKeyboard(article.reply_markup),
  }
}

function checkStartParameter(parameter: string): void {
  if (!parameter) throw badRequest("can't use empty start_parameter")
  if (parameter.length > MAX_START_PARAMETER) throw badRequest('too long start_parameter specified')
  if (/[^\w-]/.test(parameter)) throw badRequest('unallowed characters in start_parameter are used')
}
