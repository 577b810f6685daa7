import { Api, InputFile } from 'grammy'
import type { InlineKeyboardButton } from 'grammy/types'
import { Hono } from 'hono'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { listen } from '../../src/sandbox/listen.js'
import { startTelegram, type Telegram, type User } from '../../src/sandbox/telegram/telegram.js'

const ADA = 11
const PNG = Buffer.from('89504e470d0a1a0a00ff', 'hex')
const go: InlineKeyboardButton = { text: 'Go', callback_data: 'go' }

let now: number
let telegram: Telegram
let api: Api
let ada: User

beforeEach(async () => {
  now = 1_800_000_000_000
  telegram = await startTelegram({ now: () => now })
  api = new Api(telegram.token, { apiRoot: telegram.url })
  ada = telegram.user({ id: ADA, firstName: 'Ada' })
  ada.say('/start')
  await api.deleteWebhook({ drop_pending_updates: true })
})
afterEach(() => telegram.stop())

const html = (text: string): Promise<unknown> => api.sendMessage(ADA, text, { parse_mode: 'HTML' })
const keyboard = (...rows: object[][]): Promise<unknown> =>
  api.sendMessage(ADA, 'Pick', { reply_markup: { inline_keyboard: rows as InlineKeyboardButton[][] } })
const times = <T>(count: number, item: T): T[] => Array.from({ length: count }, () => item)
const texts = async (offset = 0): Promise<unknown[]> =>
  (await api.getUpdates({ offset })).flatMap((update) => update.message?.text ?? [])

describe('messages', () => {
  test.each<[string, () => Promise<unknown>, string]>([
    ['another token', () => new Api('1:other', { apiRoot: telegram.url }).getMe(), '401: Unauthorized'],
    ['an unknown method', () => api.sendDice(ADA, '🎲'), '404: Not Found'],
    ['an unknown chat', () => api.sendMessage(99, 'Hi'), 'chat not found'],
    ['blank text', () => html('<b> </b>'), 'message text is empty'],
    ['4097 characters', () => html('x'.repeat(4097)), 'message is too long'],
    ['half an emoji', () => html('🏀'.slice(0, 1)), 'must be encoded in UTF-8'],
    ['a bare <', () => html('1 < 2'), `can't parse entities: Unsupported start tag "" at byte offset 2`],
    ['an unknown tag', () => html('a<br>b'), 'Unsupported start tag "br"'],
    ['an unknown attribute', () => html('<b id="x">a</b>'), "can't parse entities"],
    ['an unclosed tag', () => html('<b>a'), "Can't find end tag"],
    ['crossed tags', () => html('<b><i>a</b></i>'), 'Unmatched end tag'],
    ['a bad time format', () => html('<tg-time unix="1" format="x">a</tg-time>'), "can't parse entities"],
    ['101 entities', () => html('<b>a</b> '.repeat(101)), 'ENTITIES_TOO_LONG'],
    [
      'an entity past the end',
      () => api.sendMessage(ADA, 'ab', { entities: [{ type: 'bold', offset: 1, length: 2 }] }),
      'ends after the end of the text',
    ],
    [
      'a long caption',
      () => api.sendPhoto(ADA, new InputFile(PNG), { caption: 'x'.repeat(1025) }),
      'caption is too long',
    ],
    ['66 bytes of data', () => keyboard([{ ...go, callback_data: 'é'.repeat(33) }]), 'BUTTON_DATA_INVALID'],
    ['nothing to copy', () => keyboard([{ text: 'a', copy_text: { text: '' } }]), 'COPY_TEXT_INVALID'],
    ['a button with no label', () => keyboard([{ ...go, text: '' }]), 'must be non-empty'],
    ['a button with no action', () => keyboard([{ text: 'a' }]), 'Text buttons are unallowed'],
    ['a button with two actions', () => keyboard([{ ...go, disabled: {} }]), 'BUTTON_TYPE_INVALID'],
    ['a link to localhost', () => keyboard([{ text: 'a', url: 'http://localhost' }]), 'Wrong HTTP URL'],
    ['nine buttons in a row', () => keyboard(times(9, go)), 'reply markup is too long'],
    ['101 buttons', () => keyboard(...times(101, [go])), 'reply markup is too long'],
    ['a 12 kB keyboard', () => keyboard(...times(50, [{ ...go, text: 'x'.repeat(200) }])), 'too long'],
    ['an edit of nothing', () => api.editMessageText(ADA, 99, 'a'), 'message to edit not found'],
    ["an edit of the user's message", () => api.editMessageText(ADA, 1, 'a'), "message can't be edited"],
    ['a bad command', () => api.setMyCommands([{ command: 'Go', description: 'a' }]), 'COMMAND_INVALID'],
    ['a webhook that is no HTTP URL', () => api.setWebhook('ftp://127.0.0.1/'), 'bad webhook'],
  ])('refuses %s', async (_name, call, words) => {
    await expect(call()).rejects.toThrow(words)
    expect(telegram.calls.at(-1)?.ok).toBe(false)
    expect(telegram.messages(ADA)).toHaveLength(1)
  })

  test('turns HTML into text and entities, and measures the text alone', async () => {
    await html(`<b>${'&lt;'.repeat(4096)}</b>`)
    await html(
      ' 🏀 <blockquote expandable><tg-time unix="5" format="wt">a</tg-time> &amp;</blockquote> /bets',
    )
    expect(telegram.messages(ADA).at(-1)).toMatchObject({
      text: '🏀 a & /bets',
      entities: [
        { type: 'expandable_blockquote', offset: 3, length: 3 },
        { type: 'date_time', offset: 3, length: 1, unix_time: 5, date_time_format: 'wt' },
        { type: 'bot_command', offset: 7, length: 5 },
      ],
    })
  })

  test('keeps the history of edits, and refuses one that changes nothing', async () => {
    await keyboard([go])
    await api.editMessageText(ADA, 2, 'Done')
    await expect(api.editMessageText(ADA, 2, 'Done')).rejects.toThrow('message is not modified')
    expect(telegram.messages(ADA)[1]).toMatchObject({ buttons: [], history: [{ buttons: [[go]] }] })
  })

  test('takes uploads, which have a caption and no text', async () => {
    await api.sendPhoto(ADA, new InputFile(PNG), { caption: '5', reply_markup: { inline_keyboard: [[go]] } })
    await api.sendDocument(ADA, new InputFile(Buffer.from('a,b\r\n'), 'my bets.csv'))
    const [, photo, document] = telegram.messages(ADA)
    expect(photo).toMatchObject({ text: '5', buttons: [[go]], file: { kind: 'photo', bytes: PNG } })
    expect(document?.file).toEqual({ kind: 'document', name: 'my bets.csv', bytes: Buffer.from('a,b\r\n') })
    await expect(api.editMessageText(ADA, 2, 'a')).rejects.toThrow('there is no text in the message')
    await api.editMessageCaption(ADA, 2, { caption: '6' })
  })

  test('writes only to users who started the bot and have not blocked it', async () => {
    telegram.user({ id: 12, firstName: 'Bo' })
    await expect(api.sendMessage(12, 'Hi')).rejects.toThrow("403: Forbidden: bot can't initiate")
    ada.block()
    await expect(html('Hi')).rejects.toThrow('403: Forbidden: bot was blocked by the user')
    ada.unblock()
    await html('Hi')
  })

  test('marks protected content', async () => {
    expect(await api.sendMessage(ADA, 'Key', { protect_content: true })).toMatchObject({
      has_protected_content: true,
    })
    expect(telegram.messages(ADA).map(({ protectContent }) => protectContent)).toEqual([false, true])
  })
})

