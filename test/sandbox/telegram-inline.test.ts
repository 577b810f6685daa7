import { Api } from 'grammy'
import type { InlineQueryResult } from 'grammy/types'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { startTelegram, type Telegram, type User } from '../../src/sandbox/telegram/telegram.js'

type Inquiry = ReturnType<User['inline']>

let now: number
let telegram: Telegram
let api: Api
let ada: User
let bo: User

beforeEach(async () => {
  now = 1_800_000_000_000
  telegram = await startTelegram({ now: () => now })
  api = new Api(telegram.token, { apiRoot: telegram.url })
  ada = telegram.user({ id: 11, firstName: 'Ada' })
  bo = telegram.user({ id: 12, firstName: 'Bo' })
})
afterEach(() => telegram.stop())

const html = (text: string): object => ({ input_message_content: { message_text: text, parse_mode: 'HTML' } })
const article = (fields: object = {}): InlineQueryResult =>
  ({ type: 'article', id: 'a', title: 'City', ...html('<b>City</b> to win'), ...fields }) as InlineQueryResult
const articles = (count: number): InlineQueryResult[] =>
  Array.from({ length: count }, (_, index) => article({ id: `${index}` }))
const keys = (...row: object[]): object => ({ reply_markup: { inline_keyboard: [row] } })
const start = (parameter: string): object => ({ button: { text: 'Open', start_parameter: parameter } })
const answer = (inquiry: Inquiry, results = [article()], options: object = {}): Promise<true> =>
  api.answerInlineQuery(inquiry.update?.inline_query?.id ?? '', results, options)

test.each<[string, InlineQueryResult[], object, string]>([
  ['51 results', articles(51), {}, 'too many inline query results'],
  ['a repeated id', [article(), article()], {}, 'RESULT_ID_DUPLICATE'],
  ['an empty id', [article({ id: '' })], {}, 'RESULT_ID_EMPTY'],
  ['an id of 66 bytes', [article({ id: 'é'.repeat(33) })], {}, 'RESULT_ID_INVALID'],
  ['an empty title', [article({ title: '' })], {}, 'ARTICLE_TITLE_EMPTY'],
  ['no content', [article({ input_message_content: undefined })], {}, 'input_message_content'],
  ['broken HTML', [article(html('<b>x'))], {}, "can't parse entities"],
  ['a bad keyboard', [article(keys({ text: 'a' }))], {}, 'Text buttons are unallowed'],
  ['an empty start parameter', [], start(''), 'empty start_parameter'],
  ['a long start parameter', [], start('a'.repeat(65)), 'too long start_parameter'],
  ['a space in the start parameter', [], start('a b'), 'unallowed characters'],
])('refuses %s', async (_name, results, options, words) => {
  const inquiry = ada.inline('city')
  await expect(answer(inquiry, results, options)).rejects.toThrow(words)
  expect(inquiry.answer()).toBeUndefined()
  await answer(inquiry, articles(50), start('go'))
  expect(inquiry.answer()?.button).toEqual({ text: 'Open', start_parameter: 'go' })
})

test('a query is answered once, and is lost after 30 seconds', async () => {
  const [first, second] = [ada.inline('a'), ada.inline('b')]
  now += 29_999
  expect(await api.getUpdates()).toEqual([first.update, second.update])
  await answer(first)
  await expect(answer(first)).rejects.toThrow('query is too old')
  now += 1
  await expect(answer(second)).rejects.toThrow('query is too old')
  expect(await api.getUpdates()).toEqual([])
})

test('by default everyone gets the same answer for five minutes, and the bot is not asked', async () => {
  await answer(ada.inline('city'))
  now += 299_999
  const repeat = bo.inline('city')
  expect(repeat.answer()).toMatchObject({ cacheTime: 300, isPersonal: false, results: [{ id: 'a' }] })
  expect(await api.getUpdates()).toEqual([])
  expect(bo.inline('cit').answer()).toBeUndefined()
  now += 1
  expect(bo.inline('city').update).toBeDefined()
})

test('a personal answer is kept for its user alone, and one with no cache time for nobody', async () => {
  await answer(ada.inline('mine'), [article()], { is_personal: true })
  expect(ada.inline('mine').update).toBeUndefined()
  expect(bo.inline('mine').answer()).toBeUndefined()
  await answer(ada.inline('fresh'), [article()], { cache_time: 0 })
  expect(ada.inline('fresh').answer()).toBeUndefined()
})

test("a shared result is the user's message, and a press on it names no chat", async () => {
  const { id: chatId } = telegram.group({ id: -5, title: 'Fans', members: [ada, bo] })
  const inquiry = ada.inline('city', { chatId })
  expect(inquiry.update?.inline_query).toMatchObject({ query: 'city', chat_type: 'group' })
  const buttons = keys({ text: 'Go', callback_data: 'go' }, { text: 'Share', switch_inline_query: '' })
  await answer(inquiry, [article(buttons)])
  for (const result of inquiry.answer()?.results ?? []) ada.share(result, chatId)

  const { message } = (await api.getUpdates()).at(-1) ?? {}
  expect(message).toMatchObject({
    from: { id: ada.id },
    via_bot: { username: telegram.username },
    ...buttons,
  })
  expect(telegram.messages(chatId).at(-1)).toMatchObject({
    text: 'City to win',
    entities: [{ type: 'bold' }],
    viaBot: true,
    fromBot: false,
  })
  const press = bo.sendCallback({ id: message?.message_id ?? 0, chatId }, 'go').update.callback_query
  expect(press).toHaveProperty('inline_message_id')
  expect(press).not.toHaveProperty('message')
})
