import type { Address } from 'viem'
import type { Rpc } from '../chain/rpc.js'
import type { Ethereum } from '../clients/ethereum.js'
import { type AddressKind, detectKind } from './traits.js'

export interface Destination {
  is: AddressKind
  /** For a plain account on Polygon: whether it is a contract on Ethereum. Null if Ethereum could not be read. */
  contractOnEthereum: boolean | null
  /** Money that is sent there may be stuck, so the player must confirm twice. */
  doubtful: boolean
}

/** What a withdrawal on Polygon would be sent to. An outage of Ethereum does not stop it, but does leave a doubt. */
export async function inspectDestination(
  { rpc, ethereum }: { rpc: Rpc; ethereum: Ethereum | undefined },
  to: Address,
): Promise<Destination> {
  const is = await detectKind(rpc, to)
  const contractOnEthereum =
    is.kind === 'account' && ethereum ? await ethereum.isContract(to).catch(() => null) : false
  const doubtful = is.kind === 'contract' || is.kind === 'token' || contractOnEthereum !== false
  return { is, contractOnEthereum, doubtful }
}
