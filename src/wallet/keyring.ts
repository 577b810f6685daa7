import { eq } from 'drizzle-orm'
import { type Address, type Hex, type PrivateKeyAccount, toHex } from 'viem'
import { generatePrivateKey, privateKeyToAccount, privateKeyToAddress } from 'viem/accounts'
import { typedCashout } from '../azuro/cashouts.js'
import { typedOrder } from '../azuro/typed-order.js'
import { encodeCall } from '../chain/calls.js'
import { CHAIN_ID } from '../chain/contracts.js'
import { type Db, only } from '../db/database.js'
import { wallets } from '../db/schema/wallets.js'
import type { Call, Fees } from '../domain/call.js'
import type { CashoutOrder } from '../domain/cashout.js'
import type { Order } from '../domain/order.js'
import { EnvelopeError, seal, unseal } from './envelope.js'
import type { MasterKeys } from './master-keys.js'

export interface Unsigned extends Fees {
  call: Call
  nonce: number
  gas: bigint
}

/** The only code that sees a plaintext key. It signs the product's own orders and calls, and nothing else. */
export interface Keyring {
  createWallet(tx: Db, playerId: number): Promise<void>
  signOrder(playerId: number, order: Order): Promise<Hex>
  signCashout(playerId: number, order: CashoutOrder): Promise<Hex>
  signTransaction(playerId: number, transaction: Unsigned): Promise<Hex>
}

const ownerOf = (playerId: number, address: Address): string => `wallet:${playerId}:${address.toLowerCase()}`

export function createKeyring(db: Db, masterKeys: MasterKeys): Keyring {
  function masterKey(version: number): Buffer {
    const key = masterKeys.byVersion.get(version)
    if (!key) throw new EnvelopeError(`This instance does not hold master key version ${version}`)
    return key
  }

  async function accountOf(playerId: number): Promise<PrivateKeyAccount> {
    const wallet = only(await db.select().from(wallets).where(eq(wallets.playerId, playerId)))
    const key = unseal(masterKey(wallet.keyVersion), wallet.sealedKey, ownerOf(playerId, wallet.address))
    return privateKeyToAccount(toHex(key))
  }

  return {
    async createWallet(tx, playerId) {
      const key = generatePrivateKey()
      const address = privateKeyToAddress(key)
      const keyVersion = masterKeys.current
      const sealedKey = seal(
        masterKey(keyVersion),
        Buffer.from(key.slice(2), 'hex'),
        ownerOf(playerId, address),
      )
      await tx.insert(wallets).values({ playerId, address, keyVersion, sealedKey })
    },
    async signOrder(playerId, order) {
      return (await accountOf(playerId)).signTypedData(typedOrder(order))
    },
    async signCashout(playerId, order) {
      return (await accountOf(playerId)).signTypedData(typedCashout(order))
    },
    async signTransaction(playerId, { call, nonce, gas, maxFeePerGas, maxPriorityFeePerGas }) {
      const terms = { chainId: CHAIN_ID, nonce, gas, maxFeePerGas, maxPriorityFeePerGas }
      return (await accountOf(playerId)).signTransaction({ type: 'eip1559', ...terms, ...encodeCall(call) })
    },
  }
}
