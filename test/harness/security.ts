import { TOTP } from 'otpauth'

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
