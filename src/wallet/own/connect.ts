import { and, eq, lt } from 'drizzle-orm'
import { type Address, type Hex, hashMessage } from 'viem'
import { createSiweMessage } from 'viem/siwe'
import { CHAIN_ID } from '../../chain/contracts.js'
import { verifySignature } from '../../chain/signatures.js'
import type { Db } from '../../db/database.js'
import { type ConnectLink, connectLinks } from '../../db/schema/wallets.js'
import type { Connection } from '../../domain/challenge.js'
import { CONNECT_LINK_LIFE_MS } from '../../domain/own-wallet.js'
import type { Language } from '../../domain/preferences.js'
import { notify } from '../../jobs/outbox.js'
import { ensurePlayer } from '../../players/players.js'
import { lockWallet } from '../../players/wallet-lock.js'
import type { ConnectOutcome } from '../../signer/signer.js'
import type { WalletDeps } from '../deps.js'
import { switchMode } from '../switch-mode.js'
import { startUsingWallet } from './choose-wallet.js'

declare module '../../domain/notice.js' {
  interface NoticeKinds {
    'connect-progress': { linkId: string }
  }
}

export interface SignIn {
  link: ConnectLink
  address: Address
  /** The signing page, with no token. */
  pageUrl: string
  /** One line of ASCII that the wallet shows. */
  statement: string
}

/** The Sign-In with Ethereum message (EIP-4361). It is built from the link alone, so the page cannot choose it. */
export function buildSignInMessage({ link, address, pageUrl, statement }: SignIn): string {
  return createSiweMessage({
    domain: new URL(pageUrl).host,
    uri: pageUrl,
    version: '1',
    chainId: CHAIN_ID,
    address,
    statement,
    nonce: link.id,
    issuedAt: link.madeAt,
    expirationTime: new Date(link.madeAt.getTime() + CONNECT_LINK_LIFE_MS),
  })
}

/** Takes the wallet's signature of that message, and has the chat ask whether to use the wallet. */
export async function proveAddress(
  { db, rpc, signer }: WalletDeps,
  signIn: SignIn,
  signature: Hex,
): Promise<'wrong-signature' | undefined> {
  const { link, address } = signIn
  if (!(await verifySignature(rpc, address, hashMessage(buildSignInMessage(signIn)), signature)))
    return 'wrong-signature'
  await db.transaction(async (tx) => {
    if (await signer.recordProvenAddress(tx, link.id, address))
      await notify(tx, link.userId, { kind: 'connect-progress', linkId: link.id })
  })
  return undefined
}

/** The tap on Use this wallet. Someone with no account gets one: their link came only after the age check. */
export async function acceptWallet(
  { db, signer, now }: WalletDeps,
  { id, appLanguage }: { id: number; appLanguage: Language },
  action: Connection,
): Promise<ConnectOutcome> {
  if ((await signer.readConnectLink(db, action.linkId))?.userId !== id) return 'outdated'
  return db.transaction(async (tx) => {
    await lockWallet(tx, id)
    await ensurePlayer(tx, id, appLanguage, now())
    const outcome = await signer.connectOwnWallet(tx, id, action)
    if (outcome !== 'done') return outcome
    await switchMode(tx, id, 'real', now())
    await startUsingWallet(tx, id, 'own')
    return outcome
  })
}

/** False if the link had been used or had ended. */
export async function cancelConnectLink(db: Db, userId: number, linkId: string): Promise<boolean> {
  const mine = and(eq(connectLinks.userId, userId), eq(connectLinks.id, linkId))
  return (await db.delete(connectLinks).where(mine).returning({ id: connectLinks.id })).length > 0
}

export async function pruneConnectLinks(db: Db, before: Date): Promise<void> {
  await db.delete(connectLinks).where(lt(connectLinks.madeAt, before))
}
