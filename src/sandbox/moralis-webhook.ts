// Webhook bodies as Moralis builds them: numbers are decimal strings and addresses are in lower case.
import {
  erc20Abi,
  formatUnits,
  type Hex,
  type Log,
  type PublicClient,
  pad,
  parseEventLogs,
  type Transaction,
  type TransactionReceipt,
  toEventSelector,
  toHex,
} from 'viem'
import { CHAIN_ID } from './chain/addresses.js'
import type { Stream } from './moralis-streams.js'

export const TEST_BODY: object = {
  abi: [],
  block: { number: '', hash: '', timestamp: '' },
  txs: [],
  txsInternal: [],
  logs: [],
  chainId: '',
  confirmed: true,
  retries: 0,
  tag: '',
  streamId: '',
  erc20Approvals: [],
  erc20Transfers: [],
  nftTokenApprovals: [],
  nftApprovals: { ERC721: [], ERC1155: [] },
  nftTransfers: [],
  nativeBalances: [],
}

/** Undefined when the transaction has nothing in it for this stream. */
export async function bodyFor(node: PublicClient, stream: Stream, hash: Hex): Promise<object | undefined> {
  if (!stream.chainIds.includes(toHex(CHAIN_ID))) return undefined
  const [tx, receipt] = await Promise.all([
    node.getTransaction({ hash }),
    node.getTransactionReceipt({ hash }),
  ])
  const logs = receipt.logs.filter((log) => isWatched(log, stream))
  const isParty = stream.addresses.some((address) => address === tx.from || address === tx.to)
  const txs = stream.includeNativeTxs && (isParty || logs.length > 0) ? [describeTx(tx, receipt)] : []
  if (logs.length === 0 && txs.length === 0) return undefined

  const block = await node.getBlock({ blockHash: receipt.blockHash })
  return {
    ...TEST_BODY,
    abi: stream.abi ?? [],
    block: { number: String(block.number), hash: block.hash, timestamp: String(block.timestamp) },
    chainId: toHex(CHAIN_ID),
    tag: stream.tag,
    streamId: stream.id,
    txs,
    logs: logs.map(describeLog),
    erc20Approvals: await tokenEvents(node, logs, 'Approval'),
    erc20Transfers: await tokenEvents(node, logs, 'Transfer'),
  }
}

/** Moralis's guides always name the event and give its ABI, so no log is delivered without both. */
function isWatched(
  { address, topics }: Log,
  { includeContractLogs, topic0, abi, addresses }: Stream,
): boolean {
  if (!includeContractLogs || !abi?.length) return false
  if (!topic0?.some((event) => toEventSelector(event) === topics[0])) return false
  return addresses.some((each) => each === address || topics.some((topic) => topic === pad(each as Hex)))
}

function describeLog({ logIndex, transactionHash, address, data, topics }: Log): object {
  const [topic0 = null, topic1 = null, topic2 = null, topic3 = null] = topics
  return { logIndex: String(logIndex), transactionHash, address, data, topic0, topic1, topic2, topic3 }
}

function describeTx(tx: Transaction, receipt: TransactionReceipt): object {
  return {
    hash: tx.hash,
    gas: String(tx.gas),
    gasPrice: String(receipt.effectiveGasPrice),
    nonce: String(tx.nonce),
    input: tx.input,
    transactionIndex: String(tx.transactionIndex),
    fromAddress: tx.from,
    toAddress: tx.to,
    value: String(tx.value),
    type: String(Number(tx.typeHex)),
    v: String(tx.v),
    r: String(BigInt(tx.r)),
    s: String(BigInt(tx.s)),
    receiptCumulativeGasUsed: String(receipt.cumulativeGasUsed),
    receiptGasUsed: String(receipt.gasUsed),
    receiptContractAddress: receipt.contractAddress ?? null,
    receiptRoot: null,
    receiptStatus: receipt.status === 'success' ? '1' : '0',
  }
}

function tokenEvents(node: PublicClient, logs: Log[], eventName: 'Approval' | 'Transfer'): Promise<object[]> {
  const events = parseEventLogs({ abi: erc20Abi, logs, eventName })
  return Promise.all(
    events.map(async ({ address, transactionHash, logIndex, args: { value, ...parties } }) => {
      const token = { address, abi: erc20Abi }
      const [tokenName, tokenSymbol, decimals] = await Promise.all([
        node.readContract({ ...token, functionName: 'name' }),
        node.readContract({ ...token, functionName: 'symbol' }),
        node.readContract({ ...token, functionName: 'decimals' }),
      ])
      return {
        transactionHash,
        logIndex: String(logIndex),
        contract: address,
        ...Object.fromEntries(Object.entries(parties).map(([role, party]) => [role, party.toLowerCase()])),
        value: String(value),
        tokenName,
        tokenSymbol,
        tokenDecimals: String(decimals),
        valueWithDecimals: formatUnits(value, decimals),
        possibleSpam: false,
      }
    }),
  )
}
