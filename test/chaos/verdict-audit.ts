/** Every text that a message has had, oldest first. */
const versions = (message) => [...message.history, message].map(({ text }) => text)

const betIdsIn = (text) => [...text.matchAll(/^#(\d+) /gm)].map(([, betId]) => betId)

/**
 * Checks each verdict that one player was ever shown, edited away or not, against the chain. `bets` has the player's
 * bets on chain with what each must have paid, and `received` what each withdrawal's address holds.
 */
export function auditVerdicts({ player, bets, taps, withdrawals, received }) {
  const faults = []
  const findBet = (betId) => bets.find(({ tokenId }) => String(tokenId) === betId)
  let checked = 0
  const check = (holds, text) => {
    checked += 1
    if (!holds) faults.push(`was falsely told: ${text.slice(0, 160)}`)
  }

  for (const { card, nonce } of taps) {
    const bet = bets.find((placed) => String(placed.nonce) === nonce)
    for (const text of versions(player.current(card))) {
      if (text.includes('Bet placed')) check(bet && text.includes(`Bet #${bet.tokenId} ·`), text)
      // Azuro can place an order that it has refused, and that is the one verdict which may need a correction.
      const corrected =
        bet &&
        text.includes('Azuro rejected') &&
        player.all(new RegExp(`Correction.*Bet #${bet.tokenId} ·`, 's')).length > 0
      if (text.includes('Not placed')) check(!bet || corrected, text)
    }
  }
  for (const { card, to } of withdrawals) {
    for (const text of versions(player.current(card))) {
      if (text.includes('Withdrawal sent')) check(received.get(to) > 0n, text)
      if (text.includes('Not withdrawn')) check(received.get(to) === 0n, text)
    }
  }

  const claims = player.messages.filter((message) =>
    versions(message).some((text) => /Claiming|Claimed:|Not claimed/.test(text)),
  )
  for (const claim of claims) {
    for (const text of versions(claim)) {
      const [betIds, paid] = [betIdsIn(text), /Claimed: ([\d.]+) USDT/.exec(text)?.[1]]
      const due = betIds.reduce((total, betId) => total + (findBet(betId)?.payout ?? 0n), 0n)
      if (paid)
        check(
          BigInt(Math.round(paid * 1e6)) === due && betIds.every((betId) => findBet(betId)?.claimed),
          text,
        )
      // All is claimed in the end, so it must have been by another card.
      const byAnother = (betId) =>
        claims.some(
          (other) =>
            other !== claim && !other.text.includes('Not claimed') && betIdsIn(other.text).includes(betId),
        )
      if (text.includes('Not claimed')) check(betIds.every(byAnother), text)
    }
  }

  for (const text of player.everything) {
    for (const [, betId, result] of text.matchAll(/Bet #(\d+) (won|lost|is void)/g))
      check(findBet(betId)?.result === result, text)
    if (text.includes('left your wallet')) check(text.includes('after the backup'), text)
  }
  return { faults, checked }
}
