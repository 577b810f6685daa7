import { Api } from 'grammy'
import type { Hono } from 'hono'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { chatPage } from '../../src/sandbox/page/page.js'
import { GROUP, PLAYER, PLAYERS } from '../../src/sandbox/page/views.js'
import { startTelegram, type Telegram } from '../../src/sandbox/telegram/telegram.js'

const ADDRESS = `0x${'ab'.repeat(20)}`
const [, SAM] = PLAYERS
const fund = vi.fn(async (_address: string) => {})

let telegram: Telegram
let page: Hono
let api: Api

beforeEach(async () => {
  fund.mockClear()
  telegram = await startTelegram()
  api = new Api(telegram.token, { apiRoot: telegram.url })
  page = chatPage(telegram, { fund, openGames: async () => [], finishGame: async () => {} })
})
afterEach(() => telegram.stop())

// Handed straight to the app: no request leaves the process.
async function post(url: string, body: object, headers: object = {}): Promise<Response> {
  const init = { method: 'POST', headers: { 'content-type': 'application/json', ...headers } }
  return page.request(url, { ...init, body: JSON.stringify(body) })
}

test('the page takes JSON from its own origin and nothing else', async () => {
  const hello = { chatId: PLAYER.id, text: 'Hello' }
  expect((await post('/chat/say', hello, { origin: 'http://other.test' })).status).toBe(403)
  expect((await post('http://other.test/chat/say', hello)).status).toBe(403)
  expect((await post('/chat/say', hello, { 'content-type': 'text/plain' })).status).toBe(415)
  expect((await post('/chat/say', { ...hello, chatId: 5 })).status).toBe(400)
  expect((await post('/chat/say', { ...hello, playerId: SAM.id })).status).toBe(400)
  expect(telegram.messages(PLAYER.id)).toEqual([])
  expect((await post('/chat/say', hello, { origin: 'http://localhost' })).status).toBe(200)
})

test("a player edits their own message, and not the bot's", async () => {
  await post('/chat/say', { chatId: PLAYER.id, text: '50' })
  await api.sendMessage(PLAYER.id, 'A card')
  const [own, bots] = telegram.messages(PLAYER.id)
  const edit = ({ id }) => post('/chat/edit', { chatId: PLAYER.id, messageId: id, text: '5' })
  expect([(await edit(own)).status, (await edit(bots)).status]).toEqual([200, 409])
  expect(telegram.messages(PLAYER.id).map(({ text }) => text)).toEqual(['5', 'A card'])
})

test('Fund wallet needs an address that the bot has shown, even on a screen since left', async () => {
  expect(await (await post('/chat/fund', {})).text()).toContain('Open /wallet first')
  await post('/chat/say', { chatId: PLAYER.id, text: '/wallet' })
  const reply_markup = { inline_keyboard: [[{ text: 'Copy', copy_text: { text: ADDRESS } }]] }
  const { message_id } = await api.sendMessage(PLAYER.id, 'Wallet', { reply_markup })
  await api.editMessageText(PLAYER.id, message_id, 'Sports')
  expect(await (await post('/chat/fund', {})).text()).toContain('100 USDT and 1 POL')
  expect((await post('/chat/fund', { playerId: SAM.id })).status).toBe(409)
  expect(fund.mock.calls).toEqual([[ADDRESS]])
})

test('the bot learns of the group whether it starts after the page or before', async () => {
  const added = [{ my_chat_member: { chat: { id: GROUP.id }, from: { id: PLAYER.id } } }]
  expect(await api.getUpdates({ allowed_updates: ['my_chat_member'], limit: 1 })).toMatchObject(added)

  const other = await startTelegram()
  const running = new Api(other.token, { apiRoot: other.url })
  await running.getUpdates({ allowed_updates: ['my_chat_member'] })
  const poll = running.getUpdates({ timeout: 30 })
  chatPage(other, { fund, openGames: async () => [], finishGame: async () => {} })
  expect(await poll).toMatchObject(added)
  await other.stop()
})

test('a player lists inline results and posts one in the group', async () => {
  const search = { playerId: SAM.id, chatId: GROUP.id, query: 'city' }
  await api.deleteWebhook({ drop_pending_updates: true })
  const listing = post('/chat/inline', search)
  const [update] = await api.getUpdates({ timeout: 30 })
  await api.answerInlineQuery(update?.inline_query?.id ?? '', [
    { type: 'article', id: 'a', title: 'City', input_message_content: { message_text: 'City to win' } },
  ])
  const listed = { results: [{ id: 'a', title: 'City' }] }
  expect(await (await listing).json()).toEqual(listed)
  expect(await (await post('/chat/inline', search)).json()).toEqual(listed)
  expect((await post('/chat/share', { ...search, resultId: 'b' })).status).toBe(409)
  await post('/chat/share', { ...search, resultId: 'a' })
  expect(telegram.messages(GROUP.id).at(-1)).toMatchObject({ text: 'City to win', from: { id: SAM.id } })
})
