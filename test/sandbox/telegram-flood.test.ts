import { Api } from 'grammy'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { startTelegram, type Telegram, type User } from '../../src/sandbox/telegram/telegram.js'

let now: number
let telegram: Telegram
let api: Api

beforeEach(async () => {
  now = 1_800_000_000_000
  telegram = await startTelegram({ now: () => now, floodLimits: true })
  api = new Api(telegram.token, { apiRoot: telegram.url })
})
afterEach(() => telegram.stop())

function started(id: number): User {
  const user = telegram.user({ id, firstName: 'Ada' })
  user.say('/start')
  return user
}

const send = (chatId: number): Promise<unknown> => api.sendMessage(chatId, 'Hi')
const wait = (seconds: number): object => ({ error_code: 429, parameters: { retry_after: seconds } })

test('a chat takes a burst of three', async () => {
  started(1)
  for (let sent = 0; sent < 3; sent++) await send(1)
  await expect(send(1)).rejects.toMatchObject(wait(3))
  now += 3000
  await send(1)
})

test('a group takes 20 messages a minute over all its topics, and holds up no other chat', async () => {
  const members = [started(1)]
  const group = telegram.group({ id: -1_001_000_000_005, title: 'Fans', members, forum: true })
  const topic = group.createTopic('Bets')
  for (let sent = 0; sent < 20; sent++, now += 1000) {
    await api.sendMessage(group.id, 'Hi', sent % 2 ? { message_thread_id: topic } : {})
  }
  await expect(send(group.id)).rejects.toMatchObject(wait(40))
  await send(1)
  await send(telegram.group({ id: -6, title: 'Others', members }).id)
  now += 40_000
  await send(group.id)
  await expect(send(group.id)).rejects.toMatchObject(wait(1))
})

test('all chats together take 30 messages a second', async () => {
  for (let id = 1; id <= 30; id++) await send(started(id).id)
  await expect(send(started(31).id)).rejects.toMatchObject(wait(1))
  now += 1000
  await send(31)
})
