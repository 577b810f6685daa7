import { recoverTransactionAddress } from 'viem'
import { expect, it } from 'vitest'
import { TIMINGS } from '../../src/domain/timings.js'
import { startCluster } from '../harness/cluster.js'
import { hang } from '../harness/proxy.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false, timings: TIMINGS })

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
    testEnv[service].on(/./, async (request) => {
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
      const player = await testEnv.player()
      return { step, player, card: await toCard(player) }
    }),
  )
}

const betCard = (player) => player.card(testEnv.game().home)

async function claimCard(player) {
  return player.tap('Claim', (await player.win(testEnv.game())).notice)
}

it.each(['the restart', 'another instance'])(
  'goes on with %s within 15 s of kill -9 at every step',
  async (heir) => {
    const cluster = await startCluster(testEnv)
    await cluster.start(0)
    const [bets, claims] = await Promise.all([prepare(PLACING, betCard), prepare(CLAIMING, claimCard)])
    const cases = [...bets, ...claims]
    // Held until the order that is to be caught while it is asked for has been.
    testEnv.world.relayer.script(...PLACING.map(() => 'hold'))
    const asked = new RegExp(
      `^GET .*${bets.find(({ step }) => step[1].source.includes('GET')).player.address}`,
      'i',
    )
    void until(() => testEnv.azuro.seen(asked).length > 0).then(() => {
      testEnv.world.relayer.script()
      testEnv.world.relayer.release()
    })
    await freeze(cases, () => Promise.all(cases.map(({ player, card }) => player.tap('Confirm', card))))
    if (heir === 'another instance') await cluster.start(1)
    await cluster.instances[0].kill()
    await testEnv.liftFaults()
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
