import { readdir, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { z } from 'zod'
import { problems } from './request.js'
import { Condition, Game, type Listing } from './shapes.js'

class FeedFolderError extends Error {
  override readonly name = 'FeedFolderError'
}

/** A condition in either form. The short one, from condition-batch, names no game. */
const Fragment = z.looseObject({
  conditionId: z.string(),
  outcomes: z.array(z.looseObject({ outcomeId: z.coerce.string() })),
})
type Fragment = z.infer<typeof Fragment>

const LEAD_SECONDS = 7200

/** The games and conditions in a folder of saved feed replies. */
export async function recordedListing(folder: string, nowSeconds: number): Promise<Listing> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((cause: NodeJS.ErrnoException) => {
    throw new FeedFolderError(`Cannot read the feed folder ${folder} (${cause.code})`, { cause })
  })
  const files = entries
    .filter((entry) => !entry.isDirectory() && /^[^.].*\.json$/i.test(entry.name))
    .map((entry) => join(folder, entry.name))

  const games = new Map<string, Game>()
  const fragments = new Map<string, Fragment>()
  const conditions = new Map<string, Condition>()
  for (const file of files.sort()) {
    const reply = await readJson(file)
    for (const found of listsUnder('games', reply)) {
      const game = parse(Game, found, `a game in ${file}`)
      games.set(game.gameId, game)
    }
    for (const found of listUnder('conditions', reply)) {
      const fragment = parse(Fragment, found, `a condition in ${file}`)
      const { conditionId } = fragment
      const merged = merge(fragments.get(conditionId), fragment)
      fragments.set(conditionId, merged)
      // Digits 5 to 26 of a condition's id are its game's.
      const whole = { id: conditionId, game: { gameId: conditionId.slice(4, 26) }, ...merged }
      conditions.set(conditionId, parse(Condition, whole, `a condition in ${file}`))
    }
  }
  if (games.size === 0)
    throw new FeedFolderError(
      `No games in ${folder}. Save a reply of games-by-filters or games-by-ids there as a .json file`,
    )
  postpone([...games.values()], nowSeconds)
  return { games: [...games.values()], conditions: [...conditions.values()] }
}

async function readJson(file: string): Promise<unknown> {
  try {
    const bytes = await readFile(file)
    return JSON.parse(new TextDecoder(detectEncoding(bytes)).decode(bytes))
  } catch (cause) {
    throw new FeedFolderError(`Cannot read ${file} as JSON: ${(cause as Error).message}`, { cause })
  }
}

/** JSON starts with an ASCII character, so UTF-16 shows in the first two bytes even without a BOM. */
function detectEncoding([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return 'utf-16le'
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8'
}

function parse<Output>(schema: z.ZodType<Output>, input: unknown, what: string): Output {
  const parsed = schema.safeParse(input)
  if (!parsed.success) throw new FeedFolderError(`Cannot use ${what}: ${problems(parsed.error)}`)
  return parsed.data
}

function listUnder(key: string, value: unknown): unknown[] {
  const list = (value as Record<string, unknown> | null)?.[key]
  return Array.isArray(list) ? list : []
}

/** Also looks inside the tree that the `sports` call returns. */
function listsUnder(key: string, value: unknown): unknown[] {
  const branches = ['sports', 'countries', 'leagues'].flatMap((branch) => listUnder(branch, value))
  return [...listUnder(key, value), ...branches.flatMap((branch) => listsUnder(key, branch))]
}

/** Where two forms disagree, the long one wins. */
function merge(known: Fragment | undefined, found: Fragment): Fragment {
  const [weak, strong] = known?.game && !found.game ? [found, known] : [known, found]
  const outcomes = new Map<string, Fragment['outcomes'][number]>()
  for (const { id: _shortFormId, ...outcome } of [...(weak?.outcomes ?? []), ...strong.outcomes])
    outcomes.set(outcome.outcomeId, { ...outcomes.get(outcome.outcomeId), ...outcome })
  return { ...weak, ...strong, outcomes: [...outcomes.values()] }
}

/** Games yet to start move together by whole hours, which keeps their order. Live ones have just begun. */
function postpone(games: Game[], nowSeconds: number): void {
  const waiting = games.filter((game) => game.state === 'Prematch' || game.state === 'Stopped')
  const earliest = Math.min(...waiting.map((game) => Number(game.startsAt)))
  const delay = Math.max(0, Math.ceil((nowSeconds + LEAD_SECONDS - earliest) / 3600) * 3600)
  for (const game of waiting) game.startsAt = String(Number(game.startsAt) + delay)
  for (const game of games) if (game.state === 'Live') game.startsAt = String(nowSeconds - 1800)
}
