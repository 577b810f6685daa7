import { encodeFunctionData, erc721Abi, numberToHex, parseEther, parseGwei, parseTransaction } from 'viem'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { expect, it } from 'vitest'
import { AZURO_BET, CORE, LP, lpAbi } from '../../src/chain/contracts.js'
import { someAddress } from '../harness/addresses.js'
import { labels } from '../harness/chat.js'
import { startCrowd } from '../harness/crowd.js'
import { backUp, restoreFrom, resume } from '../harness/operator.js'
import { betOnPage, connect, pageSettings } from '../harness/own-wallet.js'
import { hang, rpcResult } from '../harness/proxy.js'
import { erase, openSecurity } from '../harness/security.js'
import { confirmWithdrawal, holdSigning, nonceAt } from '../harness/transactions.js'
import { until } from '../harness/until.js'
import { useTestEnv } from '../harness/use-test-env.js'

const testEnv = useTestEnv({ bot: false, timings: { autoClaim: 500 } })
const PAID = 'Claimed: 9.25'
const FUNDS = parseEther('100')

async function startSponsor(settings = {}) {
  const env = { GAS_SPONSOR_KEY: generatePrivateKey(), ...settings }
  const address = privateKeyToAddress(env.GAS_SPONSOR_KEY)
  await testEnv.world.fund({ address, pol: '100' })
  await testEnv.sql`delete from gas_grants`.catch(() => {})
  await testEnv.startBot(env)
  return { address, env }
}

