import { hkdfSync, randomBytes } from 'node:crypto'
import { eq, ne } from 'drizzle-orm'
import { Secret, TOTP } from 'otpauth'
import { type Address, type Hex, type PrivateKeyAccount, toHex } from 'viem'
import { generatePrivateKey, privateKeyToAccount, privateKeyToAddress } from 'viem/accounts'
import { CHAIN_ID } from '../chain/contracts.js'
import { encodeCall } from '../chain/encode-call.js'
import { typedCashout } from '../clients/azuro/cashouts.js'
import { typedOrder } from '../clients/azuro/typed-order.js'
import { type Db, only } from '../db/database.js'
import { wallets } from '../db/schema/wallets.js'
import type { CashoutOrder } from '../domain/cashout.js'
import type { Order } from '../domain/order.js'
import type { Call, Fees } from '../domain/transaction.js'
import { EnvelopeError, seal, unseal } from './envelope.js'
import { buildKeystore } from './keystore.js'
import type { MasterKeys } from './master-keys.js'

export interface Unsigned extends Fees {
  call: Call
  nonce: number
  gas: bigint
}

export interface SealedUpdate {
  sealed: string
  keyVersion: number
}

/** The only code that sees a plaintext key. It signs the product's own orders and calls, and nothing else. */
export interface Keyring {
  sponsorAddress: Address | undefined
  createWallet(tx: Db, playerId: number): Promise<void>
  signOrder(playerId: number, order: Order): Promise<Hex>
  signCashout(playerId: number, order: CashoutOrder): Promise<Hex>
  signTransaction(signer: number | 'sponsor', transaction: Unsigned): Promise<Hex>
  /** The two ways in which a key leaves. */
  exportKeystore(playerId: number, passphrase: string): Promise<string>
  exportKey(playerId: number): Promise<Hex>
  /** Replaces the player's authenticator secret, and returns it in base32 to be shown once. */
  renewTotpSecret(tx: Db, playerId: number): Promise<string>
  /** The time step that a code belongs to, if it is this one or next to it. */
  findTotpStep(tx: Db, playerId: number, code: string, now: number): Promise<number | undefined>
  /** For an update that has to wait in the database. Opening throws EnvelopeError if the row has been changed. */
  sealUpdate(id: number, json: string): SealedUpdate
  openUpdate(id: number, update: SealedUpdate): string
  /** Seals some wallets under the current master key, in one transaction. Returns how many. */
  reseal(limit: number): Promise<number>
}

type Wallet = typeof wallets.$inferSelect
type Purpose = 'wallet' | 'codes'

const envelopeLabel = (
  purpose: Purpose,
  { playerId, address }: Pick<Wallet, 'playerId' | 'address'>,
): string => `${purpose}:${playerId}:${address.toLowerCase()}`

export function createKeyring(db: Db, masterKeys: MasterKeys, sponsorKey?: Buffer): Keyring {
  const sponsor = sponsorKey && privateKeyToAccount(toHex(sponsorKey))
  const keyVersion = masterKeys.current

  function masterKey(version: number): Buffer {
    const key = masterKeys.byVersion.get(version)
    if (!key) throw new EnvelopeError(`This instance does not hold master key version ${version}`)
    return key
  }

  const open = (purpose: Purpose, wallet: Wallet, envelope: string): Buffer =>
    unseal(masterKey(wallet.keyVersion), envelope, envelopeLabel(purpose, wallet))
  const updateKey = (version: number): Buffer =>
    Buffer.from(hkdfSync('sha256', masterKey(version), '', 'sideline stored updates', 32))
  const select = (from: Db, playerId: number) =>
    from.select().from(wallets).where(eq(wallets.playerId, playerId))

  async function loadKey(playerId: number): Promise<Hex> {
    const wallet = only(await select(db, playerId))
    return toHex(open('wallet', wallet, wallet.sealedKey))
  }

  async function loadAccount(signer: number | 'sponsor'): Promise<PrivateKeyAccount> {
    if (signer !== 'sponsor') return privateKeyToAccount(await loadKey(signer))
    if (!sponsor) throw new EnvelopeError('This instance has no GAS_SPONSOR_KEY')
    return sponsor
  }

  return {
    sponsorAddress: sponsor?.address,
    async createWallet(tx, playerId) {
      const key = generatePrivateKey()
      const owner = { playerId, address: privateKeyToAddress(key) }
      const sealedKey = seal(
        masterKey(keyVersion),
        Buffer.from(key.slice(2), 'hex'),
        envelopeLabel('wallet', owner),
      )
      await tx.insert(wallets).values({ ...owner, keyVersion, sealedKey })
    },
    signOrder: async (playerId, order) => (await loadAccount(playerId)).signTypedData(typedOrder(order)),
    signCashout: async (playerId, order) => (await loadAccount(playerId)).signTypedData(typedCashout(order)),
    async signTransaction(signer, { call, nonce, gas, maxFeePerGas, maxPriorityFeePerGas }) {
      const terms = { chainId: CHAIN_ID, nonce, gas, maxFeePerGas, maxPriorityFeePerGas }
      return (await loadAccount(signer)).signTransaction({ type: 'eip1559', ...terms, ...encodeCall(call) })
    },
    exportKeystore: async (playerId, passphrase) => buildKeystore(await loadKey(playerId), passphrase),
    exportKey: loadKey,
    async renewTotpSecret(tx, playerId) {
      const wallet = only(await select(tx, playerId).for('update'))
      const secret = randomBytes(20)
      const sealedCodeSecret = seal(masterKey(wallet.keyVersion), secret, envelopeLabel('codes', wallet))
      await tx.update(wallets).set({ sealedCodeSecret }).where(eq(wallets.playerId, playerId))
      return Secret.fromHex(secret.toString('hex')).base32
    },
    async findTotpStep(tx, playerId, token, timestamp) {
      const wallet = only(await select(tx, playerId))
      if (!wallet.sealedCodeSecret) return undefined
      const totp = new TOTP({
        secret: Secret.fromHex(open('codes', wallet, wallet.sealedCodeSecret).toString('hex')),
      })
      const drift = totp.validate({ token, timestamp, window: 1 })
      return drift === null ? undefined : totp.counter({ timestamp }) + drift
    },
    sealUpdate: (id, json) => ({
      keyVersion,
      sealed: seal(updateKey(keyVersion), Buffer.from(json), `update:${id}`),
    }),
    openUpdate: (id, update) =>
      unseal(updateKey(update.keyVersion), update.sealed, `update:${id}`).toString(),
    reseal: (limit) =>
      db.transaction(async (tx) => {
        const batch = await tx
          .select()
          .from(wallets)
          .where(ne(wallets.keyVersion, keyVersion))
          .orderBy(wallets.playerId)
          .limit(limit)
          .for('no key update')
        for (const wallet of batch) {
          const again = (purpose: Purpose, envelope: string): string =>
            seal(masterKey(keyVersion), open(purpose, wallet, envelope), envelopeLabel(purpose, wallet))
          const sealedCodeSecret = wallet.sealedCodeSecret && again('codes', wallet.sealedCodeSecret)
          await tx
            .update(wallets)
            .set({ keyVersion, sealedKey: again('wallet', wallet.sealedKey), sealedCodeSecret })
            .where(eq(wallets.playerId, wallet.playerId))
        }
        return batch.length
      }),
  }
}
