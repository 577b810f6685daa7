const POLYGON = 137

/** EIP-1193. */
export interface Provider {
  request(request: { method: string; params?: unknown[] }): Promise<unknown>
}

export interface Wallet {
  name: string
  provider: Provider
}

/** Its message is one of the problems that the bot has words for. */
class WalletProblemError extends Error {}

/** Calls back with all that are known, whenever one more appears. Wallets can load after the page. */
export function watchWallets(onChange: (wallets: Wallet[]) => void): void {
  const announced = new Map<string, Wallet>()
  function report(): void {
    const { ethereum } = window as { ethereum?: Provider }
    // Its flags do not say which it is: Vultisig, for one, sets `isMetaMask`.
    const unnamed = ethereum ? [{ name: '', provider: ethereum }] : []
    onChange(announced.size > 0 ? [...announced.values()] : unnamed)
  }
  window.addEventListener('eip6963:announceProvider', (event) => {
    const { info, provider } = (event as CustomEvent).detail
    announced.set(String(info.rdns ?? info.uuid), { name: String(info.name), provider })
    report()
  })
  window.addEventListener('ethereum#initialized', report)
  window.addEventListener('load', report)
  window.dispatchEvent(new Event('eip6963:requestProvider'))
  report()
}

/** Has the wallet on the network, and returns its account, which must be `wanted` if that is given. */
export async function prepareWallet(
  { provider }: Wallet,
  wanted: string | undefined,
  network = POLYGON,
): Promise<string> {
  const accounts = (await provider.request({ method: 'eth_requestAccounts' })) as string[]
  const account = wanted ? accounts.find((each) => each.toLowerCase() === wanted.toLowerCase()) : accounts[0]
  if (!account) throw new WalletProblemError(accounts.length > 0 ? 'other-account' : 'failed')

  const switched = await provider
    .request({ method: 'wallet_switchEthereumChain', params: [{ chainId: `0x${network.toString(16)}` }] })
    .then(
      () => true,
      () => false,
    )
  // Some wallets report a switch that they have not made, and some cannot switch but are on it already.
  const chainId = await provider.request({ method: 'eth_chainId' }).catch(() => undefined)
  if (chainId ? Number(chainId) !== network : !switched) throw new WalletProblemError('wrong-network')
  return account
}

export function nameProblem(error: unknown): string {
  if (error instanceof WalletProblemError) return error.message
  const { code, message, data } = Object(error)
  const said = `${message} ${data?.message}`
  if (code === 4001 || /user (rejected|denied|cancel)/i.test(said)) return 'declined'
  if (/insufficient funds/i.test(said)) return 'no-pol'
  if (code === 4901 || /chain ?id/i.test(said)) return 'wrong-network'
  return code === 4100 ? 'other-account' : 'failed'
}

/** Links that open this page in a wallet's own browser. */
export function listAppLinks(url: string): { name: string; href: string }[] {
  return [
    { name: 'MetaMask', href: `https://metamask.app.link/dapp/${url.replace(/^https?:\/\//, '')}` },
    {
      name: 'Trust Wallet',
      href: `https://link.trustwallet.com/open_url?coin_id=60&url=${encodeURIComponent(url)}`,
    },
  ]
}
