import { z } from 'zod'
import { ServiceError } from '../../domain/service-error.js'
import { type HttpClient, parseReply } from '../http-client.js'
import { uint } from '../schemas.js'

const MAINNET_GENESIS = '5eykt4UsFv8P8NJdTREpY1vzqKqZKvdpKuc147dw2N9d'

/** The node simulated the transaction, and it failed. */
const PREFLIGHT_FAILURE = -32002

const envelope = z.object({
  result: z.unknown().optional(),
  error: z.object({ code: z.number() }).optional(),
})

const withSlot = <Value extends z.ZodType>(value: Value) =>
  z.object({ context: z.object({ slot: uint }), value })

const accountSchema = withSlot(
  z
    .object({
      owner: z.string(),
      data: z.tuple([z.base64(), z.literal('base64')]).transform(([data]) => Buffer.from(data, 'base64')),
    })
    .nullable(),
)
const blockhashSchema = withSlot(
  z.object({ blockhash: z.string().regex(/^[1-9A-HJ-NP-Za-km-z]{32,44}$/), lastValidBlockHeight: uint }),
)
const statusesSchema = withSlot(
  z.tuple([z.object({ err: z.unknown().optional(), confirmationStatus: z.string().nullish() }).nullable()]),
)

/** A signed transaction, with what is needed to prove later that it was never included. */
export interface SolanaAttempt {
  signature: string
  signedSlot: bigint
  lastValidHeight: bigint
}

/**
 * `unseen` may yet be included, and `included` is not final. `expired` never was included and never can be. `forgotten`
 * can no longer be included, but the node's history does not reach back far enough to say whether it was.
 */
export type SolanaOutcome = 'unseen' | 'included' | 'succeeded' | 'reverted' | 'expired' | 'forgotten'

export interface SolanaRpc {
  isMainnet(): Promise<boolean>
  readAccount(address: string): Promise<{ slot: bigint; account: { owner: string; data: Buffer } | null }>
  readLamports(address: string): Promise<bigint>
  readBlockhash(): Promise<{ blockhash: string } & Omit<SolanaAttempt, 'signature'>>
  /** Neither answer is final: a node may drop what it accepts, and another may have taken what this one rejects. */
  send(base64: string): Promise<'accepted' | 'rejected'>
  readOutcome(attempt: SolanaAttempt): Promise<SolanaOutcome>
}

export function createSolanaRpc(http: HttpClient, url: string): SolanaRpc {
  const service = http.service('Solana')
  const confirmed = { commitment: 'confirmed' }

  async function post(method: string, params: unknown[]): Promise<z.output<typeof envelope>> {
    return parseReply(method, await service.json(url, { jsonrpc: '2.0', id: 1, method, params }), envelope)
  }

  // An error's own words are left out, since a provider may repeat the keyed URL in them.
  const failure = (method: string, code: number): ServiceError =>
    new ServiceError(service.name, `answered ${method} with error ${code}`)

  async function call<Result>(method: string, params: unknown[], schema: z.ZodType<Result>): Promise<Result> {
    const { result, error } = await post(method, params)
    if (error) throw failure(method, error.code)
    return parseReply(method, { service: service.name, status: 200, body: result }, schema)
  }

  async function readStatus(signature: string): Promise<{ slot: bigint; outcome: SolanaOutcome }> {
    const { context, value } = await call(
      'getSignatureStatuses',
      [[signature], { searchTransactionHistory: true }],
      statusesSchema,
    )
    const [status] = value
    if (!status) return { slot: context.slot, outcome: 'unseen' }
    if (status.confirmationStatus !== 'finalized') return { slot: context.slot, outcome: 'included' }
    return { slot: context.slot, outcome: status.err ? 'reverted' : 'succeeded' }
  }

  return {
    isMainnet: async () => (await call('getGenesisHash', [], z.string())) === MAINNET_GENESIS,
    async readAccount(address) {
      const { context, value } = await call(
        'getAccountInfo',
        [address, { ...confirmed, encoding: 'base64' }],
        accountSchema,
      )
      return { slot: context.slot, account: value }
    },
    readLamports: async (address) => (await call('getBalance', [address, confirmed], withSlot(uint))).value,
    async readBlockhash() {
      const { context, value } = await call('getLatestBlockhash', [confirmed], blockhashSchema)
      return {
        blockhash: value.blockhash,
        signedSlot: context.slot,
        lastValidHeight: value.lastValidBlockHeight,
      }
    },
    async send(base64) {
      const { error } = await post('sendTransaction', [
        base64,
        { encoding: 'base64', preflightCommitment: 'confirmed' },
      ])
      if (error && error.code !== PREFLIGHT_FAILURE) throw failure('sendTransaction', error.code)
      return error ? 'rejected' : 'accepted'
    },
    async readOutcome({ signature, signedSlot, lastValidHeight }) {
      const first = await readStatus(signature)
      if (first.outcome !== 'unseen') return first.outcome
      const final = await call(
        'getEpochInfo',
        [{ commitment: 'finalized' }],
        z.object({ absoluteSlot: uint, blockHeight: uint }),
      )
      if (final.blockHeight <= lastValidHeight) return 'unseen'
      // It may have been included between those two reads, and a provider's nodes are not all equally far on.
      const { slot, outcome } = await readStatus(signature)
      if (outcome !== 'unseen' || slot < final.absoluteSlot) return outcome
      return (await call('getFirstAvailableBlock', [], uint)) <= signedSlot ? 'expired' : 'forgotten'
    },
  }
}
