import { buttonOn, Chat } from './chat.js'

let groups = 0

/** A group that has just added the bot, with each member's view of it. The first member is its creator. */
export async function startGroup(testEnv, players, { basic = false, ...options } = {}) {
  const id = (basic ? -1_000 : -1_002_000_000_000) - ++groups
  const group = testEnv.telegram.group({
    id,
    title: 'Friends',
    members: players.map(({ user }) => user),
    ...options,
  })
  const as = (player) => new Chat(testEnv.telegram, player.user, group.id)
  const greeting = await as(players[0]).see('Share my bets')
  return {
    group,
    as,
    greeting,
    /** The bot's messages, as any member sees them. */
    get chat() {
      return as(players[0])
    },
    async tap(player, label) {
      const view = as(player)
      await view.tap(label, greeting)
      return view.toast
    },
    command: (player, command, options) =>
      as(player).say(`/${command}@${testEnv.telegram.username}`, options),
  }
}

/** Follows a button's t.me link into the private chat. */
export function follow(player, message, label, expected) {
  return player.say(`/start ${new URL(buttonOn(message, label).url).searchParams.get('start')}`, { expected })
}