describe('updates', () => {
  test('a press is answered once, briefly and in time', async () => {
    await keyboard([go])
    const press = ada.tap({ id: 2, chatId: ADA }, go)
    const id = press.update.callback_query?.id ?? ''
    await expect(api.answerCallbackQuery(id, { text: 'x'.repeat(201) })).rejects.toThrow('MESSAGE_TOO_LONG')
    await api.answerCallbackQuery(id, { text: 'Done', show_alert: true })
    expect(press.answer()).toEqual({ text: 'Done', showAlert: true })
    await expect(api.answerCallbackQuery(id)).rejects.toThrow('query is too old')
    const late = ada.tap({ id: 2, chatId: ADA }, go).update.callback_query?.id ?? ''
    telegram.expireQueries()
    await expect(api.answerCallbackQuery(late)).rejects.toThrow('query is too old')
  })

  test('an answer to a press can open the bot, and nothing else', async () => {
    const press = ada.sendCallback({ id: 1, chatId: ADA }, 'go')
    const id = press.update.callback_query?.id ?? ''
    const url = `https://t.me/${telegram.username}?start=g_1`
    for (const wrong of ['https://t.me/other_bot?start=a', `${url}.5`, `${url}${'1'.repeat(62)}`]) {
      await expect(api.answerCallbackQuery(id, { url: wrong })).rejects.toThrow('URL_INVALID')
    }
    await api.answerCallbackQuery(id, { url })
    expect(press.answer()).toEqual({ url })
  })

  test('an outage loses presses and keeps messages', async () => {
    ada.sendCallback({ id: 1, chatId: ADA }, 'go')
    const update = ada.say('5')
    now += 150_000
    expect(await api.getUpdates()).toEqual([update])
  })

  test('an offset confirms an update, which can still come again', async () => {
    const update = ada.say('5')
    expect(await texts()).toEqual(['5'])
    expect(await texts(update.update_id + 1)).toEqual([])
    telegram.redeliver(update)
    expect(await texts(update.update_id + 1)).toEqual(['5'])
    expect(await texts(update.update_id + 1)).toEqual([])
  })

  test('of two polls, the waiting one is ended and the other gets the next update', async () => {
    const polls = times(2, 30).map((timeout) => api.getUpdates({ timeout }).catch(String))
    expect(await Promise.race(polls)).toContain('409: Conflict: terminated by other getUpdates')
    const update = ada.say('5')
    expect(await Promise.all(polls)).toContainEqual([update])
  })

  test('in a group the bot sees only commands meant for it', async () => {
    const { id: chatId } = telegram.group({ id: -5, title: 'Fans', members: [ada] })
    for (const text of ['hi', '/a', '/b@other_bot', `/c@${telegram.username}`]) ada.say(text, { chatId })
    await api.sendMessage(chatId, 'Hello')
    ada.say('/d', { chatId })
    expect(await texts()).toEqual([`/c@${telegram.username}`, '/d'])
  })

  test("a webhook gets a chat's messages in order, again after a failure, and presses beside them", async () => {
    const seen: string[] = []
    const hook = await listen(
      new Hono().post('/', async (c) => {
        const text: string = (await c.req.json()).message?.text ?? 'press'
        if (c.req.header('x-telegram-bot-api-secret-token') === 'secret') seen.push(text)
        return c.body(null, seen.length === 1 ? 500 : 200)
      }),
    )
    await api.setWebhook(hook.url, { secret_token: 'secret', max_connections: 1 })
    await expect(api.getUpdates()).rejects.toThrow('webhook is active')
    ada.say('a')
    ada.say('b')
    ada.sendCallback({ id: 1, chatId: ADA }, 'go')
    await vi.waitFor(() => expect(seen).toEqual(['a', 'press', 'a', 'b']), 10_000)
    await hook.close()
  })
})
