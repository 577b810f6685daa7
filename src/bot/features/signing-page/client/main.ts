import { askBot, BotUnavailableError, OFFLINE, sleep, tellBot } from './bot-api.js'
import { element, renderCardText } from './card-text.js'
import type { PageAction, PageView } from './view.js'
import { listAppLinks, nameProblem, prepareWallet, type Wallet, watchWallets } from './wallets.js'

const POLL_MS = 1_000

/** A signature is not given up at the first dropped connection, since the player would have to make it again. */
const PATIENT_TRIES = 20

const FIRST_TRIES = 3

let view: PageView | undefined
let wallets: Wallet[] = []
/** The wallet that has shown the right account on the right network. */
let chosen: Wallet | undefined
/** The page has been used, and not only opened. */
let isBegun = false
let isBusy = false

function fill(id: string, ...children: (Node | string)[]): void {
  document.getElementById(id)?.replaceChildren(...children)
}

function button(
  label: string,
  onClick: (node: HTMLButtonElement) => unknown,
  className = '',
): HTMLButtonElement {
  const node = Object.assign(element('button', label), { type: 'button', className })
  node.addEventListener('click', () => onClick(node))
  return node
}

function show(next: PageView): void {
  document.documentElement.lang = next.language
  // Drawing it again would fold up a payload that is being read.
  if (next.card !== view?.card) fill('card', ...renderCardText(next.card))
  fill('problem', ...renderCardText(next.problem ?? ''))
  fill('status', next.status ?? '')
  view = next
  showControls()
}

function showControls(): void {
  fill('controls', ...(view?.step && !isBusy ? buildControls(view, view.step.label) : []))
}

function buildControls({ words }: PageView, label: string): Node[] {
  const wallet = chosen
  if (wallet) return [button(label, () => run(() => takeStep(wallet)), 'main')]
  if (wallets.length > 0) {
    const choices = wallets.map((each) =>
      button(each.name || words['browser-wallet'], () => run(() => choose(each))),
    )
    return [element('p', words.choose), ...choices]
  }
  const links = listAppLinks(location.href).map(({ name, href }) =>
    Object.assign(element('a', name), { href, rel: 'noreferrer' }),
  )
  const copy = button(words.copy, async (node) => {
    await navigator.clipboard.writeText(location.href)
    node.textContent = words.copied
  })
  return [element('p', words['no-wallet']), ...links, copy]
}

/** Does one piece of work with the controls hidden, and puts any failure into words. */
async function run(work: () => Promise<void>): Promise<void> {
  isBusy = true
  showControls()
  const before = view
  try {
    await work().catch(async (error) => {
      if (error instanceof BotUnavailableError) throw error
      chosen = undefined
      show(await askBot({ action: 'problem', problem: nameProblem(error) }))
    })
  } catch (error) {
    view = before
    const said = error instanceof BotUnavailableError ? error.view?.card : undefined
    fill('problem', ...renderCardText(said ?? view?.words.offline ?? OFFLINE))
    fill('status')
  }
  isBusy = false
  showControls()
}

function askToLook(): void {
  fill('problem')
  fill('status', view?.words['look-at-wallet'] ?? '')
}

async function choose(wallet: Wallet): Promise<void> {
  isBegun = true
  // Signing in moves nothing, so it needs no button of its own.
  if (!view?.step?.account) return takeStep(wallet)
  askToLook()
  await prepareWallet(wallet, view.step.account, view.step.chainId)
  chosen = wallet
  await follow({ action: 'view' })
}

async function takeStep(wallet: Wallet): Promise<void> {
  if (!view?.step) return
  const { id: step, account: wanted, chainId } = view.step
  askToLook()
  // The account or the network may have been changed since the wallet was chosen.
  const account = await prepareWallet(wallet, wanted, chainId)
  const handedOut = await askBot({ action: 'hand-out', step, account })
  const { request } = handedOut
  if (!request) return show(handedOut)
  const answer = await wallet.provider.request(request).then(String, async (error) => {
    show(await askBot({ action: 'problem', problem: nameProblem(error), ofRequest: true }))
  })
  if (answer === undefined) return
  if (request.method === 'eth_sendTransaction') return follow({ action: 'sent', step, hash: answer })
  return follow({ action: 'signed', step, account, signature: answer })
}

/** Sends the action, and then keeps the page up to date for as long as something is on its way. */
async function follow(action: PageAction): Promise<void> {
  const next = await askBot(action, view ? PATIENT_TRIES : FIRST_TRIES)
  show(next)
  if (!next.isWaiting) return
  await sleep(POLL_MS)
  return follow(action.action === 'sent' ? action : { action: 'view' })
}

watchWallets((found) => {
  wallets = found
  showControls()
})
window.addEventListener('hashchange', () => location.reload())
window.addEventListener('pagehide', () => {
  if (isBegun && view?.step?.account) tellBot({ action: 'problem', problem: 'closed' })
})
void run(() => follow({ action: 'view' }))
