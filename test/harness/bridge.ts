import { randomAddress } from '../../src/sandbox/bridge/addresses.js'
import { json, startProxy } from './proxy.js'

/** A fault proxy before 1Click. It adds the token itself, since a proxy passes on few headers. */
export async function startOneClickProxy({ ONECLICK_API_URL, ONECLICK_API_KEY }) {
  const proxy = await startProxy(ONECLICK_API_URL)
  const headers = { authorization: `Bearer ${ONECLICK_API_KEY}`, 'content-type': 'application/json' }
  function relay({ line, body }) {
    const [method, path] = line.split(' ')
    return fetch(ONECLICK_API_URL + path, { method, headers, body: body || undefined })
  }
  return {
    ...proxy,
    edit: (pattern, change) =>
      proxy.on(pattern, async (request) => {
        const reply = await relay(request)
        const body = await reply.json()
        return json(change(body) ?? body, reply.status)
      }),
    reset() {
      proxy.reset()
      proxy.on(/./, relay)
    },
  }
}

export const addressOn = (screen) => screen.buttons.flat().find((button) => button.copy_text)?.copy_text.text

/** Asks for a deposit from Tron, and returns the screen with the address to pay. */
export async function openTronDeposit(player, amount = '50') {
  const refundTo = randomAddress('tron')
  const screen = await player.say(`/deposit ${amount} usdt tron ${refundTo}`, { expected: 'on Tron (TRC20)' })
  return { screen, refundTo, address: addressOn(screen) }
}
