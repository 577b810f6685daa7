import { Api } from 'grammy'
import type { Update } from 'grammy/types'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { type Group, startTelegram, type Telegram, type User } from '../../src/sandbox/telegram/telegram.js'

const BASIC = -5
const SUPER = -1_001_000_000_005

let telegram: Telegram
let api: Api
let ada: User
let bo: User
let offset: number

beforeEach(async () => {
  telegram = await startTelegram()
  api = new Api(telegram.token, { apiRoot: telegram.url })
  ada = telegram.user({ id: 11, firstName: 'Ada' })
  bo = telegram.user({ id: 12, firstName: 'Bo' })
  offset = 0
})
afterEach(() => telegram.stop())

/** The updates since the last look. */
async function news(): Promise<Update[]> {
  const updates = await api.getUpdates({ offset })
  offset = (updates.at(-1)?.update_id ?? offset - 1) + 1
  return updates
}

async function open(profile: Partial<Parameters<Telegram['group']>[0]> = {}): Promise<Group> {
  const group = telegram.group({ id: SUPER, title: 'Fans', members: [ada, bo], ...profile })
  await news()
  return group
}

const change = (before: string, after: string): object => ({
  old_chat_member: { status: before },
  new_chat_member: { status: after },
})
const statusOf = async (group: Group, user: User): Promise<string> =>
  (await api.getChatMember(group.id, user.id)).status

test('being added comes both as a change of status and as a service message', async () => {
  telegram.group({ id: BASIC, title: 'Fans', members: [ada] })
  expect(await news()).toMatchObject([
    { my_chat_member: { chat: { type: 'group' }, from: { id: ada.id }, ...change('left', 'member') } },
    { message: { new_chat_members: [{ username: telegram.username }] } },
  ])
})

test('the bot can ask who is in a group and who runs it', async () => {
  const cy = telegram.user({ id: 13, firstName: 'Cy' })
  const group = await open({ admins: [bo] })
  expect(await api.getChat(SUPER)).toMatchObject({ type: 'supergroup', title: 'Fans' })
  expect(await api.getChatAdministrators(SUPER)).toMatchObject([
    { status: 'creator' },
    { user: { id: bo.id } },
  ])
  expect(await statusOf(group, cy)).toBe('left')
  group.add(cy)
  group.promote(cy)
  group.demote(bo)
  expect([await statusOf(group, bo), await statusOf(group, cy)]).toEqual(['member', 'administrator'])
  await expect(api.getChatMember(SUPER, 99)).rejects.toThrow('user not found')
})

test('a group that hides its members shows a plain bot only the admins', async () => {
  const group = await open({ hiddenMembers: true })
  expect(await statusOf(group, ada)).toBe('creator')
  await expect(statusOf(group, bo)).rejects.toThrow('CHAT_ADMIN_REQUIRED')
})

test.each([
  [true, true, ['chat_member', 'message']],
  [true, false, ['message']],
  [false, true, ['message']],
])(
  'with admin rights %s and chat_member asked for %s, a leaver sends %j',
  async (botIsAdmin, asks, kinds) => {
    if (asks) await api.getUpdates({ allowed_updates: ['message', 'chat_member'] })
    const group = await open({ botIsAdmin })
    group.remove(bo)
    const updates = await news()
    expect(updates.map((update) => Object.keys(update)[0])).toEqual(kinds)
    expect(updates.at(-1)?.message?.left_chat_member?.id).toBe(bo.id)
    expect(() => bo.say('Hi', { chatId: SUPER })).toThrow('is not in chat')
    group.remove(ada, { silently: true })
    expect(await news()).toEqual([])
    expect(await statusOf(group, ada)).toBe('left')
  },
)

test('privacy mode lets replies to the bot through, and is off for an admin', async () => {
  await open()
  const { message_id: replyTo } = await api.sendMessage(SUPER, 'Hello')
  bo.say('chatter', { chatId: SUPER })
  bo.say('reply', { chatId: SUPER, replyTo })
  const [reply, ...rest] = await news()
  expect(reply?.message).toMatchObject({ message_thread_id: replyTo, reply_to_message: { text: 'Hello' } })
  expect([reply?.message?.is_topic_message, rest]).toEqual([undefined, []])
  await open({ id: BASIC, botIsAdmin: true })
  bo.say('chatter', { chatId: BASIC })
  expect(await news()).toHaveLength(1)
})

