import { getTypesForEIP712Domain, isHash, numberToHex, serializeTypedData } from 'viem'
import { rpcFor } from '../../../chain/other-networks.js'
import { readReceipt } from '../../../chain/receipts.js'
import type { WalletProblem } from '../../../domain/own-wallet.js'
import { type CardName, isStakingCall } from '../../../domain/transaction.js'
import type { HandOut } from '../../../signer/signer.js'
import { networkOfCard, type Step, saveWalletProblem } from '../../../wallet/own/page-flow.js'
import type { BotDeps } from '../../telegram/context.js'
import { onNetwork, type Translator } from '../../ui/translator.js'
import type { PageView } from './client/view.js'
import { type LoadedCard, loadPageCard } from './page-cards.js'
import type { PageContent, PageRequest } from './page-request.js'
import { problemText } from './signing-link.js'

/** What came of one request from the page. */
interface Outcome {
  problem?: WalletProblem | undefined
  handOut?: HandOut
  /** The wallet has sent this step's transaction, which is yet to take effect. */
  sentStep?: string
}

/** The page of a confirmed card: it does what was asked, and then draws the card as it has become. */
export async function answerCardPage(
  deps: BotDeps,
  words: Translator,
  before: LoadedCard,
  request: PageRequest,
): Promise<PageContent> {
  const { flow } = before
  const network = networkOfCard(before.card)
  const { chainId } = network
  const t = onNetwork(words, network)
  const { problem, handOut, sentStep } = await act(deps, before, request)
  const { card, draw } = (await loadPageCard(deps, flow.kind.name, before.card.id)) ?? before
  const said = { problem: problem && problemText(t, problem, card) }
  const wait = await flow.readWait(deps, card)
  if (!wait || deps.now() >= wait.until) return { ...said, card: t('page-expired') }

  // A hand-out has been recorded by now, so nothing that could fail stands between it and the wallet.
  const account = card.ownAddress ?? ''
  const drawn = { ...said, card: await draw(deps, t, card) }
  if (handOut) return { ...drawn, request: toWalletRequest(handOut, account, chainId) }
  const step = wait.isOpen ? await flow.findStep(deps, card) : undefined
  if (!step)
    return {
      ...drawn,
      status: t('page-finished'),
      isWaiting: !problem && !wait.isOver && network.finalityMinutes === 0,
    }
  if (step.id === sentStep) return { ...drawn, status: t('page-sent'), isWaiting: true }
  return { ...drawn, step: { id: step.id, label: labelStep(t, flow.kind.name, step), account, chainId } }
}

async function act(deps: BotDeps, { flow, card }: LoadedCard, request: PageRequest): Promise<Outcome> {
  async function record(problem: WalletProblem | undefined): Promise<Outcome> {
    await saveWalletProblem(deps.db, flow, card, problem ?? null)
    return { problem }
  }
  const report = async (problem: WalletProblem, ofRequest = false): Promise<Outcome> =>
    record((await flow.takeProblem?.(deps, card, problem, ofRequest)) ?? problem)
  if (request.action === 'view') return {}
  // A signature is looked at even after the card has ended, so that the player is told that it came too late.
  if (request.action === 'signed')
    return record(await flow.takeSignature?.(deps, card, request.step, request.signature))
  if (!(await flow.readWait(deps, card))?.isOpen) return {}
  if (request.action === 'problem') return report(request.problem, request.ofRequest)
  if (request.action === 'sent') {
    // A Safe's hash is not a transaction's, and has no receipt.
    const receipt = isHash(request.hash)
      ? await readReceipt(rpcFor(deps, networkOfCard(card)), request.hash)
      : undefined
    if (receipt?.status === 'reverted') return report('reverted')
    if (receipt) await flow.takeReceipt?.(deps, card, receipt)
    // An approval that is mined and still needed was lowered in the wallet, so it is offered again.
    return receipt && request.step === 'approve' ? {} : { sentStep: request.step }
  }

  if (request.account !== card.ownAddress) return report('other-account')
  const step = await flow.findStep(deps, card)
  const result = step?.id === request.step ? await flow.handOut(deps, card, step) : undefined
  if (typeof result === 'string') return record(result)
  return result ? { ...(await record(undefined)), handOut: result } : {}
}

function toWalletRequest(handOut: HandOut, from: string, chainId: number): NonNullable<PageView['request']> {
  if (handOut.kind === 'send') {
    const { to, data, value } = handOut.transaction
    const transaction = { from, to, data, value: numberToHex(value), chainId: numberToHex(chainId) }
    return { method: 'eth_sendTransaction', params: [transaction] }
  }
  const { typedData } = handOut
  const types: Record<string, unknown> = {
    EIP712Domain: getTypesForEIP712Domain({ domain: typedData.domain }),
    ...typedData.types,
  }
  return { method: 'eth_signTypedData_v4', params: [from, serializeTypedData({ ...typedData, types })] }
}

function labelStep(t: Translator, name: CardName, step: Step): string {
  if (step.kind === 'sign')
    return name === 'cashout'
      ? t.plain('page-step-cashout')
      : t.plain('page-step-bet', { position: step.position, count: step.count })
  const { call } = step
  if (call.kind === 'approve' && call.amount > 0n)
    return t.plain('page-step-approve', { amount: call.amount })
  if (isStakingCall(call)) return t.plain('page-step-staking')
  if (call.kind === 'approve-cashout') return t.plain('page-step-approve-cashout')
  return t.plain(call.kind === 'claim' ? 'page-step-claim' : 'page-step-revoke')
}
