import { timingSafeEqual } from 'node:crypto'
import { type Address, erc20Abi, getAbiItem, type Hex, keccak256, toBytes } from 'viem'
import { z } from 'zod'
import { parseJson } from '../domain/text.js'
import type { HttpClient } from './http-client.js'
import { parseReply } from './http-client.js'
import { address, hash } from './schemas.js'

const TAG = 'sideline-deposits'

const TRANSFER = 'Transfer(address,address,uint256)'

/** Moralis delivers a token's transfers only to a stream that names the event and has its ABI. */
const CONTENTS = {
  includeContractLogs: true,
  includeNativeTxs: true,
  includeInternalTxs: true,
  topic0: [TRANSFER],
  abi: [{ ...getAbiItem({ abi: erc20Abi, name: 'Transfer' }), anonymous: false }],
}

const stream = z
  .object({
    id: z.string(),
    status: z.string(),
    tag: z.string().nullish(),
    webhookUrl: z.string(),
    topic0: z.array(z.string()).catch([]),
  })
  .transform(({ topic0, ...rest }) => ({ ...rest, namesTransfer: topic0.includes(TRANSFER) }))

export type MoralisStream = z.infer<typeof stream>

export interface Moralis {
  /** Our stream, unless there is none or it has been terminated, which is for good. */
  findStream(): Promise<MoralisStream | undefined>
  createStream(): Promise<MoralisStream>
  /** Has an older stream deliver what a new one does. */
  updateStream(streamId: string): Promise<void>
  activate(streamId: string): Promise<void>
  /** Moralis allows five of these in five minutes. */
  addAddresses(streamId: string, addresses: readonly Address[]): Promise<void>
}

export function connectMoralis(
  http: HttpClient,
  settings: { url: string; apiKey: string; webhookUrl: string },
): Moralis {
  const { url, apiKey, webhookUrl } = settings
  const service = http.service('Moralis')
  async function call<T>(
    method: string,
    path: string,
    body: object | undefined,
    schema: z.ZodType<T>,
  ): Promise<T> {
    return parseReply(
      `${method} /streams`,
      await service.json(`${url}/streams/evm${path}`, body, { method, headers: { 'x-api-key': apiKey } }),
      schema,
    )
  }
  return {
    async findStream() {
      const { result } = await call('GET', '?limit=100', undefined, z.object({ result: z.array(stream) }))
      return result.find(
        (found) => found.tag === TAG && found.webhookUrl === webhookUrl && found.status !== 'terminated',
      )
    },
    createStream() {
      return call(
        'PUT',
        '',
        {
          webhookUrl,
          tag: TAG,
          description: 'Deposits to Sideline wallets',
          chainIds: ['0x89'],
          ...CONTENTS,
        },
        stream,
      )
    },
    async updateStream(streamId) {
      await call('POST', `/${encodeURIComponent(streamId)}`, CONTENTS, z.unknown())
    },
    async activate(streamId) {
      await call('POST', `/${encodeURIComponent(streamId)}/status`, { status: 'active' }, z.unknown())
    },
    async addAddresses(streamId, addresses) {
      await call('POST', `/${encodeURIComponent(streamId)}/address`, { address: addresses }, z.unknown())
    },
  }
}

/** An item that is not a transfer to an address, such as a contract's creation, is dropped. */
const hints = (item: z.ZodType<DepositHint>) =>
  z
    .array(item.optional().catch(undefined))
    .catch([])
    .transform((list) => list.flatMap((found) => found ?? []))

const transfer = z
  .object({ transactionHash: hash, to: address })
  .transform(({ transactionHash, to }) => ({ hash: transactionHash, to }))

const delivery = z.object({
  erc20Transfers: hints(transfer),
  txsInternal: hints(transfer),
  txs: hints(
    z.object({ hash, toAddress: address }).transform(({ hash, toAddress }) => ({ hash, to: toAddress })),
  ),
})

/** A transaction that may have paid an address. Nothing else in a delivery is believed. */
export interface DepositHint {
  hash: Hex
  to: Address
}

/**
 * Undefined unless the signature holds. It is the Keccak-256 of the body and the secret. Moralis's SDK hashes the
 * body after parsing and printing it again, so that form is tried too.
 */
export function readDelivery(text: string, signature: string, secret: string): DepositHint[] | undefined {
  const body = parseJson(text)
  if (body === undefined) return undefined
  const given = Buffer.from(signature.toLowerCase())
  const signed = [text, JSON.stringify(body)].some((form) => {
    const expected = Buffer.from(keccak256(toBytes(`${form}${secret}`)))
    return expected.length === given.length && timingSafeEqual(expected, given)
  })
  return signed ? Object.values(delivery.safeParse(body).data ?? {}).flat() : undefined
}