test.each([false, true])('an upgrade moves the group to a new id (silently: %s)', async (silently) => {
  const group = await open({ id: BASIC, admins: [bo] })
  group.upgrade({ silently })
  const told = [
    { my_chat_member: { chat: { id: group.id, type: 'supergroup' }, ...change('left', 'member') } },
    { message: { chat: { id: group.id }, migrate_from_chat_id: BASIC } },
    { message: { chat: { id: BASIC }, migrate_to_chat_id: group.id } },
  ]
  expect(await news()).toMatchObject(silently ? [] : told)
  await expect(api.sendMessage(BASIC, 'Hi')).rejects.toMatchObject({
    description: 'Bad Request: group chat was upgraded to a supergroup chat',
    parameters: { migrate_to_chat_id: group.id },
  })
  await api.sendMessage(group.id, 'Hi')
  expect(await statusOf(group, bo)).toBe('administrator')
})

test('messages and presses name their topic', async () => {
  const group = await open({ forum: true })
  const threadId = group.createTopic('Bets')
  const inTopic = { message_thread_id: threadId, is_topic_message: true, chat: { is_forum: true } }
  const sent = await api.sendMessage(SUPER, 'Hi', { message_thread_id: threadId })
  expect(telegram.calls.at(-1)).toMatchObject({ chatId: SUPER, threadId })
  expect(telegram.messages(SUPER).at(-1)?.threadId).toBe(threadId)
  bo.say('/games', { chatId: SUPER, threadId })
  bo.sendCallback({ id: sent.message_id, chatId: SUPER }, 'go')
  expect(await news()).toMatchObject([
    { message: { ...inTopic, forum_topic_created: { name: 'Bets' } } },
    { message: { ...inTopic, reply_to_message: { message_id: threadId } } },
    { callback_query: { message: inTopic } },
  ])
  expect(await api.sendMessage(SUPER, 'General')).not.toHaveProperty('message_thread_id')
})

test('a closed or deleted topic takes no messages, and only closing is announced', async () => {
  const group = await open({ forum: true })
  const topic = group.createTopic('Bets')
  const send = (id: number): Promise<unknown> => api.sendMessage(SUPER, 'Hi', { message_thread_id: id })
  group.closeTopic(topic)
  await expect(send(topic)).rejects.toThrow('400: Bad Request: TOPIC_CLOSED')
  group.reopenTopic(topic)
  await send(topic)
  group.deleteTopic(topic)
  for (const id of [topic, 1]) await expect(send(id)).rejects.toThrow('message thread not found')
  expect((await news()).slice(1)).toMatchObject([
    { message: { message_thread_id: topic, forum_topic_closed: {} } },
    { message: { message_thread_id: topic, forum_topic_reopened: {} } },
  ])
  expect(telegram.messages(SUPER).filter(({ threadId }) => threadId)).toEqual([])
})

test('a restricted bot cannot post until it is allowed to again', async () => {
  const group = await open()
  group.restrictBot()
  await expect(api.sendMessage(SUPER, 'Hi')).rejects.toThrow('not enough rights to send text messages')
  group.allowBot()
  await api.sendMessage(SUPER, 'Hi')
  expect(await news()).toMatchObject([
    {
      my_chat_member: {
        new_chat_member: { status: 'restricted', is_member: true, can_send_messages: false },
      },
    },
    { my_chat_member: change('restricted', 'member') },
  ])
})

test.each([
  [BASIC, 'group', 'left'],
  [SUPER, 'supergroup', 'kicked'],
])('a bot removed from %i hears nothing more and is refused', async (id, type, status) => {
  const group = await open({ id })
  group.removeBot()
  bo.say(`/games@${telegram.username}`, { chatId: id })
  expect(await news()).toMatchObject([
    { my_chat_member: change('member', status) },
    { message: { left_chat_member: { is_bot: true } } },
  ])
  await expect(api.sendMessage(id, 'Hi')).rejects.toThrow(
    `403: Forbidden: bot was kicked from the ${type} chat`,
  )
  group.addBot()
  expect((await news())[0]).toMatchObject({ my_chat_member: change(status, 'member') })
  await api.sendMessage(id, 'Hi')
})

test('anonymous admins and channels write under placeholder senders', async () => {
  const group = await open()
  group.sayAnonymously(`/a@${telegram.username}`)
  group.sayAsChannel(`/b@${telegram.username}`)
  group.sayAnonymously('/bare')
  expect(await news()).toMatchObject([
    { message: { from: { id: 1_087_968_824 }, sender_chat: { id: SUPER } } },
    { message: { from: { id: 136_817_688 }, sender_chat: { type: 'channel' } } },
  ])
  expect(telegram.messages(SUPER).filter(({ fromBot }) => fromBot)).toEqual([])
})

test('private chats and groups have menus of their own', async () => {
  const [wallet, games] = ['wallet', 'games'].map((command) => [{ command, description: command }])
  await api.setMyCommands(wallet, { scope: { type: 'all_private_chats' } })
  await api.setMyCommands(games, { scope: { type: 'all_group_chats' } })
  expect([telegram.commands('en', 'private'), telegram.commands('en', 'group')]).toEqual([wallet, games])
})
