import { Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { LRUCache } from 'lru-cache'
import { z } from 'zod'
import type { InlineResult, Telegram, User } from '../telegram/telegram.js'
import type { InlineView } from './client/view.js'
import { body } from './request.js'
import { GROUP, LEAGUE, PLAYER, PLAYERS } from './views.js'

const ANSWER_WAIT_MS = 10_000
const LISTS_KEPT = 100

export const playerId = z.literal(PLAYERS.map(({ id }) => id)).default(PLAYER.id)

const inChat = z.object({ playerId, chatId: z.int() })
const sayBody = inChat.extend({ text: z.string().trim().min(1).max(4096) })
const editBody = sayBody.extend({ messageId: z.int() })
const tapBody = inChat.extend({ messageId: z.int(), data: z.string() })
const inlineBody = inChat.extend({ query: z.string().max(256) })
const shareBody = inlineBody.extend({ resultId: z.string() })

/** What the players do in their chats. It adds them, and the groups that they share, to `telegram`. */
export function playerRoutes(telegram: Telegram, withLeague: boolean): Hono {
  const players = PLAYERS.map((profile) => telegram.user(profile))
  telegram.group({ ...GROUP, members: players })
  if (withLeague) {
    telegram.group({ ...LEAGUE, members: players })
    players[0]?.say(`/season@${telegram.username} start`, { chatId: LEAGUE.id })
  }
  // The results last listed for each player and query, so that a choice posts what was shown.
  const lists = new LRUCache<string, InlineResult[]>({ max: LISTS_KEPT })

  const actor = ({ playerId, chatId }: z.output<typeof inChat>): User => {
    const player = players.find(({ id }) => id === playerId)
    if (player && (chatId === playerId || chatId === GROUP.id || (withLeague && chatId === LEAGUE.id)))
      return player
    throw new HTTPException(400, { message: 'The player is not in that chat.' })
  }

  return new Hono()
    .post('/say', async (c) => {
      const asked = await body(c, sayBody)
      actor(asked).say(asked.text, { chatId: asked.chatId })
      return c.json({})
    })
    .post('/edit', async (c) => {
      const asked = await body(c, editBody)
      const player = actor(asked)
      const message = telegram.messages(player.id).find(({ id }) => id === asked.messageId)
      if (asked.chatId !== player.id || message?.from.id !== player.id)
        return c.json({ text: 'You can edit only your own messages in the private chat.' }, 409)
      player.edit(asked.messageId, asked.text)
      return c.json({})
    })
    .post('/tap', async (c) => {
      const asked = await body(c, tapBody)
      const press = actor(asked).sendCallback({ id: asked.messageId, chatId: asked.chatId }, asked.data)
      return c.json((await waitFor(press.answer, telegram)) ?? {})
    })
    .post('/inline', async (c) => {
      const asked = await body(c, inlineBody)
      const inquiry = actor(asked).inline(asked.query, { chatId: asked.chatId })
      const { results = [], button } = (await waitFor(inquiry.answer, telegram)) ?? {}
      lists.set(`${asked.playerId} ${asked.query}`, results)
      const listed = results.map(({ id, title, description }) => ({ id, title, description }))
      return c.json({ results: listed, button } satisfies InlineView)
    })
    .post('/share', async (c) => {
      const asked = await body(c, shareBody)
      const result = lists.get(`${asked.playerId} ${asked.query}`)?.find(({ id }) => id === asked.resultId)
      if (!result) return c.json({ text: 'That result is gone. Search again.' }, 409)
      actor(asked).share(result, asked.chatId)
      return c.json({})
    })
}

/** Resolves to nothing if the bot takes too long. */
function waitFor<Answer>(answer: () => Answer | undefined, telegram: Telegram): Promise<Answer | undefined> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer)
      unsubscribe()
      resolve(answer())
    }
    const check = (): void => {
      if (answer()) finish()
    }
    const timer = setTimeout(finish, ANSWER_WAIT_MS).unref()
    const unsubscribe = telegram.onChange(check)
    check()
  })
}
