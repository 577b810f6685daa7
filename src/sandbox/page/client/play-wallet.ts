// The demo adds this to the bot's signing page, where it announces itself as a wallet extension would (EIP-6963).

const provider = {
  async request(request: object): Promise<unknown> {
    const reply = await fetch('sign/play-wallet', { method: 'POST', body: JSON.stringify(request) })
    const { result, error } = await reply.json()
    if (error) throw new Error(error)
    return result
  },
}

const info = { uuid: crypto.randomUUID(), name: 'Play wallet', rdns: 'invalid.sideline.play', icon: 'data:,' }

function announce(): void {
  window.dispatchEvent(new CustomEvent('eip6963:announceProvider', { detail: { info, provider } }))
}

window.addEventListener('eip6963:requestProvider', announce)
announce()
