import { createHash } from 'node:crypto'

/** A stream of choices that depends only on the seed and its name, not on how the run's timing falls. */
export function randomStream(seed, name) {
  let count = 0
  const next = () =>
    createHash('sha256').update(`${seed}:${name}:${count++}`).digest().readUInt32BE() / 2 ** 32
  return {
    chance: (probability) => next() < probability,
    between: (least, most) => least + Math.floor(next() * (most - least + 1)),
    pick: (items) => items[Math.floor(next() * items.length)],
  }
}
