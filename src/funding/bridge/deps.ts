import type { OneClick } from '../../clients/oneclick/oneclick.js'
import type { Swig } from '../../clients/swig/swig.js'
import type { WalletDeps } from '../../wallet/deps.js'

/** The outside services behind deposits from other networks. Each is set only if the operator has set it up. */
export interface BridgeServices {
  oneClick: OneClick | undefined
  swig: Swig | undefined
}

export interface BridgeDeps extends WalletDeps {
  oneClick: OneClick
}

export function hasBridge<Deps extends BridgeServices>(deps: Deps): deps is Deps & { oneClick: OneClick } {
  return deps.oneClick !== undefined
}
