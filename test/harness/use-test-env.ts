import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest'
import { MIGRATED } from './postgres.js'
import { createTestEnv } from './test-env.js'

/** Refusals that follow from what a test did to the chat, and not from a message that the bot got wrong. */
const INNOCENT =
  /not modified|query is too old|to edit not found|to delete not found|Forbidden|Unauthorized|Too Many|Conflict|TOPIC_CLOSED|not enough rights|thread not found|upgraded|CHAT_ADMIN_REQUIRED/

/**
 * One testEnv for the file, with the bot running unless `bot` is false. Every test also checks that Telegram refused
 * none of the bot's messages and that the bot logged no fault of its own, unless the test has taken it out of the log.
 */
export function useTestEnv({ bot = true, ...options } = {}) {
  const testEnv = {}
  beforeAll(async () => {
    // A file that starts its own bots gets an empty database, which they migrate.
    const template = bot ? MIGRATED : undefined
    Object.assign(testEnv, await createTestEnv(inject('postgresUrl'), { template, ...options }))
    if (bot) await testEnv.startBot()
  })
  let checked = 0
  afterEach(async () => {
    await testEnv.liftFaults()
    if (!bot) await testEnv.stopBots()
    const calls = testEnv.telegram.calls.slice(checked)
    checked += calls.length
    const errors = testEnv.logs.splice(0).filter((line) => line.includes('"level":"error"'))
    expect(calls.filter(({ ok, description }) => !ok && !INNOCENT.test(description))).toEqual([])
    expect(errors).toEqual([])
  })
  afterAll(() => testEnv.stop())
  return testEnv
}
