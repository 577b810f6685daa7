import { setTimeout as sleep } from 'node:timers/promises'

/** Waits for `probe` to give something truthy. `describe` says what was awaited if it never does. */
export async function until(probe, describe = () => String(probe), timeoutMs = 25_000) {
  const deadline = Date.now() + timeoutMs
  for (let pause = 5; ; pause = Math.min(pause * 1.2, 80)) {
    const found = await probe()
    if (found) return found
    if (Date.now() > deadline) throw new Error(`Timed out waiting for ${describe()}`)
    await sleep(pause)
  }
}
