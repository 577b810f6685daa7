import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest'
import { createStage } from './stage.js'

/** Refusals that follow from what a test did to the chat, and not from a message that the bot got wrong. */
const INNOCENT =
  /not modified|query is too old|to edit not found|to delete not found|Forbidden|Unauthorized|Too Many|Conflict|TOPIC_CLOSED|not enough rights|thread not found|upgraded|CHAT_ADMIN_REQUIRED/

/**
 * One stage for the file, with the bot running unless `bot` is false. Every test also checks that Telegram refused
 * none of the bot's messages and that the bot logged no fault of its own, unless the test has taken it out of the log.
 */
export function useStage({ bot = true, ...options } = {}) {
  const stage = {}
  beforeAll(async () => {
    Object.assign(stage, await createStage(inject('postgresUrl'), options))
    if (bot) await stage.startBot()
  })
  let checked = 0
  afterEach(async () => {
    await stage.liftFaults()
    if (!bot) await stage.stopBots()
    const calls = stage.telegram.calls.slice(checked)
    checked += calls.length
    const errors = stage.logs.splice(0).filter((line) => line.includes('"level":"error"'))
    expect(calls.filter(({ ok, description }) => !ok && !INNOCENT.test(description))).toEqual([])
    expect(errors).toEqual([])
  })
  afterAll(() => stage.stop())
  return stage
}
