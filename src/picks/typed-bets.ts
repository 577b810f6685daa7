import type { Db } from '../db/database.js'
import { newCardId } from '../domain/card-id.js'
import type { Game } from '../domain/catalogue.js'
import { type Matches, matchOutcomes } from '../domain/phrases/offered-picks.js'
import { type Candidate, type Part, readSentence, type Sentence } from '../domain/phrases/sentence.js'
import type { TypedStake } from '../domain/phrases/stake.js'
import { checkSlip, type SlipLeg, type SlipRefusal } from '../domain/slip.js'
import type { TypedBet } from '../domain/typed-bet.js'

import type { PickDeps } from './deps.js'
import { loadGamesFor } from './search-games.js'
import { isSlipOf, removeLegs, type SlipOwner, slipTable } from './slips.js'

/** The most games whose markets are read for one pick, and the most answers that one question offers. */
const MAX_GAMES = 4
const MAX_CHOICES = 9

export type ResolvedSentence =
  | Exclude<Sentence, { kind: 'bet' }>
  | { kind: 'picked'; legs: SlipLeg[]; stake: TypedStake | undefined }
  /** With `missing`, what was asked for is not offered, and the choices are the nearest that are. */
  | {
      kind: 'question'
      choices: SlipLeg[][]
      stake: TypedStake | undefined
      missing: boolean
      games: Game[]
      more: boolean
    }
  | { kind: 'not-offered' | 'too-open'; games: Game[] }
  | { kind: 'no-combo'; refusal: SlipRefusal }

/** Reads a sentence against what the feed offers now. */
export async function resolveSentence(deps: PickDeps, text: string): Promise<ResolvedSentence> {
  const [games, leagues] = await Promise.all([loadGamesFor(deps, text), deps.gameLists.leagues()])
  const sentence = readSentence(text, { games, leagues: leagues.value })
  if (sentence.kind !== 'bet') return sentence
  const { stake } = sentence
  const parts = await Promise.all(sentence.parts.map((part) => resolvePart(deps, part)))
  const empty = parts.find(({ legs }) => legs.length === 0)
  if (empty) return { kind: 'not-offered', games: empty.games }

  const open = parts.filter(({ exact }) => !exact)
  const openGames = open.flatMap((part) => part.games)
  if (open.length > 1 && open.reduce((count, { legs }) => count * legs.length, 1) > MAX_CHOICES)
    return { kind: 'too-open', games: openGames }
  const all = parts.reduce<SlipLeg[][]>(
    (bets, { legs }) => bets.flatMap((bet) => legs.map((leg) => [...bet, leg])),
    [[]],
  )
  const choices = all.filter((legs) => !checkSlip(legs, 'combo'))
  const [first] = choices
  if (!first) return { kind: 'no-combo', refusal: checkSlip(all[0] ?? [], 'combo') ?? { kind: 'slip-full' } }
  if (open.length === 0) return { kind: 'picked', legs: first, stake }
  const more =
    choices.length > MAX_CHOICES || sentence.parts.some(({ candidates }) => candidates.length > MAX_GAMES)
  return {
    kind: 'question',
    choices: choices.slice(0, MAX_CHOICES),
    stake,
    missing: open.some((part) => part.missing),
    games: openGames,
    more,
  }
}

async function resolvePart(deps: PickDeps, { candidates, sure }: Part): Promise<Matches & { games: Game[] }> {
  const found = (
    await Promise.all(candidates.slice(0, MAX_GAMES).map((candidate) => resolveCandidate(deps, candidate)))
  ).flat()
  const offered = found.filter(({ missing }) => !missing)
  return {
    games: found.map(({ game }) => game),
    legs: (offered.length > 0 ? offered : found).flatMap(({ legs }) => legs),
    exact: sure && found.length === 1 && found.every(({ exact }) => exact),
    missing: offered.length === 0,
  }
}

async function resolveCandidate(
  { gameLists, marketCache }: PickDeps,
  { target, wanted }: Candidate,
): Promise<(Matches & { game: Game })[]> {
  const game =
    'game' in target
      ? target.game
      : (await gameLists.leagueGames(target.league, 'prematch')).value.toSorted(
          (a, b) => a.startsAt - b.startsAt,
        )[target.position]
  const listed = game && (await marketCache.get(game.id)).value
  return listed ? [{ game: listed.game, ...matchOutcomes(wanted, listed.game, listed.markets) }] : []
}

export async function saveTypedBet(db: Db, owner: SlipOwner, bet: Omit<TypedBet, 'key'>): Promise<TypedBet> {
  const typedBet = { ...bet, key: newCardId().slice(0, 10) }
  await db.update(slipTable(owner)).set({ typedBet }).where(isSlipOf(owner))
  return typedBet
}

async function readLatestTypedBet(db: Db, owner: SlipOwner): Promise<TypedBet | undefined> {
  const [row] = await db
    .select({ typedBet: slipTable(owner).typedBet })
    .from(slipTable(owner))
    .where(isSlipOf(owner))
  return row?.typedBet ?? undefined
}

/** Undefined if the player has typed another bet since. */
export async function readTypedBet(db: Db, owner: SlipOwner, key: string): Promise<TypedBet | undefined> {
  const bet = await readLatestTypedBet(db, owner)
  return bet?.key === key ? bet : undefined
}

/** Takes off the slip the picks that this message put there, if it is the player's latest sentence. */
export async function takeBackTypedPicks(db: Db, owner: SlipOwner, typedIn: number): Promise<void> {
  const bet = await readLatestTypedBet(db, owner)
  const [picks, other] = bet?.typedIn === typedIn && !bet.stake ? bet.choices : []
  if (picks && !other) await removeLegs(db, owner, picks)
}
