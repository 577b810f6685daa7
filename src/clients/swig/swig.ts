import { type SolReturn, type SwigPayment, type SwigWallet, TOKEN_PROGRAM } from '../../domain/swig.js'
import type { HttpClient } from '../http-client.js'
import { buildPaymentMessage, buildSolReturnMessage, findTokenAccount } from './messages.js'
import { parseRole } from './roles.js'
import { loadSwigSdk, SWIG_PROGRAM } from './sdk.js'
import { createSolanaRpc, type SolanaRpc } from './solana-rpc.js'

/** The first byte of an account that holds a Swig's roles. The program owns other kinds too. */
const SWIG_ACCOUNT_KIND = 1

/** Where a token account keeps its balance. */
const TOKEN_AMOUNT_OFFSET = 64

export type NoSwig = { kind: 'not-found' | 'not-a-swig' | 'unreadable' }

export interface FoundSwig {
  kind: 'found'
  wallet: SwigWallet
  /** The bytes to sign. The SDK builds a payment that is over the limit too, so check the role first. */
  buildMessage(payment: SwigPayment, blockhash: string): Promise<Buffer>
}

/** Swig wallets on Solana, read through the one HTTP client. The SDK only decodes and encodes, and calls nobody. */
export interface Swig extends Omit<SolanaRpc, 'readAccount' | 'isMainnet'> {
  readSwig(address: string): Promise<FoundSwig | NoSwig>
  readTokenBalance(owner: string, mint: string): Promise<bigint>
  buildSolReturnMessage(transfer: SolReturn, blockhash: string): Buffer
}

export function connectSwig(http: HttpClient, rpcUrl: string): Swig {
  const solana = createSolanaRpc(http, rpcUrl)
  return {
    ...solana,
    buildSolReturnMessage,
    async readSwig(address) {
      const { slot, account } = await solana.readAccount(address)
      if (!account) return { kind: 'not-found' }
      if (account.owner !== SWIG_PROGRAM || account.data[0] !== SWIG_ACCOUNT_KIND)
        return { kind: 'not-a-swig' }
      const { classic } = loadSwigSdk()
      try {
        const swig = classic.Swig.fromRawAccountData(address, Uint8Array.from(account.data))
        const roles = swig.roles.map((role) => parseRole(role, slot))
        const walletAddress = (await classic.getSwigWalletAddress(swig)).toBase58()
        return {
          kind: 'found',
          wallet: { address, walletAddress, roles },
          buildMessage: (payment, blockhash) => buildPaymentMessage(swig, payment, blockhash),
        }
      } catch {
        // The program gains kinds of permission and authority that this version of the SDK does not know.
        return { kind: 'unreadable' }
      }
    },
    async readTokenBalance(owner, mint) {
      const { account } = await solana.readAccount(findTokenAccount(owner, mint))
      const isTokenAccount =
        account?.owner === TOKEN_PROGRAM && account.data.length >= TOKEN_AMOUNT_OFFSET + 8
      return isTokenAccount ? account.data.readBigUInt64LE(TOKEN_AMOUNT_OFFSET) : 0n
    },
  }
}
