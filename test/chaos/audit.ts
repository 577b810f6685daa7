import { parseEventLogs, parseUnits } from 'viem'
import { CORE, coreAbi } from '../../src/chain/contracts.js'

/** How long before a kill a reply from Telegram can have died with the instance. */
const KILL_WINDOW_MS = 1_500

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
export async function audit({ testEnv, players, taps, withdrawals, winners, faultInjector, funded, fee }) {
  const faults = []
  const logs = await testEnv.world.chain.rpc('eth_getLogs', [{ address: CORE, fromBlock: '0x0' }])
  const placed = parseEventLogs({ abi: coreAbi, eventName: 'NewLiveBet', logs }).map(({ args }) => args)
  let [repeats, withdrawn] = [0, 0]

  for (const player of players) {
    const fault = (text) => faults.push(`player ${player.id}: ${text}`)
    const own = placed.filter(({ bettor }) => bettor === player.address)
    const tapped = taps.filter((tap) => tap.player === player)

    for (const bet of own) {
      if (!tapped.some(({ nonce, stake }) => nonce === String(bet.nonce) && units(stake) === bet.amount))
        fault(`bet ${bet.tokenId} has no tap`)
    }
    for (const { card, stake } of tapped) {
      const made = own.filter(({ amount }) => amount === units(stake))
      if (made.length > 1) fault(`the card for ${stake} was bet ${made.length} times`)
      const ending = made.length > 0 ? `Bet #${made[0].tokenId} ·` : 'Not placed'
      if (!player.current(card).text.includes(ending))
        fault(`the card for ${stake} does not say "${ending}": ${player.current(card).text.slice(0, 60)}`)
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
      if (delivered > 1 + unheard.length) fault(`"${heading}" was delivered ${delivered} times`)
      repeats += Math.max(delivered - 1, 0)
    }
    for (const { card, to } of withdrawals.filter((withdrawal) => withdrawal.player === player)) {
      // A tap that met an outage of Polygon is turned down, and leaves the card as it was.
      const said = player.current(card).text
      const sent = said.includes('Withdrawal sent') ? units('0.5') : 0n
      if (said.includes('Withdrawing')) fault(`the withdrawal to ${to} never ended`)
      const { usdt: got } = await testEnv.world.chain.balances(to)
      if (got !== sent) fault(`${to} got ${got}, and its card says: ${said.slice(0, 100)}`)
      balance -= sent
      withdrawn += Number(sent > 0n)
    }
    const { usdt } = await testEnv.world.chain.balances(player.address)
    if (usdt !== balance) fault(`holds ${usdt} and should hold ${balance}`)
  }
  return {
    faults,
    figures: {
      confirmations: taps.length,
      placed: placed.length,
      notPlaced: taps.length - placed.length,
      withdrawn,
      repeatedNotices: repeats,
    },
  }
}
