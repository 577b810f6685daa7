import { setTimeout as sleep } from 'node:timers/promises'
import { chunk } from '../src/domain/chunk.js'
import { json } from '../test/harness/proxy.js'
import { until } from '../test/harness/until.js'
import type { Sent } from './bot-api.js'
import { say, tap } from './load.js'
import { median, percentile, RUNS, report, summarize } from './report.js'
import { fakeAddress, type Rig } from './rig.js'

const BETTORS = 10
const BETS_PER_RUN = 20
const FIRST_BETTOR = 9_000_000

/** Real players, with a standing allowance, betting one at a time. */
export async function measureBetting({ api, crowd, testEnv }: Rig): Promise<void> {
  const press = async (id: number, data: string, expected: RegExp, messageId?: number): Promise<Sent> =>
    (await Promise.all([api.next(id, expected), tap(crowd, id, data, messageId)]))[0]
  const confirm = (card: Sent): string => card.buttons[0]?.callback_data ?? ''

  await Promise.all(
    Array.from({ length: BETTORS }, async (_, index) => {
      const id = FIRST_BETTOR + index
      const address = /0x[0-9a-fA-F]{40}/.exec((await press(id, 'j', /Your wallet<\/b>/)).text)?.[0]
      await testEnv.world.fund({ address, usdt: '100', pol: '1' })
      await press(id, confirm(await press(id, 'as:100000000', /Confirm/)), /Allowance set/)
    }),
  )
  const pick = confirm(await press(1, crowd.taps[3] ?? '', /./))
  const [toPost, toReceipt]: [number[], number[]] = [[], []]
  for (let bet = 0; bet < BETS_PER_RUN * RUNS; bet++) {
    const id = FIRST_BETTOR + (bet % BETTORS)
    await press(id, pick, /slip/, 0)
    const [card] = await Promise.all([api.next(id, /Confirm your bet/), say(crowd, id, '1')])
    // A player reads the card, and so taps at no fixed point between two blocks or two polls.
    await sleep(Math.random() * 500)
    const known = testEnv.world.relayer.orders().length
    const receipt = api.next(id, /Bet placed/)
    const tapped = performance.now()
    testEnv.azuro.on(/^POST \S+\/orders/, () => void toPost.push(performance.now() - tapped), 1)
    await tap(crowd, id, confirm(card), card.messageId)
    while (testEnv.world.relayer.orders()[known]?.state !== 'Accepted') await sleep(2)
    const mined = performance.now()
    toReceipt.push((await receipt).at - mined)
  }
  const [posts, receipts] = [
    chunk(toPost, BETS_PER_RUN).map(median),
    chunk(toReceipt, BETS_PER_RUN).map((run) => percentile(run, 95)),
  ]
  report(
    'Confirm to order posted',
    `median ${summarize(posts, 0, ' ms')}`,
    'under 150 ms',
    median(posts) < 150,
  )
  report(
    'Bet on chain to receipt in chat',
    `p95 ${summarize(receipts, 0, ' ms')}`,
    'at most 0.5 s',
    median(receipts) <= 500,
  )
}

/** The most requests that the watcher made in any one of several passes. */
export async function measureWatcher({ testEnv }: Rig): Promise<void> {
  testEnv.index.reset()
  await sleep(10_000)
  const times: number[] = testEnv.index.seen(/./).map(({ at }: { at: number }) => at)
  if (times.length === 0) throw new Error('The watcher made no request')
  const most = Math.max(
    ...times.map((start) => times.filter((at) => at >= start && at < start + 2_000).length),
  )
  report('A watcher pass over 100,000 open bets', `requests: ${most}`, 'at most 2', most <= 2)
}

/** Has the index report one win for each of `count` players. Resolves with the time of each notice, from now. */
export async function settleAtOnce({ api, testEnv }: Rig, count: number): Promise<number[]> {
  const condition = { conditionId: '6', gameId: '1', status: 'Resolved' }
  const rows = Array.from({ length: count }, (_, index) => ({
    id: `0xf9548be470a4e130c90cea8b179fcd66d2972ac7_${1_000_010 + index * 10}`,
    betId: String(1_000_010 + index * 10),
    actor: fakeAddress(index + 1),
    ...{
      status: 'Resolved',
      result: 'Won',
      rawAmount: '5000000',
      odds: '2',
      rawPayout: '10000000',
      isRedeemed: false,
      isCashedOut: false,
    },
    ...{ createdTxHash: `0x${'1'.repeat(64)}`, createdBlockTimestamp: '1' },
    selections: [{ odds: '2', result: 'Won', outcome: { outcomeId: '1', condition } }],
  }))
  const lift = testEnv.index.on(
    /_change_block/,
    async ({ body, forward }: { body: string; forward(): Promise<Response> }) => {
      const { first, where } = JSON.parse(body).variables
      const { data } = (await (await forward()).json()) as { data: object }
      const v3Bets = rows.filter(({ id }) => id > where.id_gt).slice(0, first)
      if (v3Bets.length < first) lift()
      return json({ data: { ...data, v3Bets } })
    },
  )
  const start = performance.now()
  const times: number[] = []
  api.listeners.add(({ text, at }) => text.startsWith('🎉') && times.push(at - start))
  await until(
    () => times.length >= count,
    () => `notices, of which ${times.length} came`,
    count * 100,
  )
  return times
}
