import type { Rpc } from './rpc.js'

/**
 * An `Rpc` that asks each distinct question once, for work that would otherwise read the same fees or balance for every
 * player. It never forgets an answer, so make a new one for each short piece of work, and send nothing through it.
 */
export function shareReads(rpc: Rpc): Rpc {
  const answers = new Map<string, Promise<unknown>>()
  const ask = (call: Parameters<Rpc>[0]): Promise<unknown> => {
    const key = JSON.stringify(call)
    const answer = answers.get(key) ?? rpc(call as never)
    answers.set(key, answer)
    return answer
  }
  return ask as Rpc
}
