import { setTimeout as sleep } from 'node:timers/promises'
import type { Update } from 'grammy/types'
import { LRUCache } from 'lru-cache'
import {
  deleteUpdates,
  renewUpdateLeases,
  type StoredUpdate,
  storeUpdates,
  takeOverUpdates,
} from '../../db/stored-updates.js'
import { waitAtMost } from '../../domain/deadline.js'
import { DAY_MS } from '../../domain/durations.js'
import type { BotDeps } from './context.js'
import { withoutPastedSecret } from './pasted-secret.js'

const STORE_WITHIN_MS = 700
const RETRY_MS = 500

/** Past this many running handlers, updates are left with Telegram. */
const MAX_RUNNING = 5_000

/** An instance that polls is the only one, so it seldom looks for updates that another has left. */
const TICKS_BETWEEN_LOOKS_ALONE = 15

/** An update that has outlived this many instances may be what ends them. */
const MAX_RECOVERIES = 10

/**
 * Takes updates off Telegram's hands without losing any. Most are handled at once and never stored. One whose handler
 * is still running after a grace period is stored, sealed, so that Telegram can be answered. If this instance then
 * dies, another handles it again, so a handler must be safe to repeat.
 */
export interface Inbox {
  /** Resolves once each update is handled or stored. If it rejects, Telegram must deliver them again. */
  accept(updates: readonly Update[], graceMs: number): Promise<void>
  /** Begins to look after leases. With `alone`, no other instance can be at work, so no lease is waited out. */
  start(options: { alone: boolean }): Promise<void>
  /** Takes no more updates, and waits for the running handlers. */
  stop(): Promise<void>
}

const storedAt = new WeakMap<Update, Date>()

/**
 * When this update was stored, if an instance died with it. Later updates of its sender may have been handled since.
 */
export function recoveredFrom(update: Update): Date | undefined {
  return storedAt.get(update)
}

interface Handling {
  update: Update
  state: 'running' | 'handled' | 'failed'
  /** Set once storing has begun, and true if that worked. */
  stored: Promise<boolean> | undefined
  ended: Promise<void>
}

/** `handle` rejects if the update should be handled again. */
export function createInbox(
  { db, signer, log, now, timings }: BotDeps,
  handle: (update: Update) => Promise<void>,
): Inbox {
  const running = new Map<number, Handling>()
  /** Updates that have been taken on without Telegram being told, so that their next delivery is a repeat. */
  const unconfirmed = new LRUCache<number, true>({ max: MAX_RUNNING * 2 })
  /** Updates that are done with, and whose rows are yet to be deleted. */
  const finished = new Set<number>()
  const leaseEnd = (): Date => new Date(now() + timings.lease)
  let stopping = false
  let upkeep: Promise<void> | undefined
  let timer: NodeJS.Timeout | undefined

  function begin(update: Update, stored?: Promise<boolean>): Handling {
    const handling: Handling = { update, state: 'running', stored, ended: Promise.resolve() }
    running.set(update.update_id, handling)
    handling.ended = run(handling).finally(() => running.delete(update.update_id))
    return handling
  }

  async function run(handling: Handling): Promise<void> {
    const id = handling.update.update_id
    while (
      !(await handle(handling.update).then(
        () => true,
        () => false,
      ))
    ) {
      // Stop retrying if the update is not stored, since Telegram will deliver it again, or if the bot is shutting
      // down.
      if (!handling.stored || !(await handling.stored) || stopping) {
        handling.state = 'failed'
        unconfirmed.delete(id)
        return
      }
      await sleep(RETRY_MS)
    }
    handling.state = 'handled'
    if (!handling.stored) return
    await handling.stored
    finished.add(id)
    // If Postgres is away, the upkeep deletes the row.
    await deleteFinished([id]).catch(() => {})
  }

  async function deleteFinished(ids: number[]): Promise<void> {
    await deleteUpdates(db, ids)
    for (const id of ids) finished.delete(id)
  }

  function store(slow: readonly Handling[]): void {
    const rows = slow.map(async ({ update }) => ({
      dueAt: leaseEnd(),
      ...(await signer.sealUpdate(update.update_id, JSON.stringify(withoutPastedSecret(update)))),
    }))
    const stored = Promise.all(rows)
      .then((sealed) => storeUpdates(db, sealed))
      .then(
        () => true,
        (error) => {
          log.warn({ error }, 'cannot store slow updates')
          return false
        },
      )
    for (const handling of slow) handling.stored = stored
  }

  /** Whether every one of these is handled or stored, once those that need it have been stored. */
  async function secure(handlings: readonly Handling[]): Promise<boolean> {
    const isSafe = async ({ state, stored }: Handling): Promise<boolean> =>
      state === 'handled' || (await stored) === true
    const safe = await Promise.all(handlings.map(isSafe))
    const slow = handlings.filter(({ state }, index) => state === 'running' && !safe[index])
    if (slow.length > 0) store(slow)
    return (await Promise.all(handlings.map(isSafe))).every(Boolean)
  }

  async function recover(row: StoredUpdate): Promise<void> {
    if (running.has(row.id) || finished.has(row.id)) return
    try {
      const update: Update = JSON.parse(await signer.openUpdate(row))
      if (row.recoveries > MAX_RECOVERIES || now() - row.storedAt.getTime() > DAY_MS)
        throw new Error('It is more than a day old, or has been tried too often')
      storedAt.set(update, row.storedAt)
      begin(update, Promise.resolve(true))
      // The instance that stored it may have died before it could tell Telegram.
      unconfirmed.set(row.id, true)
    } catch (error) {
      log.error({ error }, 'dropped a stored update')
      finished.add(row.id)
    }
  }

  async function keepUp(): Promise<void> {
    await deleteFinished([...finished])
    await renewUpdateLeases(
      db,
      [...running].flatMap(([id, { stored }]) => (stored ? id : [])),
      leaseEnd(),
    )
    if (!stopping)
      for (const row of await takeOverUpdates(db, leaseEnd(), new Date(now()))) await recover(row)
  }

  return {
    async accept(updates, graceMs) {
      if (stopping || running.size >= MAX_RUNNING) throw new Error('Not taking updates')
      const handlings = updates.flatMap(
        (update) => running.get(update.update_id) ?? (unconfirmed.has(update.update_id) ? [] : begin(update)),
      )
      await waitAtMost(graceMs, Promise.all(handlings.map(({ ended }) => ended)))
      if (
        handlings.every(({ state }) => state === 'handled') ||
        (await waitAtMost(STORE_WITHIN_MS, secure(handlings)))
      ) {
        for (const { update_id } of updates) unconfirmed.delete(update_id)
        return
      }
      for (const { update, state } of handlings)
        if (state !== 'failed') unconfirmed.set(update.update_id, true)
      throw new Error('An update could be neither handled nor stored')
    },
    async start({ alone }) {
      if (alone) for (const row of await takeOverUpdates(db, leaseEnd())) await recover(row)
      let ticks = 0
      timer = setInterval(() => {
        const hasOwnWork = running.size > 0 || finished.size > 0
        if (alone && !hasOwnWork && ++ticks % TICKS_BETWEEN_LOOKS_ALONE > 0) return
        upkeep ??= keepUp()
          .catch((error) => log.warn({ error }, 'cannot look after stored updates'))
          .finally(() => {
            upkeep = undefined
          })
      }, timings.leaseRenewal)
    },
    async stop() {
      stopping = true
      await upkeep
      await Promise.all([...running.values()].map(({ ended }) => ended))
      clearInterval(timer)
      await deleteFinished([...finished])
    },
  }
}
