import { concat, hashMessage, hashTypedData, zeroAddress } from 'viem'
import { calldata, deployerOn, SAFE_ABI } from '../inspect/contracts.js'
import { KeyWallet } from './own-wallet.js'

/** A real Safe 1.4.1 with two owners, who must both sign. It holds no POL: an owner pays for its transactions. */
export async function deploySafeWallet(world) {
  const owners = [new KeyWallet(world), new KeyWallet(world)].sort((a, b) =>
    BigInt(a.address) < BigInt(b.address) ? -1 : 1,
  )
  await world.fund({ address: owners[0].address, pol: '5' })
  const deployer = await deployerOn(world.chain.rpc)
  const handler = await deployer.deploy('CompatibilityFallbackHandler')
  const address = await deployer.safe(
    owners.map((owner) => owner.address),
    2n,
    handler,
  )
  const read = (functionName, ...args) =>
    owners[0].client.readContract({ address, abi: SAFE_ABI, functionName, args })
  const collect = async (sign) => concat(await Promise.all(safe.signers.map(({ account }) => sign(account))))
  const signDigest = (message) =>
    collect((account) =>
      account.signTypedData({
        domain: { chainId: 137, verifyingContract: address },
        types: { SafeMessage: [{ name: 'message', type: 'bytes' }] },
        primaryType: 'SafeMessage',
        message: { message },
      }),
    )
  const safe = Object.assign(new KeyWallet(world), {
    address,
    signers: owners,
    signMessage: (raw) => signDigest(hashMessage({ raw })),
    signTypedData: (typedData) => signDigest(hashTypedData(typedData)),
    /** As Safe's apps do, it returns the hash that the owners signed, which is not a transaction's. */
    async send({ to, data }) {
      const terms = [to, 0n, data, 0, 0n, 0n, 0n, zeroAddress, zeroAddress]
      const hash = await read('getTransactionHash', ...terms, await read('nonce'))
      const signatures = await collect((account) => account.sign({ hash }))
      await owners[0].send({ to: address, data: calldata('SafeL2', 'execTransaction', ...terms, signatures) })
      return hash
    },
  })
  return safe
}
