import { readFile } from 'node:fs/promises'
import { type Context, Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { streamSSE } from 'hono/streaming'
import { z } from 'zod'
import type { Telegram } from '../telegram/telegram.js'
import type { Game, GameResult } from './client/view.js'
import { playerId, playerRoutes } from './players.js'
import { body, guard } from './request.js'
import { chatViews, walletAddress } from './views.js'

export type PageActions = {
  fund(address: string): Promise<void>
  openGames(): Promise<Game[]>
  finishGame(gameId: string, result: GameResult): Promise<void>
}

const STATIC = new URL('./client/', import.meta.url)
// Both src/sandbox/page and dist/sandbox/page are three folders below the package's root.
const COMPILED = new URL('../../../dist/sandbox/page/client/', import.meta.url)

const fundBody = z.object({ playerId })
const finishBody = z.object({ gameId: z.string(), result: z.enum(['win', 'lose', 'void']) })

/** The chat page, at `/` and under `/chat/`. It adds three players and their group to `telegram`. */
export function chatPage(telegram: Telegram, actions: PageActions, withLeague: boolean): Hono {
  const app = new Hono()
  app.use('/', guard)
  app.use('/chat/*', guard)
  app.onError((error, c) =>
    c.json({ text: error.message }, error instanceof HTTPException ? error.status : 500),
  )

  app.get('/', () => asset(STATIC, 'index.html', 'text/html'))
  app.get('/chat/:name{[a-z]+\\.css}', (c) => asset(STATIC, c.req.param('name'), 'text/css'))
  app.get('/chat/:name{[a-z]+\\.js}', (c) => asset(COMPILED, c.req.param('name'), 'text/javascript'))
  app.get('/chat/events', (c) => streamChats(c, telegram, withLeague))

  app.get('/chat/files/:chatId/:messageId', (c) => {
    const messages = telegram.messages(Number(c.req.param('chatId')))
    const file = messages.find((message) => message.id === Number(c.req.param('messageId')))?.file
    if (!file) return c.notFound()
    // Never a type that a browser would run. An <img> finds a picture's format by itself.
    const type = file.kind === 'photo' ? 'image/png' : 'application/octet-stream'
    return c.body(new Uint8Array(file.bytes), 200, { 'content-type': type })
  })

  app.route('/chat', playerRoutes(telegram, withLeague))

  app.post('/chat/fund', async (c) => {
    const address = walletAddress(telegram, (await body(c, fundBody)).playerId)
    if (!address)
      return c.json({ text: 'Open /wallet first, so that the sandbox can see your address.' }, 409)
    await actions.fund(address)
    return c.json({ text: 'Added 100 USDT and 1 POL of play money.' })
  })

  app.get('/chat/games', async (c) => c.json({ games: await actions.openGames() }))

  app.post('/chat/finish', async (c) => {
    const { gameId, result } = await body(c, finishBody)
    await actions.finishGame(gameId, result)
    return c.json({ text: 'The game is over.' })
  })
  return app
}

async function asset(folder: URL, name: string, type: string): Promise<Response> {
  const text = await readFile(new URL(name, folder), 'utf8').catch((cause: unknown) => {
    throw new HTTPException(404, { message: `${name} is not part of this build.`, cause })
  })
  return new Response(text, { headers: { 'content-type': `${type}; charset=utf-8` } })
}

/** Sends every chat whole, at once and after every change. Changes made during a write share one event. */
function streamChats(c: Context, telegram: Telegram, withLeague: boolean): Response {
  return streamSSE(c, async (stream) => {
    let wake = (): void => {}
    const unsubscribe = telegram.onChange(() => wake())
    stream.onAbort(() => wake())
    while (!stream.aborted) {
      const changed = new Promise<void>((resolve) => {
        wake = resolve
      })
      await stream.writeSSE({ data: JSON.stringify(chatViews(telegram, withLeague)), retry: 1000 })
      await changed
    }
    unsubscribe()
  })
}
