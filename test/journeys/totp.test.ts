import { expect, it } from 'vitest'
import { someAddress } from '../harness/addresses.js'
import { addToBook, erase, openSecurity, sendOther, skipLong, turnOnCodes } from '../harness/security.js'
import { confirmWithdrawal } from '../harness/transactions.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv()
const DAY = 86_400
const NOTHING = { usdt: '0', pol: '0' }
const STICKER = {
  sticker: {
    file_id: 's',
    file_unique_id: 's',
    type: 'regular',
    width: 1,
    height: 1,
    is_animated: false,
    is_video: false,
  },
}

const keystores = (player) => player.messages.filter(({ file }) => file?.kind === 'document')

async function withCodes(funds) {
  const player = await testEnv.player(funds)
  return { player, nextCode: await turnOnCodes(player) }
}

async function reachPassphrasePrompt() {
  const { player, nextCode } = await withCodes(NOTHING)
  await openSecurity(player, 'Export key')
  expect((await player.tap('keystore file')).text).toContain('This code is to export your key')
  await player.say(await nextCode(), { expected: 'Make up a passphrase' })
  return player
}

it('lets no sticker revive a passphrase prompt a week later', async () => {
  const player = await reachPassphrasePrompt()
  await skipLong(testEnv, 7 * DAY)
  sendOther(testEnv, player, STICKER)
  await player.see('did not understand')
  await player.say('a long enough passphrase')
  expect(keystores(player)).toEqual([])
})

it('lets nothing stretch the five minutes of a code', async () => {
  const player = await reachPassphrasePrompt()
  await testEnv.world.skip(140)
  sendOther(testEnv, player, STICKER)
  await until(() => player.all('Make up a passphrase').length === 2)
  await testEnv.world.skip(140)
  await player.say('short', { expected: 'too short' })
  await testEnv.world.skip(30)
  expect((await player.say('a long enough passphrase')).text).toContain('too long after I asked')
  expect(keystores(player)).toEqual([])
})

it('asks for a code, and names what for, at every security setting', async () => {
  const { player, nextCode } = await withCodes()
  const [binance, thief] = [someAddress(), someAddress()]
  const answer = async (prompt, words, expected) => {
    expect(prompt.text).toContain(`This code is to ${words}`)
    return player.say(await nextCode(), { expected })
  }
  const book = await answer(
    await addToBook(player, `${binance} Binance`),
    `save this address as Binance:\n${binance}`,
    'Address book',
  )

  // With the chat alone, nothing changes.
  for (const data of [`bx:${binance}`, `bv:${thief}`, 'bl:on', 'zc:off', 'ze:key'])
    expect((await player.press(data, book)).text, data).toContain('This code is to')
  expect((await addToBook(player, `${binance} Old`)).text).toContain('This code is to')
  expect((await openSecurity(player, 'Address book')).text).toMatch(
    new RegExp(`book\n\nBinance\n${binance}\n\nYou can lock`),
  )

  await answer(await player.tap('Lock withdrawals'), 'lock withdrawals', 'locked to these')
  await answer(await addToBook(player, thief), 'save this address', 'Usable from')
  expect((await player.tap('Cancel', await player.see(`${thief} was added`))).text).not.toContain(thief)
  await answer(await player.tap('Unlock in 24'), 'unlock withdrawals', 'locked to these addresses until')
  expect((await player.tap('Cancel', await player.see('will be unlocked'))).text).toMatch(
    /these addresses\.$/,
  )

  const card = await confirmWithdrawal(player, `5 ${binance}`)
  expect(player.screen.text).toContain(`withdraw:\n5.00 USDT on Polygon to\n${binance}`)
  player.user.say(await nextCode())
  await player.seeOn(card, 'Withdrawal sent')
  await player.press('as:500000000', book)
  expect((await player.tap('Confirm allowance')).text).toContain('This code is to set an allowance')

  const log = (await openSecurity(player, 'Log')).text
    .split('\n')
    .slice(2)
    .map((line) => line.replace(/^.*? · /, ''))
  expect(log).toEqual([
    `Withdrawal of 5.00 USDT confirmed, to ${binance}`,
    'Unlocking cancelled',
    'Unlocking asked for',
    `Removed from the book: ${thief}`,
    `Saved as Address 2: ${thief}`,
    'Withdrawals locked',
    `Saved as Binance: ${binance}`,
    'Codes turned on',
  ])
})

it('uses a code for its one action', async () => {
  const { player, nextCode } = await withCodes(NOTHING)
  await openSecurity(player, 'Export key')
  await player.tap('Show the key')
  await player.say(await nextCode(), { expected: 'Your private key' })
  for (const data of ['ze:key', 'ze:file'])
    expect((await player.press(data, await player.say('/help'))).text).toContain('This code is to')
  expect((await openSecurity(player, 'Log')).text).toContain('Key exported in the chat')
  expect((await erase(player)).text).toContain('This code is to erase your account')
  await player.say(await nextCode(), { expected: 'is erased' })
})

it('takes a code in Arabic, Persian or Devanagari digits', async () => {
  const { player, nextCode } = await withCodes(NOTHING)
  for (const zero of ['٠', '۰', '०']) {
    await addToBook(player, someAddress())
    const code = (await nextCode()).replace(/\d/g, (digit) =>
      String.fromCodePoint(zero.codePointAt(0) + Number(digit)),
    )
    expect((await player.say(`\u200f${code}`)).text).toContain('Address book')
  }
})

it('removes a lost authenticator after seven days, with notices and Cancel', async () => {
  const { player } = await withCodes()
  const report = async () => {
    await openSecurity(player, 'I have lost')
    await player.tap('Start the 7-day wait')
    await testEnv.noticesSent()
  }
  const after = async (seconds) => {
    await testEnv.world.skip(seconds)
    await testEnv.drain()
    return player.all(/^⚠️ Your authenticator was reported lost/)
  }
  await skipLong(testEnv, 200)
  await report()
  await player.tap('Cancel', (await after(0))[0])
  expect(await after(8 * DAY)).toHaveLength(1)

  await report()
  expect(await after(7 * DAY - 120)).toHaveLength(3)
  await confirmWithdrawal(player, `5 ${someAddress()}`)
  expect(player.screen.text).toContain('This code is to')
  await after(121)
  await player.see('codes are now off')
  await player.withdraw(`5 ${someAddress()}`)
})
