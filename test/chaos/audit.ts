import { parseEventLogs, parseUnits } from 'viem'
import { CORE, coreAbi, LP, lpAbi } from '../../src/chain/contracts.js'
import { holdsKey } from '../harness/operator.js'
import { auditVerdicts } from './verdict-audit.js'

/** How long before a kill a reply from Telegram can have died with the instance. */
const KILL_WINDOW_MS = 1_500

/** How long a tap that got no answer can have waited for an instance to take it. */
const SLOW_TAP_MS = 15_000

const units = (decimal) => parseUnits(decimal, 6)

/** What a bet must have paid, worked out here from the chain's own odds and not by the bot's code. */
function settlement({ amount, betDatas }, winners) {
  const standing = betDatas.filter(({ conditionId }) => winners.get(String(conditionId)) !== 'void')
  if (standing.length === 0) return { result: 'is void', payout: amount }
  if (standing.some(({ conditionId, outcomeId }) => winners.get(String(conditionId)) !== String(outcomeId)))
    return { result: 'lost', payout: 0n }
  if (standing.length === 1) return { result: 'won', payout: (amount * standing[0].odds) / 10n ** 12n }
  const product = standing.reduce(
    (total, { odds }) => total * ((odds / 10n ** 8n + 98n) / 99n),
    99n * 10n ** 10n,
  )
  return { result: 'won', payout: (amount * (product / 100n ** BigInt(standing.length))) / 10n ** 12n }
}

