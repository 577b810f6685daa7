import { setTimeout as sleep } from 'node:timers/promises'
import { someAddress } from '../harness/addresses.js'
import { buttonOn } from '../harness/chat.js'
import { until } from '../harness/until.js'

const PATIENCE_MS = 12_000

/** A player who needs more tries than this for each confirmation has met a bot that is stuck. */
const TRIES_PER_CONFIRMATION = 30

const MAX_LEAVINGS = 500

/** Words with which the bot turns something down. */
const APOLOGY =
  /not answering|not taking bets|went wrong|suspended|Not enough|cannot be|paused|somebody else|above this bot/

/** Says something and takes whatever comes of it, as a person would: a reply, an apology or silence. */
function attempt(player, text, expected) {
  const { message } = player.user.say(text)
  const reply = () =>
    player.messages.findLast((sent) => sent.id > message.message_id && answers(sent, expected))
  return until(reply, undefined, PATIENCE_MS).catch(() => undefined)
}

/** A card is never an apology, though it may say that something "cannot be undone". It may be an earlier request's. */
export function answers(message, expected) {
  return expected.test(message.text) || (APOLOGY.test(message.text) && !buttonOn(message, 'Confirm'))
}

/** Plays until it has confirmed `count` cards. Every stake is different, so the chain shows which card a bet is from. */
export async function play({ testEnv, player, random, count, games, taps, withdrawals }) {
  let cards = 0
  for (let confirmed = 0, tries = 0; confirmed < count; tries++) {
    if (tries > count * TRIES_PER_CONFIRMATION)
      throw new Error(`Player ${player.id} confirmed ${confirmed} of ${count} cards:\n${player.transcript()}`)
    const game = random.pick(games.open())
    const outcome = random.pick(['home', 'draw', 'away'])
    const slip = await attempt(
      player,
      `/start o_${game[outcome].conditionId}_${game[outcome].outcomeId}`,
      /slip/,
    )
    // Leaving a pick on the slip makes the next bet a combo.
    if (slip && !slip.text.includes('combo of') && random.chance(0.2)) continue
    const stake = (1 + ++cards / 100).toFixed(2)
    const card = slip && (await attempt(player, stake, /Confirm your|slip/))
    const button = card && buttonOn(card, 'Confirm bet')
    if (!button) {
      const clear = card && (buttonOn(card, 'Clear') ?? buttonOn(card, 'Remove'))
      if (clear) player.user.tap(card, clear)
      await sleep(300)
      continue
    }
    if (random.chance(0.05)) continue

    const shown = /Stake ([\d.]+) USDT/.exec(card.text)[1]
    const tappedAt = Date.now()
    const { update, answer } = player.user.tap(card, button)
    if (random.chance(0.3)) player.user.tap(card, button)
    if (random.chance(0.3)) testEnv.telegram.redeliver(update, { freshId: random.chance(0.5) })
    await until(
      () => answer() || !buttonOn(player.current(card), 'Confirm bet'),
      undefined,
      PATIENCE_MS * 2,
    ).catch(() => {})
    // A stake that Telegram delivered twice makes a newer card, and the bot then rightly turns this tap down.
    const turnedDown = testEnv.botApi.seen(
      new RegExp(
        `answerCallbackQuery.*out of date.*"${update.callback_query.id}"|"${update.callback_query.id}".*out of date`,
      ),
    )
    // A tap can also meet a pause or an edited row, which leaves the card unconfirmed.
    const refused =
      /somebody else/.test(answer()?.text ?? '') || player.current(card).text.includes('paused by')
    taps.push({
      player,
      card,
      tappedAt,
      updateId: update.update_id,
      queryId: update.callback_query.id,
      turnedDown: turnedDown.length > 0 || refused,
      stake: shown,
      nonce: /nonce: (\d+)/.exec(card.text)[1],
    })
    if (taps.findLast((tap) => tap.player === player).turnedDown) continue
    confirmed += 1
    // Most people wait to see how it went. The rest bet on with it still in flight.
    if (random.chance(0.75))
      await player.seeOn(card, /Bet placed|Not placed|not yet known/, PATIENCE_MS * 2).catch(() => {})
    if (random.chance(0.15)) await claim(player)
    if (random.chance(0.15)) await withdraw(testEnv, player, withdrawals)
  }
}

/** Each withdrawal goes to an address of its own, whose balance then shows how often it was sent. */
async function withdraw(testEnv, player, withdrawals) {
  const to = someAddress()
  const card = await attempt(
    player,
    `/withdraw 0.5 ${to}`,
    new RegExp(`Confirm your withdrawal\\n.*\\n${to}`),
  )
  const button = card && buttonOn(card, 'Confirm withdrawal')
  if (!button) return
  const { update, answer } = player.user.tap(card, button)
  withdrawals.push({ player, card, to, tappedAt: Date.now(), queryId: update.callback_query.id })
  testEnv.telegram.redeliver(update, { freshId: true })
  await until(answer, undefined, PATIENCE_MS).catch(() => {})
}

/** Returns the bot's reply to /claim, having confirmed it if it was a card. */
export async function claim(player) {
  const card = await attempt(player, '/claim', /claim/i)
  const button = card && buttonOn(card, 'Confirm claim')
  if (button) for (const _twice of [1, 2]) player.user.tap(card, button)
  return card
}

/** Erases the account and joins again until it is stopped, with a little sent to each wallet. `stop` gives the count. */
export function keepLeaving(testEnv, player, pauseMs) {
  let [running, erasures] = [true, 0]
  async function tapAndSee(message, label, expected) {
    const button = message && buttonOn(player.current(message), label)
    if (!button) return undefined
    player.user.tap(message, button)
    return player.seeOn(message, expected, PATIENCE_MS).catch(() => undefined)
  }
  const loop = (async () => {
    for (let turn = 0; (running || erasures === 0) && turn < MAX_LEAVINGS; turn++) {
      await sleep(pauseMs * 2)
      const warning = await tapAndSee(
        await attempt(player, '/privacy', /What Sideline stores/),
        'Erase my account',
        /Erase your|not final/,
      )
      if (await tapAndSee(warning, 'Erase it for good', 'is erased')) erasures += 1
      await tapAndSee(await attempt(player, '/start', /18|Sideline/), /18/, /./)
      const address = /0x\w{40}/.exec((await attempt(player, '/wallet', /Your wallet|18/))?.text ?? '')?.[0]
      if (address) await testEnv.world.fund({ address, usdt: '0.001' })
    }
  })()
  return {
    async stop() {
      running = false
      await loop
      return erasures
    },
  }
}
