import { createWalletClient, http, publicActions } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { polygon } from 'viem/chains'
import { freePort } from './instance.js'
import { until } from './until.js'

/** The settings of a bot that serves the signing page. */
export async function pageSettings() {
  const PORT = String(await freePort())
  return { PORT, PUBLIC_URL: `http://127.0.0.1:${PORT}` }
}

/** A wallet app with one key. A test sets `chainId`, or an error for a method in `faults`, to make it difficult. */
export class KeyWallet {
  chainId = '0x89'
  faults = {}
  asked = []
  /** The sandbox's Ethereum, for a test that has this wallet send there. */
  ethereum

  constructor(world, key = generatePrivateKey()) {
    this.key = key
    this.account = privateKeyToAccount(key)
    this.address = this.account.address
    const transport = http(world.env.POLYGON_RPC_URL)
    this.client = createWalletClient({ account: this.account, chain: polygon, transport }).extend(
      publicActions,
    )
  }

  async request({ method, params }) {
    this.asked.push(method)
    if (this.faults[method]) throw this.faults[method]
    switch (method) {
      case 'eth_requestAccounts':
        return [this.address.toLowerCase()]
      case 'eth_chainId':
        return this.chainId
      case 'wallet_switchEthereumChain':
        this.chainId = params[0].chainId
        return null
      case 'personal_sign':
        return this.signMessage(params[0])
      case 'eth_signTypedData_v4': {
        const typedData = JSON.parse(params[1])
        // MetaMask hashes an empty domain without this.
        if (!typedData.types.EIP712Domain) throw new Error('No EIP712Domain')
        return this.signTypedData(typedData)
      }
      case 'eth_sendTransaction':
        if (params[0].chainId !== this.chainId) throw { code: 4901, message: 'Wrong chainId' }
        if (this.chainId === '0x1') return this.ethereum.sendAs(params[0])
        return this.send({ to: params[0].to, data: params[0].data })
      default:
        throw { code: 4200, message: 'Unsupported method' }
    }
  }

  signMessage(raw) {
    return this.account.signMessage({ message: { raw } })
  }

  signTypedData(typedData) {
    return this.account.signTypedData(typedData)
  }

  send(transaction) {
    return this.client.sendTransaction(transaction)
  }
}

export const linkOn = (message) => message.buttons.flat().find(({ url }) => url?.includes('/sign#'))?.url

/** Says to the bot what the page's script would, with no browser. */
export class PageVisit {
  constructor(url, wallet) {
    this.url = new URL(url)
    this.wallet = wallet
  }

  async ask(action) {
    const body = JSON.stringify({ token: this.url.hash.slice(1), ...action })
    const reply = await fetch(this.url, { method: 'POST', body })
    return { ...(await reply.json()), httpStatus: reply.status }
  }

  view() {
    return this.ask({ action: 'view' })
  }

  /** Presses the page's button, as far as the request for the wallet. */
  async handOut() {
    this.step = (await this.view()).step
    return this.ask({ action: 'hand-out', step: this.step.id, account: this.wallet.address })
  }

  submit(signature) {
    return this.ask({ action: 'signed', step: this.step.id, account: this.wallet.address, signature })
  }

  /** Presses the page's button, and has the wallet say yes. */
  async press() {
    const { request, problem } = await this.handOut()
    if (!request) throw new Error(`Nothing was handed out: ${problem}`)
    const answer = await this.wallet.request(request)
    if (request.method !== 'eth_sendTransaction') return this.submit(answer)
    return until(async () => {
      const view = await this.ask({ action: 'sent', step: this.step.id, hash: answer })
      return view.httpStatus === 200 && !view.status?.startsWith('Sent') && view
    })
  }

  /** Presses every button in turn, and returns their labels. */
  async finish() {
    const pressed = []
    for (let { step } = await this.view(); step && pressed.length < 10; { step } = await this.press())
      pressed.push(step.label)
    return pressed
  }
}

/** Waits for a card to have its link, and opens that with the player's wallet. */
export async function openPage(player, card, wallet = player.wallet) {
  const url = await until(
    () => linkOn(player.current(card)),
    () => `a link\n${player.transcript()}`,
  )
  return new PageVisit(url, wallet)
}

/** /connect as far as the chat's answer to the sign-in. */
export async function signIn(player, wallet) {
  if (!linkOn(await player.say('/connect'))) await player.tap(/18/)
  const { id } = player.screen
  await new PageVisit(linkOn(player.screen), wallet).press()
  player.screen = await until(() => player.all(wallet.address).find((message) => message.id > id))
  return player.screen
}

/** Connects a funded wallet, which the player's `address` then names. A visitor joins with it. */
export async function connect(
  player,
  funds = { usdt: '100', pol: '1' },
  wallet = new KeyWallet(player.world),
) {
  await player.world.fund({ address: wallet.address, ...funds })
  await signIn(player, wallet)
  await player.tap(/Use this wallet|Usar esta cartera/)
  return Object.assign(player, { wallet, heldAddress: player.address, address: wallet.address })
}

export async function betOnPage(player, picks, stake) {
  const card = await player.confirm(picks, stake)
  await (await openPage(player, card)).finish()
  return player.seeOn(card, 'Bet placed')
}
