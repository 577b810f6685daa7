import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { readableChat, requireRightToPost, writableChat } from './access.js'
import { BOT } from './account.js'
import { entitySchema, type FormattedText } from './entity.js'
import { markupSchema, readKeyboard } from './keyboard.js'
import { isAdmin } from './member.js'
import type { ApiMessage, ChatFile, ChatMessage } from './message.js'
import { encoded, flag, integer, type Params, parseFields } from './params.js'
import { badRequest } from './refusal.js'
import { readCaption, readText } from './text.js'
import type { World } from './world.js'

const DELETABLE_SECONDS = 48 * 3600
const IMAGE_MAGIC = /^(89504e47|ffd8ff|47494638|52494646)/
const CHAT_ACTION =
  /^(typing|choose_sticker|find_location|upload_(photo|document)|(record|upload)_(video|voice|video_note))$/

const entities = encoded(z.array(entitySchema)).optional()
const textFields = z.object({ text: z.string().optional(), parse_mode: z.string().optional(), entities })
const captionFields = z.object({
  caption: z.string().optional(),
  parse_mode: z.string().optional(),
  caption_entities: entities,
})
const sendFields = z.object({
  message_thread_id: integer.optional(),
  protect_content: flag.default(false),
  reply_markup: markupSchema.optional(),
  reply_parameters: encoded(
    z.object({ message_id: integer, allow_sending_without_reply: flag.optional() }),
  ).optional(),
})
const messageFields = z.object({ message_id: integer, reply_markup: markupSchema.optional() })

export function sendMessage(world: World, params: Params): ApiMessage {
  return send(world, params, textParam(params))
}

export function sendPhoto(world: World, params: Params): ApiMessage {
  const file = readUpload(params, 'photo')
  if (!IMAGE_MAGIC.test(file.bytes.toString('hex', 0, 4))) throw badRequest('IMAGE_PROCESS_FAILED')
  return send(world, params, { ...captionParam(params), file })
}

export function sendDocument(world: World, params: Params): ApiMessage {
  return send(world, params, { ...captionParam(params), file: readUpload(params, 'document') })
}

export function sendChatAction(world: World, params: Params): true {
  writableChat(world, params)
  if (!CHAT_ACTION.test(String(params.fields.action))) throw badRequest('wrong parameter action in request')
  return true
}

export function editMessageText(world: World, params: Params): ApiMessage {
  return edit(world, params, (message) => {
    if (message.file) throw badRequest('there is no text in the message to edit')
    return textParam(params)
  })
}

export function editMessageCaption(world: World, params: Params): ApiMessage {
  return edit(world, params, (message) => {
    if (!message.file) throw badRequest('there is no caption in the message to edit')
    return captionParam(params)
  })
}

export function editMessageReplyMarkup(world: World, params: Params): ApiMessage {
  return edit(world, params, ({ text, entities }) => ({ text, entities }))
}

export function deleteMessage(world: World, params: Params): true {
  const chat = readableChat(world, params)
  const message = chat.messages.get(parseFields(messageFields, params).message_id)
  if (!message) throw badRequest('message to delete not found')
  const allowed = chat.info.type === 'private' || message.fromBot || isAdmin(chat.statusOf(BOT))
  if (!allowed || world.unixTime() - message.date > DELETABLE_SECONDS) {
    throw badRequest("message can't be deleted")
  }
  chat.messages.delete(message.id)
  return true
}

function send(world: World, params: Params, content: FormattedText & Pick<ChatMessage, 'file'>): ApiMessage {
  const fields = parseFields(sendFields, params)
  const { reply_parameters: reply, protect_content: protectContent } = fields
  const buttons = readKeyboard(fields.reply_markup)
  const chat = writableChat(world, params)
  const replyTo = reply && chat.messages.get(reply.message_id)?.id
  if (reply && !reply.allow_sending_without_reply && !replyTo)
    throw badRequest('message to be replied not found')
  const threadId = chat.topicFor(fields.message_thread_id || undefined, replyTo)
  requireRightToPost(chat, threadId, content.file)
  world.flood?.admit(chat.info.id)
  return chat.describe(chat.post({ ...content, buttons, from: BOT, threadId, replyTo, protectContent }).id)
}

/** An edit that names no keyboard removes the one that the message had. */
function edit(world: World, params: Params, rewrite: (message: ChatMessage) => FormattedText): ApiMessage {
  const { message_id: id, reply_markup: markup } = parseFields(messageFields, params)
  const chat = writableChat(world, params)
  const message = chat.messages.get(id)
  if (!message) throw badRequest('message to edit not found')
  if (!message.fromBot) throw badRequest("message can't be edited")
  const edited: ChatMessage = { ...message, ...rewrite(message), buttons: readKeyboard(markup) }
  if (isDeepStrictEqual(edited, message)) {
    throw badRequest(
      'message is not modified: specified new message content and reply markup are exactly the same as a current content and reply markup of the message',
    )
  }
  const history = [...message.history, { text: message.text, buttons: message.buttons }]
  chat.messages.set(id, { ...edited, history, editDate: world.unixTime() })
  return chat.describe(id)
}

function textParam(params: Params): FormattedText {
  const fields = parseFields(textFields, params)
  return readText(fields.text, fields.parse_mode, fields.entities)
}

function captionParam(params: Params): FormattedText {
  const fields = parseFields(captionFields, params)
  return readCaption(fields.caption, fields.parse_mode, fields.caption_entities)
}

function readUpload({ fields, uploads }: Params, kind: ChatFile['kind']): ChatFile {
  const reference = fields[kind] ?? `attach://${kind}`
  const field = /^attach:\/\/(.+)/.exec(String(reference))?.[1]
  if (!field) throw badRequest('wrong file identifier/HTTP URL specified')
  const upload = uploads.get(field)
  if (!upload) throw badRequest(`there is no ${kind} in the request`)
  if (upload.bytes.length === 0) throw badRequest('file must be non-empty')
  return { kind, ...upload }
}
