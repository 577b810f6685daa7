import { Api } from 'grammy'
import type { Hono } from 'hono'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { chatPage } from '../../src/sandbox/page/page.js'
import { PLAYER } from '../../src/sandbox/page/views.js'
import { startTelegram, type Telegram } from '../../src/sandbox/telegram/telegram.js'

const ADDRESS = `0x${'ab'.repeat(20)}`
const fund = vi.fn(async (_address: string) => {})

let telegram: Telegram
let page: Hono

beforeEach(async () => {
  fund.mockClear()
  telegram = await startTelegram()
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
  expect(telegram.messages(PLAYER.id)).toEqual([])
  expect((await post('/chat/say', hello, { origin: 'http://localhost' })).status).toBe(200)
})

test('Fund wallet needs an address that the bot has shown, even on a screen since left', async () => {
  expect(await (await post('/chat/fund', {})).text()).toContain('Open /wallet first')
  await post('/chat/say', { chatId: PLAYER.id, text: '/wallet' })
  const api = new Api(telegram.token, { apiRoot: telegram.url })
  const reply_markup = { inline_keyboard: [[{ text: 'Copy', copy_text: { text: ADDRESS } }]] }
  const { message_id } = await api.sendMessage(PLAYER.id, 'Wallet', { reply_markup })
  await api.editMessageText(PLAYER.id, message_id, 'Sports')
  expect(await (await post('/chat/fund', {})).text()).toContain('100 USDT and 1 POL')
  expect(fund.mock.calls).toEqual([[ADDRESS]])
})
