import { type Account, ANONYMOUS_ADMIN, BOT, CHANNEL_SENDER } from './account.js'
import type { Chat } from './chat.js'
import { changeStatus, publish, type Quiet } from './delivery.js'
import { isPresent, type Status } from './member.js'
import type { GroupEvent, GroupInfo, SenderChat } from './message.js'
import { typedText } from './text.js'
import type { Update } from './updates.js'
import type { User } from './user.js'
import type { World } from './world.js'

/** Supergroups and channels have the ids below this one, which are written -100… */
const SUPERGROUP_IDS = -1_000_000_000_000
const CHANNEL: SenderChat = { id: -1_009_000_000_001, type: 'channel', title: 'Tips Channel' }
const TOPIC_BLUE = 0x6fb9f0

export type GroupProfile = {
  id: number
  title: string
  /** The first is the creator, who adds the bot and does whatever takes an admin. */
  members: readonly User[]
  admins?: readonly User[]
  forum?: boolean
  botIsAdmin?: boolean
  /** Unless the bot is an admin, `getChatMember` then fails for everyone but admins. */
  hiddenMembers?: boolean
}

type InTopic = { threadId?: number | undefined }

/** A group with the bot in it, and what its people can do to it. */
export class Group {
  readonly title: string
  private readonly creator: Account
  private readonly botStatus: Status
  private info: GroupInfo
  private chat: Chat

  constructor(
    private readonly world: World,
    { id, title, members, admins = [], forum, botIsAdmin, hiddenMembers = false }: GroupProfile,
  ) {
    const type = id < SUPERGROUP_IDS ? 'supergroup' : 'group'
    if (id >= 0) throw new Error(`A group needs a negative id, not ${id}`)
    if (!members[0]) throw new Error('A group needs a first member, its creator')
    if (forum && type === 'group') throw new Error(`A forum needs a supergroup's id, -100…, not ${id}`)
    this.title = title
    this.creator = members[0].account
    this.botStatus = botIsAdmin ? 'administrator' : 'member'
    this.info = { id, type, title, ...(forum && { is_forum: true }) }
    this.chat = world.openChat(this.info)
    this.chat.hidesMembers = hiddenMembers
    for (const { account } of members) this.chat.setStatus(account, 'member')
    for (const { account } of admins) this.chat.setStatus(account, 'administrator')
    this.chat.setStatus(this.creator, 'creator')
    this.addBot()
  }

  /** An upgrade changes it. */
  get id(): number {
    return this.info.id
  }

  add({ account }: User): void {
    this.join(account, 'member')
  }

  /** The user leaves of their own accord. */
  remove({ account }: User, quiet: Quiet = {}): void {
    this.change(account, 'left', account, quiet)
    // Where Telegram tells the bot nothing, it shows the members nothing either.
    if (!quiet.silently)
      publish(this.world, this.chat, { from: account, event: { left_chat_member: account } })
  }

  promote({ account }: User): void {
    this.change(account, 'administrator')
  }

  demote({ account }: User): void {
    this.change(account, 'member')
  }

  /** The old messages stay under the old id. To the bot it first looks like being added to a new group. */
  upgrade(quiet: Quiet = {}): void {
    if (this.info.type !== 'group') throw new Error(`Chat ${this.id} is a supergroup already`)
    const { world, chat: old, creator } = this
    const info: GroupInfo = { ...this.info, id: SUPERGROUP_IDS + this.id, type: 'supergroup' }
    const chat = world.openChat(info)
    chat.hidesMembers = old.hidesMembers
    for (const { user, status } of old.members.values()) if (user.id !== BOT.id) chat.setStatus(user, status)
    const status = old.statusOf(BOT)
    changeStatus(
      world,
      chat,
      { user: BOT, status, by: creator },
      isPresent(status) ? quiet : { silently: true },
    )
    const origin: GroupEvent = { migrate_from_chat_id: old.info.id }
    publish(world, chat, { from: ANONYMOUS_ADMIN, senderChat: info, event: origin }, quiet)
    publish(world, old, { from: creator, event: { migrate_to_chat_id: info.id } }, quiet)
    old.migratedTo = info.id
    this.info = info
    this.chat = chat
  }

  /** Returns the thread id. */
  createTopic(name: string): number {
    if (!this.info.is_forum) throw new Error(`Chat ${this.id} is not a forum`)
    this.announce({ forum_topic_created: { name, icon_color: TOPIC_BLUE } })
    return Math.max(...this.chat.topics.keys())
  }

  closeTopic(threadId: number): void {
    this.announce({ forum_topic_closed: {} }, threadId)
    this.chat.topics.set(threadId, 'closed')
  }

  reopenTopic(threadId: number): void {
    this.announce({ forum_topic_reopened: {} }, threadId)
    this.chat.topics.set(threadId, 'open')
  }

  /** Its messages go with it. Telegram has no service message or update for this. */
  deleteTopic(threadId: number): void {
    const { topics, messages } = this.chat
    if (!topics.delete(threadId)) throw new Error(`Chat ${this.id} has no topic ${threadId}`)
    for (const message of messages.values()) if (message.threadId === threadId) messages.delete(message.id)
    this.world.changed()
  }

  restrictBot(): void {
    this.change(BOT, 'restricted')
  }

  allowBot(): void {
    this.change(BOT, this.botStatus)
  }

  /** A basic group has no list of banned users, so there the bot has merely "left". */
  removeBot(): void {
    this.change(BOT, this.info.type === 'group' ? 'left' : 'kicked')
    this.announce({ left_chat_member: BOT })
  }

  addBot(): void {
    this.join(BOT, this.botStatus)
  }

  sayAnonymously(text: string, { threadId }: InTopic = {}): Update {
    const draft = { ...typedText(text), from: ANONYMOUS_ADMIN, senderChat: this.info, threadId }
    return publish(this.world, this.chat, draft)
  }

  sayAsChannel(text: string, { threadId }: InTopic = {}): Update {
    const draft = { ...typedText(text), from: CHANNEL_SENDER, senderChat: CHANNEL, threadId }
    return publish(this.world, this.chat, draft)
  }

  private join(user: Account, status: Status): void {
    if (isPresent(this.chat.statusOf(user))) throw new Error(`User ${user.id} is in chat ${this.id} already`)
    const role = user.id === this.creator.id ? 'creator' : status
    changeStatus(this.world, this.chat, { user, status: role, by: this.creator })
    this.announce({ new_chat_members: [user] })
  }

  private change(user: Account, status: Status, by: Account = this.creator, quiet: Quiet = {}): void {
    const before = this.chat.statusOf(user)
    if (!isPresent(before)) throw new Error(`User ${user.id} is not in chat ${this.id}`)
    if (before === 'creator' && status !== 'left') throw new Error("The creator's rights cannot be changed")
    if (before !== status) changeStatus(this.world, this.chat, { user, status, by }, quiet)
  }

  private announce(event: GroupEvent, threadId?: number): void {
    publish(this.world, this.chat, { from: this.creator, event, threadId })
  }
}
