import type { Address } from 'viem'
import { readBook } from './address-book.js'
import { raiseAlarm } from './alarm.js'
import { askCodeForCall, checkOpenCard, confirmCard, mayClaimWithOwnPol, recordCard } from './cards.js'
import { endChallenge } from './challenges.js'
import type { SignerDeps } from './deps.js'
import {
  handOutBetApproval,
  handOutCashout,
  handOutCashoutApproval,
  handOutOrder,
  handOutTransaction,
  takeCashoutSignature,
  takeOrderSignature,
} from './hand-outs.js'
import { beginKeystoreExport, exportKey, exportKeystore } from './key-export.js'
import { advanceTotpWaits, reportAuthenticator } from './lost-authenticator.js'
import { type OperatorKeys, openKeys } from './open-keys.js'
import {
  checkConnectable,
  connectOwnWallet,
  createConnectLink,
  disconnectOwnWallet,
  readConnectLink,
  recordProvenAddress,
} from './own-wallets.js'
import { makePageToken, readPageToken } from './page-links.js'
import { isKnownKey } from './pasted-keys.js'
import { pruneMacs } from './row-macs.js'
import { allowAgentToken, changeSecurity, readSecurity, restartWaits } from './security-changes.js'
import { signClaimBatch } from './sign-claim-batch.js'
import { checkOrder, signCashout, signOrder } from './sign-orders.js'
import { checkSignedSwigTransfer, readSwigKey, signSwigTransfer } from './sign-swig.js'
import {
  checkTransaction,
  permitTopUp,
  signCancellation,
  signReplacement,
  signTransaction,
} from './sign-transactions.js'
import { openSponsorAccount, type SponsorKey } from './sponsor-account.js'
import { openUpdate, sealUpdate } from './stored-updates.js'
import { beginTotpSetup, submitCode } from './totp.js'
import { checkWallet, readAddress } from './wallet-keys.js'
import {
  adoptWallets,
  createWallet,
  listCandidateAddresses,
  prepareNextWallet,
  readNextWallet,
  retireWallets,
  switchWallet,
} from './wallet-lifecycle.js'

export { deleteOpenCards, SIGNED_CARD_TABLES } from './cards.js'
export type { HandOut } from './hand-outs.js'
export type { ConnectOutcome } from './own-wallets.js'
export type { Security } from './security-changes.js'
export type { OrderRefusal } from './sign-orders.js'
export { readSponsorAddress, type SponsorKey } from './sponsor-account.js'

/** All that the rest of the bot can ask of the signer. None of it signs bytes of the caller's choosing. */
const OPERATIONS = {
  // Cards
  recordCard,
  checkOpenCard,
  askCodeForCall,
  confirmCard,
  mayClaimWithOwnPol,
  // Signatures, each for a confirmed card
  checkOrder,
  signOrder,
  signCashout,
  checkTransaction,
  signTransaction,
  signClaimBatch,
  signReplacement,
  signCancellation,
  permitTopUp,
  signSwigTransfer,
  checkSignedSwigTransfer,
  // The same for a player's own wallet, which signs on the page
  makePageToken,
  readPageToken,
  handOutBetApproval,
  handOutOrder,
  takeOrderSignature,
  handOutCashoutApproval,
  handOutCashout,
  takeCashoutSignature,
  handOutTransaction,
  // Wallets
  checkWallet,
  readAddress,
  readSwigKey,
  createWallet,
  prepareNextWallet,
  readNextWallet,
  switchWallet,
  retireWallets,
  listCandidateAddresses,
  adoptWallets,
  isKnownKey,
  createConnectLink,
  readConnectLink,
  recordProvenAddress,
  checkConnectable,
  connectOwnWallet,
  disconnectOwnWallet,
  // Safeguards and export
  readBook,
  readSecurity,
  changeSecurity,
  allowAgentToken,
  beginTotpSetup,
  submitCode,
  endChallenge,
  reportAuthenticator,
  advanceTotpWaits,
  restartWaits,
  exportKey,
  beginKeystoreExport,
  exportKeystore,
  // Upkeep
  sealUpdate,
  openUpdate,
  pruneMacs,
  raiseAlarm,
}

type WithoutDeps<Operation> = Operation extends (deps: never, ...rest: infer Rest) => infer Result
  ? (...rest: Rest) => Promise<Awaited<Result>>
  : never

/**
 * The one door to the keys. Any operation throws TamperedError if it meets a row that is not authentic, and has then
 * told the admins.
 */
export type Signer = { [Name in keyof typeof OPERATIONS]: WithoutDeps<(typeof OPERATIONS)[Name]> } & {
  sponsorAddress: Address | undefined
}

export async function openSigner(
  base: Omit<SignerDeps, 'masterKeys' | 'sponsor'>,
  keys: OperatorKeys & { sponsorKey: SponsorKey | undefined },
): Promise<Signer> {
  const sponsor = keys.sponsorKey && (await openSponsorAccount(keys.sponsorKey))
  const deps: SignerDeps = { ...base, ...(await openKeys(base, keys)), sponsor }
  const bound = Object.entries(OPERATIONS).map(([name, operation]) => [
    name,
    async (...rest: unknown[]) => {
      try {
        return await (operation as (deps: SignerDeps, ...rest: unknown[]) => unknown)(deps, ...rest)
      } catch (error) {
        await raiseAlarm(deps, error)
        throw error
      }
    },
  ])
  return { ...Object.fromEntries(bound), sponsorAddress: sponsor?.address }
}
