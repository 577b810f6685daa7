import type { PublicKey, TransactionInstruction } from '@solana/web3.js'
import type { Swig as SwigAccount } from '@swig-wallet/classic'
import { getBridgeAsset } from '../../domain/bridge-assets.js'
import { PRIORITY_FEE, type SolReturn, type SwigPayment, TOKEN_PROGRAM } from '../../domain/swig.js'
import { loadSwigSdk } from './sdk.js'

const ASSOCIATED_TOKEN_PROGRAM = 'ATokenGPvbdGVxr1b2hvZbsiqW5xWH25efTNsLJA8knL'

/** The first byte of these instructions' data. */
const CREATE_IF_MISSING = 1
const TRANSFER_CHECKED = 12

const toKey = (address: string): PublicKey => new (loadSwigSdk().web3.PublicKey)(address)

/** The account in which an address keeps a token. */
export function findTokenAccount(owner: string, mint: string): string {
  const seeds = [owner, TOKEN_PROGRAM, mint].map((address) => toKey(address).toBuffer())
  return loadSwigSdk()
    .web3.PublicKey.findProgramAddressSync(seeds, toKey(ASSOCIATED_TOKEN_PROGRAM))[0]
    .toBase58()
}

function buildInstruction(
  program: string,
  data: Buffer,
  accounts: [address: string, access?: 'writes' | 'signs' | 'pays'][],
): TransactionInstruction {
  const keys = accounts.map(([address, access]) => ({
    pubkey: toKey(address),
    isSigner: access === 'signs' || access === 'pays',
    isWritable: access === 'writes' || access === 'pays',
  }))
  return new (loadSwigSdk().web3.TransactionInstruction)({ programId: toKey(program), keys, data })
}

function compile(payer: string, blockhash: string, instructions: TransactionInstruction[]): Buffer {
  const { Message } = loadSwigSdk().web3
  return Message.compile({ payerKey: toKey(payer), recentBlockhash: blockhash, instructions }).serialize()
}

/** The key pays for the deposit address's token account, outside the Swig, so the role needs no right to spend SOL. */
export async function buildPaymentMessage(
  account: SwigAccount,
  { key, roleId, quote }: SwigPayment,
  blockhash: string,
): Promise<Buffer> {
  const { classic, web3 } = loadSwigSdk()
  const { contract: mint, decimals } = getBridgeAsset(quote)
  const wallet = (await classic.getSwigWalletAddress(account)).toBase58()
  const destination = findTokenAccount(quote.depositAddress, mint)
  const data = Buffer.alloc(10)
  data.writeUInt8(TRANSFER_CHECKED, 0)
  data.writeBigUInt64LE(quote.amount, 1)
  data.writeUInt8(decimals, 9)
  const transfer = buildInstruction(TOKEN_PROGRAM, data, [
    [findTokenAccount(wallet, mint), 'writes'],
    [mint],
    [destination, 'writes'],
    [wallet, 'signs'],
  ])
  return compile(key, blockhash, [
    web3.ComputeBudgetProgram.setComputeUnitLimit(PRIORITY_FEE),
    web3.ComputeBudgetProgram.setComputeUnitPrice(PRIORITY_FEE),
    buildInstruction(ASSOCIATED_TOKEN_PROGRAM, Buffer.of(CREATE_IF_MISSING), [
      [key, 'pays'],
      [destination, 'writes'],
      [quote.depositAddress],
      [mint],
      [web3.SystemProgram.programId.toBase58()],
      [TOKEN_PROGRAM],
    ]),
    ...(await classic.getSignInstructions(account, roleId, [transfer])),
  ])
}

export function buildSolReturnMessage({ key, to, lamports }: SolReturn, blockhash: string): Buffer {
  const { SystemProgram } = loadSwigSdk().web3
  return compile(key, blockhash, [
    SystemProgram.transfer({ fromPubkey: toKey(key), toPubkey: toKey(to), lamports }),
  ])
}
