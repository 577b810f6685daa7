import { TOTP } from 'otpauth'
import { until } from './until.js'

export async function openSecurity(player, label) {
  await player.say('/wallet', { expected: 'Your wallet' })
  await player.tap('Security')
  return player.tap(label)
}

/** Returns a function that waits for the authenticator's next code. */
export async function turnOnCodes(player) {
  await openSecurity(player, 'Turn on')
  const totp = new TOTP({ secret: /[A-Z2-7]{32}/.exec(player.all('setup key')[0].text)[0] })
  const next = async () => {
    await player.world.skip(30)
    return totp.generate({ timestamp: player.world.now() })
  }
  await player.say((await next()).replace(/^.../, '$& '), { expected: 'codes are on' })
  return next
}

/** Saves an address from the book's screen. Returns the reply, which is a prompt if a code is needed. */
export async function addToBook(player, entry) {
  await openSecurity(player, 'Address book')
  await player.tap('Add address')
  return player.say(entry)
}

export async function erase(player) {
  const warning = await player.tap(
    'Erase my account',
    await player.say('/privacy', { expected: 'What Sideline stores' }),
  )
  return warning.text.includes('Erase your account?') ? player.tap('Erase it for good') : warning
}

export async function walletAddress(player) {
  return /0x[0-9a-fA-F]{40}/.exec((await player.say('/wallet', { expected: 'Your wallet' })).text)[0]
}

/** Delivers a message that the sandbox's app cannot type, such as a sticker, a photo or an edit. */
export function sendOther(testEnv, player, content, kind = 'message') {
  const message = {
    message_id: 900_000 + Math.floor(Math.random() * 90_000),
    date: Math.floor(testEnv.world.now() / 1000),
    chat: { id: player.id, type: 'private' },
    from: player.user.account,
    ...content,
  }
  testEnv.telegram.redeliver({ update_id: 0, [kind]: message }, { freshId: true })
  return message
}

/** Moves the clock on, after letting the bot delete its secret messages, which Telegram allows for two days only. */
export async function skipLong(testEnv, seconds) {
  await testEnv.world.skip(200)
  await until(async () => (await testEnv.sql`select from secret_messages where not deleted`).length === 0)
  await testEnv.world.skip(seconds - 200)
}