/** Compares the chain with the database and the chats, once all is settled and claimed. Returns what is wrong. */
export async function audit(run) {
  const { testEnv, players, taps, withdrawals, winners, faultInjector, funded, fee } = run
  const faults = []
  const logs = await testEnv.world.chain.rpc('eth_getLogs', [{ address: [CORE, LP], fromBlock: '0x0' }])
  const placed = parseEventLogs({ abi: coreAbi, eventName: 'NewLiveBet', logs }).map(({ args }) => args)
  const claimed = new Set(
    parseEventLogs({ abi: lpAbi, eventName: 'BettorWin', logs }).map(({ args }) => args.tokenId),
  )
  const answersTo = ({ queryId }) => faultInjector.tapAnswers.get(queryId) ?? []
  // A restore loses the cards that were confirmed after its backup. They get no ending, but must have no false one.
  const isLost = (tap) => {
    if (faultInjector.lostUpdates.has(tap.updateId)) return true
    const handledBy = Math.max(tap.tappedAt + SLOW_TAP_MS, answersTo(tap)[0]?.at ?? 0)
    return faultInjector.lostTimes.some(({ from, to }) => handledBy > from && tap.tappedAt < to)
  }
  // A tap can reach the bot after the player has given up waiting and asked for a newer card.
  const wasTurnedDown = (tap) =>
    tap.turnedDown || /out of date|cannot tell whether/.test(answersTo(tap)[0]?.text ?? '')
  let [repeats, withdrawn, verdicts] = [0, 0, 0]

  for (const player of players) {
    const fault = (text) => faults.push(`player ${player.id}: ${text}`)
    const own = placed.filter(({ bettor }) => bettor === player.address)
    const tapped = taps.filter((tap) => tap.player === player)

    for (const bet of own) {
      if (!tapped.some(({ nonce, stake }) => nonce === String(bet.nonce) && units(stake) === bet.amount))
        fault(`bet ${bet.tokenId} has no tap`)
    }
    for (const tap of tapped) {
      const { card, stake } = tap
      const made = own.filter(({ amount }) => amount === units(stake))
      if (made.length > 1) fault(`the card for ${stake} was bet ${made.length} times`)
      const ending = made.length > 0 ? `Bet #${made[0].tokenId} ·` : 'Not placed'
      const needsEnding = !isLost(tap) && !(wasTurnedDown(tap) && made.length === 0)
      if (needsEnding && !player.current(card).text.includes(ending))
        fault(
          `the card for ${stake} does not say "${ending}", after the answers ${JSON.stringify(answersTo(tap))} to a tap at ${tap.tappedAt}: ${player.current(card).text.slice(0, 60)}`,
        )
    }

    const rows = await testEnv.sql`select bet_id, stake from bets where player_id = ${player.id}`
    const listed = rows
      .map((row) => `${row.bet_id}:${row.stake}`)
      .sort()
      .join()
    if (
      listed !==
      own
        .map((bet) => `${bet.tokenId}:${bet.amount}`)
        .sort()
        .join()
    )
      fault('the database and the chain list different bets')

    let balance = units(funded)
    for (const bet of own) {
      const { result, payout } = settlement(bet, winners)
      balance += payout - bet.amount - fee
      const heading = `Bet #${bet.tokenId} ${result}`
      const delivered = player.all(heading).length
      const unheard = faultInjector.sends.filter(
        ({ chat_id, text, at, dropped }) =>
          chat_id === player.id &&
          text.includes(heading) &&
          (dropped || faultInjector.kills.some((killed) => Math.abs(killed - at) < KILL_WINDOW_MS)),
      )
      if (delivered === 0) fault(`"${heading}" was never delivered`)
      if (delivered > 1 + unheard.length + faultInjector.lostTimes.length)
        fault(`"${heading}" was delivered ${delivered} times`)
      repeats += Math.max(delivered - 1, 0)
    }
    const ownWithdrawals = withdrawals.filter((withdrawal) => withdrawal.player === player)
    const received = new Map()
    for (const withdrawal of ownWithdrawals) {
      const { card, to } = withdrawal
      // A tap that met an outage of Polygon is turned down, and leaves the card as it was.
      const said = player.current(card).text
      const { usdt: got } = await testEnv.world.chain.balances(to)
      const allowed = said.includes('Withdrawal sent')
        ? [units('0.5')]
        : isLost(withdrawal)
          ? [0n, units('0.5')]
          : [0n]
      if (said.includes('Withdrawing') && !isLost(withdrawal)) fault(`the withdrawal to ${to} never ended`)
      if (!allowed.includes(got)) fault(`${to} got ${got}, and its card says: ${said.slice(0, 100)}`)
      received.set(to, got)
      balance -= got
      withdrawn += Number(got > 0n)
    }
    const bets = own.map((bet) => ({
      ...bet,
      ...settlement(bet, winners),
      claimed: claimed.has(bet.tokenId),
    }))
    const shown = auditVerdicts({ player, bets, taps: tapped, withdrawals: ownWithdrawals, received })
    for (const text of shown.faults) fault(text)
    verdicts += shown.checked
    const { usdt } = await testEnv.world.chain.balances(player.address)
    if (usdt !== balance) fault(`holds ${usdt} and should hold ${balance}`)
  }
  const confirmations = taps.filter((tap) => !tap.turnedDown).length
  return {
    faults: [...faults, ...(await auditKeys(run))],
    figures: {
      confirmations,
      lateTaps: taps.filter((tap) => !tap.turnedDown && wasTurnedDown(tap)).length,
      placed: placed.length,
      notPlaced: confirmations - placed.length,
      withdrawn,
      erasures: run.erasures,
      verdicts,
      repeatedNotices: repeats,
    },
  }
}

/** The thief got nothing and was noticed, and the operator has the key of every wallet that was ever shown. */
async function auditKeys({ testEnv, players, admin, leaver, faultInjector: { thief } }) {
  const faults = []
  const { usdt, pol } = await testEnv.world.chain.balances(thief)
  if (usdt + pol > 0n) faults.push('the thief was paid')
  if (players.some((player) => player.everything.some((text) => text.includes(thief))))
    faults.push("a player was shown the thief's address")
  if (admin.all('forged, edited or replayed').length === 0) faults.push('the admins were never alarmed')
  for (const address of new Set(leaver.everything.join().match(/0x\w{40}/g)))
    if (!(await holdsKey(testEnv, { address, playerId: leaver.id })))
      faults.push(`the key of ${address} is lost`)
  return faults
}
