import { until } from './until.js'

const has = (text, pattern) => (typeof pattern === 'string' ? text.includes(pattern) : pattern.test(text))

/** Money that enters or leaves a wallet is announced whenever a scan finds it, so that is never taken for a reply. */
const isScanNotice = ({ text }) => /^(💵.*\n)?(💰|⚠️ .* left your wallet)/.test(text)

export const labels = (message) => message.buttons.flat().map(({ text }) => text)

export const buttonOn = (message, label) => message.buttons.flat().find(({ text }) => has(text, label))

/** One person's view of one chat: say this, tap that, see this. */
export class Chat {
  /** The message that the last action produced or changed. */
  screen
  /** The answer to the last tap. */
  toast

  constructor(telegram, user, chatId = user.id) {
    this.telegram = telegram
    this.user = user
    this.id = chatId
  }

  get messages() {
    return this.telegram.messages(this.id).filter(({ fromBot }) => fromBot)
  }

  /** Every text that the bot has shown here, edited away or not. */
  get everything() {
    return this.messages.flatMap((message) => [...message.history, message].map(({ text }) => text))
  }

  current(message) {
    return this.messages.find(({ id }) => id === message.id)
  }

  all(pattern) {
    return this.messages.filter(({ text }) => has(text, pattern))
  }

  /** Types a message and waits for a new one that has text, or that matches `expected`. */
  async say(text, { expected = /./, ...options } = {}) {
    const { message } = this.user.say(text, { chatId: this.id, ...options })
    this.screen = await until(
      () =>
        this.messages.findLast(
          (reply) => reply.id > message.message_id && !isScanNotice(reply) && has(reply.text, expected),
        ),
      () => `a reply to "${text}"\n${this.transcript()}`,
    )
    return this.screen
  }

  /** Taps a button on the screen, or on `message`, and waits until the tap is answered. */
  tap(label, message = this.current(this.screen)) {
    const button = buttonOn(message, label)
    if (!button) throw new Error(`No button ${label} on:\n${message.text}\n${labels(message).join(' | ')}`)
    return this.press(button.callback_data, message)
  }

  async press(data, message = this.screen) {
    const newest = this.messages.at(-1)?.id ?? 0
    const press = this.user.sendCallback(message, data)
    this.toast = (await until(press.answer, () => `an answer to ${data}\n${this.transcript()}`)).text
    this.screen =
      this.messages.findLast((reply) => reply.id > newest && !isScanNotice(reply)) ??
      this.current(message) ??
      message
    return this.screen
  }

  /** Waits for a message that matches, and makes it the screen. */
  async see(pattern, timeoutMs) {
    this.screen = await until(
      () => this.all(pattern).at(-1),
      () => `${pattern}\n${this.transcript()}`,
      timeoutMs,
    )
    return this.screen
  }

  /** Waits for one message to come to match. */
  async seeOn(message, pattern, timeoutMs) {
    await until(
      () => has(this.current(message)?.text ?? '', pattern),
      () => `${pattern}\n${this.transcript()}`,
      timeoutMs,
    )
    this.screen = this.current(message)
    return this.screen
  }

  transcript() {
    const show = (message) =>
      `${message.text.split('What you are signing')[0]}\n[${labels(message).join('] [')}]`
    return this.messages.slice(-3).map(show).join('\n---\n')
  }
}
