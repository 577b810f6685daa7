import { randomBytes } from 'node:crypto'
import { formatSs58 } from '../../src/domain/ss58.js'

/** Substrate's well-known test account, as other tools write it. */
export const ALICE = {
  publicKey: 'd43593c715fdd31c61141abd04a99fd6822c8558854ccde39a5684e7a56da27d',
  polkadot: '15oF4uVJwmo4TdGW7VfQxNLavjCXviqxT9S1MgbjMNHr6Sp5',
  kusama: 'HNZata7iMYWmk5RvZRTiAsSDhV8366zq2YGb3tLH5Upf74F',
  generic: '5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY',
}

export const DOT = { network: 'assethub-polkadot', symbol: 'DOT', decimals: 10 }
export const KSM = { network: 'assethub-kusama', symbol: 'KSM', decimals: 12 }

export const somePolkadotAddress = () => formatSs58(0, randomBytes(32))
export const someKusamaAddress = () => formatSs58(2, randomBytes(32))

/** An extrinsic that sends 2.5 DOT between two new accounts, unless `details` say otherwise. */
export function addTransfer({ sandbox }, details = {}) {
  const sides = { from: somePolkadotAddress(), to: somePolkadotAddress() }
  const transfer = { ...DOT, ...sides, amount: 25_000_000_000n, ...details }
  return { ...transfer, ...sandbox.subscan.addTransfer(transfer) }
}
