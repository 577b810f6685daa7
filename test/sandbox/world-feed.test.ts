import { once } from 'node:events'
import { mkdtemp, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { WebSocket } from 'ws'
import { recordedListing } from '../../src/sandbox/azuro/recorded-games.js'
import type { Condition, Game } from '../../src/sandbox/azuro/shapes.js'
import { readFeedFolder } from '../../src/sandbox/feed-folder.js'
import { startWorld, type World } from '../../src/sandbox/world.js'
import { ask } from './world-bettor.js'

const environment = 'PolygonUSDT'
const prematch = `environment=${environment}&gameState=Prematch&orderBy=startsAt&orderDirection=asc`

let world: World
let game: Game
let result: Condition

beforeAll(async () => {
  world = await startWorld()
  game = world.catalogue.games()[0] as Game
  result = world.catalogue.conditions(game.gameId)[0] as Condition
})
afterAll(() => world.stop())

const feed = <Body>(path: string, body?: unknown) =>
  ask<Body>(`${world.env.AZURO_API_URL}/market-manager/${path}`, body)

const control = (path: string, body: unknown) =>
  world.control.request(path, { method: 'POST', body: JSON.stringify(body) })

test('the feed is as strict and as awkward as the real one', async () => {
  const page = (query: string) => feed<{ games?: Game[] }>(`games-by-filters?${prematch}&${query}`)
  expect((await page('page=1&perPage=10')).body.games?.[0]?.title).toBe('Harbour City - Northgate')
  expect((await page('page=1&perPage=9')).status).toBe(400)
  expect((await page('page=9&perPage=10')).body).not.toHaveProperty('games')
  expect((await feed('navigation')).status).toBe(400)

  const conditions = (extended: boolean) =>
    feed<{ conditions: Condition[] }>('conditions-by-game-ids', {
      gameIds: [game.gameId],
      environment,
      extended,
    })
  expect((await conditions(false)).body.conditions).toEqual([])
  expect((await conditions(true)).body.conditions[0]?.title).not.toBe('Match Result')
  expect(result.conditionId).toMatch(new RegExp(`^6\\d{3}${game.gameId}\\d{22}$`))
})

test('the stream sends changes and no snapshot', async () => {
  const socket = new WebSocket(`${world.env.AZURO_STREAM_URL}/feed`)
  const next = async (): Promise<unknown> =>
    JSON.parse(String(await once(socket, 'message').then(([data]) => data)))
  await once(socket, 'open')
  const { conditionId } = result
  socket.send(
    JSON.stringify({ event: 'SubscribeConditions', data: { conditionIds: [conditionId], environment } }),
  )
  expect(await next()).toEqual({ event: 'SubscribedToConditions', data: [conditionId] })

  const update = next()
  await control('/odds', { conditionId, outcomeId: '1', odds: '2.50' })
  const outcomes = [{ outcomeId: 1, currentOdds: '2.5' }, { currentOdds: '3.6' }, { currentOdds: '4.2' }]
  expect(await update).toMatchObject({ event: 'ConditionUpdated', data: { id: conditionId, outcomes } })
  world.stream.dropConnections()
  await once(socket, 'close')
})

test('a control route says what is wrong with a body', async () => {
  const refusal = async (path: string, body: unknown): Promise<string> => {
    const response = await control(path, body)
    return `${response.status} ${await response.text()}`
  }
  const { conditionId } = result
  expect(await refusal('/fund', { address: '0x12', usdt: 5 })).toMatch(/^400.*address.*usdt/)
  expect(await refusal('/odds', { conditionId: '1', outcomeId: '1', odds: '2' })).toMatch(
    /^400.*no condition/,
  )
  expect(await refusal('/settle', { conditionId, won: ['9'] })).toMatch(/^400.*no outcome 9/)
  expect((await control('/settle', { conditionId, canceled: true })).status).toBe(200)
  expect(await refusal('/settle', { conditionId, won: ['1'] })).toMatch(/^400.*already settled/)
})

test('saved replies are read in any encoding, and a broken one is named', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'sideline-feed-'))
  onTestFinished(() => rm(folder, { recursive: true }))
  const now = Math.floor(world.now() / 1000)
  const read = async (path) => recordedListing(await readFeedFolder(path), now)
  await expect(read(join(folder, 'missing'))).rejects.toThrow('missing')
  await expect(startWorld({ feedDir: folder })).rejects.toThrow('No games')

  const short = await feed('condition-batch', { conditionIds: [result.conditionId], environment })
  const games = [{ ...game, startsAt: '1000' }]
  await writeFile(join(folder, 'games.json'), `\uFEFF${JSON.stringify({ games })}`, 'utf16le')
  await writeFile(join(folder, 'short.json'), `\uFEFF${JSON.stringify(short.body)}`)
  await writeFile(join(folder, 'notes.txt'), 'not JSON')
  const listing = await read(folder)
  expect(Number(listing.games[0]?.startsAt)).toBeGreaterThan(now)
  expect(listing.conditions).toMatchObject([{ title: 'Match Result', game: { gameId: game.gameId } }])

  await writeFile(join(folder, 'cut.json'), '{"games": [')
  await expect(read(folder)).rejects.toThrow('cut.json')
})
