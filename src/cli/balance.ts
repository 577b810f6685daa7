import type { Address } from 'viem'
import { loadSponsorAddress } from '../app/sponsor-key.js'
import { CHAIN_ID, USDT } from '../chain/contracts.js'
import { unlessOutage } from '../chain/rpc.js'
import { connectEthereum } from '../clients/ethereum.js'
import { parseAddress as parseTypedAddress } from '../domain/address.js'
import { SetupError } from '../domain/setup-error.js'
import { formatToken, STABLECOINS, SYMBOLS, TOKENS, type Token } from '../domain/tokens.js'
import { isUnlimited } from '../inspect/effects.js'
import { parseAddress } from '../inspect/references.js'
import { type Nonces, readWalletReport, type WalletReport } from '../inspect/wallet-report.js'
import { type NetworkOptions, openReaders, print, type Readers } from './network.js'

interface Wallet {
  address: Address
  /** "sponsor", or the ENS name that led to it. */
  name?: string
}

export async function balance(target: string, options: NetworkOptions): Promise<void> {
  const readers = openReaders()
  const { address, name } = await findWallet(readers, target.trim())
  const report = await readers.onNetwork({ network: 'polygon', rpcUrl: options.rpcUrl }, ({ rpc }) =>
    readWalletReport(rpc, address),
  )
  print(options, { network: 'polygon', chainId: CHAIN_ID, name, ...report }, [
    `${address}${name ? ` (${name})` : ''} on Polygon`,
    ...reportLines(report),
  ])
}

/** No refusal quotes what was typed, which could be a key. */
async function findWallet(readers: Readers, target: string): Promise<Wallet> {
  if (target.toLowerCase() === 'sponsor')
    return { address: await loadSponsorAddress(readers.config), name: 'sponsor' }
  const address = parseAddress(target)
  if (address) return { address }
  const typed = parseTypedAddress(target, { chainId: CHAIN_ID, token: USDT })
  switch (typed.kind) {
    case 'address':
      return { address: typed.address }
    case 'name':
      return { address: await resolveName(readers, typed.name), name: typed.name }
    case 'bad-checksum':
      throw new SetupError("That address's checksum is wrong, so it has a mistake in it. Copy it again.")
    case 'other-network':
      throw new SetupError(
        `That looks like an address on ${typed.network}, and this command reads Polygon. ${typed.network === 'Polkadot' ? 'Use "sideline inspect".' : 'Give a 0x address.'}`,
      )
    default:
      throw new SetupError('Give a Polygon address (0x and 40 hex digits), an ENS name, or "sponsor".')
  }
}

async function resolveName({ config, http }: Readers, name: string): Promise<Address> {
  if (!config.ETHEREUM_RPC_URL)
    throw new SetupError('An ENS name is looked up on Ethereum. Set ETHEREUM_RPC_URL, or give the address.')
  const answer = await connectEthereum(http, config.ETHEREUM_RPC_URL)
    .resolve(name)
    .then((address) => ({ address }), unlessOutage)
  if (!answer)
    throw new SetupError(
      'Ethereum gave no answer, so the name could not be looked up. Check ETHEREUM_RPC_URL, or give the address.',
    )
  if (!answer.address) throw new SetupError('That ENS name has no address. Check its spelling.')
  return answer.address
}

function formatAllowance(amount: bigint, token: Token): string {
  return isUnlimited(amount) ? `unlimited ${SYMBOLS[token]}` : formatToken(amount, token)
}

function reportLines({ balances, allowances, nonces }: WalletReport): string[] {
  const { relayer, cashout, uniswap } = allowances
  const swappable = STABLECOINS.filter((token) => uniswap[token] > 0n)
  return [
    'Tokens',
    ...TOKENS.map((token) => `  ${formatToken(balances[token], token)}`),
    'Allowances',
    `  Azuro's relayer: ${relayer > 0n ? formatAllowance(relayer, 'usdt') : 'none'}`,
    `  Azuro's cash-out: ${cashout ? 'every bet of this wallet' : 'none'}`,
    `  Uniswap's router: ${swappable.map((token) => formatAllowance(uniswap[token], token)).join(', ') || 'none'}`,
    'Nonces',
    ...nonceLines(nonces).map((line) => `  ${line}`),
  ]
}

function nonceLines({ mined, pending }: Nonces): string[] {
  const count = `Transactions mined: ${mined}`
  if (pending === mined) return [count, "None is waiting in the provider's pool."]
  return [
    count,
    `Stuck: ${pending - mined === 1 ? `nonce ${mined}` : `nonces ${mined} to ${pending - 1}`}. Nothing later can be mined before nonce ${mined}.`,
    'A running bot raises the fee of its own transactions. To replace any other, see docs/cast.md.',
  ]
}
