import { type Account, BOT } from './account.js'
import type { Member, Status } from './member.js'
import { type ApiMessage, type ChatInfo, type ChatMessage, describeMessage } from './message.js'

export type Draft = Pick<ChatMessage, 'from'> &
  Partial<Omit<ChatMessage, 'id' | 'chatId' | 'fromBot' | 'editDate' | 'history'>>

export class Chat {
  readonly messages = new Map<number, ChatMessage>()
  /** By user id, the bot included. Those who have left keep their entry. */
  readonly members = new Map<number, Member>()
  /** By thread id, which is the id of the message that created the topic. */
  readonly topics = new Map<number, 'open' | 'closed'>()
  /** A bot cannot write to a user who has never written to it. */
  started = false
  botHasPosted = false
  hidesMembers = false
  /** The supergroup that replaced this basic group. */
  migratedTo: number | undefined
  private lastId = 0

  constructor(
    readonly info: ChatInfo,
    private readonly unixTime: () => number,
  ) {}

  statusOf({ id }: Pick<Account, 'id'>): Status {
    return this.members.get(id)?.status ?? 'left'
  }

  setStatus(user: Account, status: Status): void {
    this.members.set(user.id, { user, status })
  }

  post(draft: Draft): ChatMessage {
    const id = ++this.lastId
    const opensTopic = draft.event !== undefined && 'forum_topic_created' in draft.event
    const message: ChatMessage = {
      date: this.unixTime(),
      text: '',
      entities: [],
      buttons: [],
      viaBot: false,
      protectContent: false,
      ...draft,
      ...(opensTopic && { threadId: id }),
      id,
      chatId: this.info.id,
      fromBot: draft.from.id === BOT.id,
      history: [],
    }
    this.messages.set(id, message)
    if (opensTopic) this.topics.set(id, 'open')
    if (message.fromBot) this.botHasPosted = true
    else this.started = true
    return message
  }

  /** A reply lands in the topic of the message that it answers. */
  topicFor(threadId: number | undefined, replyTo: number | undefined): number | undefined {
    return threadId ?? this.messages.get(replyTo ?? 0)?.threadId
  }

  /** The message as the Bot API spells it. A deleted one is "inaccessible", with a date of 0. */
  describe(messageId: number): ApiMessage {
    const message = this.messages.get(messageId)
    if (!message) return { message_id: messageId, chat: this.info, date: 0 }
    // In a topic, a message that answers nothing is a reply to the topic's first message.
    const parent = this.messages.get(message.replyTo ?? message.threadId ?? 0)
    const described = describeMessage(message, this.info)
    if (!parent || parent === message) return described
    return {
      // In a supergroup a chain of replies has a thread id too, though it is no topic.
      ...(this.info.type === 'supergroup' && { message_thread_id: this.rootOf(parent) }),
      ...described,
      reply_to_message: describeMessage(parent, this.info),
    }
  }

  private rootOf({ id, replyTo }: ChatMessage): number {
    const parent = this.messages.get(replyTo ?? 0)
    return parent ? this.rootOf(parent) : id
  }
}
