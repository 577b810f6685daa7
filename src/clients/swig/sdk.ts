import { createRequire } from 'node:module'
import type * as Web3 from '@solana/web3.js'
import type * as Classic from '@swig-wallet/classic'

const PACKAGE = '@swig-wallet/classic'

/** What an operator installs. The version is that of the optional peer dependency in package.json. */
export const SWIG_SDK = `${PACKAGE}@1.9.1`

export const SWIG_PROGRAM = 'swigypWHEksbC64pWKwah1WTeh9JXwx8H1rJHLdbQMB'

/** `import` gives only a part of this package's exports, so it is required. */
const require = createRequire(import.meta.url)

export interface SwigSdk {
  classic: typeof Classic
  web3: typeof Web3
}

export function isSwigSdkInstalled(): boolean {
  try {
    require.resolve(PACKAGE)
    return true
  } catch {
    return false
  }
}

/** It is large, so it is loaded on first use. Solana's library is its peer, and must be the copy that it uses itself. */
export function loadSwigSdk(): SwigSdk {
  return { classic: require(PACKAGE), web3: createRequire(require.resolve(PACKAGE))('@solana/web3.js') }
}