/** Players who have each won one bet, and have no POL to fall back on. */
async function winners(count) {
  const { game, players } = await startCrowd(testEnv, count)
  await game.settle('home')
  for (const { address } of players) await testEnv.world.chain.rpc('anvil_setBalance', [address, '0x0'])
  return Promise.all(players.map(async (player) => ({ player, notice: await player.see(/Bet #\d+ won/) })))
}

/** Confirms the claims while the sponsor signs nothing, so that they all wait for the same turn. */
async function queueClaims(wins) {
  const release = holdSigning(testEnv)
  const claims = []
  for (const { player, notice } of wins) {
    const card = await player.tap('Claim', notice)
    await player.tap('Confirm claim', card)
    claims.push({ player, card, betId: /Bet #(\d+)/.exec(notice.text)[1] })
  }
  return { claims, release }
}

const batchesOf = ({ address }) =>
  testEnv.sql`select * from transactions where sender = ${address} and origin ->> 'kind' = 'claim-batch' order by id`

/** Leaves the claims' batch in the node's pool, unmined. */
async function poolBatch(sponsor, wins) {
  const { claims, release } = await queueClaims(wins)
  await testEnv.world.chain.holdTransactions(true)
  release()
  const batch = await until(async () => (await batchesOf(sponsor)).find((row) => row.broadcast_at))
  return { claims, batch }
}

const mine = () => testEnv.world.chain.holdTransactions(false)

/** Prices the pooled batch out of every block, and restarts the bot with another sponsor's key. */
async function changeSponsorUnderStuckBatch(settings = {}) {
  await testEnv.stopBots()
  await testEnv.world.chain.setBaseFee(900)
  await mine()
  await startSponsor(settings)
  await testEnv.world.skip(121)
  await testEnv.drain()
}

/** Waits until the stuck claim has let go of the player's bet, and collects it with a new one. */
async function claimAgain(player) {
  await until(
    async () =>
      (await testEnv.sql`select from bets where player_id = ${player.id} and claim_id is null`).length > 0,
  )
  const card = await player.say('/claim', { expected: 'Confirm your claim' })
  await player.tap('Confirm claim', card)
  await player.seeOn(card, PAID)
}

async function expectPaid(claims) {
  for (const { player, card } of claims) {
    await player.seeOn(card, PAID)
    expect(await player.usdt()).toBe('104.25')
    expect(player.everything.join()).not.toContain('Not claimed')
  }
}

const bookedFor = async ({ id }) =>
  BigInt(
    (await testEnv.sql`select coalesce(sum(wei), 0) as wei from gas_grants where user_id = ${id}`)[0].wei,
  )

async function expectBookedAsSpent(sponsor) {
  const [{ wei }] = await testEnv.sql`select sum(wei) as wei from gas_grants`
  expect(BigInt(wei)).toBe(FUNDS - (await testEnv.world.chain.balances(sponsor.address)).pol)
}

function takeAlarms() {
  const alarms = testEnv.logs.filter((line) => line.includes('forged, changed or replayed'))
  testEnv.logs.splice(0, testEnv.logs.length, ...testEnv.logs.filter((line) => !alarms.includes(line)))
  return alarms.join()
}

/** Gives the first of the winners a second win, on a claim of its own. */
async function withSecondWin(wins) {
  const { player } = wins[0]
  await testEnv.world.fund({ address: player.address, pol: '1' })
  const { notice } = await player.win(testEnv.game(), '2')
  return [...wins, { player, notice }]
}

it('pays tapped claims in one transaction, each its own bets, and books each its share', async () => {
  const sponsor = await startSponsor()
  const { claims, release } = await queueClaims(await withSecondWin(await winners(2)))
  const [twice, once, again] = claims
  release()
  await expectPaid([once])
  await twice.player.seeOn(twice.card, PAID)
  await twice.player.seeOn(again.card, 'Claimed: 3.70')
  expect([await twice.player.usdt(), await nonceAt(testEnv, sponsor.address)]).toEqual(['105.95', 1])
  await expectBookedAsSpent(sponsor)
  expect(Number(await bookedFor(twice.player)) / Number(await bookedFor(once.player))).toBeCloseTo(2)
})

it('batches auto-claims within the fee cap, and lets a top-up in after one batch', async () => {
  const sponsor = await startSponsor()
  const { game, players } = await startCrowd(testEnv, 6)
  const saver = await testEnv.player({ usdt: '20', pol: '0' })
  for (const player of players) {
    await player.say('/settings')
    await player.tap('Auto-claim is off')
  }
  await testEnv.world.chain.setBaseFee(2_400)
  const release = holdSigning(testEnv)
  const waiting = (count) =>
    until(
      async () =>
        (await testEnv.sql`select from transactions where sender = ${sponsor.address}`).length === count,
    )
  await game.settle('home')
  await waiting(6)
  await testEnv.world.chain.holdTransactions(true)
  release()
  const card = await confirmWithdrawal(saver, `20 ${someAddress()}`)
  await waiting(8)
  await mine()
  await saver.seeOn(card, 'Withdrawal sent')
  for (const player of players) await player.see(PAID)
  const sent = await testEnv.sql`select call from transactions
    where sender = ${sponsor.address} and nonce is not null order by nonce`
  expect(sent.map(({ call }) => call.betIds?.length ?? 'top-up')).toEqual([4, 'top-up', 2])
})

it('leaves out a bet that was claimed elsewhere', async () => {
  const sponsor = await startSponsor()
  const { claims, release } = await queueClaims(await winners(3))
  const [first, gone, last] = claims
  await testEnv.world.chain.claimElsewhere(gone.betId)
  release()
  await expectPaid([first, last])
  await gone.player.seeOn(gone.card, 'Not claimed')
  expect([await nonceAt(testEnv, sponsor.address), await bookedFor(gone.player)]).toEqual([1, 0n])
})

it('lets the others go on when a bet is claimed elsewhere under a batch, which reverts', async () => {
  const sponsor = await startSponsor()
  const { claims } = await poolBatch(sponsor, await winners(3))
  await testEnv.world.chain.claimElsewhere(claims[0].betId)
  await mine()
  await expectPaid(claims.slice(1))
  await claims[0].player.seeOn(claims[0].card, 'Not claimed')
  expect((await batchesOf(sponsor)).map(({ failure }) => failure)).toEqual(['reverted', null])
  await expectBookedAsSpent(sponsor)
})

it('does not send a batch again that reverts for no reason that a dry run shows', async () => {
  const sponsor = await startSponsor()
  const { claims, release } = await queueClaims(await winners(2))
  // The provider's estimate is too low for any call with two bets, so each such batch runs out of gas.
  const lift = testEnv.rpc.on(/eth_estimateGas.*"0x[0-9a-f]{328}"/, rpcResult(numberToHex(60_000)))
  release()
  await until(async () => (await batchesOf(sponsor)).length > 1 || (await claims[0].player.usdt()) !== '95')
  expect((await batchesOf(sponsor)).map(({ failure }) => failure)).toEqual(['reverted'])
  await expectPaid(claims)
  lift()
  await expectBookedAsSpent(sponsor)
})

it('signs no batch while the going rate is above the fee cap', async () => {
  const sponsor = await startSponsor()
  const { claims, release } = await queueClaims(await winners(2))
  await testEnv.world.chain.setBaseFee(2_700)
  release()
  for (const { player, card } of claims)
    expect((await player.seeOn(card, /Not claimed|Claimed:/)).text).toContain("above this bot's cap")
  expect(await nonceAt(testEnv, sponsor.address)).toBe(0)
})

it('does not call a claim paid by a batch that did not carry it', async () => {
  const sponsor = await startSponsor()
  const [late, ...wins] = await winners(3)
  const { claims, batch } = await poolBatch(sponsor, wins)
  const outside = await queueClaims([late])
  outside.release()
  await testEnv.sql`update transactions set state = 'batched', batch_id = ${batch.id}
    where sponsored and player_id = ${late.player.id}`
  await mine()
  const [{ player, card }] = outside.claims
  expect((await player.seeOn(card, 'Claimed:')).text).toContain(PAID)
  await expectPaid([...claims, ...outside.claims])
  await expectBookedAsSpent(sponsor)
})

it("lets members claim again when the sponsor's key is changed under a stuck batch", async () => {
  const sponsor = await startSponsor()
  const { claims } = await poolBatch(sponsor, await winners(2))
  await changeSponsorUnderStuckBatch()
  for (const { player } of claims) {
    await claimAgain(player)
    expect(await player.usdt()).toBe('104.25')
  }

  const [{ player, card: stuckCard }] = claims
  await player.seeOn(stuckCard, 'nothing left for it to collect')
  await player.withdraw(`all ${someAddress()}`)
  await testEnv.world.chain.rpc('anvil_setBalance', [player.address, '0x0'])
  await testEnv.drain()
  expect((await erase(player)).text).toContain('erased')
})

it("reports a former sponsor key's stuck batch as a backlog only until its members have been paid", async () => {
  const { claims } = await poolBatch(await startSponsor(), await winners(2))
  const admin = testEnv.visitor()
  await changeSponsorUnderStuckBatch({ ADMIN_IDS: String(admin.id) })
  await admin.say('/status')
  await testEnv.world.skip(1_200)
  await testEnv.scheduleJobs('backlog')
  await admin.see('has been unfinished since')
  for (const { player, card } of claims) {
    await claimAgain(player)
    await player.seeOn(card, 'nothing left for it to collect')
  }
  await testEnv.drain()
  await testEnv.scheduleJobs('backlog')
  await admin.see('No work is overdue')
  expect((await admin.say('/status')).text).not.toContain('Oldest unfinished work')
})

it("keeps a player in their wallet while a claim of the sponsor's former key may still pay into it", async () => {
  const sponsor = await startSponsor()
  const wins = await winners(2)
  const [{ player }] = wins
  await openSecurity(player, 'Move to a fresh wallet')
  const [address] = /0x[0-9a-fA-F]{40}/.exec((await player.tap('Make the fresh wallet')).text)
  await testEnv.world.fund({ address, usdt: '1' })
  const { claims } = await poolBatch(sponsor, wins)
  await testEnv.stopBots()
  await startSponsor()
  const choices = async () => labels(await openSecurity(player, 'Move to a fresh wallet')).join()
  expect(await choices()).not.toContain('Switch')
  await mine()
  await expectPaid(claims)
  await until(async () => (await choices()).includes('Switch'))
})

it.each([
  [
    'collected outside the bot',
    LP,
    (_owner, betId) => ({ abi: lpAbi, functionName: 'withdrawPayouts', args: [CORE, [betId]] }),
  ],
  [
    'sent away',
    AZURO_BET,
    (owner, betId) => ({ abi: erc721Abi, functionName: 'transferFrom', args: [owner, someAddress(), betId] }),
  ],
])(
  "ends a former sponsor key's stuck claim, and lets the player move, once the bet is %s",
  async (_how, to, call) => {
    const sponsor = await startSponsor()
    const wins = await winners(2)
    const [{ player }] = wins
    await openSecurity(player, 'Move to a fresh wallet')
    await player.tap('Make the fresh wallet')
    const { claims } = await poolBatch(sponsor, wins)
    await changeSponsorUnderStuckBatch()
    const moveScreen = () => openSecurity(player, 'Move to a fresh wallet')
    expect((await moveScreen()).text).toContain('send /claim')

    // A running bot would use this POL to send the claim from the player's own wallet.
    await testEnv.stopBots()
    const { chain } = testEnv.world
    await chain.rpc('anvil_setBalance', [player.address, numberToHex(FUNDS)])
    await chain.rpc('anvil_impersonateAccount', [player.address])
    const data = encodeFunctionData(call(player.address, BigInt(claims[0].betId)))
    const hash = await chain.rpc('eth_sendTransaction', [{ from: player.address, to, data }])
    await until(() => chain.rpc('eth_getTransactionReceipt', [hash]))
    await chain.rpc('anvil_setBalance', [player.address, '0x0'])
    await startSponsor()

    await player.seeOn(claims[0].card, 'nothing left for it to collect')
    await testEnv.drain()
    expect((await moveScreen()).text).not.toContain('not final yet')
    const [stillDue] = await testEnv.sql`select state from claims where player_id = ${claims[1].player.id}`
    expect(stillDue.state).toBe('sending')
  },
)

it('does not say "Claimed" of a bet whose token was sent away while its claim was in the pool', async () => {
  const { claims } = await poolBatch(await startSponsor(), await winners(2))
  const [{ player, card, betId }, other] = claims
  const { chain } = testEnv.world
  const args = [player.address, someAddress(), BigInt(betId)]
  await chain.rpc('anvil_setBalance', [player.address, numberToHex(FUNDS)])
  await chain.rpc('anvil_impersonateAccount', [player.address])
  await chain.rpc('eth_sendTransaction', [
    {
      from: player.address,
      to: AZURO_BET,
      data: encodeFunctionData({ abi: erc721Abi, functionName: 'transferFrom', args }),
      gas: numberToHex(250_000),
      maxFeePerGas: numberToHex(parseGwei('2000')),
      maxPriorityFeePerGas: numberToHex(parseGwei('1000')),
    },
  ])
  await mine()
  expect((await player.seeOn(card, 'Not claimed')).text).toContain('paid nothing into your wallet')
  expect(await player.usdt()).toBe('95')
  await expectPaid([other])
})

it('waits for a receipt that has its logs', async () => {
  const { claims } = await poolBatch(await startSponsor(), await winners(2))
  const lift = testEnv.rpc.edit(/eth_getTransactionReceipt/, ({ result }) => {
    if (result) result.logs = []
  })
  await mine()
  await testEnv.drain()
  await testEnv.drain()
  for (const { player, card } of claims) expect(player.current(card).text).toContain('Claiming')
  lift()
  await expectPaid(claims)
})

it("auto-claims for the rest when one player's row is damaged", async () => {
  await startSponsor()
  const [damaged, ...rest] = (await winners(3)).map(({ player }) => player)
  await testEnv.sql`update bets set bet_id = 'x1' where player_id = ${damaged.id}`
  await testEnv.sql`update players set preferences = preferences || '{"autoClaim": true}'
    where id in ${testEnv.sql([damaged, ...rest].map(({ id }) => id))}`
  for (const player of rest) await player.see(PAID)
  await testEnv.sql`delete from players where id = ${damaged.id}`
})

it("does not count a member's booking twice when another is left out for its cap", async () => {
  const sponsor = await startSponsor({ SPONSOR_PLAYER_DAILY_POL: '0.2' })
  const { claims, release } = await queueClaims(await winners(3))
  const [first, capped, last] = claims
  await testEnv.sql`insert into gas_grants (user_id, wei, at)
    values (${capped.player.id}, ${String(parseEther('0.14'))}, ${new Date(testEnv.world.now())})`
  await testEnv.world.chain.setBaseFee(1_000)
  release()
  for (const { player, card } of [first, last])
    expect((await player.seeOn(card, /Not claimed|Claimed:/)).text).toContain(PAID)
  expect((await capped.player.seeOn(capped.card, 'Not claimed')).text).toContain("above this bot's cap")
  expect(await nonceAt(testEnv, sponsor.address)).toBe(1)
})

it("pays a member's own wallet, with two instances at work and betting paused", async () => {
  const page = await pageSettings()
  // Two instances that polled would both be given the same update.
  const sponsor = await startSponsor({
    ...page,
    WEBHOOK_URL: `${page.PUBLIC_URL}/hook`,
    WEBHOOK_SECRET: 'a-long-enough-secret',
  })
  await testEnv.startBot({ ...sponsor.env, PORT: (await pageSettings()).PORT })
  const [player, game] = [await connect(testEnv.visitor()), testEnv.game()]
  await betOnPage(player, game.home, '5')
  await game.settle('home')
  const own = { player, notice: await player.see(/Bet #\d+ won/) }
  const { claims } = await poolBatch(sponsor, [own, ...(await winners(2))])
  await testEnv.sql`insert into pauses (reason, since) values ('operator', now())`
  await mine()
  await expectPaid(claims)
  expect(await nonceAt(testEnv, sponsor.address)).toBe(1)
  await expectBookedAsSpent(sponsor)
  await resume(testEnv)
})

it('re-prices a stuck batch at its nonce', async () => {
  const sponsor = await startSponsor()
  const { claims } = await poolBatch(sponsor, await winners(2))
  await testEnv.world.chain.setBaseFee(900)
  await mine()
  await testEnv.world.skip(16)
  await expectPaid(claims)
  const [{ attempts }] = await batchesOf(sponsor)
  expect([attempts.length, await nonceAt(testEnv, sponsor.address)]).toEqual([2, 1])
  await expectBookedAsSpent(sponsor)
})

it("cancels a batch that one member's cap cannot re-price, and pays the others without it", async () => {
  const sponsor = await startSponsor({ SPONSOR_PLAYER_DAILY_POL: '0.25' })
  const { claims } = await poolBatch(sponsor, await winners(3))
  const [first, capped, last] = claims
  await testEnv.sql`insert into gas_grants (user_id, wei, at)
    values (${capped.player.id}, ${String(parseEther('0.17'))}, ${new Date(testEnv.world.now())})`
  await testEnv.world.chain.setBaseFee(1_000)
  await mine()
  await testEnv.world.skip(16)
  await expectPaid([first, last])
  expect((await capped.player.seeOn(capped.card, 'Not claimed')).text).toContain("above this bot's cap")
  expect((await batchesOf(sponsor)).map(({ failure }) => failure)).toEqual(['cancelled', null])
  expect(await bookedFor(capped.player)).toBeLessThanOrEqual(parseEther('0.25'))
})

it("falls back on a member's own POL, and then sends the others' without it", async () => {
  const sponsor = await startSponsor()
  const { claims } = await poolBatch(sponsor, await winners(2))
  const [rich] = claims
  await testEnv.world.fund({ address: rich.player.address, pol: '1' })
  await testEnv.world.chain.rpc('anvil_setBalance', [sponsor.address, '0x0'])
  await testEnv.world.chain.setBaseFee(900)
  await mine()
  await testEnv.world.skip(61)
  expect((await rich.player.seeOn(rich.card, PAID)).text).toContain('your wallet pays it')
  await testEnv.world.fund({ address: sponsor.address, pol: '100' })
  await expectPaid(claims)
  expect((await batchesOf(sponsor)).map(({ failure }) => failure)).toEqual(['cancelled'])
})

it('signs for no forged, edited or copied row, and pays the true claims around them', async () => {
  const sponsor = await startSponsor()
  const [bystander, ...wins] = await winners(4)
  const unclaimed = testEnv.sql.json({ kind: 'claim', betIds: [/Bet #(\d+)/.exec(bystander.notice.text)[1]] })
  const { claims, release } = await queueClaims(wins)
  const [first, edited, last] = claims
  // The forger keeps its rows from their own worker, so that it is the batch that meets them.
  const later = new Date(testEnv.world.now() + 3_600_000)
  await testEnv.stopBots()
  await testEnv.sql`update transactions set call = ${unclaimed}, own_address = ${bystander.player.address}, due_at = ${later}
    where sponsored and player_id = ${edited.player.id}`
  await testEnv.sql`insert into transactions (player_id, sender, sponsored, call, origin, queued_at, due_at)
    select player_id, sender, sponsored, call, origin, queued_at, ${later} from transactions
    where sponsored and player_id = ${last.player.id}`
  await testEnv.sql`insert into transactions (sender, sponsored, call, origin, queued_at, due_at)
    values (${sponsor.address}, true, ${unclaimed}, '{"kind": "claim-batch", "id": "1"}', now(), 'epoch')`
  release()
  await testEnv.startBot(sponsor.env)
  await expectPaid([first, last])
  expect(takeAlarms()).toContain('transaction:')

  // The batch that was paid is put back in the queue.
  await testEnv.sql`update transactions set state = 'queued', nonce = null, attempts = '[]', due_at = 'epoch'
    where sender = ${sponsor.address} and player_id is null`
  await testEnv.sql`update transactions set due_at = 'epoch' where sender = ${sponsor.address}`
  await testEnv.drain()
  expect((await batchesOf(sponsor)).map(({ failure }) => failure)).toEqual(['unauthentic', 'unauthentic'])
  expect([await nonceAt(testEnv, sponsor.address), await bystander.player.usdt()]).toEqual([1, '95'])
  takeAlarms()
})

it('does not re-price a batch whose row was edited, and gives its members no false verdict', async () => {
  const sponsor = await startSponsor()
  const { claims, batch } = await poolBatch(sponsor, await winners(2))
  await testEnv.sql`update transactions set call = '{"kind": "claim", "betIds": ["1"]}' where id = ${batch.id}`
  const release = testEnv.rpc.on(/eth_gasPrice/, async ({ forward }) => {
    if ((await batchesOf(sponsor))[0].state === 'failed') await mine()
    return forward()
  })
  await testEnv.world.skip(16)
  await expectPaid(claims)
  release()
  expect((await batchesOf(sponsor))[0]).toMatchObject({ failure: 'unauthentic', attempts: batch.attempts })
  expect(takeAlarms()).toContain(`transaction:${batch.id}`)
})

it('sends the same bytes after a kill between signing a batch and sending it', async () => {
  const sponsor = await startSponsor()
  const { claims, release } = await queueClaims(await winners(2))
  await testEnv.stopBots()
  release()
  testEnv.rpc.reset()
  testEnv.rpc.on(/eth_sendRawTransaction/, hang, 1)
  const sends = () => testEnv.rpc.seen(/eth_sendRawTransaction/).map(({ body }) => JSON.parse(body).params[0])
  const bot = testEnv.spawn(sponsor.env)
  await until(() => sends().length > 0)
  await bot.kill()
  await testEnv.startBot(sponsor.env)
  await expectPaid(claims)
  expect([...new Set(sends())].map((raw) => parseTransaction(raw).nonce)).toEqual([0])
})

it.each(['queued', 'in a batch'])('settles from the chain the claims that a backup has %s', async (when) => {
  const sponsor = await startSponsor()
  const wins = await withSecondWin(await winners(2))
  const { claims, release = mine } = await (when === 'queued' ? queueClaims(wins) : poolBatch(sponsor, wins))
  const backup = await backUp(testEnv)
  await release()
  for (const { player, card } of claims) await player.seeOn(card, 'Claimed:')

  await restoreFrom(testEnv, backup)
  await testEnv.startBot(sponsor.env)
  const ids = claims.map(({ player }) => player.id)
  const outcomes = () => testEnv.sql`select claims.state, paid, transactions.state as sent from claims
    join transactions on transactions.id = transaction_id where claims.player_id in ${testEnv.sql(ids)} order by transactions.id`
  await until(async () => (await outcomes()).every(({ state }) => state !== 'sending'))
  expect(await outcomes()).toEqual(
    ['9250000', '9250000', '3700000'].map((paid) => ({ state: 'paid', paid, sent: 'done' })),
  )
  expect(await nonceAt(testEnv, sponsor.address)).toBe(1)
  await resume(testEnv)
})

it("keeps a member's account until its batch ends, and the others' records after its erasure", async () => {
  const sponsor = await startSponsor()
  const { claims } = await poolBatch(sponsor, await winners(2))
  const [leaver, stayer] = claims
  await erase(leaver.player)
  expect(await testEnv.sql`select from players where id = ${leaver.player.id}`).toHaveLength(1)
  await mine()
  await expectPaid(claims)
  await leaver.player.withdraw(`all ${someAddress()}`)
  // Since the restore above, each new wallet waits its turn to be checked against the chain.
  do await testEnv.drain()
  while ((await testEnv.sql`select from restore_checks where player_id = ${leaver.player.id}`).length > 0)
  const { text } = await erase(leaver.player)
  await until(
    async () => (await testEnv.sql`select from players where id = ${leaver.player.id}`).length === 0,
    () => `the erasure, which said: ${text}`,
  )
  const [{ hash }] = await batchesOf(sponsor)
  expect(
    await testEnv.sql`select hash from transactions where sponsored and player_id = ${stayer.player.id}`,
  ).toEqual([{ hash }])
  await expectBookedAsSpent(sponsor)
})
