import {
  type Address,
  compactSignatureToSignature,
  encodeFunctionData,
  type Hex,
  isAddressEqual,
  pad,
  parseAbi,
  parseCompactSignature,
  parseSignature,
  recoverAddress,
  serializeSignature,
  size,
} from 'viem'
import { type Rpc, RpcRefusalError } from './rpc.js'

const eip1271Abi = parseAbi([
  'function isValidSignature(bytes32 digest, bytes signature) view returns (bytes4)',
])

/** What a contract wallet returns for a signature that it accepts. */
const ACCEPTED = pad('0x1626ba7e', { dir: 'right' })

/** Whether the address is a contract, or an account that has delegated to one under EIP-7702. */
export async function hasCode(rpc: Rpc, address: Address): Promise<boolean> {
  return (await rpc({ method: 'eth_getCode', params: [address, 'latest'] })) !== '0x'
}

/**
 * The signature in the form that contracts take, if `signer` made it: with its key, or as a contract wallet under
 * EIP-1271. An outage throws, and never passes for a wrong signature.
 */
export async function verifySignature(
  rpc: Rpc,
  signer: Address,
  digest: Hex,
  signature: Hex,
): Promise<Hex | undefined> {
  const byKey = await verifyKeySignature(signer, digest, signature).catch(() => undefined)
  if (byKey) return byKey
  const data = encodeFunctionData({ abi: eip1271Abi, args: [digest, signature] })
  try {
    const answer = await rpc({ method: 'eth_call', params: [{ to: signer, data }, 'latest'] })
    return answer === ACCEPTED ? signature : undefined
  } catch (error) {
    if (error instanceof RpcRefusalError) return undefined
    throw error
  }
}

/** Some hardware wallets end a signature in 0 or 1 for 27 or 28, and some wallets give the 64 bytes of EIP-2098. */
async function verifyKeySignature(signer: Address, digest: Hex, given: Hex): Promise<Hex | undefined> {
  if (size(given) > 65) return undefined
  const signature = serializeSignature(
    size(given) === 64 ? compactSignatureToSignature(parseCompactSignature(given)) : parseSignature(given),
  )
  return isAddressEqual(await recoverAddress({ hash: digest, signature }), signer) ? signature : undefined
}
