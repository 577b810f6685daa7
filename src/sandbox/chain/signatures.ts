import { type Address, concat, encodeAbiParameters, type Hex, isAddressEqual, recoverAddress } from 'viem'
import type { Rpc } from './anvil.js'

const EIP_1271 = '0x1626ba7e'

/** As `Signing.isSignedBy` does on chain. */
export async function isSignedBy(rpc: Rpc, signer: Address, hash: Hex, signature: Hex): Promise<boolean> {
  const recovered = await recoverAddress({ hash, signature }).catch(() => undefined)
  if (recovered && isAddressEqual(recovered, signer)) return true
  const data = concat([
    EIP_1271,
    encodeAbiParameters([{ type: 'bytes32' }, { type: 'bytes' }], [hash, signature]),
  ])
  const answer = await rpc<Hex>('eth_call', [{ to: signer, data }, 'latest']).catch(() => '0x')
  return answer.startsWith(EIP_1271)
}
