import { stringToHex } from 'viem'
import type { ConnectLink } from '../../../db/schema/wallets.js'
import { buildSignInMessage, proveAddress } from '../../../wallet/own/connect.js'
import type { BotDeps } from '../../telegram/context.js'
import type { Translator } from '../../ui/translator.js'
import type { PageContent, PageRequest } from './page-request.js'
import { pageUrl, problemText } from './signing-link.js'

/** The page of a link from /connect. The first wallet to sign in uses the link up. */
export async function answerConnectPage(
  deps: BotDeps,
  t: Translator,
  link: ConnectLink,
  request: PageRequest,
): Promise<PageContent> {
  const done = { card: t('page-signed-in') }
  if (link.address) return done
  const open = { card: t('page-connect'), step: { id: 'sign-in', label: t.plain('page-step-sign-in') } }
  if (request.action === 'problem') return { ...open, problem: problemText(t, request.problem) }
  if (request.action !== 'hand-out' && request.action !== 'signed') return open

  const statement = t.plain('page-sign-in-statement', { userId: String(link.userId) })
  const signIn = { link, address: request.account, pageUrl: pageUrl(deps), statement }
  if (request.action === 'hand-out') {
    const params = [stringToHex(buildSignInMessage(signIn)), request.account]
    return { ...open, request: { method: 'personal_sign', params } }
  }
  const problem = await proveAddress(deps, signIn, request.signature)
  return problem ? { ...open, problem: problemText(t, problem) } : done
}
