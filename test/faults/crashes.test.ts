import { setTimeout as sleep } from 'node:timers/promises'
import { recoverTransactionAddress } from 'viem'
import { expect, it } from 'vitest'
import { startCluster } from '../harness/cluster.js'
import { hang } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useStage } from '../harness/use-stage.js'

const stage = useStage({ bot: false })

/** Each step is named by the request that the bot is making when it dies, and whether that request took effect. */
const PLACING = [
  ['rpc', /eth_call/, false],
  ['rpc', /eth_estimateGas/, false],
  ['rpc', /eth_sendRawTransaction/, false],
  ['rpc', /eth_sendRawTransaction/, true],
  ['azuro', /^POST \S+\/orders/, false],
  ['azuro', /^POST \S+\/orders/, true],
  ['azuro', /^GET \S+\/orders/, true],
  ['botApi', /editMessageText.*Bet placed/, false],
]

const CLAIMING = [
  ['rpc', /eth_estimateGas/, false],
  ['rpc', /eth_sendRawTransaction/, false],
  ['rpc', /eth_sendRawTransaction/, true],
  ['botApi', /editMessageText.*Claimed/, false],
]

async function isOf(player, { line, body }) {
  if (!line.includes('eth_sendRawTransaction'))
    return new RegExp(`${player.address.slice(2)}|"chat_id":${player.id}`, 'i').test(line)
  return (
    (await recoverTransactionAddress({ serializedTransaction: JSON.parse(body).params[0] })) ===
    player.address
  )
}

/** Freezes each player at their own step, so that one kill catches the bot in the middle of all of them. */
async function freeze(cases, start) {
  const frozen = new Set()
  for (const service of ['rpc', 'azuro', 'botApi']) {
    stage[service].on(/./, async (request) => {
      for (const { player, step } of cases) {
        if (step[0] !== service || !step[1].test(request.line) || !(await isOf(player, request))) continue
        if (step[2]) await request.forward()
        frozen.add(player)
        return hang()
      }
    })
  }
  await start()
  await until(
    () => frozen.size === cases.length,
    () => `steps ${cases.filter(({ player }) => !frozen.has(player)).map(({ step }) => step)}`,
  )
}

async function prepare(steps, toCard) {
  return Promise.all(
    steps.map(async (step) => {
      const player = await stage.player()
      return { step, player, card: await toCard(player) }
    }),
  )
}

const betCard = (player) => player.card(stage.game().home)

async function claimCard(player) {
  return player.tap('Claim', (await player.win(stage.game())).notice)
}

it.each(['the restart', 'another instance'])(
  'goes on with %s within 15 s of kill -9 at every step',
  async (heir) => {
    const cluster = await startCluster(stage)
    await cluster.start(0)
    const [bets, claims] = await Promise.all([prepare(PLACING, betCard), prepare(CLAIMING, claimCard)])
    const cases = [...bets, ...claims]
    // Held until the order that is to be caught while it is asked for has been.
    stage.world.relayer.script(...PLACING.map(() => 'hold'))
    const asked = new RegExp(
      `^GET .*${bets.find(({ step }) => step[1].source.includes('GET')).player.address}`,
      'i',
    )
    void until(() => stage.azuro.seen(asked).length > 0).then(() => {
      stage.world.relayer.script()
      stage.world.relayer.release()
    })
    await freeze(cases, () => Promise.all(cases.map(({ player, card }) => player.tap('Confirm', card))))
    if (heir === 'another instance') await cluster.start(1)
    await cluster.instances[0].kill()
    await stage.liftFaults()
    if (heir === 'the restart') await cluster.start(0)

    await Promise.all(
      cases.map(({ player, card }) => player.seeOn(card, /Bet placed|Claimed: 9\.25/, 15_000)),
    )
    for (const { player } of bets)
      expect([await player.usdt(), (await player.betsOnChain()).length]).toEqual(['95', 1])
    for (const { player } of claims) expect(await player.usdt()).toBe('104.25')
  },
  120_000,
)

it('makes one bet of twenty taps spread over two instances, with one nonce sequence', async () => {
  const cluster = await (await startCluster(stage)).startAll()
  const player = await stage.player()
  const cards = []
  for (let bet = 0; bet < 3; bet++) {
    const card = await betCard(player)
    cards.push(card)
    const { update } = player.user.tap(card, card.buttons[0][0])
    // Straight to the instances: Telegram itself would deliver one user's taps one after another.
    await Promise.all(Array.from({ length: 20 }, (_, copy) => cluster.post({ ...update, update_id: copy })))
  }
  for (const card of cards) await player.seeOn(card, 'Bet placed')
  expect(Math.min(...cluster.served)).toBeGreaterThan(20)
  expect(player.orders().map(({ posts }) => posts)).toEqual([1, 1, 1])
  expect(await player.usdt()).toBe('85')
  const nonces = (
    await stage.sql`select nonce from transactions where player_id = ${player.id} order by id`
  ).map((row) => row.nonce)
  expect(nonces).toEqual(nonces.map((_, index) => index))
})

it('handles, after a restart, a tap that it was killed in the middle of', async () => {
  const bot = await stage.spawn().ready()
  const player = await stage.player()
  const slip = await player.pick(stage.game().home)
  stage.pinwin.on(/agent/, hang, 1)
  player.user.tap(slip, slip.buttons[0][1])
  await until(() => stage.pinwin.seen(/agent/).length > 0)
  await sleep(300)
  await bot.kill()
  await stage.spawn().ready()
  await player.seeOn(slip, 'Confirm your bet')
})

it('drains a handler and a job on SIGTERM', async () => {
  const bot = await stage.spawn().ready()
  const [betting, quoting] = [await stage.player(), await stage.player()]
  await quoting.pick(stage.game().home)
  const slowly = async ({ forward }) => sleep(1_500).then(forward)
  stage.azuro.on(/^POST \S+\/orders/, slowly)
  await betting.confirm(stage.game().home)
  await until(() => stage.azuro.seen(/^POST \S+\/orders/).length > 0)
  stage.pinwin.reset()
  stage.pinwin.on(/agent/, slowly)
  quoting.user.say('5')
  await until(() => stage.pinwin.seen(/agent/).length > 0)

  expect(await bot.kill('SIGTERM')).toBe(0)
  expect(quoting.all('Confirm your bet')).toHaveLength(1)
  expect(await stage.sql`select answered from orders where player_id = ${betting.id}`).toEqual([
    { answered: true },
  ])
  await stage.spawn().ready()
  await betting.see('Bet placed')
  expect(quoting.all('Confirm your bet')).toHaveLength(1)
})
