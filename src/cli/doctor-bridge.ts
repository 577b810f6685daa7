import type { Config } from '../app/config.js'
import type { HttpClient } from '../clients/http-client.js'
import { connectOneClick } from '../clients/oneclick/oneclick.js'
import { isSwigSdkInstalled, loadSwigSdk, SWIG_PROGRAM, SWIG_SDK } from '../clients/swig/sdk.js'
import { createSolanaRpc } from '../clients/swig/solana-rpc.js'
import { usdt } from '../domain/amount.js'
import {
  BRIDGE_ASSETS,
  BRIDGE_NETWORK_TITLES,
  type BridgeAsset,
  unitsPerMillionth,
} from '../domain/bridge-assets.js'
import { SetupError } from '../domain/setup-error.js'
import { SYMBOLS } from '../domain/tokens.js'
import type { Check } from './doctor-check.js'

/** For a dry quote, which has no deposit address, so nothing can ever be paid to it. */
const SAMPLE_ADDRESS = '0x1111111111111111111111111111111111111111'

const nameAsset = ({ network, token }: BridgeAsset): string =>
  `${SYMBOLS[token]} on ${BRIDGE_NETWORK_TITLES[network]}`

function oneClickCheck(config: Config, http: HttpClient, apiKey: string): Check {
  const settings = { url: config.ONECLICK_API_URL, publicKey: config.ONECLICK_PUBLIC_KEY, apiKey }
  return {
    name: 'Bridge',
    optional: true,
    fix: 'Check ONECLICK_API_KEY and ONECLICK_API_URL. If its tokens have changed, look for a newer Sideline. Deposits on Polygon work without it.',
    async run() {
      const oneClick = connectOneClick(http, settings, Date.now)
      const listed = await oneClick.listAssets()
      const sample = listed.find(({ contract }) => contract.startsWith('0x'))
      if (!sample) throw new Error('1Click no longer lists the tokens that Sideline has pinned')
      const amount = usdt('1000') * unitsPerMillionth(sample)
      if (
        !(await oneClick.checkSignature({
          ...sample,
          amount,
          refundTo: SAMPLE_ADDRESS,
          recipient: SAMPLE_ADDRESS,
        }))
      )
        throw new SetupError(
          "1Click's quote is not signed by ONECLICK_PUBLIC_KEY, so no deposit address will be shown. Take the key from NEAR Intents' own documentation.",
        )
      const missing = BRIDGE_ASSETS.filter((asset) => !listed.includes(asset)).map(nameAsset)
      const found = `1Click signed a quote, and lists ${listed.length} of ${BRIDGE_ASSETS.length} tokens`
      return missing.length > 0 ? `${found}. It lacks ${missing.join(', ')}` : found
    },
  }
}

function swigCheck(config: Config, http: HttpClient, rpcUrl: string): Check {
  return {
    name: 'Swig',
    optional: true,
    fix: "Check that SOLANA_RPC_URL is a node of Solana's main network. Other deposits work without it.",
    async run() {
      if (!isSwigSdkInstalled())
        throw new SetupError(
          `SOLANA_RPC_URL is set, but Swig's SDK is not installed, so Swig wallets are not offered. Run "npm install ${SWIG_SDK}" where Sideline is installed, with -g if Sideline is global.`,
        )
      loadSwigSdk()
      const solana = createSolanaRpc(http, rpcUrl)
      if (!(await solana.isMainnet())) throw new Error('the node is on another network')
      const { slot, account } = await solana.readAccount(SWIG_PROGRAM)
      if (!account) throw new Error("the node does not have Swig's program")
      const found = `its SDK loads, and Solana is at slot ${slot}`
      return config.ONECLICK_API_KEY
        ? found
        : `${found}. Only /inspect uses it, since top-ups need ONECLICK_API_KEY`
    },
  }
}

export function bridgeChecks(config: Config, http: HttpClient): Check[] {
  const { ONECLICK_API_KEY, SOLANA_RPC_URL } = config
  return [
    ...(ONECLICK_API_KEY ? [oneClickCheck(config, http, ONECLICK_API_KEY)] : []),
    ...(SOLANA_RPC_URL ? [swigCheck(config, http, SOLANA_RPC_URL)] : []),
  ]
}
