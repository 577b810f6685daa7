import { type Api, GrammyError, InputFile } from 'grammy'
import type { InlineKeyboardButton } from 'grammy/types'
import { type Html, lines, plainText } from './html.js'
import { fitKeyboard } from './label-width.js'

/** Telegram takes 4,096. The rest is for the banner and for times, which apps spell at length. */
const MAX_TEXT = 3_900

export type Button = InlineKeyboardButton

/** Rows and buttons that are left out may stand as `false`. */
export type Keyboard = readonly (readonly (Button | false | undefined)[] | false | undefined)[]

export interface Screen {
  text: Html
  keyboard?: Keyboard
  /** A PNG. The text becomes its caption, so it may have 1,024 characters at most. */
  photo?: Buffer
  /** Telegram's apps will not forward or save it. */
  protect?: boolean
  /** Sent just before the text. */
  file?: { name: string; bytes: Buffer }
}

export function button(label: string, data: string, style?: 'success' | 'danger' | 'primary'): Button {
  return { text: label, callback_data: data, ...(style && { style }) }
}

/** One of a row of choices, which stands out when it is the one in force. */
export function option(label: string, data: string, chosen: boolean): Button {
  return button(label, data, chosen ? 'primary' : undefined)
}

export function copyButton(label: string, text: string): Button {
  return { text: label, copy_text: { text } }
}

/** Opens the private chat with the bot, and sends /start with this payload. */
export function linkButton(label: string, botName: string, payload: string): Button {
  return { text: label, url: `https://t.me/${botName}?start=${payload}` }
}

/** `spare` is how many characters are to be left for more. */
export function fits(text: Html, spare = 0): boolean {
  return plainText(text).length + spare <= MAX_TEXT
}

export interface Target {
  chatId: number
  /** The text message to edit. Without one, or if it is gone, a new one is sent. */
  messageId?: number | null | undefined
  /** The forum topic, for a new message. */
  threadId?: number | null | undefined
  /** Goes above every screen. */
  banner?: Html | undefined
}

/** Shows a screen, and returns the id of the message that holds it. */
export async function present(api: Api, target: Target, screen: Screen): Promise<number> {
  const { chatId, messageId, threadId } = target
  if (screen.photo) {
    const { text, options } = render(target, screen)
    const { parse_mode, reply_markup } = options
    const photo = new InputFile(screen.photo, 'image.png')
    return (
      await api.sendPhoto(chatId, photo, {
        parse_mode,
        reply_markup,
        caption: text,
        ...(threadId && { message_thread_id: threadId }),
      })
    ).message_id
  }
  if (screen.file) await api.sendDocument(chatId, new InputFile(screen.file.bytes, screen.file.name))
  else if (messageId && (await redraw(api, { ...target, messageId }, screen))) return messageId
  const { text, options } = render(target, screen)
  return (
    await api.sendMessage(chatId, text, {
      ...options,
      ...(threadId && { message_thread_id: threadId }),
      ...(screen.protect && { protect_content: true }),
    })
  ).message_id
}

/** Edits a text message. False if it is gone. */
export async function redraw(
  api: Api,
  target: Target & { messageId: number },
  screen: Screen,
): Promise<boolean> {
  const { text, options } = render(target, screen)
  try {
    await api.editMessageText(target.chatId, target.messageId, text, options)
    return true
  } catch (error) {
    if (!(error instanceof GrammyError) || error.error_code !== 400) throw error
    if (error.description.includes('message is not modified')) return true
    if (/message to edit not found|message can't be edited|no text in the message/.test(error.description))
      return false
    throw error
  }
}

export function render({ banner }: Pick<Target, 'banner'>, screen: Screen) {
  const rows = (screen.keyboard ?? []).map((row) => (row || []).filter((key) => !!key))
  const options = {
    parse_mode: 'HTML',
    reply_markup: { inline_keyboard: fitKeyboard(rows) },
    link_preview_options: { is_disabled: true },
  } as const
  return { text: lines(banner, screen.text).markup, options }
}
